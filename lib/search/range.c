/* The range of a sum of terms in separate variables, which may be one term. Each extreme of the sum
 * is the sum of theirs. A maximum is found as the minimum of -f, by a descent of its own. */
#include "search/search.h"

#include <ddinterval/construct.h>
#include <ddinterval/numeric.h>

#include "base/shape.h"
#include "search/descent.h"
#include "search/tolerance.h"

#include <math.h>
#include <stdlib.h>

/* The terms share this much of the tolerance, and the rest is for the rounding of their sum. */
#define SHARED_TOLERANCE 0.9375

/* Beside a term that cannot get narrower, the others need only this share of its width. */
#define SHARE_OF_STUCK_WIDTH 0x1p-8

enum {
    MINIMUM,
    MAXIMUM
};

typedef struct {
    const term_t *terms;
    size_t nterms, nvars;
    search_control_t control;
    descent_t *descents[2]; /* for each extreme, one for each term */
    size_t turn[2];
} range_search_t;

typedef struct {
    ddi_range_t range;
    ddi_t witnesses[];
} range_block_t;

static bool asks_for_sign(const range_search_t *search)
{
    return search->control.options.goal == DDI_GOAL_POSITIVE;
}

static bool is_wanted(const range_search_t *search, size_t side)
{
    const ddi_goal_t goal = search->control.options.goal;
    return goal == DDI_GOAL_RANGE || (goal == DDI_GOAL_MAXIMUM) == (side == MAXIMUM);
}

/* It is empty if the term has no value. */
static ddi_t least_of_term(const descent_t *descent)
{
    const ddi_t least = {ddip_lower_bound(descent), descent->findings.best};
    return interval_is_empty(&least) ? ddi_empty() : least;
}

/* Holds the least value of the sum without one term, which may be NULL. */
static ddi_t least_of_sum(const range_search_t *search, size_t side, const descent_t *without)
{
    ddi_t sum = ddi_from_double(0.0);
    for (size_t t = 0; t < search->nterms; t++) {
        const descent_t *descent = &search->descents[side][t];
        const ddi_t least = least_of_term(descent);
        if (descent != without)
            sum = ddi_is_zero(sum) ? least : ddi_add_accurate(sum, least);
    }
    return sum;
}

static bool proves_positive(const range_search_t *search)
{
    const ddi_t least = least_of_sum(search, MINIMUM, NULL);
    bool strict = false;
    for (size_t t = 0; t < search->nterms; t++)
        strict |= ddip_bound_is_strict(&search->descents[MINIMUM][t]);
    return interval_is_empty(&least) || word_sign(least.inf.hi) >= (strict ? 0 : 1);
}

static bool sign_is_known(const range_search_t *search)
{
    return proves_positive(search) || word_sign(least_of_sum(search, MINIMUM, NULL).sup.hi) <= 0;
}

typedef struct {
    double absolute, relative;
} tolerance_t;

static tolerance_t tolerance_of(const range_search_t *search)
{
    if (ddip_has_tolerance(&search->control))
        return (tolerance_t){search->control.options.abs_tol, search->control.options.rel_tol};
    double scale = 0.0;
    for (size_t k = 0; k < 2 * search->nterms; k++) {
        const double met = search->descents[MINIMUM][k].findings.scale;
        scale = word_size(met) > word_size(scale) ? met : scale;
    }
    return (tolerance_t){ddi_mul_double(ddi_from_double(scale), DDI_DEFAULT_TOLERANCE).inf.hi,
                         DDI_DEFAULT_TOLERANCE};
}

