/* Each operation of a formula, backward: from what its result must be to what its operands can. */
#ifndef DDI_EXPR_PREIMAGE_H
#define DDI_EXPR_PREIMAGE_H

#include "expr/function.h"

/* One operation on n cases. Each result lies in what the function gave for the operands. */
typedef struct {
    const ddi_t *result, *x, *y; /* y is x unless the function is binary */
    int64_t integer;
    size_t n;
    uint64_t lanes; /* a bit for each case that matters; a rule may leave the others unset */
} backward_call_t;

/* Sets out[i] to hold each member of one operand that can give a member of result[i]. */
typedef void preimage_t(ddi_t *out, const backward_call_t *call);

typedef struct {
    const char *name;
    preimage_t *of_x, *of_y; /* of_y is NULL unless the function is binary */
    bool has_domain;         /* so it may narrow an operand though all results will do */
} backward_rule_t;

/* NULL if the function has none. */
const backward_rule_t *ddip_backward_rule(const function_t *function);

#endif
