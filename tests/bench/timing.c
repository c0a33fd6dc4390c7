#define _POSIX_C_SOURCE 200809L

#include "bench.h"

#include <math.h>
#include <time.h>

#define SAMPLE_NANOSECONDS 1e6
#define RACE_NANOSECONDS 1e9

enum {
    ROUNDS = 15,
    LEAST_ROUNDS = 2
};

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec * 1e9 + (double)time.tv_nsec;
}

double bench_mean_time(bench_work_t *work, void *context, long calls)
{
    const double start = now();
    for (long i = 0; i < calls; i++)
        work(context);
    return (now() - start) / (double)calls;
}

static double sample(bench_work_t *work, void *context, double expected)
{
    return bench_mean_time(work, context, (long)(SAMPLE_NANOSECONDS / expected) + 1);
}

void bench_race(double *nanoseconds, bench_work_t *const *works, size_t count, void *context)
{
    for (size_t i = 0; i < count; i++)
        nanoseconds[i] = works[i] ? INFINITY : 0;
    const double deadline = now() + RACE_NANOSECONDS;
    for (int round = 0; round < ROUNDS && (round < LEAST_ROUNDS || now() < deadline); round++) {
        for (size_t i = 0; i < count; i++) {
            if (works[i])
                nanoseconds[i] = fmin(nanoseconds[i], sample(works[i], context, nanoseconds[i]));
        }
    }
}

double bench_time(bench_work_t *work, void *context)
{
    double nanoseconds;
    bench_race(&nanoseconds, &work, 1, context);
    return nanoseconds;
}
