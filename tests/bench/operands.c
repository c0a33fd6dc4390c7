#define _XOPEN_SOURCE 700

#include "bench.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static unsigned short state[3];

void bench_restart_operands(void)
{
    memcpy(state, (unsigned short[]){1, 7, 88}, sizeof state);
}

double bench_uniform(double low, double high)
{
    return low + (high - low) * (erand48(state) + 0x1p-48 * erand48(state));
}

ddi_t bench_point(double low, double high)
{
    const double hi = bench_uniform(low, high);
    return ddi_from_dd((ddi_dd_t){hi, ldexp(bench_uniform(-1, 1), ilogb(hi) - 53)});
}

ddi_t bench_signed_point(double low, double high)
{
    const ddi_t size = bench_point(low, high);
    return bench_uniform(-1, 1) < 0 ? ddi_neg(size) : size;
}

ddi_t bench_widen(ddi_t point, double relative)
{
    const double radius = fabs(point.inf.hi) * relative / 2;
    return ddi_add(point, ddi_from_doubles(-radius, radius));
}

void *bench_alloc(size_t count, size_t size)
{
    const size_t bytes = (count * size / 64 + 1) * 64;
    void *memory = aligned_alloc(64, bytes);
    if (!memory) {
        perror("bench");
        exit(EXIT_FAILURE);
    }
    return memset(memory, 0, bytes);
}
