/* All solutions of standard nonlinear systems, in the time of so many MPFI multiply-adds. */
#define _POSIX_C_SOURCE 200809L

#include "bench.h"

#include <stdio.h>
#include <stdlib.h>

#define MOST_MULTIPLY_ADDS 2.5e6
#define LEAST_SPEEDUP 1.6

enum {
    MOST_VARIABLES = 10,
    MANY_UNKNOWNS = 500,
    STEPS = 1024
};

typedef struct {
    const char *name;
    size_t n;
    double low, high;
    void (*write)(FILE *text, int i, int n); /* equation i, of x0, x1... */
} problem_t;

static void brown(FILE *text, int i, int n)
{
    if (i + 1 < n)
        fprintf(text, "x%d + ", i);
    for (int j = 0; j < n; j++)
        fprintf(text, "%sx%d", j == 0 ? "" : i + 1 < n ? " + " : " * ", j);
    fprintf(text, " - %d", i + 1 < n ? n + 1 : 1);
}

static void broyden_banded(FILE *text, int i, int n)
{
    fprintf(text, "x%d * (5 * x%d^2 + 2) + 1", i, i);
    for (int j = i > 5 ? i - 5 : 0; j <= i + 1 && j < n; j++) {
        if (j != i)
            fprintf(text, " - x%d * (x%d + 1)", j, j);
    }
}

static void katsura(FILE *text, int i, int n)
{
    for (int j = 1 - n; j < n; j++) {
        if (i + 1 == n)
            fprintf(text, "+ x%d ", abs(j));
        else if (abs(i - j) < n)
            fprintf(text, "+ x%d * x%d ", abs(j), abs(i - j));
    }
    if (i + 1 == n)
        fputs("- 1", text);
    else
        fprintf(text, "- x%d", i);
}

typedef struct {
    size_t n, proved;
    uint64_t work;
    ddi_expr_t *equations[MOST_VARIABLES];
    ddi_t box[MOST_VARIABLES];
} search_t;

static void find_all(void *context)
{
    search_t *s = context;
    ddi_solutions_t *found;
    if (ddi_expr_solutions(&found, (const ddi_expr_t *const *)s->equations, s->box, s->n, NULL) !=
        DDI_OK)
        exit(EXIT_FAILURE);
    s->proved = found->count;
    s->work = found->work;
    ddi_solutions_free(found);
}

/* The least nanoseconds of a few runs. */
static double measure(problem_t p, size_t threads)
{
    static const char *const names[] = {"x0", "x1", "x2", "x3", "x4", "x5", "x6", "x7", "x8", "x9"};
    search_t s = {.n = p.n};
    for (size_t i = 0; i < p.n; i++) {
        char text[1024];
        FILE *stream = fmemopen(text, sizeof text, "w");
        if (!stream)
            exit(EXIT_FAILURE);
        p.write(stream, (int)i, (int)p.n);
        fclose(stream);
        if (ddi_expr_compile(&s.equations[i], text, names, p.n, NULL, NULL) != DDI_OK)
            exit(EXIT_FAILURE);
        s.box[i] = ddi_from_doubles(p.low, p.high);
    }
    ddi_set_thread_count(threads);
    double best = bench_mean_time(find_all, &s, 1);
    for (int run = 0; run < 2; run++) {
        const double time = bench_mean_time(find_all, &s, 1);
        best = time < best ? time : best;
    }
    printf("%-34s %9.3g %9llu %9zu %9zu\n", p.name, best / 1e6, (unsigned long long)s.work,
           s.proved, threads);
    for (size_t i = 0; i < p.n; i++)
        ddi_expr_free(s.equations[i]);
    return best;
}

static void mpfi_multiply_adds(void *context)
{
    mpfi_ptr x = context, product = x + STEPS + 2;
    for (size_t i = 0; i < STEPS; i++) {
        mpfi_mul(product, x + i, x + i + 1);
        mpfi_add(product, product, x + i + 2);
    }
}

static double multiply_add_time(void)
{
    ddi_t x[STEPS + 3];
    for (size_t i = 0; i < STEPS + 3; i++)
        x[i] = bench_signed_point(0.25, 4);
    mpfi_ptr peers = bench_mpfi_new(x, STEPS + 3);
    const double time = bench_time(mpfi_multiply_adds, peers) / STEPS;
    bench_mpfi_free(peers, STEPS + 3);
    return time;
}

