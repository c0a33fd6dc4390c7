/* Each step works on the polynomial x, and returns false if it cannot leave one there. */
#include "expr/expand.h"

#include <ddinterval/arithmetic.h>
#include <ddinterval/construct.h>

#include "expr/program.h"
#include "interval/arrays.h"

#include <stdlib.h>

/* y may be x. */
static bool multiply(expansion_t *x, const expansion_t *y)
{
    const size_t ncoef = x->ncoef + y->ncoef - 1;
    if (ncoef > MAX_EXPANDED_DEGREE + 1)
        return false;
    ddi_t product[MAX_EXPANDED_DEGREE + 1], factor[MAX_EXPANDED_DEGREE + 1];
    intervals_fill(product, ddi_from_double(0.0), ncoef);
    for (size_t k = 0; k < y->ncoef; k++) {
        intervals_fill(factor, y->coef[k], x->ncoef);
        ddi_mul_add_n(product + k, x->coef, factor, product + k, x->ncoef);
    }
    memcpy(x->coef, product, ncoef * sizeof *product);
    x->ncoef = ncoef;
    return true;
}

static bool raise_to(expansion_t *x, int64_t exponent)
{
    if (exponent < 0 || exponent > MAX_EXPANDED_DEGREE)
        return false;
    const expansion_t base = *x;
    x->coef[0] = ddi_from_double(1.0);
    x->ncoef = 1;
    for (int64_t i = 0; i < exponent; i++) {
        if (!multiply(x, &base))
            return false;
    }
    return true;
}

static bool divide(expansion_t *x, const expansion_t *y)
{
    if (y->ncoef > 1 || interval_holds_zero(&y->coef[0]))
        return false;
    for (size_t k = 0; k < x->ncoef; k++)
        x->coef[k] = ddi_div(x->coef[k], y->coef[0]);
    return true;
}

static bool combine(expansion_t *x, const expansion_t *y, const node_t *node)
{
    const function_t *function = node->function;
    if (function_is(function, FUNCTION_ADD) || function_is(function, FUNCTION_SUB)) {
        while (x->ncoef < y->ncoef)
            x->coef[x->ncoef++] = ddi_from_double(0.0);
        function->binary(x->coef, x->coef, y->coef, y->ncoef);
        return true;
    }
    if (function_is(function, FUNCTION_NEG)) {
        ddi_neg_n(x->coef, x->coef, x->ncoef);
        return true;
    }
    return (function_is(function, FUNCTION_MUL) && multiply(x, y)) ||
           (function_is(function, FUNCTION_DIV) && divide(x, y)) ||
           (function_is(function, FUNCTION_SQR) && multiply(x, x)) ||
           (function_is(function, FUNCTION_POWN) && raise_to(x, node->integer));
}

static bool expand_on(expansion_t *slots, const ddi_expr_t *expr)
{
    for (const node_t *node = expr->nodes; node < expr->nodes + expr->count; node++) {
        expansion_t *x = &slots[node->slot];
        if (node->kind == NODE_CONSTANT) {
            x->coef[0] = node->constant;
            x->ncoef = 1;
        } else if (node->kind == NODE_VARIABLE) {
            x->coef[0] = ddi_from_double(0.0);
            x->coef[1] = ddi_from_double(1.0);
            x->ncoef = 2;
        } else {
            const expansion_t *first = &slots[expr->nodes[node->x].slot];
            x->ncoef = first->ncoef;
            memcpy(x->coef, first->coef, first->ncoef * sizeof *x->coef);
            if (!combine(x, &slots[expr->nodes[node->y].slot], node))
                return false;
        }
    }
    return true;
}

ddi_status_t ddip_expand(expansion_t *out, const ddi_expr_t *expr)
{
    out->ncoef = 0;
    if (expr->nvars != 1)
        return DDI_OK;
    expansion_t *slots = calloc(expr->nslots, sizeof *slots);
    if (!slots)
        return DDI_ERR_NO_MEMORY;
    if (expand_on(slots, expr))
        *out = slots[expr->nodes[expr->outputs[0]].slot];
    free(slots);
    return DDI_OK;
}
