/* Approximate minima of a quadratic over a box, in plain doubles. Nothing here is a bound, and it
 * must run between ddip_plain_enter and ddip_plain_leave. */
#ifndef DDI_SEARCH_QUADRATIC_H
#define DDI_SEARCH_QUADRATIC_H

#include "search/batch.h"

/* g z + z A z / 2, where z is the step from a point in units of `unit`. Axes of no width are left
 * out. The matrices are lower triangles, by triangle_index. */
typedef struct {
    size_t n, axis[MOST_AXES];
    double unit[MOST_AXES], low[MOST_AXES], high[MOST_AXES], g[MOST_AXES];
    double z[MOST_AXES];    /* the minimum of the quadratic with A made convex */
    double *factor, *spare; /* factor times its transpose is that A */
    double a[];
} quadratic_t;

/* To be freed with free(); NULL if there is no memory. */
quadratic_t *ddip_quadratic_new(size_t nvars);

/* Takes the quadratic from a smooth lane of the form, with the least curvature that its intervals
 * allow. The step is to stay within `region`, which holds the point. False if that fails. */
bool ddip_minimize_quadratic(quadratic_t *q, const second_order_t *form, size_t lane,
                             const ddi_t *region, size_t nvars);

#endif
