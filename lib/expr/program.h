/* A compiled formula: instructions for a stack machine, in postfix order. */
#ifndef DDI_EXPR_PROGRAM_H
#define DDI_EXPR_PROGRAM_H

#include <ddinterval/expr.h>

#include "expr/function.h"

typedef enum {
    PUSH_CONSTANT,
    PUSH_VARIABLE,
    APPLY
} opcode_t;

typedef struct {
    opcode_t opcode;
    union {
        ddi_t constant;
        size_t variable;
        struct {
            const function_t *function;
            int64_t integer;
        };
    };
} instruction_t;

struct ddi_expr {
    instruction_t *code;
    size_t length, capacity;
    size_t nvars, nconstants;
    size_t depth; /* the most operands on the stack at once */
};

static inline size_t operand_count(const function_t *function)
{
    return function->binary ? 2 : 1;
}

/* These append to a program, and return false if there is no memory. */

bool ddip_emit(ddi_expr_t *expr, instruction_t instruction);

/* Applies a function to the operands emitted last. Constant operands are folded, and a constant
 * integer exponent makes a power an integer one. */
bool ddip_emit_call(ddi_expr_t *expr, const function_t *function, int64_t integer);

/* Takes back the operand emitted last, if it is a constant integer. */
bool ddip_take_integer(ddi_expr_t *expr, int64_t *integer);

/* Sets depth and nconstants, once the program is complete. */
void ddip_finish_program(ddi_expr_t *expr);

#endif
