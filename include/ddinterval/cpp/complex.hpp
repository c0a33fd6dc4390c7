/* Complex intervals, as in <ddinterval/complex.h> and <ddinterval/complex_poly.h>. */
#ifndef DDINTERVAL_CPP_COMPLEX_HPP
#define DDINTERVAL_CPP_COMPLEX_HPP

#include <ddinterval/complex_poly.h>
#include <ddinterval/cpp/options.hpp>
#include <ddinterval/cpp/text.hpp>

#include <complex>
#include <memory>
#include <vector>

namespace ddi {

/* A ddi_complex_t with operators. It has the same layout, and each converts to the other
 * implicitly. Intervals and numbers convert to it too, so they mix with it in any operator. */
class complex {
public:
    /* Zero. */
    constexpr complex() noexcept : value_{}
    {
    }

    constexpr complex(const ddi_complex_t &z) noexcept : value_(z)
    {
    }

    template <class Real, std::enable_if_t<std::is_convertible_v<const Real &, interval>, int> = 0>
    complex(const Real &re) : complex(re, interval())
    {
    }

    constexpr complex(const interval &re, const interval &im) noexcept : value_{re, im}
    {
    }

    complex(const std::complex<double> &z) : complex(z.real(), z.imag())
    {
    }

    /* Encloses a literal of ddi_complex_parse, such as "0.1-2i". Bad text throws. */
    explicit complex(const std::string &text) : value_{}
    {
        const char *where = "ddi::complex";
        detail::check(ddi_complex_parse(&value_, detail::c_string(text, where), nullptr), where);
    }

    constexpr operator ddi_complex_t() const noexcept
    {
        return value_;
    }

    constexpr interval real() const noexcept
    {
        return value_.re;
    }

    constexpr interval imag() const noexcept
    {
        return value_.im;
    }

    /* As friends, these are found only where an operand is a complex, and so leave calls on
     * intervals and numbers alone. */
#define DDIP_OPERATOR(symbol, name)                                                                \
    friend complex operator symbol(const complex &z, const complex &w) noexcept                    \
    {                                                                                              \
        return ddi_complex_##name(z, w);                                                           \
    }                                                                                              \
    complex &operator symbol##=(const complex &w) noexcept                                         \
    {                                                                                              \
        return *this = ddi_complex_##name(*this, w);                                               \
    }
    DDIP_OPERATOR(+, add)
    DDIP_OPERATOR(-, sub)
    DDIP_OPERATOR(*, mul)
    DDIP_OPERATOR(/, div)
#undef DDIP_OPERATOR

    friend complex operator+(const complex &z) noexcept
    {
        return z;
    }

    friend complex operator-(const complex &z) noexcept
    {
        return ddi_complex_neg(z);
    }

private:
    ddi_complex_t value_;
};

static_assert(std::is_standard_layout_v<complex> && std::is_trivially_copyable_v<complex> &&
              sizeof(complex) == sizeof(ddi_complex_t));

namespace detail {

/* Keeps ddi::sin(1.0) the real function: some operand must be complex already. */
template <class... T>
using if_complex =
    std::enable_if_t<((std::is_same_v<T, complex> || std::is_same_v<T, ddi_complex_t>) || ...),
                     int>;

inline const ddi_complex_t *c_boxes(const std::vector<complex> &z) noexcept
{
    return reinterpret_cast<const ddi_complex_t *>(z.data());
}

} // namespace detail

#define DDIP_FUNCTION(result, name)                                                                \
    template <class Z, detail::if_complex<Z> = 0> result name(const Z &z) noexcept                 \
    {                                                                                              \
        return ddi_complex_##name(z);                                                              \
    }

/* *holomorphic becomes false if z touches a cut, and is otherwise left alone. */
#define DDIP_BRANCH(name)                                                                          \
    template <class Z, detail::if_complex<Z> = 0>                                                  \
    complex name(const Z &z, bool *holomorphic = nullptr) noexcept                                 \
    {                                                                                              \
        return ddi_complex_##name(z, holomorphic);                                                 \
    }

/* clang-format off */
DDIP_FUNCTION(interval, abs) DDIP_FUNCTION(interval, arg) DDIP_FUNCTION(complex, conj)
DDIP_FUNCTION(complex, sqr) DDIP_FUNCTION(complex, recip) DDIP_FUNCTION(complex, exp)
DDIP_FUNCTION(complex, sin) DDIP_FUNCTION(complex, cos) DDIP_FUNCTION(complex, tan)
DDIP_FUNCTION(complex, sec) DDIP_FUNCTION(complex, csc) DDIP_FUNCTION(complex, cot)
DDIP_FUNCTION(complex, sinh) DDIP_FUNCTION(complex, cosh) DDIP_FUNCTION(complex, tanh)
DDIP_FUNCTION(complex, sech) DDIP_FUNCTION(complex, csch) DDIP_FUNCTION(complex, coth)
DDIP_BRANCH(sqrt) DDIP_BRANCH(log) DDIP_BRANCH(atan)
#undef DDIP_FUNCTION
#undef DDIP_BRANCH

template <class Z, detail::if_complex<Z> = 0>
complex pown(const Z &z, std::int64_t exponent) noexcept
/* clang-format on */
{
    return ddi_complex_pown(z, exponent);
}

template <class Z, class W, detail::if_complex<Z, W> = 0>
complex pow(const Z &z, const W &w, bool *holomorphic = nullptr)
{
    return ddi_complex_pow(complex(z), complex(w), holomorphic);
}

/* "RE + IMi", with each part as by the form for intervals. */
template <class Z, detail::if_complex<Z> = 0> std::string to_string(const Z &z, int digits = 0)
{
    return to_string(complex(z).real(), digits) + " + " + to_string(complex(z).imag(), digits) +
           'i';
}

template <class Z, detail::if_complex<Z> = 0>
std::ostream &operator<<(std::ostream &out, const Z &z)
{
    return out << complex(z).real() << " + " << complex(z).imag() << 'i';
}

/* coef[k] multiplies z^k. */
inline complex complex_poly_eval(const std::vector<complex> &coef, const complex &z) noexcept
{
    return ddi_complex_poly_eval(detail::c_boxes(coef), coef.size(), z);
}

/* The box holds exactly so many roots. */
struct complex_root {
    complex enclosure;
    std::size_t multiplicity;
};

/* Valid even where the status is DDI_UNPROVED, DDI_WORK_LIMIT or DDI_CANCELLED. */
struct complex_roots_result {
    ddi_status_t status;
    std::vector<complex_root> roots;
    std::uint64_t work;
};

inline complex_roots_result complex_poly_roots(const std::vector<complex> &coef,
                                               const options &settings = {})
{
    detail::long_call call(settings, "ddi::complex_poly_roots");
    ddi_complex_roots_t *found = nullptr;
    const ddi_status_t status =
        ddi_complex_poly_roots(&found, detail::c_boxes(coef), coef.size(), call.c_options());
    const std::unique_ptr<ddi_complex_roots_t, void (*)(ddi_complex_roots_t *)> owner(
        found, ddi_complex_roots_free);
    call.finish_search(status);
    complex_roots_result result{status, std::vector<complex_root>(found->count), found->work};
    for (std::size_t i = 0; i < found->count; i++)
        result.roots[i] = {found->enclosure[i], found->multiplicity[i]};
    return result;
}

} // namespace ddi

#endif
