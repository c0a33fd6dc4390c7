/* Compiling and evaluating formulas. */
#include "verified/reference.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static ddi_t value_of(const char *text, const char *x)
{
    ddi_expr_t *expr = compiled(text, 1);
    ddi_t value = parsed(x);
    ck_assert_int_eq(ddi_expr_eval(&value, expr, &value), DDI_OK);
    ddi_expr_free(expr);
    return value;
}

START_TEST(grammar)
{
    static const char *const rows[][3] = {
        {"1 + 2 * 3", "0", "7"},
        {"8 - 2 - 1", "0", "5"},
        {"8 / 2 / 2", "0", "2"},
        {"1/2^2", "0", "0.25"},
        {"-x^2", "3", "-9"},
        {"2^3^2", "0", "512"},
        {"x**-2", "2", "0.25"},
        {"2 * -+-x", "3", "6"},
        {" ( x\t+\n1 ) \xe2\x88\x92 0x1.8p1 ", "1", "-1"},
        {"1e2 + .5 + 2.", "0", "102.5"},
        {"x^2", "[-1, 2]", "[0, 4]"},
        {"x^(6/2)", "-2", "-8"},
        {"pow(x, 2)", "-3", "9"},
        {"(-2)^x", "3", "-8"},
        {"(-2)^x", "[2.5, 3.5]", "-8"},
        {"(-2)^x", "0.5", "[empty]"},
        {"x^x", "0", "1"},
        {"x^[0.5, 2.5]", "[0, 1]", "[0, 1]"},
        {"x^[2.5, 3.5]", "[-1, 0]", "[-1, 0]"},
        {"x * [1, 2]", "2", "[2, 4]"},
        {"[-1, 1] * [-1, 1]", "0", "[-1, 1]"},
        {"x * x", "[-1, 2]", "[0, 4]"},
        {"(x + 1) * (1 + x)", "[-2, 1]", "[0, 4]"},
        {"(x + [0, 1]) * (x + [0, 1])", "-0.5", "[-0.25, 0.25]"},
        {"(x + 2 * [0, 1]) * (x + 2 * [0, 1])", "-1", "[-1, 1]"},
        {"(x - 1) * (1 - x)", "[0, 2]", "[-1, 1]"},
        {"sqrt (x)", "[-1, 4]", "[0, 2]"},
        {"1/0 + x", "1", "[empty]"},
        {"x", "[empty]", "[empty]"},
        {"0.1", "0", "0.1"},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        const ddi_t value = value_of(rows[i][0], rows[i][1]);
        REQUIRE(same_set(value, parsed(rows[i][2])), "%s is %s", rows[i][0], hex(value).text);
    }
    REQUIRE_SET(value_of("pi", "0"), ddi_const_pi());
    REQUIRE_SET(value_of("e", "0"), ddi_const_e());
    REQUIRE_SET(value_of("euler", "0"), ddi_const_euler());
    REQUIRE_SET(value_of("catalan", "0"), ddi_const_catalan());
    /* Constants with one enclosure are one real only if they are spelled alike. */
    ck_assert(ddi_inf(value_of("(x - 2*pi) * (x - 2 * pi)", "[6, 7]")).hi == 0);
    ck_assert(ddi_inf(value_of("sign(x - 1e-400) * sign(x - 3e-400)", "2e-400")).hi == -1);
    ck_assert(ddi_subset(parsed("[-8, 16]"), value_of("(-2)^x", "[2.5, 4]")));
    ck_assert(ddi_is_member_double(4, value_of("x^(0.1 * 20)", "-2")));
}
END_TEST

