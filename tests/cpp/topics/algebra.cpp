#include "../check.hpp"

TEST(inverses_and_determinants)
{
    const std::vector<interval> a{1, 2, 3, 4}, singular{1, 2, 2, 4}, huge{0x1p600, 0, 0, 0x1p600};
    EXPECT(equal(ddi::dot_accurate({0x1p90, 1, -0x1p90}, {1, 3, 1}), 3));
    EXPECT(equal(inverse(a)[2], 1.5) && equal(det(a), -2) && equal(det(singular), 0));
    std::int64_t exponent = 0;
    EXPECT(equal(det(huge, exponent), 1) && exponent == 1200);
    EXPECT_ERROR(DDI_UNPROVED, "ddi::inverse", inverse(singular));
}

TEST(least_squares_and_eigenvalues)
{
    const std::vector<interval> a{2, 1, 1, 2};
    const std::vector<interval> mean = ddi::lstsq({1, 1, 1}, {1, 2, 4}, 3), values = eigvalsh(a);
    EXPECT(mean.size() == 1 && is_tight_around(mean[0], "7/3"));
    EXPECT(values.size() == 2 && is_tight_around(values[0], "1") &&
           is_tight_around(values[1], "3"));
    EXPECT(prove_positive_definite(a) && !ddi::prove_positive_definite({1, 2, 2, 1}));
    EXPECT_ERROR(DDI_ERR_ASYMMETRIC, "not symmetric", ddi::eigvalsh({1, 2, 3, 4}));
    EXPECT_ERROR(DDI_ERR_ARGUMENT, "do not fit", lstsq(a, {1, 2, 3}, 3));
}
