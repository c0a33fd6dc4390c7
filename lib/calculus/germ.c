/* Each function of a formula, on germs. A rule that cannot keep the power of t returns false, and
 * the function is then applied to the operands' ranges. */
#include "calculus/germ.h"

#include <ddinterval/elementary.h>
#include <ddinterval/numeric.h>

#include "calculus/germ_power.h"
#include "calculus/germ_series.h"
#include "complex/box.h"
#include "interval/arrays.h"

/* A logarithm is bounded by this small negative power of t: t^d log t >= -1 / (e d). */
#define LOG_POWER 0x1p-10
#define LEAST_POWER_TIMES_LOG (-377.0)

/* A decay is bounded by this power: exp(-u) <= 16! / u^16. */
#define DECAY_POWER 16
#define DECAY_FACTORIAL 20922789888000.0

/* One operation. y is NULL unless the function is binary. */
typedef struct {
    germ_context_t *context;
    germ_t *out;
    const function_t *function;
    int64_t integer;
    const germ_t *x, *y;
    bool defined; /* on all of the operands' ranges */
} germ_call_t;

static bool is_named(const function_t *function, const char *name)
{
    return strcmp(function->name, name) == 0;
}

static const function_t *named(const char *name)
{
    return ddip_find_function(name, strlen(name));
}

static ddi_t value_of(const germ_call_t *call, ddi_t x, bool *defined)
{
    ddi_t result;
    const call_t real = {&result, &x, call->y ? &call->y->range : NULL, call->integer, .n = 1};
    ddip_apply(call->function, &real);
    *defined = ddip_decoration_of(call->function, &real, 0) >= DDI_DEF;
    return result;
}

static bool compose(const germ_call_t *call, const germ_t *x, const germ_t *y, ddi_t power)
{
    call->out->power = power;
    return ddip_compose_series(call->context, call->out, call->function, call->integer, x, y);
}

static void make_rough(germ_t *out, ddi_t power, ddi_t values)
{
    out->power = power;
    out->order = 0;
    out->anywhere[0] = values;
}

static bool is_constant(const germ_t *germ)
{
    return interval_is_zero(&germ->power) && germ->order > 0 &&
           interval_is_zero(&germ->anywhere[1]);
}

/* Whether f(s g) = s^degree f(g) for every s > 0. */
static bool is_homogeneous(ddi_t *degree, const germ_call_t *call)
{
    static const struct {
        const char *name;
        int64_t numerator, denominator;
    } degrees[] = {{"-", 1, 1},    {"abs", 1, 1},  {"sqr", 2, 1}, {"recip", -1, 1},
                   {"sqrt", 1, 2}, {"cbrt", 1, 3}, {"sign", 0, 1}};
    const function_t *function = call->function;
    if (function_is(function, FUNCTION_POW)) {
        *degree = call->y->range;
        return is_constant(call->y);
    }
    if (function->with_integer) {
        *degree = ddi_from_int64(call->integer);
        if (function_is(function, FUNCTION_ROOTN))
            *degree = ddi_recip(*degree);
        return true;
    }
    for (size_t i = 0; !call->y && i < sizeof degrees / sizeof *degrees; i++) {
        if (is_named(function, degrees[i].name)) {
            *degree = ddi_from_ratio(degrees[i].numerator, degrees[i].denominator);
            return true;
        }
    }
    return false;
}

/* Applies the function to the operands' series, once both have that power. */
static bool at_common_power(const germ_call_t *call, ddi_t power)
{
    germ_t x = *call->x, y;
    ddip_lower_power(call->context, &x, power);
    if (call->y) {
        y = *call->y;
        ddip_lower_power(call->context, &y, power);
    }
    return compose(call, &x, call->y ? &y : NULL, power);
}

/* log(t^a g) = t^-d (a t^d log t + t^d log g), and other bases divide that by a constant. */
static bool logarithm(const germ_call_t *call)
{
    const germ_t *x = call->x;
    if (!ddi_is_positive(x->anywhere[0]))
        return false;
    const ddi_t d = ddi_from_double(LOG_POWER), t = call->context->t, end = interval_point(t.sup);
    const ddi_t of_t = ddi_hull(ddi_from_doubles(LEAST_POWER_TIMES_LOG, 0.0),
                                ddi_mul(ddi_pow(end, d), ddi_log(end)));
    const ddi_t natural = ddi_mul_add_mul(x->power, of_t, ddi_pow(t, d), ddi_log(x->anywhere[0]));
    bool defined;
    make_rough(call->out, ddi_neg(d), ddi_mul(natural, value_of(call, ddi_const_e(), &defined)));
    return true;
}

/* exp(t^a g), for a < 0 and g < 0. */
static bool decay(const germ_call_t *call)
{
    const ddi_t most =
        ddi_mul_double(ddi_pown(call->x->anywhere[0], -DECAY_POWER), DECAY_FACTORIAL);
    make_rough(call->out, ddi_mul_double(call->x->power, -DECAY_POWER),
               (ddi_t){{0.0, 0.0}, most.sup});
    return true;
}

/* For a function with f(0) = 0, the mean value theorem gives f(t^a g) = t^a g f'. */
static bool through_zero(const germ_call_t *call)
{
    const ddi_t zero = ddi_from_double(0.0), operand = ddi_hull(zero, call->x->range);
    bool defined;
    const ddi_t at_zero = value_of(call, zero, &defined);
    if (!interval_is_zero(&at_zero))
        return false;
    ddi_t result, slope, scratch;
    const call_t real = {&result, &operand, .n = 1, .by_x = &slope, .scratch = &scratch};
    ddip_apply(call->function, &real);
    if (ddip_decoration_of(call->function, &real, 0) < DDI_DAC)
        return false;
    call->function->slopes(&real);
    make_rough(call->out, call->x->power, ddi_mul(slope, call->x->anywhere[0]));
    return interval_is_common(&slope);
}

