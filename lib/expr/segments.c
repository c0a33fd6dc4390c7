#include "expr/segments.h"

#include <ddinterval/arithmetic.h>
#include <ddinterval/backend.h>
#include <ddinterval/construct.h>
#include <ddinterval/numeric.h>

#include "interval/arrays.h"

#include <stdlib.h>

/* A slot's arrays, of n entries each and in a row. All but the first are for tangled formulas. */
enum {
    RANGE,
    AT_LOWER,
    AT_UPPER,
    SLOPE,
    ARRAYS
};

/* Blocks shrink to keep the slots within this many cases. */
enum {
    SCRATCH_LIMIT = 8192
};

static bool decides_nothing(const node_t *node)
{
    return node_is(node, FUNCTION_ADD) || node_is(node, FUNCTION_SUB) ||
           node_is(node, FUNCTION_MUL) || node_is(node, FUNCTION_NEG) ||
           (node->function->unary && node->function->domain == DOMAIN_REALS &&
            node->function->unary != ddi_abs_n);
}

/* `matters` is zeroed room for a flag a node. */
static bool is_tangled(const ddi_expr_t *expr, bool *matters)
{
    for (size_t i = expr->count; i-- > 0;) {
        const node_t *node = &expr->nodes[i];
        if (node->kind != NODE_CALL)
            continue;
        const bool binary = node->function->binary != NULL;
        if ((matters[i] || compares_operands(node)) && binary && expr->nodes[node->x].depends &&
            expr->nodes[node->y].depends)
            return true;
        const bool decides =
            !decides_nothing(node) && !(node_is(node, FUNCTION_POWN) && node->integer >= 0);
        matters[node->x] |= matters[i] || (decides && !node_is(node, FUNCTION_DIV));
        matters[node->y] |= matters[i] || decides;
    }
    return false;
}

segments_t *ddip_new_segments(const ddi_expr_t *expr)
{
    size_t block = MOST_SEGMENTS;
    while (block > 1 && block * expr->nslots > SCRATCH_LIMIT)
        block /= 2;
    const size_t entries = ARRAYS * block * expr->nslots;
    segments_t *segments = malloc(sizeof *segments + entries * sizeof(ddi_t) + expr->count);
    if (!segments)
        return NULL;
    bool *matters = memset(segments->arrays + entries, false, expr->count);
    *segments = (segments_t){.expr = expr, .block = block, .tangled = is_tangled(expr, matters)};
    return segments;
}

void ddip_start_segments(segments_t *segments, const ddi_t *segment, size_t n)
{
    segments->segment = segment;
    segments->n = n;
    memset(segments->defined, true, sizeof segments->defined);
}

ddi_t *ddip_node_ranges(segments_t *segments, node_id_t id)
{
    return segments->arrays + segments->expr->nodes[id].slot * segments->block * ARRAYS;
}

static void fill_leaf(const segments_t *segments, ddi_t *out, const node_t *node)
{
    const size_t n = segments->n;
    const bool variable = node->kind == NODE_VARIABLE;
    for (size_t i = 0; i < n; i++) {
        const ddi_t x = out[i] = variable ? segments->segment[i] : node->constant;
        if (segments->tangled) {
            out[AT_LOWER * n + i] = variable ? interval_point(x.inf) : x;
            out[AT_UPPER * n + i] = variable ? interval_point(x.sup) : x;
            out[SLOPE * n + i] = ddi_from_int64(variable);
        }
    }
}

