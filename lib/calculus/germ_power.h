/* Moves powers of t into and out of a germ's series. */
#ifndef DDI_CALCULUS_GERM_POWER_H
#define DDI_CALCULUS_GERM_POWER_H

#include "calculus/germ.h"

/* Takes a factor t out of g for each leading coefficient that is exactly zero, and narrows what is
 * known of the values. */
void ddip_settle_germ(const germ_context_t *context, germ_t *germ);

/* The same function with another power, which makes it rough unless the two differ by an integer.
 */
void ddip_lower_power(const germ_context_t *context, germ_t *germ, ddi_t power);

#endif
