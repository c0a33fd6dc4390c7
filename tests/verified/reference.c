#include "verified/reference.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

enum {
    MAX_DEPTH = 4,
    ARITHMETIC_COUNT = 4,
    /* Past this exponent a sine would need more bits of its argument than there are. */
    LARGEST_EXPONENT = 100,
    TRUSTED_BITS = 400
};

#define DEFINE_REFERENCE(name, call)                                                               \
    static int name(mpfr_ptr out, mpfr_srcptr x, mpfr_rnd_t rounding)                              \
    {                                                                                              \
        return call;                                                                               \
    }

/* clang-format off */
DEFINE_REFERENCE(recip, mpfr_ui_div(out, 1, x, rounding))
DEFINE_REFERENCE(cube, mpfr_pow_si(out, x, 3, rounding))
DEFINE_REFERENCE(inverse_square, mpfr_pow_si(out, x, -2, rounding))
DEFINE_REFERENCE(fourth_root, mpfr_rootn_ui(out, x, 4, rounding))
DEFINE_REFERENCE(inverse_cube_root, (mpfr_cbrt(out, x, rounding), recip(out, out, rounding)))
DEFINE_REFERENCE(sign, mpfr_set_si(out, mpfr_zero_p(x) ? 0 : mpfr_signbit(x) ? -1 : 1, rounding))
/* clang-format on */

/* MPFR has these only from 4.2. */
static int sine_of_half_turns(mpfr_ptr out, mpfr_srcptr x, mpfr_rnd_t rounding)
{
    if (mpfr_integer_p(x))
        return mpfr_set_si(out, 0, rounding);
    MPFR_DECL_INIT(angle, 2 * REFERENCE_BITS);
    mpfr_const_pi(angle, rounding);
    mpfr_mul(angle, angle, x, rounding);
    return mpfr_sin(out, angle, rounding);
}

static int cosine_of_half_turns(mpfr_ptr out, mpfr_srcptr x, mpfr_rnd_t rounding)
{
    mpfr_add_d(out, x, 0.5, rounding);
    return sine_of_half_turns(out, out, rounding);
}

static int angle(mpfr_ptr out, mpfr_srcptr y, mpfr_srcptr x, mpfr_rnd_t rounding)
{
    if (mpfr_zero_p(y) && mpfr_zero_p(x))
        return mpfr_set_d(out, NAN, rounding);
    return mpfr_atan2(out, y, x, rounding);
}

/* clang-format off */
#define UNARY(name) {#name "(#)", .unary = mpfr_##name}
#define BINARY(name) {#name "(#, #)", .binary = mpfr_##name}

const reference_function_t reference_functions[] = {
    {"(# + #)", .binary = mpfr_add}, {"(# - #)", .binary = mpfr_sub},
    {"(# * #)", .binary = mpfr_mul}, {"(# / #)", .binary = mpfr_div},
    {"(-#)", .unary = mpfr_neg}, {"(#^2)", .unary = mpfr_sqr}, {"(#**3)", .unary = cube},
    {"(#^#)", .binary = mpfr_pow}, {"pown(#, -2)", .unary = inverse_square},
    {"rootn(#, 4)", .unary = fourth_root}, {"rootn(#, -3)", .unary = inverse_cube_root},
    {"recip(#)", .unary = recip}, {"ln(#)", .unary = mpfr_log}, {"atan2(#, #)", .binary = angle},
    {"sinpi(#)", .unary = sine_of_half_turns}, {"cospi(#)", .unary = cosine_of_half_turns},
    {"sign(#)", .unary = sign},
    {"floor(#)", .unary = mpfr_rint_floor}, {"ceil(#)", .unary = mpfr_rint_ceil},
    {"trunc(#)", .unary = mpfr_rint_trunc}, {"round(#)", .unary = mpfr_rint_round},
    {"roundeven(#)", .unary = mpfr_rint_roundeven},
    BINARY(pow), BINARY(hypot), BINARY(min), BINARY(max),
    UNARY(abs), UNARY(sqr), UNARY(sqrt), UNARY(cbrt),
    UNARY(exp), UNARY(exp2), UNARY(exp10), UNARY(expm1),
    UNARY(log), UNARY(log2), UNARY(log10), UNARY(log1p),
    UNARY(sin), UNARY(cos), UNARY(tan), UNARY(sec), UNARY(csc), UNARY(cot),
    UNARY(asin), UNARY(acos), UNARY(atan),
    UNARY(sinh), UNARY(cosh), UNARY(tanh), UNARY(sech), UNARY(csch), UNARY(coth),
    UNARY(asinh), UNARY(acosh), UNARY(atanh),
};
/* clang-format on */

