/* The search for roots. */
#include "verified/polynomials.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

static void check_form(const ddi_roots_t *roots, ddi_t domain, ddi_status_t status)
{
    REQUIRE(roots, "no result, with status %d", status);
    for (size_t k = 0; k < roots->count; k++) {
        const ddi_t x = roots->enclosure[k];
        REQUIRE(is_valid_interval(x) && !ddi_is_empty(x) && ddi_subset(x, domain) &&
                    (k == 0 || ddi_strict_precedes(roots->enclosure[k - 1], x)),
                "enclosure %zu is %s", k, hex(x).text);
        REQUIRE(roots->proved[k] == (roots->cause[k] == DDI_CAUSE_NONE), "a wrong cause");
        REQUIRE(roots->proved[k] || status != DDI_OK, "an unresolved interval was a success");
    }
}

/* One letter an enclosure, for its cause. Each is narrower than `width`. */
static void check_pattern(const ddi_roots_t *roots, const char *pattern, double width,
                          const char *what)
{
    static const char letters[] = {
        [DDI_CAUSE_NONE] = 'p',           [DDI_CAUSE_UNSEARCHED] = 's',
        [DDI_CAUSE_MULTIPLE_ROOT] = 'm',  [DDI_CAUSE_VANISHES] = 'z',
        [DDI_CAUSE_WIDE_CONSTANTS] = 'w', [DDI_CAUSE_DISCONTINUITY] = 'd',
        [DDI_CAUSE_OVERFLOW] = 'o',       [DDI_CAUSE_UNDERFLOW] = 'u',
        [DDI_CAUSE_ROUNDING] = 'r',       [DDI_CAUSE_AT_END] = 'e',
        [DDI_CAUSE_TOLERANCE] = 't'};
    REQUIRE(roots->count == strlen(pattern), "%s has %zu enclosures", what, roots->count);
    for (size_t k = 0; k < roots->count; k++) {
        REQUIRE(letters[roots->cause[k]] == pattern[k] && ddi_wid(roots->enclosure[k]).hi <= width,
                "%s: enclosure %zu is %s: %s", what, k, hex(roots->enclosure[k]).text,
                ddi_cause_message(roots->cause[k]));
    }
}

static size_t multiplicity(const root_list_t *known, ddi_t x)
{
    size_t held = 0;
    for (size_t r = 0; r < known->count; r++)
        held += holds_ratio(x, known->numerator[r], known->denominator);
    return held;
}

/* Every root is enclosed, and each proved enclosure has one, counted with its multiplicity. */
static void check_against(const ddi_roots_t *found, const root_list_t *known, ddi_t domain)
{
    const size_t in_domain = multiplicity(known, domain);
    size_t enclosed = 0;
    for (size_t k = 0; k < found->count; k++) {
        const size_t held = multiplicity(known, found->enclosure[k]);
        REQUIRE(!found->proved[k] || held == 1, "%s is proved, and holds %zu roots",
                hex(found->enclosure[k]).text, held);
        enclosed += held;
    }
    REQUIRE(enclosed == in_domain, "%zu of %zu roots are enclosed", enclosed, in_domain);
}

static ddi_roots_t *roots_of(const polynomial_t *p, bool as_formula, ddi_t domain,
                             const ddi_search_options_t *options, caller_t caller)
{
    ddi_expr_t *expr = as_formula ? polynomial_formula(p) : NULL;
    ddi_roots_t *roots;
    caller_enter(caller);
    const ddi_status_t status = expr ? ddi_expr_roots(&roots, expr, domain, options)
                                     : ddi_poly_roots(&roots, p->coef, p->ncoef, domain, options);
    REQUIRE(caller_leave(), "the state changed from %s", caller_text(caller).text);
    check_form(roots, domain, status);
    REQUIRE(status != DDI_WORK_LIMIT || (options && options->work_limit), "it ran out of work");
    ddi_expr_free(expr);
    return roots;
}

