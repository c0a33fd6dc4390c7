/* Invariant: at each point to be kept, every node's exact value is in its interval. */
#include "expr/propagate.h"

#include <ddinterval/backend.h>
#include <ddinterval/construct.h>

#include "base/shape.h"
#include "expr/preimage.h"
#include "expr/program.h"
#include "interval/arrays.h"

#include <stdlib.h>

enum {
    /* One bit of a mask for each. */
    MOST_LANES = 64,
    /* Blocks shrink to keep the values within this many intervals. */
    VALUE_LIMIT = 1 << 16,
    CACHE_LINE = 64
};

typedef struct {
    ddi_t *value; /* a variable's is the caller's array */
    const backward_rule_t *rule;
    uint64_t narrowed; /* the lanes in which the value is less than the operands gave */
} state_t;

struct propagator {
    const ddi_expr_t *expr;
    size_t block, n;
    uint64_t alive;
    ddi_t *allowed;
    state_t state[];
};

propagator_t *ddip_propagator_new(const ddi_expr_t *expr, size_t lanes)
{
    size_t block = lanes > 0 && lanes < MOST_LANES ? lanes : MOST_LANES;
    while (block > 1 && block * expr->count > VALUE_LIMIT)
        block /= 2;
    const size_t head = sizeof(propagator_t) + expr->count * sizeof(state_t);
    propagator_t *p = malloc(head + CACHE_LINE + (expr->count + 1) * block * sizeof(ddi_t));
    if (!p)
        return NULL;
    char *unaligned = (char *)p + head;
    *p = (propagator_t){.expr = expr,
                        .block = block,
                        .allowed = (ddi_t *)(unaligned + -(uintptr_t)unaligned % CACHE_LINE)};
    for (size_t k = 0; k < expr->count; k++) {
        const node_t *node = &expr->nodes[k];
        p->state[k] = (state_t){.value = p->allowed + (k + 1) * block};
        if (node->kind == NODE_CONSTANT)
            intervals_fill(p->state[k].value, node->constant, block);
        else if (node->kind == NODE_CALL)
            p->state[k].rule = ddip_backward_rule(node->function);
    }
    return p;
}

static void forward(propagator_t *p, ddi_t *const *box, size_t first)
{
    for (size_t k = 0; k < p->expr->count; k++) {
        const node_t *node = &p->expr->nodes[k];
        state_t *state = &p->state[k];
        state->narrowed = 0;
        if (node->kind == NODE_VARIABLE)
            state->value = box[node->variable] + first;
        if (node->kind != NODE_CALL)
            continue;
        const call_t call = {.result = state->value,
                             .x = p->state[node->x].value,
                             .y = node->function->binary ? p->state[node->y].value : NULL,
                             .integer = node->integer,
                             .n = p->n};
        ddip_apply(node->function, &call);
    }
}

/* Cuts a node's value to `allowed` in those lanes. A lane with nothing left dies and keeps its
 * value, as the kernels are slow on the empty set. Constants serve the next block too, and stay. */
static void narrow(propagator_t *p, node_id_t id, uint64_t lanes)
{
    state_t *state = &p->state[id];
    const bool is_constant = p->expr->nodes[id].kind == NODE_CONSTANT;
    for (; lanes; lanes &= lanes - 1) {
        const int i = __builtin_ctzll(lanes);
        const ddi_t *allowed = &p->allowed[i];
        ddi_t *value = &state->value[i];
        const ddi_dd_t *inf = bound_max(&allowed->inf, &value->inf);
        const ddi_dd_t *sup = bound_min(&value->sup, &allowed->sup);
        if (!bound_at_most(inf, sup)) {
            p->alive &= ~(UINT64_C(1) << i);
        } else if (!is_constant) {
            state->narrowed |= (uint64_t)(inf != &value->inf || sup != &value->sup) << i;
            value->inf = *inf;
            value->sup = *sup;
        }
    }
}

static void narrow_operand(propagator_t *p, node_id_t id, preimage_t *preimage,
                           const backward_call_t *call, uint64_t lanes)
{
    if (!preimage || !p->expr->nodes[id].depends)
        return;
    preimage(p->allowed, call);
    narrow(p, id, lanes & p->alive);
}

/* A node's users all come after it, so it has heard from each before it turns to its operands. */
static void backward(propagator_t *p)
{
    for (size_t k = p->expr->count; k-- > 0 && p->alive;) {
        const node_t *node = &p->expr->nodes[k];
        const state_t *state = &p->state[k];
        if (!state->rule)
            continue;
        const uint64_t lanes = state->rule->has_domain ? p->alive : p->alive & state->narrowed;
        if (!lanes)
            continue;
        const backward_call_t call = {.result = state->value,
                                      .x = p->state[node->x].value,
                                      .y = p->state[node->y].value,
                                      .integer = node->integer,
                                      .n = p->n,
                                      .lanes = lanes};
        narrow_operand(p, node->x, state->rule->of_x, &call, lanes);
        narrow_operand(p, node->y, state->rule->of_y, &call, lanes);
    }
}

static void propagate_block(propagator_t *p, ddi_t *const *box, size_t first, ddi_t wanted)
{
    const ddi_expr_t *expr = p->expr;
    p->alive = UINT64_MAX >> (MOST_LANES - p->n);
    for (size_t v = 0; v < expr->nvars; v++) {
        for (size_t i = 0; i < p->n; i++)
            p->alive &= ~((uint64_t)interval_is_empty(&box[v][first + i]) << i);
    }
    forward(p, box, first);
    /* An empty value anywhere makes an output empty, so no live lane has one after this. */
    intervals_fill(p->allowed, wanted, p->n);
    for (size_t k = 0; k < expr->noutputs; k++)
        narrow(p, expr->outputs[k], p->alive);
    backward(p);
    for (size_t i = 0; i < p->n; i++) {
        for (size_t v = 0; !(p->alive >> i & 1) && v < expr->nvars; v++)
            box[v][first + i] = ddi_empty();
    }
}

void ddip_propagate(propagator_t *propagator, ddi_t *const *box, ddi_t wanted, size_t n)
{
    ddi_scope_enter();
    for (size_t first = 0; first < n; first += propagator->block) {
        propagator->n = n - first < propagator->block ? n - first : propagator->block;
        propagate_block(propagator, box, first, wanted);
    }
    ddi_scope_leave();
}
