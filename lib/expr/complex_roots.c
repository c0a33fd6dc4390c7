/* All the roots of a formula that is a polynomial. */
#include <ddinterval/complex_poly.h>

#include "complex/box.h"
#include "expr/expand.h"
#include "expr/program.h"

ddi_status_t ddi_expr_complex_roots(ddi_complex_roots_t **result, const ddi_expr_t *expr,
                                    const ddi_search_options_t *options)
{
    if (result)
        *result = NULL;
    if (!expr || expr->nvars != 1)
        return DDI_ERR_ARGUMENT;
    expansion_t expansion;
    const ddi_status_t status = ddip_expand(&expansion, expr);
    if (status != DDI_OK)
        return status;
    ddi_complex_t coef[MAX_EXPANDED_DEGREE + 1];
    for (size_t k = 0; k < expansion.ncoef; k++)
        coef[k] = real_box(expansion.coef[k]);
    return ddi_complex_poly_roots(result, coef, expansion.ncoef, options);
}
