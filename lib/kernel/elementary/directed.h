/* Arithmetic with a direction of rounding in each lane.
 *
 * A direction is a vec whose sign bit is set for downward. NAME_toward bounds the exact result on
 * its exact operands in that direction, as the negated upper bound of the negated problem. A
 * formula is then bounded by asking of each part the direction in which the whole moves with it. */
#ifndef DDI_KERNEL_ELEMENTARY_DIRECTED_H
#define DDI_KERNEL_ELEMENTARY_DIRECTED_H

#include "kernel/word/arithmetic.h"

/* Adding this to a number within 2^51 leaves a whole number, in the low bits. */
#define WHOLE_SHIFTER 0x1.8p52

INLINE dd dd_one(void)
{
    return dd_splat(1.0, 0.0);
}

INLINE mask vec_is_zero(vec v)
{
    return vec_eq(v, vec_zero());
}

INLINE mask vec_is_smaller(vec v, double size)
{
    return vec_lt(vec_abs(v), vec_splat(size));
}

INLINE mask vec_is_infinite(vec v)
{
    return vec_eq(vec_abs(v), vec_splat(INFINITY));
}

/* Holds in both lanes of the pairs where m holds in both. */
INLINE mask mask_both_bounds(mask m)
{
    return mask_not(mask_either_bound(mask_not(m)));
}

/* `value` where m holds and zero elsewhere. */
INLINE vec vec_where(mask m, double value)
{
    return vec_select(m, vec_splat(value), vec_zero());
}

/* The whole number nearest to v scale, or the lower at a tie, while that is within 2^51. */
INLINE vec nearest_whole(vec v, double scale)
{
    const vec shifter = vec_splat(WHOLE_SHIFTER);
    const vec lowered = vec_fma_up(v, vec_splat(scale), vec_splat(-0.5));
    return vec_sub_any(vec_add_up(lowered, shifter), shifter);
}

/* A whole number within 2^51, in two's complement in the low bits. */
INLINE bits whole_bits(vec whole)
{
    return (bits)vec_add_any(whole, vec_splat(WHOLE_SHIFTER));
}

/* A selection that is seldom needed. */
INLINE dd replace_where(mask m, dd replacement, dd x)
{
    return UNLIKELY(mask_any(m)) ? dd_select(m, replacement, x) : x;
}

/* The lesser of each lane and its limit. */
INLINE dd at_most(dd x, dd limit)
{
    return replace_where(dd_gt(x, limit), limit, x);
}

/* An unnormalized upper bound on x c. */
INLINE dd dd_product_by_vec(dd x, vec c)
{
    const dd p = dd_two_product(x.hi, c);
    return (dd){p.hi, vec_fma_up(x.lo, c, p.lo)};
}

/* An unnormalized upper bound on x + y, tight where x is zero or the larger. */
INLINE dd dd_ordered_sum(dd x, dd y)
{
    const dd high = dd_fast_two_sum(x.hi, y.hi);
    return (dd){high.hi, vec_add_up(high.lo, vec_add_up(x.lo, y.lo))};
}

INLINE dd add_toward(dd x, dd y, vec direction)
{
    const dd sum = dd_add(dd_neg_by_sign(x, direction), dd_neg_by_sign(y, direction));
    return dd_neg_by_sign(sum, direction);
}

/* Unnormalized. */
INLINE dd product_toward(dd x, dd y, vec direction)
{
    return dd_neg_by_sign(dd_product(dd_neg_by_sign(x, direction), y), direction);
}

INLINE dd mul_toward(dd x, dd y, vec direction)
{
    return dd_neg_by_sign(dd_mul(dd_neg_by_sign(x, direction), y), direction);
}

/* For y > 0, and a quotient that does not overflow. */
INLINE dd div_toward(dd x, dd y, vec direction)
{
    return dd_neg_by_sign(dd_div(dd_neg_by_sign(x, direction), y), direction);
}

