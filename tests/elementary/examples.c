#include "elementary/examples.h"
void add_example_tests(void)
{
}
