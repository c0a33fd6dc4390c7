/* Derivatives as nodes of a program. Unlike a function's slopes, they say nothing at a corner or at
 * the edge of a domain: there one of the new nodes is undefined or jumps. */
#ifndef DDI_EXPR_DERIVATIVE_H
#define DDI_EXPR_DERIVATIVE_H

#include "expr/program.h"

/* Adds the derivative of a call by its first (side 0) or second operand. With `closing`, a power
 * takes a wider form that leads to no endless row of further powers. */
node_id_t ddip_add_derivative(builder_t *builder, node_id_t call, int side, bool closing);

/* A program whose outputs are the formula and then its derivative by each variable, or NULL without
 * memory. Its gradients are the formula's gradient and then the rows of its Hessian, wherever
 * ddip_evaluate finds it smooth. */
ddi_expr_t *ddip_gradient_program(const ddi_expr_t *expr);

#endif
