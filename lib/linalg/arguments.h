/* From the arguments of CBLAS to a product_t. */
#ifndef DDI_LINALG_ARGUMENTS_H
#define DDI_LINALG_ARGUMENTS_H

#include "kernel/linalg/product.h"

#include <ddinterval/linalg.h>

typedef struct {
    const void *array;
    ddi_trans_t trans;
    size_t leading_dimension;
} operand_t;

/* Elements, alpha and beta are `words` doubles each: 1, 2, or 4 for an interval. */
typedef struct {
    size_t words;
    ddi_layout_t layout;
    size_t m, n, k;
    const void *alpha, *beta;
    operand_t a, b, c;
} gemm_call_t;

/* False if the arguments are inconsistent. A product that changes nothing comes out with no rows.
 */
PRIVATE bool ddip_describe_gemm(product_t *product, const gemm_call_t *call);

/* The same for a call with n = 1, whose b and c are vectors with these increments. */
PRIVATE bool ddip_describe_gemv(product_t *product, const gemm_call_t *call, ptrdiff_t b_increment,
                                ptrdiff_t c_increment);

/* The same product, as C' = B' A'. */
PRIVATE product_t ddip_transposed(const product_t *product);

#endif
