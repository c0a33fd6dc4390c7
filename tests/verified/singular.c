/* Ranges and roots near poles, removable singularities and infinity. */
#include "verified/reference.h"

#include <math.h>
#include <stdio.h>

START_TEST(known_ranges)
{
    /* The extremes are constant formulas. NULL stands for one that is not checked. */
    static const char *const rows[][4] = {
        {"sin(x)/x", "[-1, 1]", "sin(1)", "1"},
        {"sin(x - 1)/(x - 1)", "[0, 3]", "sin(2)/2", "1"},
        {"sin(x - 0.1)/(x - 0.1)", "[0, 1]", "sin(0.9)/0.9", "1"},
        {"(1 - cos(x))/x^2", "[-1, 2]", "(1 - cos(2))/4", "1/2"},
        {"(x - sin(x))/x^3", "[0, 1]", "1 - sin(1)", "1/6"},
        {"(exp(x) - 1)/x", "[0, 1]", "1", "e - 1"},
        {"1/x^2 - csc(x)^2", "[-1, 1]", "1 - csc(1)^2", "-1/3"},
        {"(1 + x)^(1/x)", "[0, 1]", "2", "e"},
        {"x*log(x)", "[0, 1]", "-1/e", "0"},
        {"-x*log2(x) - (1 - x)*log2(1 - x)", "[0, 1]", "0", "1"},
        {"x^x", "[0, 2]", "exp(-1/e)", "4"},
        {"x^x + sqrt(-x)", "[0, 0.25]", "1", "1"},
        {"x/(1 + x^2)", "[entire]", "-1/2", "1/2"},
        {"(x^2 + x)/(x^2 + x + 1)", "[entire]", "-1/3", "1"},
        {"(x^2 - x + 1)/(x^2 + x + 1)", "[entire]", "1/3", "3"},
        {"x/hypot(1, x)", "[entire]", "-1", "1"},
        {"sqrt(x^2 + 1) - x", "[0, inf]", "0", "1"},
        {"x^5*exp(-x)", "[0, inf]", "0", "(5/e)^5"},
        {"x*exp(-x^2)", "[entire]", "-1/sqrt(2*e)", "1/sqrt(2*e)"},
        {"exp(x)/(1 + exp(x))", "[entire]", "0", "1"},
        {"x/sinh(x)", "[entire]", "0", "1"},
        {"x^(1/x)", "[0, inf]", "0", "e^(1/e)"},
        {"exp(x) - 2*x", "[entire]", "2 - 2*log(2)", NULL}};
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        ddi_expr_t *expr = compiled(rows[i][0], 1);
        const ddi_t domain = parsed(rows[i][1]);
        const ddi_search_options_t options = {sizeof options, .work_limit = 5000,
                                              .goal =
                                                  rows[i][3] ? DDI_GOAL_RANGE : DDI_GOAL_MINIMUM};
        ddi_range_t *found;
        REQUIRE(ddi_expr_range(&found, expr, &domain, &options) == DDI_OK, "%s", rows[i][0]);
        for (size_t side = 0; side < 2 && rows[i][2 + side]; side++) {
            ddi_expr_t *constant = compiled(rows[i][2 + side], 0);
            const ddi_t extreme = side ? found->maximum : found->minimum;
            ddi_t value;
            REQUIRE(ddi_expr_eval(&value, constant, NULL) == DDI_OK &&
                        !ddi_disjoint(value, extreme) && ddi_wid(extreme).hi < 3e-14,
                    "%s has the extreme %s", rows[i][0], hex(extreme).text);
            ddi_expr_free(constant);
        }
        ddi_range_free(found);
        ddi_expr_free(expr);
    }
}
END_TEST

/* A quotient of random formulas, on a domain at 0, 1 or infinity. */
typedef struct {
    formula_t part[2];
    char text[3 * sizeof(((formula_t *)NULL)->text)];
    ddi_t domain;
    double at, reach; /* at infinity, `at` is 0 and the domain starts at 1 / reach */
    bool at_infinity;
} trial_t;

static void draw_trial(trial_t *trial, rng_t *rng)
{
    for (size_t k = 0; k < 2; k++) {
        if (rng_one_in(rng, 3))
            formula_of_function(&trial->part[k], draw_function(rng));
        else
            (rng_one_in(rng, 4) ? draw_cornered_formula : draw_formula)(&trial->part[k], rng, 1);
        ddi_expr_free(trial->part[k].expr);
        k -= trial->part[k].nvars > 1;
    }
    snprintf(trial->text, sizeof trial->text, "%s / %s", trial->part[0].text, trial->part[1].text);
    trial->at_infinity = rng_one_in(rng, 3);
    trial->at = !trial->at_infinity && rng_one_in(rng, 4);
    trial->reach = ldexp(rng_one_in(rng, 3) ? -1 : 1, -rng_between(rng, 1, 5));
    const ddi_t beyond = trial->reach > 0 ? ddi_from_doubles(1 / trial->reach, INFINITY)
                                          : ddi_from_doubles(-INFINITY, 1 / trial->reach);
    const double other = rng_one_in(rng, 2) ? trial->at : trial->at - trial->reach;
    trial->domain = trial->at_infinity ? beyond
                                       : ddi_hull(ddi_from_double(trial->at + trial->reach),
                                                  ddi_from_double(other));
}

