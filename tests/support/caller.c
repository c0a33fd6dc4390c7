#include "support/caller.h"

#include <ddinterval/backend.h>

#include <fenv.h>
#include <mpfr.h>
#include <stdio.h>

#if defined(__x86_64__)
#include <xmmintrin.h>

enum {
    STICKY_FLAGS = 0x3f,
    DENORMALS_ARE_ZERO = 0x40,
    DENORMAL_MASK = 0x100,
    FLUSH_TO_ZERO = 0x8000
};

uint64_t control_state(void)
{
    uint16_t x87;
    __asm__ volatile("fnstcw %0" : "=m"(x87));
    return (uint64_t)x87 << 32 | (_mm_getcsr() & ~(unsigned)STICKY_FLAGS);
}

static void set_beyond_fenv(caller_t caller)
{
    unsigned control = _mm_getcsr();
    if (caller.vector_unit_only)
        fesetround(FE_TONEAREST);
    if (caller.traps)
        control &= ~(unsigned)DENORMAL_MASK;
    _mm_setcsr(control | (caller.flush_results ? FLUSH_TO_ZERO : 0) |
               (caller.flush_operands ? DENORMALS_ARE_ZERO : 0));
}
#elif defined(__aarch64__)
enum {
    FLUSH_TO_ZERO = 1 << 24 /* operands and results alike */
};

uint64_t control_state(void)
{
    uint64_t control;
    __asm__ volatile("mrs %0, fpcr" : "=r"(control));
    return control;
}

static void set_beyond_fenv(caller_t caller)
{
    if (caller.flush_results || caller.flush_operands)
        __asm__ volatile("msr fpcr, %0" : : "r"(control_state() | FLUSH_TO_ZERO));
}
#else
uint64_t control_state(void)
{
    return (uint64_t)fegetround();
}

static void set_beyond_fenv(caller_t caller)
{
    (void)caller;
}
#endif

enum {
    NARROW_EXPONENT = 8
};

static const struct {
    int mode;
    const char *name;
} roundings[] = {{FE_TONEAREST, "to nearest"},
                 {FE_UPWARD, "upward"},
                 {FE_DOWNWARD, "downward"},
                 {FE_TOWARDZERO, "toward zero"}};

typedef struct {
    uint64_t control;
    mpfr_exp_t emin, emax;
    mpfr_flags_t flags;
} snapshot_t;

static _Thread_local snapshot_t before, entered;
static _Thread_local bool in_scope;

static snapshot_t snapshot(void)
{
    return (snapshot_t){control_state(), mpfr_get_emin(), mpfr_get_emax(), mpfr_flags_save()};
}

caller_t draw_caller(rng_t *rng, size_t index)
{
    caller_t caller = {.rounding = roundings[index % COUNT_OF(roundings)].mode};
    if (index % CALLER_STATES >= COUNT_OF(roundings)) {
        size_t which = rng_below(rng, 4);
        caller.flush_results = which != 0;
        caller.flush_operands = which != 1;
    }
    caller.vector_unit_only = rng_one_in(rng, 4);
    caller.traps = rng_one_in(rng, 2);
    caller.narrow_mpfr = rng_one_in(rng, 2);
    caller.in_scope = rng_one_in(rng, 4);
    return caller;
}

void caller_enter(caller_t caller)
{
    before = snapshot();
    mpfr_clear_flags();
    if (caller.narrow_mpfr) {
        mpfr_set_emin(-NARROW_EXPONENT);
        mpfr_set_emax(NARROW_EXPONENT);
        mpfr_flags_set(MPFR_FLAGS_ALL);
    }
    feclearexcept(FE_ALL_EXCEPT);
    fesetround(caller.rounding);
#ifdef __GLIBC__
    /* Most AArch64 cores cannot trap, and refuse this. */
    if (caller.traps)
        feenableexcept(FE_ALL_EXCEPT);
#endif
    set_beyond_fenv(caller);
    entered = snapshot();
    in_scope = caller.in_scope;
    if (in_scope)
        ddi_scope_enter();
}

bool caller_leave(void)
{
    if (in_scope)
        ddi_scope_leave();
    snapshot_t now = snapshot();
    fesetenv(FE_DFL_ENV);
    mpfr_set_emin(before.emin);
    mpfr_set_emax(before.emax);
    return now.control == entered.control && now.emin == entered.emin && now.emax == entered.emax &&
           now.flags == entered.flags;
}

caller_text_t caller_text(caller_t caller)
{
    const char *rounding = "";
    for (size_t i = 0; i < COUNT_OF(roundings); i++)
        if (roundings[i].mode == caller.rounding)
            rounding = roundings[i].name;
    caller_text_t out;
    snprintf(out.text, sizeof out.text, "rounding %s%s%s%s%s%s%s", rounding,
             caller.vector_unit_only ? " (vector unit only)" : "",
             caller.flush_results ? ", flush-to-zero" : "",
             caller.flush_operands ? ", denormals-are-zero" : "", caller.traps ? ", traps" : "",
             caller.narrow_mpfr ? ", narrow MPFR" : "", caller.in_scope ? ", in a scope" : "");
    return out;
}
