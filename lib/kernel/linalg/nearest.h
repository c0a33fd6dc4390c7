/* The kernels of dd.h rounded to nearest, and their operands. Include it before any other kernel
 * header. */
#ifndef DDI_KERNEL_LINALG_NEAREST_H
#define DDI_KERNEL_LINALG_NEAREST_H

#if defined(DDI_BACKEND_PRIMITIVES_H) && !defined(DDI_ROUND_TO_NEAREST)
#error "the primitives already round upward"
#endif
#define DDI_ROUND_TO_NEAREST

#include "kernel/word/dd.h"

#include <ddinterval/types.h>

INLINE dd dd_spread(ddi_dd_t x)
{
    return dd_splat(x.hi, x.lo);
}

INLINE ddi_dd_t dd_lane(dd x, size_t lane)
{
    return (ddi_dd_t){x.hi[lane], x.lo[lane]};
}

/* Up to LANES doubles that lie `step` bytes apart, and then zeros. */
INLINE vec vec_gather(const void *first, ptrdiff_t step, size_t count)
{
    if (LIKELY(step == (ptrdiff_t)sizeof(double) && count >= LANES))
        return vec_load(first);
    double words[LANES];
    UNROLLED
    for (size_t i = 0; i < LANES; i++) {
        words[i] = i < count ? *(const double *)((const char *)first + (ptrdiff_t)i * step) : 0.0;
    }
    return vec_load(words);
}

#endif
