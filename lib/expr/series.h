/* Taylor series of a program, on a workspace that serves many calls of one thread. */
#ifndef DDI_EXPR_SERIES_H
#define DDI_EXPR_SERIES_H

#include "expr/program.h"
#include "interval/split.h"

/* How the variables move with the series' variable s. The rest stand still. */
typedef struct {
    uint64_t lines; /* those that are their value plus unit s */
    /* Each of the first so many has unit times that output as its derivative. If there are any, the
     * results are their series, and otherwise those of the outputs. */
    size_t nstates;
    uint64_t seeded; /* tangents are by the values of these, in order; they include the states */
} motion_t;

typedef enum {
    SERIES_SMOOTH,
    SERIES_OVERFLOW,
    SERIES_CORNER, /* or a jump, or an unbounded derivative */
    SERIES_UNDEFINED
} series_verdict_t;

typedef struct series series_t;

/* NULL without memory. It keeps nothing of expr. */
series_t *ddip_new_series(const ddi_expr_t *expr, motion_t motion, size_t max_order, size_t cases);
void ddip_free_series(series_t *series);

/* Evaluates at the first n <= cases entries of each variable's array. Returns a verdict for each,
 * which stands until the next start. */
const series_verdict_t *ddip_start_series(series_t *series, const ddi_t *const *vars, size_t n);

/* After a start on one smooth case, narrows the values by evaluating again to three words. Sets
 * rates[i] to the derivative of state i, without the unit. */
void ddip_sharpen_series(series_t *series, split_t *rates);

/* The values of an output, as started. */
const ddi_t *ddip_series_values(const series_t *series, size_t output);

/* After a start, sets coef[(k noutputs + i) n + j] for k up to the order, with unit = 2^exponent
 * and |exponent| <= 900. It means nothing unless case j is smooth. `tangents` may be NULL; it needs
 * n = 1, and is laid out alike, with a j for each seeded variable. */
void ddip_expand_series(series_t *series, ddi_t *coef, ddi_t *tangents, size_t order, int exponent);

#endif
