/* What the descents of the terms show of the whole function's extremes. */
#ifndef DDI_SEARCH_EXTREMES_H
#define DDI_SEARCH_EXTREMES_H

#include "search/descent.h"
#include "search/search.h"

typedef struct {
    const term_t *terms;
    part_t *parts, *whole;
    size_t nterms, nparts, nvars;
    bool has_wide_constants;
    bool is_sum; /* there are no products or calls */
    search_control_t *control;
    descent_t *descents; /* the terms' minima, and then their maxima */
    size_t turn[2];
    double scale; /* as findings_t's, but of the whole: its terms may cancel */
} range_search_t;

typedef struct {
    ddi_range_t range;
    ddi_t witnesses[];
} range_block_t;

typedef struct {
    double absolute, relative;
} tolerance_t;

static inline descent_t *descent_of(const range_search_t *search, size_t t, side_t side)
{
    return &search->descents[side * search->nterms + t];
}

/* The one that counts for the extreme last traced. */
static inline descent_t *traced_descent(const range_search_t *search, size_t t)
{
    return descent_of(search, t, search->terms[t].part->side);
}

static inline bool asks_for_sign(const range_search_t *search)
{
    return search->control->options.goal == DDI_GOAL_POSITIVE;
}

static inline bool is_wanted(const range_search_t *search, side_t side)
{
    const ddi_goal_t goal = search->control->options.goal;
    return goal == DDI_GOAL_RANGE || (goal == DDI_GOAL_MAXIMUM) == (side == MAXIMUM);
}

/* Brings the parts up to date with the descents. */
void ddip_update_extremes(range_search_t *search);

/* Holds the minimum, or minus the maximum. It is empty if there is no value. */
ddi_t ddip_least_of_whole(const range_search_t *search, side_t side);

tolerance_t ddip_range_tolerance(const range_search_t *search);

bool ddip_is_settled(const range_search_t *search, side_t side);

/* Whether a wanted extreme needs a term between its own, as does the least (x + y)^2. */
bool ddip_needs_other_points(const range_search_t *search);

void ddip_report_no_values(ddi_range_t *result);

/* Returns whether the goal is reached. */
bool ddip_report_range(range_block_t *block, const range_search_t *search);

/* After a search that fell short, whether one of the whole function might do better. */
bool ddip_parts_are_at_fault(const range_search_t *search);

#endif
