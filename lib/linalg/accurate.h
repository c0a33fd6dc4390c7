/* Residuals that keep their digits. */
#ifndef DDI_LINALG_ACCURATE_H
#define DDI_LINALG_ACCURATE_H

#include "linalg/dense.h"

/* out = b - A x in three words, for points x. Nothing is empty. out may be b. */
PRIVATE void ddip_residual(ddi_t *out, const ddi_t *b, dense_t a, const ddi_t *x);

#endif
