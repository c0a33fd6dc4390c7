/* The vector primitives of the backend being compiled. Each backend's file supplies:
 *
 *   LANES, vec, mask            an even number of doubles, and a truth value for each
 *   STATIC_ROUNDING             1 if each instruction carries its own rounding
 *   fp_env_t, fp_enter/leave    the state that arithmetic and comparisons need
 *   vec_{add,sub,mul,div}_up    rounded upward
 *   vec_{fma,fms,fnma}_up       a b + c, a b - c and c - a b, rounded upward once
 *   vec_{add,sub,mul,div,sqrt}_any   a faithful rounding, whose direction no bound relies on
 *   vec_lt, vec_le, vec_eq      false for NaN
 *   mask_and, mask_or, mask_not, mask_any, mask_all
 *   vec_select(m, a, b)         a where m holds, else b
 *   vec_select_by_sign(s, a, b) a where the sign bit of s is set, else b
 *   vec_splat, vec_pair         one value, or two in turn, in all lanes
 *   vec_swap_pairs, vec_dup_even, vec_dup_odd   moves within each pair of adjacent lanes
 *   vec_even_lanes(a, b), vec_odd_lanes(a, b)   in each pair, that lane of a and then of b
 *   vec_load_pair               two adjacent doubles, in every pair
 *   vec_load_words, vec_store_words   LANES (hi, lo) pairs in memory, to and from two vectors
 *   vec_gather_words            the same load, of each lane's pair from an address of its own
 *   vec_store_first_pairs       lanes 0 and 1 of one vector, and then of another
 *   vec_order_by_magnitude      only if HAS_MAGNITUDE_ORDER
 *   vec_pairs_are_moderate      only if STATIC_ROUNDING
 *
 * There is no downward rounding: kernels keep lower bounds negated, as RD(f) = -RU(-f). Never use
 * C's operators on a vec for arithmetic: the compiler may fold or move them.
 *
 * A source that defines DDI_ROUND_TO_NEAREST first gets every primitive rounded to nearest. */
#ifndef DDI_BACKEND_PRIMITIVES_H
#define DDI_BACKEND_PRIMITIVES_H

#include "backend/dispatch.h"

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

#if defined(DDI_BACKEND_AVX512)
#define THIS_BACKEND BACKEND_AVX512
#define BACKEND_SYMBOL(name) ddip_##name##_avx512
#include "backend/avx512.h"
#elif defined(DDI_BACKEND_AVX2)
#define THIS_BACKEND BACKEND_AVX2
#define BACKEND_SYMBOL(name) ddip_##name##_avx2
#include "backend/avx2.h"
#elif defined(DDI_BACKEND_NEON)
#define THIS_BACKEND BACKEND_NEON
#define BACKEND_SYMBOL(name) ddip_##name##_neon
#include "backend/neon.h"
#elif defined(DDI_BACKEND_PORTABLE)
#define THIS_BACKEND BACKEND_PORTABLE
#define BACKEND_SYMBOL(name) ddip_##name##_portable
#include "backend/portable.h"
#elif defined(DDI_BACKEND_SOFT)
#define THIS_BACKEND BACKEND_SOFT
#define BACKEND_SYMBOL(name) ddip_##name##_soft
#include "backend/soft.h"
#else
#error "a kernel source is compiled once for each DDI_BACKEND_*"
#endif

#if !STATIC_ROUNDING
/* One mode rounds everything. */
#define vec_add_any vec_add_up
#define vec_sub_any vec_sub_up
#define vec_mul_any vec_mul_up
#define vec_div_any vec_div_up
#endif

/* The same bits as add and sub, on the multiplier where the adders are the busier. */
#ifdef HAS_ADD_BY_FMA
INLINE vec vec_add_by_fma_up(vec a, vec b)
{
    return vec_fma_up(b, vec_splat(1.0), a);
}

INLINE vec vec_sub_by_fma_up(vec a, vec b)
{
    return vec_fnma_up(b, vec_splat(1.0), a);
}
#else
#define vec_add_by_fma_up vec_add_up
#define vec_sub_by_fma_up vec_sub_up
#endif

/* The rest is exact, and the same on every backend. */

/* The lanes' bit patterns. Casts to and from vec keep the bits, and C's operators apply. */
typedef uint64_t bits __attribute__((vector_size(sizeof(vec))));

#define SIGN_BIT UINT64_C(0x8000000000000000)

INLINE vec vec_load(const double *from)
{
    vec v;
    memcpy(&v, from, sizeof v);
    return v;
}

INLINE void vec_store(double *to, vec v)
{
    memcpy(to, &v, sizeof v);
}

INLINE vec vec_zero(void)
{
    return vec_splat(0.0);
}

INLINE vec vec_abs(vec v)
{
    return (vec)((bits)v & ~SIGN_BIT);
}

INLINE vec vec_neg(vec v)
{
    return (vec)((bits)v ^ SIGN_BIT);
}

/* -v where the sign bit of s is set. */
INLINE vec vec_neg_by_sign(vec v, vec s)
{
    return (vec)((bits)v ^ ((bits)s & SIGN_BIT));
}

INLINE vec vec_min(vec a, vec b)
{
    return vec_select(vec_lt(a, b), a, b);
}

INLINE vec vec_max(vec a, vec b)
{
    return vec_select(vec_lt(b, a), a, b);
}

/* 2^k for a whole k from -1022 to 1023. Adding 2^52 leaves k's biased value in the low bits. */
INLINE vec vec_pow2(vec k)
{
    return (vec)((bits)vec_add_any(k, vec_splat(0x1p52 + 1023)) << 52);
}

/* floor(log2 |v|), but -1023 for zero and subnormals, and 1024 for infinities and NaN. */
INLINE vec vec_exponent(vec v)
{
    const bits biased = (bits)vec_abs(v) >> 52;
    return vec_sub_any((vec)(biased | (bits)vec_splat(0x1p52)), vec_splat(0x1p52 + 1023));
}

/* At least 1 / v and at most 9/8 of it, for v from 2^-1022 to 2^1021. Subtracting the bits draws
 * the chord of the convex 1 / v between the neighbouring powers of two. */
INLINE vec vec_recip_above(vec v)
{
    return (vec)(UINT64_C(0x7fe0000000000000) - (bits)v);
}

#endif