/* Tells each term how narrow it must get. Returns false if the extreme needs no more work. */
static bool share_tolerance(range_search_t *search, size_t side)
{
    const ddi_t least = least_of_sum(search, side, NULL);
    const tolerance_t tolerance = tolerance_of(search);
    if (interval_is_empty(&least) || ddip_is_within(least, tolerance.absolute, tolerance.relative))
        return false;
    const ddi_dd_t absolute = {tolerance.absolute, 0.0};
    const ddi_dd_t relative =
        ddi_mul_double(interval_point(ddi_mig(least)), tolerance.relative).inf;
    ddi_t each = ddi_mul_double(interval_point(*bound_max(&absolute, &relative)), SHARED_TOLERANCE);
    if (search->nterms > 1)
        each = ddi_div(each, ddi_from_uint64(search->nterms));

    descent_t *descents = search->descents[side];
    ddi_dd_t enough = each.inf;
    for (size_t t = 0; t < search->nterms; t++) {
        descents[t].aim.enough = each.inf;
        const ddi_t term = least_of_term(&descents[t]);
        if (search->nterms > 1 && interval_is_common(&term) && !ddip_can_descend(&descents[t])) {
            const ddi_t share = ddi_mul_double(ddi_sub(term, term), SHARE_OF_STUCK_WIDTH);
            enough = word_is_finite(share.sup.hi) ? *bound_max(&enough, &share.sup) : enough;
        }
    }
    for (size_t t = 0; t < search->nterms; t++)
        descents[t].aim.enough = enough;
    return true;
}

/* A term is high enough where the lower bounds of the others cannot bring the sum down to zero. */
static void set_ceiling(const range_search_t *search, descent_t *descent)
{
    descent->aim.ceiling = bound_neg(least_of_sum(search, MINIMUM, descent).inf);
}

/* The terms take turns. NULL if the extreme is settled, or no term can help. */
static descent_t *next_descent(range_search_t *search, size_t side)
{
    if (!is_wanted(search, side) ||
        (asks_for_sign(search) ? sign_is_known(search) : !share_tolerance(search, side)))
        return NULL;
    for (size_t k = 0; k < search->nterms; k++) {
        descent_t *descent = &search->descents[side][search->turn[side]++ % search->nterms];
        if (asks_for_sign(search))
            set_ceiling(search, descent);
        if (ddip_can_descend(descent))
            return descent;
    }
    return NULL;
}

/* So do the extremes, so that both have got somewhere if the search is stopped. */
static ddi_status_t branch_and_bound(range_search_t *search)
{
    ddi_status_t status = DDI_OK;
    for (size_t side = MINIMUM, idle = 0; status == DDI_OK && idle < 2; side = !side) {
        descent_t *descent = next_descent(search, side);
        idle = descent ? 0 : idle + 1;
        if (!descent)
            continue;
        size_t waiting = 0;
        for (size_t k = 0; k < 2 * search->nterms; k++)
            waiting += search->descents[MINIMUM][k].queue.count;
        status = ddip_descend(descent, &search->control, waiting - descent->queue.count);
    }
    return status;
}

static ddi_status_t begin(range_search_t *search, const ddi_t *box)
{
    ddi_status_t status = DDI_OK;
    for (size_t k = 0; k < 2 * search->nterms && status == DDI_OK; k++) {
        const term_t *term = &search->terms[k % search->nterms];
        descent_t *descent = &search->descents[MINIMUM][k];
        descent->aim = (aim_t){&term->objective, k >= search->nterms, .ceiling = {INFINITY, 0.0}};
        if (asks_for_sign(search) && !descent->aim.negated)
            descent->aim.ceiling.hi = 0.0;
        for (size_t v = 0, own = 0; v < search->nvars; v++) {
            if (term->variables >> v & 1)
                descent->aim.box[own++] = box[v];
        }
        status = ddip_begin_descent(descent);
    }
    search->control.work = 1;
    return status;
}

/* Returns NULL unless each term has a witness. */
static const ddi_t *gather_witness(ddi_t *point, const range_search_t *search, size_t side)
{
    for (size_t t = 0; t < search->nterms; t++) {
        const findings_t *findings = &search->descents[side][t].findings;
        if (!word_is_finite(findings->best.hi))
            return NULL;
        for (size_t v = 0, own = 0; v < search->nvars; v++) {
            if (search->terms[t].variables >> v & 1)
                point[v] = interval_point(findings->witness.at[own++]);
        }
    }
    return point;
}

