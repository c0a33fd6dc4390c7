/* Branch and bound. The maximum is found as the minimum of -f, by a descent of its own. */
#include "search/search.h"

#include <ddinterval/arithmetic.h>
#include <ddinterval/backend.h>
#include <ddinterval/construct.h>
#include <ddinterval/numeric.h>
#include <ddinterval/set.h>

#include "base/control.h"
#include "base/shape.h"
#include "search/queue.h"
#include "search/tolerance.h"

#include <math.h>
#include <stdlib.h>

/* A bound is as good as it can get once it is below a point's enclosure by no more than these
 * powers of two times that enclosure's width and its size. */
enum {
    NOISE_WIDTH_EXPONENT = -6,
    NOISE_SIZE_EXPONENT = -101
};

/* Invariant: each value is at least `best`, or at least some value on a queued box. */
typedef struct {
    bool negated, wanted;
    queue_t queue;
    ddi_dd_t best; /* the value at `witness` is at most this */
    ddi_t *witness;
    ddi_dd_t noise_floor; /* splitting cannot lift the least lower bound far above this */
    bool dropped_discontinuous;
} descent_t;

typedef struct {
    const objective_t *objective;
    search_control_t control;
    batch_t *batch;
    double scale; /* about the greatest |value| met, and at most 1 */
    descent_t descent[2];
} range_search_t;

typedef struct {
    ddi_range_t range;
    ddi_t witnesses[];
} range_block_t;

static const ddi_dd_t infinity = {INFINITY, 0.0};

static ddi_t oriented(const descent_t *descent, ddi_t x)
{
    return descent->negated ? ddi_neg(x) : x;
}

static bool is_narrow(const range_search_t *search, ddi_t x)
{
    if (ddip_has_tolerance(&search->control))
        return ddip_is_within(x, search->control.options.abs_tol, search->control.options.rel_tol);
    const ddi_t abs_tol = ddi_mul_double(ddi_from_double(search->scale), DDI_DEFAULT_TOLERANCE);
    return ddip_is_within(x, abs_tol.inf.hi, DDI_DEFAULT_TOLERANCE);
}

static void learn_from_centre(range_search_t *search, descent_t *descent, size_t lane)
{
    const batch_t *batch = search->batch;
    const ddi_t value = oriented(descent, batch->at_centre[lane]);
    const double size = ddi_mig(value).hi;
    if (word_size(size) > word_size(search->scale))
        search->scale = word_size(size) < word_size(1.0) ? size : 1.0;

    if (bound_compare(value.sup, descent->best) < 0) {
        descent->best = value.sup;
        for (size_t v = 0; v < search->objective->nvars; v++)
            descent->witness[v] = batch->axis[v].centre[lane];
    }
    if (bound_at_most(&value.inf, &descent->best)) {
        const ddi_t width = ddi_sub_accurate(value, value);
        const ddi_t slack = ddi_add(ddi_ldexp(width, NOISE_WIDTH_EXPONENT),
                                    ddi_ldexp(ddi_abs(value), NOISE_SIZE_EXPONENT));
        const ddi_dd_t floor = ddi_sub(value, slack).inf;
        descent->noise_floor = *bound_min(&descent->noise_floor, &floor);
    }
}

/* Where the function is monotonic along an axis, its least value on the box is on one face. */
static bool shrink_to_face(ddi_t *side, ddi_t slope)
{
    if (ddi_is_singleton(*side))
        return false;
    if (ddi_is_nonnegative(slope) && word_is_finite(side->inf.hi))
        side->sup = side->inf;
    else if (ddi_is_nonpositive(slope) && word_is_finite(side->sup.hi))
        side->inf = side->sup;
    else
        return false;
    return true;
}

/* Takes the axis along which the value can change most, or the widest of those that tie. A sum of
 * word sizes orders products well enough. */
