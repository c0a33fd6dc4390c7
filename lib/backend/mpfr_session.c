#include "backend/mpfr_session.h"

void ddip_mp_enter(mp_session_t *session)
{
    ddip_plain_enter(&session->hardware);
    session->emin = mpfr_get_emin();
    session->emax = mpfr_get_emax();
    session->flags = mpfr_flags_save();
    mpfr_set_emin(mpfr_get_emin_min());
    mpfr_set_emax(mpfr_get_emax_max());
}

void ddip_mp_leave(const mp_session_t *session)
{
    mpfr_set_emin(session->emin);
    mpfr_set_emax(session->emax);
    mpfr_flags_restore(session->flags, MPFR_FLAGS_ALL);
    ddip_plain_leave(&session->hardware);
}
