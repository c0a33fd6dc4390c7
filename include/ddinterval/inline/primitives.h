/* The primitives of inline code. Not for users to include. Each processor's file supplies:
 *
 *   ddip_vec                   the bits of one double for each bound, on which C's operators apply
 *   ddip_vec_*_up, _any        arithmetic rounded upward, or as the matching backend rounds it
 *   ddip_vec_of_bounds         from the bits for the lower bound and the upper
 *   ddip_vec_constant          from the bits for both
 *   ddip_vec_select_by_sign(s, a, b)   a where the sign bit of s is set, else b
 *   ddip_vec_any_sign          whether a sign bit is set
 *   ddip_words                 the four words of an interval, to and from which ddi_t converts
 *   ddip_words_high, _low, _join   between those and two vectors
 *   ddip_words_signs           the high words, in the form that _select and _xor need
 *   ddip_words_swap            exchanges the bounds
 *   ddip_words_select, _xor    on both words of each bound
 *   ddip_words_swap_by_sign    exchanges them where those of another interval are negative
 *   ddip_words_flip            as _xor of sign bits, for a result, whose zeros it makes positive
 *   ddip_words_are_moderate, ddip_order_by_magnitude   only if DDIP_STATIC_ROUNDING
 *
 * The compiler sees no floating-point operation, only integers and assembly, so no flag changes a
 * result. Assembly that obeys the rounding mode is volatile: it is never merged, hoisted or moved
 * past a change of mode. */
#ifndef DDINTERVAL_INLINE_PRIMITIVES_H
#define DDINTERVAL_INLINE_PRIMITIVES_H

#define DDIP_SIGN_BIT (UINT64_C(1) << 63)

/* The bits of 2^exponent. */
#define DDIP_POWER_OF_2(exponent) (UINT64_C(0x0010000000000000) * (1023 + (exponent)))

#ifdef __x86_64__
#include <ddinterval/inline/x86.h>
#else
#include <ddinterval/inline/neon.h>
#endif

#undef DDIP_DEFINE_BINARY
#undef DDIP_DEFINE_FUSED

/* One interval at a time waits for latency, which is least on the adder. */
#define ddip_vec_add_by_fma_up ddip_vec_add_up
#define ddip_vec_sub_by_fma_up ddip_vec_sub_up

DDIP_INLINE uint64_t ddip_bits_of(double x)
{
    uint64_t bits;
    __builtin_memcpy(&bits, &x, sizeof bits);
    return bits;
}

DDIP_INLINE ddip_vec ddip_vec_splat(double x)
{
    return ddip_vec_of_bounds(ddip_bits_of(x), ddip_bits_of(x));
}

DDIP_INLINE ddip_vec ddip_vec_zero(void)
{
    return ddip_vec_of_bounds(0, 0);
}

DDIP_INLINE ddip_vec ddip_vec_abs(ddip_vec v)
{
    return v & ~DDIP_SIGN_BIT;
}

DDIP_INLINE ddip_vec ddip_vec_neg(ddip_vec v)
{
    return v ^ DDIP_SIGN_BIT;
}

DDIP_INLINE ddip_vec ddip_vec_neg_by_sign(ddip_vec v, ddip_vec s)
{
    return v ^ (s & DDIP_SIGN_BIT);
}

/* From 1 / v to 9/8 of it: the chord of 1 / v between the neighbouring powers of two. */
DDIP_INLINE ddip_vec ddip_vec_recip_above(ddip_vec v)
{
    return DDIP_POWER_OF_2(1023) - v;
}

#endif
