/* Whether a box is worth splitting, and where. These are for the plain floating-point state. */
#ifndef DDI_SEARCH_SYSTEM_SPLIT_H
#define DDI_SEARCH_SYSTEM_SPLIT_H

#include "search/system/equations.h"

/* A side is narrow enough within its own least width, or within a share of its size. */
typedef struct {
    size_t n;
    double least_width[MOST_UNKNOWNS], least_share;
} resolution_t;

void ddip_set_resolution(resolution_t *resolution, const ddi_t *domain, size_t n,
                         const ddi_search_options_t *options);

/* Whether a side that was worth splitting is down to less than that share of its width. */
bool ddip_has_shrunk(const resolution_t *resolution, const ddi_t *before, const ddi_t *after,
                     double share);

/* The side to split, or n if none is worth it. The slope of equation i along variable j is
 * jacobian[i * n + j][lane]. */
size_t ddip_side_to_split(const resolution_t *resolution, const ddi_t *box, ddi_t *const *jacobian,
                          size_t lane);

/* A member of x, at which to split it. */
ddi_dd_t ddip_cut(ddi_t x);

/* Whether a side runs from near the largest double to infinity, and the others are of one size. */
bool ddip_is_out_of_reach(const ddi_t *box, size_t n);

/* Whether a side is unbounded, or so far out that the box can wait. */
bool ddip_is_remote(const ddi_t *box, size_t n);

#endif
