/* Gradients at corners, Taylor series and Hessians, against differences of values from MPFR. A
 * divided difference is a Taylor coefficient at some point between its nodes, so it must be held
 * exactly. */
#include "support/shorthand.h"
#include "verified/reference.h"

#include <string.h>

enum {
    HIGHEST_DIFFERENCE = 5,
    NEAR_BITS = 56 /* nodes this close leave the reference about 250 bits of the highest one */
};

/* Up to the reference's rounding, which a difference magnifies. */
static bool holds_difference(ddi_t x, mpfr_srcptr difference)
{
    return holds_reference(ddi_inflate(x, 0, 0x1p-200), difference);
}

/* The divided difference of that order along an axis, on the nodes from `point` on. */
static outcome_t difference(mpfr_ptr out, const formula_t *formula, const ddi_dd_t *point,
                            size_t axis, int order, double step)
{
    MPFR_DECL_INIT(term, REFERENCE_BITS);
    ddi_dd_t node[2] = {point[0], point[1]};
    mpfr_set_zero(out, 1);
    long weight = order % 2 ? -1 : 1;
    for (int j = 0; j <= order; j++) {
        node[axis].lo = point[axis].lo + j * step;
        const outcome_t outcome = reference_value(term, formula, node);
        if (outcome != VALUE_FOUND)
            return outcome;
        mpfr_mul_si(term, term, weight, MPFR_RNDN);
        mpfr_add(out, out, term, MPFR_RNDN);
        weight = -weight * (order - j) / (j + 1);
    }
    for (int j = 1; j <= order; j++)
        mpfr_div_d(out, out, j * step, MPFR_RNDN);
    return VALUE_FOUND;
}

/* Whether the quotients from both sides, and over two steps, agree on a derivative. */
static bool find_derivative(mpfr_ptr out, const formula_t *formula, const ddi_dd_t *point,
                            size_t axis)
{
    static const double steps[] = {0x1p-200, -0x1p-200, 0x1p-150};
    MPFR_DECL_INIT(other, REFERENCE_BITS);
    for (size_t i = 0; i < COUNT_OF(steps); i++) {
        if (difference(i ? other : out, formula, point, axis, 1, steps[i]) != VALUE_FOUND)
            return false;
        mpfr_sub(other, other, out, MPFR_RNDN);
        if (i > 0 && fabs(mpfr_get_d(other, MPFR_RNDN)) > 0x1p-70)
            return false;
    }
    return true;
}

START_TEST(gradients_keep_a_corner)
{
    static const struct {
        const char *text, *x, *y;
        double by_x;
    } rows[] = {
        {"hypot(max(x,0),y) - hypot(min(x,0),y)", "0", "[0, 1]", 1},
        {"hypot(y,max(x,0)) - hypot(y,min(x,0))", "0", "[-1, 0]", 1},
        {"cbrt(x)^3", "0", "0", 1},
        {"sqrt(abs(x))^2 * sign(x)", "0", "0", 1},
        {"max(x,0)^y + min(x,0)", "0", "[1, 2]", 1},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        ddi_expr_t *expr = compiled(rows[i].text, 2);
        ddi_t value, gradient[2];
        ddi_expr_eval_deriv(&value, gradient, NULL, expr,
                            (ddi_t[]){parsed(rows[i].x), parsed(rows[i].y)});
        REQUIRE(ddi_is_member_double(rows[i].by_x, gradient[0]), "%s", rows[i].text);
        ddi_expr_free(expr);
    }
}
END_TEST

/* Slopes out of the box count too: along a variable that is a point, those on both sides. A power
 * just above 1 has no slope near its derivative, and nothing else is excused. */
static size_t check_corner(const formula_t *formula, rng_t *rng)
{
    ddi_t box[2], value, gradient[2];
    ddi_dd_t point[2];
    for (size_t v = 0; v < 2; v++) {
        const double corner = rng_one_in(rng, 2) ? 0 : rng_between(rng, -1, 2);
        const double width = rng_one_in(rng, 2) ? 0 : rng_between(rng, -2, 2) / 2.0;
        point[v] = (ddi_dd_t){corner, 0};
        box[v] = interval_between(point[v], (ddi_dd_t){corner + width, 0});
    }
    bool continuous;
    ddi_expr_eval_deriv(&value, gradient, &continuous, formula->expr, box);
    size_t checked = 0;
    MPFR_DECL_INIT(slope, REFERENCE_BITS);
    for (size_t v = 0; continuous && v < 2; v++) {
        bool held = true;
        const double run = box[v].inf.hi + box[v].sup.hi - 2 * point[v].hi;
        if (run != 0 && difference(slope, formula, point, v, 1, run) == VALUE_FOUND)
            held = holds_difference(gradient[v], slope);
        if (find_derivative(slope, formula, point, v)) {
            held = held && holds_reference(ddi_inflate(gradient[v], 0, 0x1p-69), slope);
            checked += !ddi_is_entire(gradient[v]);
        }
        for (int side = -1; run == 0 && !strchr(formula->text, '^') && side <= 1; side += 2) {
            if (difference(slope, formula, point, v, 1, side * 0x1p-200) == VALUE_FOUND)
                held = held && holds_reference(ddi_inflate(gradient[v], 0, 0x1p-69), slope);
        }
        REQUIRE(held, "%s on %s, %s has the slope %s by variable %zu", formula->text,
                hex(box[0]).text, hex(box[1]).text, hex(gradient[v]).text, v);
    }
    return checked;
}

