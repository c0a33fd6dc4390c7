/* Closes a program under differentiation, and turns its nodes into the kernel's steps. */
#include "expr/series.h"

#include <ddinterval/arithmetic.h>
#include <ddinterval/numeric.h>

#include "backend/dispatch.h"
#include "expr/derivative.h"
#include "interval/arrays.h"
#include "kernel/poly/series.h"

#include <stdlib.h>

DISPATCH_TABLE(series_kernels_t, series);

enum {
    /* So many derivatives of a power are powers themselves, and as tight as those. */
    OPEN_GENERATIONS = 2,
    HIGHEST_SPLIT_POWER = 16
};

struct series {
    builder_t program; /* never finished, so that the derivatives' nodes stay */
    size_t written;    /* the nodes before them */
    motion_t motion;
    series_step_t *steps;
    size_t capacity; /* of steps */
    node_id_t *outputs;
    ddi_t *values;
    series_verdict_t *verdicts;
    split_t *splits; /* of the written nodes, if there are states */
    series_task_t task;
};

static bool varies(const series_t *series, const node_t *node)
{
    return node->depends & (series->motion.lines | series->motion.seeded);
}

static series_op_t op_of(const series_t *series, const node_t *node)
{
    static const series_op_t operators[] = {
        [FUNCTION_ADD] = SERIES_ADD, [FUNCTION_SUB] = SERIES_SUB, [FUNCTION_MUL] = SERIES_MUL,
        [FUNCTION_DIV] = SERIES_DIV, [FUNCTION_NEG] = SERIES_NEG, [FUNCTION_SQR] = SERIES_SQR};
    if (!varies(series, node))
        return SERIES_CONSTANT;
    if (node->kind == NODE_CALL) {
        const size_t id = (size_t)(node->function - ddip_functions);
        return id < sizeof operators / sizeof *operators ? operators[id] : SERIES_CHAIN;
    }
    if (node->variable < series->motion.nstates)
        return SERIES_INTEGRAL;
    return node->depends & series->motion.lines ? SERIES_LINE : SERIES_CONSTANT;
}

/* The last coefficient that may differ from zero. It may be past the order. */
static int64_t degree_of(const series_t *series, const series_step_t *step, const node_t *node)
{
    if (step->op == SERIES_CONSTANT || step->op == SERIES_LINE)
        return step->op == SERIES_LINE;
    if (step->op == SERIES_INTEGRAL)
        return INT64_MAX;
    const int64_t x = series->steps[node->x].degree, y = series->steps[node->y].degree;
    if (step->op == SERIES_MUL || step->op == SERIES_SQR)
        return x + y;
    if (step->op == SERIES_DIV)
        return y == 0 ? x : INT64_MAX;
    if (step->op != SERIES_CHAIN)
        return x > y ? x : y;
    if (node->function->scalar_unary || x + y == 0)
        return 0;
    return node_is(node, FUNCTION_POWN) && node->integer >= 0 ? x * node->integer : INT64_MAX;
}

/* This may add nodes. */
static series_step_t step_for(series_t *series, node_id_t id, int max_order, bool closing)
{
    const node_t node = series->program.nodes[id];
    series_step_t step = {.op = op_of(series, &node),
                          .slope = {SERIES_NONE, SERIES_NONE},
                          .seed = SERIES_NONE,
                          .has_tangent =
                              id < series->written && node.depends & series->motion.seeded};
    const int64_t degree = degree_of(series, &step, &node);
    step.degree = degree < max_order ? (int)degree : max_order;
    if (node.kind == NODE_CALL) {
        step.operand[0] = node.x;
        step.operand[1] = node.y;
    } else if (step.has_tangent) {
        step.seed = (uint32_t)__builtin_popcountll(series->motion.seeded & (node.depends - 1));
    }
    for (int side = 0; step.op == SERIES_CHAIN && side < (node.function->binary ? 2 : 1); side++) {
        if (varies(series, &series->program.nodes[step.operand[side]]))
            step.slope[side] = ddip_add_derivative(&series->program, id, side, closing);
    }
    return step;
}

