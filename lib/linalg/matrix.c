/* The interval matrix products. */
#include <ddinterval/linalg.h>

#include "backend/dispatch.h"
#include "backend/threads.h"
#include "kernel/linalg/vector.h"
#include "linalg/arguments.h"
#include "linalg/blocking.h"

DISPATCH_TABLE(product_kernels_t, gemm);
DISPATCH_TABLE(product_kernels_t, limb_gemm);
DISPATCH_TABLE(vector_kernels_t, vector);

enum {
    INTERVAL_WORDS = sizeof(ddi_t) / sizeof(double),
    LEAST_LIMB_SIDE = 32,     /* a smaller C does not repay cutting the operands */
    LEAST_LIMB_TERMS = 16,    /* the width budget needs these */
    MOST_LIMB_TERMS = 1 << 20 /* more would overflow the exact sums */
};

static const product_kernels_t *kernels_for(const product_t *product)
{
    const bool in_limbs = least_of(product->m, product->n) >= LEAST_LIMB_SIDE &&
                          product->k >= LEAST_LIMB_TERMS && product->k <= MOST_LIMB_TERMS;
    return in_limbs ? KERNELS(limb_gemm) : KERNELS(gemm);
}

static ddi_status_t multiply_by_column(const product_t *product)
{
    if (product->m > 0)
        parallel_for(KERNELS(vector)->gemv, product, product->m, product->k + 1);
    return DDI_OK;
}

ddi_status_t ddi_gemm(ddi_layout_t layout, ddi_trans_t ta, ddi_trans_t tb, size_t m, size_t n,
                      size_t k, ddi_t alpha, const ddi_t *a, size_t lda, const ddi_t *b, size_t ldb,
                      ddi_t beta, ddi_t *c, size_t ldc)
{
    const gemm_call_t call = {
        INTERVAL_WORDS,        layout, m, n, k, &alpha, &beta, {a, ta, lda}, {b, tb, ldb},
        {c, DDI_NO_TRANS, ldc}};
    product_t product;
    if (!ddip_describe_gemm(&product, &call))
        return DDI_ERR_ARGUMENT;
    /* A single row or column would waste most of each tile. */
    if (product.m == 1)
        product = ddip_transposed(&product);
    return product.n == 1 ? multiply_by_column(&product)
                          : ddip_multiply_in_blocks(kernels_for(&product), &product);
}

ddi_status_t ddi_gemv(ddi_layout_t layout, ddi_trans_t ta, size_t m, size_t n, ddi_t alpha,
                      const ddi_t *a, size_t lda, const ddi_t *x, ptrdiff_t incx, ddi_t beta,
                      ddi_t *y, ptrdiff_t incy)
{
    const bool plain = ta == DDI_NO_TRANS;
    const gemm_call_t call = {INTERVAL_WORDS, layout,      plain ? m : n, 1,
                              plain ? n : m,  &alpha,      &beta,         {a, ta, lda},
                              {.array = x},   {.array = y}};
    product_t product;
    return ddip_describe_gemv(&product, &call, incx, incy) ? multiply_by_column(&product)
                                                           : DDI_ERR_ARGUMENT;
}
