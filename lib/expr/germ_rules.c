#include "expr/germ_rules.h"

#include <ddinterval/arithmetic.h>
#include <ddinterval/construct.h>
#include <ddinterval/elementary.h>
#include <ddinterval/numeric.h>
#include <ddinterval/set.h>

#include <stdlib.h>

static const function_t *named(const char *name)
{
    return ddip_find_function(name, strlen(name));
}

static const char *definition_of(const function_t *function)
{
    static const char *const definitions[][2] = {
        {"tan", "sin(x)/cos(x)"}, {"cot", "cos(x)/sin(x)"}, {"sec", "1/cos(x)"},
        {"csc", "1/sin(x)"},      {"coth", "1/tanh(x)"},    {"sech", "1/cosh(x)"},
        {"csch", "1/sinh(x)"},    {"log1p", "log(1+x)"},    {"hypot", "sqrt(x^2+y^2)"}};
    for (size_t i = 0; i < sizeof definitions / sizeof *definitions; i++) {
        if (strcmp(function->name, definitions[i][0]) == 0)
            return definitions[i][1];
    }
    return NULL;
}

ddi_expr_t *ddip_written_out(const ddi_expr_t *expr)
{
    node_id_t *ids = malloc(expr->count * sizeof *ids);
    if (!ids)
        return NULL;
    builder_t builder = {.nvars = expr->nvars};
    for (size_t i = 0; i < expr->count; i++) {
        const node_t *node = &expr->nodes[i];
        const char *text = node->kind == NODE_CALL ? definition_of(node->function) : NULL;
        ids[i] = text ? ddip_add_formula(&builder, text, (const char *[]){"x", "y"},
                                         (node_id_t[]){ids[node->x], ids[node->y]}, 2)
                      : ddip_add_node(&builder, node, ids, NULL);
    }
    const node_id_t output = ids[expr->count - 1];
    free(ids);
    return ddip_finish_program(&builder, &output, 1, NULL);
}

void ddip_end_germ_rules(germ_rules_t *rules)
{
    for (size_t k = 0; k < KEPT_SERIES; k++)
        ddip_free_taylor(rules->series[k].taylor);
}

static taylor_t *series_of(germ_rules_t *rules, const function_t *function, int64_t integer)
{
    for (size_t k = 0; k < KEPT_SERIES; k++) {
        if (rules->series[k].function == function && rules->series[k].integer == integer)
            return rules->series[k].taylor;
    }
    ddi_expr_t *alone = ddip_program_of_function(function, integer);
    taylor_t *taylor = alone ? ddip_new_taylor(alone, 0, GERM_TERMS - 1, 2) : NULL;
    ddi_expr_free(alone);
    rules->out_of_memory |= !taylor;
    const size_t k = rules->nseries++ % KEPT_SERIES;
    ddip_free_taylor(rules->series[k].taylor);
    rules->series[k].function = function;
    rules->series[k].integer = integer;
    return rules->series[k].taylor = taylor;
}

static germ_t without_first_term(const germ_t *x)
{
    germ_t rest = *x;
    rest.coef[0] = ddi_from_double(0.0);
    ddip_trim_germ(&rest);
    return rest;
}

/* Taylor's theorem about the limit of x, with the last coefficient taken over all that lies between
 * the limit and x. False unless the function is smooth there. */
static bool by_series(germ_t *out, germ_rules_t *rules, const function_t *function, int64_t integer,
                      const germ_t *x)
{
    const bool has_limit = ddip_is_unit_growth(&x->growth) && x->count > 0;
    const germ_t step = has_limit ? without_first_term(x) : *x;
    if (step.count == 0 || ddip_grows(&x->growth))
        return false;
    const ddi_t limit = has_limit ? x->coef[0] : ddi_from_double(0.0);
    const ddi_t at[] = {limit, ddi_hull(limit, ddip_germ_values(x, rules->t))};
    taylor_t *taylor = series_of(rules, function, integer);
    if (!taylor)
        return false;
    ddi_t coef[GERM_TERMS][2], *rows[GERM_TERMS];
    for (size_t k = 0; k < GERM_TERMS; k++)
        rows[k] = coef[k];
    bool smooth[2];
    ddip_taylor(taylor, rows, GERM_TERMS - 1, smooth, (const ddi_t *[]){at}, 2);
    if (!smooth[0] || !smooth[1])
        return false;
    *out = ddip_constant_germ(coef[GERM_TERMS - 1][1]);
    for (size_t k = GERM_TERMS - 1; k-- > 0;) {
        const germ_t term = ddip_constant_germ(coef[k][0]);
        const germ_t higher = ddip_germ_product(out, &step, rules->t);
        *out = ddip_germ_sum(&term, &higher, rules->t);
    }
    return true;
}

