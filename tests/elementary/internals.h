/* The parts of internals_test, which looks at what the elementary functions are built from. */
#ifndef DDI_TESTS_ELEMENTARY_INTERNALS_H
#define DDI_TESTS_ELEMENTARY_INTERNALS_H

#include "support/suite.h"

void add_table_tests(void);

#endif
