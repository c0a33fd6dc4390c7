/* Counts every allocation in the process, MPFR's included, by standing in for glibc's allocator. */
#include "core/overhead.h"

#include <stdlib.h>

#if defined(__has_feature)
#if __has_feature(address_sanitizer) || __has_feature(thread_sanitizer)
#define SANITIZED
#endif
#elif defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
#define SANITIZED
#endif

#if defined(__GLIBC__) && !defined(SANITIZED)
static volatile size_t allocations;

/* NOLINTBEGIN: these are glibc's names. */
void *__libc_malloc(size_t size);
void *__libc_calloc(size_t count, size_t size);
void *__libc_realloc(void *old, size_t size);
void *__libc_memalign(size_t alignment, size_t size);

void *malloc(size_t size)
{
    allocations++;
    return __libc_malloc(size);
}

void *calloc(size_t count, size_t size)
{
    allocations++;
    return __libc_calloc(count, size);
}

void *realloc(void *old, size_t size)
{
    allocations++;
    return __libc_realloc(old, size);
}

void *aligned_alloc(size_t alignment, size_t size)
{
    allocations++;
    return __libc_memalign(alignment, size);
}
/* NOLINTEND */

START_TEST(arithmetic_and_horner_allocate_nothing)
{
    rng_t rng = rng_for("arithmetic_and_horner_allocate_nothing");
    draw_operands(&rng, MIX_ANY);
    allocations = 0;
    scalar_calls(LONGEST);
    for (size_t which = 0; which < array_calls; which++)
        array_call(which, LONGEST);
    size_t found = allocations;
    ck_assert_uint_eq(found, 0);
}
END_TEST

/* Valgrind, for one, takes the allocator over. */
static bool can_count(void)
{
    size_t before = allocations;
    mpfr_t x;
    mpfr_init2(x, ORACLE_BITS);
    mpfr_clear(x);
    return allocations > before;
}
#define CAN_STAND_IN
#endif

void add_allocation_tests(void)
{
#ifdef CAN_STAND_IN
    if (can_count()) {
        suite_add_per_backend(arithmetic_and_horner_allocate_nothing);
        return;
    }
#endif
    suite_skip("allocations", "the allocator cannot be replaced here");
}
