#include "../check.hpp"

TEST(formulas_own_their_memory)
{
    ddi::formula f("x");
    {
        const ddi::formula product("x * y^2", {"x", "y"});
        f = product;
    }
    EXPECT(equal(f(2, 3.0), 18) && equal(f.eval({2, 3}), 18));
    const auto [value, gradient, continuous] = f.eval_deriv({2, 3});
    EXPECT(equal(value, 18) && equal(gradient.at(0), 9) && equal(gradient.at(1), 12) && continuous);
    std::vector<interval> x{1, 2}, y{3, 4};
    f.eval_n(x, {x, y});
    EXPECT(equal(x[0], 9) && equal(x[1], 32));
    EXPECT(equal(ddi::formula("1 + 2", {})(), 3));

    EXPECT_ERROR(DDI_ERR_ARGUMENT, "each variable", f(1));
    EXPECT_ERROR(DDI_ERR_SYNTAX, "at byte 4", ddi::formula("x + z"));
    EXPECT_ERROR(DDI_ERR_ARGUMENT, "name", ddi::formula("x", {"x", "x"}));
}

TEST(ranges_and_roots)
{
    const ddi::formula f("x^2 - 2");
    const ddi::roots_result found = roots(f, interval(0, 3));
    EXPECT(found.status == DDI_OK && found.roots.size() == 1 && found.roots[0].proved);
    EXPECT(
        is_tight_around(found.roots.at(0).enclosure, "1.41421356237309504880168872420969807857?"));
    const ddi::roots_result twice = ddi::poly_roots({1, -2, 1}, interval(0, 3));
    EXPECT(twice.status == DDI_UNPROVED && twice.roots.at(0).cause != DDI_CAUSE_NONE);

    const ddi::range_result values = range(f, {interval(-1, 3)});
    EXPECT(values.status == DDI_OK && subset(-2, values.minimum) && subset(7, values.maximum));
    EXPECT(values.continuous && values.argmax.size() == 1 && values.argmax[0] > 2.9);
    EXPECT(is_tight_around(ddi::poly_range({0, -1, 1}, interval(0, 1)).minimum, "-1/4", 1e-14));
    EXPECT_ERROR(DDI_ERR_ARGUMENT, "each variable", range(f, {1, 2}));
}

TEST(signs)
{
    ddi::options settings;
    settings.goal = DDI_GOAL_POSITIVE;
    EXPECT(range(ddi::formula("sin(x)/x"), {interval(0, 3)}, settings).positive);
    const ddi::range_result refuted = range(ddi::formula("sin(x)/x"), {interval(0, 4)}, settings);
    EXPECT(refuted.status == DDI_OK && !refuted.positive && refuted.argmin.at(0) > 3.14);
}

TEST(long_calls_stop)
{
    const ddi::formula f("sin(1000 * x)");
    ddi::options settings;
    settings.work_limit = 10;
    EXPECT(roots(f, interval(0, 100), settings).status == DDI_WORK_LIMIT);
    settings = {};
    settings.progress = [](const ddi_progress_t &) { return false; };
    EXPECT(roots(f, interval(0, 100), settings).status == DDI_CANCELLED);
    EXPECT_ERROR(DDI_CANCELLED, "ddi::solve", ddi::solve({2}, {1}, settings));
    settings.progress = [](const ddi_progress_t &) -> bool {
        throw ddi::error(DDI_ERR_LIMIT, "mine");
    };
    EXPECT_ERROR(DDI_ERR_LIMIT, "mine", roots(f, interval(0, 100), settings));
}
