#include <ddinterval/arithmetic.h>
#include <ddinterval/construct.h>
#include <ddinterval/numeric.h>
#include <ddinterval/set.h>

#include "interval/decorate.h"
#include "interval/flags.h"
#include "interval/shape.h"

ddi_t ddi_intersection(ddi_t x, ddi_t y)
{
    if (either_is_empty(&x, &y))
        return ddi_empty();
    const ddi_dd_t *inf = bound_max(&x.inf, &y.inf), *sup = bound_min(&x.sup, &y.sup);
    return bound_at_most(inf, sup) ? (ddi_t){*inf, *sup} : ddi_empty();
}

ddi_t ddi_hull(ddi_t x, ddi_t y)
{
    if (either_is_empty(&x, &y))
        return interval_is_empty(&x) ? y : x;
    return (ddi_t){*bound_min(&x.inf, &y.inf), *bound_max(&x.sup, &y.sup)};
}

bool ddi_bisect(ddi_t *lower, ddi_t *upper, ddi_t x)
{
    *lower = *upper = x;
    const ddi_dd_t mid = ddi_mid(x);
    if (interval_is_empty(&x) || bound_at_most(&mid, &x.inf) || bound_at_most(&x.sup, &mid))
        return false;
    lower->sup = upper->inf = mid;
    return true;
}

static bool is_amount(double amount)
{
    return word_rank(amount) >= 0 && !word_is_nan(amount);
}

/* [-radius, radius], which an infinite radius makes the whole line. */
static ddi_t ball(ddi_dd_t radius)
{
    return (ddi_t){bound_neg(radius), radius};
}

ddi_t ddi_inflate(ddi_t x, double relative, double absolute)
{
    if (!is_amount(relative) || !is_amount(absolute))
        return ddip_undefined();
    if (interval_is_empty(&x))
        return ddi_empty();
    const ddi_t margin = ddi_mul_add(ball((ddi_dd_t){relative, 0.0}), ball(ddi_rad(x)),
                                     ball((ddi_dd_t){absolute, 0.0}));
    return ddi_is_zero(margin) ? x : ddi_add_accurate(x, margin);
}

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

bool ddi_equal(ddi_t x, ddi_t y)
{
    return bound_equals(&x.inf, &y.inf) && bound_equals(&x.sup, &y.sup);
}

bool ddi_disjoint(ddi_t x, ddi_t y)
{
    /* In narrow intervals, two infs compare faster than an inf and a sup. */
    const bool x_is_first = bound_at_most(&x.inf, &y.inf);
    return below_or_infinite(x_is_first ? &x.sup : &y.sup, x_is_first ? &y.inf : &x.inf);
}

bool ddi_subset(ddi_t x, ddi_t y)
{
    return bound_at_most(&y.inf, &x.inf) && bound_at_most(&x.sup, &y.sup);
}

bool ddi_interior(ddi_t x, ddi_t y)
{
    return below_or_infinite(&y.inf, &x.inf) && below_or_infinite(&x.sup, &y.sup);
}

bool ddi_less(ddi_t x, ddi_t y)
{
    if (either_is_empty(&x, &y))
        return both_are_empty(&x, &y);
    return bound_at_most(&x.inf, &y.inf) && bound_at_most(&x.sup, &y.sup);
}

bool ddi_strict_less(ddi_t x, ddi_t y)
{
    if (either_is_empty(&x, &y))
        return both_are_empty(&x, &y);
    return below_or_infinite(&x.inf, &y.inf) && below_or_infinite(&x.sup, &y.sup);
}

bool ddi_precedes(ddi_t x, ddi_t y)
{
    return bound_at_most(&x.sup, &y.inf);
}

bool ddi_strict_precedes(ddi_t x, ddi_t y)
{
    return below_or_infinite(&x.sup, &y.inf);
}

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

DEFINE_TRIVIAL(intersection, x, y)
DEFINE_TRIVIAL(hull, x, y)

#define DEFINE_RELATION(name)                                                                      \
    __attribute__((flatten)) bool ddi_dec_##name(ddi_dec_t x, ddi_dec_t y)                         \
    {                                                                                              \
        return weaker(x.decoration, y.decoration) != DDI_ILL &&                                    \
               ddi_##name(x.interval, y.interval);                                                 \
    }

DEFINE_RELATION(equal)
DEFINE_RELATION(disjoint)
DEFINE_RELATION(subset)
DEFINE_RELATION(interior)
DEFINE_RELATION(less)
DEFINE_RELATION(strict_less)
DEFINE_RELATION(precedes)
DEFINE_RELATION(strict_precedes)
