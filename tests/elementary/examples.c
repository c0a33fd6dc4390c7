/* Named cases: exact results, and the inputs that other interval libraries have got wrong. */
#include "elementary/examples.h"

#include "support/shorthand.h"

#include <float.h>
#include <math.h>

#define AT(x) DOUBLES(x, x)

/* The double-double nearest pi / 2, which is above it. */
static const ddi_dd_t half_pi = {0x1.921fb54442d18p0, 0x1.1a62633145c07p-54};

static void require_within_budget(const char *name, ddi_t result, expectation_t *expected)
{
    expected->grade = GRADE_POINTS;
    expected->keeps_sign = true;
    const verdict_t verdict = judge(result, expected, current_backend()->slack);
    expectation_clear(expected);
    REQUIRE(!verdict.fault, "on %s, %s is %s: %s", ddi_backend(), name, hex(result).text,
            verdict.fault);
}

static void require_tight(const char *name, ddi_t (*ours)(ddi_t),
                          int (*exact)(mpfi_ptr, mpfi_srcptr), ddi_dd_t x)
{
    expectation_t expected;
    expectation_init(&expected);
    set_from_interval(expected.exact, point_of(x));
    exact(expected.exact, expected.exact);
    expected.budget = 32;
    require_within_budget(name, ours(point_of(x)), &expected);
}

