/* Upper bounds on double-double arithmetic, lane by lane. Not for users to include: the library's
 * kernels and <ddinterval/inline.h> both compile it, each on vector primitives of its own.
 *
 * Each function writes its exact result as a high word, rounded any way, plus a remainder, and
 * bounds the remainder by upward roundings of terms that it increases with. So the bound holds for
 * any finite operands, subnormals too; the error theorems only make it tight. Overflow shows as a
 * high word that is not finite. */
#ifndef DDINTERVAL_INLINE_STEPS_H
#define DDINTERVAL_INLINE_STEPS_H

#include <stdint.h>

typedef struct {
    ddip_vec hi, lo;
} ddip_dd;

DDIP_INLINE ddip_dd ddip_dd_of(ddip_vec hi, ddip_vec lo)
{
    const ddip_dd x = {hi, lo};
    return x;
}

/* a + b = s + ((a - s) + b). Tight when a is a multiple of ulp(b), as when |a| >= |b|. */
DDIP_INLINE ddip_dd ddip_dd_fast_two_sum(ddip_vec a, ddip_vec b)
{
    const ddip_vec s = ddip_vec_add_any(a, b);
    return ddip_dd_of(s, ddip_vec_add_up(ddip_vec_sub_up(a, s), b));
}

/* a + b = s + ((a - q) + (b + (q - s))) for any q. Tight for operands in either order. */
DDIP_INLINE ddip_dd ddip_dd_unordered_two_sum(ddip_vec a, ddip_vec b)
{
    const ddip_vec s = ddip_vec_add_any(a, b);
    const ddip_vec q = ddip_vec_sub_any(s, b);
    const ddip_vec rest_of_b = ddip_vec_add_up(b, ddip_vec_sub_up(q, s));
    return ddip_dd_of(s, ddip_vec_add_up(ddip_vec_sub_by_fma_up(a, q), rest_of_b));
}

#ifdef DDIP_CAN_ORDER
/* The fast two-sum of the ordered operands. s is taken before ordering, which could drop a NaN. */
DDIP_INLINE ddip_dd ddip_dd_ordered_two_sum(ddip_vec a, ddip_vec b)
{
    const ddip_vec s = ddip_vec_add_any(a, b);
    ddip_vec larger, smaller;
    ddip_order_by_magnitude(&larger, &smaller, a, b);
    return ddip_dd_of(s, ddip_vec_add_up(ddip_vec_sub_up(larger, s), smaller));
}
#endif

DDIP_INLINE ddip_dd ddip_dd_two_sum(ddip_vec a, ddip_vec b)
{
#ifdef DDIP_ORDERS_CHEAPLY
    return ddip_dd_ordered_two_sum(a, b);
#else
    return ddip_dd_unordered_two_sum(a, b);
#endif
}

DDIP_INLINE ddip_dd ddip_dd_two_product(ddip_vec a, ddip_vec b)
{
    const ddip_vec p = ddip_vec_mul_any(a, b);
    return ddip_dd_of(p, ddip_vec_fms_up(a, b, p));
}

/* Gives a valid form to words that overlap by a few ulps. */
DDIP_INLINE ddip_dd ddip_dd_normalize(ddip_dd x)
{
    return ddip_dd_fast_two_sum(x.hi, x.lo);
}

/* The sloppy addition before its normalization. */
DDIP_INLINE ddip_dd ddip_dd_sum(ddip_dd x, ddip_dd y)
{
    const ddip_dd high = ddip_dd_two_sum(x.hi, y.hi);
    return ddip_dd_of(high.hi, ddip_vec_add_up(high.lo, ddip_vec_add_by_fma_up(x.lo, y.lo)));
}

/* The sloppy addition. The operands may be unnormalized. */
DDIP_INLINE ddip_dd ddip_dd_add(ddip_dd x, ddip_dd y)
{
    return ddip_dd_normalize(ddip_dd_sum(x, y));
}

/* The unnormalized product. Without x.lo y.lo, (1 + 2^-60)^2 would be missed. */
DDIP_INLINE ddip_dd ddip_dd_product(ddip_dd x, ddip_dd y)
{
    ddip_dd p = ddip_dd_two_product(x.hi, y.hi);
    p.lo = ddip_vec_fma_up(x.lo, y.lo, p.lo);
    p.lo = ddip_vec_fma_up(x.hi, y.lo, p.lo);
    p.lo = ddip_vec_fma_up(x.lo, y.hi, p.lo);
    return p;
}

DDIP_INLINE ddip_dd ddip_dd_mul(ddip_dd x, ddip_dd y)
{
    return ddip_dd_normalize(ddip_dd_product(x, y));
}

DDIP_INLINE ddip_dd ddip_dd_mul_add(ddip_dd x, ddip_dd y, ddip_dd z)
{
    return ddip_dd_add(ddip_dd_product(x, y), z);
}

/* For y > 0: x / y = q + r / y with r = x - q y. The last quotient grows as y is rounded toward
 * zero where r is positive, and away from zero where r is negative. */
DDIP_INLINE ddip_dd ddip_dd_div(ddip_dd x, ddip_dd y)
{
    const ddip_vec q = ddip_vec_div_any(x.hi, y.hi);
    const ddip_vec r =
        ddip_vec_add_up(ddip_vec_fnma_up(q, y.hi, x.hi), ddip_vec_fnma_up(q, y.lo, x.lo));
    const ddip_vec y_above = ddip_vec_add_up(y.hi, y.lo);
    const ddip_vec y_below = ddip_vec_neg(ddip_vec_sub_up(ddip_vec_neg(y.hi), y.lo));
    return ddip_dd_fast_two_sum(q,
                                ddip_vec_div_up(r, ddip_vec_select_by_sign(r, y_above, y_below)));
}

/* Bounds sqrt(x) where x is positive and -sqrt(-x) where it is negative, for |x| >= 2^-960.
 *
 * With a = |x|, s near its root and d = (a - s^2) / 2s, sqrt(a) = s + d - (sqrt(a) - s)^2 / 2s. A
 * positive lane drops the last term. A negative lane adds back c d^2 with c > (1 + 2^-40) / 2s,
 * which covers it as |sqrt(a) - s| <= (1 + 2^-50) |d|; and d + c d^2 increases with so small a d.
 */
DDIP_INLINE ddip_dd ddip_dd_signed_sqrt(ddip_dd x)
{
    const ddip_vec s = ddip_vec_sqrt_any(ddip_vec_abs(x.hi));
    const ddip_vec signed_s = ddip_vec_neg_by_sign(s, x.hi);
    const ddip_vec residual = ddip_vec_add_up(ddip_vec_fnma_up(signed_s, s, x.hi), x.lo);
    const ddip_vec d = ddip_vec_div_up(residual, ddip_vec_add_any(s, s));
    /* 1/2 + 2^-38, with no constant that a flag could shorten to a float. */
    const double above_half = (double)((INT64_C(1) << 37) + 1) / (double)(INT64_C(1) << 38);
    const ddip_vec half =
        ddip_vec_select_by_sign(x.hi, ddip_vec_splat(above_half), ddip_vec_zero());
    const ddip_vec c = ddip_vec_mul_any(half, ddip_vec_recip_above(s));
    return ddip_dd_fast_two_sum(signed_s, ddip_vec_fma_up(ddip_vec_mul_up(d, d), c, d));
}

#endif
