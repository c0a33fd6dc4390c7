/* The common case of each inline operation. Not for users to include.
 *
 * ddip_try_NAME either stores the bits that the matching backend gives, or returns false. As there,
 * the lower bound is negated, so that both round upward. docs/proofs/inline.md has the argument. */
#ifndef DDINTERVAL_INLINE_COMMON_CASE_H
#define DDINTERVAL_INLINE_COMMON_CASE_H

#include <ddinterval/inline/primitives.h>
#include <ddinterval/inline/scope.h>
#include <ddinterval/inline/steps.h>

/* While every word is zero or within 2^+-this, no step can meet a subnormal or overflow. */
enum {
    DDIP_PRODUCT_EXPONENT = 400,
    DDIP_QUOTIENT_EXPONENT = 200
};

/* A fault is a vector whose sign bit is set in each bound that the library must redo. */

DDIP_INLINE ddip_vec ddip_fault_if_huge(ddip_vec v)
{
    return ddip_vec_abs(v) + (DDIP_SIGN_BIT - DDIP_POWER_OF_2(1020));
}

/* Huge, or tiny but not zero. */
DDIP_INLINE ddip_vec ddip_fault_if_extreme(ddip_vec v)
{
    const ddip_vec size = ddip_vec_abs(v), tiny = size - (DDIP_POWER_OF_2(-960) + 1);
    return ddip_fault_if_huge(v) | (tiny & -size);
}

DDIP_INLINE ddip_vec ddip_fault_if_signs_differ(ddip_words x)
{
    return ddip_words_high(x) ^ ddip_words_high(ddip_words_swap(x));
}

#if DDIP_STATIC_ROUNDING
/* Flush-to-zero overrides static rounding, but finds nothing to flush in moderate words. */
#define DDIP_MAY_START ddip_words_are_moderate

DDIP_INLINE bool ddip_is_sound(ddip_vec fault)
{
    return !ddip_vec_any_sign(fault);
}
#else
/* Outside a scope, any arithmetic might trap. */
#define DDIP_MAY_START(x, y, exponent) (ddi_inline_scope != 0)

/* With t = 2^-1074, the bits of 1 + t are odd only if rounding is upward, and those of 0 + t only
 * if subnormals are kept. This sum runs in the same state as the operation just before it. */
DDIP_INLINE bool ddip_is_sound(ddip_vec fault)
{
    const ddip_vec probe =
        ddip_vec_add_up(ddip_vec_of_bounds(DDIP_POWER_OF_2(0), 0), ddip_vec_of_bounds(1, 1));
    return !ddip_vec_any_sign(fault | ddip_vec_neg(probe << 63));
}
#endif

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

DDIP_INLINE ddip_words ddip_stored(ddip_dd x)
{
    const uint64_t one = DDIP_POWER_OF_2(0);
    return ddip_words_scale(ddip_words_join(x.hi, x.lo),
                            ddip_vec_of_bounds(one | DDIP_SIGN_BIT, one));
}

/* x, with its bounds exchanged where those of `by` are negative. */
DDIP_INLINE ddip_words ddip_swap_by_sign(ddip_words x, ddip_words by)
{
    return ddip_words_select(ddip_words_signs(by), ddip_words_swap(x), x);
}

/* The unnormalized product, for a y of one sign. That sign picks each bound's end of x, whose own
 * sign then picks the end of y. */
DDIP_INLINE ddip_dd ddip_product(ddip_words x, ddip_words y)
{
    const ddip_words x_ends = ddip_swap_by_sign(x, y);
    return ddip_dd_product(ddip_split(ddip_negate_lower(x_ends)),
                           ddip_split(ddip_swap_by_sign(y, x_ends)));
}

/* Moderate words give no extreme product. */
DDIP_INLINE bool ddip_keep_product(ddip_words *out, ddip_dd result, ddip_words y)
{
    const ddip_vec fault = ddip_fault_if_signs_differ(y);
    *out = ddip_stored(result);
    return ddip_is_sound(DDIP_STATIC_ROUNDING ? fault : fault | ddip_fault_if_extreme(result.hi));
}

