/* Where a number lies among the integers, exactly. */
#ifndef DDI_INTERVAL_INTEGERS_H
#define DDI_INTERVAL_INTEGERS_H

#include "backend/compiler.h"

#include <ddinterval/types.h>

/* How far a number is above the integer below it. */
typedef enum {
    FRACTION_NONE,
    FRACTION_BELOW_HALF,
    FRACTION_HALF,
    FRACTION_ABOVE_HALF
} fraction_t;

/* The infinities count as integers. */
PRIVATE fraction_t ddip_fraction(ddi_dd_t x);

/* The greatest integer not above x, and the least not below it. */
PRIVATE ddi_dd_t ddip_floor(ddi_dd_t x);
PRIVATE ddi_dd_t ddip_ceil(ddi_dd_t x);

/* For an integer x. */
PRIVATE bool ddip_is_odd(ddi_dd_t x);

#endif
