/* Runs a program on blocks of cases, one array kernel an instruction, carrying the gradient forward
 * beside each value. */
#include <ddinterval/arithmetic.h>
#include <ddinterval/backend.h>
#include <ddinterval/construct.h>
#include <ddinterval/numeric.h>

#include "expr/program.h"
#include "interval/arrays.h"

#include <stdlib.h>

enum {
    /* Cases in a block: a few arrays of them fit the first cache. */
    BLOCK = 128,
    /* Blocks shrink to keep the arrays within this many intervals. */
    SCRATCH_LIMIT = 32768,
    /* Arrays beyond the stack's: spare, by_x, by_y and scratch. */
    EXTRA_ARRAYS = 4,
    /* This many constants keep an array from one block to the next. The rest are filled anew. */
    KEPT_CONSTANTS = 16
};

typedef struct {
    const ddi_t *value; /* `storage`, a constant's array or the caller's */
    ddi_t *storage;
    ddi_t *gradient;  /* an array for each variable */
    uint64_t depends; /* the variables whose arrays are set; the others stand for zero */
} slot_t;

typedef struct {
    ddi_t *value;
    ddi_t *const *gradient;
    bool *continuous;
    const ddi_t *const *vars;
} request_t;

typedef struct {
    const ddi_expr_t *expr;
    request_t request;
    size_t block;
    ddi_t *kept_constants;
    size_t constants_pushed;
    call_t call;  /* `result` is the spare array */
    size_t first; /* the block's first case */
    bool continuous[BLOCK];
    uint64_t unknown[BLOCK]; /* the variables by which the chain rule fails */
    slot_t stack[];
} machine_t;

static bool depends_on(const slot_t *slot, size_t v)
{
    return slot->depends >> v & 1;
}

static ddi_t *partial(const machine_t *machine, const slot_t *slot, size_t v)
{
    return slot->gradient + v * machine->block;
}

static void push(machine_t *machine, slot_t *slot, const instruction_t *instruction)
{
    const size_t first = machine->first;
    slot->depends = 0;
    if (instruction->opcode == PUSH_CONSTANT) {
        const size_t index = machine->constants_pushed++;
        const bool kept = index < KEPT_CONSTANTS;
        ddi_t *array = kept ? machine->kept_constants + index * machine->block : slot->storage;
        if (!kept || first == 0)
            intervals_fill(array, instruction->constant, machine->call.n);
        slot->value = array;
        return;
    }
    const size_t v = instruction->variable;
    slot->value = machine->request.vars[v] + first;
    if (machine->request.gradient) {
        slot->depends = UINT64_C(1) << v;
        intervals_fill(partial(machine, slot, v), ddi_from_double(1.0), machine->call.n);
    }
}

/* A linear operation acts on the gradients as it does on the values. */
static void chain_linear(machine_t *machine, const function_t *function, slot_t *x, const slot_t *y)
{
    ddi_t *zeros = machine->call.scratch;
    intervals_fill(zeros, ddi_from_double(0.0), machine->call.n);
    for (size_t v = 0; v < machine->expr->nvars; v++) {
        if (y ? !depends_on(y, v) : !depends_on(x, v))
            continue;
        call_t call = {.result = partial(machine, x, v), .n = machine->call.n};
        call.x = depends_on(x, v) ? call.result : zeros;
        call.y = y ? partial(machine, y, v) : NULL;
        ddip_apply(function, &call);
    }
}

/* For a step that jumps or has no bounded slope at the edge of its operands. Along a variable that
 * has width, the slopes still hold every derivative as a limit. Along a point they say nothing:
 * at 0 they would give cbrt(x)^3 the derivative 0. */
static void distrust_points(machine_t *machine, uint64_t variables, size_t i)
{
    for (size_t v = 0; v < machine->expr->nvars; v++) {
        if ((variables >> v & 1) && ddi_is_singleton(machine->request.vars[v][machine->first + i]))
            machine->unknown[i] |= UINT64_C(1) << v;
    }
}

/* Where a derivative exists at no point of the operand, as for sqrt at [0, 0], the operand is one
 * point, and any slope will do but none. */
static void settle_slopes(machine_t *machine, ddi_t *slope, const slot_t *operand)
{
    for (size_t i = 0; operand->depends && i < machine->call.n; i++) {
        if (interval_is_common(&slope[i]))
            continue;
        distrust_points(machine, operand->depends, i);
        if (interval_is_empty(&slope[i]))
            slope[i] = ddi_entire();
    }
}

static void chain(machine_t *machine, const function_t *function, slot_t *x, const slot_t *y)
{
    const call_t *call = &machine->call;
    function->slopes(call);
    settle_slopes(machine, call->by_x, x);
    if (y)
        settle_slopes(machine, call->by_y, y);
    for (size_t v = 0; v < machine->expr->nvars; v++) {
        ddi_t *out = partial(machine, x, v);
        const bool through_y = y && depends_on(y, v);
        if (depends_on(x, v) && through_y)
            ddi_mul_add_mul_n(out, call->by_x, out, call->by_y, partial(machine, y, v), call->n);
        else if (through_y)
            ddi_mul_n(out, call->by_y, partial(machine, y, v), call->n);
        else if (depends_on(x, v))
            ddi_mul_n(out, call->by_x, out, call->n);
    }
}

static bool wants_only_values(const request_t *request)
{
    return !request->gradient && !request->continuous;
}

/* Leaves the result in x's slot. y, if there is one, is in the next. `out` is where the result is
 * to end up, or NULL for an inner one. */
