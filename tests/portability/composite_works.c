/* The works for text, polynomials, formulas and searches. */
#include "portability/workload.h"

#include "support/random.h"

#include <string.h>

enum {
    COEFFICIENTS = 9,
    LONG_LITERAL = 5000 /* enough for parsing to allocate */
};

static void run_horner(digest_t *digest, const operands_t *operands)
{
    const column_t *coef = &operands->column[0], *x = &operands->column[1];
    for (size_t i = 0; i + WORK_BATCH <= operands->count; i += WORK_BATCH) {
        const ddi_t *const lists[] = {coef->tame + i, coef->wide + i, coef->of_ddi_t + i};
        const ddi_t *const points[] = {x->tame + i, x->wide + i, x->of_ddi_t + i};
        ddi_t value[WORK_BATCH], deriv[WORK_BATCH];
        for (size_t k = 0; k < 9; k++) {
            digest_ddi_t(digest, ddi_poly_eval(lists[k / 3], COEFFICIENTS, *points[k % 3]));
            ddi_poly_eval_n(value, lists[k / 3], COEFFICIENTS, points[k % 3], WORK_BATCH);
            digest_intervals(digest, value, WORK_BATCH);
        }
        ddi_poly_eval_deriv_n(value, deriv, lists[0], COEFFICIENTS, points[i % 3], WORK_BATCH);
        digest_intervals(digest, value, WORK_BATCH);
        digest_intervals(digest, deriv, WORK_BATCH);
        ddi_poly_eval_doubles_n(value, coef->of_double + i, COEFFICIENTS, x->of_double + i,
                                WORK_BATCH);
        digest_intervals(digest, value, WORK_BATCH);
    }
}

/* (x - 1)^5, where Horner's rule is enough, where a third word is, and where MPFR is needed. */
static void run_tight_values(digest_t *digest, const operands_t *operands)
{
    (void)operands;
    static const double binomials[] = {-1, 5, -10, 10, -5, 1};
    static const ddi_t x[] = {{{3, 0}, {3, 0}},
                              {{1.1, 0}, {1.1, 0}},
                              {{1.1, 0}, {1.1, 0x1p-100}},
                              {{1, 0x1.3p-60}, {1, 0x1.3p-60}},
                              {{1, 0x1.3p-60}, {1, 0x1.301p-60}}};
    enum {
        NCOEF = sizeof binomials / sizeof *binomials,
        POINTS = sizeof x / sizeof *x
    };
    ddi_t coef[NCOEF], value[POINTS];
    for (size_t k = 0; k < NCOEF; k++)
        coef[k] = ddi_from_double(binomials[k]);
    ddi_poly_eval_tight_n(value, coef, NCOEF, x, POINTS);
    digest_intervals(digest, value, POINTS);
    digest_ddi_t(digest, ddi_poly_eval_tight(coef, NCOEF, x[1]));
}

static void digest_parsed(digest_t *digest, const char *text)
{
    ddi_t x;
    if (digest_status(digest, ddi_parse(&x, text, NULL)))
        digest_ddi_t(digest, x);
}

static void run_text(digest_t *digest, const operands_t *operands)
{
    char text[LONG_LITERAL];
    for (size_t i = 0; i < operands->count; i++) {
        ddi_format(text, sizeof text, operands->column[0].of_ddi_t[i], (int)(i % 40));
        digest_text(digest, text);
        digest_parsed(digest, text);
        ddi_format_mid_rad(text, sizeof text, operands->column[0].of_ddi_t[i], (int)(i % 40));
        digest_text(digest, text);
        digest_parsed(digest, text);
        ddi_dec_format_hex(text, sizeof text, operands->column[1].of_ddi_dec_t[i]);
        digest_text(digest, text);
        ddi_dec_t x;
        if (digest_status(digest, ddi_dec_parse(&x, text, NULL)))
            digest_ddi_dec_t(digest, x);
    }
    digest_parsed(digest, "<1/3, 0x1p-70>");
    memset(text, '3', sizeof text);
    text[1] = '.';
    text[sizeof text - 1] = '\0';
    digest_parsed(digest, text);
}

static ddi_expr_t *compile(digest_t *digest, const char *text, size_t nvars)
{
    static const char *const names[] = {"x", "y"};
    ddi_expr_t *expr;
    digest_status(digest, ddi_expr_compile(&expr, text, names, nvars, NULL, NULL));
    return expr;
}

static void run_formula(digest_t *digest, const operands_t *operands)
{
    ddi_expr_t *expr = compile(digest, "0.1 * x^3 - sqrt(x * y) / (2.5 + exp(-y)) + abs(x)", 2);
    for (size_t i = 0; expr && i + WORK_BATCH <= operands->count; i += WORK_BATCH) {
        const ddi_t *const vars[] = {operands->column[0].of_ddi_t + i,
                                     operands->column[1].tame + i};
        ddi_t value[WORK_BATCH], by_x[WORK_BATCH], by_y[WORK_BATCH];
        if (digest_status(digest, ddi_expr_eval_deriv_n(value, (ddi_t *[]){by_x, by_y}, NULL, expr,
                                                        vars, WORK_BATCH))) {
            digest_intervals(digest, value, WORK_BATCH);
            digest_intervals(digest, by_x, WORK_BATCH);
            digest_intervals(digest, by_y, WORK_BATCH);
        }
    }
    ddi_expr_free(expr);
}

