/* A proof that a square matrix is nonsingular, and the enclosure of its inverse that follows. */
#ifndef DDI_LINALG_NONSINGULAR_H
#define DDI_LINALG_NONSINGULAR_H

#include "linalg/contraction.h"

/* A, points R near its inverse, and C = I - R A. */
typedef struct {
    size_t n;
    ddi_t *a, *inverse;
    contraction_t contraction;
} nonsingular_t;

/* It takes n by this many intervals. */
INLINE size_t nonsingular_columns(size_t n)
{
    return 3 * n + CONTRACTION_VECTORS;
}

PRIVATE nonsingular_t ddip_take_nonsingular(ddi_t **memory, size_t n);

/* For the A in the proof, in 2 n steps. */
PRIVATE ddi_status_t ddip_prove_nonsingular(const nonsingular_t *proof, steps_t *steps);

/* The same, but R has only one word, so it is DDI_UNPROVED unless A is well-conditioned. C is
 * larger, though no wider, so a system of points takes another round or two. */
PRIVATE ddi_status_t ddip_prove_nonsingular_coarsely(const nonsingular_t *proof, steps_t *steps);

/* After the proof, in one product and n steps. out may be the proof's A. */
PRIVATE ddi_status_t ddip_enclose_inverse(ddi_t *out, const nonsingular_t *proof, steps_t *steps);

#endif
