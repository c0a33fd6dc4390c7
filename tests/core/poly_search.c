/* Roots and ranges that double-double's rounding alone would hide. */
#include "core/poly.h"

/* From the top, c[k - 2] = -c[k] k (k - 1) / (n^2 - (k - 2)^2), in whole numbers. */
static void chebyshev(poly_t *p, long n)
{
    *p = (poly_t){.ncoef = (size_t)n + 1};
    MPFR_DECL_INIT(c, ORACLE_BITS);
    mpfr_set_ui_2exp(c, 1, n - 1, MPFR_RNDN);
    for (long k = n; k >= 0; k -= 2) {
        p->coef[k] = point_of(nearest_dd(c));
        mpfr_mul_si(c, c, -k * (k - 1), MPFR_RNDN);
        mpfr_div_si(c, c, n * n - (k - 2) * (k - 2), MPFR_RNDN);
    }
}

static void require_root(const ddi_roots_t *roots, size_t k, mpfi_srcptr exact)
{
    const ddi_t x = roots->enclosure[k];
    REQUIRE(roots->proved[k] && encloses(x, exact) && ddi_rel_wid(x).hi < 1e-28, "root %zu is %s",
            k, hex(x).text);
}

START_TEST(every_root_of_t_100_is_proved)
{
    poly_t p;
    chebyshev(&p, 100);
    ddi_roots_t *roots;
    ck_assert_int_eq(ddi_poly_roots(&roots, p.coef, p.ncoef, ENTIRE, NULL), DDI_OK);
    ck_assert_uint_eq(roots->count, 100);
    mpfi_t exact;
    mpfi_init2(exact, 256);
    for (size_t k = 0; k < roots->count; k++) {
        mpfi_const_pi(exact);
        mpfi_mul_ui(exact, exact, 199 - 2 * k);
        mpfi_div_ui(exact, exact, 200);
        mpfi_cos(exact, exact);
        require_root(roots, k, exact);
    }
    mpfi_clear(exact);
    ddi_roots_free(roots);
}
END_TEST

/* (x - a) (x - a - gap) times other factors, with a gap from 1e-16 down to 1e-25. */
START_TEST(close_roots_are_parted)
{
    rng_t rng = rng_for("close_roots_are_parted");
    mpfi_t exact;
    set_init(exact);
    for (size_t i = 0; i < test_cases(10); i++) {
        const ddi_dd_t first = {rng_between(&rng, 1, 3), 0};
        const ddi_dd_t second = {first.hi, ldexp(3, -rng_between(&rng, 55, 85))};
        poly_t p = {1, {DOUBLES(1, 1)}};
        multiply_by_factor(&p, 1, first);
        multiply_by_factor(&p, 1, second);
        const size_t others = rng_below(&rng, 5);
        for (size_t k = 0; k < others; k++)
            multiply_by_factor(&p, 3, (ddi_dd_t){10 + (double)k, 0});
        ddi_roots_t *roots;
        ck_assert_int_eq(ddi_poly_roots(&roots, p.coef, p.ncoef, ENTIRE, NULL), DDI_OK);
        ck_assert_uint_eq(roots->count, 2 + others);
        for (size_t k = 0; k < roots->count; k++) {
            const ddi_dd_t other = {8 + (double)k, 0};
            set_from_interval(exact, point_of(k == 0 ? first : k == 1 ? second : other));
            mpfi_div_ui(exact, exact, k < 2 ? 1 : 3);
            require_root(roots, k, exact);
        }
        ddi_roots_free(roots);
    }
    mpfi_clear(exact);
}
END_TEST

START_TEST(ranges_reach_a_tolerance_below_the_rounding)
{
    poly_t p;
    chebyshev(&p, 60);
    ddi_search_options_t options = DDI_SEARCH_OPTIONS_INIT;
    options.abs_tol = 1e-28;
    ddi_range_t *found;
    ck_assert_int_eq(ddi_poly_range(&found, p.coef, p.ncoef, DOUBLES(0.96, 0.999), &options),
                     DDI_OK);
    ck_assert(ddi_subset(DOUBLES(-1, -1), found->minimum) && ddi_wid(found->minimum).hi <= 1e-28);
    ck_assert(ddi_subset(DOUBLES(1, 1), found->maximum) && ddi_wid(found->maximum).hi <= 1e-28);
    ddi_range_free(found);
}
END_TEST