/* An upper bound on x 2^k, for any x and a whole k within +-3000. */
INLINE dd dd_scale(dd x, vec k)
{
    const vec power = vec_pow2(k);
    const dd product = {vec_mul_any(x.hi, power), vec_mul_up(x.lo, power)};
    const mask ordinary =
        mask_and(vec_le(vec_splat(ORDINARY_MIN), vec_abs(product.hi)), vec_is_bounded(product.hi));
    const mask good = mask_or(mask_and(ordinary, vec_is_smaller(k, 1000)), vec_is_zero(k));
    if (LIKELY(mask_all(good)))
        return product;
    /* A k that came from a special lane may be NaN. */
    return dd_select(good, product,
                     dd_ldexp(x, vec_select(vec_is_smaller(k, 3000), k, vec_zero())));
}

INLINE dd scale_toward(dd x, vec k, vec direction)
{
    return dd_neg_by_sign(dd_scale(dd_neg_by_sign(x, direction), k), direction);
}

/* 2^k, for a whole k <= 0. */
INLINE vec pow2_toward(vec k, vec direction)
{
    const vec stand_in = vec_select_by_sign(direction, vec_zero(), vec_splat(0x1p-400));
    return vec_select(vec_lt(k, vec_splat(-400.0)), stand_in, vec_pow2(k));
}

/* For a finite x. A lower bound that underflow has taken below zero counts as zero. */
INLINE dd sqrt_toward(dd x, vec direction)
{
    const mask tiny = vec_lt(x.hi, vec_splat(0x1p-900));
    dd signed_x = dd_neg_by_sign(x, direction);
    if (LIKELY(!mask_any(tiny)))
        return dd_neg_by_sign(dd_signed_sqrt(signed_x), direction);
    signed_x = dd_scale(signed_x, vec_where(tiny, 400));
    const dd root = dd_scale(dd_signed_sqrt(signed_x), vec_where(tiny, -200));
    return dd_select(vec_le(x.hi, vec_zero()), dd_splat(0.0, 0.0), dd_neg_by_sign(root, direction));
}

/* The root of x y, for 0 <= x and 1 <= y < 2^300. A tiny x is scaled up first, or the product's low
 * word would underflow. */
INLINE dd sqrt_of_product_toward(dd x, dd y, vec direction)
{
    const mask tiny = vec_lt(x.hi, vec_splat(0x1p-900));
    if (LIKELY(!mask_any(tiny)))
        return sqrt_toward(mul_toward(x, y, direction), direction);
    const dd product = mul_toward(scale_toward(x, vec_where(tiny, 400), direction), y, direction);
    return scale_toward(sqrt_toward(product, direction), vec_where(tiny, -200), direction);
}

/* The constant's bounds share their high word. */
INLINE dd constant_toward(const ddi_t *constant, vec direction)
{
    return (dd){
        vec_splat(constant->sup.hi),
        vec_select_by_sign(direction, vec_splat(constant->inf.lo), vec_splat(constant->sup.lo))};
}

/* An upper bound on x times a positive constant, with the sign of x. */
INLINE dd times_constant(dd x, const ddi_t *constant)
{
    return mul_by_magnitude(x, constant_toward(constant, x.hi));
}

/* An upper bound on f(x), where |f(x) - x| <= x^2 near zero: the given bound, except where x is so
 * small that underflow may have cost that its sign. */
INLINE dd near_identity(dd x, dd bound)
{
    const mask tiny = vec_is_smaller(x.hi, 0x1p-300);
    if (LIKELY(!mask_any(tiny)))
        return bound;
    const dd raised = {x.hi, vec_fma_up(vec_abs(x.hi), vec_splat(0x1p-299), x.lo)};
    return dd_select(tiny, dd_normalize(raised), bound);
}

/* Restores |f| >= 1 in the lanes that bound the size of f from below. */
INLINE ival keep_outside_unit(ival x)
{
    const dd minus_one = dd_splat(-1.0, 0.0);
    return replace_where(mask_and(vec_lt(x.hi, vec_zero()), dd_gt(x, minus_one)), minus_one, x);
}

/* Holds in both lanes of the intervals that have no member above `limit`. */
INLINE mask ival_is_at_most(ival x, double limit)
{
    return mask_not(dd_gt(ival_sup(x), dd_splat(limit, 0.0)));
}

/* Holds in both lanes of the intervals whose members are all below `limit`. */
INLINE mask ival_is_below(ival x, double limit)
{
    return dd_gt(dd_splat(limit, 0.0), ival_sup(x));
}

#endif
