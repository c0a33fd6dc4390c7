/* Runs a program on blocks of cases, one array kernel a node, carrying the gradient forward beside
 * each value. docs/proofs/derivatives.md says why the gradient holds. */
#include "expr/eval.h"

#include <ddinterval/arithmetic.h>
#include <ddinterval/backend.h>
#include <ddinterval/construct.h>
#include <ddinterval/numeric.h>

#include "interval/arrays.h"

#include <stdlib.h>

enum {
    /* Cases in a block: a few arrays of them fit the first cache. */
    BLOCK = 128,
    /* Blocks shrink to keep the arrays within this many intervals. */
    SCRATCH_LIMIT = 32768,
    /* Arrays beyond the slots': by_x, by_y, scratch and ones. */
    EXTRA_ARRAYS = 4,
    /* So many slots are laid out on the stack: a second allocation would show in a single case. */
    FEW_SLOTS = 32
};

struct evaluator {
    const ddi_expr_t *expr;
    const evaluation_t *request;
    size_t block;
    call_t call;
    size_t first; /* the block's first case */
    ddi_t *arrays, *ones;
    /* An entry a case. They are sized by the block, as a small allocation is a quick one. */
    bool *continuous;
    uint64_t *unknown; /* the variables by which the chain rule fails */
    /* Each slot's first array, the value. One follows for each variable that the node depends on.
     */
    size_t start[];
};

static ddi_t *storage(const evaluator_t *evaluator, const node_t *node, size_t index)
{
    return evaluator->arrays + (evaluator->start[node->slot] + index) * evaluator->block;
}

static const ddi_t *value_of(const evaluator_t *evaluator, const node_t *node)
{
    if (node->kind == NODE_VARIABLE)
        return evaluator->request->vars[node->variable] + evaluator->first;
    return storage(evaluator, node, 0);
}

/* NULL stands for zero. */
static ddi_t *partial(const evaluator_t *evaluator, const node_t *node, size_t v)
{
    if (!node || !node_depends_on(node, v))
        return NULL;
    if (node->kind == NODE_VARIABLE)
        return evaluator->ones;
    const uint64_t earlier = node->depends & ((UINT64_C(1) << v) - 1);
    return storage(evaluator, node, 1 + (size_t)__builtin_popcountll(earlier));
}

/* For a step that jumps or has no bounded slope at the edge of its operands. Along a variable that
 * has width, the slopes still hold every derivative as a limit. Along a point they say nothing:
 * at 0 they would give cbrt(x)^3 the derivative 0. */
static void distrust_points(evaluator_t *evaluator, uint64_t variables, size_t i)
{
    for (size_t v = 0; v < evaluator->expr->nvars; v++) {
        if ((variables >> v & 1) &&
            ddi_is_singleton(evaluator->request->vars[v][evaluator->first + i]))
            evaluator->unknown[i] |= UINT64_C(1) << v;
    }
}

/* Where a derivative exists at no point of the operand, as for sqrt at [0, 0], the operand is one
 * point, and any slope will do but none. */
static void settle_slopes(evaluator_t *evaluator, ddi_t *slope, const node_t *operand)
{
    for (size_t i = 0; operand && operand->depends && i < evaluator->call.n; i++) {
        if (interval_is_common(&slope[i]))
            continue;
        distrust_points(evaluator, operand->depends, i);
        if (interval_is_empty(&slope[i]))
            slope[i] = ddi_entire();
    }
}

/* A linear operation acts on the gradients as it does on the values. */
static void chain_linear(const node_t *node, ddi_t *out, const ddi_t *dx, const ddi_t *dy, size_t n)
{
    if (dx && dy)
        node->function->binary(out, dx, dy, n);
    else if (node_is(node, FUNCTION_NEG) || (node_is(node, FUNCTION_SUB) && dy))
        ddi_neg_n(out, dx ? dx : dy, n);
    else
        memcpy(out, dx ? dx : dy, n * sizeof *out);
}

static void chain(evaluator_t *evaluator, const node_t *node, const node_t *x, const node_t *y)
{
    const call_t *call = &evaluator->call;
    if (node->function->slopes) {
        node->function->slopes(call);
        settle_slopes(evaluator, call->by_x, x);
        settle_slopes(evaluator, call->by_y, y);
    }
    ddi_t *out = storage(evaluator, node, 1);
    for (uint64_t rest = node->depends; rest; rest &= rest - 1, out += evaluator->block) {
        const size_t v = (size_t)__builtin_ctzll(rest);
        const ddi_t *dx = partial(evaluator, x, v), *dy = partial(evaluator, y, v);
        const ddi_t *slope = dx ? call->by_x : call->by_y, *inner = dx ? dx : dy;
        if (!node->function->slopes)
            chain_linear(node, out, dx, dy, call->n);
        else if (dx && dy)
            ddi_mul_add_mul_n(out, call->by_x, dx, call->by_y, dy, call->n);
        else if (inner == evaluator->ones)
            memcpy(out, slope, call->n * sizeof *out);
        else
            ddi_mul_n(out, slope, inner, call->n);
    }
}

