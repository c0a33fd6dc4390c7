/* Chores on arrays that need no kernel. */
#ifndef DDI_INTERVAL_ARRAYS_H
#define DDI_INTERVAL_ARRAYS_H

#include <ddinterval/set.h>

#include <stdlib.h>

enum {
    FIRST_CAPACITY = 64
};

static inline void intervals_fill(ddi_t *out, ddi_t x, size_t n)
{
    for (size_t i = 0; i < n; i++)
        out[i] = x;
}

static inline void intervals_intersect(ddi_t *out, const ddi_t *x, size_t n)
{
    for (size_t i = 0; i < n; i++)
        out[i] = ddi_intersection(out[i], x[i]);
}

/* Doubles the capacity of an array, which may be NULL. Without memory it returns NULL, and the
 * array and its capacity stand. */
static inline void *array_grow(void *array, size_t *capacity, size_t item_size)
{
    if (*capacity > SIZE_MAX / 2 / item_size)
        return NULL;
    const size_t grown_capacity = *capacity ? 2 * *capacity : FIRST_CAPACITY;
    void *grown = realloc(array, grown_capacity * item_size);
    if (grown)
        *capacity = grown_capacity;
    return grown;
}

#endif
