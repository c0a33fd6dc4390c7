/* The intrinsics that move lanes or treat them as integers. */
#include "model/immintrin.h"

#include <string.h>

typedef unsigned long long words_t __attribute__((vector_size(64)));

__m512d _mm512_set1_pd(double x)
{
    return (__m512d){x, x, x, x, x, x, x, x};
}

__m512i _mm512_set1_epi64(long long x)
{
    return (__m512i){x, x, x, x, x, x, x, x};
}

__m512i _mm512_set_epi64(long long e7, long long e6, long long e5, long long e4, long long e3,
                         long long e2, long long e1, long long e0)
{
    return (__m512i){e0, e1, e2, e3, e4, e5, e6, e7};
}

__m512d _mm512_loadu_pd(const void *from)
{
    __m512d a;
    memcpy(&a, from, sizeof a);
    return a;
}

void _mm512_storeu_pd(void *to, __m512d a)
{
    memcpy(to, &a, sizeof a);
}

void _mm256_storeu_pd(double *to, __m256d a)
{
    memcpy(to, &a, sizeof a);
}

__m512i _mm512_castpd_si512(__m512d a)
{
    return (__m512i)a;
}

__m128d _mm_loadu_pd(const double *from)
{
    return (__m128d){from[0], from[1]};
}

__m128d _mm512_castpd512_pd128(__m512d a)
{
    return (__m128d){a[0], a[1]};
}

__m256d _mm256_set_m128d(__m128d high, __m128d low)
{
    return (__m256d){low[0], low[1], high[0], high[1]};
}

__m512d _mm512_broadcast_f64x2(__m128d a)
{
    return (__m512d){a[0], a[1], a[0], a[1], a[0], a[1], a[0], a[1]};
}

__m512d _mm512_shuffle_f64x2(__m512d a, __m512d b, int control)
{
    __m512d out = a;
    for (int i = 0; i < 8; i++)
        out[i] = (i < 4 ? a : b)[2 * (control >> (i & ~1) & 3) + (i & 1)];
    return out;
}

/* The upper half is undefined. */
__m512d _mm512_castpd256_pd512(__m256d a)
{
    return _mm512_insertf64x4(_mm512_set1_pd(__builtin_nan("")), a, 0);
}

__m256d _mm256_loadu2_m128d(const double *high, const double *low)
{
    return (__m256d){low[0], low[1], high[0], high[1]};
}

__m512d _mm512_insertf64x4(__m512d a, __m256d b, int half)
{
    for (int i = 0; i < 4; i++)
        a[4 * (half & 1) + i] = b[i];
    return a;
}

__m512d _mm512_unpacklo_pd(__m512d a, __m512d b)
{
    return (__m512d){a[0], b[0], a[2], b[2], a[4], b[4], a[6], b[6]};
}

__m512d _mm512_unpackhi_pd(__m512d a, __m512d b)
{
    return (__m512d){a[1], b[1], a[3], b[3], a[5], b[5], a[7], b[7]};
}

__m512d _mm512_mask_blend_pd(__mmask8 k, __m512d a, __m512d b)
{
    for (int i = 0; i < 8; i++)
        a[i] = k >> i & 1 ? b[i] : a[i];
    return a;
}

__m512d _mm512_permute_pd(__m512d a, int control)
{
    __m512d out = a;
    for (int i = 0; i < 8; i++)
        out[i] = a[(i & ~1) + (control >> i & 1)];
    return out;
}

__m512d _mm512_permutex2var_pd(__m512d a, __m512i index, __m512d b)
{
    __m512d out = a;
    for (int i = 0; i < 8; i++)
        out[i] = index[i] & 8 ? b[index[i] & 7] : a[index[i] & 7];
    return out;
}

__m512i _mm512_add_epi64(__m512i a, __m512i b)
{
    return (__m512i)((words_t)a + (words_t)b);
}

__m512i _mm512_abs_epi64(__m512i a)
{
    const words_t negative = (words_t)(a < 0);
    return (__m512i)(((words_t)a ^ negative) - negative);
}

__mmask8 _mm512_movepi64_mask(__m512i a)
{
    unsigned k = 0;
    for (int i = 0; i < 8; i++)
        k |= (unsigned)(a[i] < 0) << i;
    return (__mmask8)k;
}

__mmask8 _mm512_test_epi64_mask(__m512i a, __m512i b)
{
    return _mm512_movepi64_mask((a & b) != 0);
}

__mmask8 _mm512_mask_cmpgt_epu64_mask(__mmask8 k, __m512i a, __m512i b)
{
    return k & _mm512_movepi64_mask((words_t)a > (words_t)b);
}