/* The default tolerance is scaled down only as far as rounding errors allow. */
static bool is_narrow(const range_search_t *search, ddi_t x)
{
    tolerance_t tolerance = tolerance_of(search);
    bool only_rounding = !ddip_has_tolerance(&search->control);
    for (size_t t = 0; t < search->nterms; t++)
        only_rounding &= !search->terms[t].objective.has_wide_constants;
    return ddip_is_within(x, only_rounding ? DDI_DEFAULT_TOLERANCE : tolerance.absolute,
                          tolerance.relative);
}

static void report_no_values(ddi_range_t *result)
{
    result->range = result->minimum = result->maximum = ddi_empty();
    result->argmin = result->argmax = NULL;
    result->positive = true;
}

/* Returns whether the goal is reached. */
static bool report(range_block_t *block, const range_search_t *search)
{
    ddi_range_t *result = &block->range;
    result->work = search->control.work;
    for (size_t t = 0; t < search->nterms; t++)
        result->continuous &= ddip_proves_continuity(&search->descents[MINIMUM][t]) ||
                              ddip_proves_continuity(&search->descents[MAXIMUM][t]);
    const ddi_t least = least_of_sum(search, MINIMUM, NULL);
    const ddi_t greatest = ddi_neg(least_of_sum(search, MAXIMUM, NULL));
    if (either_is_empty(&least, &greatest) || !bound_at_most(&least.inf, &greatest.sup)) {
        report_no_values(result);
        return true;
    }
    result->argmin = gather_witness(block->witnesses, search, MINIMUM);
    result->argmax = gather_witness(block->witnesses + search->nvars, search, MAXIMUM);
    result->range = (ddi_t){least.inf, greatest.sup};
    result->minimum = (ddi_t){least.inf, *bound_min(&least.sup, &greatest.sup)};
    result->maximum = (ddi_t){*bound_max(&greatest.inf, &least.inf), greatest.sup};
    result->positive = proves_positive(search);
    if (asks_for_sign(search))
        return sign_is_known(search);
    return (!is_wanted(search, MINIMUM) || is_narrow(search, result->minimum)) &&
           (!is_wanted(search, MAXIMUM) || is_narrow(search, result->maximum));
}

static ddi_status_t search_box(range_block_t *block, range_search_t *search, const ddi_t *box)
{
    block->range = (ddi_range_t){.continuous = true};
    for (size_t v = 0; v < search->nvars; v++) {
        if (interval_is_empty(&box[v])) {
            report_no_values(&block->range);
            return DDI_OK;
        }
    }
    ddi_status_t status = begin(search, box);
    if (status == DDI_OK)
        status = branch_and_bound(search);
    if (status == DDI_ERR_NO_MEMORY)
        return status;
    return report(block, search) || status != DDI_OK ? status : DDI_UNPROVED;
}

ddi_status_t ddip_search_sum(ddi_range_t **result, const term_t *terms, size_t nterms,
                             const ddi_t *box, size_t nvars, const ddi_search_options_t *options)
{
    range_search_t search = {.terms = terms, .nterms = nterms, .nvars = nvars};
    ddi_status_t status = ddip_control_init(&search.control, options);
    if (status != DDI_OK)
        return status;
    range_block_t *block = malloc(sizeof *block + 2 * nvars * sizeof(ddi_t));
    descent_t *descents = calloc(2 * nterms, sizeof *descents);
    status = DDI_ERR_NO_MEMORY;
    if (block && descents) {
        search.descents[MINIMUM] = descents;
        search.descents[MAXIMUM] = descents + nterms;
        status = search_box(block, &search, box);
        for (size_t k = 0; k < 2 * nterms; k++)
            ddip_end_descent(&descents[k]);
    }
    if (status == DDI_ERR_NO_MEMORY)
        free(block);
    else
        *result = &block->range;
    free(descents);
    return status;
}

ddi_status_t ddip_search_range(ddi_range_t **result, const objective_t *objective, const ddi_t *box,
                               const ddi_search_options_t *options)
{
    const term_t whole = {*objective, UINT64_MAX};
    return ddip_search_sum(result, &whole, 1, box, objective->nvars, options);
}

void ddi_range_free(ddi_range_t *result)
{
    free(result);
}
