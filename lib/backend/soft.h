/* Primitives rounded by MPFR, for machines that ignore the rounding mode. They give the same bits
 * as the mode backends. See primitives.h. */
#ifndef DDI_BACKEND_SOFT_H
#define DDI_BACKEND_SOFT_H

#include "backend/mpfr_session.h"
#include "backend/soft_rounding.h"
#include "backend/two_lanes.h"

typedef mp_session_t fp_env_t;

#define fp_enter ddip_mp_enter
#define fp_leave ddip_mp_leave

INLINE vec soft_apply(soft_operation_t operation, vec a, vec b, vec c)
{
#ifdef DDI_ROUND_TO_NEAREST
    const mpfr_rnd_t direction = MPFR_RNDN;
#else
    const mpfr_rnd_t direction = MPFR_RNDU;
#endif
    return vec_pair(ddip_soft_round(operation, a[0], b[0], c[0], direction),
                    ddip_soft_round(operation, a[1], b[1], c[1], direction));
}

INLINE vec vec_add_up(vec a, vec b)
{
    return soft_apply(SOFT_ADD, a, b, b);
}

INLINE vec vec_sub_up(vec a, vec b)
{
    return vec_add_up(a, -b);
}

INLINE vec vec_mul_up(vec a, vec b)
{
    return soft_apply(SOFT_MUL, a, b, b);
}

INLINE vec vec_div_up(vec a, vec b)
{
    return soft_apply(SOFT_DIV, a, b, b);
}

INLINE vec vec_fma_up(vec a, vec b, vec c)
{
    return soft_apply(SOFT_FMA, a, b, c);
}

INLINE vec vec_sqrt_any(vec a)
{
    return soft_apply(SOFT_SQRT, a, a, a);
}

#endif
