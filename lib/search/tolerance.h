/* When an enclosure is narrow enough. */
#ifndef DDI_SEARCH_TOLERANCE_H
#define DDI_SEARCH_TOLERANCE_H

#include <ddinterval/types.h>

/* Whether the width of x is within abs_tol, or within rel_tol times each member's size. */
bool ddip_is_within(ddi_t x, double abs_tol, double rel_tol);

/* Whether a constant is wider than rounding makes one, short of cancellation. */
bool ddip_is_wide_constant(ddi_t constant);

#endif