static void check_known(const root_list_t *known, const char *pattern, double width)
{
    polynomial_t p;
    polynomial_from_roots(&p, known);
    for (int as_formula = 0; as_formula <= !current_backend()->slow; as_formula++) {
        const ddi_t domain = as_formula ? ddi_entire() : parsed("[0, 21]");
        ddi_roots_t *roots = roots_of(&p, as_formula, domain, NULL, (caller_t){0});
        check_against(roots, known, domain);
        check_pattern(roots, pattern, width, pattern);
        ddi_roots_free(roots);
    }
    polynomial_clear(&p);
}

START_TEST(wilkinson)
{
    root_list_t known = {.count = 20, .denominator = 1};
    for (int k = 0; k < 20; k++)
        known.numerator[k] = k + 1;
    check_known(&known, "pppppppppppppppppppp", 1e-14);
}
END_TEST

START_TEST(multiple_roots)
{
    check_known(&(root_list_t){3, {1, 1, 3}, 1}, "mp", 1e-14);
    check_known(&(root_list_t){9, {2, 2, 2, 2, 2, 2, 2, 2, 2}, 1}, "m", 1e-2);
    check_known(&(root_list_t){2, {1000000000, 1000000001}, 1000000000}, "pp", 1e-20);
}
END_TEST

START_TEST(chebyshev_roots)
{
    static const size_t degrees[] = {30, 33, 50};
    MPFR_DECL_INIT(root, REFERENCE_BITS);
    for (size_t i = 0; i < COUNT_OF(degrees); i++) {
        polynomial_t p;
        chebyshev(&p, degrees[i]);
        ddi_roots_t *roots = roots_of(&p, false, parsed("[-1, 1]"), NULL, (caller_t){0});
        ck_assert_uint_eq(roots->count, degrees[i]);
        for (size_t k = 0; k < roots->count; k++) {
            mpfr_const_pi(root, MPFR_RNDN);
            mpfr_mul_ui(root, root, 2 * (degrees[i] - k) - 1, MPFR_RNDN);
            mpfr_div_ui(root, root, 2 * degrees[i], MPFR_RNDN);
            mpfr_cos(root, root, MPFR_RNDN);
            REQUIRE(roots->proved[k] && holds_reference(roots->enclosure[k], root), "root %zu", k);
        }
        ddi_roots_free(roots);
        polynomial_clear(&p);
    }
}
END_TEST

