/* The hyperbolic functions and their inverses, from exp, expm1 and log1p without cancellation.
 *
 * For an odd increasing function, each lane b of the range is f(b) from above: f(|b|) bounded in
 * the direction of b's sign, which it then takes. */
#include "kernel/elementary/ranges.h"

/* sinh(x) 2^-shift. With U = expm1(|x|) = 2^e u, sinh |x| = (U + U / (U + 1)) / 2 rises with U. */
static ival shifted_sinh(vec hi, vec lo, vec shift)
{
    const ival x = {hi, lo};
    const vec direction = x.hi, against = vec_neg(x.hi);
    const scaled u = expm1_toward(WORDS(dd_abs(x)), direction);
    const vec one = vec_neg(u.exponent);
    const dd sum = add_toward(u.mantissa, dd_from_vec(pow2_toward(one, against)), against);
    const dd signed_u = dd_neg_by_sign(u.mantissa, direction);
    const dd second = dd_product_by_vec(dd_div(signed_u, sum), pow2_toward(one, direction));
    const dd twice = dd_normalize(dd_ordered_sum(signed_u, second));
    return near_identity(
        x, dd_scale(twice, vec_sub_any(u.exponent, vec_add_any(shift, vec_splat(1.0)))));
}

/* cosh(x) 2^-shift, for x >= 0. With E = exp x >= 1, cosh x = (E + 1 / E) / 2 rises with E. */
static ival shifted_cosh(vec hi, vec lo, vec shift)
{
    const ival x = {hi, lo};
    const vec direction = bound_signs();
    const scaled e = exp_toward(WORDS(dd_abs(x)), direction);
    const vec one = pow2_toward(vec_mul_any(e.exponent, vec_splat(-2.0)), direction);
    const dd inverse = dd_div(negate_lower_lanes(dd_from_vec(one)), e.mantissa);
    const dd twice = dd_normalize(dd_ordered_sum(negate_lower_lanes(e.mantissa), inverse));
    return dd_scale(twice, vec_sub_any(e.exponent, vec_add_any(shift, vec_splat(1.0))));
}

/* 1 / f(x), for an f that rises over x. A bound far from zero is scaled down, or it would overflow
 * before its reciprocal underflows. ival_recip takes each bound from the other end alone. */
INLINE ival reciprocal_of(ival (*shifted)(vec hi, vec lo, vec shift), ival x)
{
    const vec shift = vec_where(mask_not(vec_is_smaller(x.hi, 600)), 128);
    return dd_scale(ival_recip(shifted(WORDS(x), shift)), vec_neg(vec_swap_pairs(shift)));
}

UNARY_RANGE(sinh)
{
    return shifted_sinh(WORDS(x), vec_zero());
}

UNARY_RANGE(cosh)
{
    const ival size = ival_abs(x);
    return keep_outside_unit(shifted_cosh(WORDS(size), vec_zero()));
}

/* With U = expm1(2 |x|), tanh |x| = U / (U + 2) rises with U. */
UNARY_RANGE(tanh)
{
    const vec direction = x.hi, against = vec_neg(x.hi);
    const dd a = dd_abs(x);
    const scaled u = expm1_toward(vec_add_any(a.hi, a.hi), vec_add_any(a.lo, a.lo), direction);
    const vec one = pow2_toward(vec_neg(u.exponent), against);
    const dd sum = add_toward(u.mantissa, dd_from_vec(vec_add_any(one, one)), against);
    return near_identity(x, at_most(dd_div(dd_neg_by_sign(u.mantissa, direction), sum), dd_one()));
}

UNARY_RANGE(sech)
{
    return at_most(reciprocal_of(shifted_cosh, ival_abs(x)), dd_one());
}

UNARY_RANGE(csch)
{
    return reciprocal_of(shifted_sinh, x);
}

UNARY_RANGE(coth)
{
    return keep_outside_unit(ival_recip(ival_tanh(x)));
}

/* log1p(x) + shift log(2), negated where the direction is downward. */
INLINE dd shifted_log1p_above(dd x, vec shift, vec direction)
{
    logarithm y = log1p_toward(WORDS(x), direction);
    y.exponent = vec_add_any(y.exponent, shift);
    return dd_neg_by_sign(natural_log(y, direction), direction);
}

/* Brings a huge number down to about 2^250, so that its square is finite. Each halving there takes
 * log(2) from asinh and acosh, within 2^-490 in all, which the margin of log1p_toward covers. */
INLINE scaled shrunk(dd a, vec direction)
{
    const mask huge = vec_lt(vec_splat(0x1p250), a.hi);
    if (LIKELY(!mask_any(huge)))
        return (scaled){a, vec_zero()};
    const vec shift =
        vec_select(huge, vec_sub_any(vec_exponent(a.hi), vec_splat(250.0)), vec_zero());
    return (scaled){scale_toward(a, vec_neg(shift), direction), shift};
}

/* asinh a = log1p(a + s / (1 + sqrt(1 + s))), which rises with s = a^2. */
UNARY_RANGE(asinh)
{
    const vec direction = x.hi, against = vec_neg(x.hi);
    const scaled a = shrunk(dd_abs(x), direction);
    const dd square = mul_toward(a.mantissa, a.mantissa, direction);
    const dd root = sqrt_toward(add_toward(dd_one(), square, against), against);
    const dd quotient = div_toward(square, add_toward(dd_one(), root, against), direction);
    const dd argument = add_toward(a.mantissa, quotient, direction);
    const ival range = near_identity(x, shifted_log1p_above(argument, a.exponent, direction));
    return replace_where(vec_is_infinite(x.hi), x, range);
}

/* acosh(1 + t) = log1p(t + sqrt(t (t + 2))). */
UNARY_RANGE(acosh)
{
    const vec direction = bound_signs();
    const scaled a = shrunk(dd_max(negate_lower_lanes(x), dd_one()), direction);
    const dd t = add_toward(a.mantissa, dd_splat(-1.0, 0.0), direction);
    const dd root =
        sqrt_of_product_toward(t, add_toward(a.mantissa, dd_one(), direction), direction);
    const dd argument = add_toward(t, root, direction);
    ival range = shifted_log1p_above(argument, a.exponent, direction);
    range = replace_where(vec_eq(x.hi, vec_pair(NAN, INFINITY)), x, range);
    return replace_where(ival_is_below(x, 1.0), ival_empty(), range);
}

/* atanh a = log1p(2 a / (1 - a)) / 2. Scaling up a tiny divisor keeps the quotient finite; it stays
 * above 2^300, where the margin of log1p_toward covers the difference. */
UNARY_RANGE(atanh)
{
    const vec direction = x.hi, against = vec_neg(x.hi);
    const dd a = dd_abs(x);
    const dd gap = add_toward(dd_one(), dd_neg(a), against);
    const vec shift = vec_where(vec_lt(gap.hi, vec_splat(0x1p-900)), 600);
    const dd half_gap = scale_toward(gap, vec_sub_any(shift, vec_splat(1.0)), against);
    const dd twice = shifted_log1p_above(div_toward(a, half_gap, direction), shift, direction);
    const ival range = near_identity(x, dd_scale(twice, vec_splat(-1.0)));

    const mask inside = dd_gt(dd_one(), a);
    if (LIKELY(mask_all(inside)))
        return range;
    const mask empty = mask_or(ival_is_at_most(x, -1.0), ival_is_at_most(ival_neg(x), -1.0));
    return dd_select(empty, ival_empty(), dd_select(inside, range, ival_entire()));
}
