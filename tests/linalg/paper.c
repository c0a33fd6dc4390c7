/* The worked cases and results 1 to 6 of Yang, Lyu, He, Lu, Qi and Li, "On the robustness of
 * double-word addition algorithms", against MPFR. The library's own kernels are compiled in, on the
 * portable primitives, which round by whatever mode is set. */
#include "kernel/linalg/accurate_sum.h"
#include "support/suite.h"

#include <float.h>
#include <stdio.h>

/* Covers the terms in u^3, for overlaps up to 2^MODEST_OVERLAP_BITS. */
#define FIRST_ORDER (1 + 0x1p-20)

enum {
    MODEST_OVERLAP_BITS = 12,
    CASES = 40000
};

static const int modes[] = {FE_TONEAREST, FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO};

static double unit_of(int mode)
{
    return mode == FE_TONEAREST ? 0x1p-53 : 0x1p-52;
}

/* The algorithms. Those that add ignore z. */

typedef dd algorithm_t(dd x, dd y, dd z);

#define DEFINE_ALGORITHM(name, value)                                                              \
    static dd name(dd x, dd y, dd z)                                                               \
    {                                                                                              \
        (void)z;                                                                                   \
        return value;                                                                              \
    }

/* The library's two-sum bounds by its form alone, so the third worked case needs the textbook's. */
static dd textbook_two_sum(vec a, vec b)
{
    const vec s = vec_add_up(a, b);
    const vec near_a = vec_sub_up(s, b), near_b = vec_sub_up(s, near_a);
    return (dd){s, vec_add_up(vec_sub_up(a, near_a), vec_sub_up(b, near_b))};
}

/* The product of the paper's experiments, which leaves out x.lo y.lo. */
static dd short_product(dd x, dd y)
{
    const dd p = dd_two_product(x.hi, y.hi);
    return (dd){p.hi, vec_add_up(p.lo, vec_fma_up(x.lo, y.hi, vec_mul_up(x.hi, y.lo)))};
}

DEFINE_ALGORITHM(fast_two_sum, dd_fast_two_sum(x.hi, y.hi))
DEFINE_ALGORITHM(sloppy, dd_add(x, y))
DEFINE_ALGORITHM(accurate, dd_normalize(dd_accurate_sum(x, y)))
DEFINE_ALGORITHM(accurate_by_comparison,
                 dd_normalize(dd_join_sums(dd_two_sum(x.hi, y.hi), dd_ordered_two_sum(x.lo, y.lo))))
DEFINE_ALGORITHM(accurate_by_textbook, dd_normalize(dd_join_sums(textbook_two_sum(x.hi, y.hi),
                                                                 textbook_two_sum(x.lo, y.lo))))
DEFINE_ALGORITHM(product, dd_mul(x, y))
DEFINE_ALGORITHM(mul_add, dd_mul_add(x, y, z))
DEFINE_ALGORITHM(short_mul_add, dd_add(short_product(x, y), z))
DEFINE_ALGORITHM(normalized_mul_add, dd_add(dd_normalize(short_product(x, y)), z))

static dd operands_of_accurate_first(dd x, dd y)
{
    const dd high = dd_two_sum(x.hi, y.hi);
    return (dd){high.hi, vec_add_up(high.lo, dd_two_sum(x.lo, y.lo).hi)};
}

/* The operands of each Fast2Sum in the two additions. */
DEFINE_ALGORITHM(into_sloppy, dd_sum(x, y))
DEFINE_ALGORITHM(into_accurate_first, operands_of_accurate_first(x, y))
DEFINE_ALGORITHM(into_accurate_last, dd_accurate_sum(x, y))

typedef struct {
    int mode;
    ddi_dd_t x, y, z;
} case_t;

static ddi_dd_t run(algorithm_t *algorithm, const case_t *c)
{
    fesetround(c->mode);
    const dd result = algorithm(dd_splat(c->x.hi, c->x.lo), dd_splat(c->y.hi, c->y.lo),
                                dd_splat(c->z.hi, c->z.lo));
    fesetround(FE_TONEAREST);
    return (ddi_dd_t){result.hi[0], result.lo[0]};
}

