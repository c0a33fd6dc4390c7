/* Polynomials: Horner's rule and tight values in nanoseconds a step, and roots beside Arb's. */
#include "bench.h"

#include <acb.h>
#include <arb_fmpz_poly.h>
#include <arb_poly.h>

#include <stdio.h>
#include <stdlib.h>

enum {
    DEGREE = 20,
    MOST_COEFS = 101,
    POINTS = 256,
    LONG_PRECISION = 160,
    ROOT_PRECISION = 94 /* 28 digits */
};

typedef struct {
    ddi_t x[POINTS], out[POINTS], deriv[POINTS], coef[MOST_COEFS];
    double coef_doubles[MOST_COEFS], x_doubles[POINTS];
    size_t ncoef;
    long precision; /* of the peers */
    mpfi_ptr mpfi_coef, mpfi_x, mpfi_out, mpfi_deriv;
    arb_ptr arb_coef, arb_x, arb_out, arb_deriv;
} problem_t;

static void batch(void *context)
{
    problem_t *p = context;
    ddi_poly_eval_n(p->out, p->coef, p->ncoef, p->x, POINTS);
}

static void batch_of_doubles(void *context)
{
    problem_t *p = context;
    ddi_poly_eval_doubles_n(p->out, p->coef_doubles, p->ncoef, p->x_doubles, POINTS);
}

static void batch_with_deriv(void *context)
{
    problem_t *p = context;
    ddi_poly_eval_deriv_n(p->out, p->deriv, p->coef, p->ncoef, p->x, POINTS);
}

static void tight_batch(void *context)
{
    problem_t *p = context;
    ddi_poly_eval_tight_n(p->out, p->coef, p->ncoef, p->x, POINTS);
}

static void one_by_one(void *context)
{
    problem_t *p = context;
    for (size_t i = 0; i < POINTS; i++)
        p->out[i] = ddi_poly_eval(p->coef, p->ncoef, p->x[i]);
}

static void with_mpfi(void *context)
{
    problem_t *p = context;
    for (size_t i = 0; i < POINTS; i++) {
        mpfi_ptr sum = p->mpfi_out + i, slope = p->mpfi_deriv;
        mpfi_set(sum, p->mpfi_coef + p->ncoef - 1);
        if (slope)
            mpfi_set_ui(slope, 0);
        for (size_t k = p->ncoef - 1; k-- > 0;) {
            if (slope) {
                mpfi_mul(slope, slope, p->mpfi_x + i);
                mpfi_add(slope, slope, sum);
            }
            mpfi_mul(sum, sum, p->mpfi_x + i);
            mpfi_add(sum, sum, p->mpfi_coef + k);
        }
    }
}

static void with_arb(void *context)
{
    problem_t *p = context;
    const long length = (long)p->ncoef;
    for (size_t i = 0; i < POINTS; i++) {
        if (p->arb_deriv)
            _arb_poly_evaluate2(p->arb_out + i, p->arb_deriv, p->arb_coef, length, p->arb_x + i,
                                p->precision);
        else
            _arb_poly_evaluate(p->arb_out + i, p->arb_coef, length, p->arb_x + i, p->precision);
    }
}

static mpfi_ptr peer_array(const problem_t *p, const ddi_t *x, size_t n)
{
    mpfi_ptr array = bench_mpfi_new(x, n);
    for (size_t i = 0; i < n; i++)
        mpfi_round_prec(array + i, p->precision);
    return array;
}

static double measure(problem_t *p, const char *name, bench_work_t *ours, double target)
{
    const size_t nderiv = ours == batch_with_deriv;
    p->mpfi_coef = peer_array(p, p->coef, p->ncoef);
    p->mpfi_x = peer_array(p, p->x, POINTS);
    p->mpfi_out = peer_array(p, NULL, POINTS + nderiv);
    p->mpfi_deriv = nderiv ? p->mpfi_out + POINTS : NULL;
    p->arb_coef = bench_arb_new(p->coef, p->ncoef);
    p->arb_x = bench_arb_new(p->x, POINTS);
    p->arb_out = bench_arb_new(NULL, POINTS + nderiv);
    p->arb_deriv = nderiv ? p->arb_out + POINTS : NULL;

    bench_row_t row = {.work = name, .judged_against = MPFI, .target = target};
    bench_race(row.nanoseconds, (bench_work_t *const[]){ours, with_mpfi, with_arb}, CONTENDERS, p);
    for (int who = OURS; who < CONTENDERS; who++)
        row.nanoseconds[who] /= (double)(POINTS * (p->ncoef - 1));
    row.width[OURS] = bench_width(p->out, POINTS);
    row.width[MPFI] = bench_mpfi_width(p->mpfi_out, POINTS);
    row.width[ARB] = bench_arb_width(p->arb_out, POINTS);
    bench_print_row(&row);

    bench_mpfi_free(p->mpfi_coef, p->ncoef);
    bench_mpfi_free(p->mpfi_x, POINTS);
    bench_mpfi_free(p->mpfi_out, POINTS + nderiv);
    bench_arb_free(p->arb_coef, p->ncoef);
    bench_arb_free(p->arb_x, POINTS);
    bench_arb_free(p->arb_out, POINTS + nderiv);
    return row.nanoseconds[OURS];
}

static void draw(problem_t *p, size_t degree, ddi_t (*point)(double, double))
{
    p->ncoef = degree + 1;
    p->precision = PEER_PRECISION;
    for (size_t k = 0; k < p->ncoef; k++)
        p->coef[k] = point(0.5, 2);
    for (size_t i = 0; i < POINTS; i++)
        p->x[i] = point(0.25, 1.5);
}

