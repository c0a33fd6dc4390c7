/* The parts of algebra_test. Each adds its tests to the suite. */
#ifndef DDI_TESTS_LINALG_ALGEBRA_H
#define DDI_TESTS_LINALG_ALGEBRA_H

#include "linalg/rationals.h"

void add_inverse_tests(void);
void add_lstsq_tests(void);
void add_eigenvalue_tests(void);
void add_call_tests(void);

typedef enum {
    POINTS,
    NARROW,
    WIDE, /* up to where proofs fail */
    SMALL_WHOLE,
    ANY_ENTRIES,
    KINDS
} kind_t;

void draw_kind(rng_t *rng, ddi_t *x, size_t count, kind_t kind);

/* How many corners of that kind to judge. */
int corners_of(kind_t kind);

#endif
