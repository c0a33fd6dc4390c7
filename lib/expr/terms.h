/* Splitting a sum or a product into terms that share no variable. */
#ifndef DDI_EXPR_TERMS_H
#define DDI_EXPR_TERMS_H

#include "expr/program.h"

typedef struct {
    bool is_product; /* given */
    size_t count;
    /* Each variable belongs to exactly one term, which numbers its own in their order. */
    uint64_t variables[DDI_EXPR_MAX_VARIABLES];
    ddi_expr_t *formula[DDI_EXPR_MAX_VARIABLES];
} separation_t;

/* Separates a node that has all the variables that the formula uses. The count is 0 if it does not
 * separate. The text of the formula must outlive the terms, which are to be freed also after
 * DDI_ERR_NO_MEMORY. */
ddi_status_t ddip_separate(separation_t *terms, const ddi_expr_t *expr, node_id_t root);

#endif
