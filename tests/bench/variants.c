/* Compiled once for each vector backend, and for avx512 again with WITHOUT_VRANGEPD. */
#define DDI_ROUND_TO_NEAREST
#include "backend/primitives.h"

#ifdef WITHOUT_VRANGEPD
#undef HAS_MAGNITUDE_ORDER
#define VARIANT_GEMM ddip_variant_gemm_without_vrangepd
#else
#define VARIANT_GEMM BACKEND_SYMBOL(variant_gemm)
#endif

#define WORDS 2
#include "kernel/linalg/nearest_gemm.h"

#include "kernel/linalg/accurate_sum.h"
#include "variants.h"

static int running_variant;

/* The paper's product leaves out x.lo y.lo, in as many instructions as the library's. */
INLINE dd tile_product(int kind, const packed_a_t *a, const dd *b, size_t v)
{
    const dd x = b[v], y = spread_entry(a->word);
    dd product = dd_two_product(x.hi, y.hi);
    if (!(kind & OF_DOUBLES))
        product.lo = vec_add_by_fma_up(product.lo, vec_fma_up(x.lo, y.hi, vec_mul_up(x.hi, y.lo)));
    return kind & PRODUCT_NORMALIZED ? dd_normalize(product) : product;
}

INLINE dd tile_sum(int kind, dd product, dd sum)
{
    return kind & ACCURATE ? dd_accurate_sum(product, sum) : dd_sum(product, sum);
}

INLINE dd tile_settle(int kind, dd sum)
{
    return kind & SUM_NORMALIZED ? dd_normalize(sum) : sum;
}

#define VARIANT(kind)                                                                              \
    if (running_variant == (kind))                                                                 \
    accumulate_tile(kind, tile, a, b, depth)

static NOINLINE void accumulate(int kind, dd *tile, const packed_a_t *a, const dd *b, size_t depth)
{
    (void)kind;
    VARIANT(SUM_NORMALIZED | PRODUCT_NORMALIZED | ACCURATE);
    VARIANT(SUM_NORMALIZED | PRODUCT_NORMALIZED);
    VARIANT(SUM_NORMALIZED | ACCURATE);
    VARIANT(SUM_NORMALIZED);
    VARIANT(ACCURATE);
    VARIANT(0);
    VARIANT(OF_DOUBLES);
}

void VARIANT_GEMM(int variant, ddi_dd_t *c, const ddi_dd_t *a, const ddi_dd_t *b, size_t n)
{
    enum {
        VECTORS = LARGEST_VARIANT_ORDER * LARGEST_VARIANT_ORDER / LANES
    };
    static dd sums[VECTORS], packed_b[VECTORS];
    static packed_a_t packed_a[TILE_ROWS * TILE_DEPTH];
    const ptrdiff_t near = sizeof *c, far = (ptrdiff_t)n * near;
    const product_t product = {{(char *)a, far, near},
                               {(char *)b, far, near},
                               {(char *)c, far, near},
                               n,
                               n,
                               n,
                               NULL,
                               NULL};
    running_variant = variant;
    multiply(&product, &(block_t){0, 0, n, n}, &(panels_t){sums, packed_a, packed_b});
}
