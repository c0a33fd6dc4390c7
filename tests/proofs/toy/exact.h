/* Exact ranges of operations on toy intervals, in rationals, and the verdict on a result. */
#ifndef DDI_TESTS_TOY_EXACT_H
#define DDI_TESTS_TOY_EXACT_H

#include "toy.h"

#include <ddinterval/types.h>

/* In units of the least subnormal. The denominator is positive, or zero for an infinity. */
typedef struct {
    __int128 numerator;
    int64_t denominator;
} ratio_t;

#define ONE (INT64_C(1) << -TOY_LEAST_EXPONENT)

static inline ratio_t ratio_of(ddi_dd_t x)
{
    if (isinf(x.hi))
        return (ratio_t){x.hi > 0 ? 1 : -1, 0};
    return (ratio_t){(int64_t)(x.hi * ONE) + (int64_t)(x.lo * ONE), 1};
}

static inline int sign_of(ratio_t x)
{
    return (x.numerator > 0) - (x.numerator < 0);
}

static inline bool at_most(ratio_t x, ratio_t y)
{
    if (x.denominator == y.denominator)
        return x.numerator <= y.numerator;
    return x.numerator * y.denominator <= y.numerator * x.denominator;
}

static inline double roughly(ratio_t x)
{
    return (double)x.numerator / (double)x.denominator / ONE;
}

/* For a whole y, and no two infinities of opposite signs. */
static inline ratio_t ratio_sum(ratio_t x, ratio_t y)
{
    if (x.denominator == 0 || y.denominator == 0)
        return x.denominator == 0 ? x : y;
    return (ratio_t){x.numerator + y.numerator * x.denominator, x.denominator};
}

/* The rest take whole operands, and give the limit at a corner of a box. */

static inline ratio_t ratio_product(ratio_t x, ratio_t y)
{
    const int sign = sign_of(x) * sign_of(y);
    if (sign != 0 && (x.denominator == 0 || y.denominator == 0))
        return (ratio_t){sign, 0};
    return (ratio_t){x.numerator * y.numerator, ONE};
}

/* y comes from the side of zero that `side` names. */
static inline ratio_t ratio_quotient(ratio_t x, ratio_t y, int side)
{
    if (x.numerator == 0 || (y.denominator == 0 && x.denominator != 0))
        return (ratio_t){0, 1};
    if (x.denominator == 0 || y.numerator == 0)
        return (ratio_t){sign_of(x) * side, 0};
    return (ratio_t){x.numerator * side * ONE, (int64_t)y.numerator * side};
}

typedef struct {
    ratio_t inf, sup;
    double scale; /* what a bound's error is relative to, if more than the bound */
} range_t;

#define NO_RANGE ((range_t){{1, 0}, {-1, 0}, 0})

static inline bool is_empty(range_t x)
{
    return !at_most(x.inf, x.sup);
}

static inline range_t range_of(ddi_t x)
{
    return (range_t){ratio_of(x.inf), ratio_of(x.sup), 0};
}

static inline void extend(range_t *range, ratio_t value)
{
    range->inf = at_most(value, range->inf) ? value : range->inf;
    range->sup = at_most(range->sup, value) ? value : range->sup;
}

static inline double finite_size(range_t x)
{
    return fmax(x.inf.denominator ? fabs(roughly(x.inf)) : 0,
                x.sup.denominator ? fabs(roughly(x.sup)) : 0);
}

static inline range_t range_sum(range_t x, range_t y)
{
    if (is_empty(x) || is_empty(y))
        return NO_RANGE;
    return (range_t){ratio_sum(x.inf, y.inf), ratio_sum(x.sup, y.sup),
                     finite_size(x) + finite_size(y)};
}

static inline range_t range_product(range_t x, range_t y)
{
    range_t range = NO_RANGE;
    for (int corner = 0; corner < 4 && !is_empty(x) && !is_empty(y); corner++)
        extend(&range, ratio_product(corner & 1 ? x.sup : x.inf, corner & 2 ? y.sup : y.inf));
    return range;
}

static inline range_t range_square(range_t x)
{
    range_t range = NO_RANGE;
    if (is_empty(x))
        return range;
    extend(&range, ratio_product(x.inf, x.inf));
    extend(&range, ratio_product(x.sup, x.sup));
    if (sign_of(x.inf) * sign_of(x.sup) < 0)
        range.inf = (ratio_t){0, 1};
    return range;
}

/* Over the negative and the positive part of y in turn. */
static inline range_t range_quotient(range_t x, range_t y)
{
    range_t range = NO_RANGE;
    for (int side = -1; side <= 1 && !is_empty(x) && !is_empty(y); side += 2) {
        const ratio_t far = side > 0 ? y.sup : y.inf, other = side > 0 ? y.inf : y.sup;
        const ratio_t near = sign_of(other) == side ? other : (ratio_t){0, 1};
        for (int corner = 0; corner < 4 && sign_of(far) == side; corner++)
            extend(&range,
                   ratio_quotient(corner & 1 ? x.sup : x.inf, corner & 2 ? far : near, side));
    }
    return range;
}

static inline bool is_valid(ddi_dd_t x)
{
    if (x.hi == 0 || isinf(x.hi))
        return x.lo == 0;
    return toy_round(x.hi, true) == x.hi && toy_round(x.lo, true) == x.lo &&
           fabs(x.lo) < power_of_two(ulp_exponent(x.hi));
}

/* Within a few ulps of one word, which is all that a divisor past the largest number leaves. It
 * keeps a wrong case from hiding behind a wide result. */
static inline bool is_near(ratio_t bound, double exact, double scale)
{
    scale = fmax(scale, fabs(exact));
    return scale > TOY_MAX / 2 ||
           fabs(roughly(bound) - exact) <= scale / 16 + power_of_two(TOY_MIN_EXPONENT);
}

/* NULL if there is no fault. */
static inline const char *fault_of(ddi_t result, range_t exact, bool keeps_sign)
{
    if (!is_valid(result.inf) || !is_valid(result.sup))
        return "no valid form";
    const range_t given = range_of(result);
    if (is_empty(exact))
        return result.inf.hi == INFINITY && result.sup.hi == -INFINITY ? NULL : "not empty";
    if (!at_most(given.inf, exact.inf) || !at_most(exact.sup, given.sup))
        return "a missed bound";
    if (keeps_sign && ((sign_of(exact.inf) >= 0 && sign_of(given.inf) < 0) ||
                       (sign_of(exact.sup) <= 0 && sign_of(given.sup) > 0)))
        return "a lost sign";
    if (!is_near(given.inf, roughly(exact.inf), exact.scale) ||
        !is_near(given.sup, roughly(exact.sup), exact.scale))
        return "a bound far from the exact one";
    return NULL;
}

#endif
