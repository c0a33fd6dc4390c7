/* Sums, products, and the polar parts. */
#include <ddinterval/elementary.h>

#include "backend/dispatch.h"
#include "backend/threads.h"
#include "complex/blocks.h"
#include "kernel/arithmetic/complex_product.h"

DISPATCH_TABLE(complex_product_kernels_t, complex_product);

/* In the units of threads.h. */
enum {
    PRODUCT_COST = 6
};

_Static_assert(sizeof(ddi_complex_t) == 2 * sizeof(ddi_t), "n boxes are 2 n intervals");

void ddi_complex_neg_n(ddi_complex_t *out, const ddi_complex_t *z, size_t n)
{
    ddi_neg_n((ddi_t *)out, (const ddi_t *)z, 2 * n);
}

void ddi_complex_conj_n(ddi_complex_t *out, const ddi_complex_t *z, size_t n)
{
    for (size_t i = 0; i < n; i++)
        out[i] = (ddi_complex_t){z[i].re, ddi_neg(z[i].im)};
}

void ddi_complex_add_n(ddi_complex_t *out, const ddi_complex_t *z, const ddi_complex_t *w, size_t n)
{
    ddi_add_n((ddi_t *)out, (const ddi_t *)z, (const ddi_t *)w, 2 * n);
}

void ddi_complex_sub_n(ddi_complex_t *out, const ddi_complex_t *z, const ddi_complex_t *w, size_t n)
{
    ddi_sub_n((ddi_t *)out, (const ddi_t *)z, (const ddi_t *)w, 2 * n);
}

static void mul_range(const void *task, size_t begin, size_t end)
{
    const complex_call_t *call = task;
    KERNELS(complex_product)
        ->multiply(&call->out[begin].re, &call->z[begin].re, &call->w[begin].re, end - begin,
                   false);
}

static void sqr_range(const void *task, size_t begin, size_t end)
{
    const complex_call_t *call = task;
    KERNELS(complex_product)->sqr(&call->out[begin].re, &call->z[begin].re, end - begin);
}

void ddi_complex_mul_n(ddi_complex_t *out, const ddi_complex_t *z, const ddi_complex_t *w, size_t n)
{
    if (n > 0)
        parallel_for(mul_range, &(complex_call_t){.out = out, .z = z, .w = w}, n, PRODUCT_COST);
}

void ddi_complex_sqr_n(ddi_complex_t *out, const ddi_complex_t *z, size_t n)
{
    if (n > 0)
        parallel_for(sqr_range, &(complex_call_t){.out = out, .z = z}, n, PRODUCT_COST);
}

DEFINE_SCALAR_FORM(neg)
DEFINE_SCALAR_FORM(conj)
DEFINE_SCALAR_FORM(sqr)

ddi_complex_t ddi_complex_add(ddi_complex_t z, ddi_complex_t w)
{
    return (ddi_complex_t){ddi_add(z.re, w.re), ddi_add(z.im, w.im)};
}

ddi_complex_t ddi_complex_sub(ddi_complex_t z, ddi_complex_t w)
{
    return (ddi_complex_t){ddi_sub(z.re, w.re), ddi_sub(z.im, w.im)};
}

ddi_complex_t ddi_complex_mul(ddi_complex_t z, ddi_complex_t w)
{
    ddi_complex_t product;
    KERNELS(complex_product)->multiply(&product.re, &z.re, &w.re, 1, false);
    return product;
}

static void of_both_parts(void (*f)(ddi_t *, const ddi_t *, const ddi_t *, size_t), ddi_t *out,
                          const ddi_complex_t *z, size_t n)
{
    for (size_t at = 0; at < n; at += COMPLEX_BLOCK) {
        const size_t count = n - at < COMPLEX_BLOCK ? n - at : COMPLEX_BLOCK;
        column_t re, im;
        ddip_split_boxes(re, im, z + at, count);
        f(out + at, im, re, count);
    }
}

void ddi_complex_abs_n(ddi_t *out, const ddi_complex_t *z, size_t n)
{
    of_both_parts(ddi_hypot_n, out, z, n);
}

void ddi_complex_arg_n(ddi_t *out, const ddi_complex_t *z, size_t n)
{
    of_both_parts(ddi_atan2_n, out, z, n);
}

ddi_t ddi_complex_abs(ddi_complex_t z)
{
    return ddi_hypot(z.im, z.re);
}

ddi_t ddi_complex_arg(ddi_complex_t z)
{
    return ddi_atan2(z.im, z.re);
}
