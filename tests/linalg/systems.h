/* What the parts of solve_test share. */
#ifndef DDI_TESTS_LINALG_SYSTEMS_H
#define DDI_TESTS_LINALG_SYSTEMS_H

#include "linalg/rationals.h"

enum {
    MAX_ORDER = 24,
    MAX_SIDES = 3
};

typedef struct {
    size_t n, nrhs;
    ddi_t a[MAX_ORDER * MAX_ORDER], b[MAX_ORDER * MAX_SIDES], x[MAX_ORDER * MAX_SIDES];
} system_t;

/* In a random state of the caller's. */
ddi_status_t solve(rng_t *rng, system_t *s);

/* A proof says that corners of the system are solved by x, and that their determinants are of one
 * sign. The extremes of both lie at corners. */
void require_proof_holds(rng_t *rng, const system_t *s, int corners, size_t index);

void add_wide_tests(void);

#endif
