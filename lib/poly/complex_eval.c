#include <ddinterval/complex_poly.h>

#include "backend/dispatch.h"
#include "backend/threads.h"
#include "complex/box.h"
#include "kernel/poly/complex_horner.h"

DISPATCH_TABLE(complex_horner_kernels_t, complex_horner);

enum {
    BLOCK = 32,
    /* In the units of threads.h. */
    STEP_COST = 3
};

typedef struct {
    ddi_complex_t *out;
    const ddi_complex_t *coef, *z;
    size_t ncoef;
} task_t;

/* Right for every operand, but a box may grow by sqrt(2) at each step. */
static ddi_complex_t evaluate_on_boxes(const task_t *task, ddi_complex_t z)
{
    size_t k = task->ncoef;
    ddi_complex_t sum = k > 0 ? task->coef[--k] : real_box(ddi_from_double(0.0));
    while (k-- > 0)
        sum = ddi_complex_add(ddi_complex_mul(sum, z), task->coef[k]);
    return box_is_empty(&sum) || box_is_empty(&z) ? empty_box() : sum;
}

static void evaluate_range(const void *context, size_t begin, size_t end)
{
    const task_t *task = context;
    const bool has_steps = task->ncoef > 1;
    for (size_t at = begin; at < end; at += BLOCK) {
        const size_t n = end - at < BLOCK ? end - at : BLOCK;
        ddi_complex_t value[BLOCK];
        if (has_steps)
            KERNELS(complex_horner)
                ->evaluate((ddi_t *)value, (const ddi_t *)task->coef, task->ncoef,
                           (const ddi_t *)(task->z + at), n);
        for (size_t i = 0; i < n; i++) {
            task->out[at + i] = has_steps && box_is_common(&value[i])
                                    ? value[i]
                                    : evaluate_on_boxes(task, task->z[at + i]);
        }
    }
}

void ddi_complex_poly_eval_n(ddi_complex_t *out, const ddi_complex_t *coef, size_t ncoef,
                             const ddi_complex_t *z, size_t n)
{
    parallel_for(evaluate_range, &(task_t){out, coef, z, ncoef}, n, STEP_COST * ncoef);
}

ddi_complex_t ddi_complex_poly_eval(const ddi_complex_t *coef, size_t ncoef, ddi_complex_t z)
{
    ddi_complex_poly_eval_n(&z, coef, ncoef, &z, 1);
    return z;
}
