/* Choosing powers of two, and multiplying intervals by them. */
#ifndef DDI_LINALG_SHIFTS_H
#define DDI_LINALG_SHIFTS_H

#include "base/words.h"

#include <ddinterval/arithmetic.h>

#include <limits.h>

enum {
    NO_SHIFT_YET = INT_MAX,
    EXPONENT_BIAS = 1023
};

/* Lowers a shift until it takes x 2^earlier_shift below 2. Zero and infinity ask for nothing. */
INLINE int shift_to_fit(int shift, const ddi_t *x, int earlier_shift)
{
    const int64_t inf = word_size(x->inf.hi), sup = word_size(x->sup.hi);
    const int64_t size = inf > sup ? inf : sup;
    if (size == 0 || size >= INFINITY_SIZE)
        return shift;
    const int fitting = EXPONENT_BIAS - (int)(size >> 52) - earlier_shift;
    return fitting < shift ? fitting : shift;
}

INLINE int settled(int shift)
{
    return shift == NO_SHIFT_YET ? 0 : shift;
}

/* Adds to the exponent, if the word is zero, or is normal before and after. */
INLINE bool shift_word(double *word, int shift)
{
    const int64_t size = word_size(*word), before = size >> 52, after = before + shift;
    const uint64_t bits = (uint64_t)word_bits(*word) + (size == 0 ? 0 : (uint64_t)shift << 52);
    memcpy(word, &bits, sizeof bits);
    return size == 0 ||
           (before > 0 && before <= 2 * EXPONENT_BIAS && after > 0 && after <= 2 * EXPONENT_BIAS);
}

INLINE ddi_t shifted(const ddi_t *x, int shift)
{
    ddi_t y = *x;
    const bool exact = shift_word(&y.inf.hi, shift) && shift_word(&y.inf.lo, shift) &&
                       shift_word(&y.sup.hi, shift) && shift_word(&y.sup.lo, shift);
    return LIKELY(exact) ? y : ddi_ldexp(*x, shift);
}

/* The shift that takes the largest of these intervals, which are `step` apart, below 2. */
INLINE int shift_to_fit_all(const ddi_t *x, size_t step, size_t count)
{
    int shift = NO_SHIFT_YET;
    for (size_t i = 0; i < count; i++)
        shift = shift_to_fit(shift, &x[i * step], 0);
    return settled(shift);
}

#endif
