/* Random differential equations, and their solutions by a Taylor integration in MPFR that owes
 * nothing to the library. With the indices taken around a ring, equation i is
 *
 *     x_i' = (a x_i + b x_(i+1) + c x_i x_(i+2) + p sin(x_(i+1) + t) + d / (2 + x_i^2)) / 8 */
#ifndef DDI_TESTS_FLOWS_H
#define DDI_TESTS_FLOWS_H

#include "support/suite.h"

enum {
    RING_MOST = 5,
    RING_BITS = 256
};

typedef struct {
    size_t n;
    int factors[RING_MOST][4]; /* a, b, c and d */
    ddi_expr_t *f[RING_MOST];  /* in x0, x1, ..., t and p */
} ring_t;

void draw_ring(ring_t *ring, rng_t *rng, size_t n);
void free_ring(ring_t *ring);

/* Moves the n numbers of x, of RING_BITS, from the time `from` to the time `to`, with an error
 * below 2^-135. */
void follow_ring(mpfr_t *x, const ring_t *ring, double p, double from, double to);

#endif
