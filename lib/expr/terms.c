#include "expr/terms.h"

#include <stdlib.h>

/* For a node that has no part in a term. */
#define NO_PART UINT32_MAX

/* A sum, a difference, or a constant multiple. */
static bool is_linear(const ddi_expr_t *expr, const node_t *node)
{
    if (node->kind != NODE_CALL || !node->depends)
        return false;
    const bool constant_y = expr->nodes[node->y].kind == NODE_CONSTANT;
    return node_is(node, FUNCTION_ADD) || node_is(node, FUNCTION_SUB) ||
           node_is(node, FUNCTION_NEG) || (node_is(node, FUNCTION_DIV) && constant_y) ||
           (node_is(node, FUNCTION_MUL) &&
            (constant_y || expr->nodes[node->x].kind == NODE_CONSTANT));
}

static void join_variables(separation_t *terms, uint64_t variables)
{
    size_t kept = 0;
    uint64_t joined = variables;
    for (size_t t = 0; t < terms->count; t++) {
        if (terms->variables[t] & variables)
            joined |= terms->variables[t];
        else
            terms->variables[kept++] = terms->variables[t];
    }
    terms->variables[kept] = joined;
    terms->count = kept + 1;
}

/* The summands are the first nodes below the output that are not linear. */
static void group_variables(separation_t *terms, node_id_t *reached, const ddi_expr_t *expr)
{
    reached[expr->count - 1] = true;
    for (size_t i = expr->count; i-- > 0;) {
        const node_t *node = &expr->nodes[i];
        if (reached[i] && is_linear(expr, node))
            reached[node->x] = reached[node->y] = true;
        else if (reached[i] && node->depends)
            join_variables(terms, node->depends);
    }
}

/* Applies a linear node to its operands' parts. */
static node_id_t linear_part(builder_t *builder, const ddi_expr_t *expr, const node_t *node,
                             const node_id_t *whole, const node_id_t *part)
{
    node_id_t x = part[node->x], y = part[node->y];
    const function_t *function = node->function;
    if (node_is(node, FUNCTION_MUL) || node_is(node, FUNCTION_DIV)) {
        if (expr->nodes[node->y].kind == NODE_CONSTANT)
            y = whole[node->y];
        else
            x = whole[node->x];
        if (x == NO_PART || y == NO_PART)
            return NO_PART;
    } else if (y == NO_PART) {
        return x;
    } else if (x == NO_PART) {
        if (node_is(node, FUNCTION_ADD))
            return y;
        function = &ddip_functions[FUNCTION_NEG];
        x = y;
    }
    return ddip_add_call(builder, function, x, y, 0, (spelling_t){NULL, 0});
}

/* The first term takes the constant summands. */
static ddi_expr_t *extract(const ddi_expr_t *expr, uint64_t variables, bool first, node_id_t *whole)
{
    size_t renumbered[DDI_EXPR_MAX_VARIABLES] = {0};
    builder_t builder = {0};
    for (size_t v = 0; v < expr->nvars; v++) {
        if (variables >> v & 1)
            renumbered[v] = builder.nvars++;
    }
    /* Nodes of other terms are copied with wrong variables, and then left behind. */
    ddip_add_program(&builder, whole, expr, renumbered);
    node_id_t *part = whole + expr->count;
    for (size_t i = 0; i < expr->count; i++) {
        const node_t *node = &expr->nodes[i];
        if (is_linear(expr, node))
            part[i] = linear_part(&builder, expr, node, whole, part);
        else
            part[i] =
                (node->depends ? (node->depends & variables) != 0 : first) ? whole[i] : NO_PART;
    }
    return ddip_finish_program(&builder, &part[expr->count - 1], 1, NULL);
}

ddi_status_t ddip_separate(separation_t *terms, const ddi_expr_t *expr)
{
    terms->count = 0;
    const node_t *output = &expr->nodes[expr->count - 1];
    if (expr->nvars < 2 || !is_linear(expr, output))
        return DDI_OK;
    node_id_t *ids = calloc(2 * expr->count, sizeof *ids);
    if (!ids)
        return DDI_ERR_NO_MEMORY;
    group_variables(terms, ids, expr);
    if (terms->count == 1)
        terms->count = 0;
    terms->variables[0] |= ~output->depends;
    ddi_status_t status = DDI_OK;
    for (size_t t = 0; t < terms->count; t++) {
        terms->formula[t] = extract(expr, terms->variables[t], t == 0, ids);
        status = terms->formula[t] ? status : DDI_ERR_NO_MEMORY;
    }
    free(ids);
    return status;
}
