/* Where a number lies among the integers, exactly. */
#ifndef DDI_INTERVAL_INTEGERS_H
#define DDI_INTERVAL_INTEGERS_H

#include "base/words.h"

/* How far a number is above the integer below it. */
typedef enum {
    FRACTION_NONE,
    FRACTION_BELOW_HALF,
    FRACTION_HALF,
    FRACTION_ABOVE_HALF
} fraction_t;

/* True of every integer and half-integer, and of few other numbers: a quick test before the exact
 * one. It asks whether the high word has no bit below the one worth a half. */
INLINE bool may_be_multiple_of_half(ddi_dd_t x)
{
    const int64_t places = (word_size(x.hi) - word_size(0.5)) >> 52;
    if (places < 0 || places >= 52)
        return word_size(x.hi) == 0 || places >= 52;
    return (uint64_t)word_size(x.hi) << (12 + places) == 0;
}

/* The infinities count as integers. */
PRIVATE fraction_t ddip_fraction(ddi_dd_t x);

/* The greatest integer not above x, and the least not below it. */
PRIVATE ddi_dd_t ddip_floor(ddi_dd_t x);
PRIVATE ddi_dd_t ddip_ceil(ddi_dd_t x);

/* For an integer x. */
PRIVATE bool ddip_is_odd(ddi_dd_t x);

#endif
