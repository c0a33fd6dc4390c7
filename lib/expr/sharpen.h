/* Enclosures of a formula near its poles, its removable singularities and infinity. */
#ifndef DDI_EXPR_SHARPEN_H
#define DDI_EXPR_SHARPEN_H

#include "expr/program.h"
#include "search/batch.h"

/* As objective_t's `sharpen`. */
ddi_status_t ddip_sharpen(const ddi_expr_t *expr, batch_t *batch, size_t lane, sharpening_t *out);

#endif
