/* The search for ranges, and the options that both searches take. */
#include "verified/polynomials.h"

#include <math.h>

#define CAMEL "(4 - 2.1*x^2 + x^4/3)*x^2 + x*y + (-4 + 4*y^2)*y^2"

static void check_form(const ddi_range_t *found, const ddi_t *box, size_t nvars)
{
    REQUIRE(found && is_valid_interval(found->minimum) && is_valid_interval(found->maximum),
            "no valid result");
    REQUIRE_SET(found->range, ddi_hull(found->minimum, found->maximum));
    for (size_t v = 0; v < nvars; v++) {
        REQUIRE((!found->argmin || ddi_subset(found->argmin[v], box[v])) &&
                    (!found->argmax || ddi_subset(found->argmax[v], box[v])),
                "a point is outside the box");
    }
}

START_TEST(chebyshev_range)
{
    polynomial_t p;
    chebyshev(&p, 30);
    const ddi_t x = parsed("[-1, 1]");
    ddi_expr_t *expr = polynomial_formula(&p);
    for (int as_formula = 0; as_formula < 2; as_formula++) {
        ddi_range_t *found;
        ck_assert_int_eq(as_formula ? ddi_expr_range(&found, expr, &x, NULL)
                                    : ddi_poly_range(&found, p.coef, p.ncoef, x, NULL),
                         DDI_OK);
        check_form(found, &x, 1);
        ck_assert(ddi_subset(x, found->range) &&
                  ddi_subset(found->range, ddi_inflate(x, 0, 1e-15)));
        ck_assert(found->continuous);
        ddi_range_free(found);
    }
    ddi_expr_free(expr);
    polynomial_clear(&p);
}
END_TEST

static ddi_status_t search_camel(ddi_range_t **found, const ddi_search_options_t *options)
{
    ddi_expr_t *expr = compiled(CAMEL, 2);
    const ddi_t box[] = {parsed("[-3, 3]"), parsed("[-2, 2]")};
    const ddi_status_t status = ddi_expr_range(found, expr, box, options);
    ddi_expr_free(expr);
    if (*found) {
        check_form(*found, box, 2);
        /* By Newton's method on the gradient, at 60 digits. */
        ck_assert(
            ddi_subset(parsed("-1.0316284534898773504163654371494029923512?1"), (*found)->minimum));
        ck_assert(holds_ratio((*found)->maximum, 1629, 10));
    }
    return status;
}

START_TEST(six_hump_camel)
{
    ddi_search_options_t options = DDI_SEARCH_OPTIONS_INIT;
    options.abs_tol = 1e-20;
    options.goal = DDI_GOAL_MINIMUM;
    ddi_range_t *found;
    ck_assert_int_eq(search_camel(&found, &options), DDI_OK);
    ck_assert(ddi_wid(found->minimum).hi <= 1e-20 && ddi_wid(found->maximum).hi > 1);
    ck_assert_double_eq_tol(fabs(found->argmin[1].inf.hi), 0.7126564030, 1e-9);
    ddi_range_free(found);
}
END_TEST

START_TEST(known_formulas)
{
    static const struct {
        const char *text, *x, *y, *minimum, *maximum;
        ddi_status_t status;
        bool continuous;
    } rows[] = {
        {"x*(1 - x)", "[0, 1]", "0", "0", "1/4", DDI_OK, true},
        {"1e-40*x*(1 - x)", "[0, 0.75]", "0", "0", "25e-42", DDI_OK, true},
        {"(x - y - 0.1)^2", "[0, 1]", "[0, 1]", "0", "1.21", DDI_OK, true},
        {"100*(y - x^2)^2 + (1 - x)^2", "[-2, 2]", "[-1, 3]", "0", "2509", DDI_OK, true},
        {"abs(x - 1/3) + abs(y)", "[-1, 1]", "[-1, 2]", "0", "10/3", DDI_OK, true},
        {"sqrt(x) + y^2 - y", "[0, 4]", "[0, 1]", "-1/4", "2", DDI_OK, true},
        {"sqrt(x)", "[-1, 4]", "0", "0", "2", DDI_OK, false},
        {"1/(x^2 - x + 1)", "[-2, 2]", "0", "1/7", "4/3", DDI_OK, true},
        {"sin(x) * cos(y)", "[entire]", "[entire]", "-1", "1", DDI_OK, true},
        {"exp(x)", "[-inf, 0]", "0", "0", "1", DDI_OK, true},
        {"floor(x)", "[0, 2.5]", "0", "0", "2", DDI_OK, false},
        {"log(x)", "[-2, -1]", "0", "[empty]", "[empty]", DDI_OK, false},
        {"x", "[0, 1]", "[empty]", "[empty]", "[empty]", DDI_OK, true},
        {"x^2 - x + [0, 1]", "[0, 2]", "0", "[-0.25, 0.75]", "[2, 3]", DDI_UNPROVED, true},
        {"[1e-40, 2e-40]*x", "[1, 2]", "0", "[1e-40, 2e-40]", "[2e-40, 4e-40]", DDI_UNPROVED, true},
        {"1/x", "[0, 1]", "0", "1", "[2e308, inf]", DDI_UNPROVED, false},
        {"1/(x - y)^2", "[0, 1]", "[0, 1]", "1", "[2e308, inf]", DDI_UNPROVED, false},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        ddi_expr_t *expr = compiled(rows[i].text, 2);
        const ddi_t box[] = {parsed(rows[i].x), parsed(rows[i].y)};
        ddi_range_t *found;
        const ddi_status_t status = ddi_expr_range(&found, expr, box, NULL);
        check_form(found, box, 2);
        const ddi_t minimum = parsed(rows[i].minimum), maximum = parsed(rows[i].maximum);
        const ddi_t range = ddi_hull(minimum, maximum);
        REQUIRE(
            status == rows[i].status && found->continuous == rows[i].continuous &&
                ddi_subset(minimum, found->minimum) && ddi_subset(maximum, found->maximum) &&
                ddi_subset(found->range, ddi_inflate(range, status == DDI_OK ? 1e-14 : 0.02, 0)),
            "%s: status %d, continuous %d, %s to %s", rows[i].text, status, found->continuous,
            hex(found->minimum).text, hex(found->maximum).text);
        ddi_range_free(found);
        ddi_expr_free(expr);
    }
}
END_TEST