const size_t reference_function_count = COUNT_OF(reference_functions);

ddi_expr_t *compiled(const char *text, size_t nvars)
{
    static const char *const names[] = {"x", "y"};
    ddi_expr_t *expr = NULL;
    const char *message = NULL;
    REQUIRE(ddi_expr_compile(&expr, text, names, nvars, NULL, &message) == DDI_OK, "%.200s: %s",
            text, message);
    return expr;
}

ddi_t parsed(const char *text)
{
    ddi_t x;
    REQUIRE(ddi_parse(&x, text, NULL) == DDI_OK, "%s", text);
    return x;
}

bool on_slow_backend(void)
{
    return current_backend()->slow || is_model_run();
}

size_t cases_on_backend(size_t usual)
{
    return test_cases(usual) / (on_slow_backend() ? 100 : 1) + 1;
}

const reference_function_t *draw_function(rng_t *rng)
{
    const size_t choices = rng_one_in(rng, 2) ? ARITHMETIC_COUNT : reference_function_count;
    return &reference_functions[rng_below(rng, choices)];
}

static const reference_function_t *draw_cornered_function(rng_t *rng)
{
    static const char *const cornered[] = {
        "abs(#)",  "min(#, #)", "max(#, #)", "hypot(#, #)", "atan2(#, #)", "(#^#)",
        "sqrt(#)", "cbrt(#)",   "(#^2)",     "(#**3)",      "asin(#)",     "acosh(#)",
        "sign(#)", "floor(#)",  "trunc(#)",  "(-#)",        "rootn(#, 4)"};
    if (rng_one_in(rng, 3))
        return &reference_functions[rng_below(rng, ARITHMETIC_COUNT)];
    const char *form = cornered[rng_below(rng, rng_one_in(rng, 2) ? 4 : COUNT_OF(cornered))];
    const reference_function_t *function = reference_functions;
    while (strcmp(function->form, form) != 0)
        function++;
    return function;
}

static void draw_node(formula_t *formula, rng_t *rng, int depth, bool cornered)
{
    formula_node_t *node = &formula->nodes[formula->count++];
    if (depth == MAX_DEPTH || (depth > 0 && rng_one_in(rng, 4))) {
        const int variable = rng_one_in(rng, 3) ? -1 : (int)rng_below(rng, formula->nvars);
        *node = (formula_node_t){NULL, variable,
                                 cornered ? 10 * rng_between(rng, 0, 2) : rng_between(rng, 1, 30)};
        return;
    }
    node->function = cornered ? draw_cornered_function(rng) : draw_function(rng);
    draw_node(formula, rng, depth + 1, cornered);
    if (node->function->binary)
        draw_node(formula, rng, depth + 1, cornered);
}

static const formula_node_t *write_node(FILE *text, const formula_node_t *node)
{
    const formula_node_t *next = node + 1;
    if (node->function) {
        for (const char *c = node->function->form; *c != '\0'; c++) {
            if (*c == '#')
                next = write_node(text, next);
            else
                fputc(*c, text);
        }
    } else if (node->variable >= 0) {
        fputc("xy"[node->variable], text);
    } else {
        fprintf(text, "%d.%d", node->tenths / 10, node->tenths % 10);
    }
    return next;
}

static void write_and_compile(formula_t *formula)
{
    FILE *text = fmemopen(formula->text, sizeof formula->text, "w");
    REQUIRE(text, "no memory");
    write_node(text, formula->nodes);
    fclose(text);
    formula->expr = compiled(formula->text, formula->nvars);
}

void draw_formula(formula_t *formula, rng_t *rng, size_t nvars)
{
    formula->count = 0;
    formula->nvars = nvars;
    draw_node(formula, rng, 0, false);
    write_and_compile(formula);
}

