/* The floating-point and MPFR states from which users call the library. */
#ifndef DDI_TESTS_CALLER_H
#define DDI_TESTS_CALLER_H

#include "support/random.h"

typedef struct {
    int rounding;          /* as for fesetround */
    bool vector_unit_only; /* on x86-64, the mode is set where fegetround does not look */
    bool flush_results;    /* flush-to-zero */
    bool flush_operands;   /* denormals-are-zero */
    bool traps;            /* every exception is unmasked, inexact too */
    bool narrow_mpfr;      /* MPFR has a tiny exponent range and raised flags */
    bool in_scope;         /* between ddi_scope_enter and ddi_scope_leave */
} caller_t;

/* The four rounding modes, with flushing off and on. */
enum {
    CALLER_STATES = 8
};

/* index, modulo CALLER_STATES, picks the mode and whether to flush. The rest is random. */
caller_t draw_caller(rng_t *rng, size_t index);

/* Between these two, call the library and copy values, but do no floating-point arithmetic or
 * comparison. caller_leave returns to the default state, and tells whether the library had left
 * the caller's as it found it. */
void caller_enter(caller_t caller);
bool caller_leave(void);

/* The hardware's rounding, flushing and trap settings, without its sticky flags. */
uint64_t control_state(void);

typedef struct {
    char text[128];
} caller_text_t;

caller_text_t caller_text(caller_t caller);

#endif
