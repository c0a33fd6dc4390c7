/* Primitives for AVX-512 F and DQ, with the rounding in each instruction. See primitives.h. */
#ifndef DDI_BACKEND_AVX512_H
#define DDI_BACKEND_AVX512_H

#include "backend/environment.h"

#include <immintrin.h>
#include <stdbool.h>
#include <stdint.h>

#define LANES 8
#define STATIC_ROUNDING 1
#define HAS_MAGNITUDE_ORDER 1
#define HAS_ADD_BY_FMA 1

typedef __m512d vec;
typedef __mmask8 mask;
typedef control_env_t fp_env_t;

/* Flush-to-zero overrides static rounding, so it is cleared. The caller's rounding mode stays. */
INLINE void fp_enter(fp_env_t *env)
{
    control_enter(env, CONTROL_NEAREST, CONTROL_ROUNDING);
}

#define fp_leave control_leave

#define STATIC_NEAREST (_MM_FROUND_TO_NEAREST_INT | _MM_FROUND_NO_EXC)
#ifdef DDI_ROUND_TO_NEAREST
#define STATIC_UPWARD STATIC_NEAREST
#else
#define STATIC_UPWARD (_MM_FROUND_TO_POS_INF | _MM_FROUND_NO_EXC)
#endif

#define DEFINE_BINARY(name, intrinsic, rounding)                                                   \
    INLINE vec name(vec a, vec b)                                                                  \
    {                                                                                              \
        return intrinsic(a, b, rounding);                                                          \
    }

#define DEFINE_FUSED(name, intrinsic)                                                              \
    INLINE vec name(vec a, vec b, vec c)                                                           \
    {                                                                                              \
        return intrinsic(a, b, c, STATIC_UPWARD);                                                  \
    }

DEFINE_BINARY(vec_add_up, _mm512_add_round_pd, STATIC_UPWARD)
DEFINE_BINARY(vec_sub_up, _mm512_sub_round_pd, STATIC_UPWARD)
DEFINE_BINARY(vec_mul_up, _mm512_mul_round_pd, STATIC_UPWARD)
DEFINE_BINARY(vec_div_up, _mm512_div_round_pd, STATIC_UPWARD)
DEFINE_BINARY(vec_add_any, _mm512_add_round_pd, STATIC_NEAREST)
DEFINE_BINARY(vec_sub_any, _mm512_sub_round_pd, STATIC_NEAREST)
DEFINE_BINARY(vec_mul_any, _mm512_mul_round_pd, STATIC_NEAREST)
DEFINE_BINARY(vec_div_any, _mm512_div_round_pd, STATIC_NEAREST)
DEFINE_FUSED(vec_fma_up, _mm512_fmadd_round_pd)
DEFINE_FUSED(vec_fms_up, _mm512_fmsub_round_pd)
DEFINE_FUSED(vec_fnma_up, _mm512_fnmadd_round_pd)

#undef DEFINE_BINARY
#undef DEFINE_FUSED

INLINE vec vec_sqrt_any(vec a)
{
    return _mm512_sqrt_round_pd(a, STATIC_NEAREST);
}

/* Of equal magnitudes, the positive one counts as larger, so both operands always come out.
 * A NaN is dropped. */
INLINE void vec_order_by_magnitude(vec *larger, vec *smaller, vec a, vec b)
{
    *larger = _mm512_range_round_pd(a, b, 0x7, _MM_FROUND_NO_EXC);
    *smaller = _mm512_range_round_pd(a, b, 0x6, _MM_FROUND_NO_EXC);
}

INLINE mask vec_lt(vec a, vec b)
{
    return _mm512_cmp_round_pd_mask(a, b, _CMP_LT_OQ, _MM_FROUND_NO_EXC);
}

INLINE mask vec_le(vec a, vec b)
{
    return _mm512_cmp_round_pd_mask(a, b, _CMP_LE_OQ, _MM_FROUND_NO_EXC);
}

INLINE mask vec_eq(vec a, vec b)
{
    return _mm512_cmp_round_pd_mask(a, b, _CMP_EQ_OQ, _MM_FROUND_NO_EXC);
}

INLINE mask mask_and(mask a, mask b)
{
    return a & b;
}

INLINE mask mask_or(mask a, mask b)
{
    return a | b;
}

INLINE mask mask_not(mask m)
{
    return (mask)~m;
}

INLINE bool mask_any(mask m)
{
    return m != 0;
}

