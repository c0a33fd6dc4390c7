/* Sums the series of a step. It runs inside ddip_plain_enter. */
#ifndef DDI_CALCULUS_ODE_SERIES_H
#define DDI_CALCULUS_ODE_SERIES_H

#include "calculus/ode_step.h"

ddi_t ddip_series_variable(const step_t *step, ddi_t t);

/* Horner's rule on `count` polynomials. It uses the frame's first scratch. */
void ddip_evaluate_series(ddi_t *out, const frame_t *frame, const ddi_t *coef, size_t degree,
                          size_t count, ddi_t s);

/* The same for n polynomials without their constant terms. */
void ddip_evaluate_change(ddi_t *out, const frame_t *frame, const ddi_t *coef, size_t degree,
                          ddi_t s);

/* Sets the remainder of the step's tangents, from those on its tube. Returns false if the step is
 * too long for that. */
bool ddip_bound_derivative(const step_t *step, frame_t *frame);

#endif
