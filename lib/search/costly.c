#include "search/costly.h"

#include <ddinterval/set.h>

#include "search/curvature.h"
#include "search/tolerance.h"

#include <stdlib.h>

/* A value at a point that is wider than this, absolutely and relatively, has lost many digits. */
#define NOISY 0x1p-70

/* A vast box has its centre beyond this, or at zero. */
#define FAR_OUT 0x1p14

/* A local minimum counts for a box from this share of its radius outside it. */
#define MINIMUM_REACH 0x1p-4

/* Shrinkage is counted in these parts of a binade of volume. */
enum {
    HALVED_BITS = 4,
    HALVED = 1 << HALVED_BITS
};

/* Whether a costly step has settled the box, or closed most of its gap to the best value. */
static bool has_paid(const examined_t *state, size_t lane, ddi_dd_t before)
{
    const ddi_dd_t now = state->lower[lane];
    if (!needs_work(state, lane))
        return true;
    if (!word_is_finite(before.hi))
        return word_is_finite(now.hi);
    const ddi_dd_t wanted = *bound_min(&state->sufficient, &state->job->aim->ceiling);
    return bound_compare(ddi_wid((ddi_t){now, wanted}), ddi_wid((ddi_t){before, now})) < 0;
}

/* The budget that sharpening the box would come from. */
static step_t urgency(const examined_t *state, size_t lane)
{
    const batch_t *batch = state->batch;
    const aim_t *aim = state->job->aim;
    /* Equal high words are the usual case, and the quicker test. */
    const ddi_t *at_centre = &batch->at_centre[lane];
    if (word_rank(at_centre->inf.hi) != word_rank(at_centre->sup.hi) &&
        batch->centre_defined[lane] && !aim->objective->has_wide_constants &&
        may_be_best(state, lane) && !ddip_is_within(*at_centre, NOISY, NOISY))
        return STEP_LAST_CHANCE;
    const bool troubled = !batch->continuous[lane] || !interval_is_common(&batch->value[lane]) ||
                          bound_equals(&state->lower[lane], &aim->ceiling);
    bool stuck = troubled, far_out = false;
    for (size_t v = 0; v < state->nvars; v++) {
        const axis_t *axis = &batch->axis[v];
        stuck = stuck && !ddip_can_split(axis->box[lane]);
        far_out |= word_size(axis->centre[lane].inf.hi) > word_size(FAR_OUT) &&
                   ddip_is_vast(axis->box[lane]);
    }
    return stuck ? STEP_LAST_CHANCE : troubled || far_out ? STEP_RESCUE : STEP_SHARPEN;
}

void ddip_sharpen_lane(examined_t *state, size_t lane)
{
    bound_job_t *job = state->job;
    const objective_t *objective = job->aim->objective;
    const step_t step = urgency(state, lane);
    if (!can_afford(&job->budget, step))
        return;
    const ddi_dd_t before = state->lower[lane];
    sharpening_t found = {.with_centre = true,
                          .with_zero = word_size(state->lower[lane].hi) == 0 &&
                                       word_size(job->aim->ceiling.hi) == 0};
    job->status = objective->sharpen(objective->function, state->batch, lane, &found);
    lift_to_value(state, lane);
    state->strict[lane] = found.nonzero && word_size(state->lower[lane].hi) == 0 &&
                          word_size(job->aim->ceiling.hi) == 0;
    if (ddip_learn_value(&job->findings, job->aim, state->batch, lane))
        state->sufficient = ddip_sufficient_bound(&job->findings, job->aim);
    ddip_account_for(&job->budget, step, found.passes, has_paid(state, lane, before));
}

/* Lists the lanes that the costly steps can help. Returns their number. */
static size_t open_lanes(size_t *lanes, const examined_t *state)
{
    size_t count = 0;
    for (size_t lane = 0; lane < state->batch->count; lane++) {
        if (state->batch->continuous[lane] && !state->shrunk[lane] && needs_work(state, lane))
            lanes[count++] = lane;
    }
    return count;
}

