#include "expr/preimage.h"

#include <ddinterval/arithmetic.h>
#include <ddinterval/elementary.h>
#include <ddinterval/elementary_reverse.h>
#include <ddinterval/numeric.h>
#include <ddinterval/reverse.h>
#include <ddinterval/set.h>

#include "elementary/reverse.h"
#include "interval/integers.h"
#include "interval/selection.h"

static const ddi_t one = {{1.0, 0.0}, {1.0, 0.0}};
static const ddi_dd_t origin = {0.0, 0.0}, infinity = {INFINITY, 0.0};

/* Rules for one case, where z is the result and x the operand sought. */

static ddi_t integers_in(ddi_t x)
{
    const ddi_t integers = {ddip_ceil(x.inf), ddip_floor(x.sup)};
    return bound_at_most(&integers.inf, &integers.sup) ? integers : ddi_empty();
}

static ddi_t near_integers(ddi_t z, double below, double above)
{
    return ddi_add(integers_in(z), ddi_from_doubles(below, above));
}

static ddi_t undo_trunc(ddi_t z)
{
    return near_integers(z, word_sign(z.inf.hi) > 0 ? 0.0 : -1.0,
                         word_sign(z.sup.hi) < 0 ? 0.0 : 1.0);
}

static ddi_t undo_sign(ddi_t z)
{
    return ddi_mul(integers_in(z), (ddi_t){origin, infinity});
}

/* The tangent rises between its poles. A bound that may be past its own pole says nothing. */
static ddi_dd_t least_tangent(ddi_t z)
{
    const ddi_t pole = ddi_ldexp(ddi_neg(ddi_const_pi()), -1);
    return bound_at_most(&z.inf, &pole.sup) ? bound_neg(infinity)
                                            : ddi_tan(interval_point(z.inf)).inf;
}

static ddi_t undo_atan(ddi_t z)
{
    const ddi_t x = {least_tangent(z), bound_neg(least_tangent(ddi_neg(z)))};
    return bound_at_most(&x.inf, &x.sup) ? x : ddi_empty();
}

static ddi_t undo_cot(ddi_t z, ddi_t x)
{
    const ddi_t pi = ddi_const_pi();
    return ddip_periodic_rev(ddi_sub(ddi_ldexp(pi, -1), ddi_atan(z)), pi, x);
}

/* For the angles a and mirror - a, counted in half turns. */
static ddi_t in_half_turns(ddi_t radians, double mirror, ddi_t x)
{
    const ddi_t a = ddi_div(radians, ddi_const_pi()), period = ddi_from_double(2.0);
    return ddi_hull(ddip_periodic_rev(a, period, x),
                    ddip_periodic_rev(ddi_double_sub(mirror, a), period, x));
}

static ddi_t undo_sinh(ddi_t z, ddi_t x)
{
    return ddi_intersection(ddi_asinh(z), x);
}

static ddi_t undo_tanh(ddi_t z, ddi_t x)
{
    return ddi_intersection(ddi_atanh(z), x);
}

/* For 1 / f, given the reverse of f. */
static ddi_t undo_reciprocal(ddi_t (*undo)(ddi_t, ddi_t), ddi_t z, ddi_t x)
{
    ddi_t pieces[2];
    ddi_mul_rev_to_pair(pieces, z, one);
    return ddi_hull(undo(pieces[0], x), undo(pieces[1], x));
}

static ddi_t unless_zero(ddi_t x)
{
    return ddi_is_zero(x) ? ddi_empty() : x;
}

/* A base that is not positive goes with integer exponents, which ddi_pow leaves out. */
static ddi_t bases_of(ddi_t z, ddi_t x, ddi_t y)
{
    const ddi_t integers = integers_in(y), nonpositive = {bound_neg(infinity), origin};
    return ddi_hull(ddi_pow_rev1(y, z, x),
                    ddi_is_empty(integers) ? integers : ddi_intersection(x, nonpositive));
}

static ddi_t exponents_of(ddi_t z, ddi_t x, ddi_t y)
{
    return ddi_hull(ddi_pow_rev2(x, z, y), word_sign(x.inf.hi) > 0 ? ddi_empty() : integers_in(y));
}

static ddi_t leg_of(ddi_t z, ddi_t x, ddi_t other)
{
    return ddi_sqr_rev(ddi_sub(ddi_sqr(z), ddi_sqr(other)), x);
}

