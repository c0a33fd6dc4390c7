/* A backend on a toy floating-point format, with subnormals, infinities and signed zeros. Its
 * numbers are held in doubles. It needs the processor to round upward: rounding upward twice is the
 * same as once, and no operation marked "any" comes within 2^-52 of a tie without being exact.
 *
 * TOY_STATIC picks the features of avx512, and its absence those of the mode backends. */
#ifndef DDI_TESTS_TOY_H
#define DDI_TESTS_TOY_H

#define DDI_BACKEND_PORTABLE
#include "backend/primitives.h"

#include <stdio.h>
#include <stdlib.h>

/* The sloppy sum is known to keep a valid form from 7 bits on. With more exponents, the exact
 * comparison of two quotients would overflow 128 bits. */
enum {
    TOY_PRECISION = 7,
    TOY_MIN_EXPONENT = -20,
    TOY_MAX_EXPONENT = 21,
    TOY_LEAST_EXPONENT = TOY_MIN_EXPONENT - TOY_PRECISION + 1
};

INLINE double power_of_two(int exponent)
{
    return ((vec)(bits){(uint64_t)(exponent + 1023) << 52, 0})[0];
}

#define TOY_MAX (power_of_two(TOY_MAX_EXPONENT) * (2 - power_of_two(1 - TOY_PRECISION)))

INLINE int exponent_of(double x)
{
    return (int)(((bits)vec_splat(x))[0] >> 52 & 0x7ff) - 1023;
}

INLINE int ulp_exponent(double x)
{
    const int exponent = exponent_of(x) - TOY_PRECISION + 1;
    return exponent < TOY_LEAST_EXPONENT ? TOY_LEAST_EXPONENT : exponent;
}

INLINE double toy_round(double x, bool upward)
{
    if (!isfinite(x))
        return x;
    const double ulps = x * power_of_two(-ulp_exponent(x));
    const double rounded = (upward ? ceil(ulps) : roundeven(ulps)) * power_of_two(ulp_exponent(x));
    if (fabs(rounded) <= TOY_MAX)
        return rounded;
    return upward && x < 0 ? -TOY_MAX : copysign(INFINITY, x);
}

static inline vec toy_up(vec v)
{
    return vec_pair(toy_round(v[0], true), toy_round(v[1], true));
}

static inline vec toy_nearest(vec v)
{
    return vec_pair(toy_round(v[0], false), toy_round(v[1], false));
}

/* The kernels' thresholds belong to binary64, so each gets a counterpart. */
INLINE double toy_constant(double x)
{
    if (x == DBL_MAX)
        return TOY_MAX;
    if (x == 0x1p1020)
        return power_of_two(TOY_MAX_EXPONENT - 3);
    if (x == 0x1p-960)
        return power_of_two(TOY_MIN_EXPONENT + TOY_PRECISION + 2);
    if (x == 0x1p-968)
        return power_of_two(TOY_MIN_EXPONENT + TOY_PRECISION + 1);
    if (fabs(x) == 1000)
        return copysign(-TOY_MIN_EXPONENT - 2, x);
    if (x == 0x1p-600) /* the root scales these up by twice the next */
        return 0x1p-10;
    if (x == 300)
        return 8;
    if (x == 0.5 + 0x1p-38)
        return 0.5 + 0x1p-4;
    if (x != 0 && fabs(x) != 1 && x != 4 && !isinf(x)) {
        printf("The constant %a has no counterpart in the toy format\n", x);
        exit(EXIT_FAILURE);
    }
    return x;
}

INLINE double toy_exponent(double x)
{
    const int exponent = exponent_of(x);
    if (exponent < TOY_MIN_EXPONENT)
        return TOY_MIN_EXPONENT - 1;
    return exponent > TOY_MAX_EXPONENT ? TOY_MAX_EXPONENT + 1 : exponent;
}

INLINE vec toy_exponents(vec v)
{
    return vec_pair(toy_exponent(v[0]), toy_exponent(v[1]));
}

#ifdef TOY_STATIC
#define toy_any toy_nearest
#define HAS_MAGNITUDE_ORDER 1

/* As vrangepd: the positive one of equal magnitudes counts as larger, and a NaN is dropped. */
INLINE void vec_order_by_magnitude(vec *larger, vec *smaller, vec a, vec b)
{
    const vec first = vec_select(vec_eq(a, a), a, b), second = vec_select(vec_eq(b, b), b, a);
    const mask tied = mask_and(vec_eq(first, vec_neg(second)), vec_lt(first, second));
    const mask swapped = mask_or(vec_lt(vec_abs(first), vec_abs(second)), tied);
    *larger = vec_select(swapped, second, first);
    *smaller = vec_select(swapped, first, second);
}
#else
#define toy_any toy_up
#endif

#undef vec_add_any
#undef vec_sub_any
#undef vec_mul_any
#undef vec_div_any

#define vec_add_any(a, b) toy_any((vec_add_up)(a, b))
#define vec_sub_any(a, b) toy_any((vec_sub_up)(a, b))
#define vec_mul_any(a, b) toy_any((vec_mul_up)(a, b))
#define vec_div_any(a, b) toy_any((vec_div_up)(a, b))
#define vec_sqrt_any(a) toy_any(vec_sqrt_any(a))
#define vec_add_up(a, b) toy_up(vec_add_up(a, b))
#define vec_sub_up(a, b) toy_up(vec_sub_up(a, b))
#define vec_mul_up(a, b) toy_up(vec_mul_up(a, b))
#define vec_div_up(a, b) toy_up(vec_div_up(a, b))
#define vec_fma_up(a, b, c) toy_up(vec_fma_up(a, b, c))
#define vec_fms_up(a, b, c) toy_up(vec_fms_up(a, b, c))
#define vec_fnma_up(a, b, c) toy_up(vec_fnma_up(a, b, c))
#define vec_splat(x) vec_splat(toy_constant(x))
#define vec_exponent toy_exponents

#endif
