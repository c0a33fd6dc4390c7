/* Each rule equals its real function wherever the principal branches in it are holomorphic and the
 * operands real. These bound an error term and no more, so cancellation in them does no harm. */
#include "expr/continuation.h"

#include <ddinterval/elementary.h>
#include <ddinterval/numeric.h>

#include "complex/box.h"
#include "expr/power.h"

static ddi_complex_t plus(double x, ddi_complex_t z)
{
    return (ddi_complex_t){ddi_add_double(z.re, x), z.im};
}

static ddi_complex_t times(ddi_t x, ddi_complex_t z)
{
    return ddi_complex_mul(real_box(x), z);
}

static ddi_complex_t negated_if(bool negative, ddi_complex_t z)
{
    return negative ? ddi_complex_neg(z) : z;
}

static ddi_t log_of_ten(void)
{
    return ddi_log(ddi_from_double(10.0));
}

static ddi_complex_t logarithm(const continued_t *c, ddi_complex_t z)
{
    return ddi_complex_log(z, c->holomorphic);
}

static ddi_complex_t root(const continued_t *c, ddi_complex_t z)
{
    return ddi_complex_sqrt(z, c->holomorphic);
}

/* The first choice whose condition holds. */
static ddi_complex_t either(const continued_t *c, bool first, ddi_complex_t z, bool second,
                            ddi_complex_t w)
{
    if (!first && !second)
        *c->holomorphic = false;
    return first ? z : w;
}

static ddi_complex_t real_root(const continued_t *c, int64_t degree)
{
    const bool negative = degree % 2 != 0 && ddi_is_negative(c->x);
    const ddi_complex_t exponent = real_box(ddi_recip(ddi_from_int64(degree)));
    return negated_if(negative,
                      ddi_complex_pow(negated_if(negative, c->z), exponent, c->holomorphic));
}

static ddi_complex_t continue_pow(const continued_t *c)
{
    int64_t exponent;
    if (ddip_as_integer(&exponent, c->y))
        return ddi_complex_pown(c->z, exponent);
    return ddi_complex_pow(c->z, c->w, c->holomorphic);
}

/* 2 atan(z / (1 + sqrt(1 - z^2))) */
static ddi_complex_t continue_asin(const continued_t *c)
{
    const ddi_complex_t cosine = root(c, plus(1.0, ddi_complex_neg(ddi_complex_sqr(c->z))));
    return box_ldexp(ddi_complex_atan(ddi_complex_div(c->z, plus(1.0, cosine)), c->holomorphic), 1);
}

static ddi_complex_t continue_asinh(const continued_t *c)
{
    const bool negative = ddi_is_negative(c->x);
    const ddi_complex_t size = root(c, plus(1.0, ddi_complex_sqr(c->z)));
    return negated_if(negative, logarithm(c, ddi_complex_add(size, negated_if(negative, c->z))));
}

static ddi_complex_t continue_acosh(const continued_t *c)
{
    const ddi_complex_t size = ddi_complex_mul(root(c, plus(-1.0, c->z)), root(c, plus(1.0, c->z)));
    return logarithm(c, ddi_complex_add(c->z, size));
}

static ddi_complex_t continue_atanh(const continued_t *c)
{
    const ddi_complex_t below = logarithm(c, plus(1.0, ddi_complex_neg(c->z)));
    return box_ldexp(ddi_complex_sub(logarithm(c, plus(1.0, c->z)), below), -1);
}

/* The ordinate comes first: x and z here. The angle is taken from an axis that the segment's points
 * are all within a right angle of. */
static ddi_complex_t continue_atan2(const continued_t *c)
{
    const bool from_vertical = !ddi_is_positive(c->y) && !interval_holds_zero(&c->x);
    const ddi_complex_t tangent =
        from_vertical ? ddi_complex_div(ddi_complex_neg(c->w), c->z) : ddi_complex_div(c->z, c->w);
    const ddi_complex_t angle = ddi_complex_atan(tangent, c->holomorphic);
    if (ddi_is_positive(c->y))
        return angle;
    if (!from_vertical && !(ddi_is_negative(c->y) && ddi_is_nonnegative(c->x)))
        *c->holomorphic = false;
    const double half_turns = !from_vertical ? 1.0 : ddi_is_positive(c->x) ? 0.5 : -0.5;
    return ddi_complex_add(angle, real_box(ddi_mul_double(ddi_const_pi(), half_turns)));
}

