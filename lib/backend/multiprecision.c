#include "backend/multiprecision.h"

#include "base/words.h"

int ddip_dd_to_mpfr(mpfr_ptr out, ddi_dd_t x, mpfr_rnd_t direction)
{
    MPFR_DECL_INIT(hi, DBL_MANT_DIG);
    MPFR_DECL_INIT(lo, DBL_MANT_DIG);
    mpfr_set_d(hi, x.hi, MPFR_RNDN);
    mpfr_set_d(lo, x.lo, MPFR_RNDN);
    if (mpfr_zero_p(lo))
        return mpfr_set(out, hi, direction);
    return mpfr_add(out, hi, lo, direction);
}

static ddi_dd_t with_positive_zeros(double hi, double lo)
{
    return (ddi_dd_t){word_from_rank(word_rank(hi)), word_from_rank(word_rank(lo))};
}

ddi_dd_t ddip_dd_from_mpfr(mpfr_srcptr x, mpfr_rnd_t direction)
{
    const double hi = mpfr_get_d(x, MPFR_RNDN);
    if (word_is_finite(hi)) {
        /* Two roundings in one direction still bound the rest. */
        MPFR_DECL_INIT(rest, DBL_MANT_DIG);
        mpfr_sub_d(rest, x, hi, direction);
        const ddi_dd_t bound = with_positive_zeros(hi, mpfr_get_d(rest, direction));
        if (bound_is_valid(bound))
            return bound;
    }
    /* So large or so small that there is no room for a low word. */
    return with_positive_zeros(mpfr_get_d(x, direction), 0.0);
}
