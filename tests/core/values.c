/* Constructors, the numbers read off an interval, and worked examples. */
#include "core/values.h"

int main(void)
{
    suite_begin("values");
    add_construct_tests();
    add_numeric_tests();
    add_example_tests();
    return suite_run();
}
