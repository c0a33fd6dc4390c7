/* The power of <math.h>: ddi_pow, and also a negative or zero x to an integer y. */
#ifndef DDI_EXPR_POWER_H
#define DDI_EXPR_POWER_H

#include <ddinterval/types.h>

void ddip_real_pow_n(ddi_t *out, const ddi_t *x, const ddi_t *y, size_t n);

/* Whether x is one integer, of a size below 2^53. */
bool ddip_as_integer(int64_t *integer, ddi_t x);

#endif
