/* The parts of values_test. */
#ifndef DDI_TESTS_CORE_VALUES_H
#define DDI_TESTS_CORE_VALUES_H

#include "support/shorthand.h"

/* Any two words, valid together or not. */
ddi_dd_t draw_word_pair(rng_t *rng);

void add_construct_tests(void);
void add_numeric_tests(void);
void add_example_tests(void);

#endif
