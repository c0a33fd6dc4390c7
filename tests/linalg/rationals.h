/* Matrices of exact rationals: the oracle of the verified linear algebra. */
#ifndef DDI_TESTS_LINALG_RATIONALS_H
#define DDI_TESTS_LINALG_RATIONALS_H

#include "linalg/sums.h"

/* Row-major. */
typedef struct {
    size_t rows, columns;
    mpq_t *entries;
} exact_t;

mpq_ptr exact_at(exact_t a, size_t row, size_t column);
void exact_free(exact_t a);

/* Takes either bound of each entry, at random; 0 in place of the whole line. */
exact_t exact_corner(rng_t *rng, const ddi_t *a, size_t rows, size_t columns);

exact_t exact_transpose(exact_t a);
exact_t exact_product(exact_t a, exact_t b);

/* Gives the determinant of a, which it spoils. Unless that is zero, b becomes the solution. */
void exact_solve(mpq_ptr det, exact_t a, exact_t b);

/* How many eigenvalues of a symmetric matrix lie below x, and how many above. */
void count_eigenvalues(size_t *below, size_t *above, exact_t a, ddi_dd_t x);

bool holds(ddi_t x, mpq_srcptr exact);
void require_holds(const ddi_t *x, exact_t exact, size_t index);

/* Points uniform in (-1, 1). */
void draw_uniform_points(rng_t *rng, ddi_t *x, size_t count);

/* Widens each interval by a random share of the radius. */
void widen_randomly(rng_t *rng, ddi_t *x, size_t count, double radius);

/* Replaces points with entries of any size and width, none of them empty. */
void draw_any_entries(rng_t *rng, ddi_t *x, size_t count);

/* The leading rows and columns of Hilbert's matrix, times the least number that makes them whole.
 */
void fill_hilbert(ddi_t *a, size_t rows, size_t columns);

void require_narrow(const ddi_t *x, size_t count, double relative_width);

#endif
