/* Guesses which results a normalization at every step might keep exact. No bound rests on this. */
#ifndef DDI_KERNEL_POLY_EXACTNESS_H
#define DDI_KERNEL_POLY_EXACTNESS_H

#include "base/words.h"
#include "kernel/poly/horner.h"
#include "kernel/poly/operands.h"

/* A result whose size is below this many times its width has lost bits to cancellation. */
#define CANCELLED_RATIO 0x1p96

enum {
    /* Two words, and a few places that may be zeros between them. */
    EXACT_PLACES = 112,
    /* A word that needs more places than this after its first is long at any degree. */
    MOST_SHORT_PLACES = 44
};

typedef struct {
    size_t degree;
    int64_t spare_places; /* of EXACT_PLACES, after the leading coefficient's */
    /* For is_short: the bits that make the leading term too long even if half of it cancels. */
    uint64_t far_too_long;
} lengths_t;

/* The place of a word's lowest set bit, counted as its biased exponent is. */
INLINE int64_t lowest_place(double word)
{
    const int64_t size = word_size(word);
    return (size >> 52) - 52 + __builtin_ctzll((uint64_t)size | UINT64_C(1) << 52);
}

/* The bits of a word whose power of that degree would take more places. */
INLINE uint64_t bits_beyond(int64_t spare_places, size_t degree)
{
    const unsigned each =
        spare_places < (int64_t)degree ? 0 : (unsigned)spare_places / (unsigned)degree;
    return (UINT64_C(1) << (52 - (each < MOST_SHORT_PLACES ? each : MOST_SHORT_PLACES))) - 1;
}

/* c x^n spans at least as many places as c does, and n times those that x has after its first. */
INLINE lengths_t lengths_of(const horner_task_t *task)
{
    ddi_dd_t c;
    size_t degree = task->ncoef;
    do {
        degree--;
        c = task->coef.intervals ? task->coef.intervals[degree].sup
                                 : (ddi_dd_t){task->coef.doubles[degree], 0.0};
    } while (word_size(c.hi) == 0 && degree > 1);
    if (task->deriv && degree > 1)
        degree--;
    const int64_t span = (word_size(c.hi) >> 52) - lowest_place(word_size(c.lo) ? c.lo : c.hi);
    return (lengths_t){degree, EXACT_PLACES - span,
                       bits_beyond(2 * (int64_t)EXACT_PLACES - span, degree)};
}

/* For point coefficients, and a sum v with these bounds. At a root, the partial sums may be short
 * however long x is. */
INLINE mask might_be_exact(lengths_t lengths, const multiplier *x, narrow v, bounds result)
{
    const vec width = vec_add_any(v.below, v.above);
    const mask holds_zero =
        mask_and(vec_le(vec_zero(), result.negated_inf.hi), vec_le(vec_zero(), result.sup.hi));
    const mask cancelled =
        vec_lt(vec_abs(result.sup.hi), vec_mul_any(width, vec_splat(CANCELLED_RATIO)));
    const mask fits = mask_or(is_short(x, bits_beyond(lengths.spare_places, lengths.degree)),
                              mask_and(cancelled, is_short(x, lengths.far_too_long)));
    return mask_and(mask_and(is_point(x), vec_lt(vec_zero(), width)), mask_or(fits, holds_zero));
}

#endif
