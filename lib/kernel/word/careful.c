#include "kernel/word/careful.h"

#include "kernel/word/factor.h"

/* The largest step whose power of two and its reciprocal are both normal. */
#define LDEXP_STEP 1000.0

/* Below this, the sum of two words is exact, and from here on, rounding a valid low word to a
 * subnormal cannot bring it to ulp(hi). */
#define RENORMALIZE_BELOW 0x1p-968

static mask is_zero(dd x)
{
    return vec_eq(x.hi, vec_zero());
}

static mask is_infinite(dd x)
{
    return vec_eq(vec_abs(x.hi), vec_splat(INFINITY));
}

static dd zero_where(mask m, dd x)
{
    return dd_select(m, dd_splat(0.0, 0.0), x);
}

static ival empty_where_either_is(ival x, ival y, ival result)
{
    return dd_select(mask_or(ival_is_empty(x), ival_is_empty(y)), ival_empty(), result);
}

static dd ldexp_step(dd x, vec k)
{
    const vec scale = vec_pow2(k);
    const vec inverse = vec_pow2(vec_neg(k));

    /* What underflow takes from the high word joins the low word. Scaling hi back is exact. */
    const vec hi = vec_mul_any(x.hi, scale);
    const vec lost = vec_sub_up(x.hi, vec_mul_any(hi, inverse));
    dd scaled = {hi, vec_mul_up(vec_add_up(lost, x.lo), scale)};
    const mask tiny = vec_lt(vec_abs(hi), vec_splat(RENORMALIZE_BELOW));
    scaled = dd_select(tiny, dd_normalize(scaled), scaled);

    /* Rounded upward, an overflow gives +infinity or -DBL_MAX. */
    const vec limit = vec_mul_any(vec_splat(DBL_MAX), vec_min(inverse, vec_splat(1.0)));
    const vec saturated = vec_mul_up(vec_add_up(x.hi, x.lo), scale);
    return dd_select(vec_le(vec_abs(x.hi), limit), scaled, dd_from_vec(saturated));
}

dd dd_ldexp(dd x, vec k)
{
    do {
        const vec step = vec_max(vec_min(k, vec_splat(LDEXP_STEP)), vec_splat(-LDEXP_STEP));
        x = ldexp_step(x, step);
        k = vec_sub_any(k, step);
    } while (!mask_all(vec_eq(k, vec_zero())));
    return x;
}

/* x 2^k, rounded downward where the sign bit of `direction` is set. */
static dd ldexp_toward(dd x, vec k, vec direction)
{
    return dd_neg_by_sign(dd_ldexp(dd_neg_by_sign(x, direction), k), direction);
}

static ival add_by_cases(ival x, ival y, bool accurate)
{
    const vec size = vec_max(vec_abs(x.hi), vec_abs(y.hi));
    const vec shift = vec_select(vec_lt(size, vec_splat(0x1p1020)), vec_zero(), vec_splat(4.0));
    const dd a = dd_ldexp(x, vec_neg(shift));
    const dd b = dd_ldexp(y, vec_neg(shift));
    const ival sum = dd_ldexp(accurate ? dd_add_accurate(a, b) : dd_add(a, b), shift);
    const mask unbounded = mask_or(is_infinite(x), is_infinite(y));
    return empty_where_either_is(x, y, dd_select(unbounded, ival_entire(), sum));
}

ival careful_add(ival x, ival y)
{
    return add_by_cases(x, y, false);
}

ival careful_add_accurate(ival x, ival y)
{
    return add_by_cases(x, y, true);
}

/* Both operands are brought near 1. x y increases with x, and with y where x is positive. */
dd careful_dd_mul(dd x, dd y)
{
    const vec x_exponent = vec_exponent(x.hi);
    const vec y_exponent = vec_exponent(y.hi);
    const dd a = dd_ldexp(x, vec_neg(x_exponent));
    const dd b = ldexp_toward(y, vec_neg(y_exponent), x.hi);
    dd product = dd_ldexp(dd_mul(a, b), vec_add_any(x_exponent, y_exponent));

    const dd infinity = dd_from_vec(vec_neg_by_sign(vec_splat(INFINITY), x.hi));
    product = dd_select(mask_or(is_infinite(x), is_infinite(y)), infinity, product);
    return zero_where(mask_or(is_zero(x), is_zero(y)), product);
}

ival careful_mul(ival x, ival y)
{
    const factor multiplier = factor_of(y);
    const ival oriented = factor_orient(&multiplier, x);
    ival product = careful_dd_mul(oriented, factor_first_multiplier(&multiplier, oriented));
    if (mask_any(multiplier.straddles)) {
        const dd second = careful_dd_mul(ival_neg(oriented), dd_neg(multiplier.inf));
        product = dd_select(multiplier.straddles, dd_max(product, second), product);
    }
    return empty_where_either_is(x, y, product);
}

/* For y >= 0. x / y increases with x, and with y where x is negative. A zero y only ever meets
 * x >= 0, and an infinite one x <= 0. */
static dd careful_dd_div(dd x, dd y)
{
    const vec x_exponent = vec_exponent(x.hi);
    const vec y_exponent = vec_exponent(y.hi);
    const dd a = dd_ldexp(x, vec_neg(x_exponent));
    const dd b = ldexp_toward(y, vec_neg(y_exponent), vec_neg(x.hi));
    dd quotient = dd_ldexp(dd_div(a, b), vec_sub_any(x_exponent, y_exponent));

    quotient = dd_select(mask_or(is_infinite(x), is_zero(y)), dd_splat(INFINITY, 0.0), quotient);
    return zero_where(mask_or(is_zero(x), is_infinite(y)), quotient);
}

ival careful_div(ival x, ival y)
{
    const factor divisor = factor_of(y);
    const ival oriented = factor_orient(&divisor, x);
    ival quotient = careful_dd_div(oriented, factor_divisor(&divisor, oriented));

    const mask x_is_not_zero = mask_either_bound(mask_not(is_zero(x)));
    quotient = dd_select(mask_and(divisor.straddles, x_is_not_zero), ival_entire(), quotient);
    quotient = dd_select(is_zero(divisor.sup), ival_empty(), quotient);
    return empty_where_either_is(x, y, quotient);
}

ival careful_sqrt(ival x)
{
    const ival domain = ival_clamp_at_zero(x);
    const mask tiny = vec_lt(vec_abs(domain.hi), vec_splat(0x1p-600));
    const vec shift = vec_select(tiny, vec_splat(300.0), vec_zero());
    ival root = dd_signed_sqrt(dd_ldexp(domain, vec_add_any(shift, shift)));
    root = dd_ldexp(root, vec_neg(shift));
    root = dd_select(mask_or(is_zero(domain), is_infinite(domain)), domain, root);

    const mask negative = vec_lt(vec_dup_odd(x.hi), vec_zero());
    return dd_select(mask_or(negative, ival_is_empty(x)), ival_empty(), root);
}
