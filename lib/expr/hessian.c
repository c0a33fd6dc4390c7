/* The Hessian, as the gradient of the derivatives. */
#include <ddinterval/set.h>

#include "expr/derivative.h"
#include "expr/eval.h"

#include <stdlib.h>

enum {
    /* A block of cases holds about this many results. */
    BLOCK_RESULTS = 8192,
    LONGEST_BLOCK = 128
};

typedef struct {
    evaluator_t *evaluator;
    size_t nvars, block;
    ddi_t **arrays; /* the values of the 1 + nvars outputs, and then their gradients */
} hessian_work_t;

static void run_block(ddi_t *const *hessian, bool *smooth, const hessian_work_t *work,
                      const ddi_t *const *vars, size_t first, size_t n)
{
    const size_t nvars = work->nvars;
    const ddi_t *inputs[DDI_EXPR_MAX_VARIABLES];
    for (size_t v = 0; v < nvars; v++)
        inputs[v] = vars[v] + first;
    bool found_smooth[LONGEST_BLOCK];
    const evaluation_t request = {.values = work->arrays,
                                  .gradient = work->arrays + 1 + nvars,
                                  .vars = inputs,
                                  .smooth = found_smooth};
    ddip_evaluate(work->evaluator, &request, n);
    /* Each mixed derivative was enclosed twice. */
    ddi_t *const *rows = request.gradient + nvars;
    for (size_t i = 0; i < nvars; i++) {
        for (size_t j = 0; j <= i; j++) {
            for (size_t c = 0; c < n; c++)
                hessian[i * nvars + j][first + c] = hessian[j * nvars + i][first + c] =
                    ddi_intersection(rows[i * nvars + j][c], rows[j * nvars + i][c]);
        }
    }
    if (smooth)
        memcpy(smooth + first, found_smooth, n * sizeof *smooth);
}

ddi_status_t ddi_expr_hessian_n(ddi_t *const *hessian, bool *smooth, const ddi_expr_t *expr,
                                const ddi_t *const *vars, size_t n)
{
    if (!expr || (n > 0 && !(all_given(vars, expr->nvars) &&
                             all_given((const ddi_t *const *)hessian, expr->nvars * expr->nvars))))
        return DDI_ERR_ARGUMENT;
    const size_t count = (1 + expr->nvars) * (1 + expr->nvars);
    hessian_work_t work = {.nvars = expr->nvars, .block = LONGEST_BLOCK};
    while (work.block > 1 && (work.block * count > BLOCK_RESULTS || work.block / 2 >= n))
        work.block /= 2;
    ddi_expr_t *program = ddip_gradient_program(expr);
    work.evaluator = program ? ddip_new_evaluator(program, true, work.block) : NULL;
    work.arrays = (ddi_t **)malloc(count * sizeof(ddi_t *));
    ddi_t *results = malloc(count * work.block * sizeof *results);
    const bool ready = work.evaluator && work.arrays && results;
    for (size_t i = 0; ready && i < count; i++)
        work.arrays[i] = results + i * work.block;
    for (size_t first = 0; ready && first < n; first += work.block)
        run_block(hessian, smooth, &work, vars, first,
                  n - first < work.block ? n - first : work.block);
    free(results);
    free((void *)work.arrays);
    free(work.evaluator);
    ddi_expr_free(program);
    return ready ? DDI_OK : DDI_ERR_NO_MEMORY;
}

ddi_status_t ddi_expr_hessian(ddi_t *hessian, bool *smooth, const ddi_expr_t *expr,
                              const ddi_t *vars)
{
    if (!expr || (expr->nvars > 0 && (!vars || !hessian)))
        return DDI_ERR_ARGUMENT;
    const ddi_t *inputs[DDI_EXPR_MAX_VARIABLES];
    for (size_t v = 0; v < expr->nvars; v++)
        inputs[v] = &vars[v];
    const size_t count = expr->nvars * expr->nvars;
    ddi_t **entries = (ddi_t **)malloc((count + 1) * sizeof(ddi_t *));
    if (!entries)
        return DDI_ERR_NO_MEMORY;
    for (size_t i = 0; i < count; i++)
        entries[i] = &hessian[i];
    const ddi_status_t status = ddi_expr_hessian_n(entries, smooth, expr, inputs, 1);
    free((void *)entries);
    return status;
}
