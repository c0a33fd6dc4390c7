/* The interval type, its operators and scopes. */
#ifndef DDINTERVAL_CPP_INTERVAL_HPP
#define DDINTERVAL_CPP_INTERVAL_HPP

#include <ddinterval/cpp/error.hpp>
#include <ddinterval/inline.h>
#include <ddinterval/numeric.h>
#include <ddinterval/text.h>

#include <cstdint>
#include <cstring>
#include <string>
#include <string_view>
#include <type_traits>

/* Never compiled on its own, so the linker has no copy to share among files with other flags. */
#define DDIP_ALWAYS_INLINE [[gnu::always_inline]] inline

/* Defines ddi::name as ddi_c_name, on one interval or on two. */
#define DDIP_FORWARD_1(type, name, c_name)                                                         \
    inline type name(const interval &x) noexcept                                                   \
    {                                                                                              \
        return ddi_##c_name(x);                                                                    \
    }

#define DDIP_FORWARD_2(type, name, c_name)                                                         \
    inline type name(const interval &x, const interval &y) noexcept                                \
    {                                                                                              \
        return ddi_##c_name(x, y);                                                                 \
    }

namespace ddi {
namespace detail {

/* The numbers that convert exactly. Any other, such as long double, does not compile. */
template <class T>
inline constexpr bool is_number_v =
    std::is_same_v<T, double> || std::is_same_v<T, float> || std::is_same_v<T, ddi_dd_t> ||
    ((std::is_integral_v<T> || (std::is_enum_v<T> && std::is_convertible_v<T, int>)) &&
     sizeof(std::conditional_t<std::is_scalar_v<T>, T, char>) <= sizeof(std::int64_t));

template <class To, class From> DDIP_ALWAYS_INLINE To bits_as(From from)
{
    static_assert(sizeof(To) == sizeof(From));
    To to;
    std::memcpy(&to, &from, sizeof to);
    return to;
}

/* The processor's conversion would take a subnormal for zero under -Ofast. */
inline double widen(float x)
{
    const auto bits = bits_as<std::uint32_t>(x);
    const std::uint64_t sign = bits >> 31, exponent = bits >> 23 & 0xff, fraction = bits & 0x7fffff;
    std::uint64_t size = (exponent == 0xff ? 0x7ff : exponent + 1023 - 127) << 52 | fraction << 29;
    if (exponent == 0 && fraction == 0)
        size = 0;
    else if (exponent == 0)
        size = bits_as<std::uint64_t>(static_cast<double>(static_cast<std::int32_t>(fraction))) -
               (std::uint64_t{149} << 52);
    return bits_as<double>(sign << 63 | size);
}

inline ddi_t unless_empty(ddi_t x, const char *cause)
{
    if (ddi_is_empty(x))
        fail(DDI_ERR_BOUNDS, "ddi::interval", cause);
    return x;
}

template <class T> DDIP_ALWAYS_INLINE ddi_t point(T x)
{
    if constexpr (std::is_same_v<T, ddi_dd_t>) {
        return unless_empty(ddi_from_dd(x), "NaN and the infinities are not real numbers");
    } else if constexpr (std::is_same_v<T, float>) {
        return detail::point(widen(x));
    } else if constexpr (std::is_same_v<T, double>) {
        if ((~bits_as<std::uint64_t>(x) >> 52 & 0x7ff) == 0)
            fail(DDI_ERR_BOUNDS, "ddi::interval", "NaN and the infinities are not real numbers");
        return ddi_inline_from_double(x);
    } else if constexpr (std::is_enum_v<T>) {
        return detail::point(static_cast<std::underlying_type_t<T>>(x));
    } else {
        /* Only a conversion that is always exact is safe from traps, as compilers run it early. */
        const auto wide =
            static_cast<std::conditional_t<std::is_signed_v<T>, std::int64_t, std::uint64_t>>(+x);
        const auto small = static_cast<std::int32_t>(wide);
        if (static_cast<decltype(+wide)>(small) == wide && (std::is_signed_v<T> || small >= 0))
            return ddi_inline_from_double(static_cast<double>(small));
        if constexpr (std::is_signed_v<T>)
            return ddi_from_int64(wide);
        else
            return ddi_from_uint64(wide);
    }
}

inline ddi_t parse(const std::string &text)
{
    constexpr std::size_t longest_quote = 60;
    ddi_t x;
    const ddi_status_t status = ddi_parse(&x, c_string(text, "ddi::interval"), nullptr);
    if (status != DDI_OK) {
        const char *end = text.size() > longest_quote ? "...\"" : "\"";
        check(status, ("ddi::interval: \"" + text.substr(0, longest_quote) + end).c_str());
    }
    return x;
}

} // namespace detail

/* A ddi_t with operators. It has the same layout, and each converts to the other implicitly. */
class interval {
public:
    /* Zero. */
    constexpr interval() noexcept : value_{}
    {
    }

    constexpr interval(const ddi_t &x) noexcept : value_(x)
    {
    }