/* Takes over a narrowed box. Returns whether it is gone, or has about halved. */
static bool take_contracted(examined_t *state, size_t lane, ddi_t *const *box, size_t k)
{
    uint64_t shrinkage = 0;
    for (size_t v = 0; v < state->nvars; v++) {
        ddi_t *side = &state->batch->axis[v].box[lane];
        if (interval_is_empty(&box[v][k])) {
            drop(state, lane);
            return true;
        }
        if (!ddi_equal(*side, box[v][k]))
            shrinkage +=
                (uint64_t)(word_size(ddi_wid(*side).hi) - word_size(ddi_wid(box[v][k]).hi)) >>
                (52 - HALVED_BITS);
        *side = box[v][k];
    }
    state->contracted[lane] = shrinkage >= HALVED * state->nvars / 2;
    return shrinkage >= HALVED;
}

void ddip_contract_lanes(examined_t *state)
{
    bound_job_t *job = state->job;
    const objective_t *objective = job->aim->objective;
    size_t lanes[BATCH];
    const size_t count = open_lanes(lanes, state);
    if (count == 0 || state->nvars < 2 || !word_is_finite(job->findings.best.hi))
        return;
    ddi_t *sides = malloc(state->nvars * count * sizeof *sides), *box[MOST_AXES];
    for (size_t v = 0; sides && v < state->nvars; v++) {
        box[v] = sides + v * count;
        for (size_t k = 0; k < count; k++)
            box[v][k] = state->batch->axis[v].box[lanes[k]];
    }
    const ddi_t wanted = oriented(job->aim, (ddi_t){{-INFINITY, 0.0}, job->findings.best});
    job->status =
        sides ? objective->contract(objective->function, box, count, wanted) : DDI_ERR_NO_MEMORY;
    for (size_t k = 0; k < count && job->status == DDI_OK; k++)
        ddip_account_for(&job->budget, STEP_CONTRACT, 1, take_contracted(state, lanes[k], box, k));
    free(sides);
}

static bool is_near(const examined_t *state, size_t lane, const point_t *point)
{
    for (size_t v = 0; v < state->nvars; v++) {
        const ddi_t side = state->batch->axis[v].box[lane];
        if (!ddi_is_member(point->at[v], side) &&
            !ddi_is_member(point->at[v], ddi_inflate(side, MINIMUM_REACH, 0.0)))
            return false;
    }
    return true;
}

/* About its minimum, the bound on a convex function is exact however large the box. */
static void load_form(second_order_t *form, const examined_t *state, size_t lane)
{
    const point_t *minimum = NULL;
    for (size_t k = 0; k < state->job->nminima && !minimum; k++)
        minimum = is_near(state, lane, &state->job->minima[k]) ? &state->job->minima[k] : NULL;
    for (size_t v = 0; v < state->nvars; v++) {
        const axis_t *axis = &state->batch->axis[v];
        const ddi_t *side = &axis->box[lane];
        const ddi_dd_t *wanted = minimum ? &minimum->at[v] : &axis->centre[lane].inf;
        form->box[v][form->count] = *side;
        form->point[v][form->count] =
            interval_point(*bound_min(bound_max(wanted, &side->inf), &side->sup));
    }
    form->count++;
}

void ddip_use_curvature(examined_t *state)
{
    bound_job_t *job = state->job;
    const objective_t *objective = job->aim->objective;
    size_t lanes[BATCH];
    const size_t count = open_lanes(lanes, state);
    if (count == 0)
        return;
    second_order_t *form = ddip_second_order_new(state->nvars, job->aim->negated);
    for (size_t k = 0; form && k < count; k++)
        load_form(form, state, lanes[k]);
    ddi_dd_t lower[BATCH];
    job->status = form ? ddip_bound_by_curvature(lower, form, objective) : DDI_ERR_NO_MEMORY;
    for (size_t k = 0; k < count && job->status == DDI_OK; k++) {
        const ddi_dd_t before = state->lower[lanes[k]];
        state->lower[lanes[k]] = *bound_max(&before, &lower[k]);
        ddip_account_for(&job->budget, STEP_CURVATURE, 1, has_paid(state, lanes[k], before));
    }
    free(form);
}
