/* The entry points of accurate.c. Each gives the whole line for a sum that overflows, or that has
 * an empty or unbounded term. */
#ifndef DDI_KERNEL_LINALG_ACCURATE_H
#define DDI_KERNEL_LINALG_ACCURATE_H

#include "kernel/linalg/product.h"

/* out = b - A x, for points x. */
typedef struct {
    ddi_t *out;
    const ddi_t *b, *x;
    matrix_t a;
    size_t columns;
} residual_task_t;

typedef struct {
    /* Encloses the rows from `begin` up to `end` of a residual_task_t. */
    void (*residual)(const void *task, size_t begin, size_t end);
    ddi_t (*dot)(const ddi_t *x, const ddi_t *y, size_t n);
} accurate_kernels_t;

#endif
