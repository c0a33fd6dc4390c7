/* Horner's step with one more word than step.h, for about 159 bits at a point. */
#ifndef DDI_KERNEL_POLY_LONG_STEP_H
#define DDI_KERNEL_POLY_LONG_STEP_H

#include "kernel/poly/step.h"

/* A step takes the errors of two products for exact. Under underflow each is off by less than
 * 2^-1074, so both low words of an addend must have this to spare. It is normal, for speed. */
#define UNDERFLOW_MARGIN 0x1p-1022

/* In each lane, top plus the reals of rest. */
typedef struct {
    vec top;
    narrow rest;
} long_narrow;

/* Encloses hi + term + the low words of v, and leaves hi as it is. */
INLINE narrow add_to_low_words(vec hi, narrow v, vec term)
{
    return (narrow){hi, vec_sub_by_fma_up(v.below, term), vec_add_up(v.above, term)};
}

/* Encloses v + term. */
INLINE narrow narrow_add_word(narrow v, vec term)
{
#if STATIC_ROUNDING
    const dd sum = dd_two_sum(v.hi, term); /* exact, as it is to nearest */
    return add_to_low_words(sum.hi, v, sum.lo);
#else
    /* sum = q + w exactly, under any faithful rounding. */
    const vec sum = vec_add_any(v.hi, term), w = vec_sub_any(sum, v.hi), q = vec_sub_any(sum, w);
    const vec below = vec_add_up(vec_sub_up(q, v.hi), vec_sub_up(w, term));
    const vec above = vec_add_up(vec_sub_up(v.hi, q), vec_sub_up(term, w));
    return (narrow){sum, vec_add_up(v.below, below), vec_add_up(v.above, above)};
#endif
}

/* Encloses a + b + rest, with a rounded a + b on top. */
INLINE long_narrow long_sum(vec a, vec b, narrow rest)
{
#if STATIC_ROUNDING
    const dd sum = dd_two_sum(a, b);
    return (long_narrow){sum.hi, narrow_add_word(rest, sum.lo)};
#else
    /* Rounded upward, a sum's error may take two words. The subtraction is exact. */
    const vec top = vec_add_any(a, b);
    vec larger, smaller;
    order_by_magnitude(&larger, &smaller, a, b);
    const narrow error =
        narrow_normalize((narrow){vec_sub_any(larger, top), vec_neg(smaller), smaller});
    rest.below = vec_add_up(rest.below, error.below);
    rest.above = vec_add_up(rest.above, error.above);
    return (long_narrow){top, narrow_add_word(rest, error.hi)};
#endif
}

/* Encloses v x + c, where x is a point c has been widened by UNDERFLOW_MARGIN, and v.top x does not
 * overflow. */
INLINE long_narrow long_mul_add(long_narrow v, multiplier x, long_narrow c)
{
    const dd by_high = dd_two_product(v.top, x.hi), by_low = dd_two_product(v.top, x.sup_lo);
    narrow rest = add_to_low_words(c.rest.hi, c.rest, by_low.lo);
    rest = narrow_add_word(narrow_add_word(rest, by_low.hi), by_high.lo);
    const long_narrow sum = long_sum(by_high.hi, c.top, rest);
    return (long_narrow){sum.top, narrow_mul_add(v.rest, x, sum.rest, AT_POINTS)};
}

INLINE long_narrow long_normalize(long_narrow v)
{
    const narrow rest = narrow_normalize(v.rest);
    return long_sum(v.top, rest.hi, (narrow){vec_zero(), rest.below, rest.above});
}

#endif
