/* ddi::interval as a scalar of Eigen 3.4. Include this before any use of such a matrix.
 *
 * Large products run on ddi_gemm and ddi_gemv. A matrix of doubles joins in through
 * .cast<ddi::interval>(). Expressions, inverse() and partialPivLu() enclose, though ddi::solve is
 * far tighter. Other decompositions may throw ddi::undecided, and one that neglects what is below a
 * tolerance proves nothing. */
#ifndef DDINTERVAL_EIGEN_HPP
#define DDINTERVAL_EIGEN_HPP

#include <ddinterval.hpp>

#include <Eigen/Core>

namespace Eigen {

template <> struct NumTraits<ddi::interval> : GenericNumTraits<ddi::interval> {
    enum {
        RequireInitialization = 1,
        ReadCost = 2,
        AddCost = 12,
        MulCost = 16
    };

    /* The tolerance of isApprox and its like. */
    static ddi::interval dummy_precision()
    {
        return 1e-27;
    }
};

/* Eigen asks these in order to skip work on an exact zero. */
namespace numext {

template <> inline bool equal_strict(const ddi::interval &x, const ddi::interval &y)
{
    return ddi::certainly_equal(x, y);
}

template <> inline bool not_equal_strict(const ddi::interval &x, const ddi::interval &y)
{
    return !ddi::certainly_equal(x, y);
}

} // namespace numext

namespace internal {

/* x * x could be negative. */
template <> struct abs2_impl<ddi::interval> {
    DDIP_ALWAYS_INLINE static ddi::interval run(const ddi::interval &x)
    {
        return ddi::sqr(x);
    }
};

/* The pivot is the entry farthest from zero. Eigen takes a column that scores 0 for all zeros, so
 * no other entry may score that. */
template <> struct scalar_score_coeff_op<ddi::interval> {
    using result_type = double;

    double operator()(const ddi::interval &x) const
    {
        constexpr double least = std::numeric_limits<double>::min();
        if (ddi_is_zero(x))
            return 0;
        return ddi::is_empty(x) ? least : std::max(least, ddi::mig(x));
    }
};

/* res += alpha lhs rhs. Eigen transposes a product whose result is row-major. */
template <class Index, int LhsOrder, bool ConjugateLhs, int RhsOrder, bool ConjugateRhs>
struct general_matrix_matrix_product<Index, ddi::interval, LhsOrder, ConjugateLhs, ddi::interval,
                                     RhsOrder, ConjugateRhs, ColMajor, 1> {
    using Scalar = ddi::interval;
    using Traits = gebp_traits<Scalar, Scalar>;

    /* A map may have lines that overlap or run backward. Only such a one is copied. */
    template <int Order> struct operand {
        operand(const Scalar *first, Index rows, Index cols, Index given_stride)
            : data(ddi::c_array(first)), stride(static_cast<std::size_t>(given_stride))
        {
            const Index length = Order == RowMajor ? cols : rows, lines = rows + cols - length;
            if (given_stride >= length)
                return;
            for (Index i = 0; i < lines; i++)
                copy.insert(copy.end(), first + i * given_stride,
                            first + i * given_stride + length);
            data = ddi::c_array(copy.data());
            stride = static_cast<std::size_t>(length);
        }

        static constexpr ddi_trans_t trans = Order == RowMajor ? DDI_TRANS : DDI_NO_TRANS;
        const ddi_t *data;
        std::size_t stride;
        std::vector<Scalar> copy;
    };

    static void run(Index rows, Index cols, Index depth, const Scalar *lhs, Index lhs_stride,
                    const Scalar *rhs, Index rhs_stride, Scalar *res, Index /* increment */,
                    Index res_stride, Scalar alpha,
                    level3_blocking<Scalar, Scalar> & /* blocking */,
                    GemmParallelInfo<Index> * /* info */ = nullptr)
    {
        if (rows == 0 || cols == 0 || depth == 0)
            return;
        const operand<LhsOrder> a(lhs, rows, depth, lhs_stride);
        const operand<RhsOrder> b(rhs, depth, cols, rhs_stride);
        const auto size = [](Index i) { return static_cast<std::size_t>(i); };
        ddi::detail::check(ddi_gemm(DDI_COL_MAJOR, a.trans, b.trans, size(rows), size(cols),
                                    size(depth), alpha, a.data, a.stride, b.data, b.stride,
                                    Scalar(1), ddi::c_array(res), size(res_stride)),
                           "a product of Eigen matrices");
    }
};

/* The same for a vector. Eigen's own loop takes the strides that ddi_gemv reads otherwise. */
template <class Index, int Order, bool ConjugateLhs, int RhsOrder, bool ConjugateRhs>
struct ddip_matrix_vector_product {
    using Scalar = ddi::interval;
    using Lhs = const_blas_data_mapper<Scalar, Index, Order>;
    using Rhs = const_blas_data_mapper<Scalar, Index, RhsOrder>;

