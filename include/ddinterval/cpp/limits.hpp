/* std::numeric_limits, which describes the bounds of an interval. */
#ifndef DDINTERVAL_CPP_LIMITS_HPP
#define DDINTERVAL_CPP_LIMITS_HPP

#include <ddinterval/cpp/interval.hpp>

#include <limits>

template <> class std::numeric_limits<ddi::interval> {
    using word = numeric_limits<double>;

    static constexpr ddi::interval point(double x) noexcept
    {
        return ddi_t{{x, 0}, {x, 0}};
    }

public:
    static constexpr bool is_specialized = true, is_signed = true, is_bounded = true;
    static constexpr bool is_integer = false, is_exact = false, is_iec559 = false;
    static constexpr bool is_modulo = false, traps = false, tinyness_before = false;
    static constexpr bool has_infinity = false, has_quiet_NaN = false, has_signaling_NaN = false;
    static constexpr bool has_denorm_loss = false;
    static constexpr auto has_denorm = word::has_denorm;
    static constexpr float_round_style round_style = round_indeterminate;

    static constexpr int radix = 2, digits = 106, digits10 = 31, max_digits10 = 34;
    static constexpr int min_exponent = -968, min_exponent10 = -291;
    static constexpr int max_exponent = word::max_exponent, max_exponent10 = word::max_exponent10;

    /* The least size with all 106 bits. */
    static constexpr ddi::interval min() noexcept
    {
        return point(word::min() * static_cast<double>(std::int64_t{1} << 53));
    }

    static constexpr ddi::interval max() noexcept
    {
        return point(word::max());
    }

    static constexpr ddi::interval lowest() noexcept
    {
        return point(word::lowest());
    }

    static constexpr ddi::interval denorm_min() noexcept
    {
        return point(word::denorm_min());
    }

    static constexpr ddi::interval epsilon() noexcept
    {
        return point(0x1p-105);
    }

    static constexpr ddi::interval round_error() noexcept
    {
        return point(1);
    }

    /* No interval holds an infinity or NaN. These are the half line from max() on, and the empty
     * set. */

    static ddi::interval infinity() noexcept
    {
        return ddi_t{{word::max(), 0}, ddi_entire().sup};
    }

    static ddi::interval quiet_NaN() noexcept
    {
        return ddi_empty();
    }

    static ddi::interval signaling_NaN() noexcept
    {
        return ddi_empty();
    }
};

#endif
