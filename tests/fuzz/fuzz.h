/* What the harnesses share. */
#ifndef DDI_TESTS_FUZZ_H
#define DDI_TESTS_FUZZ_H

#include <ddinterval.h>

#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* The sanitizer's stack trace names the check that failed. */
static inline void require(bool condition)
{
    if (!condition)
        abort();
}

/* A null-terminated copy with no bytes to spare, for the caller to free. */
static inline char *text_of(const uint8_t *data, size_t size)
{
    char *text = malloc(size + 1);
    require(text != NULL);
    memcpy(text, data, size);
    text[size] = '\0';
    return text;
}

static inline bool same_bytes(const void *x, const void *y, size_t size)
{
    return size == 0 || memcmp(x, y, size) == 0;
}

#endif
