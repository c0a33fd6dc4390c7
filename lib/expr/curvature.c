/* The Hessian is a sum over the nodes. A node f(u) gives w grad(u) grad(u)', where w is f''(u)
 * times the output's derivative by the node. That matrix is semidefinite, so the least w serves for
 * all. This keeps a sum of convex terms convex, which an enclosure of each entry, such as
 * ddi_expr_hessian's, loses on a wide box. */
#include "expr/curvature.h"

#include <ddinterval/arithmetic.h>
#include <ddinterval/construct.h>

#include "expr/derivative.h"
#include "expr/eval.h"
#include "interval/arrays.h"

#include <stdlib.h>

enum {
    /* Blocks of lanes shrink to keep the arrays within this many intervals. */
    SCRATCH_LIMIT = 1 << 16,
    /* A formula that needs this many for one lane goes without. */
    MOST_ARRAYS = 1 << 18,
    KEPT_RULES = 8
};

/* The arrays of a node. Those of its gradient follow, if it needs one. */
enum {
    VALUE,
    ADJOINT,
    BY_X,
    BY_Y,
    LINEAR_ARRAYS = BY_X,
    BY_XX = BY_Y + 1,
    BY_XY,
    BY_YY,
    ALL_ARRAYS
};

typedef struct {
    size_t first, gradient; /* indices of arrays */
    bool needs_gradient, has_adjoint;
} place_t;

/* The first and second derivatives of one function. */
typedef struct {
    const node_t *like;
    ddi_expr_t *program;
    evaluator_t *evaluator;
} rule_t;

typedef struct {
    const ddi_expr_t *expr;
    second_order_t *form;
    place_t *place;
    ddi_t *arrays;
    size_t block, first, n;
    rule_t rule[KEPT_RULES];
    size_t nrules;
} sweep_t;

static ddi_t *array_of(const sweep_t *s, node_id_t id, size_t which)
{
    return s->arrays + (s->place[id].first + which) * s->block;
}

/* NULL stands for zero. */
static ddi_t *partial(const sweep_t *s, node_id_t id, size_t v)
{
    const node_t *node = &s->expr->nodes[id];
    const size_t earlier = (size_t)__builtin_popcountll(node->depends & ((UINT64_C(1) << v) - 1));
    return node_depends_on(node, v) ? s->arrays + (s->place[id].gradient + earlier) * s->block
                                    : NULL;
}

static bool varies(const sweep_t *s, node_id_t id)
{
    return s->expr->nodes[id].depends != 0;
}

static bool is_curved(const sweep_t *s, const node_t *node)
{
    if (node->kind != NODE_CALL || !node->depends || !node->function->slopes)
        return false;
    return node_is(node, FUNCTION_MUL)   ? varies(s, node->x) && varies(s, node->y)
           : node_is(node, FUNCTION_DIV) ? varies(s, node->y)
                                         : true;
}

/* Its curvature is taken from its own gradient, in which the operands' have cancelled. */
static bool is_quotient(const sweep_t *s, const node_t *node)
{
    return node_is(node, FUNCTION_DIV) && varies(s, node->x) && varies(s, node->y);
}

/* Returns the number of arrays. */
static size_t lay_out(const sweep_t *s)
{
    size_t count = 0;
    for (node_id_t i = (node_id_t)s->expr->count; i-- > 0;) {
        const node_t *node = &s->expr->nodes[i];
        place_t *place = &s->place[i];
        const bool has_slopes = node->kind == NODE_CALL && node->function->slopes;
        place->needs_gradient |= is_quotient(s, node);
        if (node->kind == NODE_CALL && (place->needs_gradient || is_curved(s, node)))
            s->place[node->x].needs_gradient = s->place[node->y].needs_gradient = true;
        place->first = count;
        place->gradient = count += has_slopes ? ALL_ARRAYS : LINEAR_ARRAYS;
        count += place->needs_gradient ? (size_t)__builtin_popcountll(node->depends) : 0;
    }
    return count;
}

static void free_rule(rule_t *rule)
{
    free(rule->evaluator);
    ddi_expr_free(rule->program);
}

