#include "expr/function.h"

#include <ddinterval/arithmetic.h>
#include <ddinterval/construct.h>
#include <ddinterval/elementary.h>
#include <ddinterval/numeric.h>
#include <ddinterval/piecewise.h>
#include <ddinterval/set.h>

#include "expr/power.h"
#include "expr/rule.h"
#include "interval/arrays.h"

/* Smooth functions of one operand, in the steps of rule.h. */

static const rule_term_t X = RULE_X, W = RULE_W, S = RULE_S;

static rule_term_t one(const call_t *c)
{
    return rule_constant(c, ddi_from_double(1.0));
}

/* S = factor a */
static void scale(const call_t *c, ddi_t factor, rule_term_t a)
{
    rule_binary(c, ddi_mul_n, a, rule_constant(c, factor));
}

static void invert(const call_t *c)
{
    rule_unary(c, ddi_recip_n, S);
}

static void negate(const call_t *c)
{
    rule_unary(c, ddi_neg_n, S);
}

/* S = 1 / (factor X). A series would gather the width of a factor in its divisor at each order. */
static void recip_of_scaled(const call_t *c, ddi_t factor)
{
    if (c->graph) {
        rule_binary(c, ddi_div_n, rule_constant(c, ddi_recip(factor)), X);
    } else {
        scale(c, factor, X);
        invert(c);
    }
}

/* S = 1 + a^2 */
static void one_plus_square(const call_t *c, rule_term_t a)
{
    rule_unary(c, ddi_sqr_n, a);
    rule_binary(c, ddi_add_n, S, one(c));
}

/* S = 1 - X^2 */
static void one_minus_square(const call_t *c)
{
    rule_unary(c, ddi_sqr_n, X);
    rule_binary(c, ddi_sub_n, one(c), S);
}

/* S = W f(X) */
static void result_times(const call_t *c, void (*f)(ddi_t *, const ddi_t *, size_t))
{
    rule_unary(c, f, X);
    rule_binary(c, ddi_mul_n, S, W);
}

/* S = W^(1 - degree) / degree */
static void slope_of_root(const call_t *c, int64_t degree)
{
    rule_power(c, W, 1 - degree);
    scale(c, ddi_from_ratio(1, degree), S);
}

#define RULE(name, steps)                                                                          \
    static void slopes_of_##name(const call_t *c)                                                  \
    {                                                                                              \
        steps;                                                                                     \
    }

/* clang-format off */
RULE(sqr,   rule_binary(c, ddi_add_n, X, X))
RULE(recip, rule_unary(c, ddi_sqr_n, W); negate(c))
RULE(pown,  rule_power(c, X, c->integer ? c->integer - 1 : 0);
            scale(c, ddi_from_int64(c->integer), S))
RULE(sqrt,  slope_of_root(c, 2))
RULE(cbrt,  slope_of_root(c, 3))
RULE(rootn, slope_of_root(c, c->integer))
RULE(exp,   rule_copy(c, W))
RULE(exp2,  scale(c, ddi_const_log2(), W))
RULE(exp10, scale(c, ddi_log(ddi_from_double(10.0)), W))
RULE(expm1, rule_unary(c, ddi_exp_n, X))
RULE(log,   rule_unary(c, ddi_recip_n, X))
RULE(log2,  recip_of_scaled(c, ddi_const_log2()))
RULE(log10, recip_of_scaled(c, ddi_log(ddi_from_double(10.0))))
RULE(log1p, rule_binary(c, ddi_add_n, X, one(c)); invert(c))
RULE(sin,   rule_unary(c, ddi_cos_n, X))
RULE(cos,   rule_unary(c, ddi_sin_n, X); negate(c))
RULE(tan,   one_plus_square(c, W))
RULE(cot,   slopes_of_tan(c); negate(c))
RULE(sec,   result_times(c, ddi_tan_n))
RULE(csc,   result_times(c, ddi_cot_n); negate(c))
RULE(sinpi, rule_unary(c, ddi_cospi_n, X); scale(c, ddi_const_pi(), S))
RULE(cospi, rule_unary(c, ddi_sinpi_n, X); scale(c, ddi_neg(ddi_const_pi()), S))
RULE(asin,  one_minus_square(c); rule_unary(c, ddi_sqrt_n, S); invert(c))
RULE(acos,  slopes_of_asin(c); negate(c))
RULE(atan,  one_plus_square(c, X); invert(c))
RULE(sinh,  rule_unary(c, ddi_cosh_n, X))
RULE(cosh,  rule_unary(c, ddi_sinh_n, X))
RULE(tanh,  rule_unary(c, ddi_sech_n, X); rule_unary(c, ddi_sqr_n, S))
RULE(coth,  rule_unary(c, ddi_csch_n, X); rule_unary(c, ddi_sqr_n, S); negate(c))
RULE(sech,  result_times(c, ddi_tanh_n); negate(c))
RULE(csch,  result_times(c, ddi_coth_n); negate(c))
RULE(asinh, rule_binary(c, ddi_hypot_n, X, one(c)); invert(c))
RULE(acosh, one_minus_square(c); negate(c); rule_unary(c, ddi_sqrt_n, S); invert(c))
RULE(atanh, one_minus_square(c); invert(c))
/* clang-format on */

