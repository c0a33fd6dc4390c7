#define _POSIX_C_SOURCE 200809L

#include "backend/threads.h"

#include "backend/environment.h"

#ifdef _OPENMP
#include <omp.h>
#include <pthread.h>
#include <stdatomic.h>

/* libgomp waits for ever on threads that a fork has left behind, so such a child works alone. */
static atomic_bool threads_are_unsafe;

static void forbid_threads(void)
{
    threads_are_unsafe = true;
}

static void watch_for_forks(void)
{
    if (pthread_atfork(NULL, NULL, forbid_threads) != 0)
        forbid_threads();
}

enum {
    LARGEST_TEAM = 1024
};

static void *wait_at_gate(void *gate)
{
    pthread_mutex_lock(gate);
    pthread_mutex_unlock(gate);
    return NULL;
}

/* libgomp ends the process if it cannot start a thread, so a trial finds how many can run at once.
 * It asks for twice the need and grants half, as a joined thread may still count against a limit.
 */
static size_t affordable_team(size_t wanted)
{
    pthread_t trial[2 * LARGEST_TEAM];
    pthread_mutex_t gate = PTHREAD_MUTEX_INITIALIZER;
    size_t started = 0;
    pthread_mutex_lock(&gate);
    while (started < 2 * (wanted - 1) &&
           pthread_create(&trial[started], NULL, wait_at_gate, &gate) == 0)
        started++;
    pthread_mutex_unlock(&gate);
    for (size_t i = 0; i < started; i++)
        pthread_join(trial[i], NULL);
    pthread_mutex_destroy(&gate);
    return 1 + started / 2;
}

size_t ddip_team_size(void)
{
    /* Each calling thread has a pool of its own, which lasts while the team keeps its size. */
    static _Thread_local size_t last_wanted, granted;
    static pthread_once_t once = PTHREAD_ONCE_INIT;

    if (threads_are_unsafe || omp_get_level() > 0)
        return 1;
    const int allowed = omp_get_max_threads();
    if (allowed <= 1)
        return 1;
    pthread_once(&once, watch_for_forks);
    const size_t wanted = allowed < LARGEST_TEAM ? (size_t)allowed : LARGEST_TEAM;
    if (wanted != last_wanted) {
        last_wanted = wanted;
        granted = affordable_team(wanted);
    }
    return threads_are_unsafe ? 1 : granted;
}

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
#else
size_t ddip_team_size(void)
{
    return 1;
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
