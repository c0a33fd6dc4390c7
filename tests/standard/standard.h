/* The parts of standard_test, and what they share. */
#ifndef DDI_TESTS_STANDARD_H
#define DDI_TESTS_STANDARD_H

#include "support/shorthand.h"

enum {
    STANDARD_CASES = 4000
};

/* The same set, with each bound in its other form or with its zero's other sign, if it has one. */
ddi_t in_other_form(ddi_t x);

/* Its bounds are often those of x, in either form and either place, or next to them. */
ddi_t draw_related(rng_t *rng, ddi_t x, mix_t mix);

/* A bound is at or next to a step, a pole or the edge of a domain. */
ddi_t draw_at_landmark(rng_t *rng, mix_t mix);

/* NaI, or an interval with a decoration that it can carry. */
ddi_dec_t draw_decorated(rng_t *rng);

/* An aim for a row of two operands. */
void aim_related(rng_t *rng, ddi_t *x, const shared_t *shared, mix_t mix);

/* By exact value. NaN equals NaN. */
bool has_value(ddi_dd_t x, mpfr_srcptr value);

/* These take any sets, and out may be an operand. */
void set_hull(mpfi_ptr out, mpfi_srcptr x, mpfi_srcptr y);
void set_intersect(mpfi_ptr out, mpfi_srcptr x, mpfi_srcptr y);

/* The step functions on exact numbers. */
typedef int exact_step_t(mpfr_ptr out, mpfr_srcptr x);
exact_step_t exact_sign;

void add_number_tests(void);
void add_set_tests(void);
void add_piecewise_tests(void);
void add_reverse_tests(void);
void add_elementary_reverse_tests(void);
void add_decoration_tests(void);
void add_decorated_text_tests(void);
void add_conversion_tests(void);

#endif
