/* The steps in which the derivative of a smooth function of one operand is written. Each sets the
 * slope S. It does so on the call's arrays or, if the call has a graph, by adding a node to that.
 */
#ifndef DDI_EXPR_RULE_H
#define DDI_EXPR_RULE_H

#include <ddinterval/arithmetic.h>

#include "expr/program.h"
#include "interval/arrays.h"

/* The operand, the result, the slope so far, and the latest constant. */
typedef enum {
    RULE_X,
    RULE_W,
    RULE_S,
    RULE_CONSTANT,
    RULE_TERMS
} rule_term_t;

struct rule_graph {
    builder_t *builder;
    node_id_t nodes[RULE_TERMS];
};

/* Adds the function that has the same kernel as `like`. */
void ddip_add_rule_step(rule_graph_t *graph, function_t like, rule_term_t a, rule_term_t b,
                        int64_t integer);

static inline const ddi_t *rule_array(const call_t *c, rule_term_t term)
{
    return (const ddi_t *[]){c->x, c->result, c->by_x, c->scratch}[term];
}

static inline rule_term_t rule_constant(const call_t *c, ddi_t value)
{
    if (c->graph)
        c->graph->nodes[RULE_CONSTANT] =
            ddip_add_constant(c->graph->builder, value, (spelling_t){NULL, 0});
    else
        intervals_fill(c->scratch, value, c->n);
    return RULE_CONSTANT;
}

static inline void rule_copy(const call_t *c, rule_term_t a)
{
    if (c->graph)
        c->graph->nodes[RULE_S] = c->graph->nodes[a];
    else
        memcpy(c->by_x, rule_array(c, a), c->n * sizeof *c->by_x);
}

static inline void rule_unary(const call_t *c, void (*f)(ddi_t *, const ddi_t *, size_t),
                              rule_term_t a)
{
    if (c->graph)
        ddip_add_rule_step(c->graph, (function_t){.unary = f}, a, a, 0);
    else
        f(c->by_x, rule_array(c, a), c->n);
}

static inline void rule_binary(const call_t *c,
                               void (*f)(ddi_t *, const ddi_t *, const ddi_t *, size_t),
                               rule_term_t a, rule_term_t b)
{
    if (c->graph)
        ddip_add_rule_step(c->graph, (function_t){.binary = f}, a, b, 0);
    else
        f(c->by_x, rule_array(c, a), rule_array(c, b), c->n);
}

static inline void rule_power(const call_t *c, rule_term_t a, int64_t exponent)
{
    if (c->graph)
        ddip_add_rule_step(c->graph, (function_t){.with_integer = ddi_pown_n}, a, a, exponent);
    else
        ddi_pown_n(c->by_x, rule_array(c, a), exponent, c->n);
}

#endif
