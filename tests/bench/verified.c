/* Formulas against the same array calls written by hand, and the time that each search takes. */
#include "bench.h"

#include <stdio.h>
#include <stdlib.h>

#define OVERHEAD_TARGET 1.5
#define SEARCH_TARGET_MILLISECONDS 1000.0

enum {
    CASES = 1024,
    MAX_COEFS = 31
};

typedef struct {
    ddi_expr_t *expr;
    ddi_t x[CASES], y[CASES], out[CASES], temporary[CASES];
    ddi_t constant[3][CASES]; /* filled beforehand, so the calls by hand do not pay for that */
} arrays_t;

static ddi_expr_t *compile(const char *text, size_t nvars)
{
    ddi_expr_t *expr;
    if (ddi_expr_compile(&expr, text, (const char *[]){"x", "y"}, nvars, NULL, NULL) != DDI_OK)
        exit(EXIT_FAILURE);
    return expr;
}

static void by_formula(void *context)
{
    arrays_t *a = context;
    ddi_expr_eval_n(a->out, a->expr, (const ddi_t *[]){a->x, a->y}, CASES);
}

static void sum_by_hand(void *context)
{
    arrays_t *a = context;
    ddi_add_n(a->out, a->x, a->y, CASES);
}

static void quadratic_by_hand(void *context)
{
    arrays_t *a = context;
    ddi_mul_n(a->out, a->constant[0], a->x, CASES);
    ddi_add_n(a->out, a->out, a->constant[1], CASES);
    ddi_mul_n(a->out, a->out, a->x, CASES);
    ddi_add_n(a->out, a->out, a->constant[2], CASES);
}

static void quotient_by_hand(void *context)
{
    arrays_t *a = context;
    ddi_sqr_n(a->out, a->x, CASES);
    ddi_sqr_n(a->temporary, a->y, CASES);
    ddi_add_n(a->out, a->out, a->temporary, CASES);
    ddi_sqrt_n(a->out, a->out, CASES);
    ddi_div_n(a->out, a->x, a->out, CASES);
}

static void wave_by_hand(void *context)
{
    arrays_t *a = context;
    ddi_exp_n(a->out, a->x, CASES);
    ddi_sin_n(a->temporary, a->y, CASES);
    ddi_mul_n(a->out, a->out, a->temporary, CASES);
}

static void compare_with_calls(void)
{
    static const struct {
        const char *text;
        bench_work_t *by_hand;
    } rows[] = {{"x + y", sum_by_hand},
                {"(0.1*x + 0.2)*x + 0.3", quadratic_by_hand},
                {"x / sqrt(x^2 + y^2)", quotient_by_hand},
                {"exp(x) * sin(y)", wave_by_hand}};
    arrays_t *a = bench_alloc(1, sizeof *a);
    for (size_t i = 0; i < CASES; i++) {
        a->x[i] = bench_signed_point(0.25, 4);
        a->y[i] = bench_signed_point(0.25, 4);
        for (int k = 0; k < 3; k++)
            a->constant[k][i] = ddi_from_ratio(k + 1, 10);
    }
    printf("\nFormulas over %d cases, on %s\n%-34s %9s %9s %7s  target\n", CASES, ddi_backend(), "",
           "ns", "by hand", "ratio");
    for (size_t i = 0; i < sizeof rows / sizeof *rows; i++) {
        a->expr = compile(rows[i].text, 2);
        double time[2];
        bench_race(time, (bench_work_t *[]){by_formula, rows[i].by_hand}, 2, a);
        printf("%-34s %9.3g %9.3g %7.2f  at most %g: %s\n", rows[i].text, time[0] / CASES,
               time[1] / CASES, time[0] / time[1], OVERHEAD_TARGET,
               time[0] / time[1] <= OVERHEAD_TARGET ? "met" : "MISSED");
        ddi_expr_free(a->expr);
    }
    free(a);
}

typedef struct {
    ddi_expr_t *expr; /* NULL for a polynomial */
    ddi_t coef[MAX_COEFS];
    size_t ncoef;
    ddi_t box[2];
    ddi_search_options_t options;
    uint64_t work;
    char answer[64];
} problem_t;

static void find_roots(void *context)
{
    problem_t *p = context;
    ddi_roots_t *roots;
    if (p->expr)
        ddi_expr_roots(&roots, p->expr, p->box[0], NULL);
    else
        ddi_poly_roots(&roots, p->coef, p->ncoef, p->box[0], NULL);
    if (!roots)
        exit(EXIT_FAILURE);
    size_t proved = 0;
    double widest = 0;
    for (size_t k = 0; k < roots->count; k++) {
        proved += roots->proved[k];
        if (ddi_wid(roots->enclosure[k]).hi > widest)
            widest = ddi_wid(roots->enclosure[k]).hi;
    }
    snprintf(p->answer, sizeof p->answer, "%zu proved, %zu unresolved, to %.1e", proved,
             roots->count - proved, widest);
    p->work = roots->work;
    ddi_roots_free(roots);
}

