#include <ddinterval/doubleword.h>

#include "backend/dispatch.h"
#include "kernel/linalg/doubleword.h"
#include "linalg/arguments.h"
#include "linalg/blocking.h"

DISPATCH_TABLE(doubleword_kernels_t, doubleword);
DISPATCH_TABLE(product_kernels_t, dd_gemm);
DISPATCH_TABLE(product_kernels_t, compensated_gemm);

#define DEFINE_BINARY(name, type)                                                                  \
    ddi_dd_t ddi_dd_##name(type x, type y)                                                         \
    {                                                                                              \
        return KERNELS(doubleword)->name(x, y);                                                    \
    }

DEFINE_BINARY(two_sum, double)
DEFINE_BINARY(fast_two_sum, double)
DEFINE_BINARY(two_product, double)
DEFINE_BINARY(add, ddi_dd_t)
DEFINE_BINARY(add_accurate, ddi_dd_t)
DEFINE_BINARY(mul, ddi_dd_t)
DEFINE_BINARY(mul_unnormalized, ddi_dd_t)

ddi_dd_t ddi_dd_mul_add(ddi_dd_t x, ddi_dd_t y, ddi_dd_t z)
{
    return KERNELS(doubleword)->mul_add(x, y, z);
}

ddi_dd_t ddi_compensated_dot(const double *x, const double *y, size_t n)
{
    return KERNELS(doubleword)->compensated_dot(x, y, n);
}

static ddi_status_t multiply(const product_kernels_t *kernels, const gemm_call_t *call)
{
    product_t product;
    return ddip_describe_gemm(&product, call) ? ddip_multiply_in_blocks(kernels, &product)
                                              : DDI_ERR_ARGUMENT;
}

ddi_status_t ddi_dd_gemm(ddi_layout_t layout, ddi_trans_t ta, ddi_trans_t tb, size_t m, size_t n,
                         size_t k, ddi_dd_t alpha, const ddi_dd_t *a, size_t lda, const ddi_dd_t *b,
                         size_t ldb, ddi_dd_t beta, ddi_dd_t *c, size_t ldc)
{
    const gemm_call_t call = {
        2, layout, m, n, k, &alpha, &beta, {a, ta, lda}, {b, tb, ldb}, {c, DDI_NO_TRANS, ldc}};
    return multiply(KERNELS(dd_gemm), &call);
}

ddi_status_t ddi_compensated_gemm(ddi_layout_t layout, ddi_trans_t ta, ddi_trans_t tb, size_t m,
                                  size_t n, size_t k, double alpha, const double *a, size_t lda,
                                  const double *b, size_t ldb, double beta, double *c, size_t ldc)
{
    const gemm_call_t call = {
        1, layout, m, n, k, &alpha, &beta, {a, ta, lda}, {b, tb, ldb}, {c, DDI_NO_TRANS, ldc}};
    return multiply(KERNELS(compensated_gemm), &call);
}
