/* numeric.h, but for what tests/core covers, and the decorated forms of its functions. */
#include "standard/standard.h"

#include <float.h>

static void check_predicates(rng_t *rng, ddi_t x, mpfi_srcptr exact)
{
    const bool has_members = !set_is_empty(exact);
    const int left = mpfr_sgn(&exact->left), right = mpfr_sgn(&exact->right);
    const int infinite_bounds = !!mpfr_inf_p(&exact->left) + !!mpfr_inf_p(&exact->right);
    const struct {
        bool (*bare)(ddi_t);
        bool (*decorated)(ddi_dec_t);
        bool holds;
    } predicates[] = {
        {ddi_is_empty, ddi_dec_is_empty, !has_members},
        {ddi_is_entire, ddi_dec_is_entire, has_members && infinite_bounds == 2},
        {ddi_is_singleton, ddi_dec_is_singleton, mpfr_equal_p(&exact->left, &exact->right)},
        {ddi_is_common_interval, ddi_dec_is_common_interval, infinite_bounds == 0},
        {ddi_is_positive, NULL, has_members && left > 0},
        {ddi_is_negative, NULL, has_members && right < 0},
        {ddi_is_nonnegative, NULL, has_members && left >= 0},
        {ddi_is_nonpositive, NULL, has_members && right <= 0},
        {ddi_is_zero, NULL, left == 0 && right == 0},
    };
    for (size_t i = 0; i < COUNT_OF(predicates); i++) {
        bool answer;
        AS_CALLER(rng, answer = predicates[i].bare(x));
        REQUIRE(answer == predicates[i].holds, "predicate %zu on %s", i, hex(x).text);
        if (predicates[i].decorated)
            REQUIRE(predicates[i].decorated((ddi_dec_t){x, DDI_TRV}) == answer &&
                        !predicates[i].decorated((ddi_dec_t){EMPTY, DDI_ILL}),
                    "decorated predicate %zu on %s", i, hex(x).text);
    }
}

static bool is_zero_of_sign(ddi_dd_t x, bool negative)
{
    return x.hi == 0 && !signbit(x.hi) == !negative;
}

static void check_bounds(rng_t *rng, ddi_t x, mpfi_srcptr exact)
{
    ddi_dd_t inf, sup, mag, mig;
    AS_CALLER(rng, inf = ddi_inf(x); sup = ddi_sup(x); mag = ddi_mag(x); mig = ddi_mig(x));
    MPFR_DECL_INIT(greatest, ORACLE_BITS);
    MPFR_DECL_INIT(least, ORACLE_BITS);
    if (!set_is_empty(exact)) {
        mpfi_mag(greatest, exact);
        mpfi_mig(least, exact);
    }
    REQUIRE(has_value(inf, &exact->left) && has_value(sup, &exact->right) &&
                has_value(mag, greatest) && has_value(mig, least),
            "%s gave the bounds %s and the sizes %s", hex(x).text, hex((ddi_t){inf, sup}).text,
            hex((ddi_t){mig, mag}).text);
    REQUIRE(!is_zero_of_sign(inf, false) && !is_zero_of_sign(sup, true) &&
                !is_zero_of_sign(mag, true) && !is_zero_of_sign(mig, true),
            "%s gave a zero of the wrong sign", hex(x).text);
}

/* x is valid, at least the target, and above it by no more than working precision. */
static bool is_tight_upper_bound(ddi_dd_t x, mpfr_srcptr target)
{
    MPFR_DECL_INIT(value, ORACLE_BITS);
    exact_from_dd(value, x);
    if (!is_valid_dd(x) || !mpfr_greaterequal_p(value, target))
        return false;
    if (isinf(x.hi))
        return mpfr_cmp_d(target, 0x1.ffffffffffffp1023) > 0;
    return mpfr_zero_p(target) ? x.hi == 0 : is_close_to(x, target, target);
}

