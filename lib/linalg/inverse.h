/* An approximate inverse, as a start for a proof. */
#ifndef DDI_LINALG_INVERSE_H
#define DDI_LINALG_INVERSE_H

#include "linalg/steps.h"

#include <ddinterval/types.h>

/* Writes points near the inverse of the midpoint of a. Both are n by n and column-major. It takes
 * n steps, and returns DDI_UNPROVED if the elimination breaks down. */
PRIVATE ddi_status_t ddip_approximate_inverse(ddi_t *inverse, const ddi_t *a, size_t n,
                                              steps_t *steps);

/* The same in plain doubles, several times as fast. */
PRIVATE ddi_status_t ddip_coarse_inverse(ddi_t *inverse, const ddi_t *a, size_t n, steps_t *steps);

/* Points with `left` A `right` near the identity, whose determinants are known exactly. */
typedef struct {
    ddi_t *left;  /* row-major and lower triangular, with no zero on its diagonal */
    ddi_t *right; /* column-major: a unit upper triangular matrix, with its rows permuted */
    bool is_odd;  /* whether that permutation is */
} factors_t;

/* The same elimination. It goes on past a pivot of zero. */
PRIVATE ddi_status_t ddip_approximate_factors(factors_t *factors, const ddi_t *a, size_t n,
                                              steps_t *steps);

#endif
