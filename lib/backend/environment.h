/* The processor's floating-point state: rounding mode, flush-to-zero and traps. */
#ifndef DDI_BACKEND_ENVIRONMENT_H
#define DDI_BACKEND_ENVIRONMENT_H

#include "base/compiler.h"

#include <fenv.h>
#include <stdint.h>

#if defined(__x86_64__)
#define HAS_CONTROL_REGISTER 1

typedef unsigned control_t;

enum {
    CONTROL_STATUS = 0x003f,   /* the sticky exception flags, which steer nothing */
    CONTROL_ROUNDING = 0x6000, /* the rounding mode */
    CONTROL_NEAREST = 0x1f80,  /* traps masked, subnormals kept */
    CONTROL_UPWARD = 0x5f80
};

INLINE control_t read_control(void)
{
    control_t control;
    __asm__ volatile("stmxcsr %0" : "=m"(control) : : "memory");
    return control;
}
#elif defined(__aarch64__)
#define HAS_CONTROL_REGISTER 1

typedef uint64_t control_t;

enum {
    CONTROL_STATUS = 0,  /* the sticky flags have a register of their own */
    CONTROL_NEAREST = 0, /* traps masked, subnormals kept */
    CONTROL_UPWARD = 1 << 22
};

INLINE control_t read_control(void)
{
    control_t control;
    __asm__ volatile("mrs %0, fpcr" : "=r"(control) : : "memory");
    return control;
}
#endif

#ifdef HAS_CONTROL_REGISTER
/* A test may build with DDI_OBSERVE_CONTROL and define this, to see every write. */
PRIVATE void ddip_observe_control(control_t control);

/* The only write to the register. Sharing one out-of-line copy triples a scalar call's time on
 * Zen 3. */
INLINE void write_control(control_t control)
{
#ifdef DDI_OBSERVE_CONTROL
    ddip_observe_control(control);
#endif
#if defined(__x86_64__)
    __asm__ volatile("ldmxcsr %0" : : "m"(control) : "memory");
#else
    __asm__ volatile("msr fpcr, %0" : : "r"(control) : "memory");
#endif
}

typedef struct {
    control_t found;
    _Bool changed;
} control_env_t;

/* Takes the bits in `kept` from the caller and the rest from `wanted`. The register is written only
 * if that changes it, which is all that a scope relies on. */
INLINE void control_enter(control_env_t *env, control_t wanted, control_t kept)
{
    env->found = read_control();
    kept |= CONTROL_STATUS;
    const control_t control = (env->found & kept) | (wanted & ~kept);
    env->changed = control != env->found;
    if (env->changed)
        write_control(control);
}

INLINE void control_leave(const control_env_t *env)
{
    __asm__ volatile("" : : : "memory");
    if (env->changed)
        write_control(env->found);
}

typedef control_env_t plain_env_t;
#else
typedef fenv_t plain_env_t;
#endif

/* The state that ordinary C code expects: to nearest, subnormals kept, no traps. Compilers move
 * arithmetic across these calls, so keep the work between them in functions that are not inlined,
 * or on memory that the calls could reach. */
PRIVATE void ddip_plain_enter(plain_env_t *env);
PRIVATE void ddip_plain_leave(const plain_env_t *env);

#endif