/* An operand is at least the minimum, and is the minimum if the other cannot be. */
static ddi_t undo_min(ddi_t z, ddi_t other)
{
    return ddi_disjoint(z, other) ? z : (ddi_t){z.inf, infinity};
}

static ddi_t undo_max(ddi_t z, ddi_t other)
{
    return ddi_neg(undo_min(ddi_neg(z), ddi_neg(other)));
}

#define Z (c->result[i])
#define X (c->x[i])
#define Y (c->y[i])
#define BY_CASE(name, value)                                                                       \
    static void name(ddi_t *out, const backward_call_t *c)                                         \
    {                                                                                              \
        for (size_t i = 0; i < c->n; i++) {                                                        \
            if (c->lanes >> i & 1)                                                                 \
                out[i] = (value);                                                                  \
        }                                                                                          \
    }
#define BY_ARRAYS(name, steps)                                                                     \
    static void name(ddi_t *out, const backward_call_t *c)                                         \
    {                                                                                              \
        steps;                                                                                     \
    }
#define BY_INVERSE(f, inverse) BY_ARRAYS(before_##f, ddi_##inverse##_n(out, c->result, c->n))

/* Where a factor holds zero, the quotient may be in two pieces. The rest go through the kernel. */
static void other_factor(ddi_t *out, const ddi_t *product, const ddi_t *factor, const ddi_t *sought,
                         const backward_call_t *c)
{
    for (size_t i = 0; i < c->n; i++)
        out[i] = interval_holds_zero(&factor[i]) ? one : factor[i];
    ddi_div_n(out, product, out, c->n);
    for (size_t i = 0; i < c->n; i++) {
        if ((c->lanes >> i & 1) && interval_holds_zero(&factor[i]))
            out[i] = ddi_mul_rev(factor[i], product[i], sought[i]);
    }
}

/* clang-format off */
BY_CASE(either_sign,       ddi_abs_rev(out[i], X))
BY_CASE(nonzero_divisor,   unless_zero(interval_intersection(out[i], Y)))
BY_CASE(any_power,         ddi_pown_rev(Z, X, c->integer))

BY_ARRAYS(first_term,      ddi_sub_n(out, c->result, c->y, c->n))
BY_ARRAYS(second_term,     ddi_sub_n(out, c->result, c->x, c->n))
BY_ARRAYS(minuend,         ddi_add_n(out, c->result, c->y, c->n))
BY_ARRAYS(subtrahend,      ddi_sub_n(out, c->x, c->result, c->n))
BY_ARRAYS(first_factor,    other_factor(out, c->result, c->y, c->x, c))
BY_ARRAYS(second_factor,   other_factor(out, c->result, c->x, c->y, c))
BY_ARRAYS(dividend,        ddi_mul_n(out, c->result, c->y, c->n))
BY_ARRAYS(divisor,         other_factor(out, c->x, c->result, c->y, c); nonzero_divisor(out, c))
BY_ARRAYS(before_sqr,      ddi_sqrt_n(out, c->result, c->n); either_sign(out, c))
BY_ARRAYS(before_cosh,     ddi_acosh_n(out, c->result, c->n); either_sign(out, c))
BY_ARRAYS(before_cbrt,     ddi_pown_n(out, c->result, 3, c->n))
BY_ARRAYS(before_rootn,    ddi_pown_n(out, c->result, c->integer, c->n))

BY_INVERSE(neg, neg)       BY_INVERSE(sqrt, sqr)
BY_INVERSE(exp, log)       BY_INVERSE(log, exp)
BY_INVERSE(exp2, log2)     BY_INVERSE(log2, exp2)
BY_INVERSE(exp10, log10)   BY_INVERSE(log10, exp10)
BY_INVERSE(expm1, log1p)   BY_INVERSE(log1p, expm1)
BY_INVERSE(asin, sin)      BY_INVERSE(acos, cos)
BY_INVERSE(sinh, asinh)    BY_INVERSE(asinh, sinh)
BY_INVERSE(tanh, atanh)    BY_INVERSE(atanh, tanh)
BY_INVERSE(acosh, cosh)