START_TEST(errors_point_at_their_cause)
{
    static const struct {
        const char *text;
        size_t offset;
        const char *cause;
    } rows[] = {
        {"", 0, "expected a number"},
        {"x +", 3, "expected a number"},
        {"x + * 2", 4, "expected a number"},
        {"2x", 1, "'*'"},
        {"x (1)", 2, "'*'"},
        {"(x", 2, "expected ')'"},
        {"x)", 1, "no '('"},
        {"1,5", 1, "decimal point"},
        {"x = 1", 2, "equation"},
        {"x ! 2", 2, "operator"},
        {"1 + z", 4, "unknown variable"},
        {"1 + Sin(x)", 4, "unknown function"},
        {"sin x", 4, "expected '('"},
        {"sin(x, x)", 5, "one argument"},
        {"log(8,2)", 5, "one argument"},
        {"x\xc2\xb2", 1, "the operators are"},
        {"hypot(x)", 7, "two arguments"},
        {"min(x, x, x)", 8, "two arguments"},
        {"rootn(x, x)", 9, "integer"},
        {"pown(x, 0.5)", 8, "integer"},
        {"rootn(x, 0)", 9, "degree 0"},
        {"2 * [x + 1]", 4, "interval"},
        {"1.2.3", 3, "operator"},
        {"\xff", 0, "expected a number"},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        ddi_expr_t *expr;
        size_t offset = SIZE_MAX;
        const char *message = "";
        const ddi_status_t status =
            ddi_expr_compile(&expr, rows[i].text, (const char *[]){"x"}, 1, &offset, &message);
        REQUIRE(status == DDI_ERR_SYNTAX && !expr && offset == rows[i].offset &&
                    strstr(message, rows[i].cause),
                "'%s' gave status %d at %zu: %s", rows[i].text, status, offset, message);
    }
    ddi_expr_t *expr;
    ck_assert_int_eq(ddi_expr_compile(&expr, "[2, 1]", NULL, 0, NULL, NULL), DDI_ERR_BOUNDS);
    ck_assert_uint_eq(ddi_flags(), 0);
}
END_TEST

START_TEST(names)
{
    ddi_expr_t *expr;
    static const char *const bad[][2] = {{"x", "x"}, {"x", ""}, {"x", "2y"}, {"a b", "x"}, {"x"}};
    for (size_t i = 0; i < COUNT_OF(bad); i++)
        ck_assert_int_eq(ddi_expr_compile(&expr, "1", bad[i], 2, NULL, NULL), DDI_ERR_ARGUMENT);
    ck_assert_int_eq(ddi_expr_compile(&expr, NULL, NULL, 0, NULL, NULL), DDI_ERR_ARGUMENT);
    ck_assert_int_eq(ddi_expr_compile(NULL, "1", NULL, 0, NULL, NULL), DDI_ERR_ARGUMENT);

    static const char *const shadows[] = {"e", "sec", "_e2"};
    ck_assert_int_eq(ddi_expr_compile(&expr, "e * sec + _e2 * sec(0)", shadows, 3, NULL, NULL),
                     DDI_OK);
    ddi_t value;
    const ddi_t vars[] = {parsed("2"), parsed("3"), parsed("0")};
    ck_assert_int_eq(ddi_expr_eval(&value, expr, vars), DDI_OK);
    REQUIRE_SET(value, parsed("6"));
    ck_assert_int_eq(ddi_expr_eval(NULL, expr, vars), DDI_ERR_ARGUMENT);
    ck_assert_int_eq(ddi_expr_eval(&value, expr, NULL), DDI_ERR_ARGUMENT);
    ck_assert_int_eq(ddi_expr_eval(&value, NULL, vars), DDI_ERR_ARGUMENT);
    ck_assert_int_eq(ddi_expr_eval_n(NULL, expr, NULL, 0), DDI_OK);
    ddi_expr_free(expr);
}
END_TEST

