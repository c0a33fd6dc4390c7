/* Quick questions about bounds and intervals, asked of their bits as in words.h. */
#ifndef DDI_BASE_SHAPE_H
#define DDI_BASE_SHAPE_H

#include "base/words.h"

PRIVATE int ddip_compare_extremes(const ddi_dd_t *x, const ddi_dd_t *y);

/* ddip_compare_close, for finite high words that are zero or from 2^-900 on. Changing the rounding
 * mode would cost more than all of this. At these sizes each subtraction is exact by Sterbenz's
 * lemma and gives zero or a normal number, so none rounds or traps in any state. */
INLINE int compare_close_ordinary(const ddi_dd_t *x, const ddi_dd_t *y)
{
    /* The gap between the high words, and the ranks of how far each low word reaches into it. */
    const int64_t difference = word_bits(x->hi - y->hi);
    const int64_t gap = difference & INT64_MAX, side = difference >> 63 | 1;
    const int64_t from_x = -side * word_rank(x->lo), from_y = side * word_rank(y->lo);
    const int64_t shorter = from_x < from_y ? from_x : from_y;
    const int64_t longer = from_x < from_y ? from_y : from_x;

    /* A reach is less than twice the gap. Two below half of it do not meet, even if one grows to
     * that half. */
    const int64_t half_gap = gap - (INT64_C(1) << 52);
    const double reach = word_from_bits(longer < half_gap ? half_gap : longer);
    const int64_t rest = word_rank(word_from_bits(gap) - reach);
    return (int)side * ((rest > shorter) - (rest < shorter));
}

INLINE int compare_close(const ddi_dd_t *x, const ddi_dd_t *y)
{
    const int64_t size = word_size(x->hi);
    if (UNLIKELY(size < word_size(0x1p-900) || size > word_size(0x1p1023)))
        return ddip_compare_extremes(x, y);
    return compare_close_ordinary(x, y);
}

/* x <= y, without a branch on the answer, which is often unpredictable. */
INLINE bool bound_at_most(const ddi_dd_t *x, const ddi_dd_t *y)
{
    const int64_t x_hi = word_rank(x->hi), y_hi = word_rank(y->hi);
    if (are_far_apart(x_hi, y_hi))
        return x_hi < y_hi;
    if (LIKELY(x_hi == y_hi))
        return word_rank(x->lo) <= word_rank(y->lo);
    return compare_close(x, y) <= 0;
}

INLINE bool bound_equals(const ddi_dd_t *x, const ddi_dd_t *y)
{
    const int64_t x_hi = word_rank(x->hi), y_hi = word_rank(y->hi);
    if (x_hi == y_hi)
        return word_rank(x->lo) == word_rank(y->lo);
    return !are_far_apart(x_hi, y_hi) && ddip_compare_close(x, y) == 0;
}

INLINE const ddi_dd_t *bound_min(const ddi_dd_t *x, const ddi_dd_t *y)
{
    return bound_at_most(x, y) ? x : y;
}

INLINE const ddi_dd_t *bound_max(const ddi_dd_t *x, const ddi_dd_t *y)
{
    return bound_at_most(x, y) ? y : x;
}

/* Bounded and not empty. */
INLINE bool interval_is_common(const ddi_t *x)
{
    return word_is_finite(x->inf.hi) && word_is_finite(x->sup.hi);
}

INLINE bool interval_holds_zero(const ddi_t *x)
{
    const bool from_below = word_rank(x->inf.hi) <= 0, from_above = word_rank(x->sup.hi) >= 0;
    return from_below && from_above;
}

/* The usual operands are common, which is the cheaper test. */
INLINE bool either_is_empty(const ddi_t *x, const ddi_t *y)
{
    if (LIKELY(interval_is_common(x) && interval_is_common(y)))
        return false;
    return interval_is_empty(x) || interval_is_empty(y);
}

#endif
