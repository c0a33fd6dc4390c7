/* Tighter enclosures for systems of wide intervals, where Krawczyk's operator loses much. Each
 * only cuts an enclosure that it is given. docs/proofs/linalg.md has the proofs. */
#ifndef DDI_LINALG_WIDE_H
#define DDI_LINALG_WIDE_H

#include "linalg/nonsingular.h"

/* G is the comparison matrix of R A: the least sizes on its diagonal, and the greatest ones,
 * negated, off it. */
typedef struct {
    size_t n;
    const contraction_t *contraction;
    ddi_t *memory;           /* the caller frees it, after any status */
    ddi_t *inverse;          /* of G, or NULL if there is no proof of it */
    ddi_t *rows;             /* A, row-major */
    ddi_t *sizes, *solution; /* spare vectors */
} wide_t;

/* Whether there is enough to gain. */
PRIVATE bool ddip_is_wide(const nonsingular_t *proof);

PRIVATE ddi_status_t ddip_prepare_wide(wide_t *wide, const nonsingular_t *proof, steps_t *steps);

/* Cuts x to the hull of the solutions of (I - C) x = r, after Hansen, Bliek and Rohn. */
PRIVATE void ddip_cut_to_hull(ddi_t *x, const wide_t *wide, const ddi_t *r);

/* Cuts x by the equations of A x = b themselves, as in Gauss-Seidel, for as long as that gains. */
PRIVATE void ddip_cut_by_equations(ddi_t *x, const wide_t *wide, const ddi_t *b);

#endif
