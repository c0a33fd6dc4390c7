/* Making intervals. Invalid input gives the empty set and DDI_FLAG_UNDEFINED_OPERATION. */
#ifndef DDINTERVAL_CONSTRUCT_H
#define DDINTERVAL_CONSTRUCT_H

#include <ddinterval/types.h>

DDI_BEGIN_DECLS

DDI_API ddi_t ddi_empty(void);
DDI_API ddi_t ddi_entire(void);

/* The point x; NaN and the infinities are invalid. The C constant 0.1 is already rounded: for the
 * real one tenth use ddi_from_ratio or ddi_parse. */
DDI_API ddi_t ddi_from_double(double x);

/* [inf, sup]. Invalid for NaN, inf > sup, inf = +infinity and sup = -infinity. */
DDI_API ddi_t ddi_from_doubles(double inf, double sup);

/* The same for double-double bounds. A valid bound is kept bit for bit; any other pair of words
 * stands for its sum. */
DDI_API ddi_t ddi_from_bounds(ddi_dd_t inf, ddi_dd_t sup);

/* The point x, as ddi_from_bounds(x, x). */
DDI_API ddi_t ddi_from_dd(ddi_dd_t x);

/* Exact for every integer. */
DDI_API ddi_t ddi_from_int64(int64_t x);
DDI_API ddi_t ddi_from_uint64(uint64_t x);

/* Encloses numerator / denominator. A zero denominator is invalid. */
DDI_API ddi_t ddi_from_ratio(int64_t numerator, int64_t denominator);

DDI_END_DECLS

#endif
