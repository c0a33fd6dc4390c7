/* Tight values. The kernel settles nearly every element, and the rest are done here one by one. */
#include "poly/tight.h"

#include <ddinterval/arithmetic.h>
#include <ddinterval/backend.h>
#include <ddinterval/construct.h>
#include <ddinterval/numeric.h>
#include <ddinterval/poly.h>
#include <ddinterval/search.h>
#include <ddinterval/set.h>

#include "backend/dispatch.h"
#include "backend/threads.h"
#include "base/shape.h"
#include "kernel/poly/tight.h"
#include "poly/precise.h"
#include "poly/taylor.h"
#include "search/tolerance.h"

DISPATCH_TABLE(tight_kernels_t, tight);

/* Beside an interval's size: on the first width the Taylor form's remainder is small, and on the
 * second it is lost in underflow. */
#define LOCAL_WIDTH 0x1p-10
#define NARROW_WIDTH 0x1p-40

enum {
    COST_OF_A_STEP = 2,
    MOST_BOXES = 4096
};

typedef struct {
    ddi_t *out;
    const ddi_t *coef, *x;
    size_t ncoef;
    long cap;
} task_t;

/* Narrows an enclosure of the range to less than twice a width that the range is seen to have. */
static ddi_t narrow_range(ddi_t range, const ddi_t *coef, size_t ncoef, ddi_t x)
{
    ddi_t met[3] = {interval_point(x.inf), interval_point(ddi_mid(x)), interval_point(x.sup)};
    ddi_poly_eval_tight_n(met, coef, ncoef, met, 3);
    ddi_dd_t seen = {0.0, 0.0};
    for (size_t i = 0; i < 3; i++) {
        const ddi_dd_t gap = ddi_mig(ddi_sub_accurate(met[i], met[(i + 1) % 3]));
        seen = *bound_max(&seen, &gap);
    }
    if (ddip_is_within(range, ddi_mul_double(interval_point(seen), TIGHT_SPREAD).inf.hi, 0.0))
        return range;

    ddi_search_options_t options = DDI_SEARCH_OPTIONS_INIT;
    options.abs_tol = ddi_ldexp(interval_point(seen), -3).inf.hi;
    options.work_limit = MOST_BOXES;
    ddi_range_t *found;
    ddi_poly_range(&found, coef, ncoef, x, &options);
    if (found)
        range = ddi_intersection(range, found->range);
    ddi_range_free(found);
    return range;
}

/* About its centre the terms cancel less, and a narrow x has enough double-doubles to be split. */
static ddi_t evaluate_about_centre(const ddi_t *coef, size_t ncoef, ddi_t x)
{
    const ddi_dd_t centre = ddi_mid(x);
    ddi_t local[TAYLOR_ORDER + 1];
    const size_t nlocal = ddip_poly_recentre(local, coef, ncoef, x, centre);
    const ddi_t h = ddi_sub_accurate(x, interval_point(centre));
    const ddi_t change = narrow_range(ddi_poly_eval(local, nlocal, h), local, nlocal, h);
    ddi_t at_centre;
    ddip_poly_precise_terms(&at_centre, 1, coef, ncoef, centre, GREATEST_PRECISION);
    return ddi_add_accurate(at_centre, change);
}

static NOINLINE ddi_t settle(const task_t *task, ddi_t value, ddi_t x)
{
    const ddi_t *const coef = task->coef;
    const size_t ncoef = task->ncoef;
    bool bounded = interval_is_common(&x);
    for (size_t k = 0; k < ncoef; k++)
        bounded &= interval_is_common(&coef[k]);
    if (!bounded)
        return value;
    if (ddi_is_singleton(x)) {
        ddi_t precise;
        ddip_poly_precise_terms(&precise, 1, coef, ncoef, x.inf, task->cap);
        return ddi_intersection(value, precise);
    }
    if (ncoef <= TAYLOR_ORDER + 1 || ddip_is_within(x, 0.0, LOCAL_WIDTH))
        value = ddi_intersection(value, evaluate_about_centre(coef, ncoef, x));
    return ddip_is_within(x, 0.0, NARROW_WIDTH) ? value : narrow_range(value, coef, ncoef, x);
}

static void evaluate_range(const void *shared, size_t begin, size_t end)
{
    const task_t *const task = shared;
    tight_block_t block;
    block.coef = task->coef;
    block.ncoef = task->ncoef;
    const bool several_blocks = end - begin > TIGHT_BLOCK;
    if (several_blocks)
        ddi_scope_enter();
    for (size_t at = begin; at < end; at += block.n) {
        block.x = task->x + at;
        block.n = end - at < TIGHT_BLOCK ? end - at : TIGHT_BLOCK;
        KERNELS(tight)->evaluate(&block);
        for (size_t k = 0; k < block.nloose; k++) {
            const size_t i = block.loose[k];
            block.value[i] = settle(task, block.value[i], block.x[i]);
        }
        memcpy(task->out + at, block.value, block.n * sizeof *block.value);
    }
    if (several_blocks)
        ddi_scope_leave();
}

void ddip_poly_eval_capped(ddi_t *out, const ddi_t *coef, size_t ncoef, const ddi_t *x, size_t n,
                           long cap)
{
    if (ncoef <= 1)
        ddi_poly_eval_n(out, coef, ncoef, x, n);
    else
        parallel_for(evaluate_range, &(task_t){out, coef, x, ncoef, cap}, n,
                     COST_OF_A_STEP * ncoef);
}

void ddi_poly_eval_tight_n(ddi_t *out, const ddi_t *coef, size_t ncoef, const ddi_t *x, size_t n)
{
    ddip_poly_eval_capped(out, coef, ncoef, x, n, GREATEST_PRECISION);
}

ddi_t ddi_poly_eval_tight(const ddi_t *coef, size_t ncoef, ddi_t x)
{
    ddi_poly_eval_tight_n(&x, coef, ncoef, &x, 1);
    return x;
}
