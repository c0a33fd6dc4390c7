/* Polynomials on containers, as in <ddinterval/poly.h>. coef[k] multiplies x^k. */
#ifndef DDINTERVAL_CPP_POLY_HPP
#define DDINTERVAL_CPP_POLY_HPP

#include <ddinterval/cpp/span.hpp>
#include <ddinterval/poly.h>

#include <utility>

namespace ddi {

inline interval poly_eval(const_span coef, const interval &x) noexcept
{
    return ddi_poly_eval(coef.data(), coef.size(), x);
}

inline void poly_eval_n(span out, const_span coef, const_span x)
{
    detail::require_elementwise(out, {x}, "ddi::poly_eval_n");
    detail::require_apart(out, coef, "ddi::poly_eval_n");
    ddi_poly_eval_n(out.data(), coef.data(), coef.size(), x.data(), x.size());
}

inline interval poly_eval_tight(const_span coef, const interval &x) noexcept
{
    return ddi_poly_eval_tight(coef.data(), coef.size(), x);
}

inline void poly_eval_tight_n(span out, const_span coef, const_span x)
{
    detail::require_elementwise(out, {x}, "ddi::poly_eval_tight_n");
    detail::require_apart(out, coef, "ddi::poly_eval_tight_n");
    ddi_poly_eval_tight_n(out.data(), coef.data(), coef.size(), x.data(), x.size());
}

/* The value and the first derivative. */
inline std::pair<interval, interval> poly_eval_deriv(const_span coef, const interval &x) noexcept
{
    ddi_t value, deriv;
    ddi_poly_eval_deriv(&value, &deriv, coef.data(), coef.size(), x);
    return {value, deriv};
}

} // namespace ddi

#endif