static evaluator_t *rule_for(sweep_t *s, const node_t *node)
{
    for (const rule_t *rule = s->rule; rule < s->rule + KEPT_RULES && rule->like; rule++) {
        if (rule->like->function == node->function && rule->like->integer == node->integer)
            return rule->evaluator;
    }
    rule_t *rule = &s->rule[s->nrules++ % KEPT_RULES];
    free_rule(rule);
    ddi_expr_t *alone = ddip_program_of_function(node->function, node->integer);
    *rule = (rule_t){.like = node, .program = alone ? ddip_gradient_program(alone) : NULL};
    ddi_expr_free(alone);
    rule->evaluator = rule->program ? ddip_new_evaluator(rule->program, true, s->block) : NULL;
    return rule->evaluator;
}

/* Sets the value and all derivatives of any function. False if there is no memory. */
static bool differentiate(sweep_t *s, node_id_t id)
{
    const node_t *node = &s->expr->nodes[id];
    evaluator_t *evaluator = rule_for(s, node);
    if (!evaluator)
        return false;
    lanes_t unused;
    bool smooth[BATCH];
    ddi_t *const values[] = {array_of(s, id, VALUE), array_of(s, id, BY_X), array_of(s, id, BY_Y)};
    ddi_t *const of_one[] = {unused, array_of(s, id, BY_XX)};
    ddi_t *const of_two[] = {
        unused, unused, of_one[1], array_of(s, id, BY_XY), unused, array_of(s, id, BY_YY)};
    const ddi_t *const vars[] = {array_of(s, node->x, VALUE), array_of(s, node->y, VALUE)};
    const evaluation_t request = {.values = values,
                                  .gradient = node->function->binary ? of_two : of_one,
                                  .vars = vars,
                                  .smooth = smooth};
    ddip_evaluate(evaluator, &request, s->n);
    for (size_t i = 0; i < s->n; i++)
        s->form->smooth[s->first + i] &= smooth[i];
    return true;
}

static bool evaluate_call(sweep_t *s, node_id_t id)
{
    const node_t *node = &s->expr->nodes[id];
    const bool divides = node_is(node, FUNCTION_DIV), has_slopes = node->function->slopes != NULL;
    if (is_curved(s, node) && !divides && !node_is(node, FUNCTION_MUL) &&
        !node_is(node, FUNCTION_SQR))
        return differentiate(s, id);
    lanes_t scratch;
    const call_t call = {.result = array_of(s, id, VALUE),
                         .x = array_of(s, node->x, VALUE),
                         .y = node->function->binary ? array_of(s, node->y, VALUE) : NULL,
                         .integer = node->integer,
                         .n = s->n,
                         .by_x = has_slopes ? array_of(s, id, BY_X) : NULL,
                         .by_y = has_slopes ? array_of(s, id, BY_Y) : NULL,
                         .scratch = scratch};
    ddip_apply(node->function, &call);
    if (has_slopes && node->depends)
        node->function->slopes(&call);
    for (size_t i = 0; divides && i < s->n; i++)
        s->form->smooth[s->first + i] &= !interval_holds_zero(&call.y[i]);
    return true;
}

/* Sets out, or adds to it, x times the node's derivative by one operand. */
static void chain(const sweep_t *s, ddi_t *out, bool adding, node_id_t id, int side, const ddi_t *x)
{
    const node_t *node = &s->expr->nodes[id];
    const bool negates = node_is(node, FUNCTION_NEG) || (node_is(node, FUNCTION_SUB) && side);
    if (node->function->slopes && adding)
        ddi_mul_add_n(out, x, array_of(s, id, side ? BY_Y : BY_X), out, s->n);
    else if (node->function->slopes)
        ddi_mul_n(out, x, array_of(s, id, side ? BY_Y : BY_X), s->n);
    else if (adding)
        (negates ? ddi_sub_n : ddi_add_n)(out, out, x, s->n);
    else if (negates)
        ddi_neg_n(out, x, s->n);
    else
        memcpy(out, x, s->n * sizeof *out);
}

