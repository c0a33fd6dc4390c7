/* Primitives for AArch64's Advanced SIMD, rounded by the mode. See primitives.h. */
#ifndef DDI_BACKEND_NEON_H
#define DDI_BACKEND_NEON_H

#define HAS_FNMA 1

#include "backend/mode_env.h"
#include "backend/two_lanes.h"

/* Volatile assembly, which no compiler folds, rewrites or moves past a mode change. */
#define DEFINE_BINARY(name, instruction)                                                           \
    INLINE vec name(vec a, vec b)                                                                  \
    {                                                                                              \
        vec result;                                                                                \
        __asm__ volatile(instruction " %0.2d, %1.2d, %2.2d" : "=w"(result) : "w"(a), "w"(b));      \
        return result;                                                                             \
    }

#define DEFINE_FUSED(name, instruction)                                                            \
    INLINE vec name(vec a, vec b, vec c)                                                           \
    {                                                                                              \
        __asm__ volatile(instruction " %0.2d, %1.2d, %2.2d" : "+w"(c) : "w"(a), "w"(b));           \
        return c;                                                                                  \
    }

DEFINE_BINARY(vec_add_up, "fadd")
DEFINE_BINARY(vec_sub_up, "fsub")
DEFINE_BINARY(vec_mul_up, "fmul")
DEFINE_BINARY(vec_div_up, "fdiv")
DEFINE_FUSED(vec_fma_up, "fmla")
DEFINE_FUSED(vec_fnma_up, "fmls")

#undef DEFINE_BINARY
#undef DEFINE_FUSED

INLINE vec vec_sqrt_any(vec a)
{
    __asm__ volatile("fsqrt %0.2d, %0.2d" : "+w"(a));
    return a;
}

#endif
