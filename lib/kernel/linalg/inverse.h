/* The entry points of inverse.c. */
#ifndef DDI_KERNEL_LINALG_INVERSE_H
#define DDI_KERNEL_LINALG_INVERSE_H

#include "kernel/linalg/product.h"

/* An n by n matrix under elimination. Each row is `width` high words and then `width` low words. */
typedef struct {
    size_t n, width;
    bool is_coarse; /* whether steps are taken in plain doubles, and the low words mean nothing */
    double *rows;
    size_t *pivot_column; /* of each row that has been a pivot row */
    bool *column_is_used;
    size_t first_pivot, pivots; /* the batch of pivot rows in progress */
    double *batch;              /* each of them, as it was just after its own step */
    /* NULL, or n by n and row-major. Entry (i, k) receives row i's entry in the column of pivot k:
     * for k <= i just after step i, and for k > i just before step k. */
    ddi_dd_t *factors;
} tableau_t;

typedef struct {
    /* Fills the rows with the midpoints of a column-major matrix. */
    void (*load)(const tableau_t *tableau, const ddi_t *a);
    /* Takes the batch's steps on its own rows. False if one has no pivot, unless there are factors.
     */
    bool (*choose_pivots)(const tableau_t *tableau);
    /* Takes the batch's remaining steps on the rows from `begin` up to `end`. */
    void (*eliminate)(const void *tableau, size_t begin, size_t end);
} inverse_kernels_t;

#endif