static bool go_forward(sweep_t *s, node_id_t id)
{
    const node_t *node = &s->expr->nodes[id];
    s->place[id].has_adjoint = false;
    if (node->kind == NODE_CONSTANT)
        intervals_fill(array_of(s, id, VALUE), node->constant, s->n);
    else if (node->kind == NODE_VARIABLE)
        memcpy(array_of(s, id, VALUE), s->form->box[node->variable] + s->first,
               s->n * sizeof(ddi_t));
    else if (!evaluate_call(s, id))
        return false;
    for (uint64_t rest = s->place[id].needs_gradient ? node->depends : 0; rest; rest &= rest - 1) {
        const size_t v = (size_t)__builtin_ctzll(rest);
        if (node->kind == NODE_VARIABLE) {
            intervals_fill(partial(s, id, v), ddi_from_double(1.0), s->n);
            continue;
        }
        const ddi_t *dx = partial(s, node->x, v);
        const ddi_t *dy = node->function->binary ? partial(s, node->y, v) : NULL;
        if (dx)
            chain(s, partial(s, id, v), false, id, 0, dx);
        if (dy)
            chain(s, partial(s, id, v), dx != NULL, id, 1, dy);
    }
    return true;
}

static void add_product(const sweep_t *s, size_t i, size_t j, const ddi_t *x, const ddi_t *y)
{
    ddi_t *entry = s->form->curvature[j < i ? triangle_index(i, j) : triangle_index(j, i)];
    ddi_mul_add_n(entry + s->first, x, y, entry + s->first, s->n);
}

/* Adds the least weight times grad(u) grad(u)'. */
static void add_square(const sweep_t *s, node_id_t u, ddi_t *weight)
{
    for (size_t i = 0; i < s->n; i++)
        weight[i].sup = word_is_finite(weight[i].inf.hi) ? weight[i].inf : weight[i].sup;
    lanes_t factor;
    for (uint64_t rest = s->expr->nodes[u].depends; rest; rest &= rest - 1) {
        const size_t i = (size_t)__builtin_ctzll(rest);
        ddi_sqr_n(factor, partial(s, u, i), s->n);
        add_product(s, i, i, weight, factor);
        ddi_mul_n(factor, weight, partial(s, u, i), s->n);
        for (uint64_t later = rest & (rest - 1); later; later &= later - 1) {
            const size_t j = (size_t)__builtin_ctzll(later);
            add_product(s, i, j, factor, partial(s, u, j));
        }
    }
}

/* Adds the weight times grad(u) grad(v)' + grad(v) grad(u)'. */
static void add_cross(const sweep_t *s, node_id_t u, node_id_t v, const ddi_t *weight)
{
    lanes_t factor;
    for (uint64_t rest = s->expr->nodes[u].depends; rest; rest &= rest - 1) {
        const size_t i = (size_t)__builtin_ctzll(rest);
        ddi_mul_n(factor, weight, partial(s, u, i), s->n);
        for (uint64_t others = s->expr->nodes[v].depends; others; others &= others - 1) {
            const size_t j = (size_t)__builtin_ctzll(others);
            for (int times = i == j ? 2 : 1; times > 0; times--)
                add_product(s, i, j, factor, partial(s, v, j));
        }
    }
}

static void add_curvature(const sweep_t *s, node_id_t id)
{
    const node_t *node = &s->expr->nodes[id];
    const ddi_t *adjoint = array_of(s, id, ADJOINT);
    lanes_t weight;
    if (node_is(node, FUNCTION_MUL)) {
        add_cross(s, node->x, node->y, adjoint);
    } else if (node_is(node, FUNCTION_SQR)) {
        ddi_add_n(weight, adjoint, adjoint, s->n);
        add_square(s, node->x, weight);
    } else if (node_is(node, FUNCTION_DIV)) {
        /* Differentiating q y = x twice leaves -(grad(q) grad(y)' + grad(y) grad(q)') / y. With a
         * constant x, grad(q) is a multiple of grad(y). */
        ddi_mul_n(weight, adjoint, array_of(s, id, BY_X), s->n);
        ddi_neg_n(weight, weight, s->n);
        if (is_quotient(s, node)) {
            add_cross(s, id, node->y, weight);
            return;
        }
        ddi_mul_n(weight, weight, array_of(s, id, BY_Y), s->n);
        ddi_add_n(weight, weight, weight, s->n);
        add_square(s, node->y, weight);
    } else {
        ddi_mul_n(weight, adjoint, array_of(s, id, BY_XX), s->n);
        add_square(s, node->x, weight);
        if (!node->function->binary)
            return;
        ddi_mul_n(weight, adjoint, array_of(s, id, BY_XY), s->n);
        add_cross(s, node->x, node->y, weight);
        ddi_mul_n(weight, adjoint, array_of(s, id, BY_YY), s->n);
        add_square(s, node->y, weight);
    }
}

