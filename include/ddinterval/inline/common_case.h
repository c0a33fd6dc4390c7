/* The common case of each inline operation. Not for users to include.
 *
 * ddip_try_NAME either stores the bits that the matching backend gives, or returns false. As there,
 * the lower bound is negated, so that both round upward. It is stored that way too: its caller
 * undoes that, and the compiler cancels this against the next operation's negation.
 * docs/proofs/inline.md has the argument. */
#ifndef DDINTERVAL_INLINE_COMMON_CASE_H
#define DDINTERVAL_INLINE_COMMON_CASE_H

#include <ddinterval/inline/guards.h>
#include <ddinterval/inline/steps.h>

/* Between (inf, sup) and (-inf, sup). */
DDIP_INLINE ddip_words ddip_negate_lower(ddip_words x)
{
    return ddip_words_xor(x, ddip_vec_of_bounds(DDIP_SIGN_BIT, 0));
}

DDIP_INLINE ddip_dd ddip_split(ddip_words x)
{
    return ddip_dd_of(ddip_words_high(x), ddip_words_low(x));
}

/* The same, with nothing in the ignored lanes that a division could turn into a NaN. */
DDIP_INLINE ddip_dd ddip_split_cleanly(ddip_words x)
{
    return ddip_dd_of(ddip_words_signs(x), ddip_words_low(x));
}

/* Signs each zero so that it will be stored as +0, as the library stores it. */
DDIP_INLINE ddip_words ddip_finish(ddip_dd x)
{
    return ddip_negate_lower(
        ddip_words_flip(ddip_words_join(x.hi, x.lo), ddip_vec_of_bounds(DDIP_SIGN_BIT, 0)));
}

DDIP_INLINE bool ddip_try_add(ddip_words *out, ddip_words x, ddip_words y)
{
    if (!ddip_may_sum(x, y))
        return false;
    *out = ddip_finish(
        ddip_dd_add(ddip_split(ddip_negate_lower(x)), ddip_split(ddip_negate_lower(y))));
    return true;
}

DDIP_INLINE bool ddip_try_sub(ddip_words *out, ddip_words x, ddip_words y)
{
    if (!ddip_may_sum(x, y))
        return false;
    const ddip_words negated = ddip_words_swap(ddip_negate_lower(y));
    *out = ddip_finish(ddip_dd_add(ddip_split(ddip_negate_lower(x)), ddip_split(negated)));
    return true;
}

/* The unnormalized product, for a y of one sign. That sign picks each bound's end of x, whose own
 * sign then picks the end of y. */
DDIP_INLINE ddip_dd ddip_product(ddip_words x, ddip_words y)
{
    const ddip_words x_ends = ddip_words_swap_by_sign(x, y);
    const ddip_vec sign = ddip_words_high(x_ends);
    const ddip_dd same = ddip_split(y), other = ddip_split(ddip_words_swap(y));
    const ddip_dd y_ends = ddip_dd_of(ddip_vec_select_by_sign(sign, other.hi, same.hi),
                                      ddip_vec_select_by_sign(sign, other.lo, same.lo));
    return ddip_dd_product(ddip_split(ddip_negate_lower(x_ends)), y_ends);
}

/* Most products have no zero word. A branch on that keeps ddip_finish out of the next operation's
 * way. */
DDIP_INLINE bool ddip_keep_product(ddip_words *out, ddip_dd result, ddip_words y)
{
    ddip_vec fault = ddip_fault_if_signs_differ(y);
    if (!DDIP_STATIC_ROUNDING)
        fault |= ddip_fault_if_extreme(result.hi);
    if (__builtin_expect(ddip_is_sound(fault | (ddip_vec)(result.lo == 0)), 1)) {
        *out = ddip_words_join(result.hi, result.lo);
        return true;
    }
    *out = ddip_finish(result);
    return ddip_is_sound(fault);
}

DDIP_INLINE bool ddip_try_mul(ddip_words *out, ddip_words x, ddip_words y)
{
    return DDIP_MAY_START(x, y, DDIP_PRODUCT_EXPONENT) &&
           ddip_keep_product(out, ddip_dd_normalize(ddip_product(x, y)), y);
}

DDIP_INLINE bool ddip_try_sqr(ddip_words *out, ddip_words x)
{
    if (!DDIP_MAY_START(x, x, DDIP_PRODUCT_EXPONENT))
        return false;
    const ddip_words ends = ddip_words_swap_by_sign(x, x);
    const ddip_dd square = ddip_dd_mul(ddip_split(ddip_negate_lower(ends)), ddip_split(ends));
    return ddip_keep_product(out, square, x);
}

DDIP_INLINE bool ddip_try_mul_add(ddip_words *out, ddip_words x, ddip_words y, ddip_words z)
{
    if (!DDIP_MAY_START(x, y, DDIP_PRODUCT_EXPONENT))
        return false;
    if (!DDIP_MAY_START(z, z, DDIP_PRODUCT_EXPONENT))
        return false;
    const ddip_dd sum = ddip_dd_add(ddip_product(x, y), ddip_split(ddip_negate_lower(z)));
    return ddip_keep_product(out, sum, y);
}

/* A negative y gives its sign to x. A zero end of y leaves a quotient that is not finite. */
DDIP_INLINE bool ddip_try_div(ddip_words *out, ddip_words x, ddip_words y)
{
    if (!DDIP_MAY_START(x, y, DDIP_QUOTIENT_EXPONENT))
        return false;
    const ddip_vec sign = ddip_words_signs(y) & DDIP_SIGN_BIT;
    const ddip_words x_ends = ddip_words_swap_by_sign(x, y);
    const ddip_words y_ends = ddip_words_select(ddip_words_signs(x_ends), y, ddip_words_swap(y));
    const ddip_dd quotient =
        ddip_dd_div(ddip_split_cleanly(ddip_negate_lower(ddip_words_xor(x_ends, sign))),
                    ddip_split_cleanly(ddip_words_xor(y_ends, sign)));
    *out = ddip_finish(quotient);
    if (DDIP_STATIC_ROUNDING)
        return ddip_is_sound(ddip_fault_if_signs_differ(y) | ddip_fault_from(1020, quotient.hi));
    return ddip_is_sound(ddip_fault_if_signs_differ(y) | ddip_fault_if_extreme(quotient.hi) |
                         ddip_fault_if_extreme(ddip_words_high(x)));
}

/* A negative bound is a fault by its own sign. */
DDIP_INLINE bool ddip_try_sqrt(ddip_words *out, ddip_words x)
{
    if (!DDIP_MAY_START(x, x, DDIP_QUOTIENT_EXPONENT))
        return false;
    const ddip_vec radicand = ddip_words_high(x);
    if (!ddip_is_sound(radicand | ddip_fault_if_small(radicand) | ddip_fault_from(1020, radicand)))
        return false;
    *out = ddip_finish(ddip_dd_signed_sqrt(ddip_split_cleanly(ddip_negate_lower(x))));
    return true;
}

/* Only a word that is not zero changes its sign. */
DDIP_INLINE ddip_vec ddip_negate_word(ddip_vec word)
{
    const ddip_vec size = ddip_vec_abs(word);
    return size | (-size & ~word & DDIP_SIGN_BIT);
}

/* Exact for every interval, and in any state. */
DDIP_INLINE ddip_words ddip_neg(ddip_words x)
{
    const ddip_words swapped = ddip_words_swap(x);
    return ddip_words_join(ddip_negate_word(ddip_words_high(swapped)),
                           ddip_negate_word(ddip_words_low(swapped)));
}

#endif
