/* Seeded randomness, and the two settings that every property test obeys. */
#ifndef DDI_TESTS_RANDOM_H
#define DDI_TESTS_RANDOM_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

/* Cases per operation when DDI_TEST_CASES is unset. */
enum {
    DEFAULT_CASES = 10000
};

typedef struct {
    uint64_t state;
} rng_t;

/* DDI_TEST_SEED, or 1. */
uint64_t test_seed(void);

/* A test's usual number of cases, scaled by DDI_TEST_CASES / DEFAULT_CASES. At least 1. */
size_t test_cases(size_t usual);

/* A stream that depends on the seed and the name alone, so a test replays when run by itself. */
rng_t rng_for(const char *name);

uint64_t rng_bits(rng_t *rng);
size_t rng_below(rng_t *rng, size_t limit);
int rng_between(rng_t *rng, int first, int last);
bool rng_one_in(rng_t *rng, size_t n);
double rng_uniform(rng_t *rng, double low, double high);
double rng_sign(rng_t *rng);

#endif
