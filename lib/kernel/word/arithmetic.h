/* Interval arithmetic on vectors.
 *
 * try_NAME is the fast path: it computes without cases and tells afterwards which lanes are good.
 * ival_NAME is right for every operand: it keeps the good intervals and redoes the others by cases,
 * so an interval's bits never depend on its neighbours. */
#ifndef DDI_KERNEL_WORD_ARITHMETIC_H
#define DDI_KERNEL_WORD_ARITHMETIC_H

#include "kernel/word/careful.h"
#include "kernel/word/factor.h"

/* A result between these has lost nothing that matters to underflow, its sign least of all, and
 * has not overflowed. An overflow that rounds up to -DBL_MAX is caught in the pair's other lane,
 * which is at least as large and positive. */
#define ORDINARY_MIN 0x1p-960
#define ORDINARY_MAX 0x1p1020

typedef struct {
    ival value;
    mask good;
} attempt;

INLINE mask vec_is_bounded(vec v)
{
    return vec_lt(vec_abs(v), vec_splat(ORDINARY_MAX));
}

/* Zero is not tiny: the bit pattern before it is a NaN. */
INLINE mask vec_is_not_tiny(vec v)
{
    return mask_not(vec_lt((vec)((bits)vec_abs(v) - 1), vec_splat(ORDINARY_MIN)));
}

/* For a sum, which cannot underflow. */
INLINE attempt attempt_if_bounded(ival x)
{
    return (attempt){x, vec_is_bounded(x.hi)};
}

INLINE attempt attempt_if_ordinary(ival x)
{
    return (attempt){x, mask_and(vec_is_bounded(x.hi), vec_is_not_tiny(x.hi))};
}

INLINE attempt attempt_require(attempt a, mask condition)
{
    return (attempt){a.value, mask_and(a.good, condition)};
}

INLINE bool attempt_succeeded(attempt a)
{
    return LIKELY(mask_all(a.good));
}

/* The attempt's intervals that are good in both bounds, and the fallback's otherwise. */
INLINE ival attempt_or(attempt a, ival fallback)
{
    return dd_select(mask_either_bound(mask_not(a.good)), fallback, a.value);
}

INLINE attempt try_add(ival x, ival y)
{
    return attempt_if_bounded(dd_add(x, y));
}

INLINE ival ival_add(ival x, ival y)
{
    const attempt a = try_add(x, y);
    return attempt_succeeded(a) ? a.value : attempt_or(a, careful_add(x, y));
}

INLINE attempt try_sub(ival x, ival y)
{
    return try_add(x, ival_neg(y));
}

INLINE ival ival_sub(ival x, ival y)
{
    return ival_add(x, ival_neg(y));
}

INLINE attempt try_add_accurate(ival x, ival y)
{
    return attempt_if_bounded(dd_add_accurate(x, y));
}

INLINE ival ival_add_accurate(ival x, ival y)
{
    const attempt a = try_add_accurate(x, y);
    return attempt_succeeded(a) ? a.value : attempt_or(a, careful_add_accurate(x, y));
}

INLINE attempt try_sub_accurate(ival x, ival y)
{
    return try_add_accurate(x, ival_neg(y));
}

INLINE ival ival_sub_accurate(ival x, ival y)
{
    return ival_add_accurate(x, ival_neg(y));
}

INLINE attempt try_mul(ival x, ival y)
{
    return attempt_if_ordinary(dd_normalize(ival_product(x, y)));
}

INLINE ival ival_mul(ival x, ival y)
{
    const attempt a = try_mul(x, y);
    return attempt_succeeded(a) ? a.value : attempt_or(a, careful_mul(x, y));
}

/* The square of a nonnegative interval takes each lane b to b |b|. */
INLINE attempt try_sqr(ival x)
{
    const ival size = ival_abs(x);
    return attempt_if_ordinary(dd_mul(size, dd_abs(size)));
}

