/* Tight enclosures of a polynomial over a batch of intervals. */
#ifndef DDI_POLY_TAYLOR_H
#define DDI_POLY_TAYLOR_H

#include "search/batch.h"

/* Intersects the batch's values, values at the centres and slopes with those of the polynomial. */
void ddip_poly_tighten(batch_t *batch, const ddi_t *coef, size_t ncoef);

#endif
