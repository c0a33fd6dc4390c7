#include "backend/threads.h"

#include "backend/environment.h"

#ifdef _OPENMP
#include <omp.h>

static void run_on_team(piece_work_t *work, const void *task, size_t pieces, int team)
{
    /* A new thread inherits this state and keeps it in the pool, which the caller's own parallel
     * regions share. A scope's upward rounding must not get there. */
    plain_env_t env;
    ddip_plain_enter(&env);
#pragma omp parallel for num_threads(team) schedule(dynamic)
    for (size_t piece = 0; piece < pieces; piece++)
        work(task, piece, (size_t)omp_get_thread_num());
    ddip_plain_leave(&env);
}
#endif

void ddip_run_pieces(piece_work_t *work, const void *task, size_t pieces, size_t team)
{
#ifdef _OPENMP
    if (team > 1 && pieces > 1) {
        run_on_team(work, task, pieces, (int)team);
        return;
    }
#else
    (void)team;
#endif
    for (size_t piece = 0; piece < pieces; piece++)
        work(task, piece, 0);
}

enum {
    RANGES_A_THREAD = 8, /* so that a thread which is held up delays the others little */
    RANGE_MULTIPLE = 32  /* fills every kernel's vectors */
};

typedef struct {
    range_work_t *work;
    const void *task;
    size_t count, length;
} ranges_t;

static void run_range(const void *task, size_t piece, size_t worker)
{
    (void)worker;
    const ranges_t *ranges = task;
    const size_t begin = piece * ranges->length;
    const size_t left = ranges->count - begin;
    ranges->work(ranges->task, begin, begin + (left < ranges->length ? left : ranges->length));
}

void ddip_run_ranges(range_work_t *work, const void *task, size_t count, size_t cost_each)
{
    const size_t multiple = cost_each < THREADED_COST ? RANGE_MULTIPLE : 1;
    const size_t team = count > multiple ? ddip_team_size() : 1;
    if (team == 1) {
        work(task, 0, count);
        return;
    }
    const size_t length = ((count - 1) / (team * RANGES_A_THREAD * multiple) + 1) * multiple;
    const ranges_t ranges = {work, task, count, length};
    ddip_run_pieces(run_range, &ranges, (count - 1) / length + 1, team);
}
