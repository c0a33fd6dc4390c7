/* The textbook's accurate addition, which the double-word layer uses to nearest.
 *
 * Under directed rounding it still bounds, but it is accurate only if the low words' two-sum orders
 * its operands and their signs oppose the direction. So intervals use dd_add_accurate instead. */
#ifndef DDI_KERNEL_LINALG_ACCURATE_SUM_H
#define DDI_KERNEL_LINALG_ACCURATE_SUM_H

#include "kernel/word/dd.h"

/* Joins the two-sum of the high words and that of the low words, short of the last normalization.
 */
INLINE dd dd_join_sums(dd high, dd low)
{
    const dd joined = dd_fast_two_sum(high.hi, vec_add_up(high.lo, low.hi));
    return (dd){joined.hi, vec_add_up(low.lo, joined.lo)};
}

INLINE dd dd_accurate_sum(dd x, dd y)
{
    const dd high = dd_two_sum(x.hi, y.hi);
    return dd_join_sums(high, dd_two_sum(x.lo, y.lo));
}

#endif
