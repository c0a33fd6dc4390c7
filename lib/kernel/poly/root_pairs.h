/* The entry points of root_pairs.c. */
#ifndef DDI_KERNEL_POLY_ROOT_PAIRS_H
#define DDI_KERNEL_POLY_ROOT_PAIRS_H

#include <ddinterval/types.h>

/* The product of a point's squared distances to the others is at least mantissa 2^exponent. */
typedef struct {
    double mantissa, exponent;
    double gap; /* about the least of those distances */
} separation_t;

/* A point is a box of two intervals in a row, each one number below 2^1001 in size. */
typedef struct {
    /* For each of `count` points z, about the sum of z / (z - p) over the n points p that differ
     * from it, as a point. */
    void (*repel)(ddi_t *out, const ddi_t *z, size_t count, const ddi_t *points, size_t n);

    /* The rest are for the points from `begin` up to `end`, and index their outputs alike. */
    void (*separate)(separation_t *out, const ddi_t *points, size_t n, size_t begin, size_t end);

    /* An upper bound on the sum of weight[j] / |z - point j| over j != i, for every z within
     * reach[i] of point i. It may be infinite or NaN. */
    void (*crowd)(double *out, const ddi_t *points, const double *weight, const double *reach,
                  size_t n, size_t begin, size_t end);
} root_pairs_kernels_t;

#endif
