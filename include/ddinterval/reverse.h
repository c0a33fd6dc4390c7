/* Undoing an operation: enclosing the operands that could have given a result. */
#ifndef DDINTERVAL_REVERSE_H
#define DDINTERVAL_REVERSE_H

#include <ddinterval/types.h>

DDI_BEGIN_DECLS

/* Two-piece division, c / b, as interval Newton needs it: the pieces together hold every t with
 * t * b' = c' for some b' in b and c' in c. So zero in both gives the whole line, and
 * b = [-1, 1], c = [1, 2] gives (-infinity, -1] and [1, +infinity).
 *
 * Returns the number of pieces, from 0 to 2. They ascend, and the unused ones are empty. */
DDI_API size_t ddi_mul_rev_to_pair(ddi_t pieces[2], ddi_t b, ddi_t c);

/* Each encloses the members t of x for which t * b meets c, t^2 is in c, or |t| is in c. Pass
 * ddi_entire() for an x that is not known. */
DDI_API ddi_t ddi_mul_rev(ddi_t b, ddi_t c, ddi_t x);
DDI_API ddi_t ddi_sqr_rev(ddi_t c, ddi_t x);
DDI_API ddi_t ddi_abs_rev(ddi_t c, ddi_t x);

/* Encloses the interval z with y + z = x, which takes a term back out of a sum. An empty x with a
 * bounded y gives the empty set. The whole line means that there is no answer: an operand is
 * unbounded, y alone is empty, or y is wider than x. */
DDI_API ddi_t ddi_cancel_minus(ddi_t x, ddi_t y);

/* ddi_cancel_minus(x, -y). */
DDI_API ddi_t ddi_cancel_plus(ddi_t x, ddi_t y);

DDI_END_DECLS

#endif
