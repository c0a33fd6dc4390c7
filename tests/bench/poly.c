/* Horner evaluation, in nanoseconds a step. */
#include "bench.h"

#include <arb_poly.h>

#include <stdio.h>
#include <stdlib.h>

enum {
    DEGREE = 20,
    NCOEF = DEGREE + 1,
    POINTS = 256
};

typedef struct {
    ddi_t x[POINTS], out[POINTS], deriv[POINTS], coef[NCOEF];
    double coef_doubles[NCOEF], x_doubles[POINTS];
    mpfi_ptr mpfi_coef, mpfi_x, mpfi_out;
    arb_ptr arb_coef, arb_x, arb_out;
} problem_t;

static void batch(void *context)
{
    problem_t *p = context;
    ddi_poly_eval_n(p->out, p->coef, NCOEF, p->x, POINTS);
}

static void batch_of_doubles(void *context)
{
    problem_t *p = context;
    ddi_poly_eval_doubles_n(p->out, p->coef_doubles, NCOEF, p->x_doubles, POINTS);
}

static void batch_with_deriv(void *context)
{
    problem_t *p = context;
    ddi_poly_eval_deriv_n(p->out, p->deriv, p->coef, NCOEF, p->x, POINTS);
}

static void one_by_one(void *context)
{
    problem_t *p = context;
    for (size_t i = 0; i < POINTS; i++)
        p->out[i] = ddi_poly_eval(p->coef, NCOEF, p->x[i]);
}

static void with_mpfi(void *context)
{
    problem_t *p = context;
    for (size_t i = 0; i < POINTS; i++) {
        mpfi_ptr sum = p->mpfi_out + i;
        mpfi_set(sum, p->mpfi_coef + DEGREE);
        for (size_t k = DEGREE; k-- > 0;) {
            mpfi_mul(sum, sum, p->mpfi_x + i);
            mpfi_add(sum, sum, p->mpfi_coef + k);
        }
    }
}

static void with_arb(void *context)
{
    problem_t *p = context;
    for (size_t i = 0; i < POINTS; i++)
        _arb_poly_evaluate(p->arb_out + i, p->arb_coef, NCOEF, p->arb_x + i, PEER_PRECISION);
}

static double measure(problem_t *p, const char *name, bench_work_t *ours, bool peers, double target)
{
    p->mpfi_x = bench_mpfi_new(p->x, POINTS);
    p->arb_x = bench_arb_new(p->x, POINTS);
    bench_row_t row = {.work = name, .judged_against = MPFI, .target = target};
    bench_work_t *const works[] = {ours, with_mpfi, with_arb};
    bench_race(row.nanoseconds, works, peers ? CONTENDERS : 1, p);
    for (int who = OURS; who < CONTENDERS; who++)
        row.nanoseconds[who] /= POINTS * DEGREE;
    row.width[OURS] = bench_width(p->out, POINTS);
    if (peers) {
        row.width[MPFI] = bench_mpfi_width(p->mpfi_out, POINTS);
        row.width[ARB] = bench_arb_width(p->arb_out, POINTS);
    }
    bench_print_row(&row);
    bench_mpfi_free(p->mpfi_x, POINTS);
    bench_arb_free(p->arb_x, POINTS);
    return row.nanoseconds[OURS];
}

static void print_share_of_peak(double nanoseconds_a_step)
{
    const double share = bench_share_of_peak(nanoseconds_a_step);
    if (share > 0)
        printf("On points, poly_eval_n reaches %.0f%% of the core's issue rate (aim: 80%%)\n",
               100 * share);
}

void bench_poly(void)
{
    problem_t *p = bench_alloc(1, sizeof *p);
    for (size_t k = 0; k < NCOEF; k++) {
        p->coef[k] = bench_signed_point(0.5, 2);
        p->coef_doubles[k] = p->coef[k].inf.hi;
    }
    for (size_t i = 0; i < POINTS; i++) {
        p->x[i] = bench_signed_point(0.25, 1.5);
        p->x_doubles[i] = p->x[i].inf.hi;
    }
    p->mpfi_coef = bench_mpfi_new(p->coef, NCOEF);
    p->arb_coef = bench_arb_new(p->coef, NCOEF);
    p->mpfi_out = bench_mpfi_new(NULL, POINTS);
    p->arb_out = bench_arb_new(NULL, POINTS);

    bench_print_heading("Polynomials of degree 20, a step");
    const double step = measure(p, "poly_eval_n", batch, true, bench_target(120, 50));
    measure(p, "poly_eval", one_by_one, true, bench_target(6, 0));
    measure(p, "poly_eval_doubles_n", batch_of_doubles, false, 0);
    measure(p, "poly_eval_deriv_n", batch_with_deriv, false, 0);
    for (size_t i = 0; i < POINTS; i++)
        p->x[i] = bench_widen(p->x[i], 0x1p-104);
    measure(p, "poly_eval_n, narrow arguments", batch, true, 0);
    for (size_t i = 0; i < POINTS; i++)
        p->x[i] = bench_widen(p->x[i], 3);
    measure(p, "poly_eval_n, straddling zero", batch, true, 0);
    print_share_of_peak(step);

    bench_mpfi_free(p->mpfi_coef, NCOEF);
    bench_arb_free(p->arb_coef, NCOEF);
    bench_mpfi_free(p->mpfi_out, POINTS);
    bench_arb_free(p->arb_out, POINTS);
    free(p);
}