static void widen(ddi_t *x, size_t n, double relative)
{
    for (size_t i = 0; i < n; i++)
        x[i] = bench_widen(x[i], relative);
}

static void cut_to_doubles(double *words, ddi_t *x, size_t n)
{
    for (size_t i = 0; i < n; i++) {
        words[i] = x[i].inf.hi;
        x[i] = ddi_from_double(words[i]);
    }
}

static void measure_horner(problem_t *p)
{
    bench_print_heading("Polynomials of degree 20, a step");
    draw(p, DEGREE, bench_signed_point);
    const double step = measure(p, "poly_eval_n", batch, bench_target(260, 105));
    measure(p, "poly_eval", one_by_one, bench_target(12, 11));
    measure(p, "poly_eval_deriv_n", batch_with_deriv, 0);
    widen(p->x, POINTS, 0x1p-104);
    measure(p, "poly_eval_n, narrow arguments", batch, bench_target(200, 85));
    widen(p->coef, p->ncoef, 0x1p-104);
    measure(p, "  and narrow coefficients", batch, bench_target(200, 85));
    for (size_t i = 0; i < POINTS; i += 2)
        widen(p->x + i, 1, 0x1p-10);
    measure(p, "poly_eval_n, every second one wide", batch, 0);
    widen(p->x, POINTS, 0x1p-10);
    measure(p, "poly_eval_n, wide arguments", batch, 0);
    widen(p->x, POINTS, 3);
    measure(p, "poly_eval_n, straddling zero", batch, 0);

    draw(p, DEGREE, bench_signed_point);
    cut_to_doubles(p->coef_doubles, p->coef, p->ncoef);
    cut_to_doubles(p->x_doubles, p->x, POINTS);
    measure(p, "poly_eval_doubles_n", batch_of_doubles, bench_target(350, 140));
    draw(p, 4, bench_signed_point);
    measure(p, "poly_eval_n, degree 4", batch, 0);
    draw(p, MOST_COEFS - 1, bench_signed_point);
    measure(p, "poly_eval_n, degree 100", batch, 0);

    /* The arithmetic of a step, without its share of the normalizations. */
    size_t lanes;
    const double peak = bench_issue_rate(&lanes), instructions = lanes == 8 ? 17 : 18;
    if (peak > 0)
        printf("On points, poly_eval_n reaches %.0f%% of the core's issue rate (aim: 80%%)\n",
               100 * instructions / (double)lanes / step / peak);
}

static void measure_tight(problem_t *p)
{
    bench_print_heading("Tight values at degree 20, a step");
    draw(p, DEGREE, bench_point);
    measure(p, "nothing cancels", tight_batch, bench_target(100, 0));

    for (size_t i = 0; i < POINTS; i++)
        p->x[i] = bench_point(0.1, 0.5);
    measure(p, "  and the low terms lead", tight_batch, 0);

    /* The terms' sizes add up to about 10^12 times the value beside this root. */
    draw(p, DEGREE, bench_signed_point);
    p->coef[0] = ddi_from_double(0);
    p->coef[0] = ddi_from_dd(ddi_neg(ddi_poly_eval(p->coef, p->ncoef, ddi_from_double(1))).inf);
    for (size_t i = 0; i < POINTS; i++)
        p->x[i] = ddi_from_dd(ddi_add_double(bench_signed_point(2e-13, 8e-13), 1).inf);
    p->precision = LONG_PRECISION;
    measure(p, "12 digits cancel; peers 160 bits", tight_batch, bench_target(30, 0));
}

typedef struct {
    fmpz_poly_t exact;
    ddi_t coef[MOST_COEFS];
    size_t proved;
} chebyshev_t;

static void our_roots(void *context)
{
    chebyshev_t *p = context;
    ddi_roots_t *roots;
    ddi_poly_roots(&roots, p->coef, MOST_COEFS, ddi_entire(), NULL);
    p->proved = 0;
    for (size_t k = 0; roots && k < roots->count; k++)
        p->proved += roots->proved[k] && ddi_rel_wid(roots->enclosure[k]).hi < 1e-28;
    ddi_roots_free(roots);
}

static void arb_roots(void *context)
{
    chebyshev_t *p = context;
    acb_ptr roots = _acb_vec_init(MOST_COEFS - 1);
    arb_fmpz_poly_complex_roots(roots, p->exact, 0, ROOT_PRECISION);
    _acb_vec_clear(roots, MOST_COEFS - 1);
}

static void measure_roots(void)
{
    chebyshev_t p;
    fmpz_poly_init(p.exact);
    fmpz_poly_chebyshev_t(p.exact, MOST_COEFS - 1);
    for (size_t k = 0; k < MOST_COEFS; k++) {
        char *digits = fmpz_get_str(NULL, 10, fmpz_poly_get_coeff_ptr(p.exact, (long)k));
        if (ddi_parse(&p.coef[k], digits, NULL) != DDI_OK)
            exit(EXIT_FAILURE);
        flint_free(digits);
    }
    bench_print_heading("The roots of a polynomial");
    bench_row_t row = {.work = "Chebyshev's T_100", .judged_against = ARB, .target = 1};
    bench_race(row.nanoseconds, (bench_work_t *const[]){our_roots, NULL, arb_roots}, CONTENDERS,
               &p);
    bench_print_row(&row);
    printf("%zu of its 100 roots are proved to 28 digits\n", p.proved);
    fmpz_poly_clear(p.exact);
}

void bench_poly(void)
{
    problem_t *p = bench_alloc(1, sizeof *p);
    measure_horner(p);
    measure_tight(p);
    free(p);
    measure_roots();
}
