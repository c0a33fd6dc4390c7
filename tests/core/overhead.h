/* The parts of overhead_test, which counts what the library does besides arithmetic. */
#ifndef DDI_TESTS_CORE_OVERHEAD_H
#define DDI_TESTS_CORE_OVERHEAD_H

#include "support/suite.h"

enum {
    LONGEST = 100
};

/* The work that is watched: calls on the first n of some operands, up to LONGEST. */
void draw_operands(rng_t *rng, mix_t mix);
extern const size_t array_calls;
void array_call(size_t which, size_t n);
void scalar_calls(size_t n);

void add_switch_tests(void);
void add_allocation_tests(void);

#endif
