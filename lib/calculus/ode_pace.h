/* The choice of order and step. No bound rests on it. It runs inside ddip_plain_enter, and takes
 * nothing from libm that may differ between machines. */
#ifndef DDI_CALCULUS_ODE_PACE_H
#define DDI_CALCULUS_ODE_PACE_H

#include "calculus/ode_step.h"

/* Both are good to about 1 %. Zero counts as 2^-1100. */
double ddip_rough_log2(double x);
double ddip_rough_exp2(double x);

size_t ddip_choose_order(const pace_t *pace, const ddi_t *box, size_t n);

/* The logarithm of the longest step over which the term of that order stays within the tolerance.
 * `coef` and, unless it is NULL, `tangents` hold it among the others of a series. */
double ddip_tolerated_length(const pace_t *pace, const step_t *step, const frame_t *frame,
                             const ddi_t *coef, const ddi_t *tangents, size_t order);

/* The same for the overestimation on a wide box, which grows with the step. */
double ddip_length_for_width(const step_t *step, const frame_t *frame);

/* Whether the step was short only because something decays much faster than the solution moves,
 * beside the largest size that it has had. */
bool ddip_looks_stiff(const step_t *step, const frame_t *frame, double extent);

#endif
