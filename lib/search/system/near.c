/* Newton's method with a line search finds a point. Only the proof after it claims anything. */
#include <ddinterval/arithmetic.h>
#include <ddinterval/construct.h>
#include <ddinterval/linalg.h>
#include <ddinterval/numeric.h>

#include "base/shape.h"
#include "interval/arrays.h"
#include "search/system/boxes.h"
#include "search/system/prove.h"
#include "search/tolerance.h"

enum {
    MOST_STEPS = 200,
    MOST_HALVINGS = 40,
    /* A step need only beat the worst of this many residuals, so that it can cross a ridge. */
    REMEMBERED = 8
};

/* After a step of this share of a variable, the error is near its square, and the proof's own steps
 * take over. A variable near zero is measured against the largest, or at last absolutely. */
#define SMALL_STEP 0x1p-45
#define SHARE_OF_LARGEST 0x1p-80
#define TINY_STEP 0x1p-300

static void take_midpoints(ddi_t *x, size_t n)
{
    for (size_t i = 0; i < n; i++)
        x[i] = interval_point(ddi_mid(x[i]));
}

static ddi_dd_t residual(const prover_t *prover)
{
    return ddi_nrm2(prover->value, prover->n).sup;
}

static bool has_converged(const ddi_t *x, const ddi_t *step, size_t n)
{
    const double floor =
        ddi_mul_add(ddi_nrm2(x, n), ddi_from_double(SHARE_OF_LARGEST), ddi_from_double(TINY_STEP))
            .inf.hi;
    for (size_t v = 0; v < n; v++) {
        const bool is_noise = ddi_is_member_double(0.0, ddi_inflate(step[v], 3.0, 0.0));
        if (!is_noise && !ddip_is_within(ddi_hull(x[v], ddi_sub(x[v], step[v])), floor, SMALL_STEP))
            return false;
    }
    return true;
}

/* Moves x by the longest share of the step in `image` that brings the residual below the bar. */
static ddi_status_t descend(prover_t *prover, ddi_t *x, ddi_dd_t bar)
{
    const size_t n = prover->n;
    for (int halvings = 0; halvings < MOST_HALVINGS; halvings++) {
        for (size_t v = 0; v < n; v++)
            prover->trial[v] = ddi_sub(x[v], ddi_ldexp(prover->image[v], -halvings));
        take_midpoints(prover->trial, n);
        const ddi_status_t status = ddip_prover_evaluate(prover, prover->trial, false);
        if (status == DDI_OK && bound_compare(residual(prover), bar) < 0) {
            memcpy(x, prover->trial, n * sizeof *x);
            return DDI_OK;
        }
        if (status != DDI_OK && status != DDI_UNPROVED)
            return status;
    }
    return DDI_UNPROVED;
}

/* Leaves a small box in x, where a solution seems to be. */
static ddi_status_t iterate(prover_t *prover, ddi_t *x)
{
    const size_t n = prover->n;
    ddi_dd_t residuals[REMEMBERED] = {{0.0, 0.0}};
    for (size_t step = 0; step < MOST_STEPS; step++) {
        ddi_status_t status = ddip_prover_evaluate(prover, x, true);
        if (status != DDI_OK)
            return status;
        take_midpoints(prover->jacobian, n * n);
        status = ddip_prover_solve(prover);
        if (status != DDI_OK)
            return status;
        if (has_converged(x, prover->image, n)) {
            for (size_t v = 0; v < n; v++) {
                const ddi_t margin = ddi_mul(prover->image[v], ddi_from_doubles(-1.0, 1.0));
                x[v] = ddi_add(ddi_sub(x[v], prover->image[v]), margin);
            }
            return DDI_OK;
        }
        residuals[step % REMEMBERED] = residual(prover);
        const ddi_dd_t *bar = &residuals[0];
        for (size_t k = 1; k < REMEMBERED; k++)
            bar = bound_max(bar, &residuals[k]);
        status = descend(prover, x, *bar);
        /* Rounding errors in one equation can hide the gain in the others. */
        if (status != DDI_OK)
            return status == DDI_UNPROVED ? DDI_OK : status;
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
    prover_t prover;
    ddi_t *x = ddip_prover_init(&prover, n, system, context) ? malloc(n * sizeof *x) : NULL;
    prover.control = &control;
    status = DDI_ERR_NO_MEMORY;
    if (x) {
        memcpy(x, guess, n * sizeof *x);
        take_midpoints(x, n);
        status = iterate(&prover, x);
    }
    if (status == DDI_OK)
        status = ddip_prove_solution(&prover, x);
    if (status == DDI_OK)
        memcpy(solution, x, n * sizeof *x);
    free(x);
    ddip_prover_release(&prover);
    return status;
}
