#include "calculus/germ_series.h"

#include "complex/box.h"
#include "expr/program.h"
#include "expr/taylor.h"

/* A step's variable, and then the coefficients of two operands. */
enum {
    MOST_INPUTS = 1 + 2 * (GERM_ORDER + 1)
};

_Static_assert((int)MOST_INPUTS <= (int)DDI_EXPR_MAX_VARIABLES, "each coefficient is a variable");

/* Each variable has two cases: at zero, and anywhere. */
typedef struct {
    builder_t builder;
    ddi_t input[MOST_INPUTS][2];
    size_t count;
} composition_t;

static node_id_t add_operation(builder_t *builder, function_id_t id, node_id_t x, node_id_t y)
{
    return ddip_add_call(builder, &ddip_functions[id], x, y, 0, (spelling_t){0});
}

/* The polynomial in variable 0 that has the germ's coefficients. */
static node_id_t add_polynomial(composition_t *composition, const germ_t *germ, size_t order)
{
    builder_t *builder = &composition->builder;
    while (order > 0 && interval_is_zero(&germ->anywhere[order]))
        order--;
    node_id_t sum = 0;
    for (size_t k = order + 1; k-- > 0;) {
        composition->input[composition->count][0] = germ->at_zero[k];
        composition->input[composition->count][1] = germ->anywhere[k];
        const node_id_t coefficient = ddip_add_variable(builder, composition->count++);
        if (k < order)
            sum = add_operation(builder, FUNCTION_MUL, sum, ddip_add_variable(builder, 0));
        sum = k < order ? add_operation(builder, FUNCTION_ADD, sum, coefficient) : coefficient;
    }
    return sum;
}

/* The coefficients of a function of series depend on theirs alone, so polynomials can stand in for
 * them. Returns whether the result is smooth. */
static bool expand(germ_context_t *context, germ_t *out, const function_t *function,
                   int64_t integer, const germ_t *x, const germ_t *y, size_t order)
{
    composition_t composition = {.builder = {.nvars = MOST_INPUTS}, .count = 1};
    const node_id_t first = add_polynomial(&composition, x, order);
    const node_id_t second = y ? add_polynomial(&composition, y, order) : first;
    const node_id_t result =
        ddip_add_call(&composition.builder, function, first, second, integer, (spelling_t){0});
    ddi_expr_t *program = ddip_finish_program(&composition.builder, &result, 1, NULL);
    taylor_t *taylor = program ? ddip_new_taylor(program, 0, order, 2) : NULL;
    ddi_expr_free(program);
    if (!taylor) {
        context->out_of_memory = true;
        return false;
    }

    const ddi_t *inputs[MOST_INPUTS];
    ddi_t found[GERM_ORDER + 1][2], *outputs[GERM_ORDER + 1];
    for (size_t v = 0; v < MOST_INPUTS; v++)
        inputs[v] = composition.input[v];
    for (size_t k = 0; k <= order; k++)
        outputs[k] = found[k];
    bool smooth[2];
    ddip_taylor(taylor, outputs, order, smooth, inputs, 2);
    ddip_free_taylor(taylor);
    for (size_t k = 0; k <= order; k++) {
        out->at_zero[k] = found[k][0];
        out->anywhere[k] = found[k][1];
    }
    return smooth[0] && smooth[1];
}

bool ddip_compose_series(germ_context_t *context, germ_t *out, const function_t *function,
                         int64_t integer, const germ_t *x, const germ_t *y)
{
    const size_t order = y && y->order < x->order ? y->order : x->order;
    ddi_t values;
    call_t call = {&values, x->anywhere, y ? y->anywhere : NULL, integer, .n = 1};
    ddip_apply(function, &call);
    if (ddip_decoration_of(function, &call, 0) < DDI_DEF)
        return false;

    out->order = order;
    if (order > 0 && !function->slopes) {
        /* A linear operation acts on each coefficient. */
        call.n = order + 1;
        call.result = out->anywhere;
        ddip_apply(function, &call);
        ddip_apply(function,
                   &(call_t){out->at_zero, x->at_zero, y ? y->at_zero : NULL, .n = call.n});
    } else if (order > 0 && !expand(context, out, function, integer, x, y, order)) {
        out->order = 0;
    }
    out->anywhere[0] = values;
    return true;
}