START_TEST(known_formulas)
{
    static const struct {
        const char *text, *domain, *pattern;
        double width;
    } rows[] = {
        {"sin(x) - x/10", "[-20, 20]", "ppppppp", 1e-29},
        {"sin(x) - x/10", "[entire]", "ppppppp", 1e-29},
        {"1/x", "[-1, 1]", "", 0},
        {"1/(x - 1)", "[0, 3]", "", 0},
        {"x^2 + 1", "[entire]", "", 0},
        {"x^2 - 1", "[-1, 1]", "pp", 1e-30},
        {"x^2 - 1", "1", "p", 0},
        {"x^2 - 1", "[empty]", "", 0},
        {"x^3 - x", "[-2, 2]", "ppp", 1e-30},
        {"sinpi(x)", "[0, 4]", "ppppp", 1e-30},
        {"x^2 - 1e-200", "[-1, 1]", "pp", 1e-130},
        {"x - 1e300", "[entire]", "p", 1e270},
        {"exp(x) - 2", "[entire]", "p", 1e-30},
        {"log(x)", "[entire]", "p", 1e-30},
        {"sqrt(x) - 0.1", "[-1, 1]", "p", 1e-31},
        {"cbrt(x)", "[-1, 2]", "p", 1e-300},
        {"abs(x) - 1", "[-3, 2]", "pp", 1e-30},
        {"x^2", "[-1, 1]", "m", 1e-150},
        {"cos(x) + 1", "[0, 4]", "m", 1e-14},
        {"x^2 + 4*x + 4", "[-2, 2]", "m", 1e-14},
        {"x - sin(x)", "[-1, 1]", "m", 1e-14},
        {"tan(x)", "[1, 4]", "p", 1e-29},
        {"tan(x) - 2", "[0, 10]", "ppp", 1e-29},
        {"tan(x) + sec(x) - 3", "[0, 4]", "p", 1e-29},
        {"cot(x) - 1/x", "[-5, 5]", "pp", 1e-29},
        {"x^2/(0.02 - x) - 0.3", "[0, 1]", "p", 1e-29},
        {"1/(x - 0.1) + 1/(x - 0.1)^2", "[entire]", "p", 1e-29},
        {"1/(x^2 - 1) + 1/(x - 1)", "[entire]", "p", 1e-29},
        {"x + 0/x", "[-1, 1]", "", 0},
        {"sin(x)/x - 1", "[-1, 1]", "", 0},
        {"1/x", "[entire]", "", 0},
        {"1/(x - 3)", "[entire]", "", 0},
        {"tanh(x) - 1", "[entire]", "", 0},
        {"x/(x + 1) - 1", "[entire]", "", 0},
        {"x * exp(-x)", "[entire]", "p", 1e-300},
        {"exp(-x) - exp(-2*x)", "[entire]", "p", 1e-30},
        {"x * exp(-1e6 * x)", "[0, 1]", "p", 0},
        {"2^x - x^2", "[entire]", "ppp", 1e-29},
        {"sqrt(x^2 + 1) - x - 0.5", "[0, inf]", "p", 1e-29},
        {"x^2 * exp(-x)", "[0, 1e4]", "m", 1e-150},
        {"exp(-x) * (x - 800.1)", "[0, inf]", "u", 1000},
        {"exp(exp(x)) - exp(x^2)", "[0, 30]", "o", 4},
        {"atan(x) - pi/2", "[0, inf]", "r", INFINITY},
        {"floor(x) - 0.5", "[0, 1.5]", "", 0},
        {"sqrt(1 - x^2)", "[entire]", "pp", 0},
        {"sqrt(x - 0.1)", "[0, 3]", "d", 1e-29},
        {"x - 0.1 + 0.1", "[0, 1]", "e", 1e-29},
        {"0 * x", "[0, 1]", "z", 1},
        {"x^2 - [1, 2]", "[-3, 3]", "pp", 0.6},
        {"x^2 - [-1, 1]", "[-3, 3]", "w", 2.5},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        ddi_expr_t *expr = compiled(rows[i].text, 1);
        ddi_roots_t *roots;
        const ddi_status_t status = ddi_expr_roots(&roots, expr, parsed(rows[i].domain), NULL);
        check_form(roots, parsed(rows[i].domain), status);
        check_pattern(roots, rows[i].pattern, rows[i].width, rows[i].text);
        REQUIRE(status == (rows[i].pattern[strspn(rows[i].pattern, "p")] ? DDI_UNPROVED : DDI_OK),
                "%s: status %d", rows[i].text, status);
        ddi_roots_free(roots);
        ddi_expr_free(expr);
    }
}
END_TEST

START_TEST(random_polynomials)
{
    rng_t rng = rng_for("random_polynomials");
    for (size_t i = 0; i < cases_on_backend(200); i++) {
        const root_list_t known = draw_roots(&rng, 8);
        polynomial_t p;
        polynomial_from_roots(&p, &known);
        const ddi_t domain = ddi_from_doubles(rng_between(&rng, -5, 0), rng_between(&rng, 0, 5));
        ddi_search_options_t options = DDI_SEARCH_OPTIONS_INIT;
        options.work_limit = rng_one_in(&rng, 3) ? 1 + rng_below(&rng, 100) : 0;
        ddi_roots_t *roots =
            roots_of(&p, rng_one_in(&rng, 4), domain, &options, draw_caller(&rng, i));
        check_against(roots, &known, domain);
        for (size_t k = 0; k < roots->count && options.work_limit == 0; k++) {
            const ddi_t x = roots->enclosure[k];
            REQUIRE(roots->proved[k] || multiplicity(&known, x) > 1 || !ddi_interior(x, domain),
                    "case %zu: %s is unresolved", i, hex(x).text);
        }
        ddi_roots_free(roots);
        polynomial_clear(&p);
    }
}
END_TEST

