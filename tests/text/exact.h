/* Random literals with their exact values, and checks of what they are read as. */
#ifndef DDI_TESTS_TEXT_EXACT_H
#define DDI_TESTS_TEXT_EXACT_H

#include "support/suite.h"

enum {
    TEXT_SIZE = 4000
};

ddi_t between(double inf, double sup);
ddi_t parsed(const char *text);
ddi_t parsed_as(caller_t caller, const char *text);
/* The sign of x - exact. */
int compare_with_rational(ddi_dd_t x, mpq_srcptr exact);
void require_literal(rng_t *rng, const char *text, mpq_srcptr inf, mpq_srcptr sup);
/* Random digits, often with long runs of the least or the greatest. */
void draw_digits(rng_t *rng, char *digits, int base);
void scale_rational(mpq_ptr x, unsigned long base, int exponent);
int draw_exponent(rng_t *rng, int limit);
/* Writes a sign, digits and a point. Sets integer to the digits, and returns the places. */
int draw_significand(rng_t *rng, char *text, mpq_ptr integer, int base);
void draw_number(rng_t *rng, char *text, mpq_ptr value);
void require_refused(const char *text, ddi_status_t expected);

#endif