/* x^y = exp(y log x), for a base that vanishes or an operand that grows. */
static NOINLINE bool through_logarithm(const germ_call_t *call)
{
    if (!ddi_is_positive(call->x->anywhere[0]))
        return false;
    germ_t product;
    ddip_apply_to_germs(call->context, call->out, named("log"), 0, call->x, NULL);
    ddip_apply_to_germs(call->context, &product, &ddip_functions[FUNCTION_MUL], 0, call->out,
                        call->y);
    ddip_apply_to_germs(call->context, call->out, named("exp"), 0, &product, NULL);
    return true;
}

/* log(1 + x) or log(1 - x), by the operation. */
static void log_beside_one(const germ_call_t *call, germ_t *out, function_id_t operation)
{
    germ_t one, operand;
    ddip_germ_of_constant(call->context, &one, ddi_from_double(1.0));
    ddip_apply_to_germs(call->context, &operand, &ddip_functions[operation], 0, &one, call->x);
    ddip_apply_to_germs(call->context, out, named("log"), 0, &operand, NULL);
}

/* log1p x = log(1 + x), and atanh x = (log(1 + x) - log(1 - x)) / 2. */
static NOINLINE bool at_logarithmic_end(const germ_call_t *call)
{
    log_beside_one(call, call->out, FUNCTION_ADD);
    if (is_named(call->function, "log1p"))
        return true;
    germ_t term, twice;
    log_beside_one(call, &term, FUNCTION_SUB);
    ddip_apply_to_germs(call->context, &twice, &ddip_functions[FUNCTION_SUB], 0, call->out, &term);
    ddip_germ_of_constant(call->context, &term, ddi_from_double(0.5));
    ddip_apply_to_germs(call->context, call->out, &ddip_functions[FUNCTION_MUL], 0, &twice, &term);
    return true;
}

/* The functions that have a pole at 0 are reciprocals of those that have a zero. */
static NOINLINE bool through_reciprocal(const germ_call_t *call)
{
    static const char *const pairs[][2] = {
        {"cot", "tan"}, {"csc", "sin"}, {"coth", "tanh"}, {"csch", "sinh"}};
    for (size_t i = 0; i < sizeof pairs / sizeof *pairs; i++) {
        if (!is_named(call->function, pairs[i][0]))
            continue;
        germ_t inverse;
        ddip_apply_to_germs(call->context, &inverse, named(pairs[i][1]), 0, call->x, NULL);
        ddip_apply_to_germs(call->context, call->out, named("recip"), 0, &inverse, NULL);
        return true;
    }
    return false;
}

static bool apply_rule(const germ_call_t *call)
{
    const function_t *function = call->function;
    const germ_t *x = call->x, *y = call->y;
    ddi_t degree;
    if (function_is(function, FUNCTION_MUL))
        return compose(call, x, y, ddi_add(x->power, y->power));
    if (function_is(function, FUNCTION_DIV))
        return compose(call, x, y, ddi_sub(x->power, y->power));
    if (function_is(function, FUNCTION_ADD) || function_is(function, FUNCTION_SUB))
        return at_common_power(call, interval_point(*bound_min(&x->power.inf, &y->power.inf)));
    if (is_homogeneous(&degree, call))
        return compose(call, x, y, ddi_mul(x->power, degree));

    if (function_is(function, FUNCTION_POW) &&
        (!interval_is_zero(&x->power) || ddi_is_negative(y->power)))
        return through_logarithm(call);
    if (!call->defined && (is_named(function, "log1p") || is_named(function, "atanh")))
        return at_logarithmic_end(call);
    if (!interval_is_zero(&x->power)) {
        if (function->domain == DOMAIN_POSITIVE)
            return logarithm(call);
        if (is_named(function, "exp") && ddi_is_negative(x->power) &&
            ddi_is_negative(x->anywhere[0]))
            return decay(call);
    }
    if (!y && ddi_is_positive(x->power)) {
        const bool stays_smooth = x->order > 0 && ddi_is_singleton(x->power) &&
                                  ddip_fraction(x->power.inf) == FRACTION_NONE;
        if (through_reciprocal(call) || (!stays_smooth && through_zero(call)))
            return true;
    }
    return at_common_power(call, ddi_from_double(0.0));
}

void ddip_apply_to_germs(germ_context_t *context, germ_t *out, const function_t *function,
                         int64_t integer, const germ_t *x, const germ_t *y)
{
    if (context->undefined)
        return;
    germ_call_t call = {context, out, function, integer, x, function->binary ? y : NULL, false};
    const ddi_t range = value_of(&call, x->range, &call.defined);
    if (!apply_rule(&call)) {
        context->undefined |= !call.defined;
        make_rough(out, ddi_from_double(0.0), range);
    }
    out->range = range;
    if (!context->undefined)
        ddip_settle_germ(context, out);
}

void ddip_linear_germ(germ_context_t *context, germ_t *out, ddi_t value, ddi_t slope, ddi_t range)
{
    const ddi_t zero = ddi_from_double(0.0);
    out->power = zero;
    out->order = GERM_ORDER;
    intervals_fill(out->at_zero, zero, GERM_ORDER + 1);
    intervals_fill(out->anywhere, zero, GERM_ORDER + 1);
    out->at_zero[0] = value;
    out->at_zero[1] = out->anywhere[1] = slope;
    out->range = out->anywhere[0] = range;
    context->undefined |= interval_is_empty(&value);
    ddip_settle_germ(context, out);
}

void ddip_germ_of_constant(germ_context_t *context, germ_t *out, ddi_t value)
{
    ddip_linear_germ(context, out, value, ddi_from_double(0.0), value);
}
