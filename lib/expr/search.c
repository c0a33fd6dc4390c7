/* Formulas as objectives of the searches. */
#include "search/search.h"

#include <ddinterval/numeric.h>

#include "expr/curvature.h"
#include "expr/dissect.h"
#include "expr/eval.h"
#include "expr/expand.h"
#include "expr/propagate.h"
#include "expr/sharpen.h"
#include "poly/taylor.h"
#include "search/tolerance.h"

#include <stdlib.h>

/* Rounded constants blur a multiple root by less than this, and are not what leaves it open. */
#define BLURRED_ROOT 0x1p-20

enum {
    FEW_LANES = 2
};

_Static_assert((int)DDI_EXPR_MAX_VARIABLES <= (int)MOST_AXES, "each variable needs an axis");

/* A polynomial is enclosed both as it is written, which may be factored, and by its Taylor form. */
typedef struct {
    const ddi_expr_t *expr;
    expansion_t expansion;
} formula_t;

/* One call on the boxes and their centres together, which saves time while they fill few vectors.
 */
static void enclose_together(evaluator_t *evaluator, batch_t *batch)
{
    const size_t n = batch->count, size = n * sizeof(ddi_t);
    axis_t *axis = batch->axis;
    ddi_t x[2 * FEW_LANES];
    memcpy(x, axis->box, size);
    memcpy(x + n, axis->centre, size);
    const evaluation_t request = {.values = (ddi_t *[]){batch->value},
                                  .gradient = (ddi_t *[]){axis->slope},
                                  .continuous = batch->continuous,
                                  .vars = (const ddi_t *[]){x}};
    ddip_evaluate(evaluator, &request, 2 * n);
    memcpy(batch->at_centre, batch->value + n, size);
    memcpy(batch->centre_defined, batch->continuous + n, n * sizeof(bool));
}

static void enclose_apart(evaluator_t *evaluator, batch_t *batch, size_t nvars)
{
    const ddi_t *box[DDI_EXPR_MAX_VARIABLES], *centre[DDI_EXPR_MAX_VARIABLES];
    ddi_t *slope[DDI_EXPR_MAX_VARIABLES];
    for (size_t v = 0; v < nvars; v++) {
        box[v] = batch->axis[v].box;
        centre[v] = batch->axis[v].centre;
        slope[v] = batch->axis[v].slope;
    }
    const evaluation_t on_boxes = {.values = (ddi_t *[]){batch->value},
                                   .gradient = slope,
                                   .continuous = batch->continuous,
                                   .vars = box};
    const evaluation_t at_centres = {.values = (ddi_t *[]){batch->at_centre},
                                     .continuous = batch->centre_defined,
                                     .vars = centre};
    ddip_evaluate(evaluator, &on_boxes, batch->count);
    ddip_evaluate(evaluator, &at_centres, batch->count);
}

static ddi_status_t enclose(const void *function, batch_t *batch)
{
    const formula_t *formula = function;
    const bool together = formula->expr->nvars == 1 && batch->count <= FEW_LANES;
    evaluator_t *evaluator =
        ddip_new_evaluator(formula->expr, true, (together ? 2 : 1) * batch->count);
    if (!evaluator)
        return DDI_ERR_NO_MEMORY;
    if (together)
        enclose_together(evaluator, batch);
    else
        enclose_apart(evaluator, batch, formula->expr->nvars);
    free(evaluator);
    if (formula->expansion.ncoef > 0)
        ddip_poly_tighten(batch, formula->expansion.coef, formula->expansion.ncoef);
    return DDI_OK;
}

static ddi_status_t sharpen(const void *function, batch_t *batch, size_t lane, sharpening_t *out)
{
    return ddip_sharpen(((const formula_t *)function)->expr, batch, lane, out);
}

static ddi_status_t expand(const void *function, second_order_t *form)
{
    return ddip_expand_to_second_order(((const formula_t *)function)->expr, form);
}

static ddi_status_t contract(const void *function, ddi_t *const *box, size_t n, ddi_t wanted)
{
    propagator_t *propagator = ddip_propagator_new(((const formula_t *)function)->expr, n);
    if (!propagator)
        return DDI_ERR_NO_MEMORY;
    ddip_propagate(propagator, box, wanted, n);
    free(propagator);
    return DDI_OK;
}

static bool blames_coefficients(const void *function, ddi_t x)
{
    const expansion_t *p = &((const formula_t *)function)->expansion;
    return !ddip_is_within(x, BLURRED_ROOT, BLURRED_ROOT) &&
           ddip_poly_blames_coefficients(p->coef, p->ncoef, x);
}