static ddi_cause_t only_cause(const poly_t *p, ddi_t domain)
{
    ddi_roots_t *roots;
    ck_assert_int_eq(ddi_poly_roots(&roots, p->coef, p->ncoef, domain, NULL), DDI_UNPROVED);
    ck_assert_uint_eq(roots->count, 1);
    const ddi_cause_t cause = roots->cause[0];
    ddi_roots_free(roots);
    return cause;
}

START_TEST(coefficients_are_blamed_only_for_their_widths)
{
    poly_t p;
    chebyshev(&p, 100);
    for (size_t k = 0; k < p.ncoef; k++)
        p.coef[k] = ddi_div_double(p.coef[k], 10);
    ck_assert_int_eq(only_cause(&p, DOUBLES(0.95, 1)), DDI_CAUSE_WIDE_CONSTANTS);

    p = (poly_t){3, {DOUBLES(1, 1), DOUBLES(-2, -2), DOUBLES(1, 1)}};
    ck_assert_int_eq(only_cause(&p, ENTIRE), DDI_CAUSE_MULTIPLE_ROOT);
    p = (poly_t){3, {DOUBLES(0, 0), DOUBLES(0, 0), ddi_from_ratio(1, 10)}};
    ck_assert_int_eq(only_cause(&p, ENTIRE), DDI_CAUSE_MULTIPLE_ROOT);
}
END_TEST

START_TEST(a_formula_blames_its_decimals)
{
    ddi_expr_t *expr;
    const char *sixth = "x^6 - 0.6*x^5 + 0.15*x^4 - 0.02*x^3 + 0.0015*x^2 - 0.00006*x + 0.000001";
    ck_assert_int_eq(ddi_expr_compile(&expr, sixth, (const char *[]){"x"}, 1, NULL, NULL), DDI_OK);
    ddi_roots_t *roots;
    ck_assert_int_eq(ddi_expr_roots(&roots, expr, ENTIRE, NULL), DDI_UNPROVED);
    ck_assert(roots->count == 1 && roots->cause[0] == DDI_CAUSE_WIDE_CONSTANTS);
    ddi_roots_free(roots);
    ddi_expr_free(expr);
}
END_TEST

/* (x + 3) (x + 1) (x - 2) (x^40 + 1) times a scale, at which the Taylor form overflows or
 * underflows on some boxes and not on their neighbours. */
START_TEST(roots_of_both_signs_are_kept_at_any_scale)
{
    static const double wanted[] = {-3, -1, 2};
    for (int scale = -960; scale <= 960; scale += 960) {
        poly_t p = {41, {DOUBLES(1, 1), [40] = DOUBLES(1, 1)}};
        for (size_t k = 0; k < COUNT_OF(wanted); k++)
            multiply_by_factor(&p, 1, (ddi_dd_t){wanted[k], 0});
        for (size_t k = 0; k < p.ncoef; k++)
            p.coef[k] = ddi_ldexp(p.coef[k], scale);
        ddi_search_options_t options = DDI_SEARCH_OPTIONS_INIT;
        options.work_limit = 2000;
        ddi_roots_t *roots;
        ddi_poly_roots(&roots, p.coef, p.ncoef, DOUBLES(-5, 4), &options);
        for (size_t k = 0; k < COUNT_OF(wanted); k++) {
            size_t holders = 0;
            for (size_t i = 0; i < roots->count; i++)
                holders += ddi_subset(ddi_from_double(wanted[k]), roots->enclosure[i]) &&
                           (roots->proved[i] || scale > 0);
            REQUIRE(holders == 1, "the root %g at the scale 2^%d", wanted[k], scale);
        }
        ddi_roots_free(roots);
    }
}
END_TEST

void add_search_tests(void)
{
    suite_add(a_formula_blames_its_decimals);
    suite_add(every_root_of_t_100_is_proved);
    suite_add(roots_of_both_signs_are_kept_at_any_scale);
    suite_add(close_roots_are_parted);
    suite_add(ranges_reach_a_tolerance_below_the_rounding);
    suite_add(coefficients_are_blamed_only_for_their_widths);
}
