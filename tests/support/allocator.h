/* Stands in for glibc's allocator, to watch every allocation in the process or make one fail. A
 * program that wants it lists allocator.c among its sources. */
#ifndef DDI_TESTS_ALLOCATOR_H
#define DDI_TESTS_ALLOCATOR_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    size_t calls, bytes;
    size_t failing_call; /* the value of `calls` that one of them fails to reach; 0 for none */
} allocations_t;

extern volatile allocations_t allocations;

/* False under a sanitizer, Valgrind or another C library. */
bool allocator_is_watched(void);

#endif
