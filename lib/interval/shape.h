/* Quick questions about bounds and intervals, asked of their bits as in words.h. */
#ifndef DDI_INTERVAL_SHAPE_H
#define DDI_INTERVAL_SHAPE_H

#include "interval/words.h"

/* x <= y. High words four steps apart decide it, as in bound_compare, and need no branch on the
 * answer, which is often unpredictable. */
INLINE bool bound_at_most(const ddi_dd_t *x, const ddi_dd_t *y)
{
    const int64_t x_hi = word_rank(x->hi), y_hi = word_rank(y->hi);
    if (LIKELY((uint64_t)x_hi - (uint64_t)y_hi + 3 > 6))
        return x_hi < y_hi;
    return bound_compare(*x, *y) <= 0;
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
    return (word_rank(x->inf.hi) <= 0) & (word_rank(x->sup.hi) >= 0);
}

/* The usual operands are common, which is the cheaper test. */
INLINE bool either_is_empty(const ddi_t *x, const ddi_t *y)
{
    if (LIKELY(interval_is_common(x) && interval_is_common(y)))
        return false;
    return interval_is_empty(x) || interval_is_empty(y);
}

#endif