    static void run(Index rows, Index cols, const Lhs &lhs, const Rhs &rhs, Scalar *res,
                    Index res_stride, Scalar alpha)
    {
        const Index rhs_stride = RhsOrder == RowMajor ? rhs.stride() : 1;
        if (rows == 0 || cols == 0 || lhs.stride() < (Order == RowMajor ? cols : rows) ||
            rhs_stride < 1 || res_stride < 1)
            return general_matrix_vector_product<Index, Scalar, Lhs, Order, ConjugateLhs, Scalar,
                                                 Rhs, ConjugateRhs, BuiltIn>::run(rows, cols, lhs,
                                                                                  rhs, res,
                                                                                  res_stride,
                                                                                  alpha);
        const auto size = [](Index i) { return static_cast<std::size_t>(i); };
        ddi::detail::check(ddi_gemv(Order == RowMajor ? DDI_ROW_MAJOR : DDI_COL_MAJOR, DDI_NO_TRANS,
                                    size(rows), size(cols), alpha, ddi::c_array(lhs.data()),
                                    size(lhs.stride()), ddi::c_array(rhs.data()), rhs_stride,
                                    Scalar(1), ddi::c_array(res), res_stride),
                           "a product of Eigen matrices");
    }
};

#define DDIP_DEFINE_PRODUCT(Order, RhsOrder)                                                       \
    template <class Index, bool ConjugateLhs, bool ConjugateRhs>                                   \
    struct general_matrix_vector_product<                                                          \
        Index, ddi::interval, const_blas_data_mapper<ddi::interval, Index, Order>, Order,          \
        ConjugateLhs, ddi::interval, const_blas_data_mapper<ddi::interval, Index, RhsOrder>,       \
        ConjugateRhs, Specialized>                                                                 \
        : ddip_matrix_vector_product<Index, Order, ConjugateLhs, RhsOrder, ConjugateRhs> {         \
    }

DDIP_DEFINE_PRODUCT(ColMajor, RowMajor);
DDIP_DEFINE_PRODUCT(RowMajor, ColMajor);

#undef DDIP_DEFINE_PRODUCT

} // namespace internal
} // namespace Eigen

namespace ddi {

/* As for containers, on any matrices of intervals or of doubles. */
template <class A, class B>
Eigen::Matrix<interval, B::RowsAtCompileTime, B::ColsAtCompileTime>
solve(const Eigen::MatrixBase<A> &a, const Eigen::MatrixBase<B> &b, const options &settings = {})
{
    using by_rows = Eigen::Matrix<interval, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;
    detail::require(a.rows() == a.cols(), "ddi::solve", "the matrix is not square");
    detail::require(a.rows() == b.rows(), "ddi::solve",
                    "the sizes of the matrices do not fit together");
    const by_rows left = a.template cast<interval>(), right = b.template cast<interval>();
    const auto elements = [](const by_rows &m) {
        return const_span(m.data(), static_cast<std::size_t>(m.size()));
    };
    const std::vector<interval> x = solve(elements(left), elements(right), settings);
    return Eigen::Map<const by_rows>(x.data(), b.rows(), b.cols());
}

} // namespace ddi

#endif
