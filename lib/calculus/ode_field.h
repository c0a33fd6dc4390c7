/* The right-hand side of a differential equation, and the Taylor series of its solutions. */
#ifndef DDI_CALCULUS_ODE_FIELD_H
#define DDI_CALCULUS_ODE_FIELD_H

#include "expr/series.h"

enum {
    ODE_MAX_ORDER = 30
};

/* A point of the extended state has n values of x, and then those of the wide parameters. Carrying
 * a parameter there keeps track of how x depends on it. */
typedef struct {
    series_t *series;
    size_t n, extended;
    size_t nvars;
    uint64_t seeded;                    /* the variables of the extended state */
    ddi_t vars[DDI_EXPR_MAX_VARIABLES]; /* those outside it, but for the time, stay as they are */
} field_t;

/* Checks the problem as ddi_ode_new describes, and sets `state` to the extended initial values. */
ddi_status_t ddip_new_field(field_t *field, ddi_t *state, const ddi_expr_t *const *f, size_t n,
                            const ddi_t *initial, const ddi_t *parameters, ddi_t start);

/* The series of the solutions through an extended state at a time, in powers of the time passed
 * over 2^exponent. */
typedef struct {
    size_t order;
    int exponent;
    ddi_t *coef;     /* coefficient k of x[i] is at k n + i */
    ddi_t *tangents; /* NULL, or its derivative by value j of the state at (k n + i) extended + j */
    split_t *rates;  /* NULL, or f itself to three words */
} flow_series_t;

/* The results are set and bounded if the verdict is SERIES_SMOOTH. */
series_verdict_t ddip_expand_field(field_t *field, const flow_series_t *out, const ddi_t *state,
                                   ddi_t time);

/* The verdict alone. */
series_verdict_t ddip_judge_field(field_t *field, const ddi_t *state, ddi_t time);

#endif
