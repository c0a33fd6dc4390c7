#include "expr/dissect.h"

#include "expr/terms.h"

#include <stdlib.h>

/* So many steps of one operand are looked through for a sum or a product. */
enum {
    MOST_WRAPPINGS = 16
};

static size_t add_part(dissection_t *result, part_t part, source_t source)
{
    result->parts[result->count] = part;
    result->sources[result->count] = source;
    return result->count++;
}

/* Moves to the node's operand, if it has only one that varies. A periodic function seldom has its
 * extremes where its operand does. */
static bool unwrap(const ddi_expr_t *expr, node_id_t *id)
{
    const node_t *node = &expr->nodes[*id];
    if (node->kind != NODE_CALL ||
        ddip_is_among(node->function, "sin cos tan sec csc cot sinpi cospi "))
        return false;
    const bool x_varies = expr->nodes[node->x].depends, y_varies = expr->nodes[node->y].depends;
    *id = x_varies ? node->x : node->y;
    return node->x == node->y || x_varies != y_varies;
}

/* Finds the outermost node that separates. */
static ddi_status_t find_terms(separation_t *terms, node_id_t *root, const ddi_expr_t *expr,
                               bool only_sums)
{
    *root = (node_id_t)expr->count - 1;
    for (int depth = 0; depth <= MOST_WRAPPINGS; depth++) {
        terms->is_product = false;
        ddi_status_t status = ddip_separate(terms, expr, *root);
        if (status != DDI_OK || terms->count > 0 || only_sums)
            return status;
        terms->is_product = true;
        status = ddip_separate(terms, expr, *root);
        if (status != DDI_OK || terms->count > 0 || !unwrap(expr, root))
            return status;
    }
    return DDI_OK;
}

/* The formula as a function of one node, through which all its variables pass. */
static ddi_expr_t *function_of_node(const ddi_expr_t *expr, node_id_t root)
{
    node_id_t *ids = malloc(expr->count * sizeof *ids);
    if (!ids)
        return NULL;
    builder_t builder = {.nvars = 1};
    for (size_t i = 0; i < expr->count; i++) {
        ids[i] = i <= root && expr->nodes[i].depends
                     ? ddip_add_variable(&builder, 0)
                     : ddip_add_node(&builder, &expr->nodes[i], ids, NULL);
    }
    const node_id_t output = ids[expr->count - 1];
    free(ids);
    return ddip_finish_program(&builder, &output, 1, NULL);
}

static bool apply(void *evaluator, ddi_t x, ddi_t *value, ddi_t *slope)
{
    bool continuous;
    const evaluation_t request = {&value, &slope, &continuous, (const ddi_t *[]){&x}, NULL};
    ddip_evaluate(evaluator, &request, 1);
    return continuous;
}

/* Applies the rest of the formula to the last part. */
static ddi_status_t add_call(dissection_t *result, const ddi_expr_t *expr, node_id_t root)
{
    ddi_expr_t *formula = function_of_node(expr, root);
    evaluator_t *evaluator = formula ? ddip_new_evaluator(formula, true, 1) : NULL;
    add_part(result, (part_t){PART_CALL, {result->count - 1}, apply, .function = evaluator},
             (source_t){formula, 0, formula, evaluator});
    return evaluator ? DDI_OK : DDI_ERR_NO_MEMORY;
}

/* Of the set bits of `all`, in their order, keeps those that `chosen` names. */
static uint64_t select_bits(uint64_t all, uint64_t chosen)
{
    uint64_t kept = 0;
    for (; all; all &= all - 1, chosen >>= 1)
        kept |= chosen & 1 ? all & -all : 0;
    return kept;
}

static ddi_status_t add_formula(dissection_t *result, source_t source);

/* Takes over the terms' formulas, until one fails. */
static ddi_status_t add_terms(dissection_t *result, separation_t *terms, uint64_t variables)
{
    const part_kind_t kind = terms->is_product ? PART_PRODUCT : PART_SUM;
    ddi_status_t status = DDI_OK;
    for (size_t t = 0; t < terms->count && status == DDI_OK; t++) {
        const size_t before = result->count - 1;
        ddi_expr_t *formula = terms->formula[t];
        terms->formula[t] = NULL;
        status =
            add_formula(result, (source_t){formula, select_bits(variables, terms->variables[t]),
                                           formula, NULL});
        if (status == DDI_OK && t > 0)
            add_part(result, (part_t){kind, .operand = {before, result->count - 1}}, (source_t){0});
    }
    return status;
}

/* Adds the parts of a formula, with the whole last, and takes over what its source owns. Each level
 * has fewer variables than the one above, but 64 levels of terms would not fit the stack. */
static ddi_status_t add_formula(dissection_t *result, source_t source)
{
    separation_t *terms = calloc(1, sizeof *terms);
    node_id_t root = 0;
    ddi_status_t status =
        terms ? find_terms(terms, &root, source.formula, result->only_sums) : DDI_ERR_NO_MEMORY;
    if (status == DDI_OK && terms->count == 0) {
        add_part(result, (part_t){.kind = PART_TERM}, source);
        source.owned = NULL;
    } else if (status == DDI_OK) {
        status = add_terms(result, terms, source.variables);
        if (status == DDI_OK && root != source.formula->count - 1)
            status = add_call(result, source.formula, root);
    }
    for (size_t t = 0; terms && t < terms->count; t++)
        ddi_expr_free(terms->formula[t]);
    free(terms);
    ddi_expr_free(source.owned);
    return status;
}

ddi_status_t ddip_dissect(dissection_t *result, const ddi_expr_t *expr)
{
    /* Each term beyond the first brings a sum or a product, and at most one call. */
    const size_t most = expr->nvars > 1 ? 3 * expr->nvars : 1;
    result->parts = malloc(most * (sizeof *result->parts + sizeof *result->sources));
    if (!result->parts)
        return DDI_ERR_NO_MEMORY;
    result->sources = (source_t *)(result->parts + most);
    return add_formula(result, (source_t){expr, .variables = UINT64_MAX});
}

void ddip_end_dissection(dissection_t *result)
{
    for (size_t i = 0; i < result->count; i++) {
        free(result->sources[i].evaluator);
        ddi_expr_free(result->sources[i].owned);
    }
    free(result->parts);
}
