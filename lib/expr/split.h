/* Enclosures of about 47 digits, as a double plus an interval. Each operation rewrites its result
 * as an exact sum or product of the heads plus small terms, and encloses those by interval
 * arithmetic. So it holds for any operands, and is narrow where the tails are small. */
#ifndef DDI_EXPR_SPLIT_H
#define DDI_EXPR_SPLIT_H

#include "expr/program.h"

typedef struct {
    double head; /* finite */
    ddi_t tail;
} split_t;

split_t ddip_split(ddi_t x);
ddi_t ddip_join(split_t x);

split_t ddip_split_add(split_t x, split_t y);
split_t ddip_split_mul(split_t x, split_t y);

/* A call on its operands, where it is defined and `value` encloses it. Only arithmetic and square
 * roots come out narrower than that. */
split_t ddip_split_call(const node_t *node, split_t x, split_t y, ddi_t value);

#endif
