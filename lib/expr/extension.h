/* A formula of one variable, continued from a real segment to a complex box about it. */
#ifndef DDI_EXPR_EXTENSION_H
#define DDI_EXPR_EXTENSION_H

#include <ddinterval/complex.h>
#include <ddinterval/expr.h>

typedef struct extension extension_t;

/* For one thread at a time, to be released by free(); NULL without memory. The program must outlive
 * it. */
extension_t *ddip_new_extension(const ddi_expr_t *expr);

/* z[i] holds the real segment[i]. Unless holomorphic[i] is cleared, out[i] encloses on z[i] a
 * holomorphic function that equals the formula on that segment. abs, floor and their like take the
 * branch that holds on the segment, so a corner elsewhere in the box does no harm. */
void ddip_extend(extension_t *extension, ddi_complex_t *out, bool *holomorphic,
                 const ddi_complex_t *z, const ddi_t *segment, size_t n);

/* Encloses the formula on each segment, and clears defined[i] unless it is defined on all of it.
 * Unlike continuity, that allows jumps. */
void ddip_evaluate_segments(extension_t *extension, ddi_t *out, bool *defined, const ddi_t *segment,
                            size_t n);

#endif
