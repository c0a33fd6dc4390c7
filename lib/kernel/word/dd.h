/* Upper bounds on double-double arithmetic, lane by lane.
 *
 * Each function writes its exact result as a high word, rounded any way, plus a remainder, and
 * bounds the remainder by upward roundings of terms that it increases with. So the bound holds for
 * any finite operands, subnormals too; the error theorems only make it tight. Overflow shows as a
 * high word that is not finite. */
#ifndef DDI_KERNEL_WORD_DD_H
#define DDI_KERNEL_WORD_DD_H

#include "backend/primitives.h"

/* While every word is zero or within 2^+-this, no step here can meet a subnormal or overflow. */
enum {
    PRODUCT_EXPONENT = 400,
    QUOTIENT_EXPONENT = 200
};

typedef struct {
    vec hi, lo;
} dd;

INLINE dd dd_from_vec(vec hi)
{
    return (dd){hi, vec_zero()};
}

INLINE dd dd_splat(double hi, double lo)
{
    return (dd){vec_splat(hi), vec_splat(lo)};
}

INLINE dd dd_neg(dd x)
{
    return (dd){vec_neg(x.hi), vec_neg(x.lo)};
}

/* -x where the sign bit of s is set. */
INLINE dd dd_neg_by_sign(dd x, vec s)
{
    return (dd){vec_neg_by_sign(x.hi, s), vec_neg_by_sign(x.lo, s)};
}

/* A valid number has the sign of its high word. */
INLINE dd dd_abs(dd x)
{
    return dd_neg_by_sign(x, x.hi);
}

INLINE dd dd_select(mask m, dd a, dd b)
{
    return (dd){vec_select(m, a.hi, b.hi), vec_select(m, a.lo, b.lo)};
}

INLINE dd dd_select_by_sign(vec s, dd a, dd b)
{
    return (dd){vec_select_by_sign(s, a.hi, b.hi), vec_select_by_sign(s, a.lo, b.lo)};
}

INLINE dd dd_dup_even(dd x)
{
    return (dd){vec_dup_even(x.hi), vec_dup_even(x.lo)};
}

INLINE dd dd_dup_odd(dd x)
{
    return (dd){vec_dup_odd(x.hi), vec_dup_odd(x.lo)};
}

/* a + b = s + ((a - s) + b). Tight when a is a multiple of ulp(b), as when |a| >= |b|. */
INLINE dd dd_fast_two_sum(vec a, vec b)
{
    const vec s = vec_add_any(a, b);
    return (dd){s, vec_add_up(vec_sub_up(a, s), b)};
}

/* a + b = s + ((a - q) + (b + (q - s))) for any q. Tight for operands in either order. */
INLINE dd dd_unordered_two_sum(vec a, vec b)
{
    const vec s = vec_add_any(a, b);
    const vec q = vec_sub_any(s, b);
    const vec rest_of_b = vec_add_up(b, vec_sub_up(q, s));
    return (dd){s, vec_add_up(vec_sub_by_fma_up(a, q), rest_of_b)};
}

INLINE void order_by_magnitude(vec *larger, vec *smaller, vec a, vec b)
{
#ifdef HAS_MAGNITUDE_ORDER
    vec_order_by_magnitude(larger, smaller, a, b);
#else
    const mask swapped = vec_lt(vec_abs(a), vec_abs(b));
    *larger = vec_select(swapped, b, a);
    *smaller = vec_select(swapped, a, b);
#endif
}

/* The fast two-sum of the ordered operands. s is taken before ordering, which could drop a NaN. */
INLINE dd dd_ordered_two_sum(vec a, vec b)
{
    const vec s = vec_add_any(a, b);
    vec larger, smaller;
    order_by_magnitude(&larger, &smaller, a, b);
    return (dd){s, vec_add_up(vec_sub_up(larger, s), smaller)};
}

INLINE dd dd_two_sum(vec a, vec b)
{
#ifdef HAS_MAGNITUDE_ORDER
    return dd_ordered_two_sum(a, b);
#else
    return dd_unordered_two_sum(a, b);
#endif
}

INLINE dd dd_two_product(vec a, vec b)
{
    const vec p = vec_mul_any(a, b);
    return (dd){p, vec_fms_up(a, b, p)};
}

/* Gives a valid form to words that overlap by a few ulps. */
INLINE dd dd_normalize(dd x)
{
    return dd_fast_two_sum(x.hi, x.lo);
}

