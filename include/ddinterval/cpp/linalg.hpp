/* Vectors and dense row-major matrices in containers, as in <ddinterval/linalg.h>. Sizes that do
 * not fit together throw. */
#ifndef DDINTERVAL_CPP_LINALG_HPP
#define DDINTERVAL_CPP_LINALG_HPP

#include <ddinterval/cpp/options.hpp>
#include <ddinterval/cpp/span.hpp>
#include <ddinterval/linalg.h>

#include <vector>

namespace ddi {

inline interval sum(const_span x) noexcept
{
    return ddi_sum(x.data(), x.size());
}

inline interval dot(const_span x, const_span y)
{
    detail::require(x.size() == y.size(), "ddi::dot", "the arrays differ in size");
    return ddi_dot(x.data(), y.data(), x.size());
}

inline interval dot_accurate(const_span x, const_span y)
{
    detail::require(x.size() == y.size(), "ddi::dot_accurate", "the arrays differ in size");
    return ddi_dot_accurate(x.data(), y.data(), x.size());
}

inline interval nrm2(const_span x) noexcept
{
    return ddi_nrm2(x.data(), x.size());
}

/* y = alpha x + y. */
inline void axpy(span y, const interval &alpha, const_span x)
{
    detail::require_elementwise(y, {x}, "ddi::axpy");
    ddi_axpy(y.data(), alpha, x.data(), x.size());
}

namespace detail {

/* The other side of a matrix, one of whose sides is known. */
inline std::size_t other_side(const_span matrix, std::size_t side, const char *where)
{
    require(side == 0 ? matrix.size() == 0 : matrix.size() % side == 0, where,
            "the sizes of the matrices do not fit together");
    return side == 0 ? 0 : matrix.size() / side;
}

inline std::size_t side_of_square(const_span matrix, const char *where)
{
    std::size_t n = 0;
    while (n * n < matrix.size())
        n++;
    require(n * n == matrix.size(), where, "the matrix is not square");
    return n;
}

} // namespace detail

/* A B, where A has k columns and B has k rows. */
inline std::vector<interval> matmul(const_span a, const_span b, std::size_t k)
{
    const std::size_t m = detail::other_side(a, k, "ddi::matmul");
    const std::size_t n = detail::other_side(b, k, "ddi::matmul");
    std::vector<interval> c(m * n);
    if (!c.empty())
        detail::check(ddi_gemm(DDI_ROW_MAJOR, DDI_NO_TRANS, DDI_NO_TRANS, m, n, k, interval(1),
                               a.data(), k, b.data(), n, interval(), c_array(c.data()), n),
                      "ddi::matmul");
    return c;
}

/* The X of A X = B, where A is square and B has as many rows. It throws unless every real matrix in
 * A is proved nonsingular. */
inline std::vector<interval> solve(const_span a, const_span b, const options &settings = {})
{
    const std::size_t n = detail::side_of_square(a, "ddi::solve");
    const std::size_t nrhs = detail::other_side(b, n, "ddi::solve");
    std::vector<interval> x(b.size());
    detail::long_call call(settings, "ddi::solve");
    call.finish(
        ddi_solve_with_options(c_array(x.data()), a.data(), b.data(), n, nrhs, call.c_options()));
    return x;
}

/* It throws as solve does. */
inline std::vector<interval> inverse(const_span a, const options &settings = {})
{
    const std::size_t n = detail::side_of_square(a, "ddi::inverse");
    std::vector<interval> x(a.size());
    detail::long_call call(settings, "ddi::inverse");
    call.finish(ddi_inverse(c_array(x.data()), a.data(), n, call.c_options()));
    return x;
}

namespace detail {

inline interval det(const_span a, std::int64_t *exponent, const options &settings)
{
    const std::size_t n = side_of_square(a, "ddi::det");
    ddi_t value;
    long_call call(settings, "ddi::det");
    const ddi_status_t status = ddi_det(&value, exponent, a.data(), n, call.c_options());
    call.finish(status == DDI_UNPROVED ? DDI_OK : status);
    return value;
}

} // namespace detail

/* It holds zero unless every real matrix in A is proved nonsingular, or if it underflows. */
inline interval det(const_span a, const options &settings = {})
{
    return detail::det(a, nullptr, settings);
}

/* The determinant is the result times 2 to the power `exponent`, so no size overflows. */
inline interval det(const_span a, std::int64_t &exponent, const options &settings = {})
{
    return detail::det(a, &exponent, settings);
}

/* The best fit X to A X = B, or the least solution if A is wide. A and B have m rows. It throws
 * unless every real matrix in A is proved to have full rank. */
inline std::vector<interval> lstsq(const_span a, const_span b, std::size_t m,
                                   const options &settings = {})
{
    const std::size_t n = detail::other_side(a, m, "ddi::lstsq");
    const std::size_t nrhs = detail::other_side(b, m, "ddi::lstsq");
    std::vector<interval> x(n * nrhs);
    detail::long_call call(settings, "ddi::lstsq");
    call.finish(ddi_lstsq(c_array(x.data()), a.data(), b.data(), m, n, nrhs, call.c_options()));
    return x;
}

/* In ascending order. It throws if A is not symmetric. */
inline std::vector<interval> eigvalsh(const_span a, const options &settings = {})
{
    std::vector<interval> values(detail::side_of_square(a, "ddi::eigvalsh"));
    detail::long_call call(settings, "ddi::eigvalsh");
    call.finish(ddi_eigvalsh(c_array(values.data()), a.data(), values.size(), call.c_options()));
    return values;
}

/* False proves nothing. It throws if A is not symmetric. */
inline bool prove_positive_definite(const_span a, const options &settings = {})
{
    const std::size_t n = detail::side_of_square(a, "ddi::prove_positive_definite");
    detail::long_call call(settings, "ddi::prove_positive_definite");
    const ddi_status_t status = ddi_prove_positive_definite(a.data(), n, call.c_options());
    call.finish(status == DDI_UNPROVED ? DDI_OK : status);
    return status == DDI_OK;
}

} // namespace ddi

#endif
