/* The range of a function that is made of terms in separate variables, and may be one term. Each
 * term has a descent for its minimum, and one for its maximum as the minimum of -f. */
#include "search/search.h"

#include <ddinterval/construct.h>
#include <ddinterval/numeric.h>

#include "base/shape.h"
#include "search/extremes.h"

#include <math.h>
#include <stdlib.h>

/* The terms share this much of the tolerance, and the rest is for the rounding of the whole. */
#define SHARED_TOLERANCE 0.9375

/* Beside a term that cannot get narrower, the others need only this share of its width. */
#define SHARE_OF_STUCK_WIDTH 0x1p-8

/* Tells each term how narrow it must get for the extreme that was traced. */
static void share_tolerance(range_search_t *search, side_t side)
{
    const tolerance_t tolerance = ddip_range_tolerance(search);
    const ddi_t size = interval_point(ddi_mig(ddip_least_of_whole(search, side)));
    const ddi_dd_t absolute = {tolerance.absolute, 0.0};
    const ddi_dd_t relative = ddi_mul_double(size, tolerance.relative).inf;
    ddi_t each = ddi_mul_double(interval_point(*bound_max(&absolute, &relative)), SHARED_TOLERANCE);
    if (search->nterms == 1) {
        traced_descent(search, 0)->aim.enough = each.inf;
        return;
    }
    each = ddi_div(each, ddi_from_uint64(search->nterms));
    ddi_dd_t enough = each.inf;
    for (int pass = 0; pass < 2; pass++) {
        const ddi_t allowed = interval_point(enough);
        for (size_t t = 0; t < search->nterms; t++) {
            const part_t *part = search->terms[t].part;
            descent_t *descent = traced_descent(search, t);
            const ddi_t own = search->is_sum ? allowed : ddi_div(allowed, part->weight);
            descent->aim.enough = interval_is_empty(&own) ? allowed.inf : own.inf;
            if (pass > 0 || ddip_can_descend(descent))
                continue;
            const ddi_t term = part->end[part->side].value;
            const ddi_t share =
                ddi_mul_double(ddi_mul(ddi_sub(term, term), part->weight), SHARE_OF_STUCK_WIDTH);
            enough = interval_is_common(&share) ? *bound_max(&enough, &share.sup) : enough;
        }
    }
}

/* A summand is high enough where the others' lower bounds cannot bring the sum down to zero. */
static void set_ceiling(const range_search_t *search, size_t t)
{
    ddi_t others = ddi_from_double(0.0);
    for (size_t k = 0; k < search->nterms; k++) {
        if (k != t)
            others = ddi_add_accurate(others, search->terms[k].part->range);
    }
    descent_of(search, t, MINIMUM)->aim.ceiling = bound_neg(others.inf);
}

/* The terms take turns. NULL if the extreme is settled, or no term can help. */
static descent_t *next_descent(range_search_t *search, side_t side)
{
    if (!is_wanted(search, side) || ddip_is_settled(search, side))
        return NULL;
    ddip_trace_extreme(search->parts, search->nparts, side);
    if (!asks_for_sign(search))
        share_tolerance(search, side);
    for (size_t k = 0; k < search->nterms; k++) {
        const size_t t = search->turn[side]++ % search->nterms;
        if (asks_for_sign(search) && search->is_sum)
            set_ceiling(search, t);
        if (ddip_can_descend(traced_descent(search, t)))
            return traced_descent(search, t);
    }
    return NULL;
}

/* So do the extremes, so that both have got somewhere if the search is stopped. */
static ddi_status_t branch_and_bound(range_search_t *search)
{
    ddi_status_t status = DDI_OK;
    ddip_update_extremes(search);
    for (size_t turn = 0, idle = 0;
         status == DDI_OK && idle < 2 && !ddip_needs_other_points(search); turn++) {
        descent_t *descent = next_descent(search, turn % 2 ? MAXIMUM : MINIMUM);
        idle = descent ? 0 : idle + 1;
        if (!descent)
            continue;
        size_t waiting = 0;
        for (size_t k = 0; k < 2 * search->nterms; k++)
            waiting += search->descents[k].queue.count;
        status = ddip_descend(descent, search->control, waiting - descent->queue.count);
        if (status != DDI_ERR_NO_MEMORY)
            ddip_update_extremes(search);
    }
    return status;
}

static ddi_status_t begin(range_search_t *search, const ddi_t *box)
{
    ddi_status_t status = DDI_OK;
    for (size_t k = 0; k < 2 * search->nterms && status == DDI_OK; k++) {
        const term_t *term = &search->terms[k % search->nterms];
        descent_t *descent = &search->descents[k];
        descent->aim = (aim_t){&term->objective, k >= search->nterms, .ceiling = {INFINITY, 0.0}};
        if (asks_for_sign(search) && search->is_sum && !descent->aim.negated)
            descent->aim.ceiling.hi = 0.0;
        for (size_t v = 0, own = 0; v < search->nvars; v++) {
            if (term->variables >> v & 1)
                descent->aim.box[own++] = box[v];
        }
        status = ddip_begin_descent(descent);
    }
    search->control->work += search->control->work == 0;
    return status;
}

static ddi_status_t search_box(range_block_t *block, range_search_t *search, const ddi_t *box)
{
    block->range = (ddi_range_t){.continuous = true};
    for (size_t v = 0; v < search->nvars; v++) {
        if (interval_is_empty(&box[v])) {
            ddip_report_no_values(&block->range);
            return DDI_OK;
        }
    }
    ddi_status_t status = begin(search, box);
    if (status == DDI_OK)
        status = branch_and_bound(search);
    if (status == DDI_ERR_NO_MEMORY)
        return status;
    return ddip_report_range(block, search) || status != DDI_OK ? status : DDI_UNPROVED;
}

ddi_status_t ddip_search_parts(ddi_range_t **result, const assembly_t *whole, const ddi_t *box,
                               search_control_t *control)
{
    range_search_t search = {
        whole->terms,      whole->parts, &whole->parts[whole->nparts - 1], whole->nterms,
        whole->nparts,     whole->nvars, whole->has_wide_constants,        .is_sum = true,
        .control = control};
    for (size_t i = 0; i < search.nparts; i++)
        search.is_sum &= search.parts[i].kind == PART_TERM || search.parts[i].kind == PART_SUM;
    range_block_t *block = malloc(sizeof *block + 2 * search.nvars * sizeof(ddi_t));
    search.descents = calloc(2 * search.nterms, sizeof *search.descents);
    ddi_status_t status = DDI_ERR_NO_MEMORY;
    if (block && search.descents) {
        status = search_box(block, &search, box);
        for (size_t k = 0; k < 2 * search.nterms; k++)
            ddip_end_descent(&search.descents[k]);
    }
    if (status == DDI_ERR_NO_MEMORY || (status == DDI_UNPROVED && ddip_parts_are_at_fault(&search)))
        free(block);
    else
        *result = &block->range;
    free(search.descents);
    return status;
}

ddi_status_t ddip_search_range(ddi_range_t **result, const objective_t *objective, const ddi_t *box,
                               const ddi_search_options_t *options)
{
    search_control_t control;
    const ddi_status_t status = ddip_control_init(&control, options);
    part_t part = {.kind = PART_TERM};
    const term_t term = {*objective, UINT64_MAX, &part};
    const assembly_t whole = {&term, &part, 1, 1, objective->nvars, objective->has_wide_constants};
    return status == DDI_OK ? ddip_search_parts(result, &whole, box, &control) : status;
}

void ddi_range_free(ddi_range_t *result)
{
    free(result);
}
