/* The Gauss rules, and random integrals, against Arb. */
#include "calculus/gauss_rules.h"
#include "complex/balls.h"

#include <acb_calc.h>
#include <arb_hypgeom.h>

#include <stdio.h>

enum {
    BITS = 160
};

static void require_tight_enclosure(ddi_t x, const arb_t value)
{
    arb_t inf, sup;
    arb_init(inf), arb_init(sup);
    ball_from_dd(inf, x.inf);
    ball_from_dd(sup, x.sup);
    REQUIRE(arb_lt(inf, value) && arb_lt(value, sup) && is_valid_interval(x) &&
                x.inf.hi == x.sup.hi && x.sup.lo == nextafter(x.inf.lo, INFINITY),
            "%s is no tight enclosure", hex(x).text);
    arb_clear(inf), arb_clear(sup);
}

START_TEST(nodes_and_weights_are_enclosed)
{
    arb_t node, weight;
    arb_init(node), arb_init(weight);
    for (const gauss_rule_t *rule = ddip_gauss_rules; rule < ddip_gauss_rules + GAUSS_RULES;
         rule++) {
        ck_assert(rule->pairs >= 1 && 2 * rule->pairs <= MOST_NODES);
        for (size_t k = 0; k < rule->pairs; k++) {
            arb_hypgeom_legendre_p_ui_root(node, weight, 2 * rule->pairs, k, 400);
            require_tight_enclosure(rule->node[k], node);
            require_tight_enclosure(rule->weight[k], weight);
        }
    }
    arb_clear(node), arb_clear(weight);
}
END_TEST

/* cos(p0 x) / ((x - p1)^2 + p2), which has poles near the path. */
static int peak(acb_ptr out, const acb_t x, void *context, slong order, slong bits)
{
    (void)order;
    const double *p = context;
    acb_t below, term;
    acb_init(below), acb_init(term);
    acb_set_d(term, p[1]);
    acb_sub(below, x, term, bits);
    acb_sqr(below, below, bits);
    acb_set_d(term, p[2]);
    acb_add(below, below, term, bits);
    acb_set_d(term, p[0]);
    acb_mul(term, term, x, bits);
    acb_cos(term, term, bits);
    acb_div(out, term, below, bits);
    acb_clear(below), acb_clear(term);
    return 0;
}

START_TEST(random_integrals_hold_at_every_tolerance)
{
    rng_t rng = rng_for("random integrals");
    acb_t a, b, exact;
    mag_t tolerance;
    acb_init(a), acb_init(b), acb_init(exact), mag_init(tolerance);
    mag_set_ui_2exp_si(tolerance, 1, -BITS);
    for (size_t round = 0; round < test_cases(is_model_run() ? 1 : 10); round++) {
        double p[3];
        p[0] = rng_uniform(&rng, 0, 30);
        p[1] = rng_uniform(&rng, -2, 2);
        p[2] = ldexp(1, -rng_between(&rng, 0, 14));
        const ddi_t from = draw_uniform_point(&rng, -2, 2), to = draw_uniform_point(&rng, -2, 2);
        ball_from_dd(acb_realref(a), from.inf);
        ball_from_dd(acb_realref(b), to.inf);
        acb_calc_integrate(exact, peak, p, a, b, BITS, tolerance, NULL, BITS);
        ck_assert_int_gt(acb_rel_accuracy_bits(exact), 120);

        char text[200];
        (void)snprintf(text, sizeof text, "cos(%a*x) / ((x - %a)^2 + %a)", p[0], p[1], p[2]);
        ddi_expr_t *expr;
        ck_assert(ddi_expr_compile(&expr, text, (const char *[]){"x"}, 1, NULL, NULL) == DDI_OK);
        for (int digits = -4; digits <= 24; digits += 4) {
            ddi_search_options_t options = DDI_SEARCH_OPTIONS_INIT;
            options.abs_tol = digits < 24 ? pow(10, -digits) : 0;
            ddi_t integral;
            ddi_status_t status;
            AS_CALLER(&rng, status = ddi_integrate(&integral, NULL, expr, from, to, &options));
            REQUIRE(status == DDI_OK && !interval_misses(integral, acb_realref(exact)) &&
                        ddi_wid(integral).hi <= pow(10, -digits),
                    "%s to %d digits: status %d, %s", text, digits, status, hex(integral).text);
        }
        ddi_expr_free(expr);
    }
    acb_clear(a), acb_clear(b), acb_clear(exact), mag_clear(tolerance);
    flint_cleanup();
}
END_TEST

int main(void)
{
    suite_begin("quadrature");
    suite_add(nodes_and_weights_are_enclosed);
    suite_add_per_fast_backend(random_integrals_hold_at_every_tolerance);
    return suite_run();
}
