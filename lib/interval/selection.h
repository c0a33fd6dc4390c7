/* Operations that only choose among their operands' bounds, inline for the bare and the decorated
 * forms. */
#ifndef DDI_INTERVAL_SELECTION_H
#define DDI_INTERVAL_SELECTION_H

#include <ddinterval/construct.h>

#include "base/shape.h"

#include <math.h>

static const ddi_dd_t not_a_number = {NAN, 0.0};

INLINE ddi_t interval_intersection(ddi_t x, ddi_t y)
{
    if (either_is_empty(&x, &y))
        return ddi_empty();
    const ddi_dd_t *inf = bound_max(&x.inf, &y.inf), *sup = bound_min(&x.sup, &y.sup);
    return bound_at_most(inf, sup) ? (ddi_t){*inf, *sup} : ddi_empty();
}

INLINE ddi_t interval_hull(ddi_t x, ddi_t y)
{
    if (either_is_empty(&x, &y))
        return interval_is_empty(&x) ? y : x;
    return (ddi_t){*bound_min(&x.inf, &y.inf), *bound_max(&x.sup, &y.sup)};
}

INLINE ddi_t interval_min(ddi_t x, ddi_t y)
{
    if (either_is_empty(&x, &y))
        return ddi_empty();
    return (ddi_t){*bound_min(&x.inf, &y.inf), *bound_min(&x.sup, &y.sup)};
}

INLINE ddi_t interval_max(ddi_t x, ddi_t y)
{
    if (either_is_empty(&x, &y))
        return ddi_empty();
    return (ddi_t){*bound_max(&x.inf, &y.inf), *bound_max(&x.sup, &y.sup)};
}

INLINE ddi_dd_t interval_mag(ddi_t x)
{
    if (interval_is_empty(&x))
        return not_a_number;
    /* A tie goes to the negation, whose zero is +0. */
    const ddi_dd_t depth = bound_neg(x.inf);
    return *bound_max(&x.sup, &depth);
}

#endif
