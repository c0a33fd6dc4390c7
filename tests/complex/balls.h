/* Between intervals and Arb's balls. Nothing here calls the library under test. */
#ifndef DDI_TESTS_BALLS_H
#define DDI_TESTS_BALLS_H

#include "support/shorthand.h"

#include <acb.h>

/* Exact, for a finite x. */
void ball_from_dd(arb_t out, ddi_dd_t x);

/* A ball that holds a bounded box. */
void ball_from_box(acb_t out, ddi_complex_t z);

/* An exact member of a box that is not empty: often a corner, or on an axis. */
void draw_member(acb_t out, rng_t *rng, ddi_complex_t z);

/* Whether the two are disjoint. */
bool interval_misses(ddi_t x, const arb_t value);
bool box_misses(ddi_complex_t z, const acb_t value);

/* The width of the wider part, in units of 2^-106 times the scale. */
double box_width(ddi_complex_t z, const mag_t scale);

ddi_complex_t draw_box(rng_t *rng, mix_t mix);
bool same_box_bits(ddi_complex_t z, ddi_complex_t w);

#endif
