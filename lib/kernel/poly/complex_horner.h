/* The entry points of complex_horner.c. */
#ifndef DDI_KERNEL_POLY_COMPLEX_HORNER_H
#define DDI_KERNEL_POLY_COMPLEX_HORNER_H

#include <ddinterval/types.h>

typedef struct {
    /* A box is two intervals in a row, and the counts are of boxes. ncoef is at least 2. An
     * overflow, or an operand that is empty or unbounded, gives an unbounded part. */
    void (*evaluate)(ddi_t *out, const ddi_t *coef, size_t ncoef, const ddi_t *z, size_t n);
} complex_horner_kernels_t;

#endif
