/* The functions of <cmath>, and the library's others. Argument-dependent lookup finds them, so a
 * template that calls sin(x), and not std::sin(x), takes intervals. Each ddi::NAME is ddi_NAME,
 * unless its comment says otherwise; sqr, sqrt and fma are in interval.hpp. */
#ifndef DDINTERVAL_CPP_FUNCTIONS_HPP
#define DDINTERVAL_CPP_FUNCTIONS_HPP

#include <ddinterval/cpp/formula.hpp>
#include <ddinterval/cpp/interval.hpp>
#include <ddinterval/elementary.h>
#include <ddinterval/piecewise.h>
#include <ddinterval/set.h>

#include <climits>

/* The functions of one interval that also have a form for arrays. */
/* clang-format off */
#define DDIP_EACH_UNARY_FUNCTION(X)                                                                \
    X(abs) X(recip) X(cbrt)                                                                        \
    X(exp) X(exp2) X(exp10) X(expm1) X(log) X(log2) X(log10) X(log1p)                              \
    X(sin) X(cos) X(tan) X(sec) X(csc) X(cot) X(sinpi) X(cospi) X(asin) X(acos) X(atan)            \
    X(sinh) X(cosh) X(tanh) X(sech) X(csch) X(coth) X(asinh) X(acosh) X(atanh)
/* clang-format on */

namespace ddi {

#define DDIP_DEFINE_NAMESAKE(name) DDIP_FORWARD_1(interval, name, name)

DDIP_EACH_UNARY_FUNCTION(DDIP_DEFINE_NAMESAKE)
DDIP_FORWARD_1(interval, fabs, abs)
DDIP_FORWARD_1(interval, sign, sign)
DDIP_FORWARD_1(interval, floor, floor)
DDIP_FORWARD_1(interval, ceil, ceil)
DDIP_FORWARD_1(interval, trunc, trunc)
DDIP_FORWARD_1(interval, round, round_ties_to_away)
DDIP_FORWARD_1(interval, rint, round_ties_to_even)
DDIP_FORWARD_1(interval, nearbyint, round_ties_to_even)

DDIP_FORWARD_2(interval, add_accurate, add_accurate)
DDIP_FORWARD_2(interval, sub_accurate, sub_accurate)
DDIP_FORWARD_2(interval, hypot, hypot)
DDIP_FORWARD_2(interval, atan2, atan2)
DDIP_FORWARD_2(interval, min, min)
DDIP_FORWARD_2(interval, max, max)
DDIP_FORWARD_2(interval, fmin, min)
DDIP_FORWARD_2(interval, fmax, max)

#undef DDIP_DEFINE_NAMESAKE

inline interval hypot(const interval &x, const interval &y, const interval &z) noexcept
{
    return hypot(hypot(x, y), z);
}

namespace detail {

template <class T>
inline constexpr bool is_integer_v = (std::is_integral_v<T> || std::is_enum_v<T>)&&is_number_v<T>;

template <class T>
inline constexpr bool fits_int64_v = std::is_integral_v<T> &&
                                     sizeof(T) + std::is_unsigned_v<T> <= sizeof(std::int64_t);

/* It is never freed, so that the destructor of a static object may use it. */
inline const formula &power()
{
    static const formula *const compiled = new formula("x^y", {"x", "y"});
    return *compiled;
}

} // namespace detail

/* The power of <cmath> and of formulas. Unlike ddi_pow, it takes a negative x where y is an
 * integer, and 0^0 is 1. */
inline interval pow(const interval &x, const interval &y)
{
    return ddi_is_positive(x) ? interval(ddi_pow(x, y)) : detail::power()(x, y);
}

/* ddi_pown, for an exponent of an integer type. */
template <class Integer,
          std::enable_if_t<std::is_integral_v<Integer> && detail::is_number_v<Integer>, int> = 0>
interval pow(const interval &x, Integer exponent)
{
    const auto narrowed = static_cast<std::int64_t>(exponent);
    if (!detail::fits_int64_v<Integer> && narrowed < 0)
        return pow(x, interval(exponent));
    return ddi_pown(x, narrowed);
}

/* Degree 0 throws. */
template <class Integer, std::enable_if_t<detail::fits_int64_v<Integer>, int> = 0>
interval rootn(const interval &x, Integer degree)
{
    detail::require(degree != 0, "ddi::rootn", "the degree is 0");
    return ddi_rootn(x, degree);
}

/* The exponent is not wrapped to an int. Beyond those, all that is not zero overflows or underflows
 * alike. */
template <class Integer, std::enable_if_t<detail::is_integer_v<Integer>, int> = 0>
interval ldexp(const interval &x, Integer exponent) noexcept
{
    const auto value = +exponent;
    const auto narrowed = static_cast<int>(value);
    if (static_cast<decltype(value)>(narrowed) == value && (narrowed > 0) == (value > 0))
        return ddi_ldexp(x, narrowed);
    return ddi_ldexp(x, value > 0 ? INT_MAX : INT_MIN);
}

template <class Integer, std::enable_if_t<detail::is_integer_v<Integer>, int> = 0>
interval scalbn(const interval &x, Integer exponent) noexcept
{
    return ldexp(x, exponent);
}

/* The positive part of x - y. */
inline interval fdim(const interval &x, const interval &y) noexcept
{
    return max(ddi_sub(x, y), interval());
}

/* The size of x with the sign of y. Zero counts as positive. */
inline interval copysign(const interval &x, const interval &y) noexcept
{
    if (ddi_is_empty(y))
        return y;
    const interval size = abs(x);
    if (ddi_is_nonnegative(y))
        return size;
    return ddi_is_negative(y) ? ddi_neg(size) : ddi_hull(ddi_neg(size), size);
}

/* ddi_const_NAME, under the names of <numbers>. */
namespace numbers {

#define DDIP_DEFINE_CONSTANT(name, c_name)                                                         \
    inline interval name() noexcept                                                                \
    {                                                                                              \
        return ddi_const_##c_name();                                                               \
    }

DDIP_DEFINE_CONSTANT(pi, pi)
DDIP_DEFINE_CONSTANT(e, e)
DDIP_DEFINE_CONSTANT(ln2, log2)
DDIP_DEFINE_CONSTANT(egamma, euler)
DDIP_DEFINE_CONSTANT(catalan, catalan)

#undef DDIP_DEFINE_CONSTANT

} // namespace numbers
} // namespace ddi

#endif