    /* Exactly that double, float, integer or ddi_dd_t. NaN and the infinities throw. The constant
     * 0.1 is already rounded: the real one tenth is 0.1_ddi. */
    template <class T, std::enable_if_t<detail::is_number_v<T>, int> = 0>
    DDIP_ALWAYS_INLINE interval(T x) : value_(detail::point(x))
    {
    }

    /* Encloses a literal of ddi_parse, such as "0.1", "1/3" or "[1, 2]". Bad text throws. */
    explicit interval(std::string_view text) : value_(detail::parse(std::string(text)))
    {
    }

    /* From the lower bound of the first to the upper bound of the second. Each is a number, which
     * may be infinite, a text or an interval. Bounds out of order throw. */
    template <class Inf, class Sup,
              std::enable_if_t<std::is_constructible_v<interval, const Inf &> &&
                                   std::is_constructible_v<interval, const Sup &>,
                               int> = 0>
    interval(const Inf &inf, const Sup &sup)
        : value_(detail::unless_empty(ddi_from_bounds(bounds_of(inf).inf, bounds_of(sup).sup),
                                      "the bounds describe no interval"))
    {
    }

    static interval empty() noexcept
    {
        return ddi_empty();
    }

    static interval entire() noexcept
    {
        return ddi_entire();
    }

    constexpr operator ddi_t() const noexcept
    {
        return value_;
    }

private:
    template <class T> static ddi_t bounds_of(const T &x)
    {
        if constexpr (std::is_same_v<T, ddi_dd_t>)
            return {x, x};
        else if constexpr (std::is_same_v<T, double>)
            return {{x, 0}, {x, 0}};
        else if constexpr (std::is_same_v<T, float>)
            return bounds_of(detail::widen(x));
        else
            return interval(x);
    }

    ddi_t value_;
};

static_assert(std::is_standard_layout_v<interval> && std::is_trivially_copyable_v<interval> &&
              sizeof(interval) == sizeof(ddi_t));

/* These compile to what <ddinterval/inline.h> says. Each choice of flags has its own namespace. */
inline namespace DDIP_INLINE_NAMESPACE {

#define DDIP_DEFINE_OPERATOR(symbol, name)                                                         \
    DDIP_ALWAYS_INLINE interval operator symbol(const interval &x, const interval &y) noexcept     \
    {                                                                                              \
        return ddi_inline_##name(x, y);                                                            \
    }                                                                                              \
                                                                                                   \
    DDIP_ALWAYS_INLINE interval &operator symbol##=(interval &x, const interval &y) noexcept       \
    {                                                                                              \
        return x = ddi_inline_##name(x, y);                                                        \
    }

DDIP_DEFINE_OPERATOR(+, add)
DDIP_DEFINE_OPERATOR(-, sub)
DDIP_DEFINE_OPERATOR(*, mul)
DDIP_DEFINE_OPERATOR(/, div)

#undef DDIP_DEFINE_OPERATOR

#define DDIP_DEFINE_STEP(symbol, assignment)                                                       \
    DDIP_ALWAYS_INLINE interval &operator symbol(interval &x) noexcept                             \
    {                                                                                              \
        return x assignment ddi_inline_from_double(1);                                             \
    }                                                                                              \
                                                                                                   \
    DDIP_ALWAYS_INLINE interval operator symbol(interval &x, int) noexcept                         \
    {                                                                                              \
        const interval before = x;                                                                 \
        symbol x;                                                                                  \
        return before;                                                                             \
    }

DDIP_DEFINE_STEP(++, +=)
DDIP_DEFINE_STEP(--, -=)

#undef DDIP_DEFINE_STEP

DDIP_ALWAYS_INLINE interval operator+(const interval &x) noexcept
{
    return x;
}

DDIP_ALWAYS_INLINE interval operator-(const interval &x) noexcept
{
    return ddi_inline_neg(x);
}

DDIP_ALWAYS_INLINE interval sqr(const interval &x) noexcept
{
    return ddi_inline_sqr(x);
}

DDIP_ALWAYS_INLINE interval sqrt(const interval &x) noexcept
{
    return ddi_inline_sqrt(x);
}

/* x y + z as by ddi_mul_add, which is faster than the two operators. */
DDIP_ALWAYS_INLINE interval fma(const interval &x, const interval &y, const interval &z) noexcept
{
    return ddi_inline_mul_add(x, y, z);
}

} // namespace DDIP_INLINE_NAMESPACE

/* Holds this thread between ddi_scope_enter and ddi_scope_leave for as long as it lives. Give it a
 * name: `ddi::scope scope;`. Results never depend on it, but avx2 and neon are far faster in one.
 */
class scope {
public:
    scope() noexcept
    {
        ddi_scope_enter();
    }

    ~scope()
    {
        ddi_scope_leave();
    }

    scope(const scope &) = delete;
    scope &operator=(const scope &) = delete;
};

} // namespace ddi

#endif
