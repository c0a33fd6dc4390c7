/* The forms of Horner's rule that call one another. Each evaluates at the points from `begin` up
 * to `end`, and its caller has done fp_enter. */
#ifndef DDI_KERNEL_POLY_STAGES_H
#define DDI_KERNEL_POLY_STAGES_H

#include "backend/primitives.h"
#include "kernel/poly/horner.h"

#define horner_wide BACKEND_SYMBOL(horner_wide)
#define horner_fast BACKEND_SYMBOL(horner_fast)

/* With a high word for each bound. */
PRIVATE void horner_wide(const horner_task_t *task, size_t begin, size_t end);

/* With one high word for both where that serves, and by horner_wide elsewhere. */
PRIVATE void horner_fast(const horner_task_t *task, size_t begin, size_t end);

#endif
