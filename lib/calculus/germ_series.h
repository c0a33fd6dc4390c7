/* The series g of germs: applying a function to them, and moving powers of t in and out. */
#ifndef DDI_CALCULUS_GERM_SERIES_H
#define DDI_CALCULUS_GERM_SERIES_H

#include "calculus/germ.h"

/* Sets out's series to the function of the operands' series, and leaves its power and range alone.
 * y is NULL unless the function is binary. False if that may be undefined. */
bool ddip_compose_series(germ_context_t *context, germ_t *out, const function_t *function,
                         int64_t integer, const germ_t *x, const germ_t *y);

/* Takes a factor t out of g for each leading coefficient that is exactly zero, and narrows what is
 * known of the values. */
void ddip_settle_germ(const germ_context_t *context, germ_t *germ);

/* The same function with another power, which makes it rough unless the two differ by an integer.
 */
void ddip_lower_power(const germ_context_t *context, germ_t *germ, ddi_t power);

#endif
