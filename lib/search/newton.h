/* One step of interval Newton, on a batch of pieces. */
#ifndef DDI_SEARCH_NEWTON_H
#define DDI_SEARCH_NEWTON_H

#include "search/batch.h"
#include "search/pieces.h"
#include "search/rounds.h"

typedef struct {
    const objective_t *objective;
    const ddi_search_options_t *options;
    budget_t budget;
    size_t count;
    piece_t piece[BATCH];

    /* The results. Every root in those pieces is in one of these. */
    ddi_status_t status;
    size_t nopen, nfinished;
    piece_t open[2 * BATCH], finished[BATCH];
} newton_job_t;

/* It writes only to the job, so several can run at once. */
void ddip_newton_job(newton_job_t *job);

#endif
