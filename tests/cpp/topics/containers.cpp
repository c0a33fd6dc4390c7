#include "../check.hpp"

#include <array>
#include <cmath>
#include <list>

static_assert(!std::is_convertible_v<const std::vector<interval> &, ddi::span>);
static_assert(!std::is_convertible_v<std::vector<double> &, ddi::const_span>);
static_assert(!std::is_convertible_v<std::list<interval> &, ddi::const_span>);

struct tagged_interval : interval {
    int tag;
};
static_assert(!std::is_convertible_v<std::vector<tagged_interval> &, ddi::const_span>);

TEST(array_kernels_work_in_place)
{
    std::vector<interval> x{1, 2, 0.1_ddi}, out(3);
    const std::array<ddi_t, 3> y{interval(4), interval(-5), interval(6)};
    EXPECT(ddi::span(x).data() == static_cast<void *>(x.data()));
    sub_n(out, x, y);
    EXPECT(equal(out[1], 7) && same_bits(out[2], ddi_sub(x[2], y[2])));
    mul_add_n(out, x, y, {1, 1, 1});
    EXPECT(equal(out[1], -9));
    pow_n(out, y, x);
    EXPECT(subset(25, out[1]) && same_bits(out[2], pow(y[2], x[2])));
    pow_n(out, y, 3);
    EXPECT(equal(out[1], -125));
    exp_n(x, x);
    EXPECT(same_bits(x[2], exp(0.1_ddi)));

    EXPECT_ERROR(DDI_ERR_ARGUMENT, "differ in size", add_n(out, x, {1, 2}));
    EXPECT_ERROR(DDI_ERR_ARGUMENT, "overlaps", ddi::sin_n({x.data(), 2}, {x.data() + 1, 2}));
}

TEST(polynomials_in_containers)
{
    interval coef[] = {1, -3, 2};
    std::vector<interval> x{2, 3};
    EXPECT(equal(poly_eval(coef, 3), 10) && equal(poly_eval_deriv(coef, 3).second, 9));
    EXPECT(equal(ddi::poly_eval({0, 1}, 3), 3) && equal(ddi::poly_eval({}, 3), 0));
    poly_eval_n(x, coef, x);
    EXPECT(equal(x[0], 3) && equal(x[1], 10));
    EXPECT_ERROR(DDI_ERR_ARGUMENT, "overlaps", poly_eval_n(coef, coef, coef));
    poly_eval_tight_n(x, coef, x);
    EXPECT(equal(x[0], 10) && equal(x[1], 171));
    const interval beside = interval(1) + std::ldexp(1.0, -50);
    EXPECT(equal(ddi::poly_eval_tight({-1, 3, -3, 1}, beside), std::ldexp(1.0, -150)));
}

TEST(linear_algebra_in_containers)
{
    std::vector<interval> a{2, 1, 0, 3}, v{3, 4};
    EXPECT(equal(sum(a), 6) && equal(dot(v, {2, -1}), 2) && is_tight_around(nrm2(v), "5"));
    const std::vector<interval> x = solve(a, v), product = matmul(a, {1, 2, 3, 4, 5, 6}, 2);
    EXPECT(x.size() == 2 && is_tight_around(x[0], "5/6") && is_tight_around(x[1], "4/3"));
    EXPECT(product.size() == 6 && subset(9, product[1]) && subset(18, product[5]));
    axpy(v, 2, {1, -1});
    EXPECT(equal(v[0], 5) && equal(v[1], 2));
    EXPECT(ddi::solve({}, {}).empty());

    EXPECT_ERROR(DDI_UNPROVED, "not proved", ddi::solve({1, 2, 2, 4}, v));
    EXPECT_ERROR(DDI_ERR_ARGUMENT, "not square", solve(v, v));
    EXPECT_ERROR(DDI_ERR_ARGUMENT, "do not fit", solve(a, {1, 2, 3}));
    EXPECT_ERROR(DDI_ERR_ARGUMENT, "differ in size", dot(a, v));
}