/* y already has its lower bound negated. */
DDIP_INLINE bool ddip_keep_sum(ddip_words *out, ddip_words x, ddip_words y)
{
    const ddip_dd sum = ddip_dd_add(ddip_split(ddip_negate_lower(x)), ddip_split(y));
    *out = ddip_stored(sum);
    return DDIP_STATIC_ROUNDING || ddip_is_sound(ddip_fault_if_huge(sum.hi));
}

DDIP_INLINE bool ddip_try_add(ddip_words *out, ddip_words x, ddip_words y)
{
    return DDIP_MAY_START(x, y, DDIP_PRODUCT_EXPONENT) &&
           ddip_keep_sum(out, x, ddip_negate_lower(y));
}

DDIP_INLINE bool ddip_try_sub(ddip_words *out, ddip_words x, ddip_words y)
{
    return DDIP_MAY_START(x, y, DDIP_PRODUCT_EXPONENT) &&
           ddip_keep_sum(out, x, ddip_words_swap(ddip_negate_lower(y)));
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
    const ddip_words ends = ddip_swap_by_sign(x, x);
    return ddip_keep_product(out,
                             ddip_dd_mul(ddip_split(ddip_negate_lower(ends)), ddip_split(ends)), x);
}

DDIP_INLINE bool ddip_try_mul_add(ddip_words *out, ddip_words x, ddip_words y, ddip_words z)
{
    if (!DDIP_MAY_START(x, y, DDIP_PRODUCT_EXPONENT))
        return false;
    return DDIP_MAY_START(z, z, DDIP_PRODUCT_EXPONENT) &&
           ddip_keep_product(out, ddip_dd_add(ddip_product(x, y), ddip_split(ddip_negate_lower(z))),
                             y);
}

/* A negative y gives its sign to x. A zero end of y leaves a quotient that is not finite. */
DDIP_INLINE bool ddip_try_div(ddip_words *out, ddip_words x, ddip_words y)
{
    if (!DDIP_MAY_START(x, y, DDIP_QUOTIENT_EXPONENT))
        return false;
    const ddip_vec sign = ddip_words_signs(y) & DDIP_SIGN_BIT;
    const ddip_words x_ends = ddip_swap_by_sign(x, y);
    const ddip_words y_ends = ddip_words_select(ddip_words_signs(x_ends), y, ddip_words_swap(y));
    const ddip_dd quotient =
        ddip_dd_div(ddip_split_cleanly(ddip_negate_lower(ddip_words_xor(x_ends, sign))),
                    ddip_split_cleanly(ddip_words_xor(y_ends, sign)));
    *out = ddip_stored(quotient);
    return ddip_is_sound(ddip_fault_if_signs_differ(y) | ddip_fault_if_extreme(quotient.hi) |
                         ddip_fault_if_extreme(ddip_words_high(x)));
}

/* A zero bound leaves a root that is not finite. */
DDIP_INLINE bool ddip_try_sqrt(ddip_words *out, ddip_words x)
{
    if (!DDIP_MAY_START(x, x, DDIP_QUOTIENT_EXPONENT))
        return false;
    const ddip_dd root = ddip_dd_signed_sqrt(ddip_split_cleanly(ddip_negate_lower(x)));
    *out = ddip_stored(root);
    return ddip_is_sound(ddip_words_high(x) | ddip_fault_if_extreme(ddip_words_high(x)) |
                         ddip_fault_if_huge(root.hi));
}

/* Exact for every interval, and in any state. Only a word that is not zero changes its sign. */
DDIP_INLINE ddip_vec ddip_negate_word(ddip_vec word)
{
    const ddip_vec size = ddip_vec_abs(word);
    return size | (-size & ~word & DDIP_SIGN_BIT);
}

DDIP_INLINE ddip_words ddip_neg(ddip_words x)
{
    const ddip_words swapped = ddip_words_swap(x);
    return ddip_words_join(ddip_negate_word(ddip_words_high(swapped)),
                           ddip_negate_word(ddip_words_low(swapped)));
}

#endif
