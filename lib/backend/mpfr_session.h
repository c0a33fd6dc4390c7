/* Shields MPFR from the caller's state, and the caller's state from MPFR. */
#ifndef DDI_BACKEND_MPFR_SESSION_H
#define DDI_BACKEND_MPFR_SESSION_H

#include "backend/environment.h"

#include <mpfr.h>

typedef struct {
    plain_env_t hardware;
    mpfr_exp_t emin, emax;
    mpfr_flags_t flags;
} mp_session_t;

/* Sets MPFR's widest exponent range and the plain floating-point environment. Sessions nest. */
void ddip_mp_enter(mp_session_t *session);
void ddip_mp_leave(const mp_session_t *session);

#endif
