/* Undoing an elementary function, as reverse.h undoes arithmetic. Each result lies in x, and
 * encloses the members t of x at which the function is defined and can take a value in c. Pass
 * ddi_entire() for an x that is not known. */
#ifndef DDINTERVAL_ELEMENTARY_REVERSE_H
#define DDINTERVAL_ELEMENTARY_REVERSE_H

#include <ddinterval/types.h>

DDI_BEGIN_DECLS

/* t^exponent is in c. */
DDI_API ddi_t ddi_pown_rev(ddi_t c, ddi_t x, int64_t exponent);

/* sin(t), cos(t), tan(t) or cosh(t) is in c. */
DDI_API ddi_t ddi_sin_rev(ddi_t c, ddi_t x);
DDI_API ddi_t ddi_cos_rev(ddi_t c, ddi_t x);
DDI_API ddi_t ddi_tan_rev(ddi_t c, ddi_t x);
DDI_API ddi_t ddi_cosh_rev(ddi_t c, ddi_t x);

/* The digit says which operand is sought: pow(t, b) meets c, and pow(a, t) meets c. The power is
 * ddi_pow's, which takes no negative base. */
DDI_API ddi_t ddi_pow_rev1(ddi_t b, ddi_t c, ddi_t x);
DDI_API ddi_t ddi_pow_rev2(ddi_t a, ddi_t c, ddi_t x);

/* atan2(t, b) meets c, and atan2(a, t) meets c. */
DDI_API ddi_t ddi_atan2_rev1(ddi_t b, ddi_t c, ddi_t x);
DDI_API ddi_t ddi_atan2_rev2(ddi_t a, ddi_t c, ddi_t x);

DDI_END_DECLS

#endif
