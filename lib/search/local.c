#include "search/local.h"

#include <ddinterval/construct.h>
#include <ddinterval/numeric.h>
#include <ddinterval/set.h>

#include "backend/environment.h"
#include "base/shape.h"
#include "search/curvature.h"
#include "search/quadratic.h"

#include <math.h>
#include <stdlib.h>

/* A minimum this near a short number is tried there too, where it may be exact. */
#define SNAP_DISTANCE 0x1p-20

enum {
    MOST_STEPS = 50,
    TRIALS = 8,
    /* It goes on while a step gains this power of two times what is enough. */
    GAIN_EXPONENT = -8
};

/* Multiples of Newton's step. At a minimum of the fourth order, 3 is the right one. */
static const double lengths[][TRIALS] = {
    {1, 2, 3, 0x1p-1, 0x1p-2, 0x1p-3, 0x1p-4, 0x1p-5},
    {0x1p-7, 0x1p-9, 0x1p-11, 0x1p-13, 0x1p-16, 0x1p-19, 0x1p-22, 0x1p-26}};

typedef struct {
    const aim_t *aim;
    findings_t *found;
    batch_t *batch;
    second_order_t *form;
    quadratic_t *quadratic;
    ddi_status_t status;
} walk_t;

static void load_trial(walk_t *walk, size_t v, size_t lane, ddi_dd_t x)
{
    const ddi_t *side = &walk->aim->box[v];
    if (!word_is_finite(x.hi))
        x = walk->found->witness.at[v];
    x = *bound_min(bound_max(&x, &side->inf), &side->sup);
    axis_load(&walk->batch->axis[v], lane, interval_point(x), x);
}

/* Returns whether one of the loaded points is better than the witness, which it then becomes. */
static bool try_points(walk_t *walk, size_t count)
{
    const objective_t *objective = walk->aim->objective;
    walk->batch->count = count;
    if (walk->status == DDI_OK)
        walk->status = objective->enclose(objective->function, walk->batch);
    bool better = false;
    for (size_t lane = 0; lane < count && walk->status == DDI_OK; lane++)
        better |= ddip_learn_value(walk->found, walk->aim, walk->batch, lane);
    return better;
}

static NOINLINE bool find_direction(double *direction, const walk_t *walk, size_t nvars)
{
    quadratic_t *q = walk->quadratic;
    if (!walk->form->smooth[0] || !ddip_minimize_quadratic(q, walk->form, 0, walk->aim->box, nvars))
        return false;
    /* A step to a bound goes a little past it, and is then cut back exactly. */
    for (size_t i = 0; i < q->n; i++) {
        const bool inside = q->low[i] < q->z[i] && q->z[i] < q->high[i];
        direction[q->axis[i]] = q->z[i] * q->unit[i] * (inside ? 1 : 1 + 0x1p-40);
        if (!isfinite(direction[q->axis[i]]))
            return false;
    }
    return true;
}

static bool step_downhill(walk_t *walk)
{
    const objective_t *objective = walk->aim->objective;
    const ddi_dd_t *at = walk->found->witness.at;
    for (size_t v = 0; v < objective->nvars; v++)
        walk->form->box[v][0] = walk->form->point[v][0] = interval_point(at[v]);
    walk->form->count = 1;
    walk->status = objective->expand(objective->function, walk->form);

    double direction[MOST_AXES] = {0};
    plain_env_t env;
    ddip_plain_enter(&env);
    const bool found = walk->status == DDI_OK && find_direction(direction, walk, objective->nvars);
    ddip_plain_leave(&env);
    for (size_t row = 0; found && row < sizeof lengths / sizeof *lengths; row++) {
        for (size_t v = 0; v < objective->nvars; v++) {
            for (size_t lane = 0; lane < TRIALS; lane++) {
                const ddi_t length = ddi_from_double(lengths[row][lane]);
                load_trial(
                    walk, v, lane,
                    ddi_mul_add(length, ddi_from_double(direction[v]), interval_point(at[v])).inf);
            }
        }
        if (try_points(walk, TRIALS))
            return true;
    }
    return false;
}

static void walk_down(walk_t *walk, unsigned *steps)
{
    const size_t nvars = walk->aim->objective->nvars;
    findings_t *found = walk->found;
    for (size_t v = 0; v < nvars; v++)
        load_trial(walk, v, 0, found->witness.at[v]);
    if (!try_points(walk, 1))
        return;
    const ddi_dd_t least_gain = ddi_ldexp(interval_point(walk->aim->enough), GAIN_EXPONENT).sup;
    for (bool gaining = true; gaining && *steps < MOST_STEPS; ++*steps) {
        const ddi_dd_t before = found->best;
        gaining = step_downhill(walk) &&
                  bound_compare(ddi_wid((ddi_t){found->best, before}), least_gain) > 0;
    }
    for (size_t v = 0; v < nvars; v++) {
        const ddi_t around = ddi_inflate(interval_point(found->witness.at[v]), 0, SNAP_DISTANCE);
        load_trial(walk, v, 0, (ddi_dd_t){ddip_simplest(around), 0.0});
    }
    try_points(walk, 1);
}

ddi_status_t ddip_search_locally(findings_t *found, unsigned *steps, const aim_t *aim,
                                 const point_t *start)
{
    const size_t nvars = aim->objective->nvars;
    const ddi_dd_t infinity = {INFINITY, 0.0};
    *found = (findings_t){.best = infinity, .noise_floor = infinity, .witness = *start};
    *steps = 0;
    walk_t walk = {aim,
                   found,
                   ddip_batch_new(nvars),
                   ddip_second_order_new(nvars, aim->negated),
                   ddip_quadratic_new(nvars),
                   DDI_OK};
    if (walk.batch && walk.form && walk.quadratic)
        walk_down(&walk, steps);
    else
        walk.status = DDI_ERR_NO_MEMORY;
    free(walk.batch);
    free(walk.form);
    free(walk.quadratic);
    return walk.status;
}
