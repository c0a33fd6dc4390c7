/* Makes each of the library's allocations fail in turn. The linker's --wrap sends only this
 * program's own objects here, the library's among them, and not GMP, OpenMP or the C library. */
#include "portability/workload.h"
#include "support/suite.h"

#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>

enum {
    OPERANDS = 16 * WORK_BATCH
};

static atomic_size_t requests;
static atomic_long blocks;
static size_t first_refused = SIZE_MAX, last_refused;

static bool is_refused(void)
{
    const size_t request = requests++;
    return first_refused <= request && request <= last_refused;
}

static void *counted(void *block)
{
    blocks += block != NULL;
    return block;
}

/* NOLINTBEGIN(bugprone-reserved-identifier, cert-dcl37-c, cert-dcl51-cpp) */
void *__real_malloc(size_t size);
void *__real_calloc(size_t count, size_t size);
void *__real_aligned_alloc(size_t alignment, size_t size);
void *__real_realloc(void *block, size_t size);
void __real_free(void *block);

void *__wrap_malloc(size_t size)
{
    return is_refused() ? NULL : counted(__real_malloc(size));
}

void *__wrap_calloc(size_t count, size_t size)
{
    return is_refused() ? NULL : counted(__real_calloc(count, size));
}

void *__wrap_aligned_alloc(size_t alignment, size_t size)
{
    return is_refused() ? NULL : counted(__real_aligned_alloc(alignment, size));
}

void *__wrap_realloc(void *block, size_t size)
{
    if (!block)
        return __wrap_malloc(size);
    return is_refused() ? NULL : __real_realloc(block, size);
}

void __wrap_free(void *block)
{
    blocks -= block != NULL;
    __real_free(block);
}
/* NOLINTEND(bugprone-reserved-identifier, cert-dcl37-c, cert-dcl51-cpp) */

static digest_t run_refusing(const work_t *work, const operands_t *operands, size_t first,
                             size_t last)
{
    const long before = blocks;
    requests = 0;
    first_refused = first;
    last_refused = last;
    const digest_t digest = run_work(work, operands);
    first_refused = SIZE_MAX;
    REQUIRE(blocks == before, "%s leaks when allocation %zu fails", work->name, first);
    return digest;
}

START_TEST(a_failed_allocation_is_reported_or_changes_nothing)
{
    operands_t operands = operands_create(OPERANDS);
    size_t reported = 0, tried = 0;
    for (size_t i = 0; work_at(i); i++) {
        const work_t *work = work_at(i);
        const digest_t expected = run_refusing(work, &operands, SIZE_MAX, SIZE_MAX);
        const size_t count = requests;
        REQUIRE(!expected.out_of_memory, "%s is short of memory", work->name);
        for (size_t k = 0; k < 2 * count; k++, tried++) {
            /* One failure alone, and then one that lasts. */
            const digest_t digest = run_refusing(work, &operands, k / 2, k % 2 ? SIZE_MAX : k / 2);
            REQUIRE(digest.out_of_memory || digest.hash == expected.hash,
                    "%s silently gives other bits when allocation %zu fails", work->name, k / 2);
            reported += digest.out_of_memory;
        }
    }
    printf("  %zu runs with failed allocations, of which %zu reported one\n", tried, reported);
    ck_assert_uint_gt(reported, 0);
    operands_destroy(&operands);
}
END_TEST

int main(void)
{
    suite_begin("allocation");
    suite_add(a_failed_allocation_is_reported_or_changes_nothing);
    return suite_run();
}
