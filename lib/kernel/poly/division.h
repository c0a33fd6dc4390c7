/* The entry point of division.c. */
#ifndef DDI_KERNEL_POLY_DIVISION_H
#define DDI_KERNEL_POLY_DIVISION_H

#include <ddinterval/types.h>

enum {
    /* A Taylor form has so many terms before its remainder, which keeps its cost linear in a high
     * degree. */
    TAYLOR_ORDER = 32,
    /* Those, the remainder's quotient and its derivative. */
    TAYLOR_ROWS = TAYLOR_ORDER + 2
};

typedef struct {
    const ddi_t *coef;
    size_t ncoef;              /* at least 1 */
    const ddi_t *centre, *box; /* n points, and n intervals */
    size_t n;

    /* Row j starts at j stride, and only the first ncoef rows are written. They hold the remainders
     * of repeated divisions by x - centre, and the last two those of divisions by x - box. */
    ddi_t *rows;
    size_t stride;
} division_task_t;

typedef struct {
    void (*divide)(const division_task_t *task);
} division_kernels_t;

#endif
