/* Numbers and facts read off one interval. Every comparison is by exact value. */
#ifndef DDINTERVAL_NUMERIC_H
#define DDINTERVAL_NUMERIC_H

#include <ddinterval/types.h>

DDI_BEGIN_DECLS

/* -1, 0 or 1 as x.hi + x.lo is below, equal to or above y.hi + y.lo, for any words. A NaN sorts
 * above +infinity and equals another NaN. */
DDI_API int ddi_dd_compare(ddi_dd_t x, ddi_dd_t y);

DDI_API bool ddi_is_empty(ddi_t x);
DDI_API bool ddi_is_entire(ddi_t x);
DDI_API bool ddi_is_singleton(ddi_t x);

/* Bounded and not empty. */
DDI_API bool ddi_is_common_interval(ddi_t x);

/* Whether x has members and all of them have that sign. False for the empty set. */
DDI_API bool ddi_is_positive(ddi_t x);
DDI_API bool ddi_is_negative(ddi_t x);
DDI_API bool ddi_is_nonnegative(ddi_t x);
DDI_API bool ddi_is_nonpositive(ddi_t x);
DDI_API bool ddi_is_zero(ddi_t x);

/* Whether the real number m lies in x. False for NaN and the infinities. */
DDI_API bool ddi_is_member(ddi_dd_t m, ddi_t x);
DDI_API bool ddi_is_member_double(double m, ddi_t x);

/* The exact bounds. The empty set gives +infinity and -infinity. As IEEE 1788 asks, a zero inf is
 * -0 and a zero sup is +0. */
DDI_API ddi_dd_t ddi_inf(ddi_t x);
DDI_API ddi_dd_t ddi_sup(ddi_t x);

/* The bounds rounded outward to double. The empty set gives +infinity and -infinity. */
DDI_API double ddi_inf_double(ddi_t x);
DDI_API double ddi_sup_double(ddi_t x);

/* A member of x at its middle, to working precision. The whole line gives 0, a half line the
 * largest double of its infinite side's sign, and the empty set NaN. */
DDI_API ddi_dd_t ddi_mid(ddi_t x);

/* The finite double nearest ddi_mid(x), or NaN. A narrow x need not hold it. */
DDI_API double ddi_mid_double(ddi_t x);

/* A member of x near inf + share (sup - inf), for sampling. NaN unless x is bounded and not empty
 * and share is from 0 to 1. */
DDI_API ddi_dd_t ddi_member_at(ddi_t x, double share);

/* An upper bound on the distance from ddi_mid(x) to either bound; NaN for the empty set. */
DDI_API ddi_dd_t ddi_rad(ddi_t x);
DDI_API void ddi_mid_rad(ddi_dd_t *mid, ddi_dd_t *rad, ddi_t x);

/* An upper bound on sup - inf, to working precision; NaN for the empty set. */
DDI_API ddi_dd_t ddi_wid(ddi_t x);

/* An upper bound on wid / mig, and so on the relative error of taking one member for another. A
 * point gives 0, any other interval that holds zero +infinity, and the empty set NaN. */
DDI_API ddi_dd_t ddi_rel_wid(ddi_t x);

/* The greatest and the least absolute value, exactly; NaN for the empty set. */
DDI_API ddi_dd_t ddi_mag(ddi_t x);
DDI_API ddi_dd_t ddi_mig(ddi_t x);

DDI_END_DECLS

#endif
