#include "search/extremes.h"

#include <ddinterval/construct.h>
#include <ddinterval/numeric.h>
#include <ddinterval/set.h>

#include "base/shape.h"
#include "search/tolerance.h"

#include <math.h>

/* An extreme this narrow, for its size or the scale, is kept from the tolerance by rounding. */
#define CLOSE 0x1p-20

static ddi_t between(ddi_dd_t inf, ddi_dd_t sup)
{
    const bool has_reals = (word_is_finite(inf.hi) || word_sign(inf.hi) < 0) &&
                           (word_is_finite(sup.hi) || word_sign(sup.hi) > 0);
    return has_reals && bound_at_most(&inf, &sup) ? (ddi_t){inf, sup} : ddi_empty();
}

void ddip_update_extremes(range_search_t *search)
{
    for (size_t t = 0; t < search->nterms; t++) {
        part_t *part = search->terms[t].part;
        ddi_dd_t lower[2];
        for (side_t side = MINIMUM; side <= MAXIMUM; side++) {
            const descent_t *descent = descent_of(search, t, side);
            const ddi_dd_t best = descent->findings.best;
            lower[side] = ddip_lower_bound(descent);
            part->end[side].value = oriented(&descent->aim, between(lower[side], best));
            part->end[side].is_met = word_is_finite(best.hi);
        }
        part->range = between(lower[MINIMUM], bound_neg(lower[MAXIMUM]));
    }
    ddip_assemble_parts(search->parts, search->nparts);
    for (side_t side = MINIMUM; side <= MAXIMUM; side++) {
        const end_t *end = &search->whole->end[side];
        if (search->nterms == 1)
            ddip_learn_scale(&search->scale, search->descents[side].findings.scale);
        else if (end->is_met)
            ddip_learn_scale(&search->scale, ddi_mig(end->value).hi);
    }
}

/* An end, or a range, as that of the function to minimize. */
static ddi_t facing(ddi_t x, side_t side)
{
    return side == MAXIMUM ? ddi_neg(x) : x;
}

ddi_t ddip_least_of_whole(const range_search_t *search, side_t side)
{
    const ddi_t range = facing(search->whole->range, side);
    const end_t *end = &search->whole->end[side];
    if (interval_is_empty(&range))
        return range;
    return (ddi_t){range.inf, end->is_met ? facing(end->value, side).sup : (ddi_dd_t){INFINITY, 0}};
}

static bool proves_positive(const range_search_t *search)
{
    const ddi_t range = search->whole->range;
    bool strict = false;
    for (size_t t = 0; t < search->nterms && search->is_sum; t++)
        strict |= ddip_bound_is_strict(descent_of(search, t, MINIMUM));
    return interval_is_empty(&range) || word_sign(range.inf.hi) >= (strict ? 0 : 1);
}

static bool sign_is_known(const range_search_t *search)
{
    return proves_positive(search) || word_sign(ddip_least_of_whole(search, MINIMUM).sup.hi) <= 0;
}

tolerance_t ddip_range_tolerance(const range_search_t *search)
{
    if (ddip_has_tolerance(search->control))
        return (tolerance_t){search->control->options.abs_tol, search->control->options.rel_tol};
    const ddi_t scale = ddi_from_double(search->scale);
    return (tolerance_t){ddi_mul_double(scale, DDI_DEFAULT_TOLERANCE).inf.hi,
                         DDI_DEFAULT_TOLERANCE};
}

static bool is_within_tolerance(const range_search_t *search, ddi_t x)
{
    const tolerance_t tolerance = ddip_range_tolerance(search);
    return ddip_is_within(x, tolerance.absolute, tolerance.relative);
}

bool ddip_is_settled(const range_search_t *search, side_t side)
{
    const ddi_t least = ddip_least_of_whole(search, side);
    return asks_for_sign(search) ? sign_is_known(search)
                                 : interval_is_empty(&least) || is_within_tolerance(search, least);
}