#define REQUIRE_TIGHT(f, ...)                                                                      \
    require_tight(#f " at " #__VA_ARGS__, ddi_##f, mpfi_##f, (ddi_dd_t){__VA_ARGS__})

START_TEST(exact_results_stay_exact)
{
    static ddi_t (*const keep_zero[])(ddi_t) = {ddi_expm1, ddi_log1p, ddi_cbrt,  ddi_sin,
                                                ddi_tan,   ddi_sinpi, ddi_asin,  ddi_atan,
                                                ddi_sinh,  ddi_tanh,  ddi_asinh, ddi_atanh};
    static ddi_t (*const one_at_zero[])(ddi_t) = {ddi_exp, ddi_exp2,  ddi_exp10, ddi_cos,
                                                  ddi_sec, ddi_cospi, ddi_cosh,  ddi_sech};
    static ddi_t (*const zero_at_one[])(ddi_t) = {ddi_log, ddi_log2, ddi_log10, ddi_acos,
                                                  ddi_acosh};
    for (size_t i = 0; i < COUNT_OF(keep_zero); i++)
        REQUIRE_SET(keep_zero[i](AT(0)), AT(0));
    for (size_t i = 0; i < COUNT_OF(one_at_zero); i++)
        REQUIRE_SET(one_at_zero[i](AT(0)), AT(1));
    for (size_t i = 0; i < COUNT_OF(zero_at_one); i++)
        REQUIRE_SET(zero_at_one[i](AT(1)), AT(0));

    REQUIRE_SET(ddi_sinpi(AT(3)), AT(0));
    REQUIRE_SET(ddi_sinpi(AT(-2.5)), AT(-1));
    REQUIRE_SET(ddi_sinpi(point_of((ddi_dd_t){0x1p80, 0.5})), AT(1));
    REQUIRE_SET(ddi_cospi(AT(1.5)), AT(0));
    REQUIRE_SET(ddi_cospi(AT(1e300)), AT(1));
    REQUIRE_SET(ddi_atan2(AT(0), AT(2)), AT(0));
    REQUIRE_SET(ddi_hypot(AT(3), AT(-4)), AT(5));
    REQUIRE_SET(ddi_hypot(AT(0x3p1000), AT(0x4p1000)), AT(0x5p1000));
    REQUIRE_SET(ddi_cbrt(DOUBLES(-27, 0.125)), DOUBLES(-3, 0.5));
    REQUIRE_SET(ddi_rootn(DOUBLES(-1, 81), 4), DOUBLES(0, 3));
    REQUIRE_SET(ddi_rootn(AT(32), -5), AT(0.5));
    REQUIRE_SET(ddi_pow(DOUBLES(1.5, 3), AT(4)), DOUBLES(5.0625, 81));
    REQUIRE_SET(ddi_pow(AT(4), DOUBLES(-0.5, 1.5)), DOUBLES(0.5, 8));
    REQUIRE_SET(ddi_pow(AT(1), ENTIRE), AT(1));
    REQUIRE_SET(ddi_pow(DOUBLES(0.3, 7), AT(0)), AT(1));
    REQUIRE_SET(ddi_pown(AT(-3), 33), AT(-5559060566555523));
}
END_TEST

START_TEST(whole_powers_of_the_base_are_exact)
{
    for (int n = DBL_MIN_EXP - DBL_MANT_DIG; n < DBL_MAX_EXP; n++) {
        REQUIRE_SET(ddi_exp2(AT(n)), AT(ldexp(1, n)));
        REQUIRE_SET(ddi_log2(AT(ldexp(1, n))), AT(n));
    }
    double power = 1;
    for (int n = 0; n <= 22; n++) {
        REQUIRE_SET(ddi_exp10(AT(n)), AT(power));
        REQUIRE_SET(ddi_log10(AT(power)), AT(n));
        power *= 10;
    }
}
END_TEST

START_TEST(hard_points_keep_their_digits)
{
    REQUIRE_TIGHT(sin, 1e-25, 0);
    REQUIRE_TIGHT(sin, 1e22, 0);
    REQUIRE_TIGHT(sin, 1e300, 0);
    REQUIRE_TIGHT(sin, DBL_MAX, 0x1p970);
    REQUIRE_TIGHT(sin, 2 * half_pi.hi, 2 * half_pi.lo);
    REQUIRE_TIGHT(cos, half_pi.hi, half_pi.lo);
    REQUIRE_TIGHT(tan, half_pi.hi, half_pi.lo);
    /* The double closest to a multiple of pi / 2. */
    REQUIRE_TIGHT(cos, 6381956970095103 * 0x1p797, 0);
    REQUIRE_TIGHT(log, 1, 0x1p-200);
    REQUIRE_TIGHT(log, 1, -0x1p-200);
    REQUIRE_TIGHT(log1p, -1, 0x1p-800);
    REQUIRE_TIGHT(expm1, -1e-200, 0);
    REQUIRE_TIGHT(acos, 1, -0x1p-200);
    REQUIRE_TIGHT(acosh, 1, 0x1p-200);
    REQUIRE_TIGHT(acos, 1, -0x1.4p-1000);
    REQUIRE_TIGHT(acos, 1, -3 * DBL_TRUE_MIN);
    REQUIRE_TIGHT(acosh, 1, 0x1.4p-1000);
    REQUIRE_TIGHT(acosh, 1, 3 * DBL_TRUE_MIN);
    REQUIRE_TIGHT(log1p, 0x1p201, -0x1.4d9c43d100073p-120);
    REQUIRE_TIGHT(atanh, 1, -DBL_TRUE_MIN);
    REQUIRE_TIGHT(asinh, -DBL_MAX, 0);
}
END_TEST

START_TEST(overflow_and_underflow_keep_one_bound)
{
    REQUIRE_SET(ddi_exp(AT(-745.2)), DOUBLES(0, DBL_TRUE_MIN));
    REQUIRE_SET(ddi_exp(AT(709.8)), DOUBLES(DBL_MAX, INFINITY));
    REQUIRE_SET(ddi_exp(DOUBLES(-DBL_MAX, DBL_MAX)), DOUBLES(0, INFINITY));
    REQUIRE_SET(ddi_sinh(AT(-711)), DOUBLES(-INFINITY, -DBL_MAX));
    REQUIRE_SET(ddi_sech(AT(800)), DOUBLES(0, DBL_TRUE_MIN));
    ck_assert(ddi_is_common_interval(ddi_exp(AT(709.78))));
    ck_assert(ddi_is_common_interval(ddi_cosh(AT(710.4))));
    ck_assert(ddi_is_positive(ddi_exp(AT(-744))));
}
END_TEST

START_TEST(wide_intervals_get_their_true_range)
{
    REQUIRE_SET(ddi_cos(DOUBLES(1.57079632679489, 7.8539816339745)), DOUBLES(-1, 1));
    REQUIRE_SET(ddi_sin(ENTIRE), DOUBLES(-1, 1));
    REQUIRE_SET(ddi_sinpi(DOUBLES(0, 1)), DOUBLES(0, 1));
    REQUIRE_SET(ddi_tan(DOUBLES(12.9, 14.7)), ENTIRE);
    REQUIRE_SET(ddi_tan(interval_between((ddi_dd_t){half_pi.hi, 0}, half_pi)), ENTIRE);
    ck_assert(ddi_is_common_interval(ddi_tan(interval_between(half_pi, (ddi_dd_t){4.7, 0}))));
    REQUIRE_SET(ddi_sec(DOUBLES(1, 2)), ENTIRE);
    REQUIRE_SET(ddi_csc(DOUBLES(0, 3)), DOUBLES(1, INFINITY));
    REQUIRE_SET(ddi_cosh(DOUBLES(-1, INFINITY)), DOUBLES(1, INFINITY));
    REQUIRE_SET(ddi_tanh(ENTIRE), DOUBLES(-1, 1));
    REQUIRE_SET(ddi_coth(DOUBLES(-INFINITY, 0)), DOUBLES(-INFINITY, -1));
    REQUIRE_SET(ddi_expm1(ENTIRE), DOUBLES(-1, INFINITY));
}
END_TEST

START_TEST(points_outside_the_domain_are_dropped)
{
    REQUIRE_SET(ddi_log(DOUBLES(-1, 1)), DOUBLES(-INFINITY, 0));
    REQUIRE_SET(ddi_log(DOUBLES(-1, 0)), EMPTY);
    REQUIRE_SET(ddi_log1p(AT(-1)), EMPTY);
    REQUIRE_SET(ddi_acos(DOUBLES(1, 2)), AT(0));
    REQUIRE_SET(ddi_asin(point_of((ddi_dd_t){1, DBL_TRUE_MIN})), EMPTY);
    REQUIRE_SET(ddi_acosh(DOUBLES(-5, 1)), AT(0));
    REQUIRE_SET(ddi_atanh(DOUBLES(-1, 1)), ENTIRE);
    REQUIRE_SET(ddi_atanh(DOUBLES(1, 2)), EMPTY);
    REQUIRE_SET(ddi_cot(AT(0)), EMPTY);
    REQUIRE_SET(ddi_pow(DOUBLES(-2, 0), AT(2)), AT(0));
    REQUIRE_SET(ddi_pow(AT(0), DOUBLES(-1, 0)), EMPTY);
    REQUIRE_SET(ddi_atan2(AT(0), AT(0)), EMPTY);
    ck_assert_uint_eq(ddi_flags(), 0);
    REQUIRE_SET(ddi_rootn(AT(8), 0), EMPTY);
    ck_assert_uint_eq(ddi_flags(), DDI_FLAG_UNDEFINED_OPERATION);
    ddi_clear_flags();
}
END_TEST

START_TEST(atan2_has_its_cut_below_the_negative_axis)
{
    const ddi_t pi = ddi_const_pi(), whole_turn = ddi_hull(negated(pi), pi);
    REQUIRE_SET(ddi_atan2(DOUBLES(-1, 1), DOUBLES(-2, -1)), whole_turn);
    REQUIRE_SET(ddi_atan2(DOUBLES(-DBL_TRUE_MIN, 0), AT(-1)), whole_turn);
    REQUIRE_SET(ddi_atan2(AT(0), AT(-1)), pi);
    REQUIRE_SET(ddi_atan2(AT(-0.0), AT(-1)), pi);
    ck_assert(ddi_subset(ddi_atan2(DOUBLES(0, 1), DOUBLES(-2, -1)), DOUBLES(2.35, 3.15)));
    ck_assert(ddi_subset(ddi_atan2(DOUBLES(-1, -1e-300), AT(-1)), DOUBLES(-3.15, -2.35)));
}
END_TEST

START_TEST(sincos_repeats_sin_and_cos)
{
    rng_t rng = rng_for("sincos_repeats_sin_and_cos");
    for (size_t round = 0; round < test_cases(MAX_BATCH); round++) {
        const size_t n = round % MAX_BATCH;
        ddi_t x[MAX_BATCH], out[2][MAX_BATCH];
        for (size_t i = 0; i < n; i++)
            x[i] = out[0][i] = out[1][i] = draw_interval(&rng, (mix_t)rng_below(&rng, MIX_COUNT));
        caller_enter(draw_caller(&rng, round));
        ddi_sincos_n(out[0], out[1], round % 3 == 2 ? x : out[round % 3], n);
        REQUIRE(caller_leave(), "ddi_sincos_n changed the caller's state");
        for (size_t i = 0; i < n; i++) {
            ddi_t sine, cosine;
            ddi_sincos(&sine, &cosine, x[i]);
            REQUIRE(same_bits(sine, ddi_sin(x[i])) && same_bits(cosine, ddi_cos(x[i])) &&
                        same_bits(sine, out[0][i]) && same_bits(cosine, out[1][i]),
                    "sincos differs at %s", hex(x[i]).text);
        }
    }
}
END_TEST

/* Where |n ln x| <= 1 the budget is smallest, and repeated squaring would pass it. */
static void require_tight_power(rng_t *rng, int64_t n)
{
    MPFR_DECL_INIT(base, 256);
    mpfr_set_d(base, rng_uniform(rng, -1, 1) / (double)n, MPFR_RNDN);
    mpfr_exp(base, base, MPFR_RNDN);
    mpfr_mul_d(base, base, rng_sign(rng), MPFR_RNDN);
    const ddi_t x = point_of(nearest_dd(base));

    expectation_t expected;
    expectation_init(&expected);
    set_from_interval(expected.exact, x);
    set_pown(expected.exact, expected.exact, n);
    expected.budget = 128 + log2(fabs((double)n));
    require_within_budget("a power near 1", ddi_pown(x, n), &expected);
}

START_TEST(pown_is_tight_at_every_exponent)
{
    rng_t rng = rng_for("pown_is_tight_at_every_exponent");
    for (size_t round = 0; round < test_cases(4); round++) {
        for (int n = 1; n <= 128; n++)
            require_tight_power(&rng, round % 2 == 0 ? n : -n);
        for (int shift = 0; shift < 56; shift++)
            require_tight_power(&rng, (int64_t)rng_bits(&rng) >> shift | 64);
        require_tight_power(&rng, round % 2 == 0 ? INT64_MAX : INT64_MIN);
    }
}
END_TEST

/* Each is exact at the high word, and the scaled low word underflows. */
START_TEST(the_least_low_word_moves_a_bound)
{
    for (int sign = -1; sign <= 1; sign += 2) {
        const ddi_t x = point_of((ddi_dd_t){0x1p1000, sign * DBL_TRUE_MIN});
        const ddi_t results[] = {ddi_log2(x), ddi_rootn(x, 4), ddi_pow(x, AT(0.5))};
        const double at_high_word[] = {1000, 0x1p250, 0x1p500};
        for (size_t i = 0; i < COUNT_OF(results); i++) {
            const ddi_dd_t near = {at_high_word[i], 0};
            REQUIRE(sign > 0 ? compare_dd(results[i].sup, near) > 0
                             : compare_dd(results[i].inf, near) < 0,
                    "on %s, %s misses", ddi_backend(), hex(results[i]).text);
        }
    }
}
END_TEST

void add_example_tests(void)
{
    suite_add_per_backend(exact_results_stay_exact);
    suite_add_per_fast_backend(whole_powers_of_the_base_are_exact);
    suite_add_per_backend(hard_points_keep_their_digits);
    suite_add_per_backend(the_least_low_word_moves_a_bound);
    suite_add_per_backend(overflow_and_underflow_keep_one_bound);
    suite_add_per_backend(wide_intervals_get_their_true_range);
    suite_add_per_backend(points_outside_the_domain_are_dropped);
    suite_add_per_backend(atan2_has_its_cut_below_the_negative_axis);
    suite_add_per_fast_backend(sincos_repeats_sin_and_cos);
    suite_add_per_fast_backend(pown_is_tight_at_every_exponent);
}
