/* Parts of the reverse operations that propagation through a formula shares. */
#ifndef DDI_ELEMENTARY_REVERSE_H
#define DDI_ELEMENTARY_REVERSE_H

#include <ddinterval/types.h>

/* Encloses the members of x that differ from one of `base` by a multiple of the period, which is
 * positive. */
ddi_t ddip_periodic_rev(ddi_t base, ddi_t period, ddi_t x);

/* Narrows the box to its points (x, y) whose angle is in c. */
void ddip_angle_rev(ddi_t *y, ddi_t *x, ddi_t c);

#endif
