/* Upper bounds on double-double arithmetic, lane by lane. The sums, products, quotient and root are
 * in <ddinterval/inline/steps.h>, with the rule that they all follow. */
#ifndef DDI_KERNEL_WORD_DD_H
#define DDI_KERNEL_WORD_DD_H

#include "backend/primitives.h"

/* While every word is zero or within 2^+-this, no step here can meet a subnormal or overflow. */
enum {
    PRODUCT_EXPONENT = 400,
    QUOTIENT_EXPONENT = 200
};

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

/* The steps that inline arithmetic shares are installed, so their names carry a prefix. Kernels
 * know them without it. First what the steps need, then what they define. */
#define DDIP_INLINE INLINE
#define DDIP_CAN_ORDER 1
#ifdef HAS_MAGNITUDE_ORDER
#define DDIP_ORDERS_CHEAPLY 1
#endif
#define ddip_order_by_magnitude order_by_magnitude
#define ddip_vec vec
#define ddip_vec_abs vec_abs
#define ddip_vec_add_any vec_add_any
#define ddip_vec_add_by_fma_up vec_add_by_fma_up
#define ddip_vec_add_up vec_add_up
#define ddip_vec_div_any vec_div_any
#define ddip_vec_div_up vec_div_up
#define ddip_vec_fma_up vec_fma_up
#define ddip_vec_fms_up vec_fms_up
#define ddip_vec_fnma_up vec_fnma_up
#define ddip_vec_mul_any vec_mul_any
#define ddip_vec_mul_up vec_mul_up
#define ddip_vec_neg vec_neg
#define ddip_vec_neg_by_sign vec_neg_by_sign
#define ddip_vec_recip_above vec_recip_above
#define ddip_vec_select_by_sign vec_select_by_sign
#define ddip_vec_splat vec_splat
#define ddip_vec_sqrt_any vec_sqrt_any
#define ddip_vec_sub_any vec_sub_any
#define ddip_vec_sub_by_fma_up vec_sub_by_fma_up
#define ddip_vec_sub_up vec_sub_up
#define ddip_vec_zero vec_zero

#define ddip_dd dd
#define ddip_dd_of dd_of
#define ddip_dd_fast_two_sum dd_fast_two_sum
#define ddip_dd_unordered_two_sum dd_unordered_two_sum
#define ddip_dd_ordered_two_sum dd_ordered_two_sum
#define ddip_dd_two_sum dd_two_sum
#define ddip_dd_two_product dd_two_product
#define ddip_dd_normalize dd_normalize
#define ddip_dd_sum dd_sum
#define ddip_dd_add dd_add
#define ddip_dd_product dd_product
#define ddip_dd_mul dd_mul
#define ddip_dd_mul_add dd_mul_add
#define ddip_dd_div dd_div
#define ddip_dd_signed_sqrt dd_signed_sqrt

#include <ddinterval/inline/steps.h>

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
