#include "expr/taylor.h"

#include <ddinterval/backend.h>
#include <ddinterval/construct.h>

#include "expr/eval.h"
#include "expr/series.h"

#include <stdlib.h>

enum {
    LONGEST_BLOCK = 32,
    /* Blocks shrink to keep the nodes' values within about this many intervals. */
    VALUES_LIMIT = 32768
};

struct taylor {
    series_t *series;
    size_t nvars, noutputs, block;
    ddi_t coef[];
};

taylor_t *ddip_new_taylor(const ddi_expr_t *expr, size_t variable, size_t max_order, size_t cases)
{
    size_t block = LONGEST_BLOCK;
    while (block > 1 && (block / 2 >= cases || (block > 4 && block * expr->count > VALUES_LIMIT)))
        block /= 2;
    taylor_t *taylor =
        malloc(sizeof *taylor + (max_order + 1) * expr->noutputs * block * sizeof(ddi_t));
    if (!taylor)
        return NULL;
    const motion_t motion = {.lines = UINT64_C(1) << variable};
    *taylor = (taylor_t){ddip_new_series(expr, motion, max_order, block), expr->nvars,
                         expr->noutputs, block};
    if (taylor->series)
        return taylor;
    free(taylor);
    return NULL;
}

void ddip_free_taylor(taylor_t *taylor)
{
    if (taylor)
        ddip_free_series(taylor->series);
    free(taylor);
}

static void run_block(taylor_t *taylor, ddi_t *const *coef, size_t order, bool *smooth,
                      const ddi_t *const *vars, size_t first, size_t n)
{
    const ddi_t *inputs[DDI_EXPR_MAX_VARIABLES];
    for (size_t v = 0; v < taylor->nvars; v++)
        inputs[v] = vars[v] + first;
    const series_verdict_t *verdicts = ddip_start_series(taylor->series, inputs, n);
    ddip_expand_series(taylor->series, taylor->coef, NULL, order, 0);
    const ddi_t entire = ddi_entire();
    for (size_t i = 0; i < taylor->noutputs; i++, coef += order + 1) {
        memcpy(coef[0] + first, ddip_series_values(taylor->series, i), n * sizeof(ddi_t));
        for (size_t k = 1; k <= order; k++) {
            const ddi_t *found = taylor->coef + (k * taylor->noutputs + i) * n;
            for (size_t j = 0; j < n; j++)
                coef[k][first + j] = verdicts[j] == SERIES_SMOOTH ? found[j] : entire;
        }
    }
    for (size_t j = 0; smooth && j < n; j++)
        smooth[first + j] = verdicts[j] == SERIES_SMOOTH;
}

void ddip_taylor(taylor_t *taylor, ddi_t *const *coef, size_t order, bool *smooth,
                 const ddi_t *const *vars, size_t n)
{
    ddi_scope_enter();
    for (size_t first = 0; first < n; first += taylor->block)
        run_block(taylor, coef, order, smooth, vars, first,
                  n - first < taylor->block ? n - first : taylor->block);
    ddi_scope_leave();
}

ddi_status_t ddi_expr_taylor_n(ddi_t *const *coef, size_t order, bool *smooth,
                               const ddi_expr_t *expr, const ddi_t *const *vars, size_t variable,
                               size_t n)
{
    if (order > DDI_EXPR_MAX_ORDER)
        return DDI_ERR_LIMIT;
    if (!expr || variable >= expr->nvars ||
        (n > 0 &&
         !(all_given(vars, expr->nvars) && all_given((const ddi_t *const *)coef, order + 1))))
        return DDI_ERR_ARGUMENT;
    taylor_t *taylor = ddip_new_taylor(expr, variable, order, n);
    if (!taylor)
        return DDI_ERR_NO_MEMORY;
    ddip_taylor(taylor, coef, order, smooth, vars, n);
    ddip_free_taylor(taylor);
    return DDI_OK;
}

ddi_status_t ddi_expr_taylor(ddi_t *coef, size_t order, bool *smooth, const ddi_expr_t *expr,
                             const ddi_t *vars, size_t variable)
{
    if (!expr || !vars || !coef)
        return DDI_ERR_ARGUMENT;
    const ddi_t *inputs[DDI_EXPR_MAX_VARIABLES];
    for (size_t v = 0; v < expr->nvars; v++)
        inputs[v] = &vars[v];
    ddi_t *outputs[DDI_EXPR_MAX_ORDER + 1];
    for (size_t k = 0; k <= order && k <= DDI_EXPR_MAX_ORDER; k++)
        outputs[k] = &coef[k];
    return ddi_expr_taylor_n(outputs, order, smooth, expr, inputs, variable, 1);
}
