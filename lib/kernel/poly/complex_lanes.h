/* Complex boxes across the lanes, one to a lane. A box is two intervals in a row in memory. */
#ifndef DDI_KERNEL_POLY_COMPLEX_LANES_H
#define DDI_KERNEL_POLY_COMPLEX_LANES_H

#include "kernel/word/dd.h"

#include <ddinterval/types.h>

/* One part of the boxes. Both are upper bounds: on the part, and on its negative. */
typedef struct {
    dd up, down;
} part;

/* One bound of `count` boxes in a row, given that of the first. Spare lanes repeat the first. */
INLINE dd gather_bound(const ddi_dd_t *first, size_t count)
{
    const double *from[LANES];
    UNROLLED
    for (size_t lane = 0; lane < LANES; lane++)
        from[lane] =
            (const double *)((const char *)first + (lane < count ? lane : 0) * 2 * sizeof(ddi_t));
    dd bound;
    vec_gather_words(&bound.hi, &bound.lo, from);
    return bound;
}

INLINE dd splat_bound(const ddi_dd_t *bound)
{
    return dd_splat(bound->hi, bound->lo);
}

/* An upper bound on x + y, in one word. */
INLINE vec rough_sum(dd x, dd y)
{
    return vec_add_up(vec_add_up(x.hi, y.hi), vec_add_up(x.lo, y.lo));
}

#endif
