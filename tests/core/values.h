/* The parts of values_test. */
#ifndef DDI_TESTS_CORE_VALUES_H
#define DDI_TESTS_CORE_VALUES_H

#include "support/shorthand.h"

void add_construct_tests(void);
void add_numeric_tests(void);
void add_example_tests(void);

#endif