static void go_backward(const sweep_t *s, node_id_t id)
{
    const node_t *node = &s->expr->nodes[id];
    if (node->kind != NODE_CALL || !node->depends)
        return;
    if (is_curved(s, node))
        add_curvature(s, id);
    for (int side = 0; side < (node->function->binary ? 2 : 1); side++) {
        const node_id_t operand = side ? node->y : node->x;
        if (s->expr->nodes[operand].kind != NODE_CALL || !varies(s, operand))
            continue;
        chain(s, array_of(s, operand, ADJOINT), s->place[operand].has_adjoint, id, side,
              array_of(s, id, ADJOINT));
        s->place[operand].has_adjoint = true;
    }
}

static ddi_status_t sweep_blocks(sweep_t *s)
{
    const node_id_t count = (node_id_t)s->expr->count;
    for (s->first = 0; s->first < s->form->count; s->first += s->block) {
        s->n = s->form->count - s->first < s->block ? s->form->count - s->first : s->block;
        for (node_id_t i = 0; i < count; i++) {
            if (!go_forward(s, i))
                return DDI_ERR_NO_MEMORY;
        }
        intervals_fill(array_of(s, count - 1, ADJOINT), ddi_from_double(s->form->negated ? -1 : 1),
                       s->n);
        for (node_id_t i = count; i-- > 0;)
            go_backward(s, i);
    }
    return DDI_OK;
}

static ddi_status_t expand_at_points(const ddi_expr_t *expr, second_order_t *form)
{
    const ddi_t *point[DDI_EXPR_MAX_VARIABLES];
    ddi_t *gradient[DDI_EXPR_MAX_VARIABLES];
    for (size_t v = 0; v < expr->nvars; v++) {
        point[v] = form->point[v];
        gradient[v] = form->gradient[v];
    }
    const ddi_status_t status =
        ddi_expr_eval_deriv_n(form->value, gradient, form->smooth, expr, point, form->count);
    if (status != DDI_OK || !form->negated)
        return status;
    ddi_neg_n(form->value, form->value, form->count);
    for (size_t v = 0; v < expr->nvars; v++)
        ddi_neg_n(gradient[v], gradient[v], form->count);
    return DDI_OK;
}

ddi_status_t ddip_expand_to_second_order(const ddi_expr_t *expr, second_order_t *form)
{
    sweep_t s = {.expr = expr, .form = form, .block = form->count};
    s.place = calloc(expr->count, sizeof *s.place);
    ddi_status_t status = s.place ? expand_at_points(expr, form) : DDI_ERR_NO_MEMORY;
    const size_t arrays = s.place ? lay_out(&s) : 0;
    if (arrays > MOST_ARRAYS) {
        memset(form->smooth, 0, sizeof form->smooth);
    } else if (status == DDI_OK) {
        for (size_t k = 0; k < triangle_index(expr->nvars, 0); k++)
            intervals_fill(form->curvature[k], ddi_from_double(0.0), form->count);
        while (s.block > 1 && s.block * arrays > SCRATCH_LIMIT)
            s.block = (s.block + 1) / 2;
        s.arrays = malloc(arrays * s.block * sizeof *s.arrays);
        status = s.arrays ? sweep_blocks(&s) : DDI_ERR_NO_MEMORY;
    }
    for (size_t k = 0; k < KEPT_RULES; k++)
        free_rule(&s.rule[k]);
    free(s.arrays);
    free(s.place);
    return status;
}
