#include "expr/terms.h"

#include <stdlib.h>

/* For a node that has no part in a term. */
#define NO_PART UINT32_MAX

/* A node over which the terms are spread. In a sum, that is a sum, a difference or a constant
 * multiple. In a product, it is a product, a quotient or an integer power. */
static bool distributes(const separation_t *terms, const ddi_expr_t *expr, const node_t *node)
{
    if (node->kind != NODE_CALL || !node->depends)
        return false;
    if (terms->is_product)
        return node_is(node, FUNCTION_MUL) || node_is(node, FUNCTION_DIV) ||
               node_is(node, FUNCTION_SQR) || node_is(node, FUNCTION_POWN);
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

/* The terms are made of the first nodes below the root that do not distribute. */
static void group_variables(separation_t *terms, node_id_t *reached, const ddi_expr_t *expr,
                            node_id_t root)
{
    reached[root] = true;
    for (size_t i = root + 1; i-- > 0;) {
        const node_t *node = &expr->nodes[i];
        if (reached[i] && distributes(terms, expr, node))
            reached[node->x] = reached[node->y] = true;
        else if (reached[i] && node->depends)
            join_variables(terms, node->depends);
    }
}

/* These two apply a node that distributes to its operands' parts. */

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

/* A divisor is zero just where one of its parts is, so the domain stays the same. */
static node_id_t factor_part(builder_t *builder, const node_t *node, const node_id_t *part)
{
    const node_id_t x = part[node->x], y = part[node->y];
    const spelling_t unspelled = {NULL, 0};
    if (y == NO_PART)
        return x;
    if (x != NO_PART)
        return ddip_add_call(builder, node->function, x, y, node->integer, unspelled);
    return node_is(node, FUNCTION_MUL)
               ? y
               : ddip_add_call(builder, &ddip_functions[FUNCTION_POWN], y, y, -1, unspelled);
}

/* The first term takes the constants. */
static ddi_expr_t *extract(const separation_t *terms, size_t t, const ddi_expr_t *expr,
                           node_id_t root, node_id_t *whole)
{
    const uint64_t variables = terms->variables[t];
    size_t renumbered[DDI_EXPR_MAX_VARIABLES] = {0};
    builder_t builder = {0};
    for (size_t v = 0; v < expr->nvars; v++) {
        if (variables >> v & 1)
            renumbered[v] = builder.nvars++;
    }
    /* Nodes of other terms are copied with wrong variables, and then left behind. */
    ddip_add_program(&builder, whole, expr, renumbered);
    node_id_t *part = whole + expr->count;
    for (size_t i = 0; i <= root; i++) {
        const node_t *node = &expr->nodes[i];
        if (distributes(terms, expr, node))
            part[i] = terms->is_product ? factor_part(&builder, node, part)
                                        : linear_part(&builder, expr, node, whole, part);
        else
            part[i] =
                (node->depends ? (node->depends & variables) != 0 : t == 0) ? whole[i] : NO_PART;
    }
    return ddip_finish_program(&builder, &part[root], 1, NULL);
}

ddi_status_t ddip_separate(separation_t *terms, const ddi_expr_t *expr, node_id_t root)
{
    terms->count = 0;
    if (expr->nvars < 2 || !distributes(terms, expr, &expr->nodes[root]))
        return DDI_OK;
    node_id_t *ids = calloc(2 * expr->count, sizeof *ids);
    if (!ids)
        return DDI_ERR_NO_MEMORY;
    group_variables(terms, ids, expr, root);
    if (terms->count == 1)
        terms->count = 0;
    terms->variables[0] |= ~expr->nodes[root].depends;
    ddi_status_t status = DDI_OK;
    for (size_t t = 0; t < terms->count; t++) {
        terms->formula[t] = extract(terms, t, expr, root, ids);
        status = terms->formula[t] ? status : DDI_ERR_NO_MEMORY;
    }
    free(ids);
    return status;
}
