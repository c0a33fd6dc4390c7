/* Scales a system by powers of two, so that neither the choice of pivots nor the exponent range
 * depends on the units of its equations and unknowns. */
#ifndef DDI_LINALG_SCALING_H
#define DDI_LINALG_SCALING_H

#include "base/compiler.h"

#include <ddinterval/types.h>

/* The scaled matrix is a[i][j] 2^(row_shift[i] + column_shift[j]). */
typedef struct {
    size_t n;
    int *row_shift, *column_shift;
} scaling_t;

/* Chooses the shifts, and encloses the scaled matrix. a is row-major and out is column-major. */
PRIVATE void ddip_scale_matrix(ddi_t *out, const scaling_t *scaling, const ddi_t *a);

/* Scales a right-hand side, whose entries are `step` apart. Returns a further shift of its own. */
PRIVATE int ddip_scale_right_side(ddi_t *out, const scaling_t *scaling, const ddi_t *b,
                                  size_t step);

/* From the scaled system's solution to the user's, whose entries are `step` apart. */
PRIVATE void ddip_unscale_solution(ddi_t *out, size_t step, const scaling_t *scaling,
                                   const ddi_t *x, int shift);

#endif