static ddi_status_t compile_repeated(const char *before, const char *after, size_t times)
{
    char *text = malloc(times * (strlen(before) + strlen(after)) + 2), *end = text;
    for (size_t i = 0; i < times; i++)
        end = stpcpy(end, before);
    end = stpcpy(end, "x");
    for (size_t i = 0; i < times; i++)
        end = stpcpy(end, after);
    ddi_expr_t *expr;
    ddi_status_t status = ddi_expr_compile(&expr, text, (const char *[]){"x"}, 1, NULL, NULL);
    ddi_t value = parsed("1"), slope;
    if (status == DDI_OK)
        status = ddi_expr_eval_deriv(&value, &slope, NULL, expr, &value);
    ddi_expr_free(expr);
    free(text);
    return status;
}

START_TEST(limits)
{
    static const char *const nests[][2] = {{"x+x*(", ")"}, {"-", ""}, {"x^", ""}, {"abs(", ")"}};
    for (size_t i = 0; i < COUNT_OF(nests); i++) {
        ck_assert_int_eq(compile_repeated(nests[i][0], nests[i][1], DDI_EXPR_MAX_NESTING), DDI_OK);
        ck_assert_int_eq(compile_repeated(nests[i][0], nests[i][1], DDI_EXPR_MAX_NESTING + 1),
                         DDI_ERR_LIMIT);
    }
    ck_assert_int_eq(compile_repeated("x+ ", "", DDI_EXPR_MAX_LENGTH / 3), DDI_OK);
    ck_assert_int_eq(compile_repeated("x+", "", DDI_EXPR_MAX_LENGTH / 2), DDI_ERR_LIMIT);

    char storage[DDI_EXPR_MAX_VARIABLES + 1][8];
    const char *variables[DDI_EXPR_MAX_VARIABLES + 1];
    ddi_t at[DDI_EXPR_MAX_VARIABLES + 1], gradient[DDI_EXPR_MAX_VARIABLES], value;
    for (int v = 0; v <= DDI_EXPR_MAX_VARIABLES; v++) {
        snprintf(storage[v], sizeof storage[v], "v%d", v);
        variables[v] = storage[v];
        at[v] = ddi_from_double(v);
    }
    ddi_expr_t *expr;
    ck_assert_int_eq(ddi_expr_compile(&expr, "v63", variables, 65, NULL, NULL), DDI_ERR_LIMIT);
    ck_assert_int_eq(ddi_expr_compile(&expr, "v63 * v6", variables, 64, NULL, NULL), DDI_OK);
    ck_assert_int_eq(ddi_expr_eval_deriv(&value, gradient, NULL, expr, at), DDI_OK);
    for (int v = 0; v < DDI_EXPR_MAX_VARIABLES; v++)
        REQUIRE_SET(gradient[v], ddi_from_double(v == 63 ? 6 : v == 6 ? 63 : 0));
    ddi_expr_free(expr);
}
END_TEST

START_TEST(continuity)
{
    static const struct {
        const char *text, *x;
        bool continuous;
    } rows[] = {
        {"1/x", "[-1, 1]", false},
        {"1/x", "[1, inf]", true},
        {"0 * (1/x)", "[0, 1]", false},
        {"sqrt(x)", "[0, 1]", true},
        {"sqrt(x)", "[-1, 1]", false},
        {"atan(tan(x))", "[1, 2]", false},
        {"floor(x)", "[1, 1.5]", true},
        {"floor(x)", "[0.5, 1]", false},
        {"x^-1", "[0, 1]", false},
        {"x^0.5", "[0, 1]", true},
        {"x^3", "[-1, 1]", true},
        {"x^[3, 3.5]", "[-1, 1]", false},
        {"atan2(x, -1)", "[-1, 1]", false},
        {"x + sqrt([-1, 1])", "1", false},
        {"x", "[empty]", false},
        {"[empty]", "1", false},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        ddi_expr_t *expr = compiled(rows[i].text, 1);
        ddi_t value = parsed(rows[i].x), slope;
        bool continuous;
        ck_assert_int_eq(ddi_expr_eval_deriv(&value, &slope, &continuous, expr, &value), DDI_OK);
        REQUIRE(continuous == rows[i].continuous && (continuous || ddi_is_entire(slope)),
                "%s on %s", rows[i].text, rows[i].x);
        ddi_expr_free(expr);
    }
}
END_TEST

