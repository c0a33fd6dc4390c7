#include "support/random.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>

static uint64_t setting(const char *name, uint64_t fallback)
{
    const char *text = getenv(name);
    if (!text || !*text)
        return fallback;
    char *end;
    errno = 0;
    uint64_t value = strtoull(text, &end, 10);
    if (*text < '0' || *text > '9' || *end || errno) {
        fprintf(stderr, "%s must be a whole number in decimal digits, not '%s'\n", name, text);
        exit(EXIT_FAILURE);
    }
    return value;
}

uint64_t test_seed(void)
{
    return setting("DDI_TEST_SEED", 1);
}

size_t test_cases(size_t usual)
{
    size_t cases = usual * setting("DDI_TEST_CASES", DEFAULT_CASES) / DEFAULT_CASES;
    return cases ? cases : 1;
}

rng_t rng_for(const char *name)
{
    rng_t rng = {test_seed()};
    for (; *name; name++)
        rng.state = rng_bits(&rng) ^ (unsigned char)*name;
    return rng;
}

/* SplitMix64. */
uint64_t rng_bits(rng_t *rng)
{
    rng->state += 0x9e3779b97f4a7c15U;
    uint64_t z = rng->state;
    z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9U;
    z = (z ^ (z >> 27)) * 0x94d049bb133111ebU;
    return z ^ (z >> 31);
}

size_t rng_below(rng_t *rng, size_t limit)
{
    return (size_t)(rng_bits(rng) % limit);
}

int rng_between(rng_t *rng, int first, int last)
{
    return first + (int)rng_below(rng, (size_t)(last - first) + 1);
}

bool rng_one_in(rng_t *rng, size_t n)
{
    return rng_below(rng, n) == 0;
}

double rng_uniform(rng_t *rng, double low, double high)
{
    return low + (high - low) * ((double)(rng_bits(rng) >> 11) * 0x1p-53);
}

double rng_sign(rng_t *rng)
{
    return rng_one_in(rng, 2) ? -1.0 : 1.0;
}