static void choose_axis(node_t *node, const range_search_t *search, size_t lane)
{
    uint64_t most_change = 0, most_width = 0;
    node->next = NEXT_NOTHING;
    for (unsigned v = 0; v < search->objective->nvars; v++) {
        if (!ddip_can_split(node->box[v]))
            continue;
        const double slope = ddi_mag(search->batch->axis[v].slope[lane]).hi;
        const uint64_t width = (uint64_t)word_size(ddi_wid(node->box[v]).hi);
        const uint64_t change = word_sign(slope) == 0   ? 0
                                : word_is_finite(slope) ? width + (uint64_t)word_size(slope)
                                                        : UINT64_MAX;
        if (change > most_change || (change == most_change && width > most_width)) {
            most_change = change;
            most_width = width;
            node->axis = v;
            node->next = NEXT_SPLIT;
        }
    }
}

/* Queues an examined box, unless the minimum cannot be there. False if there is no memory. */
static bool keep_box(range_search_t *search, descent_t *descent, size_t lane)
{
    const batch_t *batch = search->batch;
    const size_t nvars = search->objective->nvars;
    const ddi_t value = oriented(descent, batch->value[lane]);
    if (interval_is_empty(&value) || bound_at_most(&descent->best, &value.inf)) {
        descent->dropped_discontinuous |= !batch->continuous[lane];
        return true;
    }
    node_t *node = malloc(sizeof *node + nvars * sizeof *node->box);
    if (!node)
        return false;
    node->lower = value.inf;
    node->log_volume = 0;
    node->continuous = batch->continuous[lane];
    bool shrunk = false;
    for (size_t v = 0; v < nvars; v++) {
        node->box[v] = batch->axis[v].box[lane];
        shrunk |= shrink_to_face(&node->box[v], oriented(descent, batch->axis[v].slope[lane]));
        node->log_volume += (uint64_t)word_size(ddi_wid(node->box[v]).hi) / nvars;
    }
    if (shrunk)
        node->next = NEXT_EXAMINE;
    else
        choose_axis(node, search, lane);
    return ddip_queue_push(&descent->queue, node);
}

static ddi_status_t keep_batch(range_search_t *search, descent_t *descent)
{
    for (size_t lane = 0; lane < search->batch->count; lane++) {
        if (search->batch->centre_defined[lane])
            learn_from_centre(search, descent, lane);
    }
    for (size_t lane = 0; lane < search->batch->count; lane++) {
        if (!keep_box(search, descent, lane))
            return DDI_ERR_NO_MEMORY;
    }
    return DDI_OK;
}

static void load_box(range_search_t *search, const ddi_t *box)
{
    const size_t lane = search->batch->count++;
    for (size_t v = 0; v < search->objective->nvars; v++)
        axis_load(&search->batch->axis[v], lane, box[v], ddip_centre(box[v]));
    search->control.work++;
}

static void load_node(range_search_t *search, node_t *node)
{
    if (node->next == NEXT_SPLIT) {
        const ddi_t side = node->box[node->axis];
        const ddi_dd_t centre = ddip_centre(side);
        node->box[node->axis] = (ddi_t){side.inf, centre};
        load_box(search, node->box);
        node->box[node->axis] = (ddi_t){centre, side.sup};
    }
    load_box(search, node->box);
}

/* Only the first box matters: while it stays, nothing can lift the lower bound. */
static bool can_improve(const range_search_t *search, const descent_t *descent)
{
    if (!descent->wanted || descent->queue.count == 0)
        return false;
    const node_t *first = descent->queue.heap[0];
    return first->next != NEXT_NOTHING && bound_compare(first->lower, descent->noise_floor) < 0 &&
           !is_narrow(search, (ddi_t){first->lower, descent->best});
}

static ddi_status_t descend(range_search_t *search, descent_t *descent)
{
    ddi_scope_enter();
    search->batch->count = 0;
    while (search->batch->count + 2 <= BATCH &&
           search->control.work < search->control.options.work_limit &&
           can_improve(search, descent)) {
        node_t *node = ddip_queue_pop(&descent->queue);
        load_node(search, node);
        free(node);
    }
    ddi_status_t status = ddip_batch_examine(search->batch, search->objective);
    if (status == DDI_OK)
        status = keep_batch(search, descent);
    ddi_scope_leave();
    return status;
}