static bool add_steps(series_t *series, int max_order)
{
    size_t generation = 0, generation_end = series->written;
    for (node_id_t id = 0; !series->program.failed && id < series->program.count; id++) {
        if (id == generation_end) {
            generation++;
            generation_end = series->program.count;
        }
        if (id == series->capacity) {
            series_step_t *grown = array_grow(series->steps, &series->capacity, sizeof *grown);
            if (!grown)
                return false;
            series->steps = grown;
        }
        series->steps[id] = step_for(series, id, max_order, generation >= OPEN_GENERATIONS);
    }
    return !series->program.failed;
}

static bool translate(series_t *series, const ddi_expr_t *expr, int max_order)
{
    node_id_t *ids = malloc(expr->count * sizeof *ids);
    series->outputs = malloc(expr->noutputs * sizeof *series->outputs);
    bool done = ids && series->outputs;
    if (done) {
        ddip_add_program(&series->program, ids, expr, NULL);
        for (size_t i = 0; i < expr->noutputs; i++)
            series->outputs[i] = i < series->motion.nstates ? ddip_add_variable(&series->program, i)
                                                            : ids[expr->outputs[i]];
        series->written = series->program.count;
        done = add_steps(series, max_order);
    }
    for (size_t i = 0; done && i < series->motion.nstates; i++)
        series->steps[series->outputs[i]].operand[0] = ids[expr->outputs[i]];
    free(ids);
    return done;
}

static size_t take_row(size_t *entries, int degree)
{
    const size_t start = *entries;
    *entries += (size_t)degree + 1;
    return start;
}

/* Returns the number of entries in all rows. */
static size_t place_rows(series_step_t *steps, size_t count)
{
    size_t entries = 0;
    for (series_step_t *step = steps; step < steps + count; step++) {
        step->row = take_row(&entries, step->degree);
        if (step->has_tangent)
            step->tangent_row = take_row(&entries, step->degree);
        for (int side = 0; side < 2; side++) {
            if (step->slope[side] != SERIES_NONE)
                step->scaled_row[side] = take_row(&entries, steps[step->operand[side]].degree);
        }
    }
    return entries;
}

static bool allocate_arrays(series_t *series, size_t noutputs, size_t cases)
{
    const size_t count = series->program.count, entries = place_rows(series->steps, count) + 1;
    if (entries > SIZE_MAX / 2 / SERIES_ENTRY_BYTES || cases > SIZE_MAX / 2 / sizeof(ddi_t) / count)
        return false;
    series->values = malloc(count * cases * sizeof(ddi_t) + entries * SERIES_ENTRY_BYTES);
    series->verdicts = malloc(cases * sizeof *series->verdicts);
    series->splits = series->motion.nstates ? malloc(series->written * sizeof(split_t)) : NULL;
    if (!series->values || !series->verdicts || (series->motion.nstates && !series->splits))
        return false;
    char *unaligned = (char *)(series->values + count * cases);
    series->task = (series_task_t){.steps = series->steps,
                                   .nsteps = count,
                                   .outputs = series->outputs,
                                   .noutputs = noutputs,
                                   .rows = unaligned + -(uintptr_t)unaligned % SERIES_ENTRY_BYTES,
                                   .values = series->values,
                                   .stride = cases};
    for (size_t i = 0; i < count; i++) {
        if (series->program.nodes[i].kind == NODE_CONSTANT)
            intervals_fill(series->values + i * cases, series->program.nodes[i].constant, cases);
    }
    return true;
}

series_t *ddip_new_series(const ddi_expr_t *expr, motion_t motion, size_t max_order, size_t cases)
{
    series_t *series = malloc(sizeof *series);
    if (!series)
        return NULL;
    *series = (series_t){.program = {.nvars = expr->nvars}, .motion = motion};
    if (translate(series, expr, (int)max_order) && allocate_arrays(series, expr->noutputs, cases))
        return series;
    ddip_free_series(series);
    return NULL;
}

void ddip_free_series(series_t *series)
{
    if (!series)
        return;
    ddip_abandon_program(&series->program);
    free(series->steps);
    free(series->outputs);
    free(series->values);
    free(series->verdicts);
    free(series->splits);
    free(series);
}

