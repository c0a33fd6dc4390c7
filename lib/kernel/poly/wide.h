/* Horner's rule with a high word for each bound, which is right for every operand. */
#ifndef DDI_KERNEL_POLY_WIDE_H
#define DDI_KERNEL_POLY_WIDE_H

#include "backend/primitives.h"
#include "kernel/poly/horner.h"

#define horner_wide BACKEND_SYMBOL(horner_wide)

/* Evaluates at the points from `begin` up to `end`. The caller has done fp_enter. */
PRIVATE void horner_wide(const horner_task_t *task, size_t begin, size_t end);

#endif
