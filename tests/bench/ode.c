/* Taylor series, Hessians and differential equations. */
#include "bench.h"

#include <arb_poly.h>

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum {
    CASES = 256,
    ORDER = 20,
    MOST_EQUATIONS = 30
};

static ddi_expr_t *compiled(const char *text, size_t nvars)
{
    char storage[MOST_EQUATIONS][8];
    const char *names[MOST_EQUATIONS];
    for (size_t v = 0; v < nvars; v++) {
        snprintf(storage[v], sizeof storage[v], "x%u", (unsigned char)v);
        names[v] = storage[v];
    }
    ddi_expr_t *expr;
    if (ddi_expr_compile(&expr, text, names, nvars, NULL, NULL) != DDI_OK)
        abort();
    return expr;
}

typedef struct {
    ddi_expr_t *expr;
    ddi_t x[CASES], coef[ORDER + 1][CASES];
    ddi_t *arrays[ORDER + 1];
    arb_ptr arb_x;
} series_case_t;

static void our_series(void *context)
{
    series_case_t *c = context;
    ddi_expr_taylor_n(c->arrays, ORDER, NULL, c->expr, (const ddi_t *[]){c->x}, 0, CASES);
}

static void arb_series(void *context)
{
    const series_case_t *c = context;
    arb_poly_t x, above, below;
    arb_poly_init(x);
    arb_poly_init(above);
    arb_poly_init(below);
    arb_poly_set_coeff_si(x, 1, 1);
    for (size_t j = 0; j < CASES; j++) {
        arb_poly_set_coeff_arb(x, 0, c->arb_x + j);
        arb_poly_sin_series(above, x, ORDER + 1, PEER_PRECISION);
        arb_poly_exp_series(above, above, ORDER + 1, PEER_PRECISION);
        arb_poly_mul(below, x, x, PEER_PRECISION);
        arb_poly_add_si(below, below, 1, PEER_PRECISION);
        arb_poly_div_series(above, above, below, ORDER + 1, PEER_PRECISION);
    }
    arb_poly_clear(x);
    arb_poly_clear(above);
    arb_poly_clear(below);
}

static void our_hessians(void *context)
{
    series_case_t *c = context;
    ddi_expr_hessian_n(c->arrays, NULL, c->expr, (const ddi_t *[]){c->x, c->x, c->x}, CASES);
}

void bench_series(void)
{
    series_case_t *c = bench_alloc(1, sizeof *c);
    for (size_t j = 0; j < CASES; j++)
        c->x[j] = bench_point(0.5, 2);
    for (size_t k = 0; k <= ORDER; k++)
        c->arrays[k] = c->coef[k];
    c->arb_x = bench_arb_new(c->x, CASES);
    bench_print_heading("Derivatives of formulas, a point");

    c->expr = compiled("exp(sin(x0)) / (1 + x0^2)", 1);
    bench_row_t row = {.work = "Taylor series to order 20"};
    bench_race(row.nanoseconds, (bench_work_t *[]){our_series, NULL, arb_series}, CONTENDERS, c);
    row.nanoseconds[OURS] /= CASES;
    row.nanoseconds[ARB] /= CASES;
    bench_print_row(&row);
    ddi_expr_free(c->expr);

    c->expr = compiled("x0 * x1 * exp(-x2^2) + sin(x0 + x2) / x1", 3);
    bench_print_row(&(bench_row_t){.work = "Hessian in 3 variables",
                                   .nanoseconds = {bench_time(our_hessians, c) / CASES}});
    ddi_expr_free(c->expr);
    bench_arb_free(c->arb_x, CASES);
    free(c);
}

typedef struct {
    size_t n;
    ddi_expr_t *f[MOST_EQUATIONS];
    ddi_t initial[MOST_EQUATIONS], end, x[MOST_EQUATIONS];
    uint64_t steps;
    mpfi_ptr operands; /* x, y and z, for the peer */
} flow_case_t;

static void integrate(void *context)
{
    flow_case_t *c = context;
    ddi_ode_t *ode;
    if (ddi_ode_new(&ode, (const ddi_expr_t *const *)c->f, c->n, c->initial, NULL,
                    ddi_from_double(0), c->end, 0, NULL) != DDI_OK ||
        ddi_ode_enclose(c->x, NULL, ode, c->end) != DDI_OK)
        abort();
    c->steps = ddi_ode_reached(ode)->steps;
    ddi_ode_free(ode);
}