static bool wants_only_values(const evaluation_t *request)
{
    return !request->gradient && !request->continuous && !request->smooth;
}

static void apply(evaluator_t *evaluator, const node_t *node, ddi_t *result)
{
    const node_t *x = &evaluator->expr->nodes[node->x];
    const node_t *y = node->function->binary ? &evaluator->expr->nodes[node->y] : NULL;
    call_t *call = &evaluator->call;
    call->result = result;
    call->x = value_of(evaluator, x);
    call->y = y ? value_of(evaluator, y) : NULL;
    call->integer = node->integer;
    ddip_apply(node->function, call);
    if (wants_only_values(evaluator->request))
        return;
    const bool total = node->function->domain == DOMAIN_REALS && !node->function->with_integer;
    for (size_t i = 0; i < call->n; i++) {
        if (total && interval_is_common(&result[i]))
            continue;
        const ddi_decoration_t decoration = ddip_decoration_of(node->function, call, i);
        evaluator->continuous[i] &= decoration >= DDI_DAC;
        if (evaluator->request->smooth && node->depends)
            evaluator->continuous[i] &= ddip_is_smooth(node->function, call, i);
        if (decoration == DDI_DAC)
            distrust_points(evaluator, node->depends, i);
    }
    if (evaluator->request->gradient && node->depends)
        chain(evaluator, node, x, y);
}

static void deliver_gradient(const evaluator_t *evaluator, ddi_t *const *gradient,
                             const node_t *output)
{
    const ddi_t zero = ddi_from_double(0.0), entire = ddi_entire();
    for (size_t v = 0; v < evaluator->expr->nvars; v++) {
        const ddi_t *found = partial(evaluator, output, v);
        for (size_t i = 0; i < evaluator->call.n; i++) {
            const bool known =
                evaluator->continuous[i] && !(found && evaluator->unknown[i] >> v & 1);
            gradient[v][evaluator->first + i] = !known ? entire : found ? found[i] : zero;
        }
    }
}

static void deliver(evaluator_t *evaluator)
{
    const ddi_expr_t *expr = evaluator->expr;
    const evaluation_t *request = evaluator->request;
    const size_t first = evaluator->first, n = evaluator->call.n;
    for (size_t k = 0; k < expr->noutputs; k++) {
        ddi_t *value = request->values[k] + first;
        memmove(value, value_of(evaluator, &expr->nodes[expr->outputs[k]]), n * sizeof *value);
        for (size_t i = 0; i < n; i++)
            evaluator->continuous[i] &= !interval_is_empty(&value[i]);
    }
    bool *verdicts = request->smooth ? request->smooth : request->continuous;
    if (verdicts)
        memcpy(verdicts + first, evaluator->continuous, n * sizeof(bool));
    for (size_t k = 0; request->gradient && k < expr->noutputs; k++)
        deliver_gradient(evaluator, request->gradient + k * expr->nvars,
                         &expr->nodes[expr->outputs[k]]);
}

static void run_block(evaluator_t *evaluator, size_t first, size_t n)
{
    const ddi_expr_t *expr = evaluator->expr;
    evaluator->call.n = n;
    evaluator->first = first;
    memset(evaluator->continuous, true, n * sizeof *evaluator->continuous);
    memset(evaluator->unknown, 0, n * sizeof *evaluator->unknown);
    const node_t *last = &expr->nodes[expr->count - 1];
    const bool direct =
        expr->noutputs == 1 && last->kind == NODE_CALL && wants_only_values(evaluator->request);
    for (const node_t *node = expr->nodes; node < last + !direct; node++) {
        if (node->kind == NODE_CALL)
            apply(evaluator, node, storage(evaluator, node, 0));
        else if (node->kind == NODE_CONSTANT && node->slot >= expr->nkept)
            intervals_fill(storage(evaluator, node, 0), node->constant, n);
    }
    if (direct)
        apply(evaluator, last, evaluator->request->values[0] + first);
    else
        deliver(evaluator);
}

void ddip_evaluate(evaluator_t *evaluator, const evaluation_t *request, size_t n)
{
    evaluator->request = request;
    ddi_scope_enter();
    for (size_t first = 0; first < n; first += evaluator->block)
        run_block(evaluator, first, n - first < evaluator->block ? n - first : evaluator->block);
    ddi_scope_leave();
}

