/* The entry points of residual.c. */
#ifndef DDI_KERNEL_LINALG_RESIDUAL_H
#define DDI_KERNEL_LINALG_RESIDUAL_H

#include <ddinterval/types.h>

/* out = b - A x, for a column-major n by n matrix and points x. Nothing is empty. */
typedef struct {
    ddi_t *out;
    const ddi_t *b, *a, *x;
    size_t n;
} residual_task_t;

typedef struct {
    /* Encloses the rows from `begin` up to `end` of a residual_task_t. */
    void (*enclose)(const void *task, size_t begin, size_t end);
} residual_kernels_t;

#endif
