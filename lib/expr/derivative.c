#include "expr/derivative.h"

#include <ddinterval/construct.h>
#include <ddinterval/set.h>

#include "expr/rule.h"

#include <stdlib.h>

/* By each operand of w = f(x, y). A function that is not here has one operand, and its slope is its
 * derivative. */
static const struct {
    const char *name, *by[2];
} rules[] = {
    /* clang-format off */
    {"+", {"1", "1"}}, {"-", {"1", "-1"}}, {"*", {"y", "x"}}, {"/", {"1/y", "-w/y"}},
    {"pow", {"y*x^(y-1)", "w*log(x)"}}, {"hypot", {"x/w", "y/w"}},
    {"atan2", {"y/(x^2+y^2)", "-x/(x^2+y^2)"}},
    {"abs", {"sign(x)"}},
    {"min", {"(1-sign(x-y))/2", "(1+sign(x-y))/2"}}, {"max", {"(1+sign(x-y))/2", "(1-sign(x-y))/2"}},
    /* clang-format on */
};

static const char *rule_for(const node_t *node, int side, bool closing)
{
    if (node->function->scalar_unary || (node_is(node, FUNCTION_POWN) && node->integer == 0))
        return "0";
    if (node_is(node, FUNCTION_NEG))
        return "-1";
    if (closing && node_is(node, FUNCTION_POWN) && node->integer > 3)
        return "n * x^floor(n/2) * x^floor((n-1)/2)";
    if (closing && node_is(node, FUNCTION_POWN) && node->integer < 0)
        return "n*w/x";
    if (closing && node_is(node, FUNCTION_POW) && side == 0)
        return "y*w/x";
    for (size_t i = 0; i < sizeof rules / sizeof *rules; i++) {
        if (strcmp(rules[i].name, node->function->name) == 0)
            return rules[i].by[side];
    }
    return NULL;
}

static node_id_t add_integer(builder_t *builder, int64_t integer)
{
    return ddip_add_constant(builder, ddi_from_int64(integer), (spelling_t){NULL, 0});
}

static node_id_t add_operation(builder_t *builder, function_id_t id, node_id_t x, node_id_t y)
{
    return ddip_add_call(builder, &ddip_functions[id], x, y, 0, (spelling_t){NULL, 0});
}

void ddip_add_rule_step(rule_graph_t *graph, function_t like, rule_term_t a, rule_term_t b,
                        int64_t integer)
{
    builder_t *builder = graph->builder;
    node_id_t *nodes = graph->nodes;
    /* The series of a quotient needs no further derivative. */
    if (like.unary == ddi_recip_n || integer == -1) {
        nodes[RULE_S] = add_operation(builder, FUNCTION_DIV, add_integer(builder, 1), nodes[a]);
        return;
    }
    const function_t *function = ddip_functions;
    while (function->unary != like.unary || function->binary != like.binary ||
           function->with_integer != like.with_integer)
        function++;
    nodes[RULE_S] =
        ddip_add_call(builder, function, nodes[a], nodes[b], integer, (spelling_t){NULL, 0});
}

node_id_t ddip_add_derivative(builder_t *builder, node_id_t call, int side, bool closing)
{
    static const char *const names[] = {"w", "x", "y", "n"};
    if (builder->failed)
        return 0;
    const node_t node = builder->nodes[call];
    const char *rule = rule_for(&node, side, closing);
    if (!rule) {
        rule_graph_t graph = {builder, {[RULE_X] = node.x, [RULE_W] = call}};
        node.function->slopes(&(call_t){.integer = node.integer, .graph = &graph});
        return graph.nodes[RULE_S];
    }
    const node_id_t n = node.function->with_integer ? add_integer(builder, node.integer) : 0;
    return ddip_add_formula(builder, rule, names, (node_id_t[]){call, node.x, node.y, n},
                            sizeof names / sizeof *names);
}

/* The chain rule from the output down. Entry i of `adjoints` is the output's derivative by node i,
 * and `zero` until that has a term. A term is kept even if a factor is 0, as the other may tell of
 * a corner. */
static void add_adjoints(builder_t *builder, node_id_t *adjoints, node_id_t output, node_id_t zero)
{
    const node_id_t one = add_integer(builder, 1);
    for (node_id_t i = 0; i < output; i++)
        adjoints[i] = zero;
    adjoints[output] = one;
    for (node_id_t i = output + 1; i-- > 0 && !builder->failed;) {
        const node_t node = builder->nodes[i];
        for (int side = 0; node.kind == NODE_CALL && side < (node.function->binary ? 2 : 1);
             side++) {
            const node_id_t operand = side ? node.y : node.x;
            if (!builder->nodes[operand].depends)
                continue;
            node_id_t term = ddip_add_derivative(builder, i, side, false);
            if (adjoints[i] != one)
                term = term == one ? adjoints[i]
                                   : add_operation(builder, FUNCTION_MUL, adjoints[i], term);
            adjoints[operand] = adjoints[operand] == zero
                                    ? term
                                    : add_operation(builder, FUNCTION_ADD, adjoints[operand], term);
        }
    }
}

ddi_expr_t *ddip_gradient_program(const ddi_expr_t *expr)
{
    node_id_t *ids = malloc(expr->count * sizeof *ids);
    if (!ids)
        return NULL;
    builder_t builder = {.nvars = expr->nvars};
    ddip_add_program(&builder, ids, expr, NULL);
    node_id_t outputs[1 + DDI_EXPR_MAX_VARIABLES] = {ids[expr->outputs[0]]};
    const node_id_t zero = add_integer(&builder, 0);
    add_adjoints(&builder, ids, outputs[0], zero);
    for (size_t v = 0; v < expr->nvars; v++) {
        const node_id_t variable = ddip_add_variable(&builder, v);
        outputs[1 + v] = variable <= outputs[0] ? ids[variable] : zero;
    }
    free(ids);
    return ddip_finish_program(&builder, outputs, 1 + expr->nvars, NULL);
}
