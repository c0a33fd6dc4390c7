/* Values and gradients of a program's outputs, on a workspace that serves many calls. */
#ifndef DDI_EXPR_EVAL_H
#define DDI_EXPR_EVAL_H

#include "expr/program.h"

/* Each array has an entry a case. With several outputs, none may overlap an input. */
typedef struct {
    ddi_t *const *values;   /* an array for each output */
    ddi_t *const *gradient; /* NULL, or output k by variable v at k nvars + v */
    bool *continuous;       /* NULL, or whether all the outputs are */
    const ddi_t *const *vars;
    /* NULL, or in place of `continuous` whether ddip_is_smooth holds of every node that varies. The
     * gradient is then the whole line where it does not. */
    bool *smooth;
} evaluation_t;

typedef struct evaluator evaluator_t;

/* For one thread at a time, to be released by free(); NULL without memory. `cases` is the usual
 * length of a call, and is no limit. The program must outlive it. */
evaluator_t *ddip_new_evaluator(const ddi_expr_t *expr, bool with_gradient, size_t cases);

/* As ddi_expr_eval_deriv_n, but it allocates nothing. A gradient needs `with_gradient`. */
void ddip_evaluate(evaluator_t *evaluator, const evaluation_t *request, size_t n);

static inline bool all_given(const ddi_t *const *arrays, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (!arrays || !arrays[i])
            return false;
    }
    return true;
}

#endif
