/* Each node z of operands x and y, with a 0 for their values at the centre, has
 *
 *     z - z0 = by_x (x - x0) + by_y (y - y0) + rest
 *
 * for members of those three intervals. A pass forward finds them. A pass backward for each output
 * then substitutes node after node, until only the variables and the rests are left. */
#include "expr/affine.h"

#include <ddinterval/arithmetic.h>
#include <ddinterval/construct.h>

#include "base/shape.h"
#include "interval/arrays.h"
#include "interval/selection.h"
#include "search/system/sides.h"

#include <stdlib.h>

enum {
    RANGE,
    AT_CENTRE,
    CHANGE, /* z - z0 */
    BY_X,
    BY_Y,
    REST,
    WEIGHT,
    ARRAYS_A_NODE
};

enum {
    ONES,
    MINUS_ONES,
    FIRST_SPARE,
    SHARED_ARRAYS = FIRST_SPARE + 3,
    /* Blocks shrink to keep the arrays within this many intervals. */
    STORAGE_LIMIT = 1 << 17,
    CACHE_LINE = 64
};

typedef struct {
    const ddi_t *range, *at_centre;
    const ddi_t *by[2];  /* NULL for a constant operand, or none */
    const ddi_t *weight; /* of its change in the output at hand; NULL stands for zero */
    bool is_curved;      /* it has a rest */
    bool feeds_curve;    /* its range and change are needed */
    int bend;            /* 1 or -1 if its second derivative is that multiple of itself */
} term_t;

struct linearizer {
    const ddi_expr_t *expr;
    size_t block, n;
    ddi_t *storage;
    term_t term[];
};

static ddi_t *shared(const linearizer_t *l, size_t which)
{
    return l->storage + which * l->block;
}

static ddi_t *own(const linearizer_t *l, size_t id, size_t which)
{
    return shared(l, SHARED_ARRAYS + id * ARRAYS_A_NODE + which);
}

static bool varies(const linearizer_t *l, const node_t *node, int operand)
{
    return operand ? node->function->binary && l->expr->nodes[node->y].depends
                   : l->expr->nodes[node->x].depends != 0;
}

static int bend_of(const function_t *function)
{
    static const char *const names[] = {"sin", "cos", "exp", "sinh", "cosh"};
    for (size_t k = 0; k < sizeof names / sizeof *names; k++) {
        if (strcmp(function->name, names[k]) == 0)
            return k < 2 ? -1 : 1;
    }
    return 0;
}

static void plan(linearizer_t *l, size_t id)
{
    const node_t *node = &l->expr->nodes[id];
    term_t *term = &l->term[id];
    term->range = own(l, id, node->depends ? RANGE : AT_CENTRE);
    term->at_centre = own(l, id, AT_CENTRE);
    if (node->kind == NODE_CONSTANT)
        intervals_fill(own(l, id, AT_CENTRE), node->constant, l->block);
    if (node->kind != NODE_CALL || !node->depends)
        return;
    const bool x_varies = varies(l, node, 0), y_varies = varies(l, node, 1);
    const bool scales = (node_is(node, FUNCTION_MUL) && x_varies != y_varies) ||
                        (node_is(node, FUNCTION_DIV) && !y_varies);
    term->is_curved = node->function->slopes && !scales;
    term->bend = bend_of(node->function);
    const ddi_t *plus = shared(l, ONES), *minus = shared(l, MINUS_ONES);
    if (x_varies)
        term->by[0] = node->function->slopes        ? own(l, id, BY_X)
                      : node_is(node, FUNCTION_NEG) ? minus
                                                    : plus;
    if (y_varies)
        term->by[1] = node->function->slopes        ? own(l, id, BY_Y)
                      : node_is(node, FUNCTION_SUB) ? minus
                                                    : plus;
    l->term[node->x].feeds_curve |= term->is_curved || term->feeds_curve;
    l->term[node->y].feeds_curve |= term->is_curved || term->feeds_curve;
}

