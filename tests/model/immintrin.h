/* Stands in for the compiler's <immintrin.h>, so that lib/backend/avx512.h and the kernels run on a
 * processor without AVX-512. It has only the intrinsics that they use, after Intel's manual. */
#ifndef DDI_TESTS_MODEL_IMMINTRIN_H
#define DDI_TESTS_MODEL_IMMINTRIN_H

/* NOLINTBEGIN(bugprone-reserved-identifier): the names are Intel's. */

typedef double __m128d __attribute__((vector_size(16)));
typedef double __m256d __attribute__((vector_size(32)));
typedef double __m512d __attribute__((vector_size(64)));
typedef long long __m512i __attribute__((vector_size(64)));
typedef unsigned char __mmask8;

#define _MM_FROUND_TO_NEAREST_INT 0x00
#define _MM_FROUND_TO_NEG_INF 0x01
#define _MM_FROUND_TO_POS_INF 0x02
#define _MM_FROUND_TO_ZERO 0x03
#define _MM_FROUND_NO_EXC 0x08

#define _CMP_EQ_OQ 0x00
#define _CMP_LT_OQ 0x11
#define _CMP_LE_OQ 0x12

/* arithmetic.c. Each needs _MM_FROUND_NO_EXC. Flush-to-zero and denormals-are-zero still apply. */
__m512d _mm512_add_round_pd(__m512d a, __m512d b, int rounding);
__m512d _mm512_sub_round_pd(__m512d a, __m512d b, int rounding);
__m512d _mm512_mul_round_pd(__m512d a, __m512d b, int rounding);
__m512d _mm512_div_round_pd(__m512d a, __m512d b, int rounding);
__m512d _mm512_sqrt_round_pd(__m512d a, int rounding);
__m512d _mm512_fmadd_round_pd(__m512d a, __m512d b, __m512d c, int rounding);
__m512d _mm512_fmsub_round_pd(__m512d a, __m512d b, __m512d c, int rounding);
__m512d _mm512_fnmadd_round_pd(__m512d a, __m512d b, __m512d c, int rounding);
__m512d _mm512_range_round_pd(__m512d a, __m512d b, int control, int exceptions);
__mmask8 _mm512_cmp_round_pd_mask(__m512d a, __m512d b, int predicate, int exceptions);

/* lanes.c */
__m512d _mm512_set1_pd(double x);
__m512i _mm512_set1_epi64(long long x);
__m512i _mm512_set_epi64(long long e7, long long e6, long long e5, long long e4, long long e3,
                         long long e2, long long e1, long long e0);
__m512d _mm512_loadu_pd(const void *from);
void _mm512_storeu_pd(void *to, __m512d a);
void _mm256_storeu_pd(double *to, __m256d a);
__m512i _mm512_castpd_si512(__m512d a);
__m128d _mm_loadu_pd(const double *from);
__m128d _mm512_castpd512_pd128(__m512d a);
__m256d _mm256_set_m128d(__m128d high, __m128d low);
__m512d _mm512_broadcast_f64x2(__m128d a);
__m512d _mm512_shuffle_f64x2(__m512d a, __m512d b, int control);
__m512d _mm512_castpd256_pd512(__m256d a);
__m256d _mm256_loadu2_m128d(const double *high, const double *low);
__m512d _mm512_insertf64x4(__m512d a, __m256d b, int half);
__m512d _mm512_unpacklo_pd(__m512d a, __m512d b);
__m512d _mm512_unpackhi_pd(__m512d a, __m512d b);
__m512d _mm512_mask_blend_pd(__mmask8 k, __m512d a, __m512d b);
__m512d _mm512_permute_pd(__m512d a, int control);
__m512d _mm512_permutex2var_pd(__m512d a, __m512i index, __m512d b);
__m512i _mm512_add_epi64(__m512i a, __m512i b);
__m512i _mm512_abs_epi64(__m512i a);
__mmask8 _mm512_movepi64_mask(__m512i a);
__mmask8 _mm512_test_epi64_mask(__m512i a, __m512i b);
__mmask8 _mm512_mask_cmpgt_epu64_mask(__mmask8 k, __m512i a, __m512i b);

/* NOLINTEND(bugprone-reserved-identifier) */

#endif
