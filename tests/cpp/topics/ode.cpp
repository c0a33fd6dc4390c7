/* Taylor series, Hessians and differential equations. */
#include "../check.hpp"

TEST(series_and_hessians)
{
    const ddi::formula f("x^3 * y + abs(y)", {"x", "y"});
    const std::vector<ddi::interval> at{2.0, 0.0}, beside{2.0, 1.0};
    const auto by_x = f.taylor(beside, 3);
    EXPECT(by_x.smooth && by_x.coef.size() == 4 && ddi_equal(by_x.coef[2], ddi::interval(6.0)));
    EXPECT(!f.taylor(at, 1, 1).smooth && !f.hessian(at).smooth);
    EXPECT(ddi_equal(f.hessian(beside).entries[1], ddi::interval(12.0)));
    EXPECT_ERROR(DDI_ERR_LIMIT, "ddi::formula", f.taylor(at, SIZE_MAX));
}

TEST(differential_equations)
{
    const std::vector<ddi::formula> growth{ddi::formula("p * x", {"x", "t", "p"})};
    const std::vector<ddi::interval> one{1.0}, two{2.0};
    ddi::ode flow(growth, one, 0.0, 0.5, two, DDI_ODE_DERIVATIVE);
    EXPECT(flow.step().status == DDI_OK);
    const auto end = ddi::ode(std::move(flow)).enclose(0.5);
    EXPECT(end.status == DDI_OK &&
           is_tight_around(end.x[0], "2.718281828459045235360287471352662498?"));
    EXPECT(!ddi_disjoint(end.derivative[0], ddi_const_e()));
    EXPECT_ERROR(DDI_ERR_ARGUMENT, "parameters", ddi::ode(growth, one, 0.0, 1.0));

    ddi::options settings;
    settings.progress = [](const ddi_progress_t &progress) { return progress.work < 2; };
    ddi::ode blow_up({ddi::formula("x^2")}, one, 0.0, 2.0, {}, 0, settings);
    EXPECT(blow_up.enclose(2.0).status == DDI_CANCELLED && blow_up.reached().steps == 2);
}
