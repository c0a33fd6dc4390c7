/* The entry point of tight.c. */
#ifndef DDI_KERNEL_POLY_TIGHT_H
#define DDI_KERNEL_POLY_TIGHT_H

#include <ddinterval/types.h>

enum {
    TIGHT_BLOCK = 128
};

/* A tight value's width beside its size: 16 units of 2^-106, less room for the test's roundings. */
#define TIGHT_WIDTH 0x1.fcp-103

/* And beside the width of the true range: 2, less the same room. */
#define TIGHT_SPREAD 1.98

typedef struct {
    const ddi_t *coef, *x;
    size_t ncoef; /* at least 1 */
    size_t n;     /* at most TIGHT_BLOCK */

    ddi_t value[TIGHT_BLOCK];
    /* The elements whose values, though valid, are not tight. */
    size_t nloose;
    uint8_t loose[TIGHT_BLOCK];
} tight_block_t;

typedef struct {
    /* Given the first four fields, fills in the rest. */
    void (*evaluate)(tight_block_t *block);
} tight_kernels_t;

#endif
