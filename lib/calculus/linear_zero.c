#include "calculus/linear_zero.h"

#include <ddinterval/arithmetic.h>
#include <ddinterval/construct.h>
#include <ddinterval/numeric.h>
#include <ddinterval/set.h>

#include "base/shape.h"

#include <stdlib.h>

/* offset + slope x. Both are empty for a node that is not of that form. */
typedef struct {
    ddi_t offset, slope;
} line_t;

static line_t line_of(const ddi_expr_t *expr, const node_t *node, const line_t *slots)
{
    if (node->kind == NODE_CONSTANT)
        return (line_t){node->constant, ddi_from_double(0.0)};
    if (node->kind == NODE_VARIABLE)
        return (line_t){ddi_from_double(0.0), ddi_from_double(1.0)};
    const node_t *first = &expr->nodes[node->x], *second = &expr->nodes[node->y];
    const line_t x = slots[first->slot], y = slots[second->slot];
    if (node_is(node, FUNCTION_NEG))
        return (line_t){ddi_neg(x.offset), ddi_neg(x.slope)};
    if (node_is(node, FUNCTION_ADD))
        return (line_t){ddi_add_accurate(x.offset, y.offset), ddi_add_accurate(x.slope, y.slope)};
    if (node_is(node, FUNCTION_SUB))
        return (line_t){ddi_sub_accurate(x.offset, y.offset), ddi_sub_accurate(x.slope, y.slope)};
    if (node_is(node, FUNCTION_MUL) && !(first->depends && second->depends))
        return (line_t){ddi_mul(x.offset, y.offset),
                        ddi_mul_add_mul(x.offset, y.slope, x.slope, y.offset)};
    if (node_is(node, FUNCTION_DIV) && !second->depends && !interval_holds_zero(&y.offset))
        return (line_t){ddi_div(x.offset, y.offset), ddi_div(x.slope, y.offset)};
    return (line_t){ddi_empty(), ddi_empty()};
}

bool ddip_find_linear_zero(linear_zero_t *zero, const ddi_expr_t *expr, ddi_t piece)
{
    line_t *slots = calloc(expr->nslots, sizeof *slots);
    if (!slots)
        return false;
    zero->node = NULL;
    for (const node_t *node = expr->nodes; node < expr->nodes + expr->count; node++) {
        const line_t line = slots[node->slot] = line_of(expr, node, slots);
        if (!interval_is_common(&line.slope) || interval_holds_zero(&line.slope))
            continue;
        const ddi_t at = ddi_div(ddi_neg(line.offset), line.slope);
        if (interval_is_common(&at) &&
            (ddi_is_singleton(at) ? ddi_interior(at, piece) : !ddi_disjoint(at, piece))) {
            *zero = (linear_zero_t){node, at, line.slope};
            break;
        }
    }
    free(slots);
    return true;
}
