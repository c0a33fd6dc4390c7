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

} // namespace ddi

#endif
