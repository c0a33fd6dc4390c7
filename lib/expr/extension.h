/* A formula of one variable, continued from a real segment to a complex box about it. */
#ifndef DDI_EXPR_EXTENSION_H
#define DDI_EXPR_EXTENSION_H

#include <ddinterval/complex.h>

#include "expr/segments.h"

typedef struct extension extension_t;

/* For one thread at a time, to be released by free(); NULL without memory. It uses the segments as
 * scratch, and they must outlive it. */
extension_t *ddip_new_extension(segments_t *segments);

/* z[i] holds the real segment[i]. Unless holomorphic[i] is cleared, out[i] encloses on z[i] a
 * holomorphic function that equals the formula on that segment. abs, floor and their like take the
 * branch that holds on the segment, so a corner elsewhere in the box does no harm. */
void ddip_extend(extension_t *extension, ddi_complex_t *out, bool *holomorphic,
                 const ddi_complex_t *z, const ddi_t *segment, size_t n);

#endif
