/* Relations between two intervals, bare and decorated. */
#include <ddinterval/set.h>

#include "interval/domain.h"
#include "interval/shape.h"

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

#define DEFINE_RELATION(name)                                                                      \
    bool ddi_##name(ddi_t x, ddi_t y)                                                              \
    {                                                                                              \
        return name(&x, &y);                                                                       \
    }                                                                                              \
                                                                                                   \
    bool ddi_dec_##name(ddi_dec_t x, ddi_dec_t y)                                                  \
    {                                                                                              \
        return x.decoration != DDI_ILL && y.decoration != DDI_ILL &&                               \
               name(&x.interval, &y.interval);                                                     \
    }

DEFINE_RELATION(equal)
DEFINE_RELATION(disjoint)
DEFINE_RELATION(subset)
DEFINE_RELATION(interior)
DEFINE_RELATION(less)
DEFINE_RELATION(strict_less)
DEFINE_RELATION(precedes)
DEFINE_RELATION(strict_precedes)

ddi_overlap_t ddi_overlap(ddi_t x, ddi_t y)
{
    if (interval_is_empty(&x))
        return interval_is_empty(&y) ? DDI_OVERLAP_BOTH_EMPTY : DDI_OVERLAP_FIRST_EMPTY;
    if (interval_is_empty(&y))
        return DDI_OVERLAP_SECOND_EMPTY;

    /* Rows compare the infs and columns the sups. Where both are on one side, the gap decides. */
    static const ddi_overlap_t by_bounds[3][3] = {
        {DDI_OVERLAP_OVERLAPS, DDI_OVERLAP_FINISHED_BY, DDI_OVERLAP_CONTAINS},
        {DDI_OVERLAP_STARTS, DDI_OVERLAP_EQUALS, DDI_OVERLAP_STARTED_BY},
        {DDI_OVERLAP_CONTAINED_BY, DDI_OVERLAP_FINISHES, DDI_OVERLAP_OVERLAPPED_BY}};
    static const ddi_overlap_t leftward[3] = {DDI_OVERLAP_BEFORE, DDI_OVERLAP_MEETS,
                                              DDI_OVERLAP_OVERLAPS};
    static const ddi_overlap_t rightward[3] = {DDI_OVERLAP_AFTER, DDI_OVERLAP_MET_BY,
                                               DDI_OVERLAP_OVERLAPPED_BY};
    const ddi_overlap_t state =
        by_bounds[bound_compare(x.inf, y.inf) + 1][bound_compare(x.sup, y.sup) + 1];
    if (state == DDI_OVERLAP_OVERLAPS)
        return leftward[bound_compare(x.sup, y.inf) + 1];
    if (state == DDI_OVERLAP_OVERLAPPED_BY)
        return rightward[bound_compare(y.sup, x.inf) + 1];
    return state;
}
