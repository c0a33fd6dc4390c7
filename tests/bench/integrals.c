/* Integrals, against acb_calc_integrate with its default options. */
#include "bench.h"

#include <acb_calc.h>

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#define DEFINE_PIECE(name)                                                                         \
    static int name(acb_ptr out, const acb_t x, void *context __attribute__((unused)),             \
                    slong order __attribute__((unused)), slong bits)

DEFINE_PIECE(arctangent)
{
    acb_sqr(out, x, bits);
    acb_add_ui(out, out, 1, bits);
    acb_inv(out, out, bits);
    return 0;
}

DEFINE_PIECE(oscillation)
{
    acb_exp(out, x, bits);
    acb_add(out, out, x, bits);
    acb_sin(out, out, bits);
    return 0;
}

DEFINE_PIECE(three_peaks)
{
    acb_t term;
    acb_init(term);
    acb_zero(out);
    for (ulong k = 1, scale = 10; k <= 3; k++, scale *= 10) {
        acb_mul_ui(term, x, scale, bits);
        acb_sub_ui(term, term, scale / 5 * k, bits);
        acb_sech(term, term, bits);
        acb_pow_ui(term, term, 2 * k, bits);
        acb_add(out, out, term, bits);
    }
    acb_clear(term);
    return 0;
}

DEFINE_PIECE(quarter_circle)
{
    acb_one(out);
    acb_submul(out, x, x, bits);
    acb_real_sqrtpos(out, out, order != 0, bits);
    return 0;
}

typedef struct {
    const char *name, *formula;
    acb_calc_func_t peer;
    int end;
    ddi_expr_t *expr;
    ddi_t result;
    acb_t peer_result;
} problem_t;

static void ours(void *context)
{
    problem_t *p = context;
    if (ddi_integrate(&p->result, NULL, p->expr, ddi_from_double(0), ddi_from_double(p->end),
                      NULL) != DDI_OK)
        abort();
}

static void with_arb(void *context)
{
    problem_t *p = context;
    acb_t from, to;
    mag_t tolerance;
    acb_init(from), acb_init(to), mag_init(tolerance);
    acb_set_si(to, p->end);
    mag_set_ui_2exp_si(tolerance, 1, -PEER_PRECISION);
    acb_calc_integrate(p->peer_result, p->peer, NULL, from, to, PEER_PRECISION, tolerance, NULL,
                       PEER_PRECISION);
    acb_clear(from), acb_clear(to), mag_clear(tolerance);
}

void bench_integrals(void)
{
    problem_t problems[] = {{"1/(1+x^2), 0 to 1", "1/(1+x^2)", arctangent, .end = 1},
                            {"sin(x+exp(x)), 0 to 8", "sin(x+exp(x))", oscillation, .end = 8},
                            {"three peaks, 0 to 1",
                             "sech(10*(x-0.2))^2+sech(100*(x-0.4))^4+sech(1000*(x-0.6))^6",
                             three_peaks, .end = 1},
                            {"sqrt(1-x^2), 0 to 1", "sqrt(1-x^2)", quarter_circle, .end = 1}};
    const size_t count = sizeof problems / sizeof *problems;
    bench_row_t mean = {"geometric mean", {1, 0, 1}, {0}, ARB, bench_target(5, 0)};
    bench_print_heading("Integrals");
    for (problem_t *p = problems; p < problems + count; p++) {
        if (ddi_expr_compile(&p->expr, p->formula, (const char *[]){"x"}, 1, NULL, NULL) != DDI_OK)
            abort();
        acb_init(p->peer_result);
        bench_row_t row = {.work = p->name, .judged_against = ARB, .target = bench_target(1, 0)};
        if (p == problems)
            printf("The first call takes %.3g ms (aim: 10)\n", bench_mean_time(ours, p, 1) / 1e6);
        bench_race(row.nanoseconds, (bench_work_t *[]){ours, NULL, with_arb}, CONTENDERS, p);
        row.width[OURS] = bench_width(&p->result, 1);
        row.width[ARB] = bench_arb_width(acb_realref(p->peer_result), 1);
        bench_print_row(&row);
        for (int who = OURS; who < CONTENDERS; who++)
            mean.nanoseconds[who] *= pow(row.nanoseconds[who], 1 / (double)count);
        acb_clear(p->peer_result);
        ddi_expr_free(p->expr);
    }
    bench_print_row(&mean);
}