/* -1 or 1, and 2 where the reference has no value or cannot tell it from zero. */
static int sign_at(const formula_t *formula, ddi_dd_t x)
{
    MPFR_DECL_INIT(value, REFERENCE_BITS);
    if (reference_value(value, formula, &x) != VALUE_FOUND || holds_reference(parsed("0"), value))
        return 2;
    return mpfr_signbit(value) ? -1 : 1;
}

/* Where a formula is continuous, a change of sign shows a root. */
static void check_signs(const formula_t *formula, const ddi_roots_t *roots, ddi_t domain,
                        rng_t *rng)
{
    for (size_t k = 0; k < roots->count; k++) {
        const ddi_t x = roots->enclosure[k];
        REQUIRE(!roots->proved[k] || sign_at(formula, x.inf) * sign_at(formula, x.sup) != 1,
                "%s keeps its sign on %s", formula->text, hex(x).text);
    }
    for (int sample = 0; sample < 8; sample++) {
        const ddi_t part = interval_between(draw_member(rng, domain), draw_member(rng, domain));
        ddi_t value;
        bool continuous, met = false;
        ddi_expr_eval_deriv(&value, NULL, &continuous, formula->expr, &part);
        for (size_t k = 0; k < roots->count; k++)
            met |= !ddi_disjoint(part, roots->enclosure[k]);
        REQUIRE(met || !continuous || sign_at(formula, part.inf) * sign_at(formula, part.sup) != -1,
                "%s lost a root in %s", formula->text, hex(part).text);
    }
}

START_TEST(random_formulas)
{
    rng_t rng = rng_for("random_formulas");
    ddi_search_options_t options = DDI_SEARCH_OPTIONS_INIT;
    options.work_limit = 300;
    for (size_t i = 0; i < cases_on_backend(300); i++) {
        formula_t formula;
        draw_formula(&formula, &rng, 1);
        const ddi_t domain = ddi_from_doubles(rng_between(&rng, -4, 0), rng_uniform(&rng, 0, 4));
        ddi_roots_t *roots;
        caller_enter(draw_caller(&rng, i));
        const ddi_status_t status = ddi_expr_roots(&roots, formula.expr, domain, &options);
        REQUIRE(caller_leave(), "%s", formula.text);
        check_form(roots, domain, status);
        check_signs(&formula, roots, domain, &rng);
        ddi_roots_free(roots);
        ddi_expr_free(formula.expr);
    }
}
END_TEST

/* Far out the terms cancel, and no amount of work would clear that part. */
START_TEST(a_hopeless_part_does_not_starve_the_rest)
{
    ddi_expr_t *expr = compiled("cosh(x) - sinh(x) - exp(-0.75)", 1);
    const ddi_search_options_t options = {.size = sizeof options, .work_limit = 30000};
    ddi_roots_t *roots;
    ck_assert_int_eq(ddi_expr_roots(&roots, expr, parsed("[0, inf]"), &options), DDI_WORK_LIMIT);
    ck_assert(roots->proved[0] && ddi_is_member_double(0.75, roots->enclosure[0]) &&
              ddi_wid(roots->enclosure[0]).hi < 1e-29);
    ddi_roots_free(roots);
    ddi_expr_free(expr);
}
END_TEST