static void run_series(digest_t *digest, const operands_t *operands)
{
    enum {
        CASES = 5
    };
    ddi_expr_t *expr = compile(digest, "atan(x * y) / (2.5 + y^3) - abs(x)^0.1", 2);
    const ddi_t *const vars[] = {operands->column[0].of_ddi_t, operands->column[1].tame};
    ddi_t found[4][CASES];
    ddi_t *const arrays[] = {found[0], found[1], found[2], found[3]};
    for (int call = 0; expr && call < 2; call++) {
        const ddi_status_t status = call ? ddi_expr_hessian_n(arrays, NULL, expr, vars, CASES)
                                         : ddi_expr_taylor_n(arrays, 3, NULL, expr, vars, 1, CASES);
        for (size_t k = 0; k < 4 && digest_status(digest, status); k++)
            digest_intervals(digest, found[k], CASES);
    }
    ddi_expr_free(expr);
}

static void run_ode(digest_t *digest, const operands_t *operands)
{
    ddi_expr_t *f[] = {compile(digest, "y", 2), compile(digest, "[1, 1.001] * y - sin(x)", 2)};
    const ddi_search_options_t options = {sizeof options, .rel_tol = 1e-6};
    const ddi_t end = ddi_from_double(0.0625);
    ddi_ode_t *ode = NULL;
    ddi_t x[2], derivative[4];
    if (f[0] && f[1] &&
        digest_status(digest,
                      ddi_ode_new(&ode, (const ddi_expr_t *const *)f, 2, operands->column[0].tame,
                                  NULL, ddi_from_double(0), end, DDI_ODE_DERIVATIVE, &options)) &&
        digest_status(digest, ddi_ode_step(x, ode)) &&
        digest_status(digest, ddi_ode_enclose(x, derivative, ode, end))) {
        digest_intervals(digest, x, 2);
        digest_intervals(digest, derivative, 4);
        digest_intervals(digest, ddi_ode_reached(ode)->x, 2);
    }
    ddi_ode_free(ode);
    ddi_expr_free(f[0]);
    ddi_expr_free(f[1]);
}

static void digest_range(digest_t *digest, ddi_range_t *range)
{
    if (range) {
        digest_ddi_t(digest, range->minimum);
        digest_ddi_t(digest, range->maximum);
    }
    ddi_range_free(range);
}

static void digest_roots(digest_t *digest, ddi_roots_t *roots)
{
    for (size_t i = 0; roots && i < roots->count; i++) {
        digest_ddi_t(digest, roots->enclosure[i]);
        digest_int(digest, roots->proved[i]);
        digest_int(digest, ddi_cause_message(roots->cause[i])[0]);
    }
    ddi_roots_free(roots);
}

static void run_searches(digest_t *digest, const operands_t *operands)
{
    const ddi_t *coef = operands->column[0].tame;
    const ddi_t box[] = {ddi_from_doubles(-2, 3), ddi_from_doubles(-1, 1)};
    ddi_search_options_t options = DDI_SEARCH_OPTIONS_INIT;
    options.work_limit = operands->count;
    ddi_range_t *range;
    ddi_roots_t *roots;

    digest_status(digest, ddi_poly_range(&range, coef, COEFFICIENTS, box[1], &options));
    digest_range(digest, range);
    digest_status(digest, ddi_poly_roots(&roots, coef, COEFFICIENTS, box[0], &options));
    digest_roots(digest, roots);

    ddi_expr_t *surface = compile(digest, "(x - 0.3)^2 + x * y + y^4", 2);
    ddi_expr_t *curve = compile(digest, "cos(3 * x) - 0.25 * x", 1);
    if (surface && curve) {
        digest_status(digest, ddi_expr_range(&range, surface, box, &options));
        digest_range(digest, range);
        digest_status(digest, ddi_expr_roots(&roots, curve, box[0], &options));
        digest_roots(digest, roots);
    }
    ddi_expr_free(surface);
    ddi_expr_free(curve);

    ddi_expr_t *singular = compile(digest, "sin(x)/x + y^2 - y", 2);
    const ddi_t around_zero[] = {ddi_from_doubles(-0.25, 0.5), box[1]};
    options.goal = DDI_GOAL_POSITIVE;
    if (singular) {
        digest_status(digest, ddi_expr_range(&range, singular, around_zero, &options));
        digest_range(digest, range);
    }
    ddi_expr_free(singular);

    ddi_expr_t *product = compile(digest, "exp(x * (y - y^2))", 2);
    options.goal = DDI_GOAL_MAXIMUM;
    if (product) {
        digest_status(digest, ddi_expr_range(&range, product, around_zero, &options));
        digest_range(digest, range);
    }
    ddi_expr_free(product);
}

/* Two solutions are proved, one of them on an edge, and a singular one is left. */
static void run_systems(digest_t *digest, const operands_t *operands)
{
    (void)operands;
    ddi_expr_t *first = compile(digest, "x * (y - exp(x) / 3)", 2);
    ddi_expr_t *second = compile(digest, "(y - 0.75) * (y + 1)^2", 2);
    const ddi_expr_t *const equations[] = {first, second};
    const ddi_t box[] = {ddi_from_doubles(0, 2), ddi_from_doubles(-1, 1)};
    if (first && second) {
        ddi_solutions_t *found;
        digest_status(digest, ddi_expr_solutions(&found, equations, box, 2, NULL));
        if (found)
            digest_intervals(digest, found->enclosure, 2 * found->count);
        ddi_solutions_free(found);
        ddi_t x[] = {ddi_from_double(0.8), ddi_from_double(0.75)};
        if (digest_status(digest, ddi_expr_solution_near(x, equations, x, 2, NULL)))
            digest_intervals(digest, x, 2);
    }
    ddi_expr_free(first);
    ddi_expr_free(second);
}

const work_t composite_works[] = {
    {"horner", run_horner},     {"tight", run_tight_values}, {"text", run_text},
    {"formula", run_formula},   {"series", run_series},      {"ode", run_ode},
    {"searches", run_searches}, {"systems", run_systems},    {NULL, NULL},
};
