/* The sign cases of a product or quotient x * y or x / y.
 *
 * If y <= 0, both operands are negated first. Then each lane holds a bound b of x that should come
 * out as large as possible, and takes the end of y that does it:
 *
 *                 y >= 0, b >= 0    y >= 0, b < 0    y straddles zero
 *     product     b sup(y)          b inf(y)         max(b sup(y), b' |inf(y)|)
 *     quotient    b / inf(y)        b / sup(y)       unbounded
 *
 * where b' is the other lane of the pair. */
#ifndef DDI_KERNEL_WORD_FACTOR_H
#define DDI_KERNEL_WORD_FACTOR_H

#include "kernel/word/ival.h"

typedef struct {
    dd inf, sup; /* of y or -y, in both lanes */
    mask negated, straddles;
} factor;

INLINE factor factor_of(ival y)
{
    const mask negated = vec_le(vec_dup_odd(y.hi), vec_zero());
    const ival upright = dd_select(negated, ival_neg(y), y);
    const dd inf = ival_inf(upright);
    return (factor){inf, ival_sup(upright), negated, vec_lt(inf.hi, vec_zero())};
}

/* x, negated where the factor was. */
INLINE ival factor_orient(const factor *y, ival x)
{
    return dd_select(y->negated, ival_neg(x), x);
}

/* The rest take an x that is already oriented. */

INLINE dd factor_multiplier(const factor *y, ival x)
{
    return dd_select_by_sign(x.hi, y->inf, y->sup);
}

INLINE dd factor_divisor(const factor *y, ival x)
{
    return dd_select_by_sign(x.hi, y->sup, y->inf);
}

/* The multiplier of the table's first product, where some intervals straddle zero. */
INLINE dd factor_first_multiplier(const factor *y, ival x)
{
    return dd_select(y->straddles, y->sup, factor_multiplier(y, x));
}

/* The unnormalized product, where some intervals straddle zero. The others get the bits that they
 * would get alone. */
INLINE ival factor_straddling_product(const factor *y, ival x)
{
    const dd first = dd_product(x, factor_first_multiplier(y, x));
    const dd second = dd_product(ival_neg(x), dd_neg(y->inf));
    const vec excess = dd_excess(second, first);
    dd larger = dd_select(vec_lt(vec_zero(), excess), second, first);
    /* Adds zero, or NaN if either product overflowed, which the choice must not hide. */
    larger.lo = vec_add_any(larger.lo, vec_sub_any(excess, excess));
    return dd_select(y->straddles, larger, first);
}

/* The unnormalized product. */
INLINE ival factor_product(const factor *y, ival x)
{
    if (UNLIKELY(mask_any(y->straddles)))
        return factor_straddling_product(y, x);
    return dd_product(x, factor_multiplier(y, x));
}

/* The unnormalized product of any x and y. An operand that is empty or unbounded, or an overflow,
 * leaves a word that is not finite.
 *
 * For a y that serves once, it is cheaper to leave it as it is stored and to move its sign onto the
 * lanes of x. That negates both factors of the table's products, so the bits are the same. */
INLINE ival ival_product(ival x, ival y)
{
    const dd stored = negate_lower_lanes(y);
    const dd inf = dd_dup_even(stored), sup = dd_dup_odd(stored);
    const mask negated = vec_le(sup.hi, vec_zero());
    if (UNLIKELY(mask_any(mask_and(vec_lt(inf.hi, vec_zero()), mask_not(negated))))) {
        const factor multiplier = factor_of(y);
        return factor_straddling_product(&multiplier, factor_orient(&multiplier, x));
    }
    const dd b = dd_select(negated, dd_neg(ival_neg(x)), x);
    return dd_product(b, dd_select_by_sign(b.hi, inf, sup));
}

#endif