#define REQUIRE_OF(c, condition)                                                                   \
    REQUIRE(condition, "%s fails in mode %#x on (%a, %a), (%a, %a), (%a, %a)", #condition,         \
            (c).mode, (c).x.hi, (c).x.lo, (c).y.hi, (c).y.lo, (c).z.hi, (c).z.lo)

/* Errors, signed and in units of u^2 */

static double error_of(ddi_dd_t result, mpfr_srcptr exact, mpfr_srcptr scale, int mode)
{
    MPFR_DECL_INIT(value, ORACLE_BITS);
    MPFR_DECL_INIT(error, DBL_MANT_DIG);
    exact_from_dd(value, result);
    mpfr_sub(error, value, exact, MPFR_RNDN);
    if (mpfr_zero_p(error))
        return 0;
    const int sign = mpfr_sgn(error);
    mpfr_div(error, error, scale, MPFR_RNDN);
    return sign * fabs(mpfr_get_d(error, MPFR_RNDA)) / unit_of(mode) / unit_of(mode);
}

/* Relative to x + y. */
static double error_of_sum(ddi_dd_t result, const case_t *c)
{
    MPFR_DECL_INIT(exact, ORACLE_BITS);
    exact_from_dd(exact, c->x);
    mpfr_add_d(exact, exact, c->y.hi, MPFR_RNDN);
    mpfr_add_d(exact, exact, c->y.lo, MPFR_RNDN);
    return error_of(result, exact, exact, c->mode);
}

static double sum_error(algorithm_t *algorithm, const case_t *c)
{
    return error_of_sum(run(algorithm, c), c);
}

/* Relative to |x y| + |z|. */
static double mul_add_error(algorithm_t *algorithm, const case_t *c)
{
    MPFR_DECL_INIT(exact, ORACLE_BITS);
    MPFR_DECL_INIT(other, ORACLE_BITS);
    MPFR_DECL_INIT(scale, DBL_MANT_DIG);
    exact_from_dd(exact, c->x);
    exact_from_dd(other, c->y);
    mpfr_mul(exact, exact, other, MPFR_RNDN);
    exact_from_dd(other, c->z);
    mpfr_abs(scale, exact, MPFR_RNDN);
    mpfr_add_d(scale, scale, fabs(c->z.hi), MPFR_RNDN);
    mpfr_add(exact, exact, other, MPFR_RNDN);
    return error_of(run(algorithm, c), exact, scale, c->mode);
}

/* Operands */

/* |lo| <= overlap u |hi|. An overlap of 0 gives a number that is normalized to nearest. */
static ddi_dd_t with_overlap(rng_t *rng, double hi, double overlap, int mode)
{
    if (overlap == 0) {
        const ddi_dd_t x = draw_low_word(rng, hi, MIX_POINTS);
        return (ddi_dd_t){hi, fabs(x.lo) < 0x1p-400 ? 0 : x.lo};
    }
    const double limit = nextafter(overlap * unit_of(mode) * fabs(hi), 0);
    const int below = rng_one_in(rng, 2) ? rng_between(rng, 0, 2) : rng_between(rng, 0, 110);
    const double lo = draw_word(rng, ilogb(limit) - below);
    return (ddi_dd_t){hi, copysign(fmin(fabs(lo), limit), lo)};
}

/* Half the time it is near -x. */
static double draw_partner(rng_t *rng, double x)
{
    switch (rng_below(rng, 6)) {
    case 0:
        return -x + rng_between(rng, -3, 3) * ulp_of(x) / 2;
    case 1:
    case 2:
        return -x + draw_word(rng, ilogb(x) - rng_between(rng, 2, 52));
    case 3:
        return draw_word(rng, ilogb(x) + rng_between(rng, -120, 120));
    default:
        return draw_word(rng, ilogb(x) + rng_between(rng, -3, 3));
    }
}

