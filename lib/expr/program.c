/* Turns a builder's nodes into a program: drops the unused ones and gives the rest their slots. */
#include "expr/program.h"

#include <stdlib.h>
#include <string.h>

static const node_id_t FOR_GOOD = UINT32_MAX;

/* `ids` is zeroed scratch, an entry a node. */
static void drop_unused(ddi_expr_t *expr, node_id_t *ids)
{
    node_t *nodes = expr->nodes;
    for (size_t k = 0; k < expr->noutputs; k++)
        ids[expr->outputs[k]] = 1;
    for (size_t i = expr->count; i-- > 0;) {
        if (ids[i] && nodes[i].kind == NODE_CALL)
            ids[nodes[i].x] = ids[nodes[i].y] = 1;
    }
    node_id_t count = 0;
    for (size_t i = 0; i < expr->count; i++) {
        if (!ids[i])
            continue;
        node_t node = nodes[i];
        if (node.kind == NODE_CALL) {
            node.x = ids[node.x];
            node.y = ids[node.y];
        } else if (node.kind == NODE_CONSTANT && !expr->text) {
            node.spelling = (spelling_t){NULL, 0};
        }
        ids[i] = count;
        nodes[count++] = node;
    }
    expr->count = count;
    for (size_t k = 0; k < expr->noutputs; k++)
        expr->outputs[k] = ids[expr->outputs[k]];
}

/* last_use and spare are scratch, an entry a node. */
static void assign_slots(ddi_expr_t *expr, node_id_t *last_use, uint32_t *spare)
{
    node_t *nodes = expr->nodes;
    for (node_id_t i = 0; i < expr->count; i++) {
        if (nodes[i].kind == NODE_CALL)
            last_use[nodes[i].x] = last_use[nodes[i].y] = i;
        expr->nkept += nodes[i].kind == NODE_CONSTANT && expr->nkept < KEPT_CONSTANTS;
    }
    for (size_t k = 0; k < expr->noutputs; k++)
        last_use[expr->outputs[k]] = FOR_GOOD;
    expr->nslots = expr->nkept;
    uint32_t kept = 0, nspare = 0;
    for (node_id_t i = 0; i < expr->count; i++) {
        node_t *node = &nodes[i];
        if (node->kind == NODE_CONSTANT && kept < expr->nkept) {
            node->slot = kept++;
            last_use[i] = FOR_GOOD;
            continue;
        }
        node->slot = nspare > 0 ? spare[--nspare] : (uint32_t)expr->nslots++;
        if (node->kind == NODE_CALL && last_use[node->x] == i)
            spare[nspare++] = nodes[node->x].slot;
        if (node->kind == NODE_CALL && node->y != node->x && last_use[node->y] == i)
            spare[nspare++] = nodes[node->y].slot;
    }
}

ddi_expr_t *ddip_finish_program(builder_t *builder, const node_id_t *outputs, size_t noutputs,
                                char *text)
{
    ddi_expr_t *expr = builder->failed ? NULL : malloc(sizeof *expr + noutputs * sizeof *outputs);
    if (!expr) {
        free(text);
        ddip_abandon_program(builder);
        return NULL;
    }
    *expr = (ddi_expr_t){builder->nodes, builder->count, builder->nvars, .text = text,
                         .noutputs = noutputs};
    memcpy(expr->outputs, outputs, noutputs * sizeof *outputs);
    /* The table has done its job, and has room for two entries a node. */
    memset(builder->table, 0, builder->count * sizeof *builder->table);
    drop_unused(expr, builder->table);
    assign_slots(expr, builder->table, builder->table + builder->count);
    builder->nodes = NULL;
    ddip_abandon_program(builder);
    return expr;
}

ddi_status_t ddip_merge_programs(ddi_expr_t **merged, const ddi_expr_t *const *formulas, size_t n)
{
    *merged = NULL;
    if (!formulas || n == 0)
        return DDI_ERR_ARGUMENT;
    size_t longest = 0;
    for (size_t k = 0; k < n; k++) {
        if (!formulas[k] || formulas[k]->nvars != formulas[0]->nvars)
            return DDI_ERR_ARGUMENT;
        longest = formulas[k]->count > longest ? formulas[k]->count : longest;
    }
    node_id_t *outputs = malloc((n + longest) * sizeof *outputs);
    if (!outputs)
        return DDI_ERR_NO_MEMORY;
    node_id_t *ids = outputs + n;
    builder_t builder = {.nvars = formulas[0]->nvars};
    for (size_t k = 0; k < n; k++) {
        ddip_add_program(&builder, ids, formulas[k], NULL);
        outputs[k] = ids[formulas[k]->outputs[0]];
    }
    *merged = ddip_finish_program(&builder, outputs, n, NULL);
    free(outputs);
    return *merged ? DDI_OK : DDI_ERR_NO_MEMORY;
}

void ddi_expr_free(ddi_expr_t *expr)
{
    if (expr) {
        free(expr->nodes);
        free(expr->text);
    }
    free(expr);
}
