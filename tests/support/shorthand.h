/* Short forms for tests that call the library directly. */
#ifndef DDI_TESTS_SHORTHAND_H
#define DDI_TESTS_SHORTHAND_H

#include "support/suite.h"

#include <math.h>

#define EMPTY ((ddi_t){{INFINITY, 0}, {-INFINITY, 0}})
#define DOUBLES(inf, sup) ((ddi_t){{inf, 0}, {sup, 0}})
#define ENTIRE DOUBLES(-INFINITY, INFINITY)

/* Runs a statement in a caller's state, which it must leave as found. It starts with no flags. */
#define IN_STATE(caller, statement)                                                                \
    do {                                                                                           \
        ddi_clear_flags();                                                                         \
        caller_enter(caller);                                                                      \
        statement;                                                                                 \
        REQUIRE(caller_leave(), "%s changed the state: %s", #statement, caller_text(caller).text); \
    } while (0)

/* The same in a random state. */
#define AS_CALLER(rng, statement)                                                                  \
    do {                                                                                           \
        const caller_t random_caller = draw_caller(rng, rng_below(rng, CALLER_STATES));            \
        IN_STATE(random_caller, statement);                                                        \
    } while (0)

/* Runs a check on random intervals, each beside its exact set. None may raise a flag. */
typedef void interval_check_t(rng_t *rng, ddi_t x, mpfi_srcptr exact);
void on_intervals(const char *name, interval_check_t *check);

/* Within 32 units of 2^-106 times the scale, or a few steps among the subnormals. */
bool is_close_to(ddi_dd_t x, mpfr_srcptr target, mpfr_srcptr scale);

#endif
