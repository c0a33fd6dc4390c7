/* Where a piece of the path is cut in two, and when it is too short for that. */
#ifndef DDI_CALCULUS_CUTS_H
#define DDI_CALCULUS_CUTS_H

#include "calculus/gauss.h"

bool ddip_can_cut(ddi_t piece, const extent_t *extent);

/* Zero, or a short binary fraction near the middle. Any such number in the path then comes to be an
 * end of pieces, where a singular point can be treated. */
ddi_dd_t ddip_cut_of(ddi_t piece, const extent_t *extent);

/* Whether x is so near that end of the path that rounding may hide whether f is defined on it. */
bool ddip_is_sliver(ddi_t x, ddi_dd_t end);

#endif
