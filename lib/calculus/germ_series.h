/* Applies a function to the series g of germs. */
#ifndef DDI_CALCULUS_GERM_SERIES_H
#define DDI_CALCULUS_GERM_SERIES_H

#include "calculus/germ.h"

/* Sets out's series to the function of the operands' series, and leaves its power and range alone.
 * y is NULL unless the function is binary. False if that may be undefined. */
bool ddip_compose_series(germ_context_t *context, germ_t *out, const function_t *function,
                         int64_t integer, const germ_t *x, const germ_t *y);

#endif
