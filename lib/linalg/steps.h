/* The steps of a solve, under the caller's work limit and callback. */
#ifndef DDI_LINALG_STEPS_H
#define DDI_LINALG_STEPS_H

#include "base/compiler.h"
#include "base/control.h"

typedef struct {
    search_control_t control;
    size_t pending;
} steps_t;

/* Asked before a batch: DDI_OK, DDI_WORK_LIMIT or DDI_CANCELLED. */
INLINE ddi_status_t begin_steps(steps_t *steps, size_t count)
{
    const ddi_status_t status = ddip_may_continue(&steps->control, steps->pending);
    steps->control.work += count;
    steps->pending -= count;
    return status;
}

#endif
