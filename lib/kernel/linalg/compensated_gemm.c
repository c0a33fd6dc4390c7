/* The compensated matrix product of doubles. */
#define WORDS 1
#include "kernel/linalg/nearest_gemm.h"

INLINE dd tile_product(int kind, const packed_a_t *a, const dd *b, size_t v)
{
    (void)kind;
    return dd_two_product(b[v].hi, vec_splat(a->word[0]));
}

INLINE dd tile_sum(int kind, dd product, dd sum)
{
    (void)kind;
    return dd_sum(product, sum);
}

INLINE dd tile_settle(int kind, dd sum)
{
    (void)kind;
    return sum;
}

static NOINLINE void accumulate(int kind, dd *tile, const packed_a_t *a, const dd *b, size_t depth)
{
    accumulate_tile(kind, tile, a, b, depth);
}

const product_kernels_t BACKEND_SYMBOL(compensated_gemm) = PRODUCT_KERNELS;
