/* Quick questions about bounds and intervals, asked of their bits as in words.h. */
#ifndef DDI_INTERVAL_SHAPE_H
#define DDI_INTERVAL_SHAPE_H

#include "interval/words.h"

/* The sign of above - below, where the first high word is one to three steps above the second, as
 * in many a narrow interval. Changing the rounding mode would cost more than all of this. Both
 * subtractions are exact by Sterbenz's lemma, and give zero or a normal number at these sizes, so
 * they neither round nor trap in any state. */
INLINE int compare_adjacent(const ddi_dd_t *above, const ddi_dd_t *below)
{
    const int64_t size = word_size(above->hi);
    if (UNLIKELY(size < word_size(0x1p-900) || size > word_size(0x1p1023))) {
        const bool finite = word_is_finite(above->hi) && word_is_finite(below->hi);
        return finite ? ddip_compare_close(above, below) : 1;
    }

    /* The gap between the high words, and the ranks of how far each low word reaches into it. */
    const double gap = above->hi - below->hi;
    const int64_t down = -word_rank(above->lo), up = word_rank(below->lo);
    const int64_t shorter = down < up ? down : up, longer = down < up ? up : down;

    /* A reach is less than twice the gap. Two below half of it do not meet, even if one grows to
     * that half. */
    const int64_t half_gap = word_bits(gap) - (INT64_C(1) << 52);
    const int64_t rest = word_rank(gap - word_from_rank(longer < half_gap ? half_gap : longer));
    return (rest > shorter) - (rest < shorter);
}

/* A low word spans less than two steps, so high words four steps apart decide the order. */
INLINE bool are_far_apart(int64_t x_rank, int64_t y_rank)
{
    return (uint64_t)x_rank - (uint64_t)y_rank + 3 > 6;
}

/* x <= y, without a branch on the answer, which is often unpredictable. */
INLINE bool bound_at_most(const ddi_dd_t *x, const ddi_dd_t *y)
{
    const int64_t x_hi = word_rank(x->hi), y_hi = word_rank(y->hi);
    if (are_far_apart(x_hi, y_hi))
        return x_hi < y_hi;
    if (LIKELY(x_hi == y_hi))
        return word_rank(x->lo) <= word_rank(y->lo);
    return x_hi > y_hi ? compare_adjacent(x, y) <= 0 : compare_adjacent(y, x) >= 0;
}

INLINE bool bound_equals(const ddi_dd_t *x, const ddi_dd_t *y)
{
    const int64_t x_hi = word_rank(x->hi), y_hi = word_rank(y->hi);
    if (x_hi == y_hi)
        return word_rank(x->lo) == word_rank(y->lo);
    return !are_far_apart(x_hi, y_hi) &&
           compare_adjacent(x_hi > y_hi ? x : y, x_hi > y_hi ? y : x) == 0;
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
