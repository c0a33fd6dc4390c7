#include "search/rounds.h"

#include "search/batch.h"

enum {
    /* A round is a small share of the steady work before it, which bounds what it wastes. */
    WORK_FOR_A_JOB = 256,
    FEWEST_SHARED_JOBS = 4,
    MOST_JOBS = 64,
    COST_OF_A_ROUND = 1 << 14,
    USES_A_SUCCESS = 8,
    /* Credit beyond one round's need lasts for this many uses. */
    SAVED_USES = 256
};

/* In boxes. A short search gets no credit, and so is not slowed. */
static const budget_t first_budget = {.credit = {[STEP_LAST_CHANCE] = INT64_C(128) * SAVED_USES,
                                                 [STEP_RESCUE] = 1,
                                                 [STEP_SHARPEN] = -512,
                                                 [STEP_CONTRACT] = -1024,
                                                 [STEP_CURVATURE] = -256},
                                      .price = {[STEP_LAST_CHANCE] = 128,
                                                [STEP_RESCUE] = 128,
                                                [STEP_SHARPEN] = 512,
                                                [STEP_CONTRACT] = 64,
                                                [STEP_CURVATURE] = 16 /* a variable */}};

size_t ddip_jobs_in_round(uint64_t steady, size_t cost)
{
    const uint64_t wanted = steady / WORK_FOR_A_JOB;
    if (wanted < FEWEST_SHARED_JOBS)
        return 1;
    size_t most = MOST_JOBS;
    while (most > 2 && cost > COST_OF_A_ROUND / most)
        most /= 2;
    /* An even number, which two threads share equally. */
    return wanted < most ? (size_t)wanted & ~(size_t)1 : most;
}

void ddip_run_jobs(piece_work_t *work, const void *task, size_t njobs)
{
    ddip_run_pieces(work, task, njobs, njobs > 1 ? ddip_team_size() : 1);
}

budget_t ddip_first_budget(size_t nvars)
{
    budget_t budget = first_budget;
    budget.price[STEP_CURVATURE] *= (int64_t)nvars;
    return budget;
}

void ddip_account_for(budget_t *budget, step_t step, unsigned uses, bool succeeded)
{
    const int64_t change = succeeded ? USES_A_SUCCESS * (int64_t)uses : -(int64_t)uses;
    budget->credit[step] += change * budget->price[step];
    /* The boxes beside a rescued one suffer from the same cancellation. */
    for (size_t next = step + 1; succeeded && next <= STEP_SHARPEN; next++)
        budget->credit[next] += change * budget->price[next];
}

budget_t ddip_take_share(budget_t *budget, size_t shares)
{
    budget_t share = *budget;
    for (size_t step = 0; step < STEP_COUNT; step++) {
        if (shares > 1)
            share.credit[step] /= (int64_t)shares;
        budget->credit[step] -= share.credit[step];
    }
    return share;
}

void ddip_return_share(budget_t *budget, const budget_t *share, size_t boxes, size_t njobs)
{
    for (size_t step = 0; step < STEP_COUNT; step++) {
        /* Old successes must not pay for ever for a step that has stopped helping. */
        const int64_t most = (SAVED_USES + (int64_t)njobs * BATCH) * budget->price[step];
        const int64_t credit = budget->credit[step] + share->credit[step] + (int64_t)boxes;
        budget->credit[step] = credit < most ? credit : most;
    }
}
