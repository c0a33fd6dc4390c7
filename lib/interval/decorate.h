/* Makes a decorated function from a bare one and its domain. NaI needs no case of its own: its
 * interval is empty, which makes the result's empty, and its decoration is the weakest. */
#ifndef DDI_INTERVAL_DECORATE_H
#define DDI_INTERVAL_DECORATE_H

#include "interval/domain.h"

/* Callers copy the value in pieces of 16, 16 and 8 bytes. A load that spans two stores stalls for
 * as long as an addition takes, so the stores are of those pieces, padding included. */
INLINE ddi_dec_t decorated(ddi_t x, ddi_decoration_t decoration)
{
    typedef double words_t __attribute__((vector_size(sizeof(ddi_dd_t))));
    const words_t inf = {x.inf.hi, x.inf.lo}, sup = {x.sup.hi, x.sup.lo};
    ddi_dec_t result;
    memcpy(&result.interval.inf, &inf, sizeof inf);
    memcpy(&result.interval.sup, &sup, sizeof sup);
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

#define DEFINE_DECORATED_UNARY(name, domain)                                                       \
    __attribute__((flatten)) ddi_dec_t ddi_dec_##name(ddi_dec_t x)                                 \
    {                                                                                              \
        return decorate(ddi_##name(x.interval), domain, &x, &x);                                   \
    }

#define DEFINE_DECORATED_BINARY(name, domain)                                                      \
    __attribute__((flatten)) ddi_dec_t ddi_dec_##name(ddi_dec_t x, ddi_dec_t y)                    \
    {                                                                                              \
        return decorate(ddi_##name(x.interval, y.interval), domain, &x, &y);                       \
    }

#endif