static case_t draw_case(rng_t *rng, int mode, double overlap)
{
    const double x = draw_word(rng, rng_between(rng, -2, 2)), y = draw_partner(rng, x);
    case_t c = {.mode = mode};
    c.x = with_overlap(rng, x, overlap, mode);
    c.y = with_overlap(rng, y, overlap, mode);
    c.z = with_overlap(rng, draw_partner(rng, x * y), overlap, mode);
    return c;
}

static double draw_overlap(rng_t *rng, int most_bits)
{
    return ldexp(1, rng_between(rng, 0, most_bits));
}

/* The high words have opposite signs and lie within a factor of 2. */
static bool cancels(const case_t *c)
{
    const double ratio = -c->x.hi / c->y.hi;
    return ratio >= 0.5 && ratio <= 2;
}

START_TEST(worked_cases_of_the_sloppy_addition)
{
    const double low = ldexp(4714705859903487, -152);
    const case_t cases[] = {
        {.mode = FE_TONEAREST,
         .x = {ldexp(844424930131969, -49), 0x1p-53},
         .y = {ldexp(-4503599627370499, -53), low}},
        {.mode = FE_TONEAREST,
         .x = {ldexp(6755399441055745, -52), ldexp(140737488355327, -100)},
         .y = {ldexp(-4503599627370489, -53), low}},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const double error = fabs(error_of_sum(ddi_dd_add(cases[i].x, cases[i].y), &cases[i]));
        ck_assert_double_eq_tol(error, 2.99999999999998, 1e-14);
    }
}
END_TEST

/* The intervals' own accurate addition must not share this weakness. */
START_TEST(worked_case_of_the_accurate_addition)
{
    const case_t c = {FE_DOWNWARD, .x = {0x1p52, 1 - 0x1p-53}, .y = {-(0x1p52 + 1), 0x1p-107}};
    const double u_squared = unit_of(c.mode) * unit_of(c.mode);
    ck_assert_double_eq_tol(sum_error(accurate_by_textbook, &c) * u_squared, -0x1p-54, 0x1p-60);
    ck_assert_double_le(fabs(sum_error(accurate_by_comparison, &c)), 18);
    const ddi_t sum = ddi_add_accurate(point_of(c.x), point_of(c.y));
    REQUIRE_SET(sum, point_of((ddi_dd_t){-0x1p-53, 0x1p-107}));
}
END_TEST

START_TEST(result_1_fast_two_sum_takes_a_smaller_first_operand)
{
    rng_t rng = rng_for("result_1");
    for (size_t i = 0, cases = test_cases(CASES); i < cases; i++) {
        const double b = draw_word(&rng, 0);
        const double a = trunc(draw_word(&rng, rng_between(&rng, 0, 52))) * ulp_of(b);
        const case_t c = {modes[i % COUNT_OF(modes)], .x = {a, 0}, .y = {b, 0}};
        REQUIRE_OF(c, sum_error(fast_two_sum, &c) == 0);
    }
}
END_TEST

static bool suits_fast_two_sum(ddi_dd_t operands)
{
    return fmod(operands.hi, ulp_of(operands.lo)) == 0;
}

START_TEST(result_2_every_fast_two_sum_stays_valid)
{
    rng_t rng = rng_for("result_2");
    for (size_t i = 0, cases = test_cases(CASES); i < cases; i++) {
        const int mode = modes[i % COUNT_OF(modes)];
        const double largest = 1 / (8 * unit_of(mode)) - 2;
        const case_t c = draw_case(&rng, mode, fmin(draw_overlap(&rng, 70), largest));
        REQUIRE_OF(c, suits_fast_two_sum(run(into_sloppy, &c)));
        REQUIRE_OF(c, suits_fast_two_sum(run(into_accurate_first, &c)));
        REQUIRE_OF(c, suits_fast_two_sum(run(into_accurate_last, &c)));
    }
}
END_TEST

