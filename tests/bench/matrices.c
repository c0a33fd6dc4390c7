/* Matrix products and linear algebra. */
#define _POSIX_C_SOURCE 200809L

#include "bench.h"

#include <acb_mat.h>
#include <arb_mat.h>

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#ifdef _OPENMP
#include <omp.h>
#endif

enum {
    ORDER = 512,
    LARGE_ORDER = 2048,
    SMALL_PRODUCTS = 8,
    SYSTEM_ORDER = 256,
    HILBERT_ORDER = 18,
    ALGEBRA_ORDER = 128,
    EIGEN_ORDER = 64
};

/* a is n by n; b and c are n by `columns`. */
typedef struct {
    size_t n, columns;
    ddi_t *a, *b, *c;
    arb_mat_t arb_a, arb_b, arb_c;
} matrices_t;

/* A relative width of 0 gives points. */
static ddi_t *random_entries(size_t count, double relative_width)
{
    ddi_t *entries = bench_alloc(count, sizeof *entries);
    for (size_t i = 0; i < count; i++) {
        entries[i] = bench_signed_point(0.25, 4);
        if (relative_width > 0)
            entries[i] = bench_widen(entries[i], relative_width);
    }
    return entries;
}

static matrices_t random_matrices(size_t n, size_t columns, double relative_width)
{
    return (matrices_t){.n = n,
                        .columns = columns,
                        .a = random_entries(n * n, relative_width),
                        .b = random_entries(n * columns, relative_width),
                        .c = bench_alloc(n * columns, sizeof(ddi_t))};
}

static void free_matrices(matrices_t *m)
{
    free(m->a);
    free(m->b);
    free(m->c);
}

static void init_arb_matrix(arb_mat_t out, const ddi_t *entries, size_t rows, size_t columns)
{
    arb_mat_init(out, (slong)rows, (slong)columns);
    arb_ptr copy = bench_arb_new(entries, rows * columns);
    _arb_vec_set(out->entries, copy, (slong)(rows * columns));
    bench_arb_free(copy, rows * columns);
}

/* Races Arb, and prints the times divided by `units`. */
static bench_row_t race_arb(const char *name, matrices_t *m, bench_work_t *ours,
                            bench_work_t *theirs, double units, double target)
{
    init_arb_matrix(m->arb_a, m->a, m->n, m->n);
    init_arb_matrix(m->arb_b, m->b, m->n, m->columns);
    init_arb_matrix(m->arb_c, NULL, m->n, m->columns);
    bench_row_t row = {.work = name, .judged_against = ARB, .target = target};
    bench_race(row.nanoseconds, (bench_work_t *[]){ours, NULL, theirs}, CONTENDERS, m);
    row.nanoseconds[OURS] /= units;
    row.nanoseconds[ARB] /= units;
    row.width[OURS] = bench_width(m->c, m->n * m->columns);
    row.width[ARB] = bench_arb_width(m->arb_c->entries, m->n * m->columns);
    arb_mat_clear(m->arb_a);
    arb_mat_clear(m->arb_b);
    arb_mat_clear(m->arb_c);
    bench_print_row(&row);
    return row;
}

static void require(bool done, const char *work)
{
    if (!done) {
        fprintf(stderr, "bench: %s failed\n", work);
        exit(EXIT_FAILURE);
    }
}

static void multiply(void *context)
{
    matrices_t *m = context;
    require(ddi_gemm(DDI_ROW_MAJOR, DDI_NO_TRANS, DDI_NO_TRANS, m->n, m->n, m->n,
                     ddi_from_double(1), m->a, m->n, m->b, m->n, ddi_from_double(0), m->c,
                     m->n) == DDI_OK,
            "ddi_gemm");
}

static void multiply_with_arb(void *context)
{
    matrices_t *m = context;
    arb_mat_mul(m->arb_c, m->arb_a, m->arb_b, PEER_PRECISION);
}

static double cube(size_t n)
{
    return pow((double)n, 3);
}

static double time_a_term(const char *name, size_t n, double relative_width)
{
    matrices_t m = random_matrices(n, n, relative_width);
    const bench_row_t row = {.work = name, .nanoseconds = {bench_time(multiply, &m) / cube(n)}};
    bench_print_row(&row);
    free_matrices(&m);
    return row.nanoseconds[OURS];
}

static void print_share(const char *what, double share, double least_percent)
{
    printf("%s: %.0f%% (target %.0f%%: %s)\n", what, 100 * share, least_percent,
           100 * share >= least_percent ? "met" : "MISSED");
}

