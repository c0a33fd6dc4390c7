/* Operations by cases, right for every operand: empty, unbounded, huge or subnormal. They are
 * several times slower than the attempts in arithmetic.h, which fall back on them. */
#ifndef DDI_KERNEL_WORD_CAREFUL_H
#define DDI_KERNEL_WORD_CAREFUL_H

#include "kernel/word/ival.h"

#define dd_ldexp BACKEND_SYMBOL(dd_ldexp)
#define careful_dd_mul BACKEND_SYMBOL(careful_dd_mul)
#define careful_add BACKEND_SYMBOL(careful_add)
#define careful_add_accurate BACKEND_SYMBOL(careful_add_accurate)
#define careful_mul BACKEND_SYMBOL(careful_mul)
#define careful_div BACKEND_SYMBOL(careful_div)
#define careful_sqrt BACKEND_SYMBOL(careful_sqrt)

/* A valid upper bound on x 2^k in each lane, for whole k within +-3000. It is exact unless a word
 * overflows or underflows, and keeps the sign and the infinities. */
PRIVATE dd dd_ldexp(dd x, vec k);

/* A valid upper bound on x y in each lane, for y >= 0. Zero times infinity is zero. */
PRIVATE dd careful_dd_mul(dd x, dd y);

PRIVATE ival careful_add(ival x, ival y);
PRIVATE ival careful_add_accurate(ival x, ival y);
PRIVATE ival careful_mul(ival x, ival y);
PRIVATE ival careful_div(ival x, ival y);
PRIVATE ival careful_sqrt(ival x);

#endif