/* The descents take turns, so that both have got somewhere if the search is stopped. */
static ddi_status_t branch_and_bound(range_search_t *search, const ddi_t *box)
{
    descent_t *descent = search->descent;
    for (size_t v = 0; v < search->objective->nvars; v++) {
        if (interval_is_empty(&box[v]))
            return DDI_OK;
    }
    load_box(search, box);
    ddi_status_t status = ddip_batch_examine(search->batch, search->objective);
    for (size_t side = 0; side < 2 && status == DDI_OK; side++)
        status = keep_batch(search, &descent[side]);

    for (size_t side = 0; status == DDI_OK; side = !side) {
        if (!can_improve(search, &descent[side])) {
            side = !side;
            if (!can_improve(search, &descent[side]))
                break;
        }
        const size_t pending = descent[0].queue.count + descent[1].queue.count;
        status = ddip_may_continue(&search->control, pending);
        if (status == DDI_OK)
            status = descend(search, &descent[side]);
    }
    return status;
}

static ddi_dd_t lower_bound(const descent_t *descent)
{
    if (descent->queue.count == 0)
        return descent->best;
    return *bound_min(&descent->queue.heap[0]->lower, &descent->best);
}

/* The boxes that were dropped, shrunk or are still queued cover the domain, and a function that is
 * continuous on each of finitely many closed boxes is so on their union. */
static bool proves_continuity(const descent_t *descent)
{
    bool continuous = !descent->dropped_discontinuous;
    for (size_t i = 0; i < descent->queue.count; i++)
        continuous &= descent->queue.heap[i]->continuous;
    return continuous;
}

/* Returns whether each wanted extreme is within the tolerance. */
static bool report(ddi_range_t *result, const range_search_t *search)
{
    const descent_t *descent = search->descent;
    result->work = search->control.work;
    result->continuous = proves_continuity(&descent[0]) || proves_continuity(&descent[1]);
    result->argmin = word_is_finite(descent[0].best.hi) ? descent[0].witness : NULL;
    result->argmax = word_is_finite(descent[1].best.hi) ? descent[1].witness : NULL;
    result->range = (ddi_t){lower_bound(&descent[0]), bound_neg(lower_bound(&descent[1]))};
    if (interval_is_empty(&result->range) ||
        !bound_at_most(&result->range.inf, &result->range.sup)) {
        result->range = result->minimum = result->maximum = ddi_empty();
        return true;
    }
    const ddi_dd_t greatest_met = bound_neg(descent[1].best);
    result->minimum = result->maximum = result->range;
    result->minimum.sup = *bound_min(&descent[0].best, &result->range.sup);
    result->maximum.inf = *bound_max(&greatest_met, &result->range.inf);
    return (!descent[0].wanted || is_narrow(search, result->minimum)) &&
           (!descent[1].wanted || is_narrow(search, result->maximum));
}

ddi_status_t ddip_search_range(ddi_range_t **result, const objective_t *objective, const ddi_t *box,
                               const ddi_search_options_t *options)
{
    range_search_t search = {.objective = objective};
    ddi_status_t status = ddip_control_init(&search.control, options);
    if (status != DDI_OK)
        return status;
    range_block_t *block = malloc(sizeof *block + 2 * objective->nvars * sizeof(ddi_t));
    search.batch = ddip_batch_new(objective->nvars);
    status = DDI_ERR_NO_MEMORY;
    if (block && search.batch) {
        for (size_t side = 0; side < 2; side++) {
            const ddi_goal_t other_goal = side == 0 ? DDI_GOAL_MAXIMUM : DDI_GOAL_MINIMUM;
            search.descent[side] =
                (descent_t){.negated = side == 1,
                            .wanted = search.control.options.goal != other_goal,
                            .best = infinity,
                            .witness = block->witnesses + side * objective->nvars,
                            .noise_floor = infinity};
        }
        status = branch_and_bound(&search, box);
    }
    if (status == DDI_ERR_NO_MEMORY) {
        free(block);
    } else {
        *result = &block->range;
        if (!report(*result, &search) && status == DDI_OK)
            status = DDI_UNPROVED;
    }
    ddip_queue_free(&search.descent[0].queue);
    ddip_queue_free(&search.descent[1].queue);
    free(search.batch);
    return status;
}

void ddi_range_free(ddi_range_t *result)
{
    free(result);
}
