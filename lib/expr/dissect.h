/* Taking a formula apart, into terms that can be searched one by one. */
#ifndef DDI_EXPR_DISSECT_H
#define DDI_EXPR_DISSECT_H

#include "expr/eval.h"
#include "search/parts.h"

typedef struct {
    /* A term's formula, or a call's in one variable. NULL for a sum or a product. */
    const ddi_expr_t *formula;
    uint64_t variables; /* a term's */
    ddi_expr_t *owned;
    evaluator_t *evaluator;
} source_t;

typedef struct {
    bool only_sums; /* given */
    size_t count;
    part_t *parts;
    source_t *sources; /* one for each part */
} dissection_t;

/* Start from zero but for only_sums. The formula must outlive the result, which is to be ended also
 * after DDI_ERR_NO_MEMORY. */
ddi_status_t ddip_dissect(dissection_t *result, const ddi_expr_t *expr);
void ddip_end_dissection(dissection_t *result);

#endif
