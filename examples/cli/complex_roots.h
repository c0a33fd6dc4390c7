/* The part of roots that finds all the roots of a polynomial. */
#ifndef CLI_COMPLEX_ROOTS_H
#define CLI_COMPLEX_ROOTS_H

#include "problem.h"

/* The problem's coefficients, if it has any, are pairs of a real and an imaginary part. */
status_t find_complex_roots(problem_t *problem);

#endif
