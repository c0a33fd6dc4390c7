/* Formulas in named variables, compiled once and evaluated on the array kernels.
 *
 *     operators   + - * / ^ (or **), with the usual precedence; -x^2 is -(x^2)
 *     numbers     0.1  2e-5  0x1.8p3, each enclosed and not rounded; [a, b] is some real in there
 *     constants   pi e euler catalan, unless a variable has that name
 *     functions   abs sqr recip sqrt cbrt rootn(x, n) pow(x, y) pown(x, n) hypot(x, y)
 *                 exp exp2 exp10 expm1 log (or ln) log2 log10 log1p
 *                 sin cos tan sec csc cot sinpi cospi asin acos atan atan2(y, x)
 *                 sinh cosh tanh sech csch coth asinh acosh atanh
 *                 sign floor ceil trunc round roundeven min(x, y) max(x, y)
 *
 * x^y and pow(x, y) are the power of <math.h>: they take a negative x where y is an integer, and
 * 0^0 is 1. Points where a formula is undefined are dropped, as they are by each function. */
#ifndef DDINTERVAL_EXPR_H
#define DDINTERVAL_EXPR_H

#include <ddinterval/types.h>

DDI_BEGIN_DECLS

enum {
    DDI_EXPR_MAX_LENGTH = 100000, /* bytes of text */
    DDI_EXPR_MAX_NESTING = 200,   /* brackets, signs and powers inside one another */
    DDI_EXPR_MAX_VARIABLES = 64,
    DDI_EXPR_MAX_ORDER = 100 /* of a Taylor series */
};

/* It never changes once compiled, so threads may share one. */
typedef struct ddi_expr ddi_expr_t;

/* Variable i is called names[i]: a letter or underscore, then letters, digits and underscores.
 *
 * A failure stores NULL and returns DDI_ERR_SYNTAX, DDI_ERR_BOUNDS (as for [2, 1]), DDI_ERR_LIMIT,
 * DDI_ERR_NO_MEMORY, or DDI_ERR_ARGUMENT for a null pointer or a bad or repeated name. It also sets
 * *error_offset to the byte of text at fault and *error_message to the cause, in static storage.
 * Either of those two may be NULL. */
DDI_API ddi_status_t ddi_expr_compile(ddi_expr_t **expr, const char *text, const char *const *names,
                                      size_t nvars, size_t *error_offset,
                                      const char **error_message);

/* NULL is ignored. */
DDI_API void ddi_expr_free(ddi_expr_t *expr);

/* These return DDI_OK, or leave their outputs untouched and return DDI_ERR_ARGUMENT for a null
 * pointer or DDI_ERR_NO_MEMORY. */

/* Encloses the formula's values while variable i ranges over vars[i]. */
DDI_API ddi_status_t ddi_expr_eval(ddi_t *out, const ddi_expr_t *expr, const ddi_t *vars);

/* The same for n cases: in case j, variable i is vars[i][j]. An output may be one of the inputs,
 * but must not overlap one in any other way. */
DDI_API ddi_status_t ddi_expr_eval_n(ddi_t *out, const ddi_expr_t *expr, const ddi_t *const *vars,
                                     size_t n);

/* These add two outputs, either of which may be NULL.
 *
 * continuous is true where the formula is proved defined and continuous on all of the operands. It
 * says nothing of points outside them, so floor(x) is continuous on [1, 1.5].
 *
 * gradient[i] encloses the derivative by variable i, wherever the formula has one. It
 * holds the slopes across a corner too: f(a) - f(b) lies in the sum of gradient[i] (a[i] - b[i])
 * for any points a and b of the operands. It is the whole line where continuous is false. */
DDI_API ddi_status_t ddi_expr_eval_deriv(ddi_t *value, ddi_t *gradient, bool *continuous,
                                         const ddi_expr_t *expr, const ddi_t *vars);
DDI_API ddi_status_t ddi_expr_eval_deriv_n(ddi_t *value, ddi_t *const *gradient, bool *continuous,
                                           const ddi_expr_t *expr, const ddi_t *const *vars,
                                           size_t n);

/* The Taylor series by one variable, while the others stand still. For k from 0 to the order,
 * coef[k] encloses the k-th derivative over k! at every point of the operands. So the series at a
 * point, with the last coefficient taken from the series over an interval around it, encloses the
 * formula on that interval. In the form for arrays, case j has coef[k][j].
 *
 * smooth, which may be NULL, is true where the formula is proved analytic in that variable around
 * every point of the operands. A corner, a jump or the edge of a domain makes it false, even at an
 * end of an operand, and so does a step with unbounded values. Then coef[0] is as from
 * ddi_expr_eval, and every other coefficient is the whole line.
 *
 * These also return DDI_ERR_ARGUMENT for a variable that the formula lacks, and DDI_ERR_LIMIT for
 * an order above DDI_EXPR_MAX_ORDER. */
DDI_API ddi_status_t ddi_expr_taylor(ddi_t *coef, size_t order, bool *smooth,
                                     const ddi_expr_t *expr, const ddi_t *vars, size_t variable);
DDI_API ddi_status_t ddi_expr_taylor_n(ddi_t *const *coef, size_t order, bool *smooth,
                                       const ddi_expr_t *expr, const ddi_t *const *vars,
                                       size_t variable, size_t n);

/* hessian[i nvars + j] encloses the second derivative by variables i and j at every point of the
 * operands. smooth is as above, but in all the variables, and where it is false every entry is the
 * whole line. */
DDI_API ddi_status_t ddi_expr_hessian(ddi_t *hessian, bool *smooth, const ddi_expr_t *expr,
                                      const ddi_t *vars);
DDI_API ddi_status_t ddi_expr_hessian_n(ddi_t *const *hessian, bool *smooth, const ddi_expr_t *expr,
                                        const ddi_t *const *vars, size_t n);

DDI_END_DECLS

#endif
