/* Tests on doubles and double-doubles, made on their bits. Unlike C's operators, they neither trap
 * nor take a subnormal for zero, whatever state the caller has set. */
#ifndef DDI_INTERVAL_WORDS_H
#define DDI_INTERVAL_WORDS_H

#include "backend/compiler.h"

#include <ddinterval/types.h>

#include <string.h>

#define INFINITY_SIZE INT64_C(0x7ff0000000000000)

INLINE int64_t word_bits(double x)
{
    int64_t bits;
    memcpy(&bits, &x, sizeof bits);
    return bits;
}

/* Increases with |x|, by 1 from each double to the next. */
INLINE int64_t word_size(double x)
{
    return word_bits(x) & INT64_MAX;
}

/* Increases with x, by 1 from each double to the next. Both zeros give 0. */
INLINE int64_t word_rank(double x)
{
    const int64_t negative = word_bits(x) >> 63;
    return (word_size(x) ^ negative) - negative;
}

INLINE double word_from_rank(int64_t rank)
{
    const int64_t bits = rank < 0 ? -rank | INT64_MIN : rank;
    double x;
    memcpy(&x, &bits, sizeof x);
    return x;
}

INLINE bool word_is_finite(double x)
{
    return word_size(x) < INFINITY_SIZE;
}

INLINE bool word_is_nan(double x)
{
    return word_size(x) > INFINITY_SIZE;
}

/* -1, 0 or 1. A valid double-double has the sign of its high word. */
INLINE int word_sign(double x)
{
    return (word_rank(x) > 0) - (word_rank(x) < 0);
}

/* Zero comes out as +0. */
INLINE ddi_dd_t bound_neg(ddi_dd_t x)
{
    return (ddi_dd_t){word_from_rank(-word_rank(x.hi)), word_from_rank(-word_rank(x.lo))};
}

INLINE bool bound_is_valid(ddi_dd_t x)
{
    if (word_size(x.lo) == 0 || !word_is_finite(x.hi))
        return word_size(x.lo) == 0 && !word_is_nan(x.hi);
    const int64_t biased_exponent = word_size(x.hi) >> 52;
    if (biased_exponent > 52)
        return word_size(x.lo) < (biased_exponent - 52) << 52;
    return biased_exponent > 0 && word_size(x.lo) < INT64_C(1) << (biased_exponent - 1);
}

PRIVATE int ddip_compare_close(const ddi_dd_t *x, const ddi_dd_t *y);

/* The sign of x - y, by exact value, for valid numbers. */
INLINE int bound_compare(ddi_dd_t x, ddi_dd_t y)
{
    const int64_t x_hi = word_rank(x.hi), y_hi = word_rank(y.hi);
    const int64_t x_lo = word_rank(x.lo), y_lo = word_rank(y.lo);
    const int by_lo = (x_lo > y_lo) - (x_lo < y_lo);
    if (x_hi == y_hi)
        return by_lo;
    /* A low word spans less than two steps, even just below a power of two. */
    const int by_hi = x_hi > y_hi ? 1 : -1;
    const bool far = (uint64_t)x_hi - (uint64_t)y_hi + 3 > 6;
    if (far || by_lo != -by_hi || !word_is_finite(x.hi) || !word_is_finite(y.hi))
        return by_hi;
    return ddip_compare_close(&x, &y);
}

/* A NaN bound, which no constructor makes, counts as empty. */
INLINE bool interval_is_empty(const ddi_t *x)
{
    return word_rank(x->inf.hi) >= INFINITY_SIZE || word_rank(x->sup.hi) <= -INFINITY_SIZE ||
           word_is_nan(x->inf.hi) || word_is_nan(x->sup.hi);
}

INLINE ddi_t interval_point(ddi_dd_t x)
{
    return (ddi_t){x, x};
}

#endif
