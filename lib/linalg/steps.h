/* The steps of long work on a matrix, under the caller's work limit and callback. */
#ifndef DDI_LINALG_STEPS_H
#define DDI_LINALG_STEPS_H

#include "base/compiler.h"
#include "base/control.h"

typedef struct {
    search_control_t control;
    size_t pending;
    size_t repeated; /* so many of the next steps are asked for, but not counted */
} steps_t;

/* Asked before a batch: DDI_OK, DDI_WORK_LIMIT or DDI_CANCELLED. */
INLINE ddi_status_t begin_steps(steps_t *steps, size_t count)
{
    const ddi_status_t status = ddip_may_continue(&steps->control, steps->pending);
    const size_t fresh = count > steps->repeated ? count - steps->repeated : 0;
    steps->repeated -= count - fresh;
    steps->control.work += fresh;
    steps->pending -= fresh;
    return status;
}

/* Checks the options, where a work limit of 0 sets none. */
INLINE ddi_status_t plan_steps(steps_t *steps, size_t count, const ddi_search_options_t *options)
{
    *steps = (steps_t){.pending = count};
    const ddi_status_t status = ddip_control_init(&steps->control, options);
    if (status == DDI_OK && (!options || options->work_limit == 0))
        steps->control.options.work_limit = UINT64_MAX;
    return status;
}

/* For work beyond the plan: it may be stopped, but adds nothing to the count. */
INLINE steps_t uncounted(const steps_t *steps)
{
    return (steps_t){steps->control, steps->pending, SIZE_MAX};
}

#endif
