/* What the tests of polynomials share. */
#ifndef DDI_TESTS_POLY_H
#define DDI_TESTS_POLY_H

#include "support/shorthand.h"

enum {
    MOST_COEFS = 300
};

typedef struct {
    size_t ncoef;
    ddi_t coef[MOST_COEFS];
} poly_t;

/* A point or an interval of up to 2^-66 of its size, with x as a bound. The other bound may have
 * another high word. */
ddi_t draw_narrow(rng_t *rng, ddi_dd_t x);

/* The point near x + offset. */
ddi_dd_t offset_by(ddi_dd_t x, double offset);

/* Multiplies by (scale x - root), with coefficients that are points and must come out exact. */
void multiply_by_factor(poly_t *p, double scale, ddi_dd_t root);

/* Point coefficients in (-1, 1). */
void draw_poly(rng_t *rng, poly_t *p, size_t degree);

/* Initializes out to the exact range of the value at a point, over the bounded coefficients. */
void exact_value_at(mpfi_ptr out, const poly_t *p, ddi_dd_t x);

bool encloses(ddi_t x, mpfi_srcptr exact);

/* The usual number, or far fewer on a backend that computes in software. */
size_t backend_cases(size_t usual);

void add_horner_tests(void);
void add_tight_tests(void);
void add_search_tests(void);

#endif
