/* Runs a program on blocks of complex boxes, with its real ranges beside them where a branch is to
 * be chosen. */
#include "expr/extension.h"

#include <ddinterval/backend.h>
#include <ddinterval/numeric.h>

#include "complex/box.h"
#include "expr/continuation.h"
#include "expr/program.h"
#include "interval/arrays.h"

#include <stdlib.h>

enum {
    BLOCK = 32,
    /* Blocks shrink to keep the slots within this many boxes. */
    SCRATCH_LIMIT = 8192
};

struct extension {
    const ddi_expr_t *expr;
    size_t block;
    ddi_complex_t *boxes;        /* a block for each slot */
    ddi_t *reals;                /* the same */
    const continuation_t **rule; /* of each node that is a call */
    size_t real_nodes;           /* no later node needs real ranges */
};

extension_t *ddip_new_extension(const ddi_expr_t *expr)
{
    size_t block = BLOCK;
    while (block > 1 && block * expr->nslots > SCRATCH_LIMIT)
        block /= 2;
    const size_t entries = block * expr->nslots;
    extension_t *extension =
        malloc(sizeof *extension + entries * (sizeof(ddi_complex_t) + sizeof(ddi_t)) +
               expr->count * sizeof(const continuation_t *));
    if (!extension)
        return NULL;
    *extension =
        (extension_t){.expr = expr, .block = block, .boxes = (ddi_complex_t *)(extension + 1)};
    extension->reals = (ddi_t *)(extension->boxes + entries);
    extension->rule = (const continuation_t **)(extension->reals + entries);
    for (size_t i = 0; i < expr->count; i++) {
        const node_t *node = &expr->nodes[i];
        if (node->kind != NODE_CALL)
            continue;
        extension->rule[i] = ddip_continuation_of(node->function);
        if (extension->rule[i]->needs_reals)
            extension->real_nodes = i + 1;
    }
    return extension;
}

static size_t place_of(const extension_t *extension, node_id_t id)
{
    return extension->expr->nodes[id].slot * extension->block;
}

/* defined may be NULL. */
static void evaluate_real(const extension_t *extension, node_id_t id, bool *defined,
                          const ddi_t *segment, size_t n)
{
    const node_t *node = &extension->expr->nodes[id];
    ddi_t *reals = extension->reals;
    if (node->kind != NODE_CALL) {
        for (size_t i = 0; i < n; i++)
            reals[place_of(extension, id) + i] =
                node->kind == NODE_VARIABLE ? segment[i] : node->constant;
        return;
    }
    const call_t call = {.result = reals + place_of(extension, id),
                         .x = reals + place_of(extension, node->x),
                         .y = node->function->binary ? reals + place_of(extension, node->y) : NULL,
                         .integer = node->integer,
                         .n = n};
    ddip_apply(node->function, &call);
    /* An interval cannot show that the exponent in (-1)^floor(x) is an integer. */
    const node_t *y = &extension->expr->nodes[node->y];
    const bool integer_power =
        node_is(node, FUNCTION_POW) && y->kind == NODE_CALL && y->function->scalar_unary;
    for (size_t i = 0; defined && i < n; i++)
        defined[i] &= (integer_power && !interval_holds_zero(&call.x[i])) ||
                      ddip_decoration_of(node->function, &call, i) >= DDI_DEF;
}

static void apply_to_boxes(const extension_t *extension, node_id_t id, bool *holomorphic, size_t n)
{
    const node_t *node = &extension->expr->nodes[id];
    const continuation_t *rule = extension->rule[id];
    const size_t x = place_of(extension, node->x), y = place_of(extension, node->y);
    const size_t result = place_of(extension, id);
    ddi_complex_t *boxes = extension->boxes, *out = boxes + result;
    if (rule->binary)
        rule->binary(out, boxes + x, boxes + y, n);
    else if (rule->unary)
        rule->unary(out, boxes + x, n);
    else if (rule->with_integer)
        rule->with_integer(out, boxes + x, node->integer, n);
    else if (rule->with_cut)
        rule->with_cut(out, boxes + x, holomorphic, n);
    else
        intervals_fill(&out->re, ddi_entire(), 2 * n);

    for (size_t i = 0; rule->one_case && i < n; i++) {
        continued_t one = {boxes[x + i], boxes[y + i], .integer = node->integer,
                           .holomorphic = &holomorphic[i]};
        if (rule->needs_reals) {
            one.x = extension->reals[x + i];
            one.y = extension->reals[y + i];
            one.value = extension->reals[result + i];
        }
        if (holomorphic[i])
            out[i] = rule->one_case(&one);
    }
}

/* A pole shows as the whole plane, which a later factor of zero would hide. */
static bool may_hide_pole(const ddi_complex_t *z)
{
    return !box_is_common(z) && (box_is_empty(z) || ddi_is_entire(z->re));
}

static void run_block(extension_t *extension, ddi_complex_t *out, bool *holomorphic,
                      const ddi_complex_t *z, const ddi_t *segment, size_t n)
{
    const ddi_expr_t *expr = extension->expr;
    for (node_id_t id = 0; id < expr->count; id++) {
        const node_t *node = &expr->nodes[id];
        ddi_complex_t *boxes = extension->boxes + place_of(extension, id);
        if (id < extension->real_nodes)
            evaluate_real(extension, id, NULL, segment, n);
        if (node->kind == NODE_CALL)
            apply_to_boxes(extension, id, holomorphic, n);
        for (size_t i = 0; node->kind != NODE_CALL && i < n; i++)
            boxes[i] = node->kind == NODE_VARIABLE ? z[i] : real_box(node->constant);
        bool any = false;
        for (size_t i = 0; i < n; i++) {
            holomorphic[i] &= !may_hide_pole(&boxes[i]);
            any |= holomorphic[i];
        }
        if (!any) {
            intervals_fill(&out->re, ddi_entire(), 2 * n);
            return;
        }
    }
    memcpy(out, extension->boxes + place_of(extension, expr->outputs[0]), n * sizeof *out);
}

void ddip_extend(extension_t *extension, ddi_complex_t *out, bool *holomorphic,
                 const ddi_complex_t *z, const ddi_t *segment, size_t n)
{
    ddi_scope_enter();
    for (size_t at = 0; at < n; at += extension->block) {
        const size_t count = n - at < extension->block ? n - at : extension->block;
        run_block(extension, out + at, holomorphic + at, z + at, segment + at, count);
    }
    ddi_scope_leave();
}

void ddip_evaluate_segments(extension_t *extension, ddi_t *out, bool *defined, const ddi_t *segment,
                            size_t n)
{
    const ddi_expr_t *expr = extension->expr;
    ddi_scope_enter();
    for (size_t at = 0; at < n; at += extension->block) {
        const size_t count = n - at < extension->block ? n - at : extension->block;
        for (node_id_t id = 0; id < expr->count; id++)
            evaluate_real(extension, id, defined + at, segment + at, count);
        memcpy(out + at, extension->reals + place_of(extension, expr->outputs[0]),
               count * sizeof *out);
    }
    ddi_scope_leave();
}