BY_CASE(before_abs,        ddi_abs_rev(Z, X))
BY_CASE(before_recip,      unless_zero(ddi_mul_rev(Z, one, X)))
BY_CASE(before_sin,        ddi_sin_rev(Z, X))
BY_CASE(before_cos,        ddi_cos_rev(Z, X))
BY_CASE(before_tan,        ddi_tan_rev(Z, X))
BY_CASE(before_cot,        undo_cot(Z, X))
BY_CASE(before_sec,        undo_reciprocal(ddi_cos_rev, Z, X))
BY_CASE(before_csc,        undo_reciprocal(ddi_sin_rev, Z, X))
BY_CASE(before_sech,       undo_reciprocal(ddi_cosh_rev, Z, X))
BY_CASE(before_csch,       undo_reciprocal(undo_sinh, Z, X))
BY_CASE(before_coth,       undo_reciprocal(undo_tanh, Z, X))
BY_CASE(before_sinpi,      in_half_turns(ddi_asin(Z), 1.0, X))
BY_CASE(before_cospi,      in_half_turns(ddi_acos(Z), 0.0, X))
BY_CASE(before_atan,       undo_atan(Z))
BY_CASE(before_sign,       undo_sign(Z))
BY_CASE(before_floor,      near_integers(Z, 0.0, 1.0))
BY_CASE(before_ceil,       near_integers(Z, -1.0, 0.0))
BY_CASE(before_round,      near_integers(Z, -0.5, 0.5))
BY_CASE(before_trunc,      undo_trunc(Z))
BY_CASE(base,              bases_of(Z, X, Y))
BY_CASE(exponent,          exponents_of(Z, X, Y))
BY_CASE(first_leg,         leg_of(Z, X, Y))
BY_CASE(second_leg,        leg_of(Z, Y, X))
BY_CASE(ordinate,          ddi_atan2_rev1(Y, Z, X))
BY_CASE(abscissa,          ddi_atan2_rev2(X, Z, Y))
BY_CASE(first_of_min,      undo_min(Z, Y))
BY_CASE(second_of_min,     undo_min(Z, X))
BY_CASE(first_of_max,      undo_max(Z, Y))
BY_CASE(second_of_max,     undo_max(Z, X))

static void before_pown(ddi_t *out, const backward_call_t *c)
{
    if (c->integer <= 0) {
        any_power(out, c);
        return;
    }
    ddi_rootn_n(out, c->result, c->integer, c->n);
    if (c->integer % 2 == 0)
        either_sign(out, c);
}

#define PLAIN(f) {#f, .of_x = before_##f}
#define CUTTING(f) {#f, .of_x = before_##f, .has_domain = true}

/* The two operations called "-" differ in their number of operands. */
static const backward_rule_t rules[] = {
    {"+", first_term, .of_y = second_term},       {"-", minuend, .of_y = subtrahend},
    {"*", first_factor, .of_y = second_factor},   {"/", dividend, .of_y = divisor},
    {"hypot", first_leg, .of_y = second_leg},     {"atan2", ordinate, .of_y = abscissa},
    {"min", first_of_min, .of_y = second_of_min}, {"max", first_of_max, .of_y = second_of_max},
    {"pow", base, exponent, .has_domain = true},  {"ln", before_log, .has_domain = true},
    {"-", .of_x = before_neg},                    {"roundeven", .of_x = before_round},
    PLAIN(sqr), PLAIN(pown), PLAIN(abs), PLAIN(recip), PLAIN(cbrt), CUTTING(sqrt), CUTTING(rootn),
    PLAIN(exp), PLAIN(exp2), PLAIN(exp10), PLAIN(expm1),
    CUTTING(log), CUTTING(log2), CUTTING(log10), CUTTING(log1p),
    PLAIN(sin), PLAIN(cos), PLAIN(tan), PLAIN(sec), PLAIN(csc), PLAIN(cot),
    PLAIN(sinpi), PLAIN(cospi), CUTTING(asin), CUTTING(acos), PLAIN(atan),
    PLAIN(sinh), PLAIN(cosh), PLAIN(tanh), PLAIN(sech), PLAIN(csch), PLAIN(coth),
    PLAIN(asinh), CUTTING(acosh), CUTTING(atanh),
    PLAIN(sign), PLAIN(floor), PLAIN(ceil), PLAIN(trunc), PLAIN(round),
};
/* clang-format on */

const backward_rule_t *ddip_backward_rule(const function_t *function)
{
    for (size_t i = 0; i < sizeof rules / sizeof *rules; i++) {
        if (strcmp(rules[i].name, function->name) == 0 && !rules[i].of_y == !function->binary)
            return &rules[i];
    }
    return NULL;
}
