/* Counts every allocation in the process, MPFR's included. */
#include "core/overhead.h"
#include "support/allocator.h"

START_TEST(arithmetic_and_horner_allocate_nothing)
{
    rng_t rng = rng_for("arithmetic_and_horner_allocate_nothing");
    draw_operands(&rng, MIX_ANY);
    allocations.calls = 0;
    scalar_calls(LONGEST);
    for (size_t which = 0; which < array_calls; which++)
        array_call(which, LONGEST);
    size_t found = allocations.calls;
    ck_assert_uint_eq(found, 0);
}
END_TEST

void add_allocation_tests(void)
{
    if (allocator_is_watched())
        suite_add_per_backend(arithmetic_and_horner_allocate_nothing);
    else
        suite_skip("allocations", "the allocator cannot be replaced here");
}
