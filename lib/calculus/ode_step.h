/* One Taylor step: the proof that the solutions exist over it, and their polynomials with enclosed
 * remainders. docs/proofs/ode.md has the argument. It runs inside ddip_plain_enter. */
#ifndef DDI_CALCULUS_ODE_STEP_H
#define DDI_CALCULUS_ODE_STEP_H

#include <ddinterval/ode.h>

#include "calculus/ode_field.h"
#include "calculus/ode_set.h"

/* The arrays of coefficients are laid out as by ddip_expand_field, with room up to the order
 * ODE_MAX_ORDER + 1. In the first three, that after `order` is the remainder's. */
typedef struct {
    ddi_t origin; /* the time at which the series are taken */
    ddi_t times;  /* all for which they hold */
    ddi_dd_t end;
    size_t order;
    int exponent; /* their variable is (t - origin) / 2^exponent */
    ddi_t *at_centre, *on_box, *tangents;
    split_t rates[DDI_EXPR_MAX_VARIABLES]; /* f at the centre */
    ddi_t *tube;                    /* m intervals that hold the solutions at all those times */
    ddi_t *on_tube, *tube_tangents; /* the latter is NULL unless the derivative is wanted */
    ddi_t *spare;
} step_t;

/* What one step tells the next. Lengths of time are held as their logarithms to the base 2. */
typedef struct {
    double abs_tol, rel_tol;
    double next_length;
    ddi_ode_cause_t obstacle; /* what has been keeping the steps short */
} pace_t;

/* What a step is asked for. */
typedef struct {
    const set_t *set;
    ddi_t now;        /* the set's time */
    ddi_t must_cover; /* times around it */
    ddi_dd_t limit;   /* the step ends there at the latest */
    bool backward;
    double shortest; /* the logarithm of the length at which to give up */
} stride_t;

/* Returns DDI_ODE_NO_OBSTACLE if the step is proved. */
ddi_ode_cause_t ddip_prove_step(step_t *step, pace_t *pace, field_t *field, frame_t *frame,
                                const stride_t *stride);

#endif
