/* Sharing a large call among OpenMP threads.
 *
 * Work runs in any floating-point state, so it must enter and leave its own, as every kernel does.
 * It must not raise the exception flags, which belong to a thread, and its results must not depend
 * on how it is divided. */
#ifndef DDI_BACKEND_THREADS_H
#define DDI_BACKEND_THREADS_H

#include "base/compiler.h"

#include <stdbool.h>
#include <stddef.h>

/* Costs are counted in interval multiply-adds, about a nanosecond each. Less work than this would
 * not repay waking a thread. */
enum {
    THREADED_COST = 1 << 16
};

INLINE bool is_worth_threads(size_t count, size_t cost_each)
{
    size_t cost;
    return __builtin_mul_overflow(count, cost_each, &cost) || cost >= THREADED_COST;
}

/* How many threads the caller may use now: at least 1. */
PRIVATE size_t ddip_team_size(void);

/* `worker` is below the team's size, and no two pieces run at once with the same one. */
typedef void piece_work_t(const void *task, size_t piece, size_t worker);

/* Runs every piece, in any order. `team` is 1 or comes from ddip_team_size. */
PRIVATE void ddip_run_pieces(piece_work_t *work, const void *task, size_t pieces, size_t team);

typedef void range_work_t(const void *task, size_t begin, size_t end);

PRIVATE void ddip_run_ranges(range_work_t *work, const void *task, size_t count, size_t cost_each);

/* Covers the items from 0 up to `count` with ranges. A small call is one direct call. */
INLINE void parallel_for(range_work_t *work, const void *task, size_t count, size_t cost_each)
{
    if (LIKELY(!is_worth_threads(count, cost_each)))
        work(task, 0, count);
    else
        ddip_run_ranges(work, task, count, cost_each);
}

#endif
