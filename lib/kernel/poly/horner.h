/* The entry points of horner.c. */
#ifndef DDI_KERNEL_POLY_HORNER_H
#define DDI_KERNEL_POLY_HORNER_H

#include <ddinterval/types.h>

/* An array of intervals or, if that is NULL, of doubles. One that is not finite reads as empty. */
typedef struct {
    const ddi_t *intervals;
    const double *doubles;
} horner_input_t;

typedef struct {
    horner_input_t coef, x;
    size_t ncoef;         /* at least 1 */
    ddi_t *value, *deriv; /* deriv may be NULL */
} horner_task_t;

typedef struct {
    /* Evaluates at the points from `begin` up to `end`. */
    void (*evaluate)(const horner_task_t *task, size_t begin, size_t end);
} horner_kernels_t;

#endif
