/* Tight values, against exact ones. */
#include "core/poly.h"

#include <float.h>
#include <string.h>

/* A root of some multiplicity among simple ones that are at least 1/8 from it. */
static ddi_dd_t draw_multiple_root(rng_t *rng, poly_t *p)
{
    *p = (poly_t){1, {DOUBLES(1, 1)}};
    const ddi_dd_t root = {rng_sign(rng) * rng_between(rng, 1, 12) / 4, 0};
    for (int m = rng_between(rng, 1, 9); m > 0; m--)
        multiply_by_factor(p, 1, root);
    for (int m = rng_between(rng, 0, 6); m > 0; m--)
        multiply_by_factor(p, 1, (ddi_dd_t){(2 * rng_between(rng, -8, 8) + 1) / 8.0, 0});
    return root;
}

/* The value must hold those at the samples, among which are its extremes, and be as narrow as the
 * header promises unless it underflows. */
static void require_tight(const poly_t *p, ddi_t value, const ddi_dd_t *samples, size_t count)
{
    mpfi_t range;
    exact_value_at(range, p, samples[0]);
    for (size_t i = 1; i < count; i++) {
        mpfi_t exact;
        exact_value_at(exact, p, samples[i]);
        mpfi_put(range, exact);
        mpfi_clear(exact);
    }
    REQUIRE(encloses(value, range), "%s misses at %s", hex(value).text,
            hex(point_of(samples[0])).text);
    MPFR_DECL_INIT(size, DBL_MANT_DIG);
    MPFR_DECL_INIT(spread, DBL_MANT_DIG);
    mpfi_mag(size, range);
    mpfi_diam_abs(spread, range);
    const double magnitude = mpfr_get_d(size, MPFR_RNDN);
    const double allowed = 16 * 0x1p-106 * magnitude + 2 * mpfr_get_d(spread, MPFR_RNDN);
    const bool underflows = !mpfr_zero_p(size) && magnitude < 0x1p-900;
    REQUIRE(ddi_wid(value).hi <= (underflows ? 0x1p-899 : allowed),
            "%s is wider than %a, at %s with %zu coefficients", hex(value).text, allowed,
            hex((ddi_t){samples[0], samples[count - 1]}).text, p->ncoef);
    mpfi_clear(range);
}

static ddi_dd_t draw_near(rng_t *rng, ddi_dd_t root, int most_bits)
{
    const double offset = rng_one_in(rng, 8) ? 0 : rng_uniform(rng, -1, 1);
    return offset_by(offset_by(root, ldexp(offset, -rng_between(rng, 0, most_bits))),
                     ldexp(offset, -rng_between(rng, 60, 110)));
}

START_TEST(points_keep_their_digits_beside_multiple_roots)
{
    rng_t rng = rng_for("points_keep_their_digits_beside_multiple_roots");
    for (size_t i = 0; i < backend_cases(400); i++) {
        poly_t p;
        const ddi_dd_t x = draw_near(&rng, draw_multiple_root(&rng, &p), i % 2 ? 12 : 100);
        ddi_t value;
        AS_CALLER(&rng, value = ddi_poly_eval_tight(p.coef, p.ncoef, point_of(x)));
        require_tight(&p, value, &x, 1);
    }
}
END_TEST

/* The constant term cancels up to all of the others' sum, of which each step rounds. */
START_TEST(points_keep_their_digits_with_long_coefficients)
{
    rng_t rng = rng_for("points_keep_their_digits_with_long_coefficients");
    for (size_t i = 0; i < backend_cases(800); i++) {
        poly_t p;
        draw_poly(&rng, &p, 1 + rng_below(&rng, i % 4 ? 4 : 24));
        const ddi_dd_t x = draw_uniform_point(&rng, -3, 3).inf;
        p.coef[0] = DOUBLES(0, 0);
        const ddi_dd_t sum = ddi_poly_eval(p.coef, p.ncoef, point_of(x)).inf;
        const double left = ldexp(sum.hi, -rng_between(&rng, i % 2 ? 0 : 42, i % 2 ? 110 : 54));
        p.coef[0] = negated(point_of(offset_by(sum, left)));
        const int scale = i % 8 == 0 ? rng_between(&rng, -950, 950) : 0;
        for (size_t k = 0; k < p.ncoef; k++)
            p.coef[k] = point_of(ddi_ldexp(p.coef[k], scale).inf);
        require_tight(&p, ddi_poly_eval_tight(p.coef, p.ncoef, point_of(x)), &x, 1);
    }
}
END_TEST