/* A node that stands still need only have a value. */
static series_verdict_t judge(const series_t *series, const node_t *node, const call_t *call,
                              size_t j)
{
    if (node->kind != NODE_CALL)
        return interval_is_empty(&call->result[j]) ? SERIES_UNDEFINED : SERIES_SMOOTH;
    if (varies(series, node) && ddip_is_smooth(node->function, call, j))
        return SERIES_SMOOTH;
    if (ddip_decoration_of(node->function, call, j) < DDI_DEF)
        return node < series->program.nodes + series->written ? SERIES_UNDEFINED : SERIES_CORNER;
    if (!varies(series, node))
        return SERIES_SMOOTH;
    return interval_is_common(&call->result[j]) ? SERIES_CORNER : SERIES_OVERFLOW;
}

const series_verdict_t *ddip_start_series(series_t *series, const ddi_t *const *vars, size_t n)
{
    const size_t stride = series->task.stride;
    series->task.cases = n;
    for (size_t j = 0; j < n; j++)
        series->verdicts[j] = SERIES_SMOOTH;
    for (size_t i = 0; i < series->program.count; i++) {
        const node_t *node = &series->program.nodes[i];
        call_t call = {.result = series->values + i * stride, .n = n};
        if (node->kind == NODE_VARIABLE) {
            memcpy(call.result, vars[node->variable], n * sizeof(ddi_t));
        } else if (node->kind == NODE_CALL) {
            call.x = series->values + node->x * stride;
            call.y = node->function->binary ? series->values + node->y * stride : NULL;
            call.integer = node->integer;
            ddip_apply(node->function, &call);
        }
        /* The first fault is the cause of any later ones. */
        for (size_t j = 0; j < n; j++) {
            if (series->verdicts[j] == SERIES_SMOOTH)
                series->verdicts[j] = judge(series, node, &call, j);
        }
    }
    return series->verdicts;
}

/* Only arithmetic and square roots come out narrower than the plain value. */
static split_t split_call(const node_t *node, split_t x, split_t y, ddi_t value)
{
    if (node_is(node, FUNCTION_ADD) || node_is(node, FUNCTION_SUB))
        return ddip_split_add(x, node_is(node, FUNCTION_SUB) ? ddip_split_neg(y) : y);
    if (node_is(node, FUNCTION_NEG))
        return ddip_split_neg(x);
    if (node_is(node, FUNCTION_MUL) || node_is(node, FUNCTION_SQR))
        return ddip_split_mul(x, y);
    if (node_is(node, FUNCTION_DIV))
        return ddip_split_div(x, y, value);
    if (node->function->unary == ddi_sqrt_n && ddi_is_positive(value))
        return ddip_split_sqrt(x, value);
    if (!node_is(node, FUNCTION_POWN) || node->integer < 1 || node->integer > HIGHEST_SPLIT_POWER)
        return ddip_split(value);
    for (int64_t i = 1; i < node->integer; i++)
        y = ddip_split_mul(y, x);
    return y;
}

void ddip_sharpen_series(series_t *series, split_t *rates)
{
    split_t *splits = series->splits;
    for (size_t i = 0; i < series->written; i++) {
        const node_t *node = &series->program.nodes[i];
        ddi_t *value = series->values + i * series->task.stride;
        if (node->kind != NODE_CALL) {
            splits[i] = ddip_split(*value);
            continue;
        }
        /* Wide operands, and those at the ends of the range, do better in the plain way. */
        splits[i] =
            ddip_split_within(split_call(node, splits[node->x], splits[node->y], *value), *value);
        *value = ddi_intersection(*value, ddip_join(splits[i]));
    }
    for (size_t i = 0; i < series->motion.nstates; i++)
        rates[i] = splits[series->steps[series->outputs[i]].operand[0]];
}

const ddi_t *ddip_series_values(const series_t *series, size_t output)
{
    return series->values + series->outputs[output] * series->task.stride;
}

void ddip_expand_series(series_t *series, ddi_t *coef, ddi_t *tangents, size_t order, int exponent)
{
    series_task_t *task = &series->task;
    task->order = (int)order;
    task->unit = word_from_bits((int64_t)(1023 + exponent) << 52);
    task->inverse_unit = word_from_bits((int64_t)(1023 - exponent) << 52);
    task->coef = coef;
    task->tangents = tangents;
    task->directions = tangents ? (size_t)__builtin_popcountll(series->motion.seeded) : 0;
    KERNELS(series)->expand(task);
}
