/* Primitives for AVX2 with FMA, rounded by the mode. See primitives.h. */
#ifndef DDI_BACKEND_AVX2_H
#define DDI_BACKEND_AVX2_H

#include "backend/mode_env.h"

#include <immintrin.h>
#include <stdbool.h>

#define LANES 4
#define STATIC_ROUNDING 0
#define HAS_ADD_BY_FMA 1

typedef __m256d vec;
typedef __m256d mask;

INLINE vec vec_splat(double x)
{
    return _mm256_set1_pd(x);
}

INLINE vec vec_pair(double even, double odd)
{
    if (__builtin_constant_p(even) && __builtin_constant_p(odd))
        return (vec){even, odd, even, odd};
    return _mm256_blend_pd(vec_splat(even), vec_splat(odd), 0xa);
}

/* Arithmetic is volatile assembly, which no compiler folds, rewrites or moves past a mode change.
 * Offered a memory operand, clang would always spill to get one. */
#ifdef __clang__
#define SOURCE "x"
#else
#define SOURCE "xm"
#endif

#define DEFINE_BINARY(name, instruction)                                                           \
    INLINE vec name(vec a, vec b)                                                                  \
    {                                                                                              \
        vec result;                                                                                \
        __asm__ volatile(instruction " %2, %1, %0" : "=x"(result) : "x"(a), SOURCE(b));            \
        return result;                                                                             \
    }

#define DEFINE_FUSED(name, instruction)                                                            \
    INLINE vec name(vec a, vec b, vec c)                                                           \
    {                                                                                              \
        __asm__ volatile(instruction " %2, %1, %0" : "+x"(c) : "x"(a), SOURCE(b));                 \
        return c;                                                                                  \
    }

DEFINE_BINARY(vec_add_up, "vaddpd")
DEFINE_BINARY(vec_sub_up, "vsubpd")
DEFINE_BINARY(vec_mul_up, "vmulpd")
DEFINE_BINARY(vec_div_up, "vdivpd")
DEFINE_FUSED(vec_fma_up, "vfmadd231pd")
DEFINE_FUSED(vec_fms_up, "vfmsub231pd")
DEFINE_FUSED(vec_fnma_up, "vfnmadd231pd")

#undef DEFINE_BINARY
#undef DEFINE_FUSED
#undef SOURCE

INLINE vec vec_sqrt_any(vec a)
{
    __asm__ volatile("vsqrtpd %0, %0" : "+x"(a));
    return a;
}

INLINE mask vec_lt(vec a, vec b)
{
    return _mm256_cmp_pd(a, b, _CMP_LT_OQ);
}

INLINE mask vec_le(vec a, vec b)
{
    return _mm256_cmp_pd(a, b, _CMP_LE_OQ);
}

INLINE mask vec_eq(vec a, vec b)
{
    return _mm256_cmp_pd(a, b, _CMP_EQ_OQ);
}

INLINE mask mask_and(mask a, mask b)
{
    return _mm256_and_pd(a, b);
}

INLINE mask mask_or(mask a, mask b)
{
    return _mm256_or_pd(a, b);
}

INLINE mask mask_not(mask m)
{
    return _mm256_xor_pd(m, _mm256_castsi256_pd(_mm256_set1_epi64x(-1)));
}

INLINE bool mask_any(mask m)
{
    return _mm256_movemask_pd(m) != 0;
}

INLINE bool mask_all(mask m)
{
    return _mm256_movemask_pd(m) == 0xf;
}

/* Assembly, as gcc puts a needless comparison before the intrinsic. */
INLINE vec vec_select_by_sign(vec s, vec a, vec b)
{
    vec result;
    __asm__("vblendvpd %3, %2, %1, %0" : "=x"(result) : "x"(b), "x"(a), "x"(s));
    return result;
}

INLINE vec vec_select(mask m, vec a, vec b)
{
    return vec_select_by_sign(m, a, b);
}

INLINE vec vec_swap_pairs(vec v)
{
    return _mm256_shuffle_pd(v, v, 0x5);
}

INLINE vec vec_dup_even(vec v)
{
    return _mm256_unpacklo_pd(v, v);
}

INLINE vec vec_dup_odd(vec v)
{
    return _mm256_unpackhi_pd(v, v);
}

INLINE vec vec_load_pair(const double *from)
{
    const __m128d pair = _mm_loadu_pd(from);
    return _mm256_set_m128d(pair, pair);
}

INLINE vec vec_even_lanes(vec a, vec b)
{
    return _mm256_unpacklo_pd(a, b);
}

INLINE vec vec_odd_lanes(vec a, vec b)
{
    return _mm256_unpackhi_pd(a, b);
}

INLINE void vec_gather_words(vec *hi, vec *lo, const double *const *from)
{
    const vec even = _mm256_loadu2_m128d(from[2], from[0]);
    const vec odd = _mm256_loadu2_m128d(from[3], from[1]);
    *hi = vec_even_lanes(even, odd);
    *lo = vec_odd_lanes(even, odd);
}

INLINE void vec_load_words(vec *hi, vec *lo, const double *from)
{
    vec_gather_words(hi, lo, (const double *const[]){from, from + 2, from + 4, from + 6});
}

/* One store, from which a later load of any width is forwarded. */
INLINE void vec_store_first_pairs(double *to, vec a, vec b)
{
    _mm256_storeu_pd(to, _mm256_insertf128_pd(a, _mm256_castpd256_pd128(b), 1));
}

INLINE void vec_store_words(double *to, vec hi, vec lo)
{
    const vec even = vec_even_lanes(hi, lo), odd = vec_odd_lanes(hi, lo);
    vec_store_first_pairs(to, even, odd);
    _mm256_storeu_pd(to + 4, _mm256_permute2f128_pd(even, odd, 0x31));
}

#endif
