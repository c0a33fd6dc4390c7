#include "search/bound.h"

#include <ddinterval/backend.h>
#include <ddinterval/numeric.h>
#include <ddinterval/set.h>

#include "base/shape.h"
#include "search/curvature.h"
#include "search/tolerance.h"

#include <math.h>
#include <stdlib.h>

/* A value at a point that is wider than this, absolutely and relatively, has lost many digits. */
#define NOISY 0x1p-70
#define LOST 0x1p-60

/* A vast box has its centre beyond this, or at zero. */
#define FAR_OUT 0x1p14

/* A local minimum counts for a box from this share of its radius outside it. */
#define MINIMUM_REACH 0x1p-4

/* A difference of word_size within which a width is far from the working precision. */
#define AMPLE_SPAN (INT64_C(40) << 52)

typedef struct {
    bound_job_t *job;
    batch_t *batch;
    size_t nvars;
    ddi_dd_t sufficient;
    ddi_dd_t lower[BATCH];
    bool strict[BATCH]; /* the values are above `lower` */
    bool shrunk[BATCH], contracted[BATCH];
} step_state_t;

static const ddi_dd_t infinity = {INFINITY, 0.0};

static void load_boxes(step_state_t *state, queued_t item)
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

/* An empty value lifts the bound to infinity. */
static void lift_to_value(step_state_t *state, size_t lane)
{
    const ddi_t value = oriented(state->job->aim, state->batch->value[lane]);
    const ddi_dd_t least = interval_is_empty(&value) ? ddi_inf(value) : value.inf;
    state->lower[lane] = *bound_max(&state->lower[lane], &least);
}

static bool needs_work(const step_state_t *state, size_t lane)
{
    const ddi_dd_t *lower = &state->lower[lane];
    return !bound_at_most(&state->sufficient, lower) &&
           bound_at_most(lower, &state->job->aim->ceiling) && !state->strict[lane];
}

/* Whether a costly step has settled the box, or closed most of its gap to the best value. */
static bool has_paid(const step_state_t *state, size_t lane, ddi_dd_t before)
{
    const ddi_dd_t now = state->lower[lane];
    if (!needs_work(state, lane))
        return true;
    if (!word_is_finite(before.hi))
        return word_is_finite(now.hi);
    const ddi_dd_t wanted = *bound_min(&state->sufficient, &state->job->aim->ceiling);
    return bound_compare(ddi_wid((ddi_t){now, wanted}), ddi_wid((ddi_t){before, now})) < 0;
}

static bool may_be_best(const step_state_t *state, size_t lane)
{
    const ddi_t value = oriented(state->job->aim, state->batch->at_centre[lane]);
    return bound_at_most(&value.inf, &state->job->findings.best);
}

/* Far out or near a singular point, the centre of a wide box can lose digits that sharpening a
 * narrower box would get back. */
static bool noise_may_pass(const step_state_t *state, size_t lane)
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

static bool is_troubled(const step_state_t *state, size_t lane)
{
    const batch_t *batch = state->batch;
    const aim_t *aim = state->job->aim;
    bool troubled = !batch->continuous[lane] || !interval_is_common(&batch->value[lane]) ||
                    bound_equals(&state->lower[lane], &aim->ceiling);
    for (size_t v = 0; v < state->nvars && !troubled; v++)
        troubled = word_size(batch->axis[v].centre[lane].inf.hi) > word_size(FAR_OUT) &&
                   ddip_is_vast(batch->axis[v].box[lane]);
    /* Equal high words are the usual case, and the quicker test. */
    const ddi_t *at_centre = &batch->at_centre[lane];
    return troubled ||
           (word_rank(at_centre->inf.hi) != word_rank(at_centre->sup.hi) &&
            !aim->objective->has_wide_constants && !ddip_is_within(*at_centre, NOISY, NOISY));
}

static void sharpen(step_state_t *state, size_t lane)
{
    bound_job_t *job = state->job;
    const objective_t *objective = job->aim->objective;
    const step_t step = is_troubled(state, lane) ? STEP_RESCUE : STEP_SHARPEN;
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
static bool falls_through_face(const step_state_t *state, size_t lane, size_t v)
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

static void use_slopes(step_state_t *state, size_t lane)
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
        state->lower[lane] = infinity;
}

/* Lists the lanes that the costly steps can help. Returns their number. */
static size_t open_lanes(size_t *lanes, const step_state_t *state)
{
    size_t count = 0;
    for (size_t lane = 0; lane < state->batch->count; lane++) {
        if (state->batch->continuous[lane] && !state->shrunk[lane] && needs_work(state, lane))
            lanes[count++] = lane;
    }
    return count;
}

