/* Rough measures of a box's sides, which steer the search and prove nothing. They are for the plain
 * floating-point state. */
#ifndef DDI_SEARCH_SYSTEM_SIDES_H
#define DDI_SEARCH_SYSTEM_SIDES_H

#include "base/words.h"

#include <math.h>

INLINE double larger(double a, double b)
{
    return a > b ? a : b;
}

INLINE double rough_width(const ddi_t *x)
{
    return (x->sup.hi - x->inf.hi) + (x->sup.lo - x->inf.lo);
}

INLINE double rough_middle(const ddi_t *x)
{
    return 0.5 * x->inf.hi + 0.5 * x->sup.hi;
}

/* The greatest and the least size of a member. */
INLINE double outer_size(const ddi_t *x)
{
    return larger(-x->inf.hi, x->sup.hi);
}

INLINE double inner_size(const ddi_t *x)
{
    return larger(0.0, larger(x->inf.hi, -x->sup.hi));
}

/* Sizes below 1 count as 1. */
INLINE double relative_width(const ddi_t *x)
{
    return rough_width(x) / larger(1.0, inner_size(x));
}

INLINE double widest_side(const ddi_t *box, size_t n)
{
    double widest = 0.0;
    for (size_t v = 0; v < n; v++)
        widest = larger(widest, relative_width(&box[v]));
    return widest;
}

#endif
