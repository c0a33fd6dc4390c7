/* Arrays that show a read or write past their ends. */
#ifndef DDI_TESTS_FENCED_H
#define DDI_TESTS_FENCED_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    unsigned char *memory;
    size_t capacity; /* an inaccessible page follows */
    size_t start, size;
} fenced_t;

/* Room for an array of up to that many bytes. */
fenced_t fenced_create(size_t bytes);
void fenced_destroy(fenced_t *fenced);

/* Lays out an array of junk between marks. It ends shift doubles, fewer than 8, before the
 * inaccessible page, which also varies its alignment. */
void *fenced_place(fenced_t *fenced, size_t bytes, size_t shift);

bool fenced_marks_intact(const fenced_t *fenced);

#endif