/* The exact range is wider than a point by the sum of |a| wid(b) + wid(a) |b|, to first order. */
static double excess_over_range(const matrices_t *m)
{
    double worst = 0;
    for (size_t i = 0; i < m->n; i++) {
        double range = 0;
        for (size_t k = 0; k < m->n; k++) {
            const ddi_t a = m->a[i * m->n + k], b = m->b[k * m->n + i];
            range += fabs(a.inf.hi) * ddi_wid(b).hi + ddi_wid(a).hi * fabs(b.inf.hi);
        }
        worst = fmax(worst, ddi_wid(m->c[i * m->n + i]).hi / range);
    }
    return worst;
}

static void race_product(const char *name, double relative_width, double target)
{
    matrices_t m = random_matrices(ORDER, ORDER, relative_width);
    race_arb(name, &m, multiply, multiply_with_arb, cube(ORDER), target);
    if (relative_width > 0)
        printf("Worst width on the diagonal: %.3f times the exact range's (target 1.1)\n",
               excess_over_range(&m));
    free_matrices(&m);
}

void bench_gemm(void)
{
    bench_print_heading("Matrix products, a multiply-add");
    race_product("gemm, n = 512", 0, bench_target(11, 5.5));
    race_product("gemm, n = 512, narrow", 0x1p-104, bench_target(8, 4));

    const double wide = time_a_term("gemm, n = 512, wide", ORDER, 0x1p-20);
    const double straddling = time_a_term("gemm, n = 512, straddling zero", ORDER, 3);
    time_a_term("gemm, n = 4", 4, 0);
    time_a_term("gemm, n = 32", 32, 0);
    print_share("Straddling intervals, of the rate on wide ones", wide / straddling, 50);
}

/* One large product cannot pick a quiet moment, so the small ones around it do not either. */
void bench_large_gemm(void)
{
    bench_print_heading("Large matrix products, a multiply-add on average");
    matrices_t small = random_matrices(ORDER, ORDER, 0);
    matrices_t big = random_matrices(LARGE_ORDER, LARGE_ORDER, 0);
    const double before = bench_mean_time(multiply, &small, SMALL_PRODUCTS);
    const double large = bench_mean_time(multiply, &big, 1) / cube(LARGE_ORDER);
    const double in_cache =
        (before + bench_mean_time(multiply, &small, SMALL_PRODUCTS)) / 2 / cube(ORDER);
    free_matrices(&small);
    free_matrices(&big);
    bench_print_row(&(bench_row_t){.work = "gemm, n = 512", .nanoseconds = {in_cache}});
    bench_print_row(&(bench_row_t){.work = "gemm, n = 2,048", .nanoseconds = {large}});
    print_share("n = 2,048, of the rate at 512", in_cache / large, 90);
}

#ifdef _OPENMP
/* Products a nanosecond, from two processes at once. */
static double rate_of_two_processes(matrices_t *m)
{
    int channel[2];
    require(pipe(channel) == 0, "pipe");
    const pid_t child = fork();
    require(child >= 0, "fork");
    const double rate = 1 / bench_time(multiply, m);
    if (child == 0)
        _exit(write(channel[1], &rate, sizeof rate) != sizeof rate);
    close(channel[1]);
    double other;
    require(read(channel[0], &other, sizeof other) == sizeof other, "the second process");
    close(channel[0]);
    waitpid(child, NULL, 0);
    return rate + other;
}
#endif

void bench_threads(void)
{
#ifdef _OPENMP
    if (omp_get_num_procs() >= 2) {
        bench_print_heading("Two cores, a multiply-add");
        const int threads = omp_get_max_threads();
        matrices_t m = random_matrices(ORDER, ORDER, 0);
        omp_set_num_threads(1);
        const double apart = 1 / rate_of_two_processes(&m) / cube(ORDER);
        bench_print_row(
            &(bench_row_t){.work = "gemm, n = 512, two processes", .nanoseconds = {apart}});
        free_matrices(&m);
        omp_set_num_threads(2);
        const double shared = time_a_term("gemm, n = 512, two threads", ORDER, 0);
        omp_set_num_threads(threads);
        print_share("Two threads, of two processes", apart / shared, 90);
        return;
    }
#endif
    puts("\nTwo cores: skipped, as it needs OpenMP and two processors.");
}

static void solve(void *context)
{
    matrices_t *m = context;
    require(ddi_solve(m->c, m->a, m->b, m->n, m->columns) == DDI_OK, "ddi_solve");
}

static void solve_with_arb(void *context)
{
    matrices_t *m = context;
    require(arb_mat_solve(m->arb_c, m->arb_a, m->arb_b, PEER_PRECISION), "arb_mat_solve");
}

