/* A damped Newton's method finds a point. Only the proof after it claims anything. */
#include <ddinterval/arithmetic.h>
#include <ddinterval/construct.h>
#include <ddinterval/linalg.h>
#include <ddinterval/numeric.h>
#include <ddinterval/piecewise.h>

#include "base/shape.h"
#include "interval/arrays.h"
#include "linalg/inverse.h"
#include "search/system/boxes.h"
#include "search/system/prove.h"
#include "search/tolerance.h"

enum {
    MOST_STEPS = 200,
    MOST_HALVINGS = 40
};

/* An inverse serves for the next step too, if it made that this much shorter than the last. */
#define QUICK_GAIN 0x1p-6

/* After a step of this share of a variable, the proof's own steps take over. A variable near zero
 * is measured against the largest, or at last against the guess, if that is below 1. */
#define SMALL_STEP 0x1p-70
#define SHARE_OF_LARGEST 0x1p-90
#define TINY_STEP 0x1p-300

typedef struct {
    prover_t prover;
    ddi_t *x, *step, *inverse;
    ddi_t tiny_step;
    bool inverse_serves;
} iteration_t;

static void take_midpoints(ddi_t *x, size_t n)
{
    for (size_t i = 0; i < n; i++)
        x[i] = interval_point(ddi_mid(x[i]));
}

static bool has_converged(const iteration_t *it)
{
    const size_t n = it->prover.n;
    const ddi_t *x = it->x, *step = it->step;
    const double floor =
        ddi_mul_add(ddi_nrm2(x, n), ddi_from_double(SHARE_OF_LARGEST), it->tiny_step).inf.hi;
    for (size_t v = 0; v < n; v++) {
        const bool is_noise = ddi_is_member_double(0.0, ddi_inflate(step[v], 3.0, 0.0));
        if (!is_noise && !ddip_is_within(ddi_hull(x[v], ddi_sub(x[v], step[v])), floor, SMALL_STEP))
            return false;
    }
    return true;
}

/* Sets `step` to the inverse times the values. */
static ddi_status_t find_step(iteration_t *it, ddi_t *step, const ddi_t *x)
{
    const size_t n = it->prover.n;
    const ddi_status_t status = ddip_prover_evaluate(&it->prover, x, false);
    if (status != DDI_OK)
        return status;
    for (size_t v = 0; v < n; v++)
        step[v] = ddi_dot(it->inverse + v * n, it->prover.value, n);
    return ddip_box_is_common(step, n) ? DDI_OK : DDI_UNPROVED;
}

static ddi_status_t renew_inverse(iteration_t *it)
{
    prover_t *prover = &it->prover;
    steps_t unlimited = {.control.options.work_limit = UINT64_MAX};
    ddi_status_t status = ddip_prover_evaluate(prover, it->x, true);
    if (status == DDI_OK)
        status = ddip_approximate_inverse(it->inverse, prover->jacobian, prover->n, &unlimited);
    return status == DDI_OK ? find_step(it, it->step, it->x) : status;
}

/* Takes the longest share of the step after which the same inverse gives a clearly shorter one.
 * That test, Deuflhard's, does not depend on how the equations are scaled. */
static ddi_status_t descend(iteration_t *it)
{
    const size_t n = it->prover.n;
    ddi_t *trial = it->prover.trial, *next = it->prover.image;
    const ddi_t length = ddi_nrm2(it->step, n);
    for (int halvings = 0; halvings < MOST_HALVINGS; halvings++) {
        for (size_t v = 0; v < n; v++)
            trial[v] = ddi_sub(it->x[v], ddi_ldexp(it->step[v], -halvings));
        take_midpoints(trial, n);
        const ddi_status_t status = find_step(it, next, trial);
        if (status == DDI_UNPROVED)
            continue;
        if (status != DDI_OK)
            return status;
        const ddi_t next_length = ddi_nrm2(next, n);
        if (ddi_precedes(ddi_sub(length, ddi_ldexp(length, -halvings - 2)), next_length))
            continue;
        it->inverse_serves = ddi_precedes(next_length, ddi_mul_double(length, QUICK_GAIN));
        memcpy(it->x, trial, n * sizeof *trial);
        memcpy(it->step, next, n * sizeof *next);
        return DDI_OK;
    }
    return DDI_UNPROVED;
}

/* Leaves a small box in x, where a solution seems to be. */
static ddi_status_t iterate(iteration_t *it)
{
    const size_t n = it->prover.n;
    it->tiny_step = ddi_mul_double(ddi_min(ddi_nrm2(it->x, n), ddi_from_double(1.0)), TINY_STEP);
    for (size_t count = 0; count < MOST_STEPS; count++) {
        ddi_status_t status = ddip_prover_begin_step(&it->prover);
        const bool is_fresh = !it->inverse_serves;
        if (status == DDI_OK && is_fresh)
            status = renew_inverse(it);
        if (status != DDI_OK)
            return status;
        if (has_converged(it)) {
            for (size_t v = 0; v < n; v++)
                it->x[v] = ddi_mul_add(it->step[v], ddi_from_doubles(-2.0, 0.0), it->x[v]);
            return DDI_OK;
        }
        it->inverse_serves = false;
        status = descend(it);
        if (status == DDI_UNPROVED && is_fresh)
            break;
        if (status != DDI_OK && status != DDI_UNPROVED)
            return status;
    }
    return DDI_OK;
}

ddi_status_t ddi_solution_near(ddi_t *solution, ddi_system_fn *system, void *context,
                               const ddi_t *guess, size_t n, const ddi_search_options_t *options)
{
    if (!solution || !system || !guess || n == 0 || !ddip_box_is_common(guess, n))
        return DDI_ERR_ARGUMENT;
    search_control_t control;
    ddi_status_t status = ddip_control_init(&control, options);
    if (status != DDI_OK)
        return status;
    iteration_t it = {.x = NULL};
    if (ddip_prover_init(&it.prover, n, system, context))
        it.x = malloc((n + 2) * n * sizeof *it.x);
    status = DDI_ERR_NO_MEMORY;
    if (it.x) {
        it.prover.control = &control;
        it.step = it.x + n;
        it.inverse = it.step + n;
        memcpy(it.x, guess, n * sizeof *guess);
        take_midpoints(it.x, n);
        status = iterate(&it);
    }
    if (status == DDI_OK)
        status = ddip_prove_solution(&it.prover, it.x);
    if (status == DDI_OK)
        memcpy(solution, it.x, n * sizeof *solution);
    free(it.x);
    ddip_prover_release(&it.prover);
    return status;
}
