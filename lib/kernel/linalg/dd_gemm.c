/* The matrix product of double-doubles. */
#define WORDS 2
#include "kernel/linalg/nearest_gemm.h"

INLINE dd tile_product(int kind, const packed_a_t *a, const dd *b, size_t v)
{
    (void)kind;
    return dd_product(b[v], spread_entry(a->word));
}

INLINE dd tile_sum(int kind, dd product, dd sum)
{
    (void)kind;
    return dd_sum(product, sum);
}

INLINE dd tile_settle(int kind, dd sum)
{
    (void)kind;
    return dd_normalize(sum);
}

static NOINLINE void accumulate(int kind, dd *tile, const packed_a_t *a, const dd *b, size_t depth)
{
    accumulate_tile(kind, tile, a, b, depth);
}

const product_kernels_t BACKEND_SYMBOL(dd_gemm) = PRODUCT_KERNELS;
