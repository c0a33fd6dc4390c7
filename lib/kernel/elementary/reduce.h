/* The trigonometric reduction of the rare arguments that three words of pi cannot serve. */
#ifndef DDI_KERNEL_ELEMENTARY_REDUCE_H
#define DDI_KERNEL_ELEMENTARY_REDUCE_H

#include "base/compiler.h"

#include <ddinterval/types.h>

/* For a finite x, finds a whole k and a tight upper bound on x - k pi / 128, within half a step.
 * Stores k modulo 512, which is two turns. */
PRIVATE void ddip_reduce_angle(double *steps, ddi_dd_t *rest, ddi_dd_t x);

#endif
