/* The map that a step gives at a time. It runs inside ddip_plain_enter. */
#ifndef DDI_CALCULUS_ODE_MAP_H
#define DDI_CALCULUS_ODE_MAP_H

#include "calculus/ode_step.h"

/* The flow from a proved step's origin to any one time in t, which lies within its times. */
void ddip_step_map(map_t *map, const step_t *step, field_t *field, const frame_t *frame, ddi_t t);

#endif
