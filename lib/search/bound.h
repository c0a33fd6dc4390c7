/* One step of branch and bound, on a batch of boxes. */
#ifndef DDI_SEARCH_BOUND_H
#define DDI_SEARCH_BOUND_H

#include "search/findings.h"
#include "search/queue.h"
#include "search/rounds.h"

typedef struct {
    const aim_t *aim;
    const point_t *minima; /* local ones, about which a box that holds one is best expanded */
    size_t nminima;

    budget_t budget;
    findings_t findings; /* it starts from those of the search */
    bool dropped_discontinuous;
    ddi_status_t status;

    /* The job frees these nodes, and leaves in their place the parts that may hold the minimum. */
    size_t nitems;
    queued_t item[BATCH];
    size_t count; /* the boxes that the first ones give */
} bound_job_t;

/* It writes only to the job, so several can run at once. */
void ddip_bound_job(bound_job_t *job);

#endif