START_TEST(rumps_expression)
{
    ddi_expr_t *expr =
        compiled("333.75*y^6 + x^2*(11*x^2*y^2 - y^6 - 121*y^4 - 2) + 5.5*y^8 + x/(2*y)", 2);
    ddi_t value;
    ck_assert_int_eq(ddi_expr_eval(&value, expr, (ddi_t[]){parsed("77617"), parsed("33096")}),
                     DDI_OK);
    ck_assert(ddi_subset(parsed("-54767/66192"), value));
    ddi_expr_free(expr);
}
END_TEST

/* Checks the value at two points that differ along one axis, and the slope between them. */
static void check_on_box(const formula_t *formula, rng_t *rng, size_t index)
{
    const ddi_t box[2] = {draw_operand(rng), draw_operand(rng)};
    ddi_t value, gradient[2];
    bool continuous;
    caller_enter(draw_caller(rng, index));
    const ddi_status_t status =
        ddi_expr_eval_deriv(&value, gradient, &continuous, formula->expr, box);
    REQUIRE(caller_leave() && status == DDI_OK, "%s", formula->text);

    const size_t axis = rng_below(rng, formula->nvars);
    ddi_dd_t point[2] = {draw_member(rng, box[0]), draw_member(rng, box[1])};
    MPFR_DECL_INIT(at, REFERENCE_BITS);
    MPFR_DECL_INIT(rise, REFERENCE_BITS);
    MPFR_DECL_INIT(run, ORACLE_BITS);
    mpfr_set_zero(rise, 1);
    mpfr_set_zero(run, 1);
    for (int end = 0; end < 2; end++) {
        point[axis] = draw_member(rng, box[axis]);
        const outcome_t outcome = reference_value(at, formula, point);
        REQUIRE(outcome == VALUE_FOUND ? holds_reference(value, at)
                                       : outcome == VALUE_OUT_OF_RANGE || !continuous,
                "%s on %s, %s is %s", formula->text, hex(box[0]).text, hex(box[1]).text,
                hex(value).text);
        if (outcome != VALUE_FOUND)
            return;
        mpfr_sub(rise, at, rise, MPFR_RNDN);
        mpfr_d_sub(run, point[axis].hi, run, MPFR_RNDN);
        mpfr_add_d(run, run, point[axis].lo, MPFR_RNDN);
    }
    mpfr_div(rise, rise, run, MPFR_RNDN);
    REQUIRE(mpfr_zero_p(run) || holds_reference(gradient[axis], rise),
            "%s on %s, %s has the slope %s", formula->text, hex(box[0]).text, hex(box[1]).text,
            hex(gradient[axis]).text);
}

/* At a point, a difference quotient over 2^-160 differs from the derivative in its 45th digit. */
static bool check_derivative(const formula_t *formula, rng_t *rng)
{
    ddi_dd_t point[2] = {{rng_uniform(rng, -2, 2), 0.0}, {rng_uniform(rng, -2, 2), 0.0}};
    ddi_t value, gradient[2];
    bool continuous;
    ddi_expr_eval_deriv(&value, gradient, &continuous, formula->expr,
                        (ddi_t[]){point_of(point[0]), point_of(point[1])});
    MPFR_DECL_INIT(here, REFERENCE_BITS);
    MPFR_DECL_INIT(slope, REFERENCE_BITS);
    if (reference_value(here, formula, point) != VALUE_FOUND)
        return false;
    for (size_t v = 0; v < formula->nvars; v++) {
        point[v].lo = 0x1p-160;
        REQUIRE(reference_value(slope, formula, point) == VALUE_FOUND, "%s", formula->text);
        point[v].lo = 0.0;
        mpfr_sub(slope, slope, here, MPFR_RNDN);
        mpfr_mul_2si(slope, slope, 160, MPFR_RNDN);
        const double size = fabs(mpfr_get_d(slope, MPFR_RNDN));
        REQUIRE(continuous && holds_reference(ddi_inflate(gradient[v], 0, 1e-40 * size), slope) &&
                    ddi_wid(gradient[v]).hi <= 1e-24 * size,
                "%s at %a, %a has the derivative %s", formula->text, point[0].hi, point[1].hi,
                hex(gradient[v]).text);
    }
    return true;
}

