#include "search/rounds.h"

#include "search/batch.h"

enum {
    /* A round is at most this small a share of the work before it, which bounds what it wastes. */
    WORK_FOR_A_JOB = 4096,
    FEWEST_SHARED_JOBS = 4,
    MOST_JOBS = 64,

    /* Prices, in boxes. */
    SHARPENING_PRICE = 512,
    CONTRACTION_PRICE = 64,
    CURVATURE_PRICE_A_VARIABLE = 16,
    FIRST_RESCUES = 256,
    BOXES_BEFORE_CURVATURE = 256,
    BOXES_BEFORE_CONTRACTION = 512,
    USES_A_SUCCESS = 8
};

size_t ddip_jobs_in_round(uint64_t work)
{
    const uint64_t wanted = work / WORK_FOR_A_JOB;
    /* An even number, which two threads share equally. */
    return wanted < FEWEST_SHARED_JOBS ? 1 : wanted < MOST_JOBS ? (size_t)wanted & ~1u : MOST_JOBS;
}

void ddip_run_jobs(piece_work_t *work, const void *task, size_t njobs)
{
    ddip_run_pieces(work, task, njobs, njobs > 1 ? ddip_team_size() : 1);
}

budget_t ddip_first_budget(size_t nvars)
{
    return (budget_t){.credit = {[STEP_RESCUE] = (int64_t)FIRST_RESCUES * SHARPENING_PRICE,
                                 [STEP_SHARPEN] = -SHARPENING_PRICE,
                                 [STEP_CONTRACT] = -BOXES_BEFORE_CONTRACTION,
                                 [STEP_CURVATURE] = -BOXES_BEFORE_CURVATURE},
                      .price = {[STEP_RESCUE] = SHARPENING_PRICE,
                                [STEP_SHARPEN] = SHARPENING_PRICE,
                                [STEP_CONTRACT] = CONTRACTION_PRICE,
                                [STEP_CURVATURE] = CURVATURE_PRICE_A_VARIABLE * (int64_t)nvars}};
}

void ddip_account_for(budget_t *budget, step_t step, unsigned uses, bool succeeded)
{
    const int64_t cost = uses * budget->price[step];
    budget->credit[step] += succeeded ? USES_A_SUCCESS * cost : -cost;
    /* The boxes beside a rescued one suffer from the same cancellation. */
    if (succeeded && step == STEP_RESCUE)
        budget->credit[STEP_SHARPEN] += USES_A_SUCCESS * cost;
}

budget_t ddip_take_share(budget_t *budget, size_t shares)
{
    budget_t share = *budget;
    for (size_t step = 0; step < STEP_COUNT; step++) {
        share.credit[step] /= (int64_t)shares;
        budget->credit[step] -= share.credit[step];
    }
    return share;
}

void ddip_return_share(budget_t *budget, const budget_t *share, size_t boxes, size_t njobs)
{
    for (size_t step = 0; step < STEP_COUNT; step++) {
        /* Old successes must not pay for ever for a step that has stopped helping. */
        const int64_t most = (FIRST_RESCUES + (int64_t)njobs * BATCH) * budget->price[step];
        const int64_t credit = budget->credit[step] + share->credit[step] + (int64_t)boxes;
        budget->credit[step] = credit < most ? credit : most;
    }
}