static void check_radius(rng_t *rng, ddi_t x, mpfi_srcptr exact)
{
    ddi_dd_t mid, rad, mid_alone, rad_alone;
    AS_CALLER(rng, ddi_mid_rad(&mid, &rad, x); mid_alone = ddi_mid(x); rad_alone = ddi_rad(x));
    REQUIRE(same_bits((ddi_t){mid, rad}, (ddi_t){mid_alone, rad_alone}), "%s", hex(x).text);
    if (set_is_empty(exact)) {
        REQUIRE(isnan(rad.hi), "the empty set has the radius %a", rad.hi);
        return;
    }
    MPFR_DECL_INIT(below, ORACLE_BITS);
    MPFR_DECL_INIT(above, ORACLE_BITS);
    exact_from_dd(above, mid);
    mpfr_sub(below, above, &exact->left, MPFR_RNDU);
    mpfr_sub(above, &exact->right, above, MPFR_RNDU);
    mpfr_max(above, above, below, MPFR_RNDU);
    REQUIRE(is_tight_upper_bound(rad, above), "%s gave {%a, %a}", hex(x).text, rad.hi, rad.lo);
}

static bool is_right_relative_width(ddi_dd_t ratio, mpfi_srcptr exact)
{
    if (set_is_empty(exact))
        return isnan(ratio.hi);
    MPFR_DECL_INIT(target, ORACLE_BITS);
    MPFR_DECL_INIT(least, ORACLE_BITS);
    mpfr_sub(target, &exact->right, &exact->left, MPFR_RNDU);
    mpfi_mig(least, exact);
    mpfr_abs(least, least, MPFR_RNDN);
    if (!mpfr_zero_p(target))
        mpfr_div(target, target, least, MPFR_RNDU);
    /* At the top of the range a quotient promises 40 bits, not working precision. */
    if (mpfr_regular_p(target) && mpfr_cmp_d(least, DBL_MAX) > 0) {
        const double rounded = mpfr_get_d(target, MPFR_RNDU);
        exact_from_dd(least, ratio);
        return mpfr_greaterequal_p(least, target) && ratio.hi <= rounded * (1 + 0x1p-40) + DBL_MIN;
    }
    return is_tight_upper_bound(ratio, target);
}

static void check_relative_width(rng_t *rng, ddi_t x, mpfi_srcptr exact)
{
    ddi_dd_t ratio;
    AS_CALLER(rng, ratio = ddi_rel_wid(x));
    REQUIRE(is_right_relative_width(ratio, exact), "%s gave {%a, %a}", hex(x).text, ratio.hi,
            ratio.lo);
}

static void check_mid_double(rng_t *rng, ddi_t x, mpfi_srcptr exact)
{
    double mid;
    AS_CALLER(rng, mid = ddi_mid_double(x));
    const double nearest = fmin(fmax(rounded_to_double(ddi_mid(x), MPFR_RNDN), -DBL_MAX), DBL_MAX);
    REQUIRE(set_is_empty(exact) ? isnan(mid) : mid == nearest, "%s gave %a", hex(x).text, mid);
}

static bool is_right_member(ddi_dd_t member, double share, ddi_t x, mpfi_srcptr exact)
{
    if (!mpfi_bounded_p(exact) || !(share >= 0 && share <= 1))
        return isnan(member.hi);
    MPFR_DECL_INIT(target, ORACLE_BITS);
    MPFR_DECL_INIT(size, DBL_MANT_DIG);
    mpfr_sub(target, &exact->right, &exact->left, MPFR_RNDN);
    mpfr_mul_d(target, target, share, MPFR_RNDN);
    mpfr_add(target, target, &exact->left, MPFR_RNDN);
    set_finite_magnitude(size, exact);
    return is_valid_dd(member) && compare_dd(x.inf, member) <= 0 &&
           compare_dd(member, x.sup) <= 0 && is_close_to(member, target, size);
}

