/* Users' own loops: inline operators against the exported calls, both in a scope. */
#include "bench.h"
#include "loops.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    loop_data_t data; /* first, so that every loop takes the same context */
    mpfi_ptr mpfi_coef, mpfi_x, mpfi_out;
} problem_t;

static const loop_build_t *build_for_backend(void)
{
#if defined(__x86_64__)
    if (strcmp(ddi_backend(), "avx512") == 0)
        return &bench_loops_avx512;
    if (strcmp(ddi_backend(), "avx2") == 0)
        return &bench_loops_avx2;
#elif defined(__aarch64__)
    if (strcmp(ddi_backend(), "neon") == 0)
        return &bench_loops_neon;
#endif
    return NULL;
}

static void horner_with_mpfi(void *context)
{
    problem_t *p = context;
    for (size_t i = 0; i < LOOP_LENGTH; i++) {
        mpfi_set(p->mpfi_out, p->mpfi_coef + LOOP_DEGREE);
        for (size_t k = LOOP_DEGREE; k-- > 0;) {
            mpfi_mul(p->mpfi_out, p->mpfi_out, p->mpfi_x + i);
            mpfi_add(p->mpfi_out, p->mpfi_out, p->mpfi_coef + k);
        }
    }
}

static void print_target(double ratio, double target, const char *peer)
{
    if (target > 0)
        printf("  %gx %s: %s", target, peer, ratio >= target ? "met" : "MISSED");
}

typedef struct {
    const char *name;
    bench_work_t *operators, *calls, *mpfi;
    double steps, target, mpfi_target;
} loop_row_t;

static void measure(problem_t *p, const loop_row_t *row)
{
    double time[3];
    bench_race(time, (bench_work_t *[]){row->operators, row->calls, row->mpfi}, 3, p);
    printf("%-34s %9.1f %9.1f %7.2f", row->name, time[0] / row->steps, time[1] / row->steps,
           time[1] / time[0]);
    if (row->mpfi)
        printf(" %9.1f %7.2f", time[2] / row->steps, time[2] / time[0]);
    else
        printf(" %9s %7s", "-", "-");
    print_target(time[1] / time[0], row->target, "calls");
    print_target(time[2] / time[0], row->mpfi_target, "MPFI");
    putchar('\n');
}

void bench_inline(void)
{
    const loop_build_t *build = build_for_backend();
    if (!build) {
        printf("\nUsers' loops: skipped, as %s has no inline code.\n", ddi_backend());
        return;
    }
    problem_t *p = bench_alloc(1, sizeof *p);
    for (size_t k = 0; k <= LOOP_DEGREE; k++)
        p->data.coef[k] = bench_signed_point(0.5, 2);
    for (size_t i = 0; i < LOOP_LENGTH; i++) {
        p->data.x[i] = bench_signed_point(0.25, 1.5);
        p->data.y[i] = bench_signed_point(0.25, 1.5);
        p->data.positive[i] = bench_point(0.25, 1.5);
    }
    p->mpfi_coef = bench_mpfi_new(p->data.coef, LOOP_DEGREE + 1);
    p->mpfi_x = bench_mpfi_new(p->data.x, LOOP_LENGTH);
    p->mpfi_out = bench_mpfi_new(NULL, 1);

#define BOTH(loop) build->operators.loop, build->calls.loop
    const double steps = LOOP_LENGTH * LOOP_DEGREE;
    const loop_row_t rows[] = {
        {"s = s * x + c[k], a step", BOTH(horner), horner_with_mpfi, steps, bench_target(1.9, 1.7),
         bench_target(4.5, 3.6)},
        {"s = fma(s, x, c[k]), a step", BOTH(fused_horner), horner_with_mpfi, steps, 0, 0},
        {"Lorenz's Taylor series, order 24", BOTH(lorenz), NULL, 1, bench_target(1.7, 1.5), 0},
        {"independent sums", BOTH(sums), NULL, LOOP_LENGTH, bench_target(1.9, 1.9), 0},
        {"independent products", BOTH(products), NULL, LOOP_LENGTH, bench_target(1.4, 1.4), 0},
        {"independent quotients", BOTH(quotients), NULL, LOOP_LENGTH, 0, 0},
        {"independent square roots", BOTH(roots), NULL, LOOP_LENGTH, 0, 0},
    };
    printf("\nUsers' loops in C++, on %s\n", ddi_backend());
    printf("%-34s %9s %9s %7s %9s %7s  %s\n", "", "ns", "calls ns", "x calls", "MPFI ns", "x MPFI",
           "target");
    for (size_t i = 0; i < sizeof rows / sizeof *rows; i++)
        measure(p, rows + i);

    bench_mpfi_free(p->mpfi_coef, LOOP_DEGREE + 1);
    bench_mpfi_free(p->mpfi_x, LOOP_LENGTH);
    bench_mpfi_free(p->mpfi_out, 1);
    free(p);
}
