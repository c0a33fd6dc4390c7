/* Formulas evaluated at points by MPFR, with no help from the library. */
#ifndef DDI_TESTS_REFERENCE_H
#define DDI_TESTS_REFERENCE_H

#include "support/suite.h"

enum {
    REFERENCE_BITS = 640,
    MAX_NODES = 64
};

typedef struct {
    const char *form; /* the text, with # for each operand */
    int (*unary)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t);
    int (*binary)(mpfr_ptr, mpfr_srcptr, mpfr_srcptr, mpfr_rnd_t);
} reference_function_t;

/* Every function and operator. The four of arithmetic come first. */
extern const reference_function_t reference_functions[];
extern const size_t reference_function_count;

/* Arithmetic, half of the time. */
const reference_function_t *draw_function(rng_t *rng);

typedef struct {
    const reference_function_t *function; /* NULL for a leaf */
    int variable;                         /* or -1 for the constant tenths / 10 */
    int tenths;
} formula_node_t;

/* A formula in x, or in x and y, with its nodes in prefix order. */
typedef struct {
    formula_node_t nodes[MAX_NODES];
    size_t count, nvars;
    char text[24 * MAX_NODES];
    ddi_expr_t *expr; /* the caller frees it */
} formula_t;

void draw_formula(formula_t *formula, rng_t *rng, size_t nvars);

/* Mostly of functions with a corner or an edge, and with the constants 0, 1 and 2. */
void draw_cornered_formula(formula_t *formula, rng_t *rng, size_t nvars);

/* f(x) or f(x, y). */
void formula_of_function(formula_t *formula, const reference_function_t *function);

typedef enum {
    VALUE_FOUND,
    VALUE_UNDEFINED,
    VALUE_OUT_OF_RANGE /* a step is too large or too small for the reference to follow */
} outcome_t;

outcome_t reference_value(mpfr_ptr out, const formula_t *formula, const ddi_dd_t *point);

/* Whether x holds the value, up to the reference's own rounding. */
bool holds_reference(ddi_t x, mpfr_srcptr value);

/* An end of the bounded interval x, or a double inside it. */
ddi_dd_t draw_member(rng_t *rng, ddi_t x);

/* A point or a bounded interval, often with an end at a corner, a pole or the edge of a domain. */
ddi_t draw_operand(rng_t *rng);

/* These fail the test if the text is bad. The variables are x and then y. */
ddi_expr_t *compiled(const char *text, size_t nvars);
ddi_t parsed(const char *text);

/* soft, or the model of AVX-512. */
bool on_slow_backend(void);

/* The usual number of cases, or far fewer on a slow backend. */
size_t cases_on_backend(size_t usual);

#endif
