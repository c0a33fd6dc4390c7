#include "search/bound.h"

#include <ddinterval/backend.h>
#include <ddinterval/numeric.h>
#include <ddinterval/set.h>

#include "base/shape.h"
#include "search/costly.h"
#include "search/split.h"
#include "search/tolerance.h"

#include <stdlib.h>

/* A value at a point that is wider than this, absolutely and relatively, has lost half its digits.
 */
#define LOST 0x1p-60

static void load_boxes(examined_t *state, queued_t item)
{
    const node_t *node = item.node;
    const size_t first = state->batch->count, count = node->next == NEXT_SPLIT ? 2 : 1;
    for (size_t v = 0; v < state->nvars; v++) {
        axis_t *axis = &state->batch->axis[v];
        const ddi_t side = node->box[v];
        const ddi_dd_t centre = ddip_centre(side);
        const ddi_t halves[] = {{side.inf, centre}, {centre, side.sup}};
        for (size_t k = 0; k < count; k++) {
            if (count == 2 && v == node->axis)
                axis_load(axis, first + k, halves[k], ddip_centre(halves[k]));
            else
                axis_load(axis, first + k, side, centre);
        }
    }
    for (size_t k = 0; k < count; k++)
        state->lower[state->batch->count++] = item.lower;
}

/* Far out or near a singular point, the centre of a wide box can lose digits that sharpening a
 * narrower box would get back. */
static bool noise_may_pass(const examined_t *state, size_t lane)
{
    const batch_t *batch = state->batch;
    if (ddip_is_within(batch->at_centre[lane], LOST, LOST))
        return false;
    const bool by_constants = state->job->aim->objective->has_wide_constants &&
                              interval_is_common(&batch->at_centre[lane]);
    for (size_t v = 0; v < state->nvars; v++) {
        const ddi_t side = batch->axis[v].box[lane];
        if (by_constants ? ddip_is_vast(side) : !ddip_is_within(side, 1.0, 1.0))
            return true;
    }
    return false;
}

/* Where the function is monotonic along an axis, its least value on the box is on one face. */
static bool shrink_to_face(ddi_t *side, const ddi_t *slope, bool negated)
{
    const bool rises = word_sign(slope->inf.hi) >= 0, falls = word_sign(slope->sup.hi) <= 0;
    if ((!rises && !falls) || interval_is_empty(slope) || bound_equals(&side->inf, &side->sup))
        return false;
    if ((negated ? falls : rises) && word_is_finite(side->inf.hi))
        side->sup = side->inf;
    else if ((negated ? rises : falls) && word_is_finite(side->sup.hi))
        side->inf = side->sup;
    else
        return false;
    return true;
}

/* Where the function falls strictly through a face inside the domain, there are lower values just
 * beyond it. */
static bool falls_through_face(const examined_t *state, size_t lane, size_t v)
{
    const aim_t *aim = state->job->aim;
    const axis_t *axis = &state->batch->axis[v];
    const ddi_t *slope = &axis->slope[lane], *side = &axis->box[lane], *domain = &aim->box[v];
    if (interval_holds_zero(slope))
        return false;
    return (word_sign(slope->inf.hi) > 0) != aim->negated
               ? !bound_at_most(&side->inf, &domain->inf)
               : !bound_at_most(&domain->sup, &side->sup);
}

static void use_slopes(examined_t *state, size_t lane)
{
    const aim_t *aim = state->job->aim;
    bool bounded = true, falls = false;
    for (size_t v = 0; v < state->nvars; v++) {
        axis_t *axis = &state->batch->axis[v];
        bounded &= interval_is_common(&axis->box[lane]);
        falls = falls || falls_through_face(state, lane, v);
        state->shrunk[lane] |= shrink_to_face(&axis->box[lane], &axis->slope[lane], aim->negated);
    }
    if (falls && bounded && state->batch->continuous[lane] && aim->objective->has_no_corners)
        drop(state, lane);
}

/* Keeps the boxes in which the minimum may be. */
static void keep_boxes(examined_t *state)
{
    bound_job_t *job = state->job;
    const batch_t *batch = state->batch;
    axis_choice_t split[BATCH];
    ddip_choose_splits(split, batch, state->nvars);
    for (size_t lane = 0; lane < batch->count; lane++) {
        if (bound_at_most(&job->findings.best, &state->lower[lane])) {
            job->dropped_discontinuous |= !batch->continuous[lane];
            continue;
        }
        node_t *node = malloc(sizeof *node + state->nvars * sizeof *node->box);
        if (!node) {
            job->status = DDI_ERR_NO_MEMORY;
            return;
        }
        node->axis = split[lane].axis;
        node->next = state->shrunk[lane] || state->contracted[lane] ? NEXT_EXAMINE
                     : split[lane].found                            ? NEXT_SPLIT
                                                                    : NEXT_NOTHING;
        node->continuous = batch->continuous[lane];
        for (size_t v = 0; v < state->nvars; v++)
            node->box[v] = batch->axis[v].box[lane];
        job->item[job->nitems++] =
            (queued_t){state->lower[lane],
                       state->strict[lane] ? BOUND_NOT_ATTAINED : split[lane].log_volume, node};
    }
}

static void bound_boxes(examined_t *state)
{
    bound_job_t *job = state->job;
    const aim_t *aim = job->aim;
    batch_t *batch = state->batch;
    for (size_t lane = 0; lane < batch->count; lane++) {
        ddip_learn_value(&job->findings, aim, batch, lane);
        lift_to_value(state, lane);
    }
    state->sufficient = ddip_sufficient_bound(&job->findings, aim);
    for (size_t lane = 0; lane < batch->count; lane++) {
        if (aim->objective->sharpen && job->status == DDI_OK && needs_work(state, lane))
            ddip_sharpen_lane(state, lane);
    }
    for (size_t lane = 0; lane < batch->count; lane++) {
        /* Noise does not matter where the bound is already good. */
        if (!needs_work(state, lane))
            continue;
        if (may_be_best(state, lane) && !noise_may_pass(state, lane))
            ddip_learn_noise(&job->findings, aim, batch, lane);
        use_slopes(state, lane);
    }
    if (aim->objective->contract && job->status == DDI_OK &&
        can_afford(&job->budget, STEP_CONTRACT))
        ddip_contract_lanes(state);
    if (aim->objective->expand && job->status == DDI_OK && can_afford(&job->budget, STEP_CURVATURE))
        ddip_use_curvature(state);
    if (job->status == DDI_OK)
        keep_boxes(state);
}

void ddip_bound_job(bound_job_t *job)
{
    const objective_t *objective = job->aim->objective;
    examined_t state = {.job = job, .batch = ddip_batch_new(objective->nvars), objective->nvars};
    ddi_scope_enter();
    for (size_t k = 0; k < job->nitems; k++) {
        if (state.batch)
            load_boxes(&state, job->item[k]);
        free(job->item[k].node);
    }
    job->nitems = 0;
    job->status = state.batch ? ddip_batch_examine(state.batch, objective) : DDI_ERR_NO_MEMORY;
    if (job->status == DDI_OK)
        bound_boxes(&state);
    ddi_scope_leave();
    free(state.batch);
}
