/* The entry points of doubleword.c. */
#ifndef DDI_KERNEL_LINALG_DOUBLEWORD_H
#define DDI_KERNEL_LINALG_DOUBLEWORD_H

#include "kernel/linalg/product.h"

typedef ddi_dd_t on_doubles_t(double a, double b);
typedef ddi_dd_t on_words_t(ddi_dd_t x, ddi_dd_t y);

typedef struct {
    on_doubles_t *two_sum, *fast_two_sum, *two_product;
    on_words_t *add, *add_accurate, *mul, *mul_unnormalized;
    ddi_dd_t (*mul_add)(ddi_dd_t x, ddi_dd_t y, ddi_dd_t z);
    ddi_dd_t (*compensated_dot)(const double *x, const double *y, size_t n);
} doubleword_kernels_t;

#endif
