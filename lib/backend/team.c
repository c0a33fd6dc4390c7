/* How many threads a call may use. */
#define _POSIX_C_SOURCE 200809L

#include "backend/threads.h"

#include <ddinterval/backend.h>

#ifdef _OPENMP
#include "backend/host.h"

#include <omp.h>
#include <pthread.h>
#include <stdatomic.h>

enum {
    LARGEST_TEAM = 1024
};

static atomic_size_t chosen_count;

/* libgomp waits for ever on threads that a fork has left behind, whoever started them. */
static atomic_bool works_alone;
static atomic_bool forked_among_threads;

/* 0 for the system's default. */
static size_t worker_stack;

static void before_fork(void)
{
    forked_among_threads = ddip_has_had_threads();
}

static void in_child(void)
{
    if (forked_among_threads)
        works_alone = true;
}

/* OpenMP reads its variables when it loads, so this does too. */
__attribute__((constructor(101))) static void study_host(void)
{
    worker_stack = ddip_openmp_stack_size();
    works_alone = pthread_atfork(before_fork, NULL, in_child) != 0 ||
                  (ddip_has_had_threads() && ddip_is_forked_copy()) ||
                  (worker_stack != 0 && worker_stack < DDI_STACK_SIZE);
}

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
    pthread_attr_t attributes;
    if (pthread_attr_init(&attributes) != 0)
        return 1;
    pthread_t trial[2 * LARGEST_TEAM];
    pthread_mutex_t gate = PTHREAD_MUTEX_INITIALIZER;
    size_t started = 0;
    pthread_mutex_lock(&gate);
    if (worker_stack == 0 || pthread_attr_setstacksize(&attributes, worker_stack) == 0) {
        while (started < 2 * (wanted - 1) &&
               pthread_create(&trial[started], &attributes, wait_at_gate, &gate) == 0)
            started++;
    }
    pthread_mutex_unlock(&gate);
    for (size_t i = 0; i < started; i++)
        pthread_join(trial[i], NULL);
    pthread_mutex_destroy(&gate);
    pthread_attr_destroy(&attributes);
    return 1 + started / 2;
}

void ddi_set_thread_count(size_t count)
{
    chosen_count = count;
}

size_t ddi_thread_count(void)
{
    if (works_alone || omp_get_level() > 0)
        return 1;
    const size_t chosen = chosen_count, limit = (size_t)omp_get_thread_limit();
    const size_t wanted = chosen != 0 ? chosen : (size_t)omp_get_max_threads();
    const size_t most = limit < LARGEST_TEAM ? limit : LARGEST_TEAM;
    return wanted < most ? wanted : most;
}

size_t ddip_team_size(void)
{
    /* Each calling thread has a pool of its own, which lasts while the team keeps its size. */
    static _Thread_local size_t last_wanted, granted;

    const size_t wanted = ddi_thread_count();
    if (wanted <= 1)
        return 1;
    if (wanted != last_wanted) {
        last_wanted = wanted;
        granted = affordable_team(wanted);
    }
    return granted;
}
#else
void ddi_set_thread_count(size_t count)
{
    (void)count;
}

size_t ddi_thread_count(void)
{
    return 1;
}

size_t ddip_team_size(void)
{
    return 1;
}
#endif