/* The chain rule, for the call on the ranges. A slope that exists nowhere may be anything. */
static void find_slopes(const function_t *function, call_t call)
{
    const size_t n = call.n;
    ddi_t *slope = call.result + SLOPE * n;
    const ddi_t *dx = call.x + SLOPE * n, *dy = call.y ? call.y + SLOPE * n : NULL;
    if (!function->slopes) {
        ddip_apply(function, &(call_t){slope, dx, dy, .n = n});
        return;
    }
    ddi_t by_x[MOST_SEGMENTS], by_y[MOST_SEGMENTS], scratch[MOST_SEGMENTS];
    call.by_x = by_x;
    call.by_y = by_y;
    call.scratch = scratch;
    function->slopes(&call);
    if (dy)
        ddi_mul_add_mul_n(slope, by_x, dx, by_y, dy, n);
    else
        ddi_mul_n(slope, by_x, dx, n);
    for (size_t i = 0; i < n; i++) {
        if (interval_is_empty(&slope[i]) || ddip_decoration_of(function, &call, i) < DDI_DAC)
            slope[i] = ddi_entire();
    }
}

/* The mean value theorem from each end, which is exact for a monotone node. */
static void narrow_ranges(const segments_t *segments, ddi_t *range)
{
    const size_t n = segments->n;
    for (size_t i = 0; i < n; i++) {
        if (!segments->defined[i])
            continue;
        const ddi_t reach = {{0.0, 0.0}, ddi_wid(segments->segment[i])};
        const ddi_t change = ddi_mul(range[SLOPE * n + i], reach);
        range[i] = ddi_intersection(range[i], ddi_add(range[AT_LOWER * n + i], change));
        range[i] = ddi_intersection(range[i], ddi_sub(range[AT_UPPER * n + i], change));
    }
}

void ddip_evaluate_node(segments_t *segments, node_id_t id)
{
    const node_t *node = &segments->expr->nodes[id];
    const size_t n = segments->n;
    ddi_t *out = ddip_node_ranges(segments, id);
    if (node->kind != NODE_CALL) {
        fill_leaf(segments, out, node);
        return;
    }
    const function_t *function = node->function;
    call_t call = {out, ddip_node_ranges(segments, node->x),
                   function->binary ? ddip_node_ranges(segments, node->y) : NULL, node->integer,
                   .n = segments->tangled ? SLOPE * n : n};
    ddip_apply(function, &call);
    call.n = n;

    /* An interval cannot show that the exponent in (-1)^floor(x) is an integer. */
    const node_t *y = &segments->expr->nodes[node->y];
    const bool integer_power =
        node_is(node, FUNCTION_POW) && y->kind == NODE_CALL && y->function->scalar_unary;
    for (size_t i = 0; i < n; i++)
        segments->defined[i] &= (integer_power && !interval_holds_zero(&call.x[i])) ||
                                ddip_decoration_of(function, &call, i) >= DDI_DEF;
    if (!segments->tangled)
        return;
    find_slopes(function, call);
    if (function->binary)
        narrow_ranges(segments, out);
}

void ddip_ranges_of_difference(segments_t *segments, ddi_t *out, const node_t *node)
{
    const size_t n = segments->n;
    ddi_t difference[ARRAYS * MOST_SEGMENTS];
    ddi_sub_n(difference, ddip_node_ranges(segments, node->x), ddip_node_ranges(segments, node->y),
              segments->tangled ? ARRAYS * n : n);
    if (segments->tangled)
        narrow_ranges(segments, difference);
    memcpy(out, difference, n * sizeof *out);
}

void ddip_evaluate_segments(segments_t *segments, ddi_t *out, bool *defined, const ddi_t *segment,
                            size_t n)
{
    const ddi_expr_t *expr = segments->expr;
    ddi_scope_enter();
    for (size_t at = 0; at < n; at += segments->block) {
        const size_t count = n - at < segments->block ? n - at : segments->block;
        ddip_start_segments(segments, segment + at, count);
        for (node_id_t id = 0; id < expr->count; id++)
            ddip_evaluate_node(segments, id);
        memcpy(out + at, ddip_node_ranges(segments, expr->outputs[0]), count * sizeof *out);
        for (size_t i = 0; i < count; i++)
            defined[at + i] &= segments->defined[i];
    }
    ddi_scope_leave();
}
