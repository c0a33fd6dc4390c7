/* Polynomials whose roots are known exactly, in rational arithmetic. */
#ifndef DDI_TESTS_POLYNOMIALS_H
#define DDI_TESTS_POLYNOMIALS_H

#include "verified/reference.h"

enum {
    MAX_COEFS = 64
};

/* The roots are numerator[k] / denominator, and may repeat. */
typedef struct {
    size_t count;
    int numerator[MAX_COEFS], denominator;
} root_list_t;

typedef struct {
    size_t ncoef;
    mpq_t exact[MAX_COEFS];
    ddi_t coef[MAX_COEFS]; /* the tightest enclosures */
} polynomial_t;

/* Up to `most` roots in [-4, 4]. */
root_list_t draw_roots(rng_t *rng, size_t most);

/* Each of these initializes p. */
void polynomial_from_roots(polynomial_t *p, const root_list_t *roots);
void chebyshev(polynomial_t *p, size_t degree);

void polynomial_integrate(polynomial_t *p);
void polynomial_value(mpq_ptr out, const polynomial_t *p, int numerator, int denominator);
void polynomial_clear(polynomial_t *p);

/* The expanded polynomial as a formula in x. The caller frees it. */
ddi_expr_t *polynomial_formula(const polynomial_t *p);

bool holds_rational(ddi_t x, mpq_srcptr value);
bool holds_ratio(ddi_t x, int numerator, int denominator);

#endif