/* Upward rounding turns this product into -DBL_MAX, and the sum is in range again. */
START_TEST(a_product_past_the_largest_double_is_enclosed)
{
    rng_t rng = rng_for("a_product_past_the_largest_double_is_enclosed");
    for (size_t i = 0; i < backend_cases(80); i++) {
        const double sign = rng_sign(&rng);
        poly_t p = {2 + rng_below(&rng, 6), {DOUBLES(sign * DBL_MAX, sign * DBL_MAX)}};
        p.coef[p.ncoef - 1] = ddi_from_double(-sign * DBL_MAX * rng_uniform(&rng, 0.999, 1));
        const ddi_dd_t x = draw_uniform_point(&rng, 1.002, 1.005).inf;
        mpfi_t exact;
        exact_value_at(exact, &p, x);
        REQUIRE(encloses(ddi_poly_eval(p.coef, p.ncoef, point_of(x)), exact) &&
                    encloses(ddi_poly_eval_tight(p.coef, p.ncoef, point_of(x)), exact),
                "a miss at %s", hex(point_of(x)).text);
        mpfi_clear(exact);
    }
}
END_TEST

START_TEST(both_ends_of_the_exponent_range_are_enclosed)
{
    rng_t rng = rng_for("both_ends_of_the_exponent_range_are_enclosed");
    for (size_t i = 0; i < backend_cases(400); i++) {
        poly_t p = {.ncoef = 2 + rng_below(&rng, 8)};
        for (size_t k = 0; k < p.ncoef; k++) {
            const int exponent =
                i % 2 ? rng_between(&rng, 1019, 1023) : rng_between(&rng, -1074, -950);
            const double word = rng_one_in(&rng, 4) ? 0 : draw_word(&rng, exponent);
            p.coef[k] = point_of(draw_low_word(&rng, word, MIX_ORDINARY));
        }
        const int growth = i % 4 == 0 ? rng_between(&rng, 0, 100) : rng_between(&rng, -1, 1);
        const ddi_t x = draw_narrow(&rng, draw_low_word(&rng, draw_word(&rng, growth), MIX_POINTS));
        mpfi_t exact;
        exact_value_at(exact, &p, rng_one_in(&rng, 2) ? x.inf : x.sup);
        REQUIRE(encloses(ddi_poly_eval(p.coef, p.ncoef, x), exact) &&
                    encloses(ddi_poly_eval_tight(p.coef, p.ncoef, x), exact),
                "case %zu misses at %s", i, hex(x).text);
        mpfi_clear(exact);
    }
}
END_TEST

START_TEST(narrow_arguments_cost_twice_their_range)
{
    rng_t rng = rng_for("narrow_arguments_cost_twice_their_range");
    for (size_t i = 0; i < backend_cases(240); i++) {
        poly_t p;
        const ddi_dd_t root = draw_multiple_root(&rng, &p);
        const int bits = rng_between(&rng, 30, 106);
        const ddi_dd_t end = draw_near(&rng, root, i % 2 ? 12 : bits + 10);
        const ddi_t x =
            interval_between(end, offset_by(end, ldexp(rng_uniform(&rng, -1, 1), -bits)));
        ddi_t value;
        AS_CALLER(&rng, value = ddi_poly_eval_tight(p.coef, p.ncoef, x));
        const bool has_root = ddi_subset(point_of(root), x);
        require_tight(&p, value, (ddi_dd_t[]){x.inf, has_root ? root : x.inf, x.sup}, 3);
    }
}
END_TEST

START_TEST(wide_arguments_and_extreme_sizes)
{
    poly_t p = {1, {DOUBLES(1, 1)}};
    for (int m = 0; m < 9; m++)
        multiply_by_factor(&p, 1, (ddi_dd_t){2, 0});
    const ddi_t wide = DOUBLES(1.875, 2.25);
    require_tight(&p, ddi_poly_eval_tight(p.coef, p.ncoef, wide), (ddi_dd_t[]){wide.inf, wide.sup},
                  2);
    const ddi_t touching = DOUBLES(2 - 0x1.3p-37, 2);
    require_tight(&p, ddi_poly_eval_tight(p.coef, p.ncoef, touching),
                  (ddi_dd_t[]){touching.inf, touching.sup}, 2);
    ddi_t decimal;
    ck_assert_int_eq(ddi_parse(&decimal, "2.01", NULL), DDI_OK);
    ck_assert_double_lt(ddi_rel_wid(ddi_poly_eval_tight(p.coef, p.ncoef, decimal)).hi, 1e-27);
    REQUIRE_SET(ddi_poly_eval_tight(p.coef, p.ncoef, EMPTY), EMPTY);
    REQUIRE_SET(ddi_poly_eval_tight(p.coef, p.ncoef, ENTIRE), ENTIRE);
    REQUIRE_SET(ddi_poly_eval_tight(NULL, 0, ENTIRE), DOUBLES(0, 0));

    /* Over 1,700 bits cancel. */
    for (size_t k = 0; k < p.ncoef; k++)
        p.coef[k] = ddi_ldexp(p.coef[k], 900);
    const ddi_dd_t beside = {2, 0x1.23456789abcdep-190};
    require_tight(&p, ddi_poly_eval_tight(p.coef, p.ncoef, point_of(beside)), &beside, 1);

    /* An exact root of 1,000 bits. */
    const ddi_dd_t root = {3, 0x1p-1000};
    p = (poly_t){6, {DOUBLES(1, 1), [5] = DOUBLES(0x1p900, 0x1p900)}};
    multiply_by_factor(&p, 1, root);
    REQUIRE_SET(ddi_poly_eval_tight(p.coef, p.ncoef, point_of(root)), DOUBLES(0, 0));
}
END_TEST

