/* ddi_expr_taylor_n, on a workspace that serves many calls of one thread. */
#ifndef DDI_EXPR_TAYLOR_H
#define DDI_EXPR_TAYLOR_H

#include <ddinterval/expr.h>

typedef struct taylor taylor_t;

/* NULL without memory. `cases` is the usual length of a call, and is no limit. The program may have
 * several outputs, and need not outlive the workspace. */
taylor_t *ddip_new_taylor(const ddi_expr_t *expr, size_t variable, size_t max_order, size_t cases);
void ddip_free_taylor(taylor_t *taylor);

/* Coefficient k of output i goes to coef[i (order + 1) + k]. smooth, which may be NULL, is about
 * all the outputs together. It allocates nothing. */
void ddip_taylor(taylor_t *taylor, ddi_t *const *coef, size_t order, bool *smooth,
                 const ddi_t *const *vars, size_t n);

#endif
