/* The steps of branch and bound that run only while they pay, on a batch that has been examined. */
#ifndef DDI_SEARCH_COSTLY_H
#define DDI_SEARCH_COSTLY_H

#include <ddinterval/numeric.h>

#include "base/shape.h"
#include "search/bound.h"

#include <math.h>

typedef struct {
    bound_job_t *job;
    batch_t *batch;
    size_t nvars;
    ddi_dd_t sufficient; /* as ddip_sufficient_bound */
    ddi_dd_t lower[BATCH];
    bool strict[BATCH];                    /* the values are above `lower` */
    bool shrunk[BATCH], contracted[BATCH]; /* to a face; or so much as to be examined again */
} examined_t;

static inline void drop(examined_t *state, size_t lane)
{
    state->lower[lane] = (ddi_dd_t){INFINITY, 0.0};
}

/* An empty value lifts the bound to infinity. */
static inline void lift_to_value(examined_t *state, size_t lane)
{
    const ddi_t value = oriented(state->job->aim, state->batch->value[lane]);
    const ddi_dd_t least = interval_is_empty(&value) ? ddi_inf(value) : value.inf;
    state->lower[lane] = *bound_max(&state->lower[lane], &least);
}

static inline bool needs_work(const examined_t *state, size_t lane)
{
    const ddi_dd_t *lower = &state->lower[lane];
    return !bound_at_most(&state->sufficient, lower) &&
           bound_at_most(lower, &state->job->aim->ceiling) && !state->strict[lane];
}

static inline bool may_be_best(const examined_t *state, size_t lane)
{
    const ddi_t value = oriented(state->job->aim, state->batch->at_centre[lane]);
    return bound_at_most(&value.inf, &state->job->findings.best);
}

/* Each needs its hook in the objective, and sets the job's status. */

void ddip_sharpen_lane(examined_t *state, size_t lane);
void ddip_contract_lanes(examined_t *state);
void ddip_use_curvature(examined_t *state);

#endif
