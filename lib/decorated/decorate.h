/* Makes a decorated function from a bare one and its domain. NaI needs no case of its own: its
 * interval is empty, which makes the result's empty, and its decoration is the weakest. */
#ifndef DDI_DECORATED_DECORATE_H
#define DDI_DECORATED_DECORATE_H

#include "decorated/domain.h"

/* As interval_of. Callers copy the decoration with its padding, so that is one store too. */
INLINE ddi_dec_t decorated(ddi_t x, ddi_decoration_t decoration)
{
    ddi_dec_t result;
    result.interval = interval_of(x.inf, x.sup);
#if defined(__LP64__) && __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
    const uint64_t padded = decoration;
    memcpy((char *)&result + offsetof(ddi_dec_t, decoration), &padded, sizeof padded);
#else
    result.decoration = decoration;
#endif
    return result;
}

INLINE ddi_dec_t decorate(ddi_t result, domain_t domain, const ddi_dec_t *x, const ddi_dec_t *y)
{
    const ddi_decoration_t local = local_decoration(domain, &x->interval, &y->interval, &result);
    return decorated(result, weaker(local, weaker(x->decoration, y->decoration)));
}

/* For an operation that is not a function of points. */
INLINE ddi_dec_t trivial(ddi_t result, ddi_decoration_t operands)
{
    return UNLIKELY(operands == DDI_ILL) ? ddi_dec_nai() : decorated(result, DDI_TRV);
}

#endif
