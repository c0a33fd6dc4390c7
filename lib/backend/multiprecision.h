/* The bridge to MPFR, for cold paths. Call these, and MPFR itself, only inside a session. */
#ifndef DDI_BACKEND_MULTIPRECISION_H
#define DDI_BACKEND_MULTIPRECISION_H

#include "backend/mpfr_session.h"

#include <ddinterval/types.h>

/* Holds the sum of any two doubles exactly. */
enum {
    DD_EXACT_PRECISION = 2112
};

/* out = x.hi + x.lo, exact from DD_EXACT_PRECISION bits on. Returns MPFR's ternary value. */
int ddip_dd_to_mpfr(mpfr_ptr out, ddi_dd_t x, mpfr_rnd_t direction);

/* A valid bound on x, which is not NaN, for MPFR_RNDD or MPFR_RNDU. The high word is the double
 * nearest x and the low word is the rest, rounded in that direction. Where that is infinite, the
 * bound is the largest double or an infinity. Zeros are +0. */
ddi_dd_t ddip_dd_from_mpfr(mpfr_srcptr x, mpfr_rnd_t direction);

#endif
