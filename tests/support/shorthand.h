/* Short forms for tests that call the library directly. */
#ifndef DDI_TESTS_SHORTHAND_H
#define DDI_TESTS_SHORTHAND_H

#include "support/suite.h"

#include <math.h>

#define EMPTY ((ddi_t){{INFINITY, 0}, {-INFINITY, 0}})
#define DOUBLES(inf, sup) ((ddi_t){{inf, 0}, {sup, 0}})

/* Runs a statement in a random caller state, which it must leave as found. */
#define AS_CALLER(rng, statement)                                                                  \
    do {                                                                                           \
        caller_t caller = draw_caller(rng, rng_below(rng, CALLER_STATES));                         \
        ddi_clear_flags();                                                                         \
        caller_enter(caller);                                                                      \
        statement;                                                                                 \
        REQUIRE(caller_leave(), "%s changed the state: %s", #statement, caller_text(caller).text); \
    } while (0)

#endif
