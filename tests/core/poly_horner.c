/* What the rows of poly.c do not reach: exact results, high degrees and the worst widths. */
#include "core/poly.h"

static ddi_t by_mul_add(const poly_t *p, ddi_t x)
{
    ddi_t sum = p->coef[p->ncoef - 1];
    for (size_t k = p->ncoef - 1; k-- > 0;)
        sum = ddi_mul_add(sum, x, p->coef[k]);
    return sum;
}

/* Whole coefficients and a short x, for a value of about 106 bits. */
static double draw_nearly_exact(rng_t *rng, poly_t *p)
{
    const int degree = rng_between(rng, 3, 20), x_bits = rng_between(rng, 1, 100 / degree);
    const int coef_bits = (int)fmin(53, 108 - degree * x_bits);
    p->ncoef = (size_t)degree + 1;
    for (size_t k = 0; k < p->ncoef; k++)
        p->coef[k] = ddi_from_double(rint(ldexp(rng_uniform(rng, -1, 1), coef_bits)));
    return ldexp(rint(ldexp(rng_uniform(rng, -1, 1), x_bits)), -rng_between(rng, 0, x_bits));
}

/* A long root, at which the partial sums are short. */
static double draw_exact_root(rng_t *rng, poly_t *p)
{
    p->ncoef = 3 + rng_below(rng, 12);
    for (size_t k = 0; k < p->ncoef; k++)
        p->coef[k] = ddi_from_double(rng_between(rng, 1, 1000));
    const double root = draw_uniform_point(rng, -2, 2).inf.hi;
    multiply_by_factor(p, 1, (ddi_dd_t){root, 0});
    return root;
}

/* Beside a root of Wilkinson's polynomial, where the leading term is too long but cancels. */
static double draw_beside_root(rng_t *rng, poly_t *p)
{
    const int degree = rng_between(rng, 10, 20);
    *p = (poly_t){1, {DOUBLES(1, 1)}};
    for (int root = 1; root <= degree; root++)
        multiply_by_factor(p, 1, (ddi_dd_t){root, 0});
    return rng_between(rng, 1, degree) + ldexp(1, -rng_between(rng, 1, 4));
}

/* Beside a multiple root, by so little that x is two short numbers with a gap between them. */
static ddi_dd_t draw_with_gap(rng_t *rng, poly_t *p)
{
    const ddi_dd_t root = {rng_between(rng, 1, 9), 0};
    *p = (poly_t){1, {DOUBLES(1, 1)}};
    multiply_by_factor(p, 1, root);
    for (int degree = rng_between(rng, 3, 6); degree > 1; degree--)
        multiply_by_factor(p, 1, rng_one_in(rng, 2) ? root : (ddi_dd_t){rng_sign(rng) * 2, 0});
    const int places = rng_one_in(rng, 2) ? 50 : 150 / (int)(p->ncoef - 1);
    return offset_by(root, ldexp(rng_between(rng, -3, 3), -rng_between(rng, places - 8, places)));
}

static ddi_dd_t draw_exact_case(rng_t *rng, poly_t *p, size_t kind)
{
    if (kind >= 4)
        return draw_with_gap(rng, p);
    return (ddi_dd_t){kind == 0   ? draw_exact_root(rng, p)
                      : kind == 1 ? draw_beside_root(rng, p)
                                  : draw_nearly_exact(rng, p),
                      0};
}

START_TEST(what_mul_add_keeps_exact_stays_exact)
{
    rng_t rng = rng_for("what_mul_add_keeps_exact_stays_exact");
    size_t exact = 0;
    const size_t cases = backend_cases(3200) + 20;
    for (size_t i = 0; i < cases; i++) {
        poly_t p;
        const ddi_t x = point_of(draw_exact_case(&rng, &p, i % 8));
        const ddi_t expected = by_mul_add(&p, ddi_abs(x));
        /* Horner's rule works on |x|, and upward rounding is not symmetric. */
        for (size_t k = 1; x.inf.hi < 0 && k < p.ncoef; k += 2)
            p.coef[k] = ddi_neg(p.coef[k]);
        ddi_t value, deriv;
        ddi_poly_eval_deriv(&value, &deriv, p.coef, p.ncoef, x);
        REQUIRE(same_bits(value, ddi_poly_eval(p.coef, p.ncoef, x)), "at %s", hex(x).text);
        if (ddi_is_singleton(expected)) {
            REQUIRE_SET(value, expected);
            exact++;
        }
    }
    ck_assert_uint_gt(exact, cases / 3);
}
END_TEST

