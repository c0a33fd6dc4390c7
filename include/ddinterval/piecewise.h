/* Piecewise functions. Each returns the exact hull of its values over the operands, and an empty
 * operand gives the empty set. */
#ifndef DDINTERVAL_PIECEWISE_H
#define DDINTERVAL_PIECEWISE_H

#include <ddinterval/types.h>

DDI_BEGIN_DECLS

/* -1, 0 or 1 at each member. */
DDI_API ddi_t ddi_sign(ddi_t x);

DDI_API ddi_t ddi_ceil(ddi_t x);
DDI_API ddi_t ddi_floor(ddi_t x);
DDI_API ddi_t ddi_trunc(ddi_t x);
DDI_API ddi_t ddi_round_ties_to_even(ddi_t x);
DDI_API ddi_t ddi_round_ties_to_away(ddi_t x);

DDI_API ddi_t ddi_min(ddi_t x, ddi_t y);
DDI_API ddi_t ddi_max(ddi_t x, ddi_t y);

DDI_END_DECLS

#endif