INLINE ival ival_sqr(ival x)
{
    const attempt a = try_sqr(x);
    return attempt_succeeded(a) ? a.value : attempt_or(a, careful_mul(ival_abs(x), ival_abs(x)));
}

INLINE attempt try_mul_add(ival x, ival y, ival z)
{
    return attempt_if_ordinary(dd_add(ival_product(x, y), z));
}

INLINE ival ival_mul_add(ival x, ival y, ival z)
{
    const attempt a = try_mul_add(x, y, z);
    return attempt_succeeded(a) ? a.value : attempt_or(a, careful_add(careful_mul(x, y), z));
}

INLINE attempt try_mul_add_mul(ival a, ival b, ival c, ival d)
{
    return try_mul_add(a, b, ival_product(c, d));
}

INLINE ival ival_mul_add_mul(ival a, ival b, ival c, ival d)
{
    const attempt sum = try_mul_add_mul(a, b, c, d);
    if (attempt_succeeded(sum))
        return sum.value;
    return attempt_or(sum, careful_add(careful_mul(a, b), careful_mul(c, d)));
}

/* A tiny dividend would leave its remainder to underflow. */
INLINE attempt try_div(ival x, ival y)
{
    const factor divisor = factor_of(y);
    const ival oriented = factor_orient(&divisor, x);
    const attempt a = attempt_if_ordinary(dd_div(oriented, factor_divisor(&divisor, oriented)));
    return attempt_require(a, mask_and(vec_is_not_tiny(x.hi), mask_not(divisor.straddles)));
}

INLINE ival ival_div(ival x, ival y)
{
    const attempt a = try_div(x, y);
    return attempt_succeeded(a) ? a.value : attempt_or(a, careful_div(x, y));
}

INLINE attempt try_recip(ival x)
{
    return try_div(ival_splat_doubles(1.0, 1.0), x);
}

INLINE ival ival_recip(ival x)
{
    return ival_div(ival_splat_doubles(1.0, 1.0), x);
}

INLINE attempt try_sqrt(ival x)
{
    const mask positive = vec_le(vec_splat(ORDINARY_MIN), negate_lower_lanes(x).hi);
    return attempt_require(attempt_if_bounded(dd_signed_sqrt(x)), positive);
}

INLINE ival ival_sqrt(ival x)
{
    const attempt a = try_sqrt(x);
    return attempt_succeeded(a) ? a.value : attempt_or(a, careful_sqrt(x));
}

/* x |y| in each lane: a power's next step, for x and y that are powers of one interval. */
INLINE ival mul_by_magnitude(ival x, ival y)
{
    const attempt a = attempt_if_ordinary(dd_mul(x, dd_abs(y)));
    /* The bounds of a straddling interval are unrelated in size, so each is judged alone. */
    return attempt_succeeded(a) ? a.value
                                : dd_select(a.good, a.value, careful_dd_mul(x, dd_abs(y)));
}

/* By repeated squaring, so the width grows in proportion to the exponent.
 *
 * An odd power, and any power of |x|, takes each lane b to b |b|^(n-1). An upper bound on a
 * negative lane is a lower bound on its size, which is what its next product needs. */
INLINE ival ival_pown(ival x, int64_t exponent)
{
    uint64_t remaining = exponent < 0 ? -(uint64_t)exponent : (uint64_t)exponent;
    if (remaining == 0)
        return dd_select(ival_is_empty(x), ival_empty(), ival_splat_doubles(1.0, 1.0));

    ival square = remaining % 2 == 0 ? ival_abs(x) : x;
    if (exponent < 0)
        square = ival_recip(square);
    for (; remaining % 2 == 0; remaining /= 2)
        square = mul_by_magnitude(square, square);
    ival power = square;
    while ((remaining /= 2) != 0) {
        square = mul_by_magnitude(square, square);
        if (remaining % 2 != 0)
            power = mul_by_magnitude(power, square);
    }
    return dd_select(ival_is_empty(x), ival_empty(), power);
}

#endif
