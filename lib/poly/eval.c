#include <ddinterval/poly.h>

#include "backend/dispatch.h"
#include "backend/threads.h"
#include "base/flags.h"
#include "base/words.h"
#include "kernel/poly/horner.h"

DISPATCH_TABLE(horner_kernels_t, horner);

static void evaluate_range(const void *task, size_t begin, size_t end)
{
    KERNELS(horner)->evaluate(task, begin, end);
}

static void evaluate(horner_task_t task, size_t n)
{
    static const ddi_t zero = {{0.0, 0.0}, {0.0, 0.0}};
    if (task.ncoef == 0) {
        task.coef.intervals = &zero;
        task.ncoef = 1;
    }
    parallel_for(evaluate_range, &task, n, task.ncoef);
}

void ddi_poly_eval_deriv_n(ddi_t *value, ddi_t *deriv, const ddi_t *coef, size_t ncoef,
                           const ddi_t *x, size_t n)
{
    evaluate((horner_task_t){{coef, NULL}, {x, NULL}, ncoef, value, deriv}, n);
}

void ddi_poly_eval_deriv(ddi_t *value, ddi_t *deriv, const ddi_t *coef, size_t ncoef, ddi_t x)
{
    ddi_poly_eval_deriv_n(value, deriv, coef, ncoef, &x, 1);
}

void ddi_poly_eval_n(ddi_t *out, const ddi_t *coef, size_t ncoef, const ddi_t *x, size_t n)
{
    ddi_poly_eval_deriv_n(out, NULL, coef, ncoef, x, n);
}

ddi_t ddi_poly_eval(const ddi_t *coef, size_t ncoef, ddi_t x)
{
    ddi_poly_eval_n(&x, coef, ncoef, &x, 1);
    return x;
}

static bool all_finite(const double *x, size_t n)
{
    bool finite = true;
    for (size_t i = 0; i < n; i++)
        finite &= word_is_finite(x[i]);
    return finite;
}

void ddi_poly_eval_doubles_n(ddi_t *out, const double *coef, size_t ncoef, const double *x,
                             size_t n)
{
    evaluate((horner_task_t){{NULL, coef}, {NULL, x}, ncoef, out, NULL}, n);
    if (n > 0 && !(all_finite(coef, ncoef) && all_finite(x, n)))
        ddip_raise(DDI_FLAG_UNDEFINED_OPERATION);
}

ddi_t ddi_poly_eval_doubles(const double *coef, size_t ncoef, double x)
{
    ddi_t value;
    ddi_poly_eval_doubles_n(&value, coef, ncoef, &x, 1);
    return value;
}