linearizer_t *ddip_linearizer_new(const ddi_expr_t *expr, size_t lanes)
{
    const size_t arrays = SHARED_ARRAYS + expr->count * ARRAYS_A_NODE;
    const size_t head = sizeof(linearizer_t) + expr->count * sizeof(term_t);
    size_t block = lanes > 0 ? lanes : 1;
    while (block > 1 && block * arrays > STORAGE_LIMIT)
        block /= 2;
    linearizer_t *l = calloc(1, head + CACHE_LINE + arrays * block * sizeof(ddi_t));
    if (!l)
        return NULL;
    char *unaligned = (char *)l + head;
    l->expr = expr;
    l->block = block;
    l->storage = (ddi_t *)(unaligned + -(uintptr_t)unaligned % CACHE_LINE);
    intervals_fill(shared(l, ONES), ddi_from_double(1.0), block);
    intervals_fill(shared(l, MINUS_ONES), ddi_from_double(-1.0), block);
    for (size_t id = expr->count; id-- > 0;)
        plan(l, id);
    return l;
}

/* out = a b + sum, where a NULL sum is zero. It returns out, or a factor that equals the result. */
static const ddi_t *add_product(const linearizer_t *l, ddi_t *out, const ddi_t *a, const ddi_t *b,
                                const ddi_t *sum)
{
    const ddi_t *product = a == shared(l, ONES) ? b : b == shared(l, ONES) ? a : NULL;
    if (product && !sum)
        return product;
    if (product)
        ddi_add_n(out, product, sum, l->n);
    else if (sum)
        ddi_mul_add_n(out, a, b, sum, l->n);
    else
        ddi_mul_n(out, a, b, l->n);
    return out;
}

static void deliver(const linearizer_t *l, ddi_t *out, const ddi_t *x)
{
    if (x)
        memmove(out, x, l->n * sizeof *out);
    else
        intervals_fill(out, ddi_from_double(0.0), l->n);
}

/* Taylor's theorem gives half the second derivative times the change squared. Where that derivative
 * is not at hand, the rest is the change times how far a slope over the box is from the tangent's.
 */
static void enclose_rest(const linearizer_t *l, size_t id, call_t *over_box)
{
    const node_t *node = &l->expr->nodes[id];
    const term_t *term = &l->term[id];
    const ddi_t *change[] = {own(l, node->x, CHANGE), own(l, node->y, CHANGE)};
    ddi_t *rest = own(l, id, REST), *factor = over_box->by_x;
    if (node_is(node, FUNCTION_MUL)) {
        ddi_mul_n(rest, change[0], change[1], l->n);
    } else if (node_is(node, FUNCTION_SQR)) {
        ddi_sqr_n(rest, change[0], l->n);
    } else if (term->bend || node_is(node, FUNCTION_POWN)) {
        const ddi_t power = ddi_from_int64(node->integer);
        const ddi_t twice =
            term->bend ? ddi_from_int64(term->bend) : ddi_mul(power, ddi_sub_double(power, 1.0));
        intervals_fill(factor, ddi_ldexp(twice, -1), l->n);
        if (!term->bend)
            ddi_pown_n(rest, over_box->x, node->integer - 2, l->n);
        ddi_mul_n(factor, factor, term->bend ? term->range : rest, l->n);
        ddi_sqr_n(rest, change[0], l->n);
        ddi_mul_n(rest, rest, factor, l->n);
    } else {
        node->function->slopes(over_box);
        const ddi_t *sum = NULL;
        for (int k = 0; k < 2; k++) {
            ddi_t *slope = k ? over_box->by_y : over_box->by_x;
            if (!term->by[k])
                continue;
            ddi_sub_n(slope, slope, term->by[k], l->n);
            sum = add_product(l, rest, slope, change[k], sum);
        }
    }
}

/* Where the tangent fails, or leaves more than the node's whole range, that range is the rest. */
static void drop_poor_tangents(const linearizer_t *l, size_t id, const call_t *over_box)
{
    const term_t *term = &l->term[id];
    const function_t *function = l->expr->nodes[id].function;
    ddi_t *rest = own(l, id, REST);
    for (size_t i = 0; i < l->n; i++) {
        const bool holds = interval_is_common(&rest[i]) &&
                           (!term->by[0] || interval_is_common(&term->by[0][i])) &&
                           (!term->by[1] || interval_is_common(&term->by[1][i])) &&
                           ddip_decoration_of(function, over_box, i) >= DDI_DAC;
        if (holds && rough_width(&rest[i]) <= rough_width(&term->range[i]))
            continue;
        own(l, id, BY_X)[i] = own(l, id, BY_Y)[i] = ddi_from_double(0.0);
        /* Later nodes need a centre within the range, even if this one is undefined there. */
        own(l, id, AT_CENTRE)[i] = interval_intersection(term->at_centre[i], term->range[i]);
        rest[i] = ddi_sub(term->range[i], term->at_centre[i]);
    }
}

