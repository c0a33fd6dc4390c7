#ifndef DDI_TESTS_ELEMENTARY_EXAMPLES_H
#define DDI_TESTS_ELEMENTARY_EXAMPLES_H

void add_example_tests(void);

#endif
