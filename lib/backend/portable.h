/* Primitives on C99's fma and fenv.h, rounded by the mode. See primitives.h. */
#ifndef DDI_BACKEND_PORTABLE_H
#define DDI_BACKEND_PORTABLE_H

#include "backend/scope.h"
#include "backend/two_lanes.h"

#include <fenv.h>
#include <math.h>

#define DEFINE_BINARY(name, operator)                                                              \
    INLINE vec name(vec a, vec b)                                                                  \
    {                                                                                              \
        return vec_opaque(vec_opaque(a) operator vec_opaque(b));                                   \
    }

DEFINE_BINARY(vec_add_up, +)
DEFINE_BINARY(vec_sub_up, -)
DEFINE_BINARY(vec_mul_up, *)
DEFINE_BINARY(vec_div_up, /)

#undef DEFINE_BINARY

INLINE vec vec_fma_up(vec a, vec b, vec c)
{
    a = vec_opaque(a);
    b = vec_opaque(b);
    c = vec_opaque(c);
    return vec_opaque(vec_pair(fma(a[0], b[0], c[0]), fma(a[1], b[1], c[1])));
}

INLINE vec vec_sqrt_any(vec a)
{
    a = vec_opaque(a);
    return vec_opaque(vec_pair(sqrt(a[0]), sqrt(a[1])));
}

typedef struct {
    fenv_t found;
    bool changed;
} fp_env_t;

INLINE void fp_enter(fp_env_t *env)
{
#ifdef DDI_ROUND_TO_NEAREST
    const int mode = FE_TONEAREST;
#else
    const int mode = FE_UPWARD;
#endif
    env->changed = mode != FE_UPWARD || !scope_rounds_upward(THIS_BACKEND);
    if (env->changed) {
        fegetenv(&env->found);
        fesetenv(FE_DFL_ENV);
        fesetround(mode);
    }
}

INLINE void fp_leave(const fp_env_t *env)
{
    if (env->changed)
        fesetenv(&env->found);
}

#endif