/* An end's value reaches the outer bound, unless the bound comes from between the ends. */
static bool lies_between_ends(const range_search_t *search, side_t side)
{
    const ddi_t end = facing(search->whole->end[side].value, side);
    const ddi_dd_t least = ddip_least_of_whole(search, side).inf;
    return interval_is_empty(&end) || (!bound_at_most(&end.inf, &least) &&
                                       !is_within_tolerance(search, (ddi_t){least, end.inf}));
}

bool ddip_needs_other_points(const range_search_t *search)
{
    for (side_t side = MINIMUM; side <= MAXIMUM && !search->is_sum; side++) {
        if (is_wanted(search, side) && !ddip_is_settled(search, side) &&
            lies_between_ends(search, side))
            return true;
    }
    return false;
}

/* Returns NULL if there is none. */
static const ddi_t *gather_witness(ddi_t *point, const range_search_t *search, side_t side)
{
    if (!search->whole->end[side].is_met)
        return NULL;
    ddip_trace_extreme(search->parts, search->nparts, side);
    for (size_t t = 0; t < search->nterms; t++) {
        const point_t *witness = &traced_descent(search, t)->findings.witness;
        for (size_t v = 0, own = 0; v < search->nvars; v++) {
            if (search->terms[t].variables >> v & 1)
                point[v] = interval_point(witness->at[own++]);
        }
    }
    return point;
}

/* The default tolerance is scaled down only as far as rounding errors allow. */
static bool is_narrow(const range_search_t *search, side_t side, ddi_t x)
{
    if (!is_wanted(search, side) || is_within_tolerance(search, x))
        return true;
    ddip_trace_extreme(search->parts, search->nparts, side);
    bool only_rounding = !ddip_has_tolerance(search->control) && !search->has_wide_constants &&
                         !ddip_needs_other_points(search);
    for (size_t t = 0; t < search->nterms; t++)
        only_rounding &= !ddip_is_held_up(traced_descent(search, t));
    return only_rounding && ddip_is_within(x, DDI_DEFAULT_TOLERANCE, 0.0);
}

static bool proves_continuity(const range_search_t *search)
{
    bool continuous = true;
    for (size_t t = 0; t < search->nterms; t++)
        continuous &= ddip_proves_continuity(descent_of(search, t, MINIMUM)) ||
                      ddip_proves_continuity(descent_of(search, t, MAXIMUM));
    for (size_t i = 0; i < search->nparts; i++)
        continuous &= search->parts[i].kind != PART_CALL || search->parts[i].continuous;
    return continuous;
}

void ddip_report_no_values(ddi_range_t *result)
{
    result->range = result->minimum = result->maximum = ddi_empty();
    result->argmin = result->argmax = NULL;
    result->positive = true;
}

bool ddip_report_range(range_block_t *block, const range_search_t *search)
{
    ddi_range_t *result = &block->range;
    const ddi_t range = result->range = search->whole->range;
    result->work = search->control->work;
    result->continuous = proves_continuity(search);
    if (interval_is_empty(&range)) {
        ddip_report_no_values(result);
        return true;
    }
    result->argmin = gather_witness(block->witnesses, search, MINIMUM);
    result->argmax = gather_witness(block->witnesses + search->nvars, search, MAXIMUM);
    result->minimum = ddi_intersection(ddip_least_of_whole(search, MINIMUM), range);
    result->maximum = ddi_intersection(ddi_neg(ddip_least_of_whole(search, MAXIMUM)), range);
    result->positive = proves_positive(search);
    if (asks_for_sign(search))
        return sign_is_known(search);
    return is_narrow(search, MINIMUM, result->minimum) &&
           is_narrow(search, MAXIMUM, result->maximum);
}

bool ddip_parts_are_at_fault(const range_search_t *search)
{
    const double close = ddi_mul_double(ddi_from_double(search->scale), CLOSE).inf.hi;
    bool at_fault = asks_for_sign(search) || ddip_needs_other_points(search);
    for (side_t side = MINIMUM; side <= MAXIMUM; side++) {
        const bool is_close = search->has_wide_constants
                                  ? search->whole->end[side].is_met
                                  : ddip_is_within(ddip_least_of_whole(search, side), close, CLOSE);
        at_fault |= is_wanted(search, side) && !is_close;
    }
    return at_fault && !search->is_sum;
}
