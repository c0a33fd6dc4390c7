/* Apart from topics/, as Eigen takes long to compile. */
#include "check.hpp"

#include <ddinterval/eigen.hpp>

#include <Eigen/LU>

#include <sstream>

using Eigen::Dynamic, Eigen::Index;
using Matrix = Eigen::Matrix<interval, Dynamic, Dynamic>;
using RowMajorMatrix = Eigen::Matrix<interval, Dynamic, Dynamic, Eigen::RowMajor>;
using Vector = Eigen::Matrix<interval, Dynamic, 1>;

static_assert(std::is_convertible_v<Vector &, ddi::span>);
static_assert(!std::is_convertible_v<Matrix &, ddi::const_span>, "its order would be misread");
static_assert(!std::is_convertible_v<Matrix::RowXpr, ddi::const_span>, "it has gaps");

static Matrix ratios(Index rows, Index cols)
{
    Matrix a(rows, cols);
    for (Index i = 0; i < rows; i++)
        for (Index j = 0; j < cols; j++)
            a(i, j) = ddi_from_ratio((7 * i + 3 * j * j) % 11 - 5, 3 + i + 2 * j);
    return a;
}

/* Whether c is narrow and meets factor a b, as summed term by term. */
template <class C, class A, class B>
static bool is_product(const C &c, const A &a, const B &b, int factor = 1)
{
    bool agrees = c.rows() == a.rows() && c.cols() == b.cols();
    for (Index i = 0; agrees && i < c.rows(); i++) {
        for (Index j = 0; j < c.cols(); j++) {
            interval sum;
            for (Index k = 0; k < a.cols(); k++)
                sum += a(i, k) * b(k, j);
            agrees = agrees && !disjoint(c(i, j), factor * sum) && wid(c(i, j)) < 1e-28;
        }
    }
    return agrees;
}

TEST(large_products_have_the_bits_of_the_kernels)
{
    const Matrix a = ratios(23, 19), b = ratios(19, 21), c = a * b;
    Matrix direct = Matrix::Zero(23, 21);
    ddi_gemm(DDI_COL_MAJOR, DDI_NO_TRANS, DDI_NO_TRANS, 23, 21, 19, interval(1), c_array(a.data()),
             23, c_array(b.data()), 19, interval(1), c_array(direct.data()), 23);
    EXPECT(std::equal(c.data(), c.data() + c.size(), direct.data(), same_bits));

    const Vector y = a * b.col(2);
    direct.setZero();
    ddi_gemv(DDI_COL_MAJOR, DDI_NO_TRANS, 23, 19, interval(1), c_array(a.data()), 23,
             c_array(&b(0, 2)), 1, interval(1), c_array(direct.data()), 1);
    EXPECT(std::equal(y.begin(), y.end(), direct.data(), same_bits));
}

TEST(products_of_any_layout)
{
    const Matrix a = ratios(23, 19), b = ratios(19, 21);
    EXPECT(is_product(RowMajorMatrix(-2 * a * RowMajorMatrix(b)), a, b, -2));
    const auto left = a.block(1, 2, 12, 9), right = b.block(3, 1, 12, 8);
    EXPECT(is_product(Matrix(left.transpose() * right), left.transpose(), right));
    EXPECT(is_product(Vector(b * b.row(3).transpose()), b, b.row(3).transpose()));
    EXPECT(is_product(Vector(a.transpose() * a.col(1)), a.transpose(), a.col(1)));

    const Eigen::Map<const Matrix, 0, Eigen::OuterStride<>> hankel(a.data(), 15, 19,
                                                                   Eigen::OuterStride<>(1));
    EXPECT(is_product(Matrix(hankel * b), hankel, b));
    EXPECT(is_product(Vector(hankel * b.col(0)), hankel, b.col(0)));
}

TEST(small_matrices_and_reductions)
{
    Eigen::Matrix<interval, 2, 2> a;
    a << 1, 0.5, interval(-1, 1), 4;
    EXPECT(equal((a * a)(0, 0), interval(0.5, 1.5)) && equal((a / 2.0).trace(), 2.5));
    EXPECT(equal(a.determinant(), interval(3.5, 4.5)) &&
           equal(a.squaredNorm(), interval(17.25, 18.25)));
    EXPECT(equal(a.col(0).maxCoeff(), 1) && same_bits(a.array().exp()(1, 1), exp(interval(4))));
    std::ostringstream out;
    out << a.row(1);
    EXPECT(out.str() == "[-1, 1]  [4, 4]");
}

TEST(linear_systems)
{
    const Index n = 40;
    const Matrix a = ratios(n, n) + 3 * Matrix::Identity(n, n).rowwise().reverse();
    const Vector b = a.col(0) - 2 * a.col(5);
    for (const Vector &x : {Vector(a.partialPivLu().solve(b)), solve(a, b)})
        EXPECT(is_tight_around(x(0), "1", 1e-20) && is_tight_around(x(5), "-2", 1e-20) &&
               subset(0, x(9)));

    /* No pivot excludes zero, and yet the column is not zero. Some members give x(1) = 100. */
    Matrix doubtful(2, 2);
    doubtful << interval(-1, 1), 1, interval(-1, 1), 2;
    EXPECT(subset(100, Vector(doubtful.partialPivLu().solve(Vector::Ones(2)))(1)));
    EXPECT_ERROR(DDI_UNPROVED, "not proved", solve(doubtful, Vector::Ones(2)));

    const Eigen::Matrix2d of_doubles{{2, 1}, {0, 3}};
    const Eigen::Matrix<interval, 2, 2> x = ddi::solve(of_doubles, Eigen::Matrix2d{{3, 0}, {4, 3}});
    EXPECT(is_tight_around(x(0, 0), "5/6") && is_tight_around(x(0, 1), "-1/2"));
    EXPECT_ERROR(DDI_ERR_ARGUMENT, "do not fit", solve(doubtful, b));
}
