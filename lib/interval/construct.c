#include <ddinterval/arithmetic.h>
#include <ddinterval/construct.h>

#include "backend/multiprecision.h"
#include "base/flags.h"
#include "base/words.h"

#include <math.h>

ddi_t ddi_empty(void)
{
    return (ddi_t){{INFINITY, 0.0}, {-INFINITY, 0.0}};
}

ddi_t ddi_entire(void)
{
    return (ddi_t){{-INFINITY, 0.0}, {INFINITY, 0.0}};
}

ddi_t ddi_from_double(double x)
{
    return word_is_finite(x) ? interval_point((ddi_dd_t){x, 0.0}) : ddip_undefined();
}

ddi_t ddi_from_doubles(double inf, double sup)
{
    const ddi_t x = {{inf, 0.0}, {sup, 0.0}};
    return interval_is_empty(&x) || word_rank(inf) > word_rank(sup) ? ddip_undefined() : x;
}

static NOINLINE ddi_t from_unnormalized(ddi_dd_t inf, ddi_dd_t sup)
{
    mp_session_t session;
    ddip_mp_enter(&session);
    MPFR_DECL_INIT(lower, DD_EXACT_PRECISION);
    MPFR_DECL_INIT(upper, DD_EXACT_PRECISION);
    ddip_dd_to_mpfr(lower, inf, MPFR_RNDN);
    ddip_dd_to_mpfr(upper, sup, MPFR_RNDN);
    ddi_t x = ddi_empty();
    if (mpfr_lessequal_p(lower, upper)) {
        x.inf = bound_is_valid(inf) ? inf : ddip_dd_from_mpfr(lower, MPFR_RNDD);
        x.sup = bound_is_valid(sup) ? sup : ddip_dd_from_mpfr(upper, MPFR_RNDU);
    }
    ddip_mp_leave(&session);
    return interval_is_empty(&x) ? ddip_undefined() : x;
}

ddi_t ddi_from_bounds(ddi_dd_t inf, ddi_dd_t sup)
{
    if (!bound_is_valid(inf) || !bound_is_valid(sup))
        return from_unnormalized(inf, sup);
    const ddi_t x = {inf, sup};
    return interval_is_empty(&x) || bound_compare(inf, sup) > 0 ? ddip_undefined() : x;
}

ddi_t ddi_from_dd(ddi_dd_t x)
{
    return ddi_from_bounds(x, x);
}

/* Splits at the nearest multiple of the high word's ulp, so that every conversion is exact. */
ddi_t ddi_from_uint64(uint64_t x)
{
    if (x >> DBL_MANT_DIG == 0)
        return interval_point((ddi_dd_t){(double)(int64_t)x, 0.0});
    const int shift = 64 - __builtin_clzll(x) - DBL_MANT_DIG;
    const uint64_t steps = (x >> shift) + (x >> (shift - 1) & 1);
    const int64_t rest = (int64_t)(x - (steps << shift));
    const double hi = word_from_rank(word_rank((double)(int64_t)steps) + ((int64_t)shift << 52));
    return interval_point((ddi_dd_t){hi, (double)rest});
}

ddi_t ddi_from_int64(int64_t x)
{
    return x < 0 ? ddi_neg(ddi_from_uint64(-(uint64_t)x)) : ddi_from_uint64((uint64_t)x);
}

ddi_t ddi_from_ratio(int64_t numerator, int64_t denominator)
{
    if (denominator == 0)
        return ddip_undefined();
    return ddi_div(ddi_from_int64(numerator), ddi_from_int64(denominator));
}
