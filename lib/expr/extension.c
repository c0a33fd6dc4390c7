/* Runs a program on blocks of complex boxes, with its real ranges beside them where a branch is to
 * be chosen. */
#include "expr/extension.h"

#include <ddinterval/backend.h>
#include <ddinterval/numeric.h>

#include "complex/box.h"
#include "expr/continuation.h"
#include "interval/arrays.h"

#include <stdlib.h>

struct extension {
    const ddi_expr_t *expr;
    segments_t *segments;
    size_t real_nodes;           /* no later node needs real ranges */
    const continuation_t **rule; /* of each node that is a call */
    ddi_complex_t boxes[];       /* a block for each slot */
};

extension_t *ddip_new_extension(segments_t *segments)
{
    const ddi_expr_t *expr = segments->expr;
    const size_t entries = segments->block * expr->nslots;
    extension_t *extension = malloc(sizeof *extension + entries * sizeof(ddi_complex_t) +
                                    expr->count * sizeof(const continuation_t *));
    if (!extension)
        return NULL;
    *extension =
        (extension_t){expr, segments, 0, (const continuation_t **)(extension->boxes + entries)};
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

static ddi_complex_t *boxes_of(extension_t *extension, node_id_t id)
{
    return extension->boxes + extension->expr->nodes[id].slot * extension->segments->block;
}

static void apply_to_boxes(extension_t *extension, node_id_t id, bool *holomorphic, size_t n)
{
    const node_t *node = &extension->expr->nodes[id];
    const continuation_t *rule = extension->rule[id];
    const ddi_complex_t *z = boxes_of(extension, node->x), *w = boxes_of(extension, node->y);
    ddi_complex_t *out = boxes_of(extension, id);
    if (rule->binary)
        rule->binary(out, z, w, n);
    else if (rule->unary)
        rule->unary(out, z, n);
    else if (rule->with_integer)
        rule->with_integer(out, z, node->integer, n);
    else if (rule->with_cut)
        rule->with_cut(out, z, holomorphic, n);
    else
        intervals_fill(&out->re, ddi_entire(), 2 * n);

    ddi_t difference[MOST_SEGMENTS];
    const bool compares = rule->needs_reals && compares_operands(node);
    if (compares)
        ddip_ranges_of_difference(extension->segments, difference, node);
    for (size_t i = 0; rule->one_case && i < n; i++) {
        continued_t one = {z[i], w[i], .integer = node->integer, .holomorphic = &holomorphic[i]};
        if (rule->needs_reals) {
            one.x = ddip_node_ranges(extension->segments, node->x)[i];
            one.y = ddip_node_ranges(extension->segments, node->y)[i];
            one.value = ddip_node_ranges(extension->segments, id)[i];
        }
        if (compares)
            one.difference = difference[i];
        /* A case that has failed still goes through later array calls, so it needs some box. */
        out[i] = holomorphic[i] ? rule->one_case(&one) : z[i];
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
    ddip_start_segments(extension->segments, segment, n);
    for (node_id_t id = 0; id < expr->count; id++) {
        const node_t *node = &expr->nodes[id];
        ddi_complex_t *boxes = boxes_of(extension, id);
        if (id < extension->real_nodes)
            ddip_evaluate_node(extension->segments, id);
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
    memcpy(out, boxes_of(extension, expr->outputs[0]), n * sizeof *out);
}

void ddip_extend(extension_t *extension, ddi_complex_t *out, bool *holomorphic,
                 const ddi_complex_t *z, const ddi_t *segment, size_t n)
{
    const size_t block = extension->segments->block;
    ddi_scope_enter();
    for (size_t at = 0; at < n; at += block) {
        const size_t count = n - at < block ? n - at : block;
        run_block(extension, out + at, holomorphic + at, z + at, segment + at, count);
    }
    ddi_scope_leave();
}
