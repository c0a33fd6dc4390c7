/* Horner's rule and all the roots, against Arb. */
#include "complex/balls.h"

#include <acb_poly.h>

enum {
    MOST_COEFFICIENTS = 301,
    POINTS = 11,
    EXACT_BITS = 1000
};

static bool is_slow(void)
{
    return current_backend()->slow || is_model_run();
}

static bool is_empty(ddi_complex_t z)
{
    return z.re.inf.hi == INFINITY || z.im.inf.hi == INFINITY;
}

static ddi_complex_t uniform_box(rng_t *rng)
{
    const ddi_t re = draw_uniform_point(rng, -1, 1);
    return (ddi_complex_t){re, draw_uniform_point(rng, -1, 1)};
}

/* Returns the width in units of the sum of the terms' sizes, or NaN for an empty operand. */
static double check_value(rng_t *rng, ddi_complex_t result, const ddi_complex_t *coef, size_t ncoef,
                          ddi_complex_t z)
{
    REQUIRE(is_valid_interval(result.re) && is_valid_interval(result.im), "invalid %s, %s",
            hex(result.re).text, hex(result.im).text);
    bool empty = is_empty(z);
    for (size_t k = 0; k < ncoef; k++)
        empty |= is_empty(coef[k]);
    REQUIRE(is_empty(result) == empty, "wrongly empty, or not");
    if (empty)
        return NAN;
    acb_t at, term, value;
    mag_t sum, size;
    acb_init(at), acb_init(term), acb_init(value), mag_init(sum), mag_init(size);
    draw_member(at, rng, z);
    for (size_t k = ncoef; k-- > 0;) {
        draw_member(term, rng, coef[k]);
        acb_mul(value, value, at, EXACT_BITS);
        acb_add(value, value, term, EXACT_BITS);
        acb_get_mag(size, at);
        mag_mul(sum, sum, size);
        acb_get_mag(size, term);
        mag_add(sum, sum, size);
    }
    REQUIRE(!box_misses(result, value), "missed with %zu coefficients at %s, %s", ncoef,
            hex(z.re).text, hex(z.im).text);
    const double width = box_width(result, sum);
    acb_clear(at), acb_clear(term), acb_clear(value), mag_clear(sum), mag_clear(size);
    return width;
}

START_TEST(horner_encloses)
{
    rng_t rng = rng_for("complex horner");
    for (size_t round = 0; round < (is_slow() ? 12 : test_cases(900)); round++) {
        const mix_t mix = (mix_t)(round % MIX_COUNT);
        const size_t ncoef = rng_below(&rng, 6), n = rng_below(&rng, POINTS + 1);
        ddi_complex_t coef[6], z[POINTS], out[POINTS];
        for (size_t k = 0; k < ncoef; k++)
            coef[k] = draw_box(&rng, rng_one_in(&rng, 2) ? mix : MIX_POINTS);
        for (size_t i = 0; i < n; i++)
            out[i] = z[i] = draw_box(&rng, rng_one_in(&rng, 2) ? mix : MIX_POINTS);
        AS_CALLER(&rng, ddi_complex_poly_eval_n(out, coef, ncoef, out, n));
        for (size_t i = 0; i < n; i++) {
            check_value(&rng, out[i], coef, ncoef, z[i]);
            REQUIRE(same_box_bits(out[i], ddi_complex_poly_eval(coef, ncoef, z[i])),
                    "forms differ");
        }
    }
}
END_TEST

/* At 1, nothing but the radius itself carries a coefficient's bounds to the result. */
START_TEST(horner_reaches_both_bounds_of_a_coefficient)
{
    rng_t rng = rng_for("complex horner radius");
    const ddi_complex_t one = {DOUBLES(1, 1), DOUBLES(0, 0)};
    for (size_t round = 0; round < (is_slow() ? 5 : test_cases(500)); round++) {
        const ddi_complex_t coef[2] = {[1].re = draw_interval(&rng, MIX_ORDINARY)};
        REQUIRE(ddi_subset(coef[1].re, ddi_complex_poly_eval(coef, 2, one).re), "missed %s",
                hex(coef[1].re).text);
    }
}
END_TEST

