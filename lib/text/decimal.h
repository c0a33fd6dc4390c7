/* The decimal digits of a double-double. */
#ifndef DDI_TEXT_DECIMAL_H
#define DDI_TEXT_DECIMAL_H

#include <ddinterval/types.h>

enum {
    /* No double-double has more: 309 before the point and 1074 after it. */
    EXACT_DIGITS = 1383
};

/* Stores count digits of |x|, rounded toward zero or away from it, and returns the exponent e of
 * d.ddd * 10^e. x is valid, finite and not zero, and count is from 1 to EXACT_DIGITS. */
int ddip_decimal_digits(char *digits, size_t count, ddi_dd_t x, bool away);

#endif