static germ_t applied(germ_rules_t *rules, const function_t *function, int64_t integer,
                      const germ_t *x)
{
    germ_t out;
    if (by_series(&out, rules, function, integer, x))
        return out;
    ddi_t value = ddip_germ_values(x, rules->t);
    ddip_apply(function, &(call_t){.result = &value, .x = &value, .integer = integer, .n = 1});
    return ddip_constant_germ(value);
}

static germ_t without_growth(const germ_t *x)
{
    germ_t factor = *x;
    factor.growth = (growth_t){0};
    return factor;
}

static germ_t times_growth(germ_t x, const growth_t *growth, ddi_t exponent, ddi_t t)
{
    const growth_t power = ddip_growth_power(growth, exponent);
    x.growth = ddip_growth_product(&x.growth, &power, t);
    ddip_trim_germ(&x);
    return x;
}

/* For a function with f(g x) = g^exponent f(x) whenever g > 0. */
static germ_t homogeneous(germ_rules_t *rules, const function_t *function, int64_t integer,
                          ddi_t exponent, const germ_t *x)
{
    const germ_t factor = without_growth(x);
    return times_growth(applied(rules, function, integer, &factor), &x->growth, exponent, rules->t);
}

static germ_t reciprocal(germ_rules_t *rules, const germ_t *x)
{
    return homogeneous(rules, named("recip"), 0, ddi_from_double(-1.0), x);
}

/* Terms c / t^k become the rate, and a term c L becomes t^-c. */
static germ_t exponential(germ_rules_t *rules, const germ_t *x, ddi_t scale)
{
    germ_t rest = ddip_germ_scaled(x, scale);
    growth_t growth = {0};
    while (rest.count > 0 && ddi_is_zero(rest.growth.rate)) {
        growth_t factor = {0};
        if (ddi_is_zero(rest.growth.log_power) && ddi_is_negative(rest.growth.power))
            factor = (growth_t){.rate = rest.coef[0], .order = ddi_neg(rest.growth.power)};
        else if (ddi_is_zero(rest.growth.power) &&
                 ddi_equal(rest.growth.log_power, ddi_from_double(1.0)))
            factor.power = ddi_neg(rest.coef[0]);
        else
            break;
        growth = ddip_growth_product(&growth, &factor, rules->t);
        rest = without_first_term(&rest);
    }
    return times_growth(applied(rules, named("exp"), 0, &rest), &growth, ddi_from_double(1.0),
                        rules->t);
}

static germ_t plus_term(const germ_t *x, ddi_t coef, growth_t growth, ddi_t t)
{
    germ_t term = {growth, 1, {coef}};
    ddip_trim_germ(&term);
    return ddip_germ_sum(x, &term, t);
}

static germ_t logarithm(germ_rules_t *rules, const germ_t *x)
{
    const growth_t *growth = &x->growth;
    const germ_t factor = without_growth(x);
    const ddi_t t = rules->t, log_l = ddi_log(ddi_neg(ddi_log(t)));
    germ_t sum = applied(rules, named("log"), 0, &factor);
    sum = plus_term(&sum, ddi_mul(growth->log_power, log_l), (growth_t){0}, t);
    sum = plus_term(&sum, ddi_neg(growth->power), (growth_t){.log_power = ddi_from_double(1.0)}, t);
    return plus_term(&sum, growth->rate, (growth_t){.power = ddi_neg(growth->order)}, t);
}

/* A constant exponent leaves the base's growth out of the logarithm, where it would blur the rest.
 */
static bool real_power(germ_t *out, germ_rules_t *rules, const germ_t *x, const germ_t *y)
{
    if (!ddi_is_positive(ddip_germ_factor(x, rules->t)))
        return false;
    const bool constant = y->count == 1 && ddip_is_unit_growth(&y->growth);
    const germ_t base = constant ? without_growth(x) : *x, log = logarithm(rules, &base);
    const germ_t product = ddip_germ_product(y, &log, rules->t);
    *out = exponential(rules, &product, ddi_from_double(1.0));
    if (constant)
        *out = times_growth(*out, &x->growth, y->coef[0], rules->t);
    return true;
}

