/* Horner's step with one high word for both bounds. docs/proofs/polynomials.md has the argument.
 *
 * It holds for any finite words, subnormals too, and needs no valid form. Overflow leaves a word
 * that is not finite, and every later step keeps one. */
#ifndef DDI_KERNEL_POLY_STEP_H
#define DDI_KERNEL_POLY_STEP_H

#include "backend/fused.h"
#include "kernel/word/dd.h"

/* A sum is normalized after the terms whose degrees are multiples of this. */
enum {
    STEPS_TO_NORMALIZE = 4
};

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

/* Encloses v x + c. The new high word s is near v.hi x.hi + c.hi, and is cut exactly into q, near
 * the product, and w, near c.hi. Then for low words l, m and n,
 *
 *     (v.hi + l) (x.hi + m) + c.hi + n
 *         = s + (v.hi x.hi - q) + (c.hi - w) + (n + v.hi m + l m) + l x.hi.
 *
 * As x >= 0 this grows with l, and it grows with m where v.hi + l is positive. */
INLINE narrow narrow_mul_add(narrow v, multiplier x, narrow c, step_kind_t kind)
{
    /* With q negated, upward roundings of it and of s undo each other. */
    const vec minus_q = vec_sub_any(c.hi, vec_fma_any(v.hi, x.hi, c.hi));
    const vec s = vec_sub_any(c.hi, minus_q);
    const vec w = vec_add_any(s, minus_q); /* exact under any faithful rounding */

    /* What s leaves of the high words' terms. Their sum is often exact, so it is taken first.
     * On doubles the additions outnumber the multiply-adds, so one goes to the multipliers. */
    /* NOLINTNEXTLINE(bugprone-branch-clone): they differ on avx512 */
    const vec rest_of_c = kind == ON_DOUBLES ? vec_sub_by_fma_up(c.hi, w) : vec_sub_up(c.hi, w);
    vec above = vec_add_up(vec_fma_up(v.hi, x.hi, minus_q), rest_of_c);
    vec below = vec_fms_up(v.hi, vec_neg(x.hi), minus_q);
#if STATIC_ROUNDING
    below = vec_sub_up(below, rest_of_c); /* which is exact, as s is to nearest */
#else
    below = vec_add_up(below, vec_sub_up(w, c.hi));
#endif

    if (kind != ON_DOUBLES) {
        vec up = x.sup_lo, down = x.sup_lo;
        if (kind == AT_INTERVALS) {
            up = vec_select_by_sign(vec_add_any(v.above, v.hi), x.inf_lo, x.sup_lo);
            down = vec_select(vec_lt(v.below, v.hi), x.inf_lo, x.sup_lo);
        }
        above = vec_add_up(above, vec_fma_up(v.above, up, vec_fma_up(v.hi, up, c.above)));
        below = vec_add_up(below, vec_fma_up(v.below, down, vec_fnma_up(v.hi, down, c.below)));
    }
    return (narrow){s, vec_fma_up(v.below, x.hi, below), vec_fma_up(v.above, x.hi, above)};
}

/* Moves what the low words have in common into the high word, so that they round less. */
INLINE narrow narrow_normalize(narrow v)
{
    const vec hi = vec_add_any(v.hi, v.above);
    return (narrow){hi, vec_add_up(vec_sub_up(hi, v.hi), v.below),
                    vec_add_up(vec_sub_up(v.hi, hi), v.above)};
}

#endif