START_TEST(gradients_at_random_corners)
{
    rng_t rng = rng_for("corners");
    size_t checked = 0;
    const size_t cases = test_cases(1500);
    for (size_t i = 0; i < cases; i++) {
        formula_t formula;
        draw_cornered_formula(&formula, &rng, 2);
        for (size_t k = 0; k < 3; k++)
            checked += check_corner(&formula, &rng);
        ddi_expr_free(formula.expr);
    }
    ck_assert_uint_ge(checked, cases / 2);
}
END_TEST

/* The box from `point` to the last node along each axis. Returns whether the formula is smooth. */
static bool check_differences(const formula_t *formula, rng_t *rng, const ddi_dd_t *point,
                              double step, double width_allowed)
{
    const int order = rng_between(rng, 2, HIGHEST_DIFFERENCE);
    const size_t nvars = formula->nvars, axis = rng_below(rng, nvars);
    ddi_t box[2], coef[HIGHEST_DIFFERENCE + 1], hessian[4];
    for (size_t v = 0; v < 2; v++)
        box[v] = ddi_hull(point_of(point[v]), ddi_add_double(point_of(point[v]), order * step));
    bool smooth, smooth_in_all;
    AS_CALLER(rng, ddi_expr_taylor(coef, (size_t)order, &smooth, formula->expr, box, axis));
    AS_CALLER(rng, ddi_expr_hessian(hessian, &smooth_in_all, formula->expr, box));
    REQUIRE((smooth || ddi_is_entire(coef[1])) && (smooth_in_all || ddi_is_entire(hessian[0])),
            "%s", formula->text);
    MPFR_DECL_INIT(found, REFERENCE_BITS);
    for (int k = 0; smooth && k <= order; k++) {
        const outcome_t outcome = difference(found, formula, point, axis, k, step);
        if (outcome == VALUE_OUT_OF_RANGE)
            return false;
        const double size = 1 + fabs(mpfr_get_d(found, MPFR_RNDN));
        bool held = outcome == VALUE_FOUND && holds_difference(coef[k], found) &&
                    ddi_wid(coef[k]).hi <= width_allowed * size;
        mpfr_mul_ui(found, found, 2, MPFR_RNDN);
        held = held && (k != 2 || holds_difference(hessian[axis * nvars + axis], found));
        REQUIRE(held, "%s at %a, %a with the step %a has coefficient %d by %zu in %s",
                formula->text, point[0].hi, point[1].hi, step, k, axis, hex(coef[k]).text);
    }
    MPFR_DECL_INIT(beside, REFERENCE_BITS);
    const ddi_dd_t moved[2] = {point[0], {point[1].hi, step}};
    if (nvars == 2 && smooth_in_all &&
        difference(found, formula, point, 0, 1, step) == VALUE_FOUND &&
        difference(beside, formula, moved, 0, 1, step) == VALUE_FOUND) {
        mpfr_sub(found, beside, found, MPFR_RNDN);
        mpfr_div_d(found, found, step, MPFR_RNDN);
        REQUIRE(holds_difference(hessian[1], found) && same_bits(hessian[1], hessian[2]),
                "%s at %a, %a with the step %a has the mixed derivative %s", formula->text,
                point[0].hi, point[1].hi, step, hex(hessian[1]).text);
    }
    return smooth && smooth_in_all;
}

/* Taylor's theorem at a high order pins the value down as well as the arithmetic can. */
static void check_remainder_form(const formula_t *formula, const ddi_dd_t *point)
{
    enum {
        ORDER = 24
    };
    const double step = 0x1p-10;
    ddi_t vars[2] = {point_of(point[0]), point_of(point[1])}, coef[ORDER + 1], over[ORDER + 1];
    ddi_expr_taylor(coef, ORDER, NULL, formula->expr, vars, 0);
    vars[0] = ddi_from_doubles(point[0].hi, point[0].hi + step);
    ddi_expr_taylor(over, ORDER, NULL, formula->expr, vars, 0);
    coef[ORDER] = over[ORDER];
    const ddi_t value = ddi_poly_eval(coef, ORDER + 1, ddi_from_double(step));
    MPFR_DECL_INIT(exact, REFERENCE_BITS);
    REQUIRE(reference_value(exact, formula, (ddi_dd_t[]){{point[0].hi, step}, point[1]}) ==
                    VALUE_FOUND &&
                holds_reference(value, exact) &&
                ddi_wid(value).hi <= 1e-29 * (1 + ddi_mag(value).hi),
            "%s at %a, %a sums to %s", formula->text, point[0].hi, point[1].hi, hex(value).text);
}

