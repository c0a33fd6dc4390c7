/* Numbers and facts read off one interval. */
#ifndef DDINTERVAL_NUMERIC_H
#define DDINTERVAL_NUMERIC_H

#include <ddinterval/types.h>

DDI_BEGIN_DECLS

DDI_API bool ddi_is_empty(ddi_t x);

/* Whether the real number m lies in x, by exact value. False for NaN and the infinities. */
DDI_API bool ddi_is_member(ddi_dd_t m, ddi_t x);
DDI_API bool ddi_is_member_double(double m, ddi_t x);

/* The bounds rounded outward to double. The empty set gives +infinity and -infinity. */
DDI_API double ddi_inf_double(ddi_t x);
DDI_API double ddi_sup_double(ddi_t x);

/* A member of x at its middle, to working precision. The whole line gives 0, a half line the
 * largest double of its infinite side's sign, and the empty set NaN. */
DDI_API ddi_dd_t ddi_mid(ddi_t x);

/* An upper bound on sup - inf, to working precision; NaN for the empty set. */
DDI_API ddi_dd_t ddi_wid(ddi_t x);

DDI_END_DECLS

#endif
