/* Operands that aim at trouble. All but draw_word_pair's are valid, and none is made by the library
 * under test. */
#ifndef DDI_TESTS_GENERATE_H
#define DDI_TESTS_GENERATE_H

#include "support/random.h"

#include <ddinterval/types.h>

typedef enum {
    MIX_POINTS,   /* normalized points of moderate size, to which the width budgets apply */
    MIX_ORDINARY, /* bounded intervals of moderate size: every sign case, any valid low word */
    MIX_ANY,      /* those, both ends of the exponent range, and empty and unbounded sets */
    MIX_COUNT
} mix_t;

ddi_t point_of(ddi_dd_t x);
ddi_t interval_between(ddi_dd_t a, ddi_dd_t b);
ddi_t negated(ddi_t x);

/* The gap from |x| to the next larger double, for finite x. */
double ulp_of(double x);

/* +-m 2^exponent with 1 <= m < 2, where m is often sparse, short or full of ones. */
double draw_word(rng_t *rng, int exponent);

/* hi with a low word of either sign that is zero, tiny, random or at its limit. */
ddi_dd_t draw_low_word(rng_t *rng, double hi, mix_t mix);

/* Finite. */
ddi_dd_t draw_dd(rng_t *rng, mix_t mix);

/* Any two words, valid together or not. */
ddi_dd_t draw_word_pair(rng_t *rng);

/* x itself, another form of it, or a number that differs only in its low word or last bits. */
ddi_dd_t draw_neighbour(rng_t *rng, ddi_dd_t x, mix_t mix);

/* A point, narrow or wide interval with x as one bound. */
ddi_t draw_interval_from(rng_t *rng, ddi_dd_t x, mix_t mix);

ddi_t draw_interval(rng_t *rng, mix_t mix);

/* Each bound is a neighbour of that of x. */
ddi_t draw_interval_near(rng_t *rng, ddi_t x, mix_t mix);

/* A normalized point with 106 random bits, uniform in (low, high). */
ddi_t draw_uniform_point(rng_t *rng, double low, double high);

#endif