START_TEST(interval_coefficients_cost_their_own_widths)
{
    rng_t rng = rng_for("interval_coefficients_cost_their_own_widths");
    for (size_t i = 0; i < backend_cases(160); i++) {
        poly_t p;
        const ddi_dd_t x = draw_near(&rng, draw_multiple_root(&rng, &p), 30);
        const size_t k = rng_below(&rng, p.ncoef);
        p.coef[k].sup.lo = ldexp(fabs(p.coef[k].sup.hi), -rng_between(&rng, 60, 200));
        const ddi_t value = ddi_poly_eval_tight(p.coef, p.ncoef, point_of(x));
        require_tight(&p, value, &x, 1);
    }
}
END_TEST

static void check_array(const poly_t *p, const ddi_t *x, size_t n, fenced_t *fenced)
{
    ddi_t *in_place = fenced_place(fenced, n * sizeof *x, 0);
    memcpy(in_place, x, n * sizeof *x);
    ddi_poly_eval_tight_n(in_place, p->coef, p->ncoef, in_place, n);
    ck_assert(fenced_marks_intact(fenced));
    bool points = true, bounded = true;
    for (size_t k = 0; k < p->ncoef; k++) {
        points &= ddi_is_singleton(p->coef[k]);
        bounded &= ddi_is_common_interval(p->coef[k]);
    }
    for (size_t i = 0; i < n; i++) {
        const ddi_t plain = ddi_poly_eval(p->coef, p->ncoef, x[i]);
        const bool on_points = points && ddi_is_singleton(x[i]);
        REQUIRE(same_bits(in_place[i], ddi_poly_eval_tight(p->coef, p->ncoef, x[i])) &&
                    is_valid_interval(in_place[i]) && (on_points || ddi_subset(in_place[i], plain)),
                "element %zu of %zu, %s", i, n, hex(x[i]).text);
        if (!bounded || !ddi_is_common_interval(x[i])) {
            REQUIRE_SET(in_place[i], plain);
        } else if (i % 8 == 0) {
            mpfi_t exact;
            exact_value_at(exact, p, x[i].inf);
            REQUIRE(encloses(in_place[i], exact), "it misses at %s", hex(x[i]).text);
            mpfi_clear(exact);
        }
    }
}

START_TEST(tight_arrays_match_the_scalar_form)
{
    enum {
        LONGEST = 150
    };
    rng_t rng = rng_for("tight_arrays_match_the_scalar_form");
    ddi_t x[LONGEST];
    fenced_t fenced = fenced_create(sizeof x);
    for (size_t round = 0; round < backend_cases(24); round++) {
        poly_t p;
        const ddi_dd_t root = draw_multiple_root(&rng, &p);
        if (round % 3 == 1)
            p.coef[rng_below(&rng, p.ncoef)] = draw_interval(&rng, MIX_ANY);
        const size_t n = round % 4 == 0 ? LONGEST - rng_below(&rng, 24) : rng_below(&rng, 40);
        for (size_t i = 0; i < n; i++) {
            const ddi_dd_t near = draw_near(&rng, rng_one_in(&rng, 2) ? root : (ddi_dd_t){0, 0}, 8);
            x[i] = rng_one_in(&rng, 12) ? draw_interval(&rng, MIX_ANY)
                   : round % 2          ? draw_narrow(&rng, near)
                                        : point_of(near);
        }
        check_array(&p, x, n, &fenced);
    }
    fenced_destroy(&fenced);
}
END_TEST

void add_tight_tests(void)
{
    suite_add_per_backend(points_keep_their_digits_beside_multiple_roots);
    suite_add_per_fast_backend(points_keep_their_digits_with_long_coefficients);
    suite_add_per_fast_backend(a_product_past_the_largest_double_is_enclosed);
    suite_add_per_fast_backend(both_ends_of_the_exponent_range_are_enclosed);
    suite_add_per_fast_backend(narrow_arguments_cost_twice_their_range);
    suite_add_per_fast_backend(wide_arguments_and_extreme_sizes);
    suite_add_per_fast_backend(interval_coefficients_cost_their_own_widths);
    suite_add_per_fast_backend(tight_arrays_match_the_scalar_form);
}