/* The extremes of an integral are at the ends, or at the roots of the integrand. */
static void check_extremes(const ddi_range_t *found, const polynomial_t *p,
                           const root_list_t *critical, int low, int high)
{
    mpq_t least, greatest, value;
    mpq_inits(least, greatest, value, NULL);
    polynomial_value(least, p, low, 1);
    mpq_set(greatest, least);
    const int scale = critical->denominator;
    for (size_t k = 0; k <= critical->count; k++) {
        const int at = k < critical->count ? critical->numerator[k] : high * scale;
        if (at < low * scale || at > high * scale)
            continue;
        polynomial_value(value, p, at, scale);
        if (mpq_cmp(value, least) < 0)
            mpq_set(least, value);
        if (mpq_cmp(value, greatest) > 0)
            mpq_set(greatest, value);
    }
    REQUIRE(holds_rational(found->minimum, least) && holds_rational(found->maximum, greatest),
            "%s and %s miss %g or %g", hex(found->minimum).text, hex(found->maximum).text,
            mpq_get_d(least), mpq_get_d(greatest));
    mpq_clears(least, greatest, value, NULL);
}

START_TEST(random_polynomials)
{
    rng_t rng = rng_for("random_polynomials");
    for (size_t i = 0; i < cases_on_backend(200); i++) {
        const root_list_t critical = draw_roots(&rng, rng_one_in(&rng, 20) ? 40 : 8);
        polynomial_t p;
        polynomial_from_roots(&p, &critical);
        polynomial_integrate(&p);
        const int low = rng_between(&rng, -4, 3), high = rng_between(&rng, low, 4);
        const ddi_t x = ddi_from_doubles(low, high);
        ddi_search_options_t options = DDI_SEARCH_OPTIONS_INIT;
        options.abs_tol = options.rel_tol = ldexp(1, -rng_between(&rng, 1, 120));
        options.work_limit = rng_one_in(&rng, 4) ? 1 + rng_below(&rng, 50) : 0;
        ddi_range_t *found;
        caller_enter(draw_caller(&rng, i));
        const ddi_status_t status = ddi_poly_range(&found, p.coef, p.ncoef, x, &options);
        REQUIRE(caller_leave(), "the state changed");
        check_form(found, &x, 1);
        check_extremes(found, &p, &critical, low, high);
        const double allowed = options.abs_tol * fmax(1, ddi_mag(found->minimum).hi);
        REQUIRE(status != DDI_OK || ddi_wid(found->minimum).hi <= allowed, "case %zu is wide", i);
        REQUIRE(status == DDI_OK || options.work_limit ||
                    (status == DDI_UNPROVED && (options.abs_tol < 1e-22 || critical.count > 8)),
                "case %zu has the status %d", i, status);
        ddi_range_free(found);
        polynomial_clear(&p);
    }
}
END_TEST