static void apply(machine_t *machine, slot_t *x, const instruction_t *instruction, ddi_t *out)
{
    const function_t *function = instruction->function;
    const slot_t *y = operand_count(function) == 2 ? x + 1 : NULL;
    call_t *call = &machine->call;
    call->x = x->value;
    call->y = y ? y->value : NULL;
    call->integer = instruction->integer;
    if (out && wants_only_values(&machine->request)) {
        call_t direct = *call;
        x->value = direct.result = out;
        ddip_apply(function, &direct);
        return;
    }
    ddip_apply(function, call);

    const uint64_t depends = x->depends | (y ? y->depends : 0);
    for (size_t i = 0; !wants_only_values(&machine->request) && i < call->n; i++) {
        const ddi_decoration_t decoration = ddip_decoration_of(function, call, i);
        machine->continuous[i] &= decoration >= DDI_DAC;
        if (decoration == DDI_DAC)
            distrust_points(machine, depends, i);
    }
    if (depends)
        (function->slopes ? chain : chain_linear)(machine, function, x, y);
    x->depends = depends;

    ddi_t *freed = x->storage;
    x->value = x->storage = call->result;
    call->result = freed;
}

static void deliver(machine_t *machine)
{
    const size_t first = machine->first;
    const request_t *request = &machine->request;
    const slot_t *top = &machine->stack[0];
    const size_t n = machine->call.n;
    ddi_t *value = request->value + first;
    if (top->value != value)
        memcpy(value, top->value, n * sizeof *value);
    if (wants_only_values(request))
        return;
    for (size_t i = 0; i < n; i++)
        machine->continuous[i] &= !interval_is_empty(&value[i]);
    if (request->continuous)
        memcpy(request->continuous + first, machine->continuous, n * sizeof(bool));
    for (size_t v = 0; request->gradient && v < machine->expr->nvars; v++) {
        for (size_t i = 0; i < n; i++) {
            const bool known = machine->continuous[i] && !(machine->unknown[i] >> v & 1);
            request->gradient[v][first + i] = !known               ? ddi_entire()
                                              : depends_on(top, v) ? partial(machine, top, v)[i]
                                                                   : ddi_from_double(0.0);
        }
    }
}

static void run_block(machine_t *machine, size_t first, size_t n)
{
    machine->call.n = n;
    machine->constants_pushed = 0;
    machine->first = first;
    for (size_t i = 0; i < n; i++) {
        machine->continuous[i] = true;
        machine->unknown[i] = 0;
    }
    size_t height = 0;
    for (size_t i = 0; i < machine->expr->length; i++) {
        const instruction_t *instruction = &machine->expr->code[i];
        if (instruction->opcode == APPLY) {
            height -= operand_count(instruction->function);
            ddi_t *out = i + 1 == machine->expr->length ? machine->request.value + first : NULL;
            apply(machine, &machine->stack[height++], instruction, out);
        } else {
            push(machine, &machine->stack[height++], instruction);
        }
    }
    deliver(machine);
}

/* One allocation holds the machine, its stack and its arrays. */
static machine_t *new_machine(const ddi_expr_t *expr, const request_t *request, size_t n)
{
    const size_t arrays_a_slot = 1 + (request->gradient ? expr->nvars : 0);
    const size_t kept = expr->nconstants < KEPT_CONSTANTS ? expr->nconstants : KEPT_CONSTANTS;
    const size_t arrays = expr->depth * arrays_a_slot + EXTRA_ARRAYS + kept;
    size_t block = n < BLOCK ? n : BLOCK;
    while (block > 1 && block * arrays > SCRATCH_LIMIT)
        block /= 2;
    const size_t head = sizeof(machine_t) + expr->depth * sizeof(slot_t);
    machine_t *machine = malloc(head + (arrays * block + 2) * sizeof(ddi_t));
    if (!machine)
        return NULL;
    machine->expr = expr;
    machine->request = *request;
    machine->block = block;

    /* Aligned to a cache line, so that no vector straddles two. */
    char *unaligned = (char *)machine + head;
    ddi_t *next = (ddi_t *)(unaligned + -(uintptr_t)unaligned % (2 * sizeof(ddi_t)));
    machine->call = (call_t){.result = next,
                             .by_x = next + block,
                             .by_y = next + 2 * block,
                             .scratch = next + 3 * block};
    next += EXTRA_ARRAYS * block;
    for (size_t i = 0; i < expr->depth; i++, next += arrays_a_slot * block)
        machine->stack[i] = (slot_t){.storage = next, .gradient = next + block};
    machine->kept_constants = next;
    return machine;
}

static bool has_arrays(const request_t *request, size_t nvars)
{
    for (size_t v = 0; v < nvars; v++) {
        if (!request->vars || !request->vars[v] || (request->gradient && !request->gradient[v]))
            return false;
    }
    return request->value != NULL;
}

ddi_status_t ddi_expr_eval_deriv_n(ddi_t *value, ddi_t *const *gradient, bool *continuous,
                                   const ddi_expr_t *expr, const ddi_t *const *vars, size_t n)
{
    const request_t request = {value, gradient, continuous, vars};
    if (!expr || (n > 0 && !has_arrays(&request, expr->nvars)))
        return DDI_ERR_ARGUMENT;
    machine_t *machine = new_machine(expr, &request, n);
    if (!machine)
        return DDI_ERR_NO_MEMORY;
    ddi_scope_enter();
    for (size_t first = 0; first < n; first += machine->block)
        run_block(machine, first, n - first < machine->block ? n - first : machine->block);
    ddi_scope_leave();
    free(machine);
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
