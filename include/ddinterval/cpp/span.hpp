/* Arrays as arguments. Nothing is copied: the library works in the caller's container. */
#ifndef DDINTERVAL_CPP_SPAN_HPP
#define DDINTERVAL_CPP_SPAN_HPP

#include <ddinterval/cpp/interval.hpp>

#include <functional>
#include <initializer_list>
#include <iterator>
#include <type_traits>

namespace ddi {

/* The same elements as the C interface knows them, for a function that has no C++ form. */
inline ddi_t *c_array(interval *x) noexcept
{
    return reinterpret_cast<ddi_t *>(x);
}

inline const ddi_t *c_array(const interval *x) noexcept
{
    return reinterpret_cast<const ddi_t *>(x);
}

namespace detail {

/* Eigen's rows, blocks and matrices have data() and size() too, but gaps or an order of their own.
 */
template <class Container, class = void> inline constexpr bool is_contiguous_v = true;

template <class Container>
inline constexpr bool
    is_contiguous_v<Container, std::void_t<decltype(Container::InnerStrideAtCompileTime)>> =
        Container::IsVectorAtCompileTime != 0 && Container::InnerStrideAtCompileTime == 1;

template <class Container> using data_t = decltype(std::data(std::declval<Container &>()));

/* Not to a derived class, whose elements may lie farther apart. */
template <class Pointer, class Element>
inline constexpr bool
    points_to_v = std::is_same_v<Pointer, ddi_t *> || std::is_same_v<Pointer, interval *> ||
                  (std::is_const_v<Element> && (std::is_same_v<Pointer, const ddi_t *> ||
                                                std::is_same_v<Pointer, const interval *>));

/* Refers to a run of ddi_t, which must outlive it. */
template <class Element> class basic_span {
public:
    basic_span() = default;

    template <class T, std::enable_if_t<points_to_v<T *, Element>, int> = 0>
    basic_span(T *first, std::size_t count) noexcept
        : data_(reinterpret_cast<Element *>(first)), size_(count)
    {
    }

    template <
        class Container,
        std::enable_if_t<points_to_v<data_t<Container>, Element> &&
                             is_contiguous_v<std::remove_cv_t<std::remove_reference_t<Container>>>,
                         int> = 0>
    basic_span(Container &&container) noexcept // NOLINT(bugprone-forwarding-reference-overload)
        : basic_span(std::data(container), static_cast<std::size_t>(std::size(container)))
    {
    }

    template <class T = Element, std::enable_if_t<std::is_const_v<T>, int> = 0>
    basic_span(const std::initializer_list<interval> &list) noexcept
        : basic_span(list.begin(), list.size())
    {
    }

    Element *data() const noexcept
    {
        return data_;
    }

    std::size_t size() const noexcept
    {
        return size_;
    }

    Element *begin() const noexcept
    {
        return data_;
    }

    Element *end() const noexcept
    {
        return data_ + size_;
    }

private:
    Element *data_ = nullptr;
    std::size_t size_ = 0;
};

} // namespace detail

/* An output and an input. Each converts from any contiguous container of ddi::interval or ddi_t, or
 * from {pointer, count}. An input may also be a list, such as {1, -2, 0.1_ddi}. */
using span = detail::basic_span<ddi_t>;
using const_span = detail::basic_span<const ddi_t>;

namespace detail {

inline void require_apart(const_span out, const_span in, const char *where)
{
    const std::less<const ddi_t *> before;
    require(out.size() == 0 || in.size() == 0 || !before(out.begin(), in.end()) ||
                !before(in.begin(), out.end()),
            where, "the output overlaps an input");
}

/* Each input has the size of the output, and either is the output or lies apart from it. */
inline void require_elementwise(const_span out, std::initializer_list<const_span> inputs,
                                const char *where)
{
    for (const const_span in : inputs) {
        require(in.size() == out.size(), where, "the arrays differ in size");
        if (in.data() != out.data())
            require_apart(out, in, where);
    }
}

} // namespace detail
} // namespace ddi

#endif
