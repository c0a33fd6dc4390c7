/* Formulas as objectives of the searches. */
#include "search/search.h"

#include "expr/expand.h"
#include "expr/program.h"
#include "poly/taylor.h"

/* A polynomial is enclosed both as it is written, which may be factored, and by its Taylor form. */
typedef struct {
    const ddi_expr_t *expr;
    expansion_t expansion;
} formula_t;

static ddi_status_t enclose(const void *function, batch_t *batch)
{
    const formula_t *formula = function;
    const ddi_t *box[DDI_EXPR_MAX_VARIABLES], *centre[DDI_EXPR_MAX_VARIABLES];
    ddi_t *slope[DDI_EXPR_MAX_VARIABLES];
    for (size_t v = 0; v < formula->expr->nvars; v++) {
        box[v] = batch->axis[v].box;
        centre[v] = batch->axis[v].centre;
        slope[v] = batch->axis[v].slope;
    }
    ddi_status_t status = ddi_expr_eval_deriv_n(batch->value, slope, batch->continuous,
                                                formula->expr, box, batch->count);
    if (status == DDI_OK)
        status = ddi_expr_eval_deriv_n(batch->at_centre, NULL, batch->centre_defined, formula->expr,
                                       centre, batch->count);
    if (status == DDI_OK && formula->expansion.ncoef > 0)
        ddip_poly_tighten(batch, formula->expansion.coef, formula->expansion.ncoef);
    return status;
}

ddi_status_t ddi_expr_range(ddi_range_t **result, const ddi_expr_t *expr, const ddi_t *box,
                            const ddi_search_options_t *options)
{
    if (result)
        *result = NULL;
    if (!result || !expr || (!box && expr->nvars > 0))
        return DDI_ERR_ARGUMENT;
    formula_t formula = {.expr = expr};
    const objective_t objective = {expr->nvars, enclose, .function = &formula};
    const ddi_status_t status = ddip_expand(&formula.expansion, expr);
    return status == DDI_OK ? ddip_search_range(result, &objective, box, options) : status;
}

ddi_status_t ddi_expr_roots(ddi_roots_t **result, const ddi_expr_t *expr, ddi_t x,
                            const ddi_search_options_t *options)
{
    if (result)
        *result = NULL;
    if (!result || !expr || expr->nvars != 1)
        return DDI_ERR_ARGUMENT;
    formula_t formula = {.expr = expr};
    const objective_t objective = {1, enclose, .function = &formula};
    const ddi_status_t status = ddip_expand(&formula.expansion, expr);
    return status == DDI_OK ? ddip_search_roots(result, &objective, x, options) : status;
}