/* Around the ends of the windows in which the coefficients are converted. */
START_TEST(high_degrees_are_enclosed)
{
    static const size_t degrees[] = {127, 128, 129, 130, 256, 257};
    enum {
        POINTS = 37
    };
    rng_t rng = rng_for("high_degrees_are_enclosed");
    for (size_t d = 0; d < COUNT_OF(degrees); d++) {
        poly_t p;
        draw_poly(&rng, &p, degrees[d]);
        const size_t k = rng_below(&rng, p.ncoef);
        p.coef[k] = d == 3 ? DOUBLES(0.5, 0.75) : draw_narrow(&rng, p.coef[k].inf);
        ddi_t x[POINTS], value[POINTS], deriv[POINTS], tight[POINTS];
        for (size_t i = 0; i < POINTS; i++)
            x[i] = ddi_mul_double(draw_uniform_point(&rng, 0.99, 1.01), rng_sign(&rng));
        ddi_poly_eval_deriv_n(value, deriv, p.coef, p.ncoef, x, POINTS);
        ddi_poly_eval_tight_n(tight, p.coef, p.ncoef, x, POINTS);
        for (size_t i = d; i < POINTS; i += 31) {
            mpfi_t exact;
            exact_value_at(exact, &p, x[i].inf);
            REQUIRE(encloses(value[i], exact) && encloses(tight[i], exact) &&
                        same_bits(value[i], ddi_poly_eval(p.coef, p.ncoef, x[i])) &&
                        !ddi_disjoint(value[i], by_mul_add(&p, x[i])),
                    "degree %zu at %s", degrees[d], hex(x[i]).text);
            ck_assert(d == 3 || ddi_wid(value[i]).hi < 1e-18);
            mpfi_clear(exact);
        }
    }
}
END_TEST

/* Every sum is just above a power of two, where an ulp is largest, and every low word and remainder
 * is large and of one sign, so that the low words grow as fast as they can between normalizations.
 */
START_TEST(growing_low_words_keep_the_budget)
{
    rng_t rng = rng_for("growing_low_words_keep_the_budget");
    const double budget = 16 * current_backend()->slack;
    for (size_t i = 0; i < backend_cases(400); i++) {
        poly_t p = {.ncoef = 4 + rng_below(&rng, 37)};
        const double sign = rng_sign(&rng), size = ldexp(1, rng_between(&rng, -53, -51));
        for (size_t k = 0; k < p.ncoef; k++) {
            const double word = size * rng_uniform(&rng, 0.9, 1) * sign;
            p.coef[k] = point_of((ddi_dd_t){word, word * rng_uniform(&rng, 0, 0x1p-54)});
        }
        p.coef[p.ncoef - 1] = point_of((ddi_dd_t){1.001, sign * 0x1.fffffp-54});
        const ddi_dd_t x = {1 + ldexp(rng_uniform(&rng, 0.5, 1), -rng_between(&rng, 10, 40)),
                            sign * 0x1p-53 * rng_uniform(&rng, 0.9, 1)};
        const ddi_t value = ddi_poly_eval(p.coef, p.ncoef, point_of(x));
        const double width = ddi_rel_wid(value).hi * 0x1p106 / (double)p.ncoef;
        REQUIRE(width <= budget, "%g units for each of %zu coefficients", width, p.ncoef);
    }
}
END_TEST

/* Blocks with few, many or no wide arguments, some of which are only a double's ulp wide. */
START_TEST(mixed_arrays_match_the_scalar_form)
{
    enum {
        LONGEST = 170
    };
    rng_t rng = rng_for("mixed_arrays_match_the_scalar_form");
    for (size_t round = 0; round < backend_cases(40); round++) {
        poly_t p;
        draw_poly(&rng, &p, 3 + rng_below(&rng, 4));
        ddi_t x[LONGEST], value[LONGEST], deriv[LONGEST];
        const size_t n = 1 + rng_below(&rng, LONGEST), rarity = (size_t)1 << rng_below(&rng, 8);
        for (size_t i = 0; i < n; i++) {
            x[i] = draw_narrow(&rng, draw_uniform_point(&rng, -2, 2).inf);
            if (rng_one_in(&rng, rarity) == (round % 2 == 0))
                x[i].sup = offset_by(x[i].sup, ldexp(1, -rng_between(&rng, 40, 60)));
            value[i] = x[i];
        }
        ddi_poly_eval_deriv_n(value, deriv, p.coef, p.ncoef, value, n);
        for (size_t i = 0; i < n; i++) {
            ddi_t one_value, one_deriv;
            ddi_poly_eval_deriv(&one_value, &one_deriv, p.coef, p.ncoef, x[i]);
            REQUIRE(same_bits(value[i], one_value) && same_bits(deriv[i], one_deriv),
                    "element %zu of %zu, %s", i, n, hex(x[i]).text);
        }
    }
}
END_TEST

void add_horner_tests(void)
{
    suite_add_per_fast_backend(what_mul_add_keeps_exact_stays_exact);
    suite_add_per_fast_backend(mixed_arrays_match_the_scalar_form);
    suite_add_per_fast_backend(high_degrees_are_enclosed);
    suite_add_per_fast_backend(growing_low_words_keep_the_budget);
}
