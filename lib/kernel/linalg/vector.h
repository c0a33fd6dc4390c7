/* The entry points of vector.c. */
#ifndef DDI_KERNEL_LINALG_VECTOR_H
#define DDI_KERNEL_LINALG_VECTOR_H

#include "kernel/linalg/product.h"

/* Only a dot product reads y. */
typedef ddi_t reduction_t(const ddi_t *x, const ddi_t *y, size_t n);

/* A bound's lane in its pair. */
typedef enum {
    LOWER_BOUND,
    UPPER_BOUND
} bound_t;

typedef struct {
    reduction_t *sum, *dot, *norm;
    void (*axpy)(ddi_t *y, const ddi_t *alpha, const ddi_t *x, size_t n);
    /* That bound of each interval, rounded outward to a double. */
    void (*round_bounds)(double *out, const ddi_t *x, size_t n, bound_t bound);
    /* The rows from `begin` up to `end` of a product_t of one column. */
    void (*gemv)(const void *product, size_t begin, size_t end);
} vector_kernels_t;

#endif