void draw_cornered_formula(formula_t *formula, rng_t *rng, size_t nvars)
{
    *formula = (formula_t){.nvars = nvars};
    draw_node(formula, rng, rng_between(rng, 0, 2), true);
    write_and_compile(formula);
}

void formula_of_function(formula_t *formula, const reference_function_t *function)
{
    *formula = (formula_t){.nodes = {{.function = function}, {.variable = 0}, {.variable = 1}},
                           .nvars = function->binary ? 2 : 1};
    write_and_compile(formula);
}

/* Returns the node after this subtree, or NULL if the subtree has no value. */
static const formula_node_t *evaluate(mpfr_ptr out, const formula_node_t *node,
                                      const ddi_dd_t *point)
{
    const formula_node_t *next = node + 1;
    if (!node->function && node->variable >= 0) {
        mpfr_set_d(out, point[node->variable].hi, MPFR_RNDN);
        mpfr_add_d(out, out, point[node->variable].lo, MPFR_RNDN);
    } else if (!node->function) {
        mpfr_set_si(out, node->tenths, MPFR_RNDN);
        mpfr_div_ui(out, out, 10, MPFR_RNDN);
    } else {
        MPFR_DECL_INIT(second, REFERENCE_BITS);
        next = evaluate(out, next, point);
        if (next && node->function->binary)
            next = evaluate(second, next, point);
        if (next && node->function->binary)
            node->function->binary(out, out, second, MPFR_RNDN);
        else if (next)
            node->function->unary(out, out, MPFR_RNDN);
    }
    /* The reals have one zero, and it is on the upper side of atan2's cut. */
    if (mpfr_zero_p(out))
        mpfr_set_zero(out, 1);
    return mpfr_number_p(out) ? next : NULL;
}

outcome_t reference_value(mpfr_ptr out, const formula_t *formula, const ddi_dd_t *point)
{
    const mpfr_exp_t emax = mpfr_get_emax();
    mpfr_set_emax(LARGEST_EXPONENT);
    mpfr_clear_flags();
    const bool defined = evaluate(out, formula->nodes, point) != NULL;
    mpfr_set_emax(emax);
    if (mpfr_overflow_p() || mpfr_underflow_p())
        return VALUE_OUT_OF_RANGE;
    return defined ? VALUE_FOUND : VALUE_UNDEFINED;
}

bool holds_reference(ddi_t x, mpfr_srcptr value)
{
    MPFR_DECL_INIT(inf, ORACLE_BITS);
    MPFR_DECL_INIT(sup, ORACLE_BITS);
    exact_from_dd(inf, x.inf);
    exact_from_dd(sup, x.sup);
    mpfr_sub_d(inf, inf, ldexp(1, -TRUSTED_BITS), MPFR_RNDD);
    mpfr_add_d(sup, sup, ldexp(1, -TRUSTED_BITS), MPFR_RNDU);
    return is_valid_interval(x) && mpfr_lessequal_p(inf, value) && mpfr_lessequal_p(value, sup);
}

ddi_dd_t draw_member(rng_t *rng, ddi_t x)
{
    const ddi_dd_t inside = {rng_uniform(rng, x.inf.hi, x.sup.hi), 0.0};
    if (rng_one_in(rng, 4) || compare_dd(inside, x.inf) < 0 || compare_dd(inside, x.sup) > 0)
        return rng_one_in(rng, 2) ? x.inf : x.sup;
    return inside;
}

/* Corners, poles and the ends of domains are at small integers and halves. */
ddi_t draw_operand(rng_t *rng)
{
    const ddi_dd_t end = rng_one_in(rng, 3) ? (ddi_dd_t){rng_between(rng, -4, 4) / 2.0, 0.0}
                                            : draw_uniform_point(rng, -3, 3).inf;
    if (rng_one_in(rng, 4))
        return point_of(end);
    const double width = ldexp(rng_sign(rng), rng_between(rng, rng_one_in(rng, 2) ? -50 : -3, 1));
    return interval_between(end, (ddi_dd_t){end.hi + width, 0.0});
}
