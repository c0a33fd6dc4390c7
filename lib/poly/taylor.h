/* Tight enclosures of a polynomial over intervals, by its Taylor form. */
#ifndef DDI_POLY_TAYLOR_H
#define DDI_POLY_TAYLOR_H

#include "kernel/poly/division.h"
#include "search/batch.h"

/* Intersects the batch's values, values at the centres and slopes with those of the polynomial. */
void ddip_poly_tighten(batch_t *batch, const ddi_t *coef, size_t ncoef);

/* Writes p(centre + h) - p(centre) as a polynomial in h, for centre + h in the box, and returns its
 * number of coefficients. Their roundings are small beside its largest term. ncoef is at least 1.
 */
size_t ddip_poly_recentre(ddi_t local[TAYLOR_ORDER + 1], const ddi_t *coef, size_t ncoef, ddi_t box,
                          ddi_dd_t centre);

/* Whether the coefficients' own widths hide the polynomial's sign somewhere in x. */
bool ddip_poly_blames_coefficients(const ddi_t *coef, size_t ncoef, ddi_t x);

#endif
