#include "../check.hpp"

TEST(systems_of_formulas)
{
    const ddi::formula circle("x^2 + y^2 - 4", {"x", "y"}), line("x - y", {"x", "y"});
    const char *const root = "1.41421356237309504880168872420969807857?";
    const ddi::solutions_result all = ddi::solutions({circle, line}, {{-3, 3}, {-3, 3}});
    EXPECT(all.status == DDI_OK && all.solutions.size() == 2 && all.solutions[1].proved);
    EXPECT(is_tight_around(all.solutions.at(1).enclosure.at(1), root));
    EXPECT(is_tight_around(ddi::solution_near({circle, line}, {1, 2}).value().at(0), root));
    EXPECT(!ddi::solution_near({line, line}, {1, 2}));
    EXPECT_ERROR(DDI_ERR_ARGUMENT, "each variable", ddi::solutions({circle}, {1, 2}));
    EXPECT_ERROR(DDI_ERR_ARGUMENT, "all the variables",
                 ddi::solutions({circle, ddi::formula("x")}, {1, 2}));
}

TEST(systems_from_a_function)
{
    const auto square = [](interval *value, interval *jacobian, const interval *x) {
        value[0] = sqr(x[0]) - 2;
        if (jacobian)
            jacobian[0] = 2 * x[0];
        return true;
    };
    EXPECT(is_tight_around(ddi::solution_near(square, {1}).value().at(0),
                           "1.41421356237309504880168872420969807857?"));
    const auto throws = [](interval *, interval *, const interval *) {
        return ddi::formula("x +").nvars() > 0;
    };
    EXPECT_ERROR(DDI_ERR_SYNTAX, "at byte", ddi::solution_near(throws, {1}));
}
