/* Vectors of intervals.
 *
 * An ival holds PAIRS intervals, each in two adjacent lanes: -inf in the even one and sup in the
 * odd one. Both are then upper bounds, so one pass of dd.h rounds inf down and sup up, and swapping
 * the lanes negates the interval. The empty set has -infinity in both. */
#ifndef DDI_KERNEL_WORD_IVAL_H
#define DDI_KERNEL_WORD_IVAL_H

#include "kernel/word/dd.h"

#include <ddinterval/types.h>

#include <math.h>

#define PAIRS (LANES / 2)

typedef dd ival;

/* -1 in the lanes of lower bounds and 1 in the others. */
INLINE vec bound_signs(void)
{
    return vec_pair(-1.0, 1.0);
}

/* Between (inf, sup) and (-inf, sup), either way. */
INLINE dd negate_lower_lanes(dd x)
{
    return dd_neg_by_sign(x, bound_signs());
}

INLINE ival ival_load(const ddi_t *from)
{
    dd bounds;
    vec_load_words(&bounds.hi, &bounds.lo, (const double *)from);
    return negate_lower_lanes(bounds);
}

/* Callers store their arguments a bound at a time, so a wider load would stall. */
INLINE vec load_bound(const ddi_dd_t *bound)
{
#ifdef __clang__
    __asm__("" : "+r"(bound)); /* or it joins the loads of adjacent bounds */
#endif
    return vec_load_pair((const double *)bound);
}

/* One interval in every pair. */
INLINE ival ival_splat(const ddi_t *x)
{
    const vec inf = vec_neg(load_bound(&x->inf)), sup = load_bound(&x->sup);
    return (ival){vec_even_lanes(inf, sup), vec_odd_lanes(inf, sup)};
}

INLINE ival ival_splat_doubles(double inf, double sup)
{
    return dd_from_vec(vec_neg_by_sign(vec_pair(inf, sup), bound_signs()));
}

/* The stored form of a word. Adding zero makes every zero positive, and rounds nothing. */
INLINE vec stored_word(vec word)
{
#if STATIC_ROUNDING || defined(DDI_BACKEND_AVX2)
    return vec_fma_up(word, bound_signs(), vec_zero());
#else
    return vec_add_any(vec_neg_by_sign(word, bound_signs()), vec_zero());
#endif
}

INLINE void ival_store(ddi_t *to, ival x)
{
    vec_store_words((double *)to, stored_word(x.hi), stored_word(x.lo));
}

/* The same words as ival_store gives. */
INLINE void ival_store_first(ddi_t *to, ival x)
{
    const vec inf = vec_sub_any(vec_zero(), vec_even_lanes(x.hi, x.lo));
    const vec sup = vec_add_any(vec_zero(), vec_odd_lanes(x.hi, x.lo));
    vec_store_first_pairs((double *)to, inf, sup);
}

/* Loads 1 to PAIRS intervals. The spare pairs repeat the first, so they take no path of their own.
 */
INLINE ival ival_load_some(const ddi_t *from, size_t count)
{
    if (count >= PAIRS)
        return ival_load(from);
    if (PAIRS == 2 || count == 1)
        return ival_splat(from);
    ddi_t padded[PAIRS];
    for (size_t i = 0; i < PAIRS; i++)
        padded[i] = from[i < count ? i : 0];
    return ival_load(padded);
}

INLINE void ival_store_some(ddi_t *to, ival x, size_t count)
{
    if (count >= PAIRS) {
        ival_store(to, x);
    } else if (PAIRS == 2 || count == 1) {
        ival_store_first(to, x);
    } else {
        ddi_t padded[PAIRS];
        ival_store(padded, x);
        memcpy(to, padded, count * sizeof *to);
    }
}

INLINE ival ival_neg(ival x)
{
    return (ival){vec_swap_pairs(x.hi), vec_swap_pairs(x.lo)};
}

/* Each interval's sup in both its lanes. */
INLINE dd ival_sup(ival x)
{
    return dd_dup_odd(x);
}

/* Each interval's inf in both its lanes. */
INLINE dd ival_inf(ival x)
{
    return dd_neg(dd_dup_even(x));
}

/* Holds in both lanes of the pairs where m holds in either. */
INLINE mask mask_either_bound(mask m)
{
    const vec marks = vec_select(m, vec_splat(1.0), vec_zero());
    return mask_or(m, vec_lt(vec_zero(), vec_swap_pairs(marks)));
}

INLINE ival ival_empty(void)
{
    return dd_splat(-INFINITY, 0.0);
}

INLINE ival ival_entire(void)
{
    return dd_splat(INFINITY, 0.0);
}

/* A NaN bound, which no constructor makes, counts as empty. */
INLINE mask ival_is_empty(ival x)
{
    return mask_either_bound(mask_not(vec_lt(vec_splat(-INFINITY), x.hi)));
}

/* Drops the negative members of intervals whose sup is not negative. */
INLINE ival ival_clamp_at_zero(ival x)
{
    const mask below_zero = vec_lt(vec_pair(0.0, INFINITY), x.hi);
    return dd_select(below_zero, dd_splat(0.0, 0.0), x);
}

/* Exact, for any interval. */
INLINE ival ival_abs(ival x)
{
    const mask leans_negative = dd_gt(dd_neg(ival_inf(x)), ival_sup(x));
    return ival_clamp_at_zero(dd_select(leans_negative, ival_neg(x), x));
}

#endif
