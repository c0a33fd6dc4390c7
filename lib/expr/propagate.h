/* Narrowing boxes to where a formula takes wanted values, by a pass forward through its nodes and
 * a pass backward (HC4). */
#ifndef DDI_EXPR_PROPAGATE_H
#define DDI_EXPR_PROPAGATE_H

#include <ddinterval/expr.h>

/* Working memory for one thread, to be released with free(). The formula must outlive it. */
typedef struct propagator propagator_t;

/* It suits calls on about `lanes` boxes. NULL if there is no memory. */
propagator_t *ddip_propagator_new(const ddi_expr_t *expr, size_t lanes);

/* box[v][j] is variable v of box j. Each box keeps every point at which all outputs are defined
 * and can be in `wanted`. One that is shown to have none, or had an empty side, gets every side
 * empty. A box's result does not depend on the others, and a second call may narrow it further. */
void ddip_propagate(propagator_t *propagator, ddi_t *const *box, ddi_t wanted, size_t n);

#endif