START_TEST(series_of_each_function)
{
    static const ddi_dd_t points[][2] = {
        {{0.3125, 0}, {1.75, 0}}, {{1.3125, 0}, {-0.75, 0}}, {{-0.6875, 0}, {-1.25, 0}}};
    rng_t rng = rng_for("series_of_each_function");
    for (size_t f = 0; f < reference_function_count; f++) {
        formula_t formula;
        formula_of_function(&formula, &reference_functions[f]);
        size_t smooth = 0;
        for (size_t i = 0; i < COUNT_OF(points) && !(smooth && on_slow_backend()); i++) {
            if (!check_differences(&formula, &rng, points[i], ldexp(1, -NEAR_BITS), 1e-11))
                continue;
            smooth++;
            if (!on_slow_backend())
                check_remainder_form(&formula, points[i]);
        }
        REQUIRE(smooth > 0, "%s is nowhere smooth", formula.text);
        ddi_expr_free(formula.expr);
    }
}
END_TEST

START_TEST(series_of_random_formulas)
{
    rng_t rng = rng_for("series_of_random_formulas");
    for (size_t i = 0; i < cases_on_backend(400); i++) {
        formula_t formula;
        (i % 2 ? draw_formula : draw_cornered_formula)(&formula, &rng, 1 + i / 2 % 2);
        const double step = ldexp(rng_sign(&rng), -rng_between(&rng, 2, i % 3 ? 8 : NEAR_BITS));
        const ddi_dd_t point[2] = {{draw_operand(&rng).inf.hi, 0}, {draw_operand(&rng).inf.hi, 0}};
        check_differences(&formula, &rng, point, step, INFINITY);
        ddi_expr_free(formula.expr);
    }
}
END_TEST

START_TEST(known_coefficients)
{
    static const struct {
        const char *text, *x;
        size_t k;
        const char *coefficient; /* NULL where the formula is not smooth */
    } rows[] = {
        {"1/(1-x)", "0", 100, "1"},
        {"1/(1-x-x^2)", "0", 70, "308061521170129"},
        {"x^3", "[-1, 1]", 1, "[0, 3]"},
        {"x^3", "[-1, 1]", 4, "0"},
        {"x^50", "1", 3, "19600"},
        {"x^50", "0", 50, "1"},
        {"x^-2", "0.5", 5, "-768"},
        {"x^0 + x^1", "0", 1, "1"},
        {"abs(y) * x + floor(y)", "2", 1, "[0, 1]"},
        {"x^(3 + 0*y)", "-2", 2, "-6"},
        {"floor(x)", "[0.25, 0.5]", 1, "0"},
        {"1e300 * x * 1e300", "0", 1, "[entire]"},
        {"abs(x)", "[0, 1]", 1, NULL},
        {"floor(x)", "[1, 1.5]", 1, NULL},
        {"max(x, 1)", "1", 1, NULL},
        {"x^2.5", "[0, 1]", 1, NULL},
        {"cbrt(x)^3", "0", 1, NULL},
        {"hypot(x, 0)", "0", 1, NULL},
        {"atan2(x, -1)", "0", 1, NULL},
        {"0 * sqrt(x)", "0", 1, NULL},
        {"floor(sqrt(x) + 0.5)", "0", 1, NULL},
        {"sin(x)/x", "0", 1, NULL},
        {"log(x)", "-1", 1, NULL},
        {"x + sqrt(y)", "1", 1, NULL},
        {"x", "[empty]", 1, NULL},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        ddi_expr_t *expr = compiled(rows[i].text, 2);
        const ddi_t vars[] = {parsed(rows[i].x), parsed("[-1, 1]")};
        ddi_t coef[DDI_EXPR_MAX_ORDER + 1], hessian[4], value;
        bool smooth, smooth_in_all;
        ck_assert_int_eq(ddi_expr_taylor(coef, rows[i].k, &smooth, expr, vars, 0), DDI_OK);
        ck_assert_int_eq(ddi_expr_hessian(hessian, &smooth_in_all, expr, vars), DDI_OK);
        ddi_expr_eval(&value, expr, vars);
        const ddi_t wanted = rows[i].coefficient ? parsed(rows[i].coefficient) : ENTIRE;
        REQUIRE(smooth == (rows[i].coefficient != NULL) && (smooth || !smooth_in_all) &&
                    same_set(coef[rows[i].k], wanted) && same_set(coef[0], value),
                "%s on %s gives %s", rows[i].text, rows[i].x, hex(coef[rows[i].k]).text);
        ddi_expr_free(expr);
    }
}
END_TEST