static void check_member_at(rng_t *rng, ddi_t x, mpfi_srcptr exact)
{
    static const double edges[] = {0, -0.0, 1, DBL_TRUE_MIN, -DBL_TRUE_MIN, 1 + DBL_EPSILON, NAN};
    const double share =
        rng_one_in(rng, 3) ? edges[rng_below(rng, COUNT_OF(edges))] : rng_uniform(rng, 0, 1);
    ddi_dd_t member;
    AS_CALLER(rng, member = ddi_member_at(x, share));
    REQUIRE(is_right_member(member, share, x, exact), "%a of %s gave {%a, %a}", share, hex(x).text,
            member.hi, member.lo);
}

static void check_decorated_numbers(rng_t *rng, ddi_t x, mpfi_srcptr exact)
{
    static const struct {
        ddi_dd_t (*bare)(ddi_t);
        ddi_dd_t (*decorated)(ddi_dec_t);
    } numbers[] = {{ddi_inf, ddi_dec_inf}, {ddi_sup, ddi_dec_sup}, {ddi_mid, ddi_dec_mid},
                   {ddi_rad, ddi_dec_rad}, {ddi_wid, ddi_dec_wid}, {ddi_mag, ddi_dec_mag},
                   {ddi_mig, ddi_dec_mig}};
    (void)exact;
    const size_t i = rng_below(rng, COUNT_OF(numbers));
    ddi_dd_t bare, decorated, of_nai;
    AS_CALLER(rng, bare = numbers[i].bare(x);
              decorated = numbers[i].decorated((ddi_dec_t){x, DDI_TRV});
              of_nai = numbers[i].decorated((ddi_dec_t){EMPTY, DDI_ILL}));
    REQUIRE(same_bits(point_of(bare), point_of(decorated)) && isnan(of_nai.hi), "number %zu of %s",
            i, hex(x).text);
}

#define DEFINE_TEST(name)                                                                          \
    START_TEST(name)                                                                               \
    {                                                                                              \
        on_intervals(#name, check_##name);                                                         \
    }                                                                                              \
    END_TEST

DEFINE_TEST(predicates)
DEFINE_TEST(bounds)
DEFINE_TEST(radius)
DEFINE_TEST(relative_width)
DEFINE_TEST(mid_double)
DEFINE_TEST(member_at)
DEFINE_TEST(decorated_numbers)

START_TEST(dd_compare)
{
    rng_t rng = rng_for("dd_compare");
    MPFR_DECL_INIT(a, ORACLE_BITS);
    MPFR_DECL_INIT(b, ORACLE_BITS);
    for (size_t i = test_cases(DEFAULT_CASES); i-- > 0;) {
        const ddi_dd_t x = draw_word_pair(&rng);
        ddi_dd_t y = rng_one_in(&rng, 2) ? draw_word_pair(&rng) : (ddi_dd_t){x.lo, x.hi};
        if (is_valid_dd(x) && isfinite(x.hi) && rng_one_in(&rng, 2))
            y = draw_related(&rng, point_of(x), MIX_ANY).inf;
        exact_from_dd(a, x);
        exact_from_dd(b, y);
        const int expected = mpfr_unordered_p(a, b) ? !!mpfr_nan_p(a) - !!mpfr_nan_p(b)
                                                    : mpfr_greater_p(a, b) - mpfr_less_p(a, b);
        int order;
        AS_CALLER(&rng, order = ddi_dd_compare(x, y));
        REQUIRE(order == expected, "%s gave %d", hex((ddi_t){x, y}).text, order);
    }
}
END_TEST

void add_number_tests(void)
{
    suite_add_per_backend(predicates);
    suite_add_per_backend(bounds);
    suite_add_per_backend(radius);
    suite_add_per_backend(relative_width);
    suite_add_per_backend(mid_double);
    suite_add_per_backend(member_at);
    suite_add_per_backend(decorated_numbers);
    suite_add_per_backend(dd_compare);
}