START_TEST(each_function)
{
    rng_t rng = rng_for("each_function");
    for (size_t f = 0; f < reference_function_count; f++) {
        formula_t formula;
        formula_of_function(&formula, &reference_functions[f]);
        for (size_t i = 0; i < cases_on_backend(60); i++)
            check_on_box(&formula, &rng, i);
        for (size_t checked = 0; checked < cases_on_backend(6);)
            checked += check_derivative(&formula, &rng);
        ddi_expr_free(formula.expr);
    }
}
END_TEST

START_TEST(random_formulas)
{
    rng_t rng = rng_for("random_formulas");
    for (size_t i = 0; i < cases_on_backend(1500); i++) {
        formula_t formula;
        draw_formula(&formula, &rng, 1 + i % 2);
        for (size_t k = 0; k < 3; k++)
            check_on_box(&formula, &rng, i + k);
        ddi_expr_free(formula.expr);
    }
}
END_TEST

/* Across the edges of blocks, and with each output over an input. */
START_TEST(arrays_match_single_cases)
{
    enum {
        LONGEST = 300
    };
    rng_t rng = rng_for("arrays");
    static ddi_t vars[2][LONGEST], copy[2][LONGEST], plain[LONGEST], by_y[LONGEST];
    bool continuous[LONGEST];
    for (size_t i = 0; i < cases_on_backend(30); i++) {
        formula_t formula;
        draw_formula(&formula, &rng, 2);
        if (i == 0) {
            /* More constants than keep an array between blocks. */
            ddi_expr_free(formula.expr);
            strcpy(formula.text, "x+1+2+3+4+5+6+7+8+9+10+11+12+13+14+15+16+17*y+18/y");
            formula.expr = compiled(formula.text, 2);
        }
        const size_t n = i == 0 ? LONGEST : rng_below(&rng, LONGEST + 1);
        for (size_t k = 0; k < 2 * n; k++)
            vars[k % 2][k / 2] =
                rng_one_in(&rng, 8) ? draw_interval(&rng, MIX_ANY) : draw_operand(&rng);
        memcpy(copy, vars, sizeof copy);
        memcpy(plain, vars[0], sizeof plain);
        ddi_expr_eval_n(plain, formula.expr, (const ddi_t *[]){plain, vars[1]}, n);
        ddi_expr_eval_deriv_n(copy[1], (ddi_t *[]){copy[0], by_y}, continuous, formula.expr,
                              (const ddi_t *[]){copy[0], copy[1]}, n);
        for (size_t k = 0; k < n; k++) {
            ddi_t value, gradient[2];
            bool alone;
            ddi_expr_eval_deriv(&value, gradient, &alone, formula.expr,
                                (ddi_t[]){vars[0][k], vars[1][k]});
            REQUIRE(same_bits(value, plain[k]) && same_bits(value, copy[1][k]) &&
                        same_bits(gradient[0], copy[0][k]) && same_bits(gradient[1], by_y[k]) &&
                        alone == continuous[k],
                    "%s, case %zu of %zu", formula.text, k, n);
        }
        ddi_expr_free(formula.expr);
    }
}
END_TEST

int main(void)
{
    suite_begin("expr");
    suite_add(grammar);
    suite_add(errors_point_at_their_cause);
    suite_add(names);
    suite_add(limits);
    suite_add(continuity);
    suite_add_per_backend(rumps_expression);
    suite_add_per_backend(each_function);
    suite_add_per_backend(random_formulas);
    suite_add_per_backend(arrays_match_single_cases);
    return suite_run();
}
