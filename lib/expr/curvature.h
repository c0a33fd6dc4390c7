/* The least curvature of a formula over boxes, for the search's bounds of the second order. */
#ifndef DDI_EXPR_CURVATURE_H
#define DDI_EXPR_CURVATURE_H

#include "expr/program.h"
#include "search/batch.h"

/* As objective_t's `expand`. */
ddi_status_t ddip_expand_to_second_order(const ddi_expr_t *expr, second_order_t *form);

#endif
