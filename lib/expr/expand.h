/* Multiplying out a formula that is a polynomial in its one variable. */
#ifndef DDI_EXPR_EXPAND_H
#define DDI_EXPR_EXPAND_H

#include <ddinterval/expr.h>

enum {
    MAX_EXPANDED_DEGREE = 100
};

typedef struct {
    size_t ncoef;
    ddi_t coef[MAX_EXPANDED_DEGREE + 1];
} expansion_t;

/* Encloses the coefficients. For any other formula, or a higher degree, it sets ncoef to 0. Returns
 * DDI_OK or DDI_ERR_NO_MEMORY. */
ddi_status_t ddip_expand(expansion_t *out, const ddi_expr_t *expr);

#endif
