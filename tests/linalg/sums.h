/* What the tests of vectors and matrices share: terms that aim at trouble, and their exact sums. */
#ifndef DDI_TESTS_LINALG_SUMS_H
#define DDI_TESTS_LINALG_SUMS_H

#include "support/shorthand.h"

/* The width budget of each term, in units of 2^-106 times the sum of the terms' sizes. */
enum {
    TERM_BUDGET = 16
};

/* The usual number of cases, or far fewer on the slow backend. */
size_t backend_cases(size_t usual);

ddi_t exactly(double x);

/* One of n terms. Under MIX_ANY only a few are extreme, so that the others still count. */
ddi_t draw_term(rng_t *rng, mix_t mix, size_t n);

/* Starts a sum at zero, and adds x y to it. The expectation must have been initialized. */
void expect_zero(expectation_t *sum);
void expect_term(expectation_t *sum, ddi_t x, ddi_t y);

/* Multiplies the sum by a factor. */
void expect_scaled(expectation_t *sum, ddi_t factor);

/* Fails the test on a fault, and else counts the case, with its width divided by `terms`. */
void require_expected(tally_t *tally, ddi_t result, const expectation_t *expected, size_t terms,
                      size_t index);

#endif