/* The rest work on arrays only. Most have slopes where they have no derivative, and so differ from
 * their derivatives in derivative.c. */

static const ddi_t *repeated(const call_t *c, ddi_t x)
{
    intervals_fill(c->scratch, x, c->n);
    return c->scratch;
}

static void slopes_of_step(const call_t *c)
{
    intervals_fill(c->by_x, ddi_from_double(0.0), c->n);
}

static void slopes_of_mul(const call_t *c)
{
    memcpy(c->by_x, c->y, c->n * sizeof *c->by_x);
    memcpy(c->by_y, c->x, c->n * sizeof *c->by_y);
}

static void slopes_of_div(const call_t *c)
{
    ddi_recip_n(c->by_x, c->y, c->n);
    ddi_mul_n(c->by_y, c->by_x, c->result, c->n);
    ddi_neg_n(c->by_y, c->by_y, c->n);
}

static void slopes_of_pow(const call_t *c)
{
    ddi_sub_n(c->by_x, c->y, repeated(c, ddi_from_double(1.0)), c->n);
    ddip_real_pow_n(c->by_x, c->x, c->by_x, c->n);
    ddi_mul_n(c->by_x, c->by_x, c->y, c->n);
    /* At a base of zero, the exponents below 1 have no slope, and the power just dropped them. */
    for (size_t i = 0; i < c->n; i++) {
        if (ddi_is_zero(c->x[i]) && !ddi_precedes(ddi_from_double(1.0), c->y[i]))
            c->by_x[i] = ddi_entire();
    }
    ddi_log_n(c->by_y, c->x, c->n);
    ddi_mul_n(c->by_y, c->by_y, c->result, c->n);
}

static void slopes_of_hypot(const call_t *c)
{
    ddi_div_n(c->by_x, c->x, c->result, c->n);
    ddi_div_n(c->by_y, c->y, c->result, c->n);
    const ddi_t *unit = repeated(c, ddi_from_doubles(-1.0, 1.0));
    intervals_intersect(c->by_x, unit, c->n);
    intervals_intersect(c->by_y, unit, c->n);
    /* The quotients drop the origin, where the cone has every slope from -1 to 1. */
    for (size_t i = 0; i < c->n; i++) {
        if (interval_holds_zero(&c->x[i]) && interval_holds_zero(&c->y[i]))
            c->by_x[i] = c->by_y[i] = unit[i];
    }
}

/* The first operand, x here, is the ordinate. */
static void slopes_of_atan2(const call_t *c)
{
    ddi_sqr_n(c->by_x, c->x, c->n);
    ddi_sqr_n(c->by_y, c->y, c->n);
    ddi_add_n(c->scratch, c->by_x, c->by_y, c->n);
    ddi_div_n(c->by_x, c->y, c->scratch, c->n);
    ddi_div_n(c->by_y, c->x, c->scratch, c->n);
    ddi_neg_n(c->by_y, c->by_y, c->n);
}

/* `below` if all of x is below all of y, `above` if it is above, and else both and all between. */
static ddi_t by_order(ddi_t x, ddi_t y, double below, double above)
{
    if (ddi_strict_precedes(x, y))
        return ddi_from_double(below);
    if (ddi_strict_precedes(y, x))
        return ddi_from_double(above);
    return ddi_hull(ddi_from_double(below), ddi_from_double(above));
}

static void slopes_of_abs(const call_t *c)
{
    for (size_t i = 0; i < c->n; i++)
        c->by_x[i] = by_order(c->x[i], ddi_from_double(0.0), -1.0, 1.0);
}

static void slopes_of_min(const call_t *c)
{
    for (size_t i = 0; i < c->n; i++) {
        c->by_x[i] = by_order(c->x[i], c->y[i], 1.0, 0.0);
        c->by_y[i] = by_order(c->x[i], c->y[i], 0.0, 1.0);
    }
}

static void slopes_of_max(const call_t *c)
{
    call_t swapped = *c;
    swapped.by_x = c->by_y;
    swapped.by_y = c->by_x;
    slopes_of_min(&swapped);
}

