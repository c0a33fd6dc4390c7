/* Tests on doubles and double-doubles, made on their bits. Unlike C's operators, they neither trap
 * nor take a subnormal for zero, whatever state the caller has set. */
#ifndef DDI_BASE_WORDS_H
#define DDI_BASE_WORDS_H

#include "base/compiler.h"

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

INLINE double word_from_bits(int64_t bits)
{
    double x;
    memcpy(&x, &bits, sizeof x);
    return x;
}

INLINE double word_from_rank(int64_t rank)
{
    return word_from_bits(rank < 0 ? -rank | INT64_MIN : rank);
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

/* Zero comes out as +0. It has no branch, as the sign of a low word cannot be predicted. */
INLINE double word_neg(double x)
{
    return word_from_bits((word_bits(x) ^ INT64_MIN) & -(int64_t)(word_size(x) != 0));
}

INLINE ddi_dd_t bound_neg(ddi_dd_t x)
{
    return (ddi_dd_t){word_neg(x.hi), word_neg(x.lo)};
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

/* A low word spans less than two steps, even just below a power of two, so high words four steps
 * apart decide the order. */
INLINE bool are_far_apart(int64_t x_rank, int64_t y_rank)
{
    return (uint64_t)x_rank - (uint64_t)y_rank + 3 > 6;
}

/* The sign of x - y, for valid numbers whose high words differ but are not far apart. */
PRIVATE int ddip_compare_close(const ddi_dd_t *x, const ddi_dd_t *y);

/* The sign of x - y, by exact value, for valid numbers. */
INLINE int bound_compare(ddi_dd_t x, ddi_dd_t y)
{
    const int64_t x_hi = word_rank(x.hi), y_hi = word_rank(y.hi);
    if (are_far_apart(x_hi, y_hi))
        return x_hi > y_hi ? 1 : -1;
    if (x_hi != y_hi)
        return ddip_compare_close(&x, &y);
    const int64_t x_lo = word_rank(x.lo), y_lo = word_rank(y.lo);
    return (x_lo > y_lo) - (x_lo < y_lo);
}

/* A NaN bound, which no constructor makes, counts as empty. */
INLINE bool interval_is_empty(const ddi_t *x)
{
    return word_rank(x->inf.hi) >= INFINITY_SIZE || word_rank(x->sup.hi) <= -INFINITY_SIZE ||
           word_is_nan(x->inf.hi) || word_is_nan(x->sup.hi);
}

/* For a result that is put together word by word. Callers copy it a bound at a time, and a load
 * that spans two stores stalls for as long as an addition takes, so this stores whole bounds. */
INLINE ddi_t interval_of(ddi_dd_t inf, ddi_dd_t sup)
{
    typedef double words_t __attribute__((vector_size(sizeof(ddi_dd_t))));
    words_t lower = {inf.hi, inf.lo}, upper = {sup.hi, sup.lo};
    MAKE_OPAQUE(lower);
    MAKE_OPAQUE(upper);
    ddi_t x;
    memcpy(&x.inf, &lower, sizeof lower);
    memcpy(&x.sup, &upper, sizeof upper);
    return x;
}

INLINE ddi_t interval_point(ddi_dd_t x)
{
    return (ddi_t){x, x};
}

#endif
