/* Each bare function, with the decoration that domain.h gives it. NaI needs no case of its own: its
 * interval is empty, which makes the result's empty, and its decoration is the weakest. */
#include <ddinterval/arithmetic.h>
#include <ddinterval/decorated.h>
#include <ddinterval/piecewise.h>

#include "interval/domain.h"

INLINE ddi_dec_t decorate(ddi_t result, domain_t domain, const ddi_dec_t *x, const ddi_dec_t *y)
{
    const ddi_decoration_t local = local_decoration(domain, &x->interval, &y->interval, &result);
    return (ddi_dec_t){result, weaker(local, weaker(x->decoration, y->decoration))};
}

#define DEFINE_UNARY(name, domain)                                                                 \
    ddi_dec_t ddi_dec_##name(ddi_dec_t x)                                                          \
    {                                                                                              \
        return decorate(ddi_##name(x.interval), domain, &x, &x);                                   \
    }

#define DEFINE_BINARY(name, domain)                                                                \
    ddi_dec_t ddi_dec_##name(ddi_dec_t x, ddi_dec_t y)                                             \
    {                                                                                              \
        return decorate(ddi_##name(x.interval, y.interval), domain, &x, &y);                       \
    }

EACH_UNARY_FUNCTION(DEFINE_UNARY)
EACH_BINARY_FUNCTION(DEFINE_BINARY)

ddi_dec_t ddi_dec_mul_add(ddi_dec_t x, ddi_dec_t y, ddi_dec_t z)
{
    x.decoration = weaker(x.decoration, z.decoration);
    return decorate(ddi_mul_add(x.interval, y.interval, z.interval), DOMAIN_REALS, &x, &y);
}

ddi_dec_t ddi_dec_mul_add_mul(ddi_dec_t a, ddi_dec_t b, ddi_dec_t c, ddi_dec_t d)
{
    a.decoration = weaker(a.decoration, weaker(c.decoration, d.decoration));
    return decorate(ddi_mul_add_mul(a.interval, b.interval, c.interval, d.interval), DOMAIN_REALS,
                    &a, &b);
}

ddi_dec_t ddi_dec_pown(ddi_dec_t x, int64_t exponent)
{
    return decorate(ddi_pown(x.interval, exponent), domain_of_pown(exponent), &x, &x);
}

ddi_dec_t ddi_dec_ldexp(ddi_dec_t x, int exponent)
{
    return decorate(ddi_ldexp(x.interval, exponent), DOMAIN_REALS, &x, &x);
}
