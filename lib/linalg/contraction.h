/* The equation e = z + C e, for a matrix C that is small. docs/proofs/linalg.md has the proof. */
#ifndef DDI_LINALG_CONTRACTION_H
#define DDI_LINALG_CONTRACTION_H

#include "linalg/dense.h"

/* C, and weights v > 0 with |C| v < v. */
typedef struct {
    size_t n;
    ddi_t *matrix;
    ddi_t *box;    /* [-v, v] */
    ddi_t *image;  /* points at or above |C| v */
    ddi_t *margin; /* v less those, which is positive */
    ddi_t *spare;
} contraction_t;

/* It takes n by n + CONTRACTION_VECTORS intervals. */
enum {
    CONTRACTION_VECTORS = 4
};

PRIVATE contraction_t ddip_take_contraction(ddi_t **memory, size_t n);

/* Sets C = I - A B, in n steps. DDI_OK proves every real product A B nonsingular. */
PRIVATE ddi_status_t ddip_prove_contraction(const contraction_t *c, dense_t a, dense_t b,
                                            steps_t *steps);

/* Whether |C| v is at most about 2^-bits v. */
PRIVATE bool ddip_contracts_by(const contraction_t *c, int64_t bits);

/* [-t, t], where |e| <= t v for every solution e. */
PRIVATE ddi_t ddip_bound_fixed_point(const contraction_t *c, const ddi_t *z);

/* Encloses every solution e. It works no finer than the rounding of the guess that e corrects. */
PRIVATE void ddip_enclose_fixed_point(ddi_t *e, const contraction_t *c, const ddi_t *z,
                                      const ddi_t *guess);

#endif