START_TEST(horner_keeps_its_digits_at_high_degree)
{
    rng_t rng = rng_for("complex horner width");
    tally_t tally = {0};
    for (size_t round = 0; round < (is_slow() ? 1 : test_cases(20)); round++) {
        const size_t ncoef = 2 + rng_below(&rng, round % 2 ? 20 : MOST_COEFFICIENTS - 1);
        ddi_complex_t coef[MOST_COEFFICIENTS], z[POINTS], out[POINTS];
        for (size_t k = 0; k < ncoef; k++)
            coef[k] = uniform_box(&rng);
        for (size_t i = 0; i < POINTS; i++)
            z[i] = uniform_box(&rng);
        z[0] = (ddi_complex_t){DOUBLES(0.71, 0.71), DOUBLES(0.71, 0.71)};
        ddi_complex_poly_eval_n(out, coef, ncoef, z, POINTS);
        for (size_t i = 0; i < POINTS; i++) {
            const double width = check_value(&rng, out[i], coef, ncoef, z[i]) / (double)ncoef;
            REQUIRE(width <= 32 * current_backend()->slack, "%g units a coefficient", width);
            tally_case(&tally, width);
            tally_typical(&tally, width);
        }
    }
    tally_report(&tally, "complex poly_eval", current_backend());
}
END_TEST

static ddi_t interval_about(const arb_t x)
{
    mpfi_t set;
    set_init(set);
    arb_get_interval_mpfr(&set->left, &set->right, x);
    ddi_t bounds = point_of(nearest_dd(&set->left));
    if (fabs(bounds.inf.hi) < 0x1p-1000) {
        bounds = DOUBLES(mpfr_get_d(&set->left, MPFR_RNDD), mpfr_get_d(&set->right, MPFR_RNDU));
    } else {
        mpfi_sub_d(set, set, bounds.inf.hi);
        bounds.inf.lo = mpfr_get_d(&set->left, MPFR_RNDD);
        bounds.sup.lo = mpfr_get_d(&set->right, MPFR_RNDU);
    }
    mpfi_clear(set);
    return bounds;
}

/* The boxes must be disjoint, and each must hold as many of the known roots as it says. */
static void check_counts(const ddi_complex_roots_t *found, acb_srcptr root, size_t degree)
{
    size_t total = 0;
    for (size_t i = 0; i < found->count; i++) {
        const ddi_complex_t z = found->enclosure[i];
        size_t inside = 0;
        for (size_t k = 0; k < degree; k++)
            inside += !box_misses(z, root + k);
        REQUIRE(inside == found->multiplicity[i], "degree %zu: %s, %s holds %zu roots, not %zu",
                degree, hex(z.re).text, hex(z.im).text, inside, found->multiplicity[i]);
        total += inside;
        for (size_t j = 0; j < i; j++)
            REQUIRE(ddi_disjoint(z.re, found->enclosure[j].re) ||
                        ddi_disjoint(z.im, found->enclosure[j].im),
                    "two boxes meet");
    }
    REQUIRE(total == degree, "%zu roots of %zu", total, degree);
}

/* Fresh ones, repeats, near misses, zeros and conjugates, at any scale. */
static void draw_roots(acb_ptr root, rng_t *rng, size_t degree, bool real)
{
    const int spread = rng_one_in(rng, 3) ? 400 / (int)degree : 1;
    for (size_t k = 0; k < degree; k++) {
        acb_set_d_d(root + k, rng_between(rng, -40, 40), rng_between(rng, -40, 40));
        acb_mul_2exp_si(root + k, root + k, rng_between(rng, -spread, spread) - 4);
        if (k > 0 && rng_one_in(rng, 5)) {
            acb_mul_2exp_si(root + k, root + k,
                            rng_one_in(rng, 2) ? -rng_between(rng, 5, 60) : -900);
            acb_add(root + k, root + k, root + rng_below(rng, k), 200);
            acb_get_mid(root + k, root + k);
        }
        if (rng_one_in(rng, 20))
            acb_zero(root + k);
        if (real && k + 1 < degree && rng_one_in(rng, 2)) {
            acb_conj(root + k + 1, root + k);
            k++;
        } else if (real) {
            arb_zero(acb_imagref(root + k));
        }
    }
}

