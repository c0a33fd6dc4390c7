/* Runs a matrix product in blocks of C, on as many threads as it is worth. */
#ifndef DDI_LINALG_BLOCKING_H
#define DDI_LINALG_BLOCKING_H

#include "kernel/linalg/product.h"

/* DDI_ERR_NO_MEMORY leaves C untouched. */
PRIVATE ddi_status_t ddip_multiply_in_blocks(const product_kernels_t *kernels,
                                             const product_t *product);

#endif