/* These functions have an open domain, and continuous derivatives on it. */
static bool has_no_corner(const node_t *node)
{
    return node->kind != NODE_CALL || !node->depends ||
           ddip_is_among(
               node->function,
               "+ - * / sqr pown recip exp exp2 exp10 expm1 log ln log2 log10 log1p sin cos "
               "tan sec csc cot sinpi cospi atan sinh cosh tanh sech csch coth asinh atanh ");
}

static bool has_wide_constants(const ddi_expr_t *expr)
{
    for (const node_t *node = expr->nodes; node < expr->nodes + expr->count; node++) {
        if (node->kind == NODE_CONSTANT && ddip_is_wide_constant(node->constant))
            return true;
    }
    return false;
}

/* The objective points to the formula. */
static ddi_status_t prepare(objective_t *objective, formula_t *formula, const ddi_expr_t *expr)
{
    formula->expr = expr;
    *objective = (objective_t){expr->nvars,
                               enclose,
                               formula,
                               .cost = expr->count,
                               .sharpen = sharpen,
                               .expand = expand,
                               .contract = contract,
                               .has_no_corners = true,
                               .has_wide_constants = has_wide_constants(expr)};
    bool inexact = false;
    for (const node_t *node = expr->nodes; node < expr->nodes + expr->count; node++) {
        inexact |= node->kind == NODE_CONSTANT && !ddi_is_singleton(node->constant);
        objective->has_no_corners &= has_no_corner(node);
    }
    const ddi_status_t status = ddip_expand(&formula->expansion, expr);
    if (inexact && !objective->has_wide_constants && formula->expansion.ncoef > 0)
        objective->blames_constants = blames_coefficients;
    return status;
}

static ddi_status_t search_terms(ddi_range_t **result, const dissection_t *found,
                                 const ddi_expr_t *expr, const ddi_t *box,
                                 search_control_t *control)
{
    term_t terms[DDI_EXPR_MAX_VARIABLES];
    assembly_t whole = {terms,        found->parts, 0,
                        found->count, expr->nvars,  has_wide_constants(expr)};
    /* Each term but the first has a sum or a product after it. */
    formula_t *formulas = malloc((found->count + 1) / 2 * sizeof *formulas);
    ddi_status_t status = formulas ? DDI_OK : DDI_ERR_NO_MEMORY;
    for (size_t i = 0; i < found->count && status == DDI_OK; i++) {
        if (found->parts[i].kind != PART_TERM)
            continue;
        const size_t t = whole.nterms++;
        terms[t] = (term_t){.variables = found->sources[i].variables, .part = &found->parts[i]};
        status = prepare(&terms[t].objective, &formulas[t], found->sources[i].formula);
    }
    if (status == DDI_OK)
        status = ddip_search_parts(result, &whole, box, control);
    free(formulas);
    return status;
}

static ddi_status_t search_dissected(ddi_range_t **result, const ddi_expr_t *expr, bool only_sums,
                                     const ddi_t *box, search_control_t *control)
{
    dissection_t found = {.only_sums = only_sums};
    ddi_status_t status = ddip_dissect(&found, expr);
    if (status == DDI_OK)
        status = search_terms(result, &found, expr, box, control);
    ddip_end_dissection(&found);
    return status;
}

ddi_status_t ddi_expr_range(ddi_range_t **result, const ddi_expr_t *expr, const ddi_t *box,
                            const ddi_search_options_t *options)
{
    if (result)
        *result = NULL;
    if (!result || !expr || (!box && expr->nvars > 0))
        return DDI_ERR_ARGUMENT;
    search_control_t control;
    ddi_status_t status = ddip_control_init(&control, options);
    if (status == DDI_OK)
        status = search_dissected(result, expr, false, box, &control);
    if (status == DDI_UNPROVED && !*result)
        status = search_dissected(result, expr, true, box, &control);
    return status;
}

ddi_status_t ddi_expr_roots(ddi_roots_t **result, const ddi_expr_t *expr, ddi_t x,
                            const ddi_search_options_t *options)
{
    if (result)
        *result = NULL;
    if (!result || !expr || expr->nvars != 1)
        return DDI_ERR_ARGUMENT;
    formula_t formula;
    objective_t objective;
    const ddi_status_t status = prepare(&objective, &formula, expr);
    return status == DDI_OK ? ddip_search_roots(result, &objective, x, options) : status;
}
