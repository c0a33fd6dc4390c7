/* The entry points of elementwise.c. */
#ifndef DDI_KERNEL_ARITHMETIC_ELEMENTWISE_H
#define DDI_KERNEL_ARITHMETIC_ELEMENTWISE_H

#include <ddinterval/types.h>

/* Operands past an operation's own are NULL. */
typedef struct {
    ddi_t (*scalar)(const ddi_t *a, const ddi_t *b, const ddi_t *c, const ddi_t *d);
    void (*array)(ddi_t *out, const ddi_t *a, const ddi_t *b, const ddi_t *c, const ddi_t *d,
                  size_t n);
} operation_t;

typedef struct {
    operation_t add, sub, add_accurate, sub_accurate, mul, div, sqr, recip, sqrt, mul_add,
        mul_add_mul;
    void (*abs_n)(ddi_t *out, const ddi_t *x, size_t n);
    ddi_t (*ldexp)(const ddi_t *x, int exponent);
} elementwise_kernels_t;

#endif
