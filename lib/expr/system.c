/* Formulas as the equations of a system. They are merged, so that they share their nodes. */
#include <ddinterval/construct.h>

#include "expr/affine.h"
#include "expr/eval.h"
#include "expr/propagate.h"
#include "search/system/equations.h"
#include "search/tolerance.h"

#include <stdlib.h>

typedef struct {
    propagator_t *propagator;
    linearizer_t *linearizer;
    evaluator_t *evaluator;
    ddi_t *entries[]; /* of one box's Jacobian */
} workspace_t;

static void close_workspace(void *workspace)
{
    workspace_t *w = workspace;
    free(w->propagator);
    free(w->linearizer);
    free(w->evaluator);
    free(w);
}

static void *open_workspace(const void *definition, size_t lanes)
{
    const ddi_expr_t *expr = definition;
    workspace_t *w = malloc(sizeof *w + expr->nvars * expr->nvars * sizeof(ddi_t *));
    if (!w)
        return NULL;
    w->propagator = ddip_propagator_new(expr, lanes);
    w->linearizer = ddip_linearizer_new(expr, lanes);
    w->evaluator = ddip_new_evaluator(expr, true, lanes);
    if (w->propagator && w->linearizer && w->evaluator)
        return w;
    close_workspace(w);
    return NULL;
}

static void narrow(void *workspace, ddi_t *const *box, size_t count)
{
    ddip_propagate(((workspace_t *)workspace)->propagator, box, ddi_from_double(0.0), count);
}

static void linearize(void *workspace, const affine_form_t *form, size_t count)
{
    ddip_linearize(((workspace_t *)workspace)->linearizer, form, count);
}

static void enclose(void *workspace, ddi_t *const *values, ddi_t *const *jacobian, bool *continuous,
                    const ddi_t *const *box, size_t count)
{
    evaluation_t request = {.values = values, .gradient = jacobian, .vars = box};
    request.continuous = continuous;
    ddip_evaluate(((workspace_t *)workspace)->evaluator, &request, count);
}

/* The slopes across a corner serve a proof as derivatives do. */
static ddi_status_t enclose_one(ddi_t *value, ddi_t *jacobian, const ddi_t *x, size_t n,
                                void *workspace)
{
    ddi_t *values[MOST_UNKNOWNS], **entries = ((workspace_t *)workspace)->entries;
    const ddi_t *box[MOST_UNKNOWNS];
    for (size_t v = 0; v < n; v++) {
        values[v] = &value[v];
        box[v] = &x[v];
    }
    for (size_t k = 0; jacobian && k < n * n; k++)
        entries[k] = &jacobian[k];
    bool continuous;
    enclose(workspace, values, jacobian ? entries : NULL, &continuous, box, 1);
    return continuous ? DDI_OK : DDI_UNPROVED;
}

static bool has_wide_constants(const ddi_expr_t *expr)
{
    for (const node_t *node = expr->nodes; node < expr->nodes + expr->count; node++) {
        if (node->kind == NODE_CONSTANT && ddip_is_wide_constant(node->constant))
            return true;
    }
    return false;
}

static ddi_status_t merge(ddi_expr_t **merged, const ddi_expr_t *const *equations, size_t n)
{
    *merged = NULL;
    if (!equations || n == 0 || !equations[0] || equations[0]->nvars != n)
        return DDI_ERR_ARGUMENT;
    return ddip_merge_programs(merged, equations, n);
}

ddi_status_t ddi_expr_solutions(ddi_solutions_t **result, const ddi_expr_t *const *equations,
                                const ddi_t *box, size_t n, const ddi_search_options_t *options)
{
    if (result)
        *result = NULL;
    if (!result || !box)
        return DDI_ERR_ARGUMENT;
    ddi_expr_t *merged;
    ddi_status_t status = merge(&merged, equations, n);
    if (status != DDI_OK)
        return status;
    const equations_t system = {.n = n,
                                .definition = merged,
                                .has_wide_constants = has_wide_constants(merged),
                                .open = open_workspace,
                                .close = close_workspace,
                                .narrow = narrow,
                                .linearize = linearize,
                                .enclose = enclose,
                                .enclose_one = enclose_one};
    status = ddip_search_solutions(result, &system, box, options);
    ddi_expr_free(merged);
    return status;
}

ddi_status_t ddi_expr_solution_near(ddi_t *solution, const ddi_expr_t *const *equations,
                                    const ddi_t *guess, size_t n,
                                    const ddi_search_options_t *options)
{
    ddi_expr_t *merged;
    ddi_status_t status = merge(&merged, equations, n);
    if (status != DDI_OK)
        return status;
    void *workspace = open_workspace(merged, 1);
    status = DDI_ERR_NO_MEMORY;
    if (workspace) {
        status = ddi_solution_near(solution, enclose_one, workspace, guess, n, options);
        close_workspace(workspace);
    }
    ddi_expr_free(merged);
    return status;
}
