#include "support/allocator.h"

#include "support/oracle.h"

#include <stdlib.h>

volatile allocations_t allocations;

#if defined(__has_feature)
#if __has_feature(address_sanitizer) || __has_feature(thread_sanitizer)
#define SANITIZED
#endif
#elif defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
#define SANITIZED
#endif

#if defined(__GLIBC__) && !defined(SANITIZED)
static bool grant(size_t bytes)
{
    allocations.bytes += bytes;
    return ++allocations.calls != allocations.failing_call;
}

/* NOLINTBEGIN: these are glibc's names. */
void *__libc_malloc(size_t size);
void *__libc_calloc(size_t count, size_t size);
void *__libc_realloc(void *old, size_t size);
void *__libc_memalign(size_t alignment, size_t size);

void *malloc(size_t size)
{
    return grant(size) ? __libc_malloc(size) : NULL;
}

void *calloc(size_t count, size_t size)
{
    return grant(count * size) ? __libc_calloc(count, size) : NULL;
}

void *realloc(void *old, size_t size)
{
    return grant(size) ? __libc_realloc(old, size) : NULL;
}

void *aligned_alloc(size_t alignment, size_t size)
{
    return grant(size) ? __libc_memalign(alignment, size) : NULL;
}
/* NOLINTEND */
#endif

bool allocator_is_watched(void)
{
    const size_t before = allocations.calls;
    mpfr_t x;
    mpfr_init2(x, ORACLE_BITS);
    mpfr_clear(x);
    return allocations.calls > before;
}