/* Takes over a narrowed box. Returns whether it is gone, or has about halved. */
static bool take_contracted(step_state_t *state, size_t lane, ddi_t *const *box, size_t k)
{
    uint64_t shrinkage = 0;
    for (size_t v = 0; v < state->nvars; v++) {
        ddi_t *side = &state->batch->axis[v].box[lane];
        if (interval_is_empty(&box[v][k])) {
            state->lower[lane] = infinity;
            return true;
        }
        if (!ddi_equal(*side, box[v][k]))
            shrinkage +=
                (uint64_t)(word_size(ddi_wid(*side).hi) - word_size(ddi_wid(box[v][k]).hi)) >> 48;
        *side = box[v][k];
    }
    state->contracted[lane] = shrinkage >= 16 * state->nvars / 2;
    return shrinkage >= 16;
}

static void contract(step_state_t *state)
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
    const ddi_t wanted = oriented(job->aim, (ddi_t){bound_neg(infinity), job->findings.best});
    job->status =
        sides ? objective->contract(objective->function, box, count, wanted) : DDI_ERR_NO_MEMORY;
    for (size_t k = 0; k < count && job->status == DDI_OK; k++)
        ddip_account_for(&job->budget, STEP_CONTRACT, 1, take_contracted(state, lanes[k], box, k));
    free(sides);
}

static bool is_near(const step_state_t *state, size_t lane, const point_t *point)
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
static void load_form(second_order_t *form, const step_state_t *state, size_t lane)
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

static void use_curvature(step_state_t *state)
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
    job->status = form ? objective->expand(objective->function, form) : DDI_ERR_NO_MEMORY;
    if (job->status == DDI_OK)
        job->status = ddip_bound_by_curvature(lower, form, state->nvars);
    for (size_t k = 0; k < count && job->status == DDI_OK; k++) {
        const ddi_dd_t before = state->lower[lanes[k]];
        state->lower[lanes[k]] = *bound_max(&before, &lower[k]);
        ddip_account_for(&job->budget, STEP_CURVATURE, 1, has_paid(state, lanes[k], before));
    }
    free(form);
}

typedef struct {
    uint64_t change, width, log_volume;
    unsigned axis;
    bool found;
} split_t;

static bool can_split(const ddi_t *side, int64_t width)
{
    const int64_t ample = width + (width > AMPLE_SPAN ? AMPLE_SPAN : 0);
    return (interval_is_common(side) && width > AMPLE_SPAN && width < INFINITY_SIZE - AMPLE_SPAN &&
            word_size(side->inf.hi) < ample && word_size(side->sup.hi) < ample) ||
           ddip_can_split(*side);
}

/* Takes the axis along which the value can change most, or the widest of those that tie. A sum of
 * word sizes orders products well enough. */
static void consider_axis(split_t *split, const step_state_t *state, unsigned v)
{
    const axis_t *axis = &state->batch->axis[v];
    lanes_t widths;
    ddi_sub_accurate_n(widths, axis->box, axis->box, state->batch->count);
    for (size_t lane = 0; lane < state->batch->count; lane++, split++) {
        const int64_t low = word_size(axis->slope[lane].inf.hi);
        const int64_t high = word_size(axis->slope[lane].sup.hi), slope = low > high ? low : high;
        const uint64_t width = (uint64_t)word_size(widths[lane].sup.hi);
        const uint64_t change = slope == 0              ? 0
                                : slope < INFINITY_SIZE ? width + (uint64_t)slope
                                                        : UINT64_MAX;
        split->log_volume += width / MOST_AXES;
        if ((change > split->change || (change == split->change && width > split->width)) &&
            can_split(&axis->box[lane], (int64_t)width))
            *split = (split_t){change, width, split->log_volume, v, true};
    }
}

/* Keeps the boxes in which the minimum may be. */
static void keep_boxes(step_state_t *state)
{
    bound_job_t *job = state->job;
    const batch_t *batch = state->batch;
    split_t split[BATCH] = {0};
    for (unsigned v = 0; v < state->nvars; v++)
        consider_axis(split, state, v);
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

static void bound_boxes(step_state_t *state)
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
            sharpen(state, lane);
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
        contract(state);
    if (aim->objective->expand && job->status == DDI_OK && can_afford(&job->budget, STEP_CURVATURE))
        use_curvature(state);
    if (job->status == DDI_OK)
        keep_boxes(state);
}

void ddip_bound_job(bound_job_t *job)
{
    const objective_t *objective = job->aim->objective;
    step_state_t state = {.job = job, .batch = ddip_batch_new(objective->nvars), objective->nvars};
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
