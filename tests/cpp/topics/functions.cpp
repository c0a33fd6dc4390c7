#include "../check.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

/* As it would be written for double. */
template <class T> static T generic_formula(T x)
{
    using std::abs, std::exp, std::fma, std::log, std::max, std::pow, std::sin, std::sqrt;
    T sum = 0;
    for (int k = 1; k <= 3; k++)
        sum += pow(x, k) / k;
    if (x > 1)
        sum -= 2.0 * log(x);
    return max(fma(sum, exp(-x), sin(x)), T(0)) + sqrt(abs(1 - 4 * x)) + atan2(1, x) + floor(x);
}

TEST(a_template_for_double_compiles)
{
    EXPECT(is_tight_around(generic_formula(interval(2)),
                           "6.73331702845701691370083158402118729679554724?"));
    EXPECT(std::abs(generic_formula(2.0) - mid_double(generic_formula(interval(2)))) < 1e-14);

    std::vector<interval> x{3, 0.1_ddi, interval(1, 2)};
    std::sort(x.begin(), x.end());
    EXPECT(equal(x[1], interval(1, 2)));
    EXPECT(
        subset("[4.1, 5.1]"_ddi, inflate(std::accumulate(x.begin(), x.end(), interval()), 1e-28)));
}

TEST(pow_is_that_of_cmath)
{
    EXPECT(equal(pow(interval(-3, 1), 2), interval(0, 9)));
    EXPECT(subset(interval(0, 9), pow(interval(-3, 1), 2.0)));
    EXPECT(equal(pow(interval(-2), std::size_t{3}), -8) && equal(pow(interval(0), 0.0), 1));
    EXPECT(is_tight_around(pow(2, 0.5_ddi), "1.41421356237309504880168872420969807856967?"));
    EXPECT(subset(-1, pow(interval(-1), UINT64_MAX)) && pow(interval(2), UINT64_MAX) > 1e300);
    EXPECT(is_empty(pow(interval(-2), 0.5)));
}

TEST(functions_with_other_names_than_in_c)
{
    EXPECT(equal(round(interval(2.5)), 3) && equal(rint(interval(2.5)), 2));
    EXPECT(equal(fmin(interval(1, 4), 2), interval(1, 2)) &&
           equal(fmax(interval(1, 4), 2), interval(2, 4)));
    EXPECT(equal(fabs(interval(-3, 1)), interval(0, 3)) && equal(scalbn(interval(3), 2), 12));
    EXPECT(ldexp(interval(1), (INT64_C(1) << 32) + 1) > 1e300 && ldexp(interval(1), ~0U) > 1e300);
    EXPECT(equal(ldexp(interval(1), 1 - (INT64_C(1) << 32)), "[0, 0x1p-1074]"_ddi));
    EXPECT(equal(fdim(interval(1, 4), 2), interval(0, 2)) && equal(ldexp(interval(4), -1L), 2));
    EXPECT(equal(copysign(interval(-2), 0), 2) && equal(copysign(interval(2), -1), -2));
    EXPECT(equal(copysign(interval(2), interval(-1, 0)), interval(-2, 2)));
    EXPECT(is_tight_around(hypot(interval(2), 3, 6), "7") &&
           is_tight_around(rootn(interval(-32), 5), "-2"));
    EXPECT_ERROR(DDI_ERR_ARGUMENT, "degree", rootn(interval(2), 0));
    EXPECT(is_tight_around(exp(ddi::numbers::ln2()), "2") &&
           is_tight_around(cos(ddi::numbers::pi() / 3), "0.5"));
}
