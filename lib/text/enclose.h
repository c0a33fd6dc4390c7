/* The tightest enclosures of written numbers: each high word is the nearest double, and each low
 * word is the rest, rounded outward. */
#ifndef DDI_TEXT_ENCLOSE_H
#define DDI_TEXT_ENCLOSE_H

#include "text/numeral.h"

/* Returns DDI_OK, DDI_ERR_BOUNDS for a zero denominator, or DDI_ERR_NO_MEMORY. */
ddi_status_t ddip_enclose_numeral(ddi_t *out, const numeral_t *x);

/* Encloses x + side * radius, for decimal numbers that are no ratios and a side of -1 or 1. The
 * radius's sign is ignored. The work grows with the difference of their scales. */
ddi_status_t ddip_enclose_offset(ddi_t *out, const numeral_t *x, const numeral_t *radius, int side);

/* What ddip_enclose_numeral gives, in machine integers. False where x is too long for them. */
bool ddip_enclose_short(ddi_t *out, const numeral_t *x);

#endif