INLINE bool mask_all(mask m)
{
    return m == 0xff;
}

INLINE vec vec_select(mask m, vec a, vec b)
{
    return _mm512_mask_blend_pd(m, b, a);
}

INLINE vec vec_select_by_sign(vec s, vec a, vec b)
{
    return vec_select(_mm512_movepi64_mask(_mm512_castpd_si512(s)), a, b);
}

INLINE vec vec_splat(double x)
{
    return _mm512_set1_pd(x);
}

INLINE vec vec_pair(double even, double odd)
{
    if (__builtin_constant_p(even) && __builtin_constant_p(odd))
        return (vec){even, odd, even, odd, even, odd, even, odd};
    return vec_select(0xaa, vec_splat(odd), vec_splat(even));
}

INLINE vec vec_swap_pairs(vec v)
{
    return _mm512_permute_pd(v, 0x55);
}

INLINE vec vec_dup_even(vec v)
{
    return _mm512_permute_pd(v, 0x00);
}

INLINE vec vec_dup_odd(vec v)
{
    return _mm512_permute_pd(v, 0xff);
}

INLINE vec vec_load_pair(const double *from)
{
    return _mm512_broadcast_f64x2(_mm_loadu_pd(from));
}

INLINE vec vec_even_lanes(vec a, vec b)
{
    return _mm512_unpacklo_pd(a, b);
}

INLINE vec vec_odd_lanes(vec a, vec b)
{
    return _mm512_unpackhi_pd(a, b);
}

INLINE void vec_load_words(vec *hi, vec *lo, const double *from)
{
    const vec first = _mm512_loadu_pd(from);
    const vec second = _mm512_loadu_pd(from + 8);
    *hi = _mm512_permutex2var_pd(first, _mm512_set_epi64(14, 12, 10, 8, 6, 4, 2, 0), second);
    *lo = _mm512_permutex2var_pd(first, _mm512_set_epi64(15, 13, 11, 9, 7, 5, 3, 1), second);
}

INLINE vec every_second_pair(const double *const *from)
{
    const vec low = _mm512_castpd256_pd512(_mm256_loadu2_m128d(from[2], from[0]));
    return _mm512_insertf64x4(low, _mm256_loadu2_m128d(from[6], from[4]), 1);
}

/* Plain loads, as the gather instructions are microcoded on many processors. */
INLINE void vec_gather_words(vec *hi, vec *lo, const double *const *from)
{
    const vec even = every_second_pair(from), odd = every_second_pair(from + 1);
    *hi = vec_even_lanes(even, odd);
    *lo = vec_odd_lanes(even, odd);
}

INLINE void vec_store_words(double *to, vec hi, vec lo)
{
    const __m512i low_halves = _mm512_set_epi64(11, 3, 10, 2, 9, 1, 8, 0);
    const __m512i high_halves = _mm512_set_epi64(15, 7, 14, 6, 13, 5, 12, 4);
    _mm512_storeu_pd(to, _mm512_permutex2var_pd(hi, low_halves, lo));
    _mm512_storeu_pd(to + 8, _mm512_permutex2var_pd(hi, high_halves, lo));
}

/* One store, from which a later load of any width is forwarded. */
INLINE void vec_store_first_pairs(double *to, vec a, vec b)
{
    _mm256_storeu_pd(to, _mm256_set_m128d(_mm512_castpd512_pd128(b), _mm512_castpd512_pd128(a)));
}

/* Whether every value is zero or from 2^(2 - exponent) to 2^exponent in size, where each vector
 * repeats one pair. The test is on integers, so it needs no fp_enter.
 *
 * Without its sign bit, a large double reads as a negative integer. The absolute value then mirrors
 * the exponents about 1, and one comparison serves both ends. */
INLINE bool vec_pairs_are_moderate(vec a, vec b, vec c, vec d, int exponent)
{
    const vec ab = _mm512_shuffle_f64x2(a, b, 0), cd = _mm512_shuffle_f64x2(c, d, 0);
    const __m512i all = _mm512_castpd_si512(_mm512_shuffle_f64x2(ab, cd, 0x88));
    const __m512i size = _mm512_add_epi64(all, all);
    const __m512i least = _mm512_set1_epi64((int64_t)(1025 - exponent) << 53);
    const mask nonzero = _mm512_test_epi64_mask(size, size);
    return !mask_any(_mm512_mask_cmpgt_epu64_mask(nonzero, least, _mm512_abs_epi64(size)));
}

#endif
