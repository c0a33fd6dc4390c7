/* Sums, dot products and the other operations on vectors, in nanoseconds a term. */
#include "bench.h"

#include <stdlib.h>

enum {
    COUNT = 1024,
    ORDER = 128 /* of gemv's matrix */
};

typedef struct {
    ddi_t x[COUNT], y[COUNT], out[COUNT], a[ORDER * ORDER];
    double doubles[COUNT];
    mpfi_ptr mpfi_x, mpfi_y, mpfi_out;
    arb_ptr arb_x, arb_y, arb_out;
} vectors_t;

static void dot(void *context)
{
    vectors_t *v = context;
    v->out[0] = ddi_dot(v->x, v->y, COUNT);
}

static void dot_accurate(void *context)
{
    vectors_t *v = context;
    v->out[0] = ddi_dot_accurate(v->x, v->y, COUNT);
}

static void dot_with_mpfi(void *context)
{
    vectors_t *v = context;
    mpfi_set_ui(v->mpfi_out, 0);
    for (size_t i = 0; i < COUNT; i++) {
        mpfi_mul(v->mpfi_out + 1, v->mpfi_x + i, v->mpfi_y + i);
        mpfi_add(v->mpfi_out, v->mpfi_out, v->mpfi_out + 1);
    }
}

static void dot_with_arb(void *context)
{
    vectors_t *v = context;
    arb_dot(v->arb_out, NULL, 0, v->arb_x, 1, v->arb_y, 1, COUNT, PEER_PRECISION);
}

static void sum(void *context)
{
    vectors_t *v = context;
    v->out[0] = ddi_sum(v->x, COUNT);
}

static void nrm2(void *context)
{
    vectors_t *v = context;
    v->out[0] = ddi_nrm2(v->x, COUNT);
}

static void axpy(void *context)
{
    vectors_t *v = context;
    ddi_axpy(v->out, v->y[0], v->x, COUNT);
}

static void from_doubles(void *context)
{
    vectors_t *v = context;
    ddi_from_double_n(v->out, v->doubles, COUNT);
}

static void to_doubles(void *context)
{
    vectors_t *v = context;
    ddi_sup_double_n(v->doubles, v->x, COUNT);
}

static void gemv(vectors_t *v, ddi_layout_t layout)
{
    ddi_gemv(layout, DDI_NO_TRANS, ORDER, ORDER, ddi_from_double(1), v->a, ORDER, v->x, 1,
             ddi_from_double(0), v->out, 1);
}

static void gemv_by_rows(void *context)
{
    gemv(context, DDI_ROW_MAJOR);
}

static void gemv_by_columns(void *context)
{
    gemv(context, DDI_COL_MAJOR);
}

static void measure_dot(vectors_t *v, const char *name, bench_work_t *ours, double target)
{
    v->mpfi_x = bench_mpfi_new(v->x, COUNT);
    v->mpfi_y = bench_mpfi_new(v->y, COUNT);
    v->arb_x = bench_arb_new(v->x, COUNT);
    v->arb_y = bench_arb_new(v->y, COUNT);
    bench_row_t row = {.work = name, .judged_against = ARB, .target = target};
    bench_race(row.nanoseconds, (bench_work_t *[]){ours, dot_with_mpfi, dot_with_arb}, CONTENDERS,
               v);
    for (int who = OURS; who < CONTENDERS; who++)
        row.nanoseconds[who] /= COUNT;
    row.width[OURS] = bench_width(v->out, 1);
    row.width[MPFI] = bench_mpfi_width(v->mpfi_out, 1);
    row.width[ARB] = bench_arb_width(v->arb_out, 1);
    bench_print_row(&row);
    bench_mpfi_free(v->mpfi_x, COUNT);
    bench_mpfi_free(v->mpfi_y, COUNT);
    bench_arb_free(v->arb_x, COUNT);
    bench_arb_free(v->arb_y, COUNT);
}

/* The last term cancels 12 digits of the others' sum. */
static void measure_cancellation(vectors_t *v)
{
    const size_t last = COUNT - 1;
    const ddi_t kept = v->x[last], others = ddi_dot_accurate(v->x, v->y, last);
    v->x[last] = ddi_from_dd(ddi_div(ddi_mul_double(others, 1e-12 - 1), v->y[last]).inf);
    measure_dot(v, "dot_accurate, 12 digits cancel", dot_accurate, bench_target(3, 1.5));
    v->x[last] = kept;
}

static void measure_alone(vectors_t *v, const char *name, bench_work_t *work, double terms)
{
    bench_print_row(&(bench_row_t){.work = name, .nanoseconds = {bench_time(work, v) / terms}});
}

void bench_vectors(void)
{
    vectors_t *v = bench_alloc(1, sizeof *v);
    for (size_t i = 0; i < COUNT; i++) {
        v->x[i] = bench_signed_point(0.25, 4);
        v->y[i] = bench_signed_point(0.25, 4);
    }
    for (size_t i = 0; i < (size_t)ORDER * ORDER; i++)
        v->a[i] = bench_signed_point(0.25, 4);
    v->mpfi_out = bench_mpfi_new(NULL, 2);
    v->arb_out = bench_arb_new(NULL, 1);

    bench_print_heading("Vectors of 1,024 points, a term");
    measure_dot(v, "dot", dot, bench_target(8, 0.4 * 8));
    measure_dot(v, "dot_accurate", dot_accurate, bench_target(3, 1.5));
    measure_cancellation(v);
    measure_alone(v, "sum", sum, COUNT);
    measure_alone(v, "nrm2", nrm2, COUNT);
    measure_alone(v, "axpy", axpy, COUNT);
    measure_alone(v, "sup_double_n", to_doubles, COUNT);
    measure_alone(v, "from_double_n", from_doubles, COUNT);
    measure_alone(v, "gemv, n = 128, row-major", gemv_by_rows, ORDER * ORDER);
    measure_alone(v, "gemv, n = 128, column-major", gemv_by_columns, ORDER * ORDER);
    for (size_t i = 0; i < COUNT; i++) {
        v->x[i] = bench_widen(v->x[i], 0x1p-104);
        v->y[i] = bench_widen(v->y[i], 0x1p-104);
    }
    measure_dot(v, "dot, narrow intervals", dot, 0);

    bench_mpfi_free(v->mpfi_out, 2);
    bench_arb_free(v->arb_out, 1);
    free(v);
}
