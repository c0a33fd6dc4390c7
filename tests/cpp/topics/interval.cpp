#include "../check.hpp"

#include <cfenv>
#include <climits>
#include <cstdlib>

static_assert(std::is_convertible_v<interval, ddi_t> && std::is_convertible_v<ddi_t, interval>);
static_assert(!std::is_convertible_v<const char *, interval>);
static_assert(!std::is_constructible_v<interval, long double>, "it would be rounded");
static_assert(!std::is_constructible_v<interval, long double, long double>);
static_assert(!std::is_constructible_v<double, interval>);
static_assert(std::numeric_limits<interval>::digits10 == 31);

TEST(operators_give_the_bits_of_the_calls)
{
    const ddi::scope scope;
    const interval x("1/3"), y("[-2.7, -2.6]"), z = 0.1_ddi;
    /* Code built for avx512 keeps to it, whatever the library runs. */
    const std::string_view built_for = DDI_INLINE_BACKEND;
    const bool may_differ = built_for == "avx512" && built_for != ddi_backend();
    const auto agree = [&](const interval &ours, const interval &called) {
        return may_differ ? std::abs(wid(ours) - wid(called)) <= 1e-14 * wid(called) + 1e-30 &&
                                !disjoint(ours, called)
                          : same_bits(ours, called);
    };
    EXPECT(agree(x + y, ddi_add(x, y)) && agree(x - y, ddi_sub(x, y)));
    EXPECT(agree(x * y, ddi_mul(x, y)) && agree(x / y, ddi_div(x, y)));
    EXPECT(agree(-y, ddi_neg(y)) && agree(+y, y));
    EXPECT(agree(sqr(y), ddi_sqr(y)) && agree(sqrt(x), ddi_sqrt(x)));
    EXPECT(agree(fma(x, y, z), ddi_mul_add(x, y, z)));
    EXPECT(agree(0.7 - x, ddi_double_sub(0.7, x)) && agree(x / 7, ddi_div_double(x, 7)));

    interval running = x;
    EXPECT(same_bits(running += y, x + y) && same_bits(running *= 3, (x + y) * 3));
    EXPECT(same_bits(running = 6, interval(6)) && same_bits(running /= 4, interval(1.5)));
    EXPECT(same_bits(running -= interval(running), interval()));
    EXPECT(equal(++running, 1) && equal(running++, 1) && equal(running--, 2) &&
           equal(--running, 0));
}

TEST(numbers_convert_exactly)
{
    enum {
        seven = 7
    };
    EXPECT(equal(INT64_MAX, "9223372036854775807"_ddi) && equal(INT64_MIN, "-0x1p63"_ddi));
    EXPECT(equal(UINT64_MAX, 18446744073709551615_ddi) && equal(UINT_MAX, 4294967295_ddi));
    EXPECT(equal(INT_MIN, -0x1p31) && equal(std::int64_t{1} << 31, 0x1p31));
    EXPECT(equal(interval(1) * 9007199254740993 - 9007199254740992, 1));
    EXPECT(equal(short{-3}, -3.0) && equal(static_cast<unsigned char>(200), 200.0));
    EXPECT(equal(seven, 7.0) && equal(true, 1.0));
    EXPECT(equal(0.1F, "0x1.99999ap-4"_ddi) && equal(-0x3p-149F, "-0x3p-149"_ddi) &&
           equal(0.0F, 0));
    EXPECT(equal(ddi_dd_t{1, 0x1p-60}, "0x1.000000000000001p0"_ddi));
    EXPECT(disjoint(0.1, 0.1_ddi));
    EXPECT_ERROR(DDI_ERR_BOUNDS, "NaN", interval(1) + std::strtod("nan", nullptr));
    EXPECT_ERROR(DDI_ERR_BOUNDS, "infinities", interval(std::strtof("-inf", nullptr)));
}

TEST(two_bounds)
{
    EXPECT(equal(interval(1, 2.5), "[1, 2.5]"_ddi));
    EXPECT(equal(interval("0.1", "1/3"), "[0.1, 1/3]"_ddi));
    EXPECT(equal(interval(0.1_ddi, std::strtod("inf", nullptr)), "[0.1,]"_ddi));
    EXPECT(equal(interval(0, UINT64_MAX), "[0, 18446744073709551615]"_ddi));
    EXPECT_ERROR(DDI_ERR_BOUNDS, "no interval", interval(2, 1));
    EXPECT_ERROR(DDI_ERR_BOUNDS, "no interval", interval(interval::empty(), 1));
}

TEST(a_scope_ends_with_an_exception)
{
    EXPECT_ERROR(DDI_ERR_BOUNDS, "no interval", [] {
        const ddi::scope scope;
        return interval(2, 1);
    }());
    EXPECT(std::fegetround() == FE_TONEAREST);
}

TEST(comparisons_answer_for_every_member_or_throw)
{
    const interval low(1, 2), high(2, 3), none = interval::empty();
    EXPECT(low <= high && high >= low && !(low > high) && !(high < low));
    EXPECT(low < 2.5 && 0 < low && low != 3 && !(low == 3) && interval(2) == 2);
    EXPECT_ERROR(DDI_UNPROVED, "whether [1, 2] < [2, 3]", low < high);
    EXPECT_ERROR(DDI_UNPROVED, " >= ", low >= high);
    EXPECT_ERROR(DDI_UNPROVED, " > ", high > low);
    EXPECT_ERROR(DDI_UNPROVED, " <= ", high <= low);
    EXPECT_ERROR(DDI_UNPROVED, " == ", low == interval(1, 2));
    EXPECT_ERROR(DDI_UNPROVED, " != ", low != 1);
    EXPECT_ERROR(DDI_UNPROVED, "[empty]", none < low);

    EXPECT(possibly_less(low, high) && !certainly_less(low, high));
    EXPECT(possibly_greater_equal(low, high) && !possibly_greater(low, high));
    EXPECT(possibly_equal(low, high) && possibly_not_equal(low, low) && !certainly_equal(low, low));
    EXPECT(!certainly_less(none, low) && !certainly_less_equal(low, none));
    EXPECT(!certainly_not_equal(none, low) && !certainly_equal(none, none));
    EXPECT(!possibly_less(none, low) && !possibly_not_equal(low, none));
}

TEST(sizes_are_rounded_to_the_safe_side)
{
    const interval x(ddi_dd_t{1, -0x1p-60}, ddi_dd_t{3, 0x1p-60});
    EXPECT(wid(x) == 2 + 0x1p-51 && rad(x) == 1 + 0x1p-52 && rel_wid(x) > 2);
    EXPECT(mag(-x) == 3 + 0x1p-51 && mig(-x) == 1 - 0x1p-53);
    EXPECT(equal(mid(x), 2) && is_empty(mid(interval::empty())));
    EXPECT(equal(bisect(interval(0, 4)).second, interval(2, 4)));
    EXPECT(subset(interval(0, 4), inflate(interval(1, 3), 1)));
    EXPECT_ERROR(DDI_ERR_ARGUMENT, "negative", inflate(x, -1));
    EXPECT(isnan(interval::empty()) && isinf(interval::entire()) && isfinite(x) && !isinf(x));

    using limits = std::numeric_limits<interval>;
    EXPECT(equal(limits::min(), 0x1p-969) && equal(limits::lowest(), -limits::max()));
    EXPECT(1 + limits::epsilon() > 1 && limits::infinity() > 1e308);
}
