/* Numbers and facts read off intervals, and intervals as sets. Each ddi::NAME is ddi_NAME of
 * <ddinterval/numeric.h> or <ddinterval/set.h>, unless its comment says otherwise. */
#ifndef DDINTERVAL_CPP_NUMERIC_HPP
#define DDINTERVAL_CPP_NUMERIC_HPP

#include <ddinterval/cpp/interval.hpp>
#include <ddinterval/numeric.h>
#include <ddinterval/set.h>

#include <utility>

namespace ddi {

DDIP_FORWARD_1(ddi_dd_t, inf, inf)
DDIP_FORWARD_1(ddi_dd_t, sup, sup)
DDIP_FORWARD_1(double, inf_double, inf_double)
DDIP_FORWARD_1(double, sup_double, sup_double)
DDIP_FORWARD_1(double, mid_double, mid_double)
DDIP_FORWARD_1(bool, is_empty, is_empty)
DDIP_FORWARD_1(bool, is_entire, is_entire)
DDIP_FORWARD_1(bool, is_singleton, is_singleton)
DDIP_FORWARD_1(bool, is_common_interval, is_common_interval)

DDIP_FORWARD_2(interval, intersection, intersection)
DDIP_FORWARD_2(interval, hull, hull)
DDIP_FORWARD_2(bool, equal, equal)
DDIP_FORWARD_2(bool, disjoint, disjoint)
DDIP_FORWARD_2(bool, subset, subset)
DDIP_FORWARD_2(bool, interior, interior)

/* The point at the middle, as an interval to compute on. The empty set gives itself. */
inline interval mid(const interval &x) noexcept
{
    return is_empty(x) ? x : interval(ddi_from_dd(ddi_mid(x)));
}

/* As doubles: mig is rounded down and the others up. The empty set gives NaN. */
#define DDIP_DEFINE_SIZE(name, rounded)                                                            \
    inline double name(const interval &x) noexcept                                                 \
    {                                                                                              \
        const ddi_dd_t size = ddi_##name(x);                                                       \
        return is_empty(x) ? size.hi : (rounded);                                                  \
    }

DDIP_DEFINE_SIZE(rad, ddi_sup_double({{0, 0}, size}))
DDIP_DEFINE_SIZE(wid, ddi_sup_double({{0, 0}, size}))
DDIP_DEFINE_SIZE(rel_wid, ddi_sup_double({{0, 0}, size}))
DDIP_DEFINE_SIZE(mag, ddi_sup_double({{0, 0}, size}))
DDIP_DEFINE_SIZE(mig, ddi_inf_double({size, size}))

#undef DDIP_DEFINE_SIZE

/* The two halves. Both are x where it cannot be split. */
inline std::pair<interval, interval> bisect(const interval &x) noexcept
{
    ddi_t lower, upper;
    ddi_bisect(&lower, &upper, x);
    return {lower, upper};
}

/* A negative or NaN amount throws. */
inline interval inflate(const interval &x, double relative, double absolute = 0)
{
    /* Zero shows whether the amounts are valid, even where x is empty. */
    detail::require(!is_empty(ddi_inflate(interval(), relative, absolute)), "ddi::inflate",
                    "an amount is negative or NaN");
    return ddi_inflate(x, relative, absolute);
}

/* For code written for double: the empty set stands for NaN, and an unbounded one for infinity. */

inline bool isnan(const interval &x) noexcept
{
    return is_empty(x);
}

inline bool isfinite(const interval &x) noexcept
{
    return is_common_interval(x);
}

inline bool isinf(const interval &x) noexcept
{
    return !is_empty(x) && !is_common_interval(x);
}

} // namespace ddi

#endif
