/* The entry points of eigenvectors.c. */
#ifndef DDI_KERNEL_LINALG_EIGENVECTORS_H
#define DDI_KERNEL_LINALG_EIGENVECTORS_H

#include "kernel/linalg/product.h"

/* A symmetric matrix on its way to diagonal form. Rows are those of rows.h. */
typedef struct {
    size_t n, width;
    double *matrix;              /* n rows, with entries of at most about 1 */
    double *vectors;             /* n rows, from the identity to the eigenvectors */
    double *spare;               /* one row */
    ddi_dd_t *diagonal, *beside; /* of the tridiagonal form: beside[i] joins i and i + 1 */
} spectrum_t;

/* Each is called for the indices from 0 up to n in turn, and `reflect` for all of them first. */
typedef void spectrum_step_t(const spectrum_t *spectrum, size_t index);

typedef struct {
    spectrum_step_t *reflect; /* brings that row to tridiagonal form */
    spectrum_step_t *deflate; /* splits that eigenvalue off */
} eigenvectors_kernels_t;

#endif
