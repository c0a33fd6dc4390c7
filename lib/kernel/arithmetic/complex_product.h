/* The entry points of complex_product.c. */
#ifndef DDI_KERNEL_ARITHMETIC_COMPLEX_PRODUCT_H
#define DDI_KERNEL_ARITHMETIC_COMPLEX_PRODUCT_H

#include <ddinterval/types.h>

/* A box is two intervals in a row, the real part first. n counts boxes. */
typedef struct {
    /* z w or, with `dividing`, z conj(w) / |w|^2 as it stands, which may overflow on the way. */
    void (*multiply)(ddi_t *out, const ddi_t *z, const ddi_t *w, size_t n, bool dividing);
    void (*sqr)(ddi_t *out, const ddi_t *z, size_t n);
} complex_product_kernels_t;

#endif