void bench_solve(void)
{
    bench_print_heading("Linear systems with one right-hand side, a solve");
    matrices_t m = random_matrices(SYSTEM_ORDER, 1, 0);
    bench_row_t row =
        race_arb("solve, n = 256", &m, solve, solve_with_arb, 1, bench_target(28, 14));
    printf("No wider than Arb: %s\n", row.width[OURS] <= row.width[ARB] ? "met" : "MISSED");

    /* The least common multiple of 1 to 35 makes every entry whole. */
    const int64_t multiple = INT64_C(144403552893600);
    m.n = HILBERT_ORDER;
    for (size_t i = 0; i < m.n * m.n; i++)
        m.a[i] = ddi_from_int64(multiple / (int64_t)(i / m.n + i % m.n + 1));
    row =
        (bench_row_t){.work = "solve, Hilbert of order 18", .nanoseconds = {bench_time(solve, &m)}};
    row.width[OURS] = bench_width(m.c, m.n);
    bench_print_row(&row);
    free_matrices(&m);
}

static void invert(void *context)
{
    matrices_t *m = context;
    require(ddi_inverse(m->c, m->a, m->n, NULL) == DDI_OK, "ddi_inverse");
}

static void invert_with_arb(void *context)
{
    matrices_t *m = context;
    require(arb_mat_inv(m->arb_c, m->arb_a, PEER_PRECISION), "arb_mat_inv");
}

/* A race takes the median width of a column, so both fill one. */
static void det(void *context)
{
    matrices_t *m = context;
    require(ddi_det(m->c, NULL, m->a, m->n, NULL) == DDI_OK, "ddi_det");
    for (size_t i = 1; i < m->n; i++)
        m->c[i] = m->c[0];
}

static void det_with_arb(void *context)
{
    matrices_t *m = context;
    arb_mat_det(m->arb_c->entries, m->arb_a, PEER_PRECISION);
    for (size_t i = 1; i < m->n; i++)
        arb_set(m->arb_c->entries + i, m->arb_c->entries);
}

/* A has twice as many rows as that, and half as many columns. */
static void fit(void *context)
{
    matrices_t *m = context;
    require(ddi_lstsq(m->c, m->a, m->b, 2 * m->n, m->n / 2, 1, NULL) == DDI_OK, "ddi_lstsq");
}

static void eigenvalues(void *context)
{
    matrices_t *m = context;
    require(ddi_eigvalsh(m->c, m->a, m->n, NULL) == DDI_OK, "ddi_eigvalsh");
}

static void eigenvalues_with_arb(void *context)
{
    matrices_t *m = context;
    const slong n = (slong)m->n;
    acb_mat_t a, vectors;
    acb_mat_init(a, n, n);
    acb_mat_init(vectors, n, n);
    acb_ptr near = _acb_vec_init(n), proved = _acb_vec_init(n);
    acb_mat_set_arb_mat(a, m->arb_a);
    acb_mat_approx_eig_qr(near, NULL, vectors, a, NULL, 0, PEER_PRECISION);
    require(acb_mat_eig_simple(proved, NULL, NULL, a, near, vectors, PEER_PRECISION),
            "acb_mat_eig_simple");
    for (slong i = 0; i < n; i++)
        arb_set(m->arb_c->entries + i, acb_realref(proved + i));
    _acb_vec_clear(near, n);
    _acb_vec_clear(proved, n);
    acb_mat_clear(a);
    acb_mat_clear(vectors);
}

void bench_algebra(void)
{
    bench_print_heading("Linear algebra, a call");
    matrices_t m = random_matrices(ALGEBRA_ORDER, ALGEBRA_ORDER, 0);
    race_arb("inverse, n = 128", &m, invert, invert_with_arb, 1, 0);
    m.columns = 1;
    race_arb("det, n = 128", &m, det, det_with_arb, 1, 0);
    bench_row_t row = {.work = "lstsq, 256 by 64", .nanoseconds = {bench_time(fit, &m)}};
    row.width[OURS] = bench_width(m.c, m.n / 2);
    bench_print_row(&row);

    m.n = EIGEN_ORDER;
    for (size_t i = 0; i < m.n; i++) {
        for (size_t j = 0; j < i; j++)
            m.a[i * m.n + j] = m.a[j * m.n + i];
    }
    race_arb("eigvalsh, n = 64", &m, eigenvalues, eigenvalues_with_arb, 1, bench_target(10, 10));
    double widest = 0;
    for (size_t i = 0; i < m.n; i++)
        widest = fmax(widest, ddi_wid(m.c[i]).hi);
    printf("Widest eigenvalue: %.1e of the norm (target 1e-28)\n",
           widest / fmax(-m.c[0].inf.hi, m.c[m.n - 1].sup.hi));
    free_matrices(&m);
}