static void follow_change(const linearizer_t *l, size_t id)
{
    const node_t *node = &l->expr->nodes[id];
    const term_t *term = &l->term[id];
    ddi_t *change = own(l, id, CHANGE), *plain = shared(l, FIRST_SPARE);
    const ddi_t *sum = term->is_curved ? own(l, id, REST) : NULL;
    for (int k = 0; k < 2; k++) {
        if (term->by[k])
            sum = add_product(l, change, term->by[k], own(l, k ? node->y : node->x, CHANGE), sum);
    }
    deliver(l, change, sum);
    if (term->is_curved) {
        ddi_sub_n(plain, term->range, term->at_centre, l->n);
        intervals_intersect(change, plain, l->n);
    }
}

static void expand(const linearizer_t *l, size_t id)
{
    const node_t *node = &l->expr->nodes[id];
    const term_t *term = &l->term[id], *x = &l->term[node->x], *y = &l->term[node->y];
    const bool binary = node->function->binary;
    call_t call = {own(l, id, AT_CENTRE),
                   x->at_centre,
                   binary ? y->at_centre : NULL,
                   node->integer,
                   l->n,
                   own(l, id, BY_X),
                   own(l, id, BY_Y),
                   .scratch = shared(l, FIRST_SPARE)};
    ddip_apply(node->function, &call);
    if (node->function->slopes)
        node->function->slopes(&call);
    if (!node->depends || (!term->is_curved && !term->feeds_curve))
        return;
    call.result = own(l, id, RANGE);
    call.x = x->range;
    call.y = binary ? y->range : NULL;
    call.by_x = shared(l, FIRST_SPARE + 1);
    call.by_y = shared(l, FIRST_SPARE + 2);
    ddip_apply(node->function, &call);
    if (term->is_curved) {
        enclose_rest(l, id, &call);
        drop_poor_tangents(l, id, &call);
    }
    if (term->feeds_curve)
        follow_change(l, id);
}

static void substitute(linearizer_t *l, const affine_form_t *form, size_t output, size_t first)
{
    const ddi_expr_t *expr = l->expr;
    ddi_t *const *gradient = form->gradient + output * expr->nvars;
    ddi_t *remainder = form->remainder[output] + first;
    const ddi_t *rests = NULL;
    for (size_t v = 0; v < expr->nvars; v++)
        deliver(l, gradient[v] + first, NULL);
    l->term[expr->outputs[output]].weight = shared(l, ONES);
    for (size_t id = expr->outputs[output] + 1; id-- > 0;) {
        const node_t *node = &expr->nodes[id];
        term_t *term = &l->term[id];
        const ddi_t *weight = term->weight;
        if (!weight)
            continue;
        term->weight = NULL;
        if (node->kind == NODE_VARIABLE)
            deliver(l, gradient[node->variable] + first, weight);
        if (term->is_curved)
            rests = add_product(l, remainder, weight, own(l, id, REST), rests);
        for (int k = 0; k < 2; k++) {
            if (!term->by[k])
                continue;
            const node_id_t operand = k ? node->y : node->x;
            const ddi_t **sum = &l->term[operand].weight;
            *sum = add_product(l, own(l, operand, WEIGHT), weight, term->by[k], *sum);
        }
    }
    deliver(l, remainder, rests);
    deliver(l, form->value[output] + first, l->term[expr->outputs[output]].at_centre);
}

void ddip_linearize(linearizer_t *linearizer, const affine_form_t *form, size_t n)
{
    linearizer_t *l = linearizer;
    for (size_t first = 0; first < n; first += l->block) {
        l->n = n - first < l->block ? n - first : l->block;
        for (size_t id = 0; id < l->expr->count; id++) {
            const node_t *node = &l->expr->nodes[id];
            term_t *term = &l->term[id];
            if (node->kind == NODE_CALL)
                expand(l, id);
            if (node->kind != NODE_VARIABLE)
                continue;
            term->range = form->box[node->variable] + first;
            term->at_centre = form->centre[node->variable] + first;
            ddi_sub_accurate_n(own(l, id, CHANGE), term->range, term->at_centre, l->n);
        }
        for (size_t output = 0; output < l->expr->noutputs; output++)
            substitute(l, form, output, first);
    }
}
