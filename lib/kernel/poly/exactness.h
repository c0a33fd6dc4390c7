/* Guesses which results a normalization at every step might keep exact. No bound rests on this. */
#ifndef DDI_KERNEL_POLY_EXACTNESS_H
#define DDI_KERNEL_POLY_EXACTNESS_H

#include "base/words.h"
#include "kernel/poly/horner.h"
#include "kernel/poly/operands.h"

/* A result whose size is below this many times its width has lost bits to cancellation. */
#define CANCELLED_RATIO 0x1p96

enum {
    /* Two words, and places that may be zeros between them or cancel. */
    EXACT_PLACES = 144,
    /* Enough for the leading term even if half of it cancels. */
    CANCELLED_PLACES = 224,
    /* A word that needs more places than this after its first is long, unless it has a gap. */
    MOST_SHORT_PLACES = 44,
    /* Up to this degree, the powers of a word with a gap may fit two words. */
    MOST_GAP_DEGREE = 6
};

/* Where these bits of a word are all alike, it is the sum of two short ones. */
#define GAP_BITS (UINT64_C(0xffff) << 17)

typedef struct {
    size_t degree;
    int64_t span;          /* the leading coefficient's places after its first */
    uint64_t far_too_long; /* for is_short: the bits that take x past CANCELLED_PLACES */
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

/* c x^n spans at least as many places as c does, and n times those that x has after its first.
 * This is for the value, or for the derivative. */
INLINE lengths_t lengths_of(const horner_task_t *task, bool deriv)
{
    ddi_dd_t c;
    size_t degree = task->ncoef;
    do {
        degree--;
        c = task->coef.intervals ? task->coef.intervals[degree].sup
                                 : (ddi_dd_t){task->coef.doubles[degree], 0.0};
    } while (word_size(c.hi) == 0 && degree > 1);
    if (deriv && degree > 1)
        degree--;
    const int64_t span = (word_size(c.hi) >> 52) - lowest_place(word_size(c.lo) ? c.lo : c.hi);
    return (lengths_t){degree, span, bits_beyond(CANCELLED_PLACES - span, degree)};
}

/* For these, might_be_short holds wherever it does for any polynomial. */
INLINE lengths_t least_lengths(void)
{
    return (lengths_t){1, 0, bits_beyond(MOST_SHORT_PLACES, 1)};
}

INLINE mask has_gap(vec word)
{
    return vec_eq((vec)(((bits)word + (GAP_BITS & -GAP_BITS) / 2) & GAP_BITS), vec_zero());
}

/* Elsewhere only a result that holds zero might be exact. */
INLINE mask might_be_short(const lengths_t *lengths, const multiplier *x)
{
    const mask fits = is_short(x, lengths->far_too_long);
    return lengths->degree > MOST_GAP_DEGREE ? fits : mask_or(fits, has_gap(x->hi));
}

/* Rounded upward, 1 + 2^-90 has a gap in each of its words. */
INLINE mask is_sparse(const multiplier *x)
{
    const multiplier low = {x->sup_lo, x->sup_lo, x->sup_lo};
    const mask short_low = is_short(&low, least_lengths().far_too_long);
    return mask_and(has_gap(x->hi), mask_or(has_gap(x->sup_lo), short_low));
}

/* For point coefficients. At a root, the partial sums may be short however long x is. */
INLINE mask might_be_exact(const lengths_t *lengths, const multiplier *x, bounds result)
{
    const vec width = width_of(narrow_of(result));
    const mask holds_zero =
        mask_and(vec_le(vec_zero(), result.negated_inf.hi), vec_le(vec_zero(), result.sup.hi));
    const mask cancelled =
        vec_lt(vec_abs(result.sup.hi), vec_mul_any(width, vec_splat(CANCELLED_RATIO)));
    mask fits = is_short(x, bits_beyond(EXACT_PLACES - lengths->span, lengths->degree));
    fits = mask_or(fits, mask_and(cancelled, is_short(x, lengths->far_too_long)));
    if (lengths->degree <= MOST_GAP_DEGREE)
        fits = mask_or(fits, is_sparse(x));
    return mask_and(mask_and(is_point(x), vec_lt(vec_zero(), width)), mask_or(fits, holds_zero));
}

#endif
