/* What tells the common case of inline code from the rest. Not for users to include. */
#ifndef DDINTERVAL_INLINE_GUARDS_H
#define DDINTERVAL_INLINE_GUARDS_H

#include <ddinterval/inline/primitives.h>
#include <ddinterval/inline/scope.h>

/* While every word is zero or within 2^+-this, no step can meet a subnormal or overflow. */
enum {
    DDIP_PRODUCT_EXPONENT = 400,
    DDIP_QUOTIENT_EXPONENT = 200
};

/* A fault is a vector whose sign bit is set in each bound that the library must redo. */

DDIP_INLINE ddip_vec ddip_size(ddip_vec v)
{
    return v & ddip_vec_constant(~DDIP_SIGN_BIT);
}

/* For sizes from 2^exponent on, and NaN. */
DDIP_INLINE ddip_vec ddip_fault_from(unsigned exponent, ddip_vec v)
{
    return ddip_size(v) + ddip_vec_constant(DDIP_SIGN_BIT - DDIP_POWER_OF_2(exponent));
}

/* For sizes up to 2^-960, which underflow could spoil. */
DDIP_INLINE ddip_vec ddip_fault_if_small(ddip_vec v)
{
    return ddip_size(v) - ddip_vec_constant(DDIP_POWER_OF_2(-960) + 1);
}

/* Huge, or small but not zero. */
DDIP_INLINE ddip_vec ddip_fault_if_extreme(ddip_vec v)
{
    return ddip_fault_from(1020, v) | (ddip_fault_if_small(v) & -ddip_size(v));
}

DDIP_INLINE ddip_vec ddip_fault_if_signs_differ(ddip_words x)
{
    return ddip_words_high(x) ^ ddip_words_high(ddip_words_swap(x));
}

/* An operation computes nothing unless DDIP_MAY_START, and keeps nothing unless ddip_is_sound. */
#if DDIP_STATIC_ROUNDING
/* Flush-to-zero overrides static rounding, but finds nothing to flush in moderate words. */
#define DDIP_MAY_START ddip_words_are_moderate

DDIP_INLINE bool ddip_is_sound(ddip_vec fault)
{
    return !ddip_vec_any_sign(fault);
}

DDIP_INLINE bool ddip_may_sum(ddip_words x, ddip_words y)
{
    return ddip_words_are_moderate(x, y, DDIP_PRODUCT_EXPONENT);
}
#else
/* Outside a scope, any arithmetic might trap. */
#define DDIP_MAY_START(x, y, exponent) (ddi_inline_scope != 0)

/* With t = 2^-1074, 1 + t reaches the next double only if rounding is upward, and 0 + t reaches t
 * only if subnormals are kept. This sum runs in the same state as the operation beside it. */
DDIP_INLINE bool ddip_is_sound(ddip_vec fault)
{
    const uint64_t one = DDIP_POWER_OF_2(0);
    const ddip_vec probe = ddip_vec_add_up(ddip_vec_of_bounds(one, 0), ddip_vec_constant(1));
    return !ddip_vec_any_sign(fault | (probe - ddip_vec_of_bounds(one + 1, 1)));
}

/* A sum cannot underflow, so its operands tell all. */
DDIP_INLINE bool ddip_may_sum(ddip_words x, ddip_words y)
{
    return ddi_inline_scope != 0 && ddip_is_sound(ddip_fault_from(1018, ddip_words_high(x)) |
                                                  ddip_fault_from(1018, ddip_words_high(y)));
}
#endif

#endif
