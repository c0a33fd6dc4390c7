/* Approximate eigenvectors, as a start for a proof. */
#ifndef DDI_LINALG_EIGENVECTORS_H
#define DDI_LINALG_EIGENVECTORS_H

#include "linalg/dense.h"

/* Writes points near an orthonormal basis of eigenvectors, as columns and in no order. a holds
 * symmetric points of at most about 1. It takes 2 n steps. */
PRIVATE ddi_status_t ddip_approximate_eigenvectors(ddi_t *vectors, const ddi_t *a, size_t n,
                                                   steps_t *steps);

#endif