/* Stopping early leaves poor approximations, which try the discs hardest. */
START_TEST(boxes_hold_their_counts_of_roots)
{
    rng_t rng = rng_for("complex roots");
    size_t proved = 0;
    for (size_t round = 0; round < (is_slow() ? 3 : test_cases(300)); round++) {
        const size_t degree = 1 + rng_below(&rng, is_slow() ? 4 : 14);
        acb_ptr root = _acb_vec_init((slong)degree), exact = _acb_vec_init((slong)degree + 1);
        draw_roots(root, &rng, degree, round % 2 == 0);
        _acb_poly_product_roots(exact, root, (slong)degree, 20000);
        _acb_vec_scalar_mul_2exp_si(exact, exact, (slong)degree + 1, rng_between(&rng, -400, 400));
        ddi_complex_t coef[16] = {0};
        for (size_t k = 0; k <= degree; k++)
            coef[k] = (ddi_complex_t){interval_about(acb_realref(exact + k)),
                                      interval_about(acb_imagref(exact + k))};

        ddi_search_options_t options = DDI_SEARCH_OPTIONS_INIT;
        options.work_limit = round % 3 == 0 ? 0 : 1 + rng_below(&rng, 8 * degree);
        ddi_complex_roots_t *found;
        ddi_status_t status;
        AS_CALLER(&rng, status = ddi_complex_poly_roots(&found, coef, degree + 2, &options));
        REQUIRE(found != NULL, "status %d", status);
        check_counts(found, root, degree);
        REQUIRE(status == DDI_WORK_LIMIT || (status == DDI_OK) == (found->count == degree),
                "status");
        proved += status == DDI_OK;
        ddi_complex_roots_free(found);
        _acb_vec_clear(root, (slong)degree);
        _acb_vec_clear(exact, (slong)degree + 1);
    }
    REQUIRE(is_slow() || proved >= test_cases(300) / 10, "only %zu were proved", proved);
}
END_TEST

/* A step of Newton's method in Arb takes each box's corner to its root, within 1e-55. */
START_TEST(random_polynomials_get_28_digits)
{
    rng_t rng = rng_for("complex roots width");
    const size_t degree = is_model_run() ? 12 : 100;
    ddi_complex_t coef[101];
    acb_ptr exact = _acb_vec_init((slong)degree + 1), root = _acb_vec_init((slong)degree);
    for (size_t k = 0; k <= degree; k++)
        ball_from_box(exact + k, coef[k] = uniform_box(&rng));
    ddi_complex_roots_t *found;
    ck_assert_int_eq(ddi_complex_poly_roots(&found, coef, degree + 1, NULL), DDI_OK);
    ck_assert_uint_eq(found->count, degree);

    acb_t value, slope;
    mag_t size;
    acb_init(value), acb_init(slope), mag_init(size);
    for (size_t k = 0; k < degree; k++) {
        draw_member(root + k, &rng, found->enclosure[k]);
        _acb_poly_evaluate2(value, slope, exact, (slong)degree + 1, root + k, 400);
        acb_div(value, value, slope, 400);
        acb_sub(root + k, root + k, value, 400);
        acb_get_mag(size, root + k);
        const double width = ldexp(box_width(found->enclosure[k], size), -106);
        REQUIRE(width < 1e-29, "root %zu is %g wide", k, width);
    }
    check_counts(found, root, degree);
    ddi_complex_roots_free(found);
    acb_clear(value), acb_clear(slope), mag_clear(size);
    _acb_vec_clear(exact, (slong)degree + 1);
    _acb_vec_clear(root, (slong)degree);
}
END_TEST

int main(void)
{
    suite_begin("complex polynomials");
    suite_add_per_backend(horner_encloses);
    suite_add_per_backend(horner_reaches_both_bounds_of_a_coefficient);
    suite_add_per_backend(horner_keeps_its_digits_at_high_degree);
    suite_add_per_backend(boxes_hold_their_counts_of_roots);
    suite_add_per_fast_backend(random_polynomials_get_28_digits);
    return suite_run();
}
