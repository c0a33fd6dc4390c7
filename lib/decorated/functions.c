/* The decorated arithmetic and elementary functions. */
#include <ddinterval/arithmetic.h>
#include <ddinterval/elementary.h>

#include "backend/dispatch.h"
#include "decorated/decorate.h"
#include "kernel/arithmetic/elementwise.h"

DISPATCH_TABLE(elementwise_kernels_t, elementwise);

/* The kernels read the operands in place, where the public functions would need copies. */
#define KERNEL(name, a, b, c, d) KERNELS(elementwise)->name.scalar(a, b, c, d)

#define DEFINE_UNARY(name, domain)                                                                 \
    ddi_dec_t ddi_dec_##name(ddi_dec_t x)                                                          \
    {                                                                                              \
        return decorate(KERNEL(name, &x.interval, NULL, NULL, NULL), domain, &x, &x);              \
    }

#define DEFINE_BINARY(name, domain)                                                                \
    ddi_dec_t ddi_dec_##name(ddi_dec_t x, ddi_dec_t y)                                             \
    {                                                                                              \
        return decorate(KERNEL(name, &x.interval, &y.interval, NULL, NULL), domain, &x, &y);       \
    }

#define DEFINE_DECORATED_UNARY(name, domain)                                                       \
    ddi_dec_t ddi_dec_##name(ddi_dec_t x)                                                          \
    {                                                                                              \
        return decorate(ddi_##name(x.interval), domain, &x, &x);                                   \
    }

#define DEFINE_DECORATED_BINARY(name, domain)                                                      \
    ddi_dec_t ddi_dec_##name(ddi_dec_t x, ddi_dec_t y)                                             \
    {                                                                                              \
        return decorate(ddi_##name(x.interval, y.interval), domain, &x, &y);                       \
    }

EACH_UNARY_KERNEL(DEFINE_UNARY)
EACH_BINARY_KERNEL(DEFINE_BINARY)
DEFINE_DECORATED_UNARY(abs, DOMAIN_OF(abs))

/* Negation keeps all that a decoration says. */
ddi_dec_t ddi_dec_neg(ddi_dec_t x)
{
    return decorated((ddi_t){bound_neg(x.interval.sup), bound_neg(x.interval.inf)}, x.decoration);
}

ddi_dec_t ddi_dec_mul_add(ddi_dec_t x, ddi_dec_t y, ddi_dec_t z)
{
    x.decoration = weaker(x.decoration, z.decoration);
    return decorate(KERNEL(mul_add, &x.interval, &y.interval, &z.interval, NULL), DOMAIN_REALS, &x,
                    &y);
}

ddi_dec_t ddi_dec_mul_add_mul(ddi_dec_t a, ddi_dec_t b, ddi_dec_t c, ddi_dec_t d)
{
    a.decoration = weaker(a.decoration, weaker(c.decoration, d.decoration));
    return decorate(KERNEL(mul_add_mul, &a.interval, &b.interval, &c.interval, &d.interval),
                    DOMAIN_REALS, &a, &b);
}

ddi_dec_t ddi_dec_pown(ddi_dec_t x, int64_t exponent)
{
    return decorate(ddi_pown(x.interval, exponent), domain_of_pown(exponent), &x, &x);
}

ddi_dec_t ddi_dec_ldexp(ddi_dec_t x, int exponent)
{
    return decorate(ddi_ldexp(x.interval, exponent), DOMAIN_REALS, &x, &x);
}

EACH_UNARY_ELEMENTARY_FUNCTION(DEFINE_DECORATED_UNARY)
EACH_BINARY_ELEMENTARY_FUNCTION(DEFINE_DECORATED_BINARY)

ddi_dec_t ddi_dec_rootn(ddi_dec_t x, int64_t degree)
{
    return decorate(ddi_rootn(x.interval, degree), domain_of_rootn(degree), &x, &x);
}

void ddi_dec_sincos(ddi_dec_t *sine, ddi_dec_t *cosine, ddi_dec_t x)
{
    ddi_sincos(&sine->interval, &cosine->interval, x.interval);
    /* Both are bounded, and continuous everywhere. */
    sine->decoration = cosine->decoration = x.decoration;
}