/* Sets each slot's start, after the extra arrays, and returns the number of all arrays. */
static size_t lay_out(size_t *start, const ddi_expr_t *expr, bool with_gradient)
{
    memset(start, 0, expr->nslots * sizeof *start);
    for (const node_t *node = expr->nodes; node < expr->nodes + expr->count; node++) {
        const size_t need = 1 + (with_gradient ? (size_t)__builtin_popcountll(node->depends) : 0);
        if (node->kind != NODE_VARIABLE && need > start[node->slot])
            start[node->slot] = need;
    }
    size_t arrays = EXTRA_ARRAYS;
    for (size_t slot = 0; slot < expr->nslots; slot++) {
        const size_t need = start[slot];
        start[slot] = arrays;
        arrays += need;
    }
    return arrays;
}

evaluator_t *ddip_new_evaluator(const ddi_expr_t *expr, bool with_gradient, size_t cases)
{
    size_t few[FEW_SLOTS];
    size_t *start = expr->nslots <= FEW_SLOTS ? few : malloc(expr->nslots * sizeof *start);
    if (!start)
        return NULL;
    const size_t arrays = lay_out(start, expr, with_gradient);
    size_t block = cases == 0 ? 1 : cases < BLOCK ? cases : BLOCK;
    while (block > 1 && block * arrays > SCRATCH_LIMIT)
        block /= 2;
    const size_t head = sizeof(evaluator_t) + expr->nslots * sizeof *start;
    const size_t a_case = arrays * sizeof(ddi_t) + sizeof(uint64_t) + sizeof(bool);
    evaluator_t *evaluator = malloc(head + 2 * sizeof(ddi_t) + block * a_case);
    if (evaluator)
        memcpy(evaluator->start, start, expr->nslots * sizeof *start);
    if (start != few)
        free(start);
    if (!evaluator)
        return NULL;
    evaluator->expr = expr;
    evaluator->block = block;

    /* Aligned to a cache line, so that no vector straddles two. */
    char *unaligned = (char *)evaluator + head;
    ddi_t *next = (ddi_t *)(unaligned + -(uintptr_t)unaligned % (2 * sizeof(ddi_t)));
    evaluator->arrays = next;
    evaluator->unknown = (uint64_t *)(next + arrays * block);
    evaluator->continuous = (bool *)(evaluator->unknown + block);
    evaluator->call = (call_t){.by_x = next, .by_y = next + block, .scratch = next + 2 * block};
    evaluator->ones = next + 3 * block;
    if (with_gradient)
        intervals_fill(evaluator->ones, ddi_from_double(1.0), block);
    for (const node_t *node = expr->nodes; node < expr->nodes + expr->count; node++) {
        if (node->slot < expr->nkept)
            intervals_fill(storage(evaluator, node, 0), node->constant, block);
    }
    return evaluator;
}

static bool has_arrays(const evaluation_t *request, size_t nvars)
{
    return request->values[0] && all_given(request->vars, nvars) &&
           (!request->gradient || all_given((const ddi_t *const *)request->gradient, nvars));
}

ddi_status_t ddi_expr_eval_deriv_n(ddi_t *value, ddi_t *const *gradient, bool *continuous,
                                   const ddi_expr_t *expr, const ddi_t *const *vars, size_t n)
{
    const evaluation_t request = {&value, gradient, continuous, vars, NULL};
    if (!expr || (n > 0 && !has_arrays(&request, expr->nvars)))
        return DDI_ERR_ARGUMENT;
    evaluator_t *evaluator = ddip_new_evaluator(expr, gradient != NULL, n);
    if (!evaluator)
        return DDI_ERR_NO_MEMORY;
    ddip_evaluate(evaluator, &request, n);
    free(evaluator);
    return DDI_OK;
}

ddi_status_t ddi_expr_eval_n(ddi_t *out, const ddi_expr_t *expr, const ddi_t *const *vars, size_t n)
{
    return ddi_expr_eval_deriv_n(out, NULL, NULL, expr, vars, n);
}

ddi_status_t ddi_expr_eval_deriv(ddi_t *value, ddi_t *gradient, bool *continuous,
                                 const ddi_expr_t *expr, const ddi_t *vars)
{
    if (!expr || (!vars && expr->nvars > 0))
        return DDI_ERR_ARGUMENT;
    const ddi_t *inputs[DDI_EXPR_MAX_VARIABLES];
    ddi_t *partials[DDI_EXPR_MAX_VARIABLES];
    for (size_t v = 0; v < expr->nvars; v++) {
        inputs[v] = &vars[v];
        partials[v] = gradient ? &gradient[v] : NULL;
    }
    return ddi_expr_eval_deriv_n(value, gradient ? partials : NULL, continuous, expr, inputs, 1);
}

ddi_status_t ddi_expr_eval(ddi_t *out, const ddi_expr_t *expr, const ddi_t *vars)
{
    return ddi_expr_eval_deriv(out, NULL, NULL, expr, vars);
}