static void find_range(void *context)
{
    problem_t *p = context;
    ddi_range_t *range;
    if (p->expr)
        ddi_expr_range(&range, p->expr, p->box, &p->options);
    else
        ddi_poly_range(&range, p->coef, p->ncoef, p->box[0], &p->options);
    if (!range)
        exit(EXIT_FAILURE);
    snprintf(p->answer, sizeof p->answer, "minimum %.10f, to %.1e", range->minimum.inf.hi,
             ddi_wid(range->minimum).hi);
    p->work = range->work;
    ddi_range_free(range);
}

static void evaluate(void *context)
{
    problem_t *p = context;
    ddi_t value;
    if (ddi_expr_eval(&value, p->expr, p->box) != DDI_OK)
        exit(EXIT_FAILURE);
    ddi_format(p->answer, sizeof p->answer, value, 5);
    p->work = 1;
}

/* Takes over the problem's formula. */
static void measure(const char *name, bench_work_t *work, problem_t p)
{
    p.options.size = sizeof p.options;
    const double milliseconds = bench_time(work, &p) / 1e6;
    printf("%-34s %9.3g %9llu  %-38s under a second: %s\n", name, milliseconds,
           (unsigned long long)p.work, p.answer,
           milliseconds < SEARCH_TARGET_MILLISECONDS ? "met" : "MISSED");
    ddi_expr_free(p.expr);
}

static problem_t with_roots(const int *roots, size_t count, ddi_t x)
{
    problem_t p = {.coef = {ddi_from_double(1)}, .ncoef = count + 1, .box = {x}};
    for (size_t r = 0; r < count; r++) {
        for (size_t k = r + 2; k-- > 0;) {
            const ddi_t lower = k > 0 ? p.coef[k - 1] : ddi_from_double(0);
            p.coef[k] = ddi_mul_add(p.coef[k], ddi_from_double(-roots[r]), lower);
        }
    }
    return p;
}

/* From the top, c[k - 2] = -c[k] k (k - 1) / (n^2 - (k - 2)^2), in exact integers. */
static problem_t chebyshev(int64_t n)
{
    problem_t p = {.ncoef = (size_t)n + 1, .box = {ddi_from_doubles(-1, 1)}};
    int64_t c = INT64_C(1) << (n - 1);
    for (int64_t k = n; k >= 0; k -= 2) {
        p.coef[k] = ddi_from_int64(c);
        c = -c * k * (k - 1) / (n * n - (k - 2) * (k - 2));
    }
    return p;
}

static void time_searches(void)
{
    static const int twenty[] = {1,  2,  3,  4,  5,  6,  7,  8,  9,  10,
                                 11, 12, 13, 14, 15, 16, 17, 18, 19, 20};
    printf("\nSearches, on %s\n%-34s %9s %9s  answer\n", ddi_backend(), "", "ms", "boxes");
    measure("roots of Wilkinson's polynomial", find_roots, with_roots(twenty, 20, ddi_entire()));
    measure("range of T_30", find_range, chebyshev(30));
    measure("roots of T_30", find_roots, chebyshev(30));
    measure("roots of (x - 1)^2 (x - 3)", find_roots,
            with_roots((int[]){1, 1, 3}, 3, ddi_entire()));
    measure("roots of sin(x) - x/10", find_roots,
            (problem_t){compile("sin(x) - x/10", 1), .box = {ddi_from_doubles(-20, 20)}});
    measure("roots of 1/x", find_roots,
            (problem_t){compile("1/x", 1), .box = {ddi_from_doubles(-1, 1)}});
    measure("minimum of the six-hump camel", find_range,
            (problem_t){compile("(4 - 2.1*x^2 + x^4/3)*x^2 + x*y + (4*y^2 - 4)*y^2", 2),
                        .box = {ddi_from_doubles(-3, 3), ddi_from_doubles(-2, 2)},
                        .options = {.abs_tol = 1e-20, .goal = DDI_GOAL_MINIMUM}});
    measure("Rump's expression", evaluate,
            (problem_t){
                compile("333.75*y^6 + x^2*(11*x^2*y^2 - y^6 - 121*y^4 - 2) + 5.5*y^8 + x/(2*y)", 2),
                .box = {ddi_from_double(77617), ddi_from_double(33096)}});
}

void bench_verified(void)
{
    compare_with_calls();
    time_searches();
}
