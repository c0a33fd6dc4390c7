/* Where a part of a formula such as 3*x - 1 vanishes. The place may be no machine number, but the
 * part is exactly zero there, which a series about it can use. */
#ifndef DDI_CALCULUS_LINEAR_ZERO_H
#define DDI_CALCULUS_LINEAR_ZERO_H

#include "expr/program.h"

/* For each choice of the constants, the node is k (x - c) for some k in `slope` and c in `at`. */
typedef struct {
    const node_t *node;
    ddi_t at, slope;
} linear_zero_t;

/* Finds the first such node that may vanish in the piece, other than exactly at an end, or sets the
 * node to NULL. False without memory. */
bool ddip_find_linear_zero(linear_zero_t *zero, const ddi_expr_t *expr, ddi_t piece);

#endif
