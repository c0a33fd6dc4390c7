/* Comparisons, which follow Boost.Interval: an operator gives the answer that holds for every
 * choice of members, and throws where there is none. So generic code never takes a wrong branch.
 *
 *     certainly_NAME   it holds for every choice of members
 *     possibly_NAME    it holds for some choice
 *
 * Those never throw, and are false where an operand is empty. To compare sets, see numeric.hpp. */
#ifndef DDINTERVAL_CPP_COMPARE_HPP
#define DDINTERVAL_CPP_COMPARE_HPP

#include <ddinterval/cpp/interval.hpp>
#include <ddinterval/set.h>

namespace ddi {

/* Thrown by a comparison whose answer depends on the members chosen, or that has none to choose. */
class undecided : public error {
public:
    explicit undecided(const std::string &message) : error(DDI_UNPROVED, message)
    {
    }
};

namespace detail {

inline bool have_members(const interval &x, const interval &y) noexcept
{
    return !ddi_is_empty(x) && !ddi_is_empty(y);
}

[[noreturn, gnu::cold, gnu::noinline]] inline void
fail_to_decide(const interval &x, const char *symbol, const interval &y)
{
    char left[DDI_FORMAT_SIZE], right[DDI_FORMAT_SIZE];
    ddi_format(left, sizeof left, x, 0);
    ddi_format(right, sizeof right, y, 0);
    detail::raise(
        undecided(std::string("ddi::interval: cannot decide whether ") + left + symbol + right));
}

} // namespace detail

inline bool certainly_less(const interval &x, const interval &y) noexcept
{
    return ddi_strict_precedes(x, y) && detail::have_members(x, y);
}

inline bool certainly_less_equal(const interval &x, const interval &y) noexcept
{
    return ddi_precedes(x, y) && detail::have_members(x, y);
}

inline bool certainly_greater(const interval &x, const interval &y) noexcept
{
    return certainly_less(y, x);
}

inline bool certainly_greater_equal(const interval &x, const interval &y) noexcept
{
    return certainly_less_equal(y, x);
}

inline bool certainly_equal(const interval &x, const interval &y) noexcept
{
    return ddi_is_singleton(x) && ddi_equal(x, y);
}

inline bool certainly_not_equal(const interval &x, const interval &y) noexcept
{
    return ddi_disjoint(x, y) && detail::have_members(x, y);
}

#define DDIP_DEFINE_COMPARISON(symbol, name, opposite)                                             \
    inline bool possibly_##name(const interval &x, const interval &y) noexcept                     \
    {                                                                                              \
        return !certainly_##opposite(x, y) && detail::have_members(x, y);                          \
    }                                                                                              \
                                                                                                   \
    inline bool operator symbol(const interval &x, const interval &y)                              \
    {                                                                                              \
        if (certainly_##name(x, y))                                                                \
            return true;                                                                           \
        if (!certainly_##opposite(x, y))                                                           \
            detail::fail_to_decide(x, " " #symbol " ", y);                                         \
        return false;                                                                              \
    }

DDIP_DEFINE_COMPARISON(<, less, greater_equal)
DDIP_DEFINE_COMPARISON(<=, less_equal, greater)
DDIP_DEFINE_COMPARISON(>, greater, less_equal)
DDIP_DEFINE_COMPARISON(>=, greater_equal, less)
DDIP_DEFINE_COMPARISON(==, equal, not_equal)
DDIP_DEFINE_COMPARISON(!=, not_equal, equal)

#undef DDIP_DEFINE_COMPARISON

} // namespace ddi

#endif
