/* The polynomials of a step, evaluated at a time. It runs inside ddip_plain_enter. */
#ifndef DDI_CALCULUS_ODE_MAP_H
#define DDI_CALCULUS_ODE_MAP_H

#include "calculus/ode_step.h"

ddi_t ddip_series_variable(const step_t *step, ddi_t t);

/* Horner's rule on `count` polynomials. It uses the frame's first scratch. */
void ddip_evaluate_series(ddi_t *out, const frame_t *frame, const ddi_t *coef, size_t degree,
                          size_t count, ddi_t s);

/* The same for n polynomials without their constant terms. */
void ddip_evaluate_change(ddi_t *out, const frame_t *frame, const ddi_t *coef, size_t degree,
                          ddi_t s);

/* The flow from a proved step's origin to any one time in t, which lies within its times. */
void ddip_step_map(map_t *map, const step_t *step, field_t *field, const frame_t *frame, ddi_t t);

#endif
