/* Horner's step with one high word for both bounds. docs/proofs/polynomials.md has the argument.
 *
 * It holds for any finite words, subnormals too, and needs no valid form. Overflow leaves a word
 * that is not finite, and every later step keeps one. */
#ifndef DDI_KERNEL_POLY_STEP_H
#define DDI_KERNEL_POLY_STEP_H

#include "kernel/word/dd.h"

#include <stddef.h>

/* In each lane, the reals from hi - below to hi + above. Either low word may be negative. */
typedef struct {
    vec hi, below, above;
} narrow;

/* In each lane, the reals from hi + inf_lo to hi + sup_lo, none of which is negative. */
typedef struct {
    vec hi, inf_lo, sup_lo;
} multiplier;

/* What a step may take for granted. Where it is true, the step gives the general one's bounds. */
typedef enum {
    ON_DOUBLES, /* the multiplier's and the addend's low words are zero */
    AT_POINTS,  /* inf_lo = sup_lo */
    AT_INTERVALS
} step_kind_t;

/* A rounded a + b, cut into parts near a and b whose sum it is exactly. */
typedef struct {
    vec sum, of_a, of_b;
} sum_parts;

/* The last subtraction is exact under any faithful rounding. To nearest, so is b - of_b. */
INLINE sum_parts parts_of_sum(vec a, vec b)
{
    const vec sum = vec_add_any(a, b);
    const vec of_b = vec_sub_any(sum, a);
    return (sum_parts){sum, vec_sub_any(sum, of_b), of_b};
}

/* Encloses v x + c. With s = q + w near v.hi x.hi + c.hi, and for low words l, m and n,
 *
 *     (v.hi + l) (x.hi + m) + c.hi + n
 *         = s + (v.hi x.hi - q) + v.hi m + (c.hi - w) + n + l m + l x.hi.
 *
 * As x >= 0 this grows with l, and it grows with m where v.hi + l is positive. */
INLINE narrow narrow_mul_add(narrow v, multiplier x, narrow c, step_kind_t kind)
{
    const sum_parts high = parts_of_sum(vec_mul_any(v.hi, x.hi), c.hi);
    vec product_above = vec_fms_up(v.hi, x.hi, high.of_a);
    vec product_below = vec_fnma_up(v.hi, x.hi, high.of_a);
    vec addend_above = vec_sub_up(c.hi, high.of_b);
#if STATIC_ROUNDING
    vec addend_below = vec_sub_up(kind == ON_DOUBLES ? product_below : c.below, addend_above);
    if (kind == ON_DOUBLES)
        return (narrow){high.sum, vec_fma_up(v.below, x.hi, addend_below),
                        vec_fma_up(v.above, x.hi, vec_add_up(product_above, addend_above))};
#else
    vec addend_below = vec_sub_up(high.of_b, c.hi);
    if (kind != ON_DOUBLES)
        addend_below = vec_add_up(addend_below, c.below);
#endif
    if (kind != ON_DOUBLES) {
        vec for_above = x.sup_lo, for_below = x.sup_lo;
        if (kind == AT_INTERVALS) {
            for_above = vec_select_by_sign(vec_add_any(v.above, v.hi), x.inf_lo, x.sup_lo);
            for_below = vec_select(vec_lt(v.below, v.hi), x.inf_lo, x.sup_lo);
        }
        addend_above = vec_fma_up(v.above, for_above, vec_add_up(addend_above, c.above));
        addend_below = vec_fma_up(v.below, for_below, addend_below);
        product_above = vec_fma_up(v.hi, for_above, product_above);
        product_below = vec_fnma_up(v.hi, for_below, product_below);
    }
    return (narrow){high.sum, vec_fma_up(v.below, x.hi, vec_add_up(product_below, addend_below)),
                    vec_fma_up(v.above, x.hi, vec_add_up(product_above, addend_above))};
}

/* Whether the sum is normalized once it has taken in the term of this degree. */
INLINE bool normalizes_after(size_t degree)
{
    return degree % 4 == 0 && degree > 0;
}

/* Moves what the low words have in common into the high word, so that they round less. */
INLINE narrow narrow_normalize(narrow v)
{
    const vec hi = vec_add_any(v.hi, v.above);
    return (narrow){hi, vec_add_up(vec_sub_up(hi, v.hi), v.below),
                    vec_add_up(vec_sub_up(v.hi, hi), v.above)};
}

#endif