/* A net present value. Its powers overflow for a long way around the pole at -1. */
START_TEST(an_overflow_is_passed_quickly)
{
    char text[2048];
    for (int t = 0, length = 0; t < 100; t++)
        length += snprintf(text + length, sizeof text - (size_t)length, "%+g/(1+x)^%d",
                           t % 10 ? 1.5 : -10, t);
    ddi_expr_t *expr = compiled(text, 1);
    ddi_roots_t *roots;
    ck_assert_int_eq(ddi_expr_roots(&roots, expr, parsed("[-2, 2]"), NULL), DDI_OK);
    check_pattern(roots, "p", 1e-28, "the rate of return");
    ck_assert(ddi_subset(roots->enclosure[0], parsed("0.0646316396?1")) && roots->work < 1000);
    ddi_roots_free(roots);
    ddi_expr_free(expr);
}
END_TEST

START_TEST(tolerances)
{
    const ddi_t coef[] = {parsed("-2"), parsed("0"), parsed("1")};
    ddi_search_options_t options = DDI_SEARCH_OPTIONS_INIT;
    ddi_roots_t *roots;
    options.abs_tol = 1e-3;
    ck_assert_int_eq(ddi_poly_roots(&roots, coef, 3, parsed("[0, 9]"), &options), DDI_OK);
    check_pattern(roots, "p", 1e-3, "a loose tolerance");
    ck_assert(ddi_wid(roots->enclosure[0]).hi > 1e-20);
    ddi_roots_free(roots);
    options.abs_tol = 1e-40;
    ck_assert_int_eq(ddi_poly_roots(&roots, coef, 3, parsed("[0, 9]"), &options), DDI_UNPROVED);
    check_pattern(roots, "p", 1e-30, "a tolerance past the precision");
    ddi_roots_free(roots);
}
END_TEST

static bool stop_at_once(const ddi_progress_t *progress, void *context)
{
    (void)progress;
    (void)context;
    return false;
}

START_TEST(odd_arguments)
{
    const ddi_t domain = parsed("[0, 1]"), empty = ddi_empty();
    ddi_roots_t *roots;
    ck_assert_int_eq(ddi_poly_roots(&roots, NULL, 0, domain, NULL), DDI_UNPROVED);
    check_pattern(roots, "z", 1, "the zero polynomial");
    ddi_roots_free(roots);
    ck_assert_int_eq(ddi_poly_roots(&roots, &empty, 1, domain, NULL), DDI_OK);
    check_pattern(roots, "", 0, "an empty coefficient");
    ddi_roots_free(roots);

    const ddi_search_options_t options = {.size = sizeof options, .progress = stop_at_once};
    ck_assert_int_eq(ddi_poly_roots(&roots, &domain, 1, domain, &options), DDI_CANCELLED);
    REQUIRE_SET(roots->enclosure[0], domain);
    ddi_roots_free(roots);

    ddi_expr_t *expr = compiled("x - y", 2);
    ck_assert_int_eq(ddi_expr_roots(&roots, expr, domain, NULL), DDI_ERR_ARGUMENT);
    ck_assert_ptr_null(roots);
    ck_assert_int_eq(ddi_poly_roots(&roots, NULL, 1, domain, NULL), DDI_ERR_ARGUMENT);
    ck_assert_int_eq(ddi_poly_roots(NULL, &domain, 1, domain, NULL), DDI_ERR_ARGUMENT);
    ddi_expr_free(expr);
}
END_TEST

int main(void)
{
    suite_begin("roots");
    suite_add_per_backend(wilkinson);
    suite_add_per_backend(multiple_roots);
    suite_add(chebyshev_roots);
    suite_add(known_formulas);
    suite_add_per_backend(random_polynomials);
    suite_add_per_backend(random_formulas);
    suite_add(a_hopeless_part_does_not_starve_the_rest);
    suite_add(an_overflow_is_passed_quickly);
    suite_add(tolerances);
    suite_add(odd_arguments);
    return suite_run();
}