static ddi_complex_t continue_step(const continued_t *c)
{
    if (!ddi_is_singleton(c->value))
        *c->holomorphic = false;
    return real_box(c->value);
}

#define RULE(name, value)                                                                          \
    static ddi_complex_t continue_##name(const continued_t *c)                                     \
    {                                                                                              \
        return value;                                                                              \
    }

/* clang-format off */
RULE(exp2,  ddi_complex_exp(times(ddi_const_log2(), c->z)))
RULE(exp10, ddi_complex_exp(times(log_of_ten(), c->z)))
RULE(expm1, plus(-1.0, ddi_complex_exp(c->z)))
RULE(log2,  times(ddi_recip(ddi_const_log2()), logarithm(c, c->z)))
RULE(log10, times(ddi_recip(log_of_ten()), logarithm(c, c->z)))
RULE(log1p, logarithm(c, plus(1.0, c->z)))
RULE(sinpi, ddi_complex_sin(times(ddi_const_pi(), c->z)))
RULE(cospi, ddi_complex_cos(times(ddi_const_pi(), c->z)))
RULE(acos,  ddi_complex_sub(real_box(ddi_ldexp(ddi_const_pi(), -1)), continue_asin(c)))
RULE(hypot, root(c, ddi_complex_add(ddi_complex_sqr(c->z), ddi_complex_sqr(c->w))))
RULE(cbrt,  real_root(c, 3))
RULE(rootn, real_root(c, c->integer))
RULE(abs,   either(c, ddi_is_nonnegative(c->x), c->z, ddi_is_nonpositive(c->x), ddi_complex_neg(c->z)))
RULE(min,   either(c, ddi_is_nonpositive(c->difference), c->z, ddi_is_nonnegative(c->difference), c->w))
RULE(max,   either(c, ddi_is_nonnegative(c->difference), c->z, ddi_is_nonpositive(c->difference), c->w))

#define ARRAY(f) {#f, .unary = ddi_complex_##f##_n}
#define WITH_CUT(f) {#f, .with_cut = ddi_complex_##f##_n}
#define BY_RULE(f) {#f, .one_case = continue_##f}
#define BY_REALS(f) {#f, .one_case = continue_##f, .needs_reals = true}

static const continuation_t continuations[] = {
    [FUNCTION_ADD] = {"+", .binary = ddi_complex_add_n},
    [FUNCTION_SUB] = {"-", .binary = ddi_complex_sub_n},
    [FUNCTION_MUL] = {"*", .binary = ddi_complex_mul_n},
    [FUNCTION_DIV] = {"/", .binary = ddi_complex_div_n},
    [FUNCTION_NEG] = {"-", .unary = ddi_complex_neg_n},
    [FUNCTION_SQR] = ARRAY(sqr),
    [FUNCTION_POW] = BY_REALS(pow),
    [FUNCTION_POWN] = {"pown", .with_integer = ddi_complex_pown_n},
    [FUNCTION_ROOTN] = BY_REALS(rootn),
    WITH_CUT(sqrt), WITH_CUT(log), WITH_CUT(atan), {"ln", .with_cut = ddi_complex_log_n},
    ARRAY(exp), ARRAY(recip), ARRAY(sin), ARRAY(cos), ARRAY(tan), ARRAY(sec), ARRAY(csc), ARRAY(cot),
    ARRAY(sinh), ARRAY(cosh), ARRAY(tanh), ARRAY(sech), ARRAY(csch), ARRAY(coth),
    BY_RULE(exp2), BY_RULE(exp10), BY_RULE(expm1), BY_RULE(log2), BY_RULE(log10), BY_RULE(log1p),
    BY_RULE(sinpi), BY_RULE(cospi), BY_RULE(asin), BY_RULE(acos), BY_RULE(acosh), BY_RULE(atanh),
    BY_RULE(hypot), BY_REALS(asinh), BY_REALS(cbrt), BY_REALS(atan2), BY_REALS(abs), BY_REALS(min),
    BY_REALS(max),
};
/* clang-format on */

const continuation_t *ddip_continuation_of(const function_t *function)
{
    static const continuation_t step = BY_REALS(step), none = {.name = ""};
    if (function <= &ddip_functions[FUNCTION_ROOTN])
        return &continuations[function - ddip_functions];
    if (function->scalar_unary)
        return &step;
    for (size_t i = FUNCTION_ROOTN + 1; i < sizeof continuations / sizeof *continuations; i++) {
        if (strcmp(continuations[i].name, function->name) == 0)
            return &continuations[i];
    }
    return &none;
}
