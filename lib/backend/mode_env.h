/* fp_enter and fp_leave for a backend whose instructions obey the control register. */
#ifndef DDI_BACKEND_MODE_ENV_H
#define DDI_BACKEND_MODE_ENV_H

#include "backend/environment.h"
#include "backend/scope.h"

typedef control_env_t fp_env_t;

INLINE void fp_enter(fp_env_t *env)
{
#ifdef DDI_ROUND_TO_NEAREST
    control_enter(env, CONTROL_NEAREST, 0);
#else
    if (scope_rounds_upward(THIS_BACKEND))
        *env = (fp_env_t){.changed = false};
    else
        control_enter(env, CONTROL_UPWARD, 0);
#endif
}

#define fp_leave control_leave

#endif
