/* Relations between two intervals, inline for the bare and the decorated forms. */
#ifndef DDI_INTERVAL_RELATION_H
#define DDI_INTERVAL_RELATION_H

#include "base/shape.h"

INLINE bool both_are_empty(const ddi_t *x, const ddi_t *y)
{
    return interval_is_empty(x) && interval_is_empty(y);
}

/* x < y, or both are the same infinity. */
INLINE bool below_or_infinite(const ddi_dd_t *x, const ddi_dd_t *y)
{
    if (UNLIKELY(!word_is_finite(x->hi)))
        return word_rank(x->hi) <= word_rank(y->hi);
    return !bound_at_most(y, x);
}

/* The empty set is stored as [+infinity, -infinity], and where these have no case for it, comparing
 * those bounds gives the right answer. */

INLINE bool equal(const ddi_t *x, const ddi_t *y)
{
    return bound_equals(&x->inf, &y->inf) && bound_equals(&x->sup, &y->sup);
}

INLINE bool subset(const ddi_t *x, const ddi_t *y)
{
    return bound_at_most(&y->inf, &x->inf) && bound_at_most(&x->sup, &y->sup);
}

INLINE bool interior(const ddi_t *x, const ddi_t *y)
{
    return below_or_infinite(&y->inf, &x->inf) && below_or_infinite(&x->sup, &y->sup);
}

INLINE bool less(const ddi_t *x, const ddi_t *y)
{
    if (either_is_empty(x, y))
        return both_are_empty(x, y);
    return bound_at_most(&x->inf, &y->inf) && bound_at_most(&x->sup, &y->sup);
}

INLINE bool strict_less(const ddi_t *x, const ddi_t *y)
{
    if (either_is_empty(x, y))
        return both_are_empty(x, y);
    return below_or_infinite(&x->inf, &y->inf) && below_or_infinite(&x->sup, &y->sup);
}

INLINE bool precedes(const ddi_t *x, const ddi_t *y)
{
    return bound_at_most(&x->sup, &y->inf);
}

INLINE bool strict_precedes(const ddi_t *x, const ddi_t *y)
{
    return below_or_infinite(&x->sup, &y->inf);
}

INLINE bool disjoint(const ddi_t *x, const ddi_t *y)
{
    const int64_t a = word_rank(x->inf.hi), b = word_rank(x->sup.hi);
    const int64_t c = word_rank(y->inf.hi), d = word_rank(y->sup.hi);
    if (are_far_apart(b, c) && are_far_apart(d, a))
        return (b < c) | (d < a);
    return strict_precedes(x, y) || strict_precedes(y, x);
}

#define EACH_RELATION(X)                                                                           \
    X(equal) X(disjoint) X(subset) X(interior) X(less) X(strict_less) X(precedes) X(strict_precedes)

#endif
