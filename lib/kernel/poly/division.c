/* Repeated synthetic division, on the arithmetic's product and sloppy sum. All the divisions run at
 * once, each fed by the one before it.
 *
 * As in wide.c, where the centre is negative, p(-x) is divided at minus the centre. That negates
 * the odd coefficients, and the odd remainders. */
#include "kernel/poly/division.h"

#include "kernel/poly/operands.h"

INLINE ival orient_if_odd(const factor *centre, ival x, size_t degree)
{
    return degree % 2 != 0 ? factor_orient(centre, x) : x;
}

static NOINLINE ival checked_step(ival sum, ival x, ival fed)
{
    return ival_mul_add(sum, x, fed);
}

/* Leaves row j in sum[j + 1]. Unchecked, a word that is not finite stays so to the end. */
INLINE void run_divisions(ival sum[1 + TAYLOR_ROWS], const division_task_t *task,
                          const factor *centre, ival box, bool checked)
{
    const ival size = negate_lower_lanes(centre->sup);
    for (size_t step = 0; step < task->ncoef; step++) {
        const size_t degree = task->ncoef - 1 - step;
        sum[0] = orient_if_odd(centre, ival_splat(task->coef + degree), degree);
        size_t j = step < TAYLOR_ROWS ? step : TAYLOR_ROWS;
        if (j < TAYLOR_ROWS)
            sum[j + 1] = sum[j];
        for (; j > TAYLOR_ORDER; j--)
            sum[j] = checked_step(sum[j], box, sum[j - 1]);
        for (; j > 0; j--)
            sum[j] = checked ? checked_step(sum[j], size, sum[j - 1])
                             : dd_add(dd_product(sum[j], centre->sup), sum[j - 1]);
    }
}

static void divide_vector(const division_task_t *task, size_t at)
{
    const size_t left = task->n - at, nrows = task->ncoef < TAYLOR_ROWS ? task->ncoef : TAYLOR_ROWS;
    const factor centre = factor_of(ival_load_some(task->centre + at, left));
    const ival box = factor_orient(&centre, ival_load_some(task->box + at, left));
    ddi_t *const rows = task->rows + at;
    ival sum[1 + TAYLOR_ROWS];
    run_divisions(sum, task, &centre, box, false);
    mask good = mask_everywhere();
    for (size_t j = 0; j < nrows; j++) {
        good = mask_and(good, attempt_if_ordinary(sum[j + 1]).good);
        ival_store_some(rows + j * task->stride, orient_if_odd(&centre, sum[j + 1], j), left);
    }
    if (LIKELY(mask_all(good)))
        return;
    run_divisions(sum, task, &centre, box, true);
    for (size_t j = 0; j < nrows; j++) {
        ddi_t *const row = rows + j * task->stride;
        const attempt first = {ival_load_some(row, left), good};
        ival_store_some(row, attempt_or(first, orient_if_odd(&centre, sum[j + 1], j)), left);
    }
}

static void divide(const division_task_t *task)
{
    fp_env_t env;
    fp_enter(&env);
    for (size_t at = 0; at < task->n; at += PAIRS)
        divide_vector(task, at);
    fp_leave(&env);
}

const division_kernels_t BACKEND_SYMBOL(division) = {divide};
