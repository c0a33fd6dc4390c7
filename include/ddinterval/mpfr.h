/* To and from MPFR and GMP numbers. <ddinterval.h> does not include this header; a program that
 * does also links -lmpfr -lgmp. MPFR's flags and exponent range are left as they are. */
#ifndef DDINTERVAL_MPFR_H
#define DDINTERVAL_MPFR_H

#include <ddinterval/types.h>

#include <mpfr.h>

DDI_BEGIN_DECLS

/* Each encloses its operand, as a point if that is a double-double within double's range. A number
 * too large for double gives a half line, and one too small an interval that ends at zero. NaN, an
 * infinity or a zero denominator gives the empty set and DDI_FLAG_UNDEFINED_OPERATION. */
DDI_API ddi_t ddi_from_mpfr(mpfr_srcptr x);
DDI_API ddi_t ddi_from_mpz(mpz_srcptr x);
DDI_API ddi_t ddi_from_mpq(mpq_srcptr x);

/* Encloses [inf, sup], with the invalid cases of ddi_from_doubles. */
DDI_API ddi_t ddi_from_mpfr_bounds(mpfr_srcptr inf, mpfr_srcptr sup);

/* A precision that holds every double-double. 106 bits do not: the words may be far apart. */
enum {
    DDI_EXACT_PRECISION = 2112
};

/* Rounds x.hi + x.lo once, to the precision of out and MPFR's current exponent range. Returns
 * MPFR's ternary value, which is 0 if out is exact. */
DDI_API int ddi_dd_to_mpfr(mpfr_ptr out, ddi_dd_t x, mpfr_rnd_t direction);

/* Rounds the bounds of x outward; the empty set gives +infinity and -infinity. Returns 0 if both
 * are exact, plus 1 if inf is not, plus 2 if sup is not. */
DDI_API int ddi_to_mpfr_bounds(mpfr_ptr inf, mpfr_ptr sup, ddi_t x);

DDI_END_DECLS

#endif
