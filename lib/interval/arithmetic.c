#include <ddinterval/arithmetic.h>
#include <ddinterval/construct.h>

#include "backend/dispatch.h"
#include "interval/words.h"
#include "kernel/elementwise.h"

DISPATCH_TABLE(elementwise_kernels_t, elementwise);

#define DEFINE_UNARY(name)                                                                         \
    ddi_t ddi_##name(ddi_t x)                                                                      \
    {                                                                                              \
        return KERNELS(elementwise)->name.scalar(&x, NULL, NULL, NULL);                            \
    }                                                                                              \
                                                                                                   \
    void ddi_##name##_n(ddi_t *out, const ddi_t *x, size_t n)                                      \
    {                                                                                              \
        KERNELS(elementwise)->name.array(out, x, NULL, NULL, NULL, n);                             \
    }

#define DEFINE_BINARY(name)                                                                        \
    ddi_t ddi_##name(ddi_t x, ddi_t y)                                                             \
    {                                                                                              \
        return KERNELS(elementwise)->name.scalar(&x, &y, NULL, NULL);                              \
    }                                                                                              \
                                                                                                   \
    void ddi_##name##_n(ddi_t *out, const ddi_t *x, const ddi_t *y, size_t n)                      \
    {                                                                                              \
        KERNELS(elementwise)->name.array(out, x, y, NULL, NULL, n);                                \
    }

DEFINE_UNARY(sqr)
DEFINE_UNARY(recip)
DEFINE_UNARY(sqrt)
DEFINE_BINARY(add)
DEFINE_BINARY(sub)
DEFINE_BINARY(add_accurate)
DEFINE_BINARY(sub_accurate)
DEFINE_BINARY(mul)
DEFINE_BINARY(div)

ddi_t ddi_mul_add(ddi_t x, ddi_t y, ddi_t z)
{
    return KERNELS(elementwise)->mul_add.scalar(&x, &y, &z, NULL);
}

void ddi_mul_add_n(ddi_t *out, const ddi_t *x, const ddi_t *y, const ddi_t *z, size_t n)
{
    KERNELS(elementwise)->mul_add.array(out, x, y, z, NULL, n);
}

ddi_t ddi_mul_add_mul(ddi_t a, ddi_t b, ddi_t c, ddi_t d)
{
    return KERNELS(elementwise)->mul_add_mul.scalar(&a, &b, &c, &d);
}

void ddi_mul_add_mul_n(ddi_t *out, const ddi_t *a, const ddi_t *b, const ddi_t *c, const ddi_t *d,
                       size_t n)
{
    KERNELS(elementwise)->mul_add_mul.array(out, a, b, c, d, n);
}

ddi_t ddi_neg(ddi_t x)
{
    return (ddi_t){bound_neg(x.sup), bound_neg(x.inf)};
}

void ddi_neg_n(ddi_t *out, const ddi_t *x, size_t n)
{
    for (size_t i = 0; i < n; i++)
        out[i] = ddi_neg(x[i]);
}

ddi_t ddi_abs(ddi_t x)
{
    ddi_abs_n(&x, &x, 1);
    return x;
}

void ddi_abs_n(ddi_t *out, const ddi_t *x, size_t n)
{
    KERNELS(elementwise)->abs_n(out, x, n);
}

ddi_t ddi_pown(ddi_t x, int64_t exponent)
{
    ddi_pown_n(&x, &x, exponent, 1);
    return x;
}

void ddi_pown_n(ddi_t *out, const ddi_t *x, int64_t exponent, size_t n)
{
    KERNELS(elementwise)->pown_n(out, x, exponent, n);
}

ddi_t ddi_ldexp(ddi_t x, int exponent)
{
    return KERNELS(elementwise)->ldexp(&x, exponent);
}

ddi_t ddi_add_double(ddi_t x, double y)
{
    return ddi_add(x, ddi_from_double(y));
}

ddi_t ddi_sub_double(ddi_t x, double y)
{
    return ddi_sub(x, ddi_from_double(y));
}

ddi_t ddi_mul_double(ddi_t x, double y)
{
    return ddi_mul(x, ddi_from_double(y));
}

ddi_t ddi_div_double(ddi_t x, double y)
{
    return ddi_div(x, ddi_from_double(y));
}

ddi_t ddi_double_sub(double x, ddi_t y)
{
    return ddi_sub(ddi_from_double(x), y);
}

ddi_t ddi_double_div(double x, ddi_t y)
{
    return ddi_div(ddi_from_double(x), y);
}

int ddip_compare_close(const ddi_dd_t *x, const ddi_dd_t *y)
{
    return KERNELS(elementwise)->compare(x, y);
}
