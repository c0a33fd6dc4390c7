#include "expr/program.h"

#include "expr/power.h"
#include "interval/arrays.h"

#include <stdlib.h>

bool ddip_emit(ddi_expr_t *expr, instruction_t instruction)
{
    if (expr->length == expr->capacity) {
        instruction_t *grown = array_grow(expr->code, &expr->capacity, sizeof *grown);
        if (!grown)
            return false;
        expr->code = grown;
    }
    expr->code[expr->length++] = instruction;
    return true;
}

bool ddip_take_integer(ddi_expr_t *expr, int64_t *integer)
{
    const instruction_t *last = &expr->code[expr->length - 1];
    if (last->opcode != PUSH_CONSTANT || !ddip_as_integer(integer, last->constant))
        return false;
    expr->length--;
    return true;
}

/* A call that may be undefined is not folded, so that each evaluation sees that. */
static bool fold(ddi_expr_t *expr, const function_t *function, int64_t integer)
{
    const size_t count = operand_count(function);
    instruction_t *first = &expr->code[expr->length - count], *last = first + count - 1;
    if (first->opcode != PUSH_CONSTANT || last->opcode != PUSH_CONSTANT)
        return false;
    ddi_t result;
    const call_t call = {.result = &result,
                         .x = &first->constant,
                         .y = count == 2 ? &last->constant : NULL,
                         .integer = integer,
                         .n = 1};
    ddip_apply(function, &call);
    if (ddip_decoration_of(function, &call, 0) < DDI_DAC)
        return false;
    first->constant = result;
    expr->length -= count - 1;
    return true;
}

bool ddip_emit_call(ddi_expr_t *expr, const function_t *function, int64_t integer)
{
    if (function_is(function, FUNCTION_POW) && ddip_take_integer(expr, &integer))
        function = &ddip_functions[integer == 2 ? FUNCTION_SQR : FUNCTION_POWN];
    return fold(expr, function, integer) ||
           ddip_emit(expr, (instruction_t){APPLY, .function = function, .integer = integer});
}

void ddip_finish_program(ddi_expr_t *expr)
{
    size_t height = 0;
    for (size_t i = 0; i < expr->length; i++) {
        height++;
        expr->nconstants += expr->code[i].opcode == PUSH_CONSTANT;
        if (expr->code[i].opcode == APPLY)
            height -= operand_count(expr->code[i].function);
        if (height > expr->depth)
            expr->depth = height;
    }
}

void ddi_expr_free(ddi_expr_t *expr)
{
    if (expr)
        free(expr->code);
    free(expr);
}
