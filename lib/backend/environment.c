#include "backend/environment.h"

NOINLINE void ddip_plain_enter(plain_env_t *env)
{
#ifdef HAS_CONTROL_REGISTER
    control_enter(env, CONTROL_NEAREST, 0);
#else
    fegetenv(env);
    fesetenv(FE_DFL_ENV);
#endif
}

NOINLINE void ddip_plain_leave(const plain_env_t *env)
{
#ifdef HAS_CONTROL_REGISTER
    control_leave(env);
#else
    fesetenv(env);
#endif
}
