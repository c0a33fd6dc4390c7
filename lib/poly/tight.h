/* Tight values for the library's own use. */
#ifndef DDI_POLY_TIGHT_H
#define DDI_POLY_TIGHT_H

#include <ddinterval/types.h>

/* ddi_poly_eval_tight_n, with a cap of the caller's on the bits that a point may take. */
void ddip_poly_eval_capped(ddi_t *out, const ddi_t *coef, size_t ncoef, const ddi_t *x, size_t n,
                           long cap);

#endif