static void mpfi_multiply_adds(void *context)
{
    mpfi_ptr x = ((flow_case_t *)context)->operands, out = x + CASES + 2;
    for (size_t j = 0; j < CASES; j++) {
        mpfi_mul(out, x + j, x + j + 1);
        mpfi_add(out, out, x + j + 2);
    }
}

/* kv's time is known as a number of MPFI's multiply-adds, and the target is a tenth of it. */
static void time_flow(flow_case_t *c, const char *name, double kv_multiply_adds,
                      double width_wanted)
{
    double nanoseconds[2];
    bench_race(nanoseconds, (bench_work_t *[]){integrate, mpfi_multiply_adds}, 2, c);
    const double multiply_adds = nanoseconds[0] / (nanoseconds[1] / CASES);
    double width = 0;
    for (size_t i = 0; i < c->n; i++) {
        width = fmax(width, ddi_wid(c->x[i]).hi);
        ddi_expr_free(c->f[i]);
    }
    printf("%-24s %9.1f %7lu %9.1f %12.3g %9.2g", name, nanoseconds[0] / 1e6,
           (unsigned long)c->steps, nanoseconds[0] / 1e3 / (double)c->steps, multiply_adds, width);
    if (kv_multiply_adds > 0)
        printf("  %.0fx kv, of 10x: %s;", kv_multiply_adds / multiply_adds,
               10 * multiply_adds <= kv_multiply_adds ? "met" : "MISSED");
    if (width_wanted > 0 && bench_target(1, 0) > 0)
        printf("  width %g: %s", width_wanted, width <= width_wanted ? "met" : "MISSED");
    putchar('\n');
    fflush(stdout);
}

void bench_ode(void)
{
    static const struct {
        const char *name, *f[3];
        double initial[3], end, kv_multiply_adds, width;
    } rows[] = {
        /* clang-format off */
        {"Lorenz to 10", {"10*(x1-x0)", "28*x0-x1-x0*x2", "x0*x1-8*x2/3"}, {15, 15, 36}, 10, 18e6, 2e-24},
        {"Van der Pol to 20", {"x1", "(1-x0^2)*x1-x0"}, {1, 1}, 20, 5e6, 6e-29},
        {"Rotation to 1000", {"x1", "-x0"}, {1, 0}, 1000, 0, 1e-26},
        /* clang-format on */
    };
    ddi_t operands[CASES + 3];
    for (size_t j = 0; j < CASES + 3; j++)
        operands[j] = bench_signed_point(0.5, 2);
    flow_case_t c = {.operands = bench_mpfi_new(operands, CASES + 3)};
    printf("\nDifferential equations, on %s\n%-24s %9s %7s %9s %12s %9s\n", ddi_backend(), "", "ms",
           "steps", "us a step", "in MPFI x*+", "width");
    for (size_t r = 0; r < sizeof rows / sizeof *rows; r++) {
        c.n = rows[r].f[2] ? 3 : 2;
        c.end = ddi_from_double(rows[r].end);
        for (size_t i = 0; i < c.n; i++) {
            c.f[i] = compiled(rows[r].f[i], c.n);
            c.initial[i] = ddi_from_double(rows[r].initial[i]);
        }
        time_flow(&c, rows[r].name, rows[r].kv_multiply_adds, rows[r].width);
    }
    /* Volterra's lattice, with the same solution in every size. */
    static const size_t sizes[] = {3, 6, 12, 21, MOST_EQUATIONS};
    for (size_t r = 0; r < sizeof sizes / sizeof *sizes; r++) {
        char text[96];
        c.n = sizes[r];
        c.end = ddi_from_double(0.5);
        for (size_t i = 0; i < c.n; i++) {
            snprintf(text, sizeof text, "x%zu * (x%zu - x%zu)", i, (i + 1) % c.n,
                     (i + c.n - 1) % c.n);
            c.f[i] = compiled(text, c.n);
            c.initial[i] = ddi_from_double((double)(1 + i % 3));
        }
        snprintf(text, sizeof text, "A ring of %zu to 0.5", c.n);
        time_flow(&c, text, 0, 0);
    }
    bench_mpfi_free(c.operands, CASES + 3);
}
