/* A formula over a box, as its tangent at a centre and a remainder. The remainder is a half to a
 * quarter of what the mean value form adds, and stays bounded across a jump or an infinite slope.
 */
#ifndef DDI_EXPR_AFFINE_H
#define DDI_EXPR_AFFINE_H

#include "expr/program.h"
#include "search/system/equations.h"

/* Working memory for one thread, to be released with free(). The formula must outlive it. */
typedef struct linearizer linearizer_t;

/* It suits calls on about `lanes` boxes. NULL if there is no memory. */
linearizer_t *ddip_linearizer_new(const ddi_expr_t *expr, size_t lanes);

/* Fills in the form of each output, for n boxes. This is for the plain floating-point state. */
void ddip_linearize(linearizer_t *linearizer, const affine_form_t *form, size_t n);

#endif
