/* The public conversions to and from MPFR and GMP. */
#include <ddinterval/mpfr.h>
#include <ddinterval/numeric.h>

#include "backend/multiprecision.h"
#include "base/flags.h"
#include "base/words.h"

_Static_assert((int)DDI_EXACT_PRECISION >= (int)DD_EXACT_PRECISION, "it holds every double-double");

static ddi_t enclose(mpfr_srcptr inf, mpfr_srcptr sup)
{
    if (!mpfr_lessequal_p(inf, sup))
        return ddip_undefined();
    const ddi_t x = {ddip_dd_from_mpfr(inf, MPFR_RNDD), ddip_dd_from_mpfr(sup, MPFR_RNDU)};
    return interval_is_empty(&x) ? ddip_undefined() : x;
}

ddi_t ddi_from_mpfr_bounds(mpfr_srcptr inf, mpfr_srcptr sup)
{
    mp_session_t session;
    ddip_mp_enter(&session);
    const ddi_t x = enclose(inf, sup);
    ddip_mp_leave(&session);
    return x;
}

ddi_t ddi_from_mpfr(mpfr_srcptr x)
{
    return ddi_from_mpfr_bounds(x, x);
}

ddi_t ddi_from_mpq(mpq_srcptr x)
{
    if (mpz_sgn(mpq_denref(x)) == 0)
        return ddip_undefined();
    mp_session_t session;
    ddip_mp_enter(&session);
    MPFR_DECL_INIT(inf, DD_EXACT_PRECISION);
    MPFR_DECL_INIT(sup, DD_EXACT_PRECISION);
    const bool exact = mpfr_set_q(inf, x, MPFR_RNDD) == 0;
    mpfr_set(sup, inf, MPFR_RNDU);
    if (!exact)
        mpfr_nextabove(sup);
    const ddi_t enclosure = enclose(inf, sup);
    ddip_mp_leave(&session);
    return enclosure;
}

ddi_t ddi_from_mpz(mpz_srcptr x)
{
    mp_session_t session;
    ddip_mp_enter(&session);
    /* An integer that this precision rounds is far past the largest double, and stays so. */
    MPFR_DECL_INIT(value, DD_EXACT_PRECISION);
    mpfr_set_z(value, x, MPFR_RNDZ);
    const ddi_t enclosure = enclose(value, value);
    ddip_mp_leave(&session);
    return enclosure;
}

int ddi_dd_to_mpfr(mpfr_ptr out, ddi_dd_t x, mpfr_rnd_t direction)
{
    mp_session_t session;
    ddip_mp_enter(&session);
    int ternary = ddip_dd_to_mpfr(out, x, direction);
    /* The caller's MPFR must never meet an exponent outside its range. */
    mpfr_set_emin(session.emin);
    mpfr_set_emax(session.emax);
    ternary = mpfr_check_range(out, ternary, direction);
    ddip_mp_leave(&session);
    return ternary;
}

int ddi_to_mpfr_bounds(mpfr_ptr inf, mpfr_ptr sup, ddi_t x)
{
    const bool inf_is_rounded = ddi_dd_to_mpfr(inf, ddi_inf(x), MPFR_RNDD) != 0;
    const bool sup_is_rounded = ddi_dd_to_mpfr(sup, ddi_sup(x), MPFR_RNDU) != 0;
    return inf_is_rounded + 2 * sup_is_rounded;
}
