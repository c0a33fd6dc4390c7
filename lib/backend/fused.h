/* vec_fma_any: a b + c in a faithful rounding, whose direction no bound relies on. */
#ifndef DDI_BACKEND_FUSED_H
#define DDI_BACKEND_FUSED_H

#include "backend/primitives.h"

INLINE vec vec_fma_any(vec a, vec b, vec c)
{
#ifdef DDI_BACKEND_AVX512
    return _mm512_fmadd_round_pd(a, b, c, STATIC_NEAREST);
#else
    return vec_fma_up(a, b, c);
#endif
}

#endif