/* The sloppy addition before its normalization. */
INLINE dd dd_sum(dd x, dd y)
{
    const dd high = dd_two_sum(x.hi, y.hi);
    return (dd){high.hi, vec_add_up(high.lo, vec_add_by_fma_up(x.lo, y.lo))};
}

/* The sloppy addition. The operands may be unnormalized. */
INLINE dd dd_add(dd x, dd y)
{
    return dd_normalize(dd_sum(x, y));
}

/* Keeps a relative error of a few 2^-106 under cancellation, whatever the low words' signs. The
 * words join in order of size, so every step before a cancellation is exact. */
INLINE dd dd_add_accurate(dd x, dd y)
{
    vec larger_lo, smaller_lo;
    order_by_magnitude(&larger_lo, &smaller_lo, x.lo, y.lo);
    const dd two = dd_two_sum(x.hi, y.hi);
    const dd three = dd_fast_two_sum(two.hi, vec_add_up(two.lo, larger_lo));
    const dd four = dd_two_sum(three.hi, smaller_lo);
    return dd_fast_two_sum(four.hi, vec_add_up(three.lo, four.lo));
}

/* The unnormalized product. Without x.lo y.lo, (1 + 2^-60)^2 would be missed. */
INLINE dd dd_product(dd x, dd y)
{
    dd p = dd_two_product(x.hi, y.hi);
    p.lo = vec_fma_up(x.lo, y.lo, p.lo);
    p.lo = vec_fma_up(x.hi, y.lo, p.lo);
    p.lo = vec_fma_up(x.lo, y.hi, p.lo);
    return p;
}

INLINE dd dd_mul(dd x, dd y)
{
    return dd_normalize(dd_product(x, y));
}

INLINE dd dd_mul_add(dd x, dd y, dd z)
{
    return dd_add(dd_product(x, y), z);
}

/* For y > 0: x / y = q + r / y with r = x - q y. The last quotient grows as y is rounded toward
 * zero where r is positive, and away from zero where r is negative. */
INLINE dd dd_div(dd x, dd y)
{
    const vec q = vec_div_any(x.hi, y.hi);
    const vec r = vec_add_up(vec_fnma_up(q, y.hi, x.hi), vec_fnma_up(q, y.lo, x.lo));
    const vec y_above = vec_add_up(y.hi, y.lo);
    const vec y_below = vec_neg(vec_sub_up(vec_neg(y.hi), y.lo));
    return dd_fast_two_sum(q, vec_div_up(r, vec_select_by_sign(r, y_above, y_below)));
}

/* Bounds sqrt(x) where x is positive and -sqrt(-x) where it is negative, for |x| >= 2^-960.
 *
 * With a = |x|, s near its root and d = (a - s^2) / 2s, sqrt(a) = s + d - (sqrt(a) - s)^2 / 2s. A
 * positive lane drops the last term. A negative lane adds back c d^2 with c > (1 + 2^-40) / 2s,
 * which covers it as |sqrt(a) - s| <= (1 + 2^-50) |d|; and d + c d^2 increases with so small a d.
 */
INLINE dd dd_signed_sqrt(dd x)
{
    const vec s = vec_sqrt_any(vec_abs(x.hi));
    const vec signed_s = vec_neg_by_sign(s, x.hi);
    const vec residual = vec_add_up(vec_fnma_up(signed_s, s, x.hi), x.lo);
    const vec d = vec_div_up(residual, vec_add_any(s, s));
    const vec half = vec_select_by_sign(x.hi, vec_splat(0.5 + 0x1p-38), vec_zero());
    const vec c = vec_mul_any(half, vec_recip_above(s));
    return dd_fast_two_sum(signed_s, vec_fma_up(vec_mul_up(d, d), c, d));
}

/* Near x - y, and positive exactly where x > y. The high words' difference h is exact unless it
 * dwarfs the low words, and rounding theirs upward never takes it past -h, which is a double. */
INLINE vec dd_excess(dd x, dd y)
{
    return vec_add_up(vec_sub_any(x.hi, y.hi), vec_sub_up(x.lo, y.lo));
}

/* By exact value, for operands that are not NaN. */
INLINE mask dd_gt(dd x, dd y)
{
    return vec_lt(vec_zero(), dd_excess(x, y));
}

INLINE dd dd_max(dd x, dd y)
{
    return dd_select(dd_gt(x, y), x, y);
}

#endif