/* Broyden's tridiagonal system. */
static ddi_status_t tridiagonal(ddi_t *value, ddi_t *jacobian, const ddi_t *x, size_t n,
                                void *unused)
{
    (void)unused;
    for (size_t i = 0; i < n; i++) {
        const ddi_t factor = ddi_double_sub(3, ddi_ldexp(x[i], 1));
        value[i] = ddi_add_double(ddi_mul(factor, x[i]), 1);
        for (size_t j = i > 0 ? i - 1 : 1; j <= i + 1 && j < n; j += 2) {
            const ddi_t weight = ddi_from_double(j < i ? -1 : -2);
            value[i] = ddi_mul_add(weight, x[j], value[i]);
            if (jacobian)
                jacobian[i * n + j] = weight;
        }
        if (jacobian)
            jacobian[i * n + i] = ddi_sub(factor, ddi_ldexp(x[i], 1));
    }
    return DDI_OK;
}

static void prove_one(void *unused)
{
    ddi_t x[MANY_UNKNOWNS];
    for (size_t i = 0; i < MANY_UNKNOWNS; i++)
        x[i] = ddi_from_double(-1);
    if (ddi_solution_near(x, tridiagonal, unused, x, MANY_UNKNOWNS, NULL) != DDI_OK)
        exit(EXIT_FAILURE);
}

#define REVERSE(name, ...)                                                                         \
    static void time_##name(void *context)                                                         \
    {                                                                                              \
        ddi_t *x = context;                                                                        \
        x[3] = ddi_##name(__VA_ARGS__);                                                            \
    }

REVERSE(pown_rev, x[0], x[2], 3)
REVERSE(sin_rev, x[0], x[2])
REVERSE(cos_rev, x[0], x[2])
REVERSE(tan_rev, x[0], x[2])
REVERSE(cosh_rev, x[1], x[2])
REVERSE(pow_rev1, x[1], x[0], x[2])
REVERSE(pow_rev2, x[1], x[0], x[2])
REVERSE(atan2_rev1, x[1], x[0], x[2])
REVERSE(atan2_rev2, x[1], x[0], x[2])

/* Neither peer has these. */
static void time_reverse_operations(void)
{
    static const struct {
        const char *name;
        bench_work_t *work;
    } rows[] = {{"pown_rev", time_pown_rev},    {"sin_rev", time_sin_rev},
                {"cos_rev", time_cos_rev},      {"tan_rev", time_tan_rev},
                {"cosh_rev", time_cosh_rev},    {"pow_rev1", time_pow_rev1},
                {"pow_rev2", time_pow_rev2},    {"atan2_rev1", time_atan2_rev1},
                {"atan2_rev2", time_atan2_rev2}};
    ddi_t x[4] = {ddi_from_doubles(0.3, 0.7), ddi_from_doubles(1.3, 2.1), ddi_from_doubles(-9, 9)};
    printf("\nReverse operations, on %s\n%-34s %9s\n", ddi_backend(), "", "ns");
    for (size_t k = 0; k < sizeof rows / sizeof *rows; k++)
        printf("%-34s %9.0f\n", rows[k].name, bench_mean_time(rows[k].work, x, 10000));
}

void bench_systems(void)
{
    const size_t threads = ddi_thread_count();
    printf("\nSystems, on %s\n%-34s %9s %9s %9s %9s\n", ddi_backend(), "", "ms", "boxes", "proved",
           "threads");
    double time = measure((problem_t){"Brown's almost linear, 5", 5, -10, 10, brown}, 1);
    time += measure((problem_t){"Broyden's banded, 10", 10, -100, 100, broyden_banded}, 1);
    time += measure((problem_t){"Katsura 4", 5, -1, 2, katsura}, 1);
    const double step = multiply_add_time(), steps = time / step;
    printf("Together %.3g MPFI multiply-adds of %.3g ns; at most %g: %s\n", steps, step,
           MOST_MULTIPLY_ADDS, steps <= MOST_MULTIPLY_ADDS ? "met" : "MISSED");

    const problem_t longer = {"Katsura 5", 6, -1, 2, katsura};
    const double alone = measure(longer, 1);
    if (threads > 1) {
        const double speedup = alone / measure(longer, 2);
        printf("Two threads are %.2f times as fast; at least %g: %s\n", speedup, LEAST_SPEEDUP,
               speedup >= LEAST_SPEEDUP ? "met" : "MISSED");
    }
    ddi_set_thread_count(1);
    printf("%-34s %9.3g\n", "Near a guess, 500 unknowns",
           bench_mean_time(prove_one, NULL, 1) / 1e6);
    ddi_set_thread_count(threads);
    time_reverse_operations();
}
