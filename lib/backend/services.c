#include "backend/services.h"

#include "backend/primitives.h"

static bool has_bits(vec v, double expected)
{
    const bits difference = (bits)v ^ (bits)vec_splat(expected);
    return (difference[0] | difference[LANES - 1]) == 0;
}

/* Every expected value but the exact one differs from the result to nearest. */
static NOINLINE bool primitives_round_upward(void)
{
    static const volatile double unknown_one = 1.0;
    const vec one = vec_splat(unknown_one);
    const vec above_one = vec_add_up(one, vec_splat(0x1p-60));
    const vec tiny = vec_mul_up(one, vec_splat(0x1p-600));
    return has_bits(above_one, 1 + 0x1p-52) &&
           has_bits(vec_sub_up(vec_splat(0x1p-60), one), -1 + 0x1p-53) &&
           has_bits(vec_mul_up(above_one, above_one), 1 + 0x3p-52) &&
           has_bits(vec_div_up(one, vec_splat(3.0)), 0x1.5555555555556p-2) &&
           has_bits(vec_fma_up(above_one, above_one, one), 2 + 0x1p-50) &&
           has_bits(vec_fms_up(above_one, above_one, vec_splat(1 + 0x1p-51)), 0x1p-104) &&
           has_bits(vec_add_up(vec_mul_up(tiny, tiny), vec_mul_up(tiny, tiny)), 0x1p-1073);
}

static bool rounds_correctly(void)
{
    fp_env_t env;
    fp_enter(&env);
    const bool correct = primitives_round_upward();
    fp_leave(&env);
    return correct;
}

#if STATIC_ROUNDING || defined(DDI_BACKEND_SOFT)
/* These backends have no mode to hold. */
static void hold_mode(void)
{
}

static void release_mode(void)
{
}
#else
static _Thread_local fp_env_t scope_env;

/* On x86, a caller's fesetround also sets the x87 unit's mode, and that is what fegetround reads.
 */
#ifdef DDI_BACKEND_AVX2
static _Thread_local int x87_mode;
#endif

static void hold_mode(void)
{
#ifdef DDI_BACKEND_AVX2
    x87_mode = fegetround();
#endif
    fp_enter(&scope_env);
    /* The leave also undoes whatever the caller changes inside the scope. */
    scope_env.changed = true;
}

static void release_mode(void)
{
#ifdef DDI_BACKEND_AVX2
    if (fegetround() != x87_mode)
        fesetround(x87_mode);
#endif
    fp_leave(&scope_env);
}
#endif

const backend_services_t BACKEND_SYMBOL(services) = {rounds_correctly, hold_mode, release_mode};