static void min_n(ddi_t *out, const ddi_t *x, const ddi_t *y, size_t n)
{
    for (size_t i = 0; i < n; i++)
        out[i] = ddi_min(x[i], y[i]);
}

static void max_n(ddi_t *out, const ddi_t *x, const ddi_t *y, size_t n)
{
    for (size_t i = 0; i < n; i++)
        out[i] = ddi_max(x[i], y[i]);
}

/* clang-format off */
#define UNARY(f) {#f, .unary = ddi_##f##_n, .slopes = slopes_of_##f, .domain = DOMAIN_OF(f)}
#define BINARY(f, kernel) {#f, .binary = (kernel), .slopes = slopes_of_##f, .domain = DOMAIN_OF(f)}
#define STEP(name, f) {name, .scalar_unary = ddi_##f, .slopes = slopes_of_step, .domain = DOMAIN_OF(f)}
#define ELEMENTARY(f, domain) UNARY(f),

const function_t ddip_functions[] = {
    [FUNCTION_ADD] = {"+", .binary = ddi_add_n, .domain = DOMAIN_OF(add)},
    [FUNCTION_SUB] = {"-", .binary = ddi_sub_n, .domain = DOMAIN_OF(sub)},
    [FUNCTION_MUL] = {"*", .binary = ddi_mul_n, .slopes = slopes_of_mul, .domain = DOMAIN_OF(mul)},
    [FUNCTION_DIV] = {"/", .binary = ddi_div_n, .slopes = slopes_of_div, .domain = DOMAIN_OF(div)},
    [FUNCTION_NEG] = {"-", .unary = ddi_neg_n, .domain = DOMAIN_OF(neg)},
    [FUNCTION_SQR] = UNARY(sqr),
    [FUNCTION_POW] = BINARY(pow, ddip_real_pow_n),
    [FUNCTION_POWN] = {"pown", .with_integer = ddi_pown_n, .slopes = slopes_of_pown},
    [FUNCTION_ROOTN] = {"rootn", .with_integer = ddi_rootn_n, .slopes = slopes_of_rootn},
    UNARY(abs), UNARY(recip), UNARY(sqrt),
    EACH_UNARY_ELEMENTARY_FUNCTION(ELEMENTARY)
    {"ln", .unary = ddi_log_n, .slopes = slopes_of_log, .domain = DOMAIN_OF(log)},
    BINARY(hypot, ddi_hypot_n), BINARY(atan2, ddi_atan2_n), BINARY(min, min_n), BINARY(max, max_n),
    STEP("sign", sign), STEP("floor", floor), STEP("ceil", ceil), STEP("trunc", trunc),
    STEP("round", round_ties_to_away), STEP("roundeven", round_ties_to_even),
};
/* clang-format on */

const function_t *ddip_find_function(const char *name, size_t length)
{
    for (size_t i = 0; i < sizeof ddip_functions / sizeof *ddip_functions; i++) {
        const char *known = ddip_functions[i].name;
        if (strncmp(known, name, length) == 0 && known[length] == '\0')
            return &ddip_functions[i];
    }
    return NULL;
}

bool ddip_is_among(const function_t *function, const char *names)
{
    const size_t length = strlen(function->name);
    for (; *names; names = strchr(names, ' ') + 1) {
        if (strncmp(names, function->name, length) == 0 && names[length] == ' ')
            return true;
    }
    return false;
}

void ddip_apply(const function_t *function, const call_t *call)
{
    if (function->binary) {
        function->binary(call->result, call->x, call->y, call->n);
    } else if (function->unary) {
        function->unary(call->result, call->x, call->n);
    } else if (function->with_integer) {
        function->with_integer(call->result, call->x, call->integer, call->n);
    } else {
        for (size_t i = 0; i < call->n; i++)
            call->result[i] = function->scalar_unary(call->x[i]);
    }
}

ddi_decoration_t ddip_decoration_of(const function_t *function, const call_t *call, size_t i)
{
    domain_t domain = function->domain;
    int64_t exponent = call->integer;
    if (function_is(function, FUNCTION_ROOTN))
        domain = domain_of_rootn(call->integer);
    else if (function_is(function, FUNCTION_POWN) ||
             (function_is(function, FUNCTION_POW) && ddip_as_integer(&exponent, call->y[i])))
        domain = domain_of_pown(exponent);
    const ddi_t *y = call->y ? &call->y[i] : NULL;
    return local_decoration(domain, &call->x[i], y, &call->result[i]);
}

bool ddip_is_smooth(const function_t *function, const call_t *call, size_t i)
{
    /* The first derivatives of x^2.5 would not tell of its edge. */
    if (function_is(function, FUNCTION_POW) && interval_holds_zero(&call->x[i]))
        return false;
    return ddip_decoration_of(function, call, i) == DDI_COM;
}