/* Across the edges of blocks, and with an output over an input. */
START_TEST(arrays_match_single_cases)
{
    enum {
        LONGEST = 140,
        ORDER = 3
    };
    rng_t rng = rng_for("series_arrays");
    static ddi_t vars[2][LONGEST], coef[ORDER + 1][LONGEST], hessian[4][LONGEST];
    bool smooth[2][LONGEST];
    for (size_t i = 0; i < cases_on_backend(10); i++) {
        formula_t formula;
        draw_formula(&formula, &rng, 2);
        const size_t n = on_slow_backend() ? 5 : i ? rng_below(&rng, LONGEST) : LONGEST;
        for (size_t k = 0; k < 2 * n; k++)
            vars[k % 2][k / 2] =
                rng_one_in(&rng, 8) ? draw_interval(&rng, MIX_ANY) : draw_operand(&rng);
        memcpy(coef[1], vars[0], sizeof vars[0]);
        memcpy(hessian[0], vars[1], sizeof vars[1]);
        ddi_expr_taylor_n((ddi_t *[]){coef[0], coef[1], coef[2], coef[3]}, ORDER, smooth[0],
                          formula.expr, (const ddi_t *[]){coef[1], vars[1]}, 0, n);
        ddi_expr_hessian_n((ddi_t *[]){hessian[0], hessian[1], hessian[2], hessian[3]}, smooth[1],
                           formula.expr, (const ddi_t *[]){vars[0], hessian[0]}, n);
        for (size_t j = 0; j < n; j++) {
            const ddi_t at[] = {vars[0][j], vars[1][j]};
            ddi_t series[ORDER + 1], matrix[4];
            bool alone[2];
            ddi_expr_taylor(series, ORDER, &alone[0], formula.expr, at, 0);
            ddi_expr_hessian(matrix, &alone[1], formula.expr, at);
            for (size_t k = 0; k < 4; k++)
                REQUIRE(is_valid_interval(series[k]) && same_bits(series[k], coef[k][j]) &&
                            same_bits(matrix[k], hessian[k][j]) && alone[k % 2] == smooth[k % 2][j],
                        "%s, case %zu of %zu", formula.text, j, n);
        }
        ddi_expr_free(formula.expr);
    }
}
END_TEST

START_TEST(bad_arguments)
{
    ddi_expr_t *expr = compiled("x", 1);
    ddi_t x = parsed("1"), out[DDI_EXPR_MAX_ORDER + 1];
    ck_assert_int_eq(ddi_expr_taylor(out, DDI_EXPR_MAX_ORDER + 1, NULL, expr, &x, 0),
                     DDI_ERR_LIMIT);
    ck_assert_int_eq(ddi_expr_taylor(out, 1, NULL, expr, &x, 1), DDI_ERR_ARGUMENT);
    ck_assert_int_eq(ddi_expr_taylor(NULL, 1, NULL, expr, &x, 0), DDI_ERR_ARGUMENT);
    ck_assert_int_eq(ddi_expr_taylor(out, 1, NULL, NULL, &x, 0), DDI_ERR_ARGUMENT);
    ck_assert_int_eq(ddi_expr_taylor_n(NULL, 1, NULL, expr, NULL, 0, 0), DDI_OK);
    ck_assert_int_eq(ddi_expr_taylor_n(NULL, 1, NULL, expr, NULL, 0, 1), DDI_ERR_ARGUMENT);
    ck_assert_int_eq(ddi_expr_hessian(NULL, NULL, expr, &x), DDI_ERR_ARGUMENT);
    ck_assert_int_eq(ddi_expr_hessian(out, NULL, expr, NULL), DDI_ERR_ARGUMENT);
    ck_assert_int_eq(ddi_expr_hessian_n(NULL, NULL, expr, NULL, 0), DDI_OK);
    ddi_expr_free(expr);
}
END_TEST

int main(void)
{
    suite_begin("derivatives");
    suite_add(gradients_keep_a_corner);
    suite_add(gradients_at_random_corners);
    suite_add(bad_arguments);
    suite_add_per_backend(series_of_each_function);
    suite_add_per_backend(series_of_random_formulas);
    suite_add_per_fast_backend(known_coefficients);
    suite_add_per_backend(arrays_match_single_cases);
    return suite_run();
}
