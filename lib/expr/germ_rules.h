/* The germ of each function of a formula, from those of its operands. */
#ifndef DDI_EXPR_GERM_RULES_H
#define DDI_EXPR_GERM_RULES_H

#include "expr/germ.h"
#include "expr/program.h"
#include "expr/taylor.h"

enum {
    KEPT_SERIES = 8
};

/* Start from all zero, set t as needed, and end with ddip_end_germ_rules. */
typedef struct {
    ddi_t t;
    bool out_of_memory; /* the germs still hold */
    size_t nseries;
    struct {
        const function_t *function;
        int64_t integer;
        taylor_t *taylor;
    } series[KEPT_SERIES];
} germ_rules_t;

/* False if no rule tells more than the node's plain values. */
bool ddip_germ_of_call(germ_t *out, germ_rules_t *rules, const node_t *node, const germ_t *x,
                       const germ_t *y);

void ddip_end_germ_rules(germ_rules_t *rules);

/* The formula with tan, hypot and their like written out, so that its only poles are those of
 * quotients and powers. NULL without memory. */
ddi_expr_t *ddip_written_out(const ddi_expr_t *expr);

#endif
