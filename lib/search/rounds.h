/* A search goes in rounds of jobs, each of one batch. The jobs of a round see nothing of each other
 * and are merged in order, so the results do not depend on how many threads run them. */
#ifndef DDI_SEARCH_ROUNDS_H
#define DDI_SEARCH_ROUNDS_H

#include "backend/threads.h"

#include <stdint.h>

/* One job while the search learns from each batch, and more once the last `steady` boxes have found
 * nothing that changes the next ones. `cost` is that of the objective, and keeps a round short
 * enough to be cancelled. */
size_t ddip_jobs_in_round(uint64_t steady, size_t cost);

void ddip_run_jobs(piece_work_t *work, const void *task, size_t njobs);

/* The steps that cost as much as many boxes, and help only some problems. */
typedef enum {
    STEP_LAST_CHANCE, /* sharpening a box that would otherwise end the search there */
    STEP_RESCUE,      /* sharpening a box on which plain intervals fail */
    STEP_SHARPEN,     /* sharpening any other */
    STEP_CONTRACT,    /* cutting off where the values are above the best */
    STEP_CURVATURE,   /* a bound of the second order */
    STEP_COUNT
} step_t;

/* Each box examined earns a little credit for each step, and a step that succeeds earns several
 * more of its kind. So a useless step takes a small share of the time, and a useful one always
 * runs.
 */
typedef struct {
    int64_t credit[STEP_COUNT], price[STEP_COUNT];
} budget_t;

budget_t ddip_first_budget(size_t nvars);

static inline bool can_afford(const budget_t *budget, step_t step)
{
    return budget->credit[step] > 0;
}

/* Pays for `uses` of a step on one box. */
void ddip_account_for(budget_t *budget, step_t step, unsigned uses, bool succeeded);

/* Takes out one of that many equal shares, for a job. */
budget_t ddip_take_share(budget_t *budget, size_t shares);

/* Puts back what a job left, with what its boxes earned. njobs is the size of its round. */
void ddip_return_share(budget_t *budget, const budget_t *share, size_t boxes, size_t njobs);

#endif
