/* The multiply-adds that the paper compares, each in the library's matrix product. */
#ifndef DDI_BENCH_VARIANTS_H
#define DDI_BENCH_VARIANTS_H

#include <ddinterval/types.h>

/* A variant is a set of these. */
enum {
    SUM_NORMALIZED = 1,
    PRODUCT_NORMALIZED = 2,
    ACCURATE = 4,
    OF_DOUBLES = 8 /* the low words are not read */
};

enum {
    LARGEST_VARIANT_ORDER = 128
};

/* c = a b, row-major, of an order that is a multiple of 16. */
typedef void variant_gemm_t(int variant, ddi_dd_t *c, const ddi_dd_t *a, const ddi_dd_t *b,
                            size_t n);

/* variants.c is compiled once for each. */
variant_gemm_t ddip_variant_gemm_avx2, ddip_variant_gemm_without_vrangepd, ddip_variant_gemm_avx512,
    ddip_variant_gemm_neon;

#endif