START_TEST(result_3_the_sloppy_addition_to_nearest)
{
    rng_t rng = rng_for("result_3");
    for (size_t i = 0, cases = test_cases(CASES); i < cases; i++) {
        const case_t c = draw_case(&rng, FE_TONEAREST, 0);
        const double error = fabs(sum_error(sloppy, &c));
        if (!cancels(&c))
            REQUIRE_OF(c, error <= 3 * FIRST_ORDER);
        else if (nextafter(c.x.hi, -c.y.hi) != -c.y.hi)
            REQUIRE_OF(c, error <= FIRST_ORDER / unit_of(c.mode));
    }
    /* The low words' sum rounds to the gap between adjacent high words, and nothing is left. */
    const case_t c = {FE_TONEAREST, .x = {1.5, 0x1p-53}, .y = {-1.5 - 0x1p-52, 0x1p-53 - 0x1p-106}};
    ck_assert_double_eq(sum_error(sloppy, &c), 0x1p106);
}
END_TEST

START_TEST(result_4_errors_with_overlap)
{
    rng_t rng = rng_for("result_4");
    for (size_t i = 0, cases = test_cases(CASES); i < cases; i++) {
        const double overlap = draw_overlap(&rng, MODEST_OVERLAP_BITS);
        case_t c = draw_case(&rng, modes[i % 3], overlap);
        if (!cancels(&c))
            REQUIRE_OF(c, fabs(sum_error(sloppy, &c)) <= (6 * overlap + 9) * FIRST_ORDER);
        if (c.mode != FE_TONEAREST) {
            c.x.lo = copysign(c.x.lo, c.mode == FE_DOWNWARD ? 1 : -1);
            c.y.lo = copysign(c.y.lo, c.x.lo);
        }
        algorithm_t *addition = c.mode == FE_TONEAREST ? accurate : accurate_by_comparison;
        REQUIRE_OF(c, fabs(sum_error(addition, &c)) <= (3 * overlap + 15) * FIRST_ORDER);
    }
}
END_TEST

START_TEST(result_5_the_multiply_add)
{
    rng_t rng = rng_for("result_5");
    for (size_t i = 0, cases = test_cases(CASES); i < cases; i++) {
        const case_t c = draw_case(&rng, FE_TONEAREST, 0);
        REQUIRE_OF(c, fabs(mul_add_error(normalized_mul_add, &c)) <= 8 * FIRST_ORDER);
        REQUIRE_OF(c, fabs(mul_add_error(short_mul_add, &c)) <= 12 * FIRST_ORDER);
    }
}
END_TEST

START_TEST(result_6_errors_have_the_direction_of_the_rounding)
{
    rng_t rng = rng_for("result_6");
    for (size_t i = 0, cases = test_cases(CASES); i < cases; i++) {
        const double direction = i % 2 ? 1 : -1;
        case_t c = draw_case(&rng, i % 2 ? FE_UPWARD : FE_DOWNWARD, draw_overlap(&rng, 48));
        REQUIRE_OF(c, direction * sum_error(sloppy, &c) >= 0);
        REQUIRE_OF(c, direction * sum_error(accurate, &c) >= 0);
        REQUIRE_OF(c, direction * mul_add_error(mul_add, &c) >= 0);
        c.z = (ddi_dd_t){0, 0};
        REQUIRE_OF(c, direction * mul_add_error(product, &c) >= 0);
    }
    /* That needs the product of the low words. */
    const case_t square = {FE_UPWARD, .x = {1, 0x1p-60}, .y = {1, 0x1p-60}};
    ck_assert_double_lt(mul_add_error(short_mul_add, &square), 0);
}
END_TEST

int main(void)
{
    static const TTest *const *const tests[] = {
        &worked_case_of_the_accurate_addition,
        &result_1_fast_two_sum_takes_a_smaller_first_operand,
        &result_2_every_fast_two_sum_stays_valid,
        &result_3_the_sloppy_addition_to_nearest,
        &result_4_errors_with_overlap,
        &result_5_the_multiply_add,
        &result_6_errors_have_the_direction_of_the_rounding};
    suite_begin("paper");
    suite_add_per_backend(worked_cases_of_the_sloppy_addition);
    for (size_t i = 0; i < COUNT_OF(tests); i++) {
        if (ddi_backend_check("portable") == DDI_OK)
            suite_add(*tests[i]);
        else
            suite_skip((*tests[i])->name, "this machine ignores rounding modes");
    }
    return suite_run();
}