static void check_value(const formula_t *formula, const ddi_dd_t *point, ddi_t enclosure,
                        bool defined)
{
    MPFR_DECL_INIT(value, REFERENCE_BITS);
    const outcome_t outcome = reference_value(value, formula, point);
    REQUIRE(outcome == VALUE_FOUND ? holds_reference(enclosure, value)
                                   : outcome == VALUE_OUT_OF_RANGE || !defined,
            "%s at %s, %s is outside %s", formula->text, hex(point_of(point[0])).text,
            hex(point_of(point[formula->nvars - 1])).text, hex(enclosure).text);
}

START_TEST(random_formulas)
{
    rng_t rng = rng_for("random_formulas");
    ddi_search_options_t options = DDI_SEARCH_OPTIONS_INIT;
    options.work_limit = 300;
    for (size_t i = 0; i < cases_on_backend(300); i++) {
        formula_t formula;
        draw_formula(&formula, &rng, 1 + i % 2);
        const ddi_t box[] = {ddi_from_doubles(rng_between(&rng, -3, 1), rng_uniform(&rng, 1, 3)),
                             ddi_from_doubles(rng_uniform(&rng, -2, 0), rng_between(&rng, 0, 2))};
        ddi_range_t *found;
        caller_enter(draw_caller(&rng, i));
        ddi_expr_range(&found, formula.expr, box, &options);
        REQUIRE(caller_leave(), "%s", formula.text);
        check_form(found, box, formula.nvars);
        for (int sample = 0; sample < 8; sample++) {
            const ddi_dd_t point[] = {draw_member(&rng, box[0]), draw_member(&rng, box[1])};
            check_value(&formula, point, found->range, found->continuous);
        }
        for (int side = 0; side < 2; side++) {
            const ddi_t *at = side ? found->argmax : found->argmin;
            if (at)
                check_value(&formula, (ddi_dd_t[]){at[0].inf, at[formula.nvars - 1].inf},
                            side ? found->maximum : found->minimum, true);
        }
        ddi_range_free(found);
        ddi_expr_free(formula.expr);
    }
}
END_TEST

typedef struct {
    uint64_t last_work, stop_at, state;
} watcher_t;

static bool watch(const ddi_progress_t *progress, void *context)
{
    watcher_t *watcher = context;
    REQUIRE(progress->work > watcher->last_work && progress->pending > 0, "no progress");
    REQUIRE(control_state() == watcher->state, "the callback runs in the library's state");
    watcher->last_work = progress->work;
    return progress->work < watcher->stop_at;
}

START_TEST(stopping_early)
{
    ddi_range_t *found;
    for (uint64_t limit = 1; limit < 200; limit *= 3) {
        ddi_search_options_t options = DDI_SEARCH_OPTIONS_INIT;
        options.work_limit = limit;
        ck_assert_int_eq(search_camel(&found, &options), DDI_WORK_LIMIT);
        ck_assert(found->work >= limit && found->work <= limit + 1);
        ddi_range_free(found);

        watcher_t watcher = {0, limit, control_state()};
        options = (ddi_search_options_t){sizeof options, .progress = watch, .context = &watcher};
        ck_assert_int_eq(search_camel(&found, &options), DDI_CANCELLED);
        ck_assert_uint_eq(found->work, watcher.last_work);
        ddi_range_free(found);
    }
}
END_TEST

START_TEST(options_are_checked)
{
    const size_t size = sizeof(ddi_search_options_t);
    const ddi_search_options_t bad[] = {{.size = 0},
                                        {size, .abs_tol = -1},
                                        {size, .rel_tol = NAN},
                                        {size, .abs_tol = INFINITY},
                                        {size, .goal = (ddi_goal_t)3}};
    ddi_range_t *found;
    for (size_t i = 0; i < COUNT_OF(bad); i++) {
        ck_assert_int_eq(search_camel(&found, &bad[i]), DDI_ERR_ARGUMENT);
        ck_assert_ptr_null(found);
    }
    ck_assert_int_eq(ddi_expr_range(&found, NULL, NULL, NULL), DDI_ERR_ARGUMENT);
    ck_assert_int_eq(ddi_poly_range(&found, NULL, 1, ddi_entire(), NULL), DDI_ERR_ARGUMENT);

    struct {
        ddi_search_options_t known;
        uint64_t added;
    } future = {{.size = sizeof future}, 0};
    ck_assert_int_eq(search_camel(&found, &future.known), DDI_OK);
    ddi_range_free(found);
    future.added = 1;
    ck_assert_int_eq(search_camel(&found, &future.known), DDI_ERR_UNSUPPORTED);
}
END_TEST

int main(void)
{
    suite_begin("range");
    suite_add(chebyshev_range);
    suite_add_per_backend(six_hump_camel);
    suite_add(known_formulas);
    suite_add_per_backend(random_polynomials);
    suite_add_per_backend(random_formulas);
    suite_add_per_backend(stopping_early);
    suite_add(options_are_checked);
    return suite_run();
}