/* The far end, where a remainder counts most, or anywhere on the way to the singular point. */
static ddi_dd_t draw_point(const trial_t *trial, rng_t *rng)
{
    const double share =
        rng_one_in(rng, 3) ? 1 : exp2(-rng_uniform(rng, 0, rng_one_in(rng, 2) ? 3 : 20));
    const double t = trial->reach * share;
    return (ddi_dd_t){trial->at_infinity ? 1 / t : trial->at + t, 0.0};
}

static bool quotient_at(mpfr_ptr value, const trial_t *trial, ddi_dd_t x)
{
    /* The reference may round an operand into a function's domain, as for atanh(x * (1/x)). */
    ddi_t enclosure;
    bool defined;
    ddi_expr_t *expr = compiled(trial->text, 1);
    ddi_expr_eval_deriv(&enclosure, NULL, &defined, expr, &(ddi_t){x, x});
    ddi_expr_free(expr);
    MPFR_DECL_INIT(divisor, REFERENCE_BITS);
    if (!defined || reference_value(value, &trial->part[0], &x) != VALUE_FOUND ||
        reference_value(divisor, &trial->part[1], &x) != VALUE_FOUND || mpfr_zero_p(divisor) ||
        mpfr_get_exp(divisor) < -100)
        return false;
    mpfr_div(value, value, divisor, MPFR_RNDN);
    return true;
}

/* With a work limit of 1, the range is the bound on the whole domain. */
START_TEST(random_quotients)
{
    rng_t rng = rng_for("random_quotients");
    MPFR_DECL_INIT(value, REFERENCE_BITS);
    for (size_t i = 0; i < cases_on_backend(300); i++) {
        trial_t trial;
        draw_trial(&trial, &rng);
        ddi_expr_t *expr = compiled(trial.text, 1);
        const ddi_search_options_t options = {
            sizeof options, .work_limit = rng_one_in(&rng, 8) ? 12 : 1,
            .goal = rng_one_in(&rng, 3) ? DDI_GOAL_POSITIVE : DDI_GOAL_RANGE};
        ddi_range_t *found;
        caller_enter(draw_caller(&rng, i));
        ddi_expr_range(&found, expr, &trial.domain, &options);
        REQUIRE(caller_leave() && found, "%s", trial.text);
        for (int sample = 0; sample < 4; sample++) {
            const ddi_dd_t x = draw_point(&trial, &rng);
            REQUIRE(!quotient_at(value, &trial, x) || holds_reference(found->range, value),
                    "%s on %s at %a is outside %s", trial.text, hex(trial.domain).text, x.hi,
                    hex(found->range).text);
        }
        REQUIRE(!found->argmin || !quotient_at(value, &trial, found->argmin->inf) ||
                    holds_reference(found->minimum, value),
                "%s on %s is not least at its point", trial.text, hex(trial.domain).text);
        ddi_range_free(found);
        ddi_expr_free(expr);
    }
}
END_TEST

/* Less an enclosure of its value at a point, a formula has a root there. */
START_TEST(planted_roots)
{
    rng_t rng = rng_for("planted_roots");
    MPFR_DECL_INIT(value, REFERENCE_BITS);
    const ddi_search_options_t options = {sizeof options, .work_limit = 20};
    for (size_t i = 0; i < cases_on_backend(100); i++) {
        trial_t trial;
        draw_trial(&trial, &rng);
        const ddi_dd_t root = draw_point(&trial, &rng);
        if (!quotient_at(value, &trial, root))
            continue;
        char text[sizeof trial.text + 128];
        snprintf(text, sizeof text, "%s - [%a, %a]", trial.text,
                 nextafter(mpfr_get_d(value, MPFR_RNDD) - 1e-90, -INFINITY),
                 nextafter(mpfr_get_d(value, MPFR_RNDU) + 1e-90, INFINITY));
        ddi_expr_t *expr = compiled(text, 1);
        ddi_roots_t *roots;
        caller_enter(draw_caller(&rng, i));
        ddi_expr_roots(&roots, expr, trial.domain, &options);
        REQUIRE(caller_leave() && roots, "%s", text);
        bool enclosed = false;
        for (size_t k = 0; k < roots->count; k++)
            enclosed |= ddi_is_member(root, roots->enclosure[k]);
        REQUIRE(enclosed, "%s on %s lost the root %a", text, hex(trial.domain).text, root.hi);
        ddi_roots_free(roots);
        ddi_expr_free(expr);
    }
}
END_TEST

int main(void)
{
    suite_begin("singular");
    suite_add(known_ranges);
    suite_add_per_backend(random_quotients);
    suite_add_per_backend(planted_roots);
    return suite_run();
}