static bool of_two(germ_t *out, germ_rules_t *rules, const node_t *node, const germ_t *x,
                   const germ_t *y)
{
    const ddi_t t = rules->t;
    if (node_is(node, FUNCTION_ADD) || node_is(node, FUNCTION_SUB)) {
        *out = node_is(node, FUNCTION_ADD) ? *y : ddip_germ_scaled(y, ddi_from_double(-1.0));
        *out = ddip_germ_sum(x, out, t);
    } else if (node_is(node, FUNCTION_MUL) || node_is(node, FUNCTION_DIV)) {
        *out = node_is(node, FUNCTION_MUL) ? *y : reciprocal(rules, y);
        *out = ddip_germ_product(x, out, t);
    } else {
        return node_is(node, FUNCTION_POW) && real_power(out, rules, x, y);
    }
    return true;
}

/* The exponent of a homogeneous function, or the empty set. */
static ddi_t degree_of(const node_t *node)
{
    static const struct {
        const char *names;
        int64_t numerator, denominator;
    } degrees[] = {
        {"abs ", 1, 1}, {"sqr ", 2, 1}, {"recip ", -1, 1}, {"sqrt ", 1, 2}, {"cbrt ", 1, 3}};
    if (node_is(node, FUNCTION_POWN))
        return ddi_from_int64(node->integer);
    if (node_is(node, FUNCTION_ROOTN))
        return ddi_recip(ddi_from_int64(node->integer));
    for (size_t i = 0; i < sizeof degrees / sizeof *degrees; i++) {
        if (ddip_is_among(node->function, degrees[i].names))
            return ddi_from_ratio(degrees[i].numerator, degrees[i].denominator);
    }
    return ddi_empty();
}

static ddi_t log_of_base(const function_t *function)
{
    return ddip_is_among(function, "exp2 log2 ")     ? ddi_const_log2()
           : ddip_is_among(function, "exp10 log10 ") ? ddi_log(ddi_from_double(10.0))
                                                     : ddi_from_double(1.0);
}

/* Where a function has no series, it is written with exp and log. */
static bool by_identity(germ_t *out, germ_rules_t *rules, const function_t *function,
                        const germ_t *x)
{
    const ddi_t t = rules->t, one = ddi_from_double(1.0);
    if (ddip_is_among(function, "exp exp2 exp10 expm1 ")) {
        *out = exponential(rules, x, log_of_base(function));
        if (ddip_is_among(function, "expm1 "))
            *out = plus_term(out, ddi_neg(one), (growth_t){0}, t);
    } else if (ddip_is_among(function, "log ln log2 log10 ")) {
        *out = logarithm(rules, x);
        *out = ddip_germ_scaled(out, ddi_recip(log_of_base(function)));
    } else if (ddip_is_among(function, "sinh cosh ")) {
        const germ_t rising = exponential(rules, x, one);
        *out = exponential(rules, x, ddi_neg(one));
        *out = ddip_germ_scaled(out, ddip_is_among(function, "sinh ") ? ddi_neg(one) : one);
        *out = ddip_germ_sum(&rising, out, t);
        *out = ddip_germ_scaled(out, ddi_from_double(0.5));
    } else {
        return false;
    }
    return true;
}

bool ddip_germ_of_call(germ_t *out, germ_rules_t *rules, const node_t *node, const germ_t *x,
                       const germ_t *y)
{
    if (node->function->binary)
        return of_two(out, rules, node, x, y);
    const ddi_t degree = degree_of(node);
    if (node_is(node, FUNCTION_NEG))
        *out = ddip_germ_scaled(x, ddi_from_double(-1.0));
    else if (node_is(node, FUNCTION_SQR) && x->count > 0 && !interval_holds_zero(&x->coef[0]))
        *out = ddip_germ_product(x, x, rules->t);
    else if (!ddi_is_empty(degree))
        *out = homogeneous(rules, node->function, node->integer, degree, x);
    else
        return by_series(out, rules, node->function, node->integer, x) ||
               by_identity(out, rules, node->function, x);
    return true;
}
