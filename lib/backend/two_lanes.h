/* Moves and comparisons on two lanes, in the compiler's generic vectors. See primitives.h. */
#ifndef DDI_BACKEND_TWO_LANES_H
#define DDI_BACKEND_TWO_LANES_H

#include "base/compiler.h"

#include <stdbool.h>
#include <stdint.h>

#define LANES 2
#define STATIC_ROUNDING 0

typedef double vec __attribute__((vector_size(16)));
typedef int64_t mask __attribute__((vector_size(16)));

INLINE vec vec_opaque(vec v)
{
    MAKE_OPAQUE(v);
    return v;
}

INLINE vec vec_pair(double even, double odd)
{
    return (vec){even, odd};
}

INLINE vec vec_splat(double x)
{
    return vec_pair(x, x);
}

INLINE mask vec_lt(vec a, vec b)
{
    return (mask)vec_opaque((vec)(vec_opaque(a) < b));
}

INLINE mask vec_le(vec a, vec b)
{
    return (mask)vec_opaque((vec)(vec_opaque(a) <= b));
}

INLINE mask vec_eq(vec a, vec b)
{
    return (mask)vec_opaque((vec)(vec_opaque(a) == b));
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
    return ~m;
}

INLINE bool mask_any(mask m)
{
    return (m[0] | m[1]) != 0;
}

INLINE bool mask_all(mask m)
{
    return (m[0] & m[1]) != 0;
}

INLINE vec vec_select(mask m, vec a, vec b)
{
    return (vec)(((mask)a & m) | ((mask)b & ~m));
}

INLINE vec vec_select_by_sign(vec s, vec a, vec b)
{
    return vec_select((mask)s >> 63, a, b);
}

INLINE vec vec_swap_pairs(vec v)
{
    return vec_pair(v[1], v[0]);
}

INLINE vec vec_dup_even(vec v)
{
    return vec_splat(v[0]);
}

INLINE vec vec_dup_odd(vec v)
{
    return vec_splat(v[1]);
}

INLINE vec vec_load_pair(const double *from)
{
    return vec_pair(from[0], from[1]);
}

INLINE vec vec_even_lanes(vec a, vec b)
{
    return vec_pair(a[0], b[0]);
}

INLINE vec vec_odd_lanes(vec a, vec b)
{
    return vec_pair(a[1], b[1]);
}

INLINE void vec_load_words(vec *hi, vec *lo, const double *from)
{
    *hi = vec_pair(from[0], from[2]);
    *lo = vec_pair(from[1], from[3]);
}

INLINE void vec_gather_words(vec *hi, vec *lo, const double *const *from)
{
    *hi = vec_pair(from[0][0], from[1][0]);
    *lo = vec_pair(from[0][1], from[1][1]);
}

INLINE void vec_store_first_pairs(double *to, vec a, vec b)
{
    to[0] = a[0];
    to[1] = a[1];
    to[2] = b[0];
    to[3] = b[1];
}

INLINE void vec_store_words(double *to, vec hi, vec lo)
{
    vec_store_first_pairs(to, vec_even_lanes(hi, lo), vec_odd_lanes(hi, lo));
}

/* Negation is exact, so a backend's one fused operation gives the other two. */
INLINE vec vec_fma_up(vec a, vec b, vec c);

INLINE vec vec_fms_up(vec a, vec b, vec c)
{
    return vec_fma_up(a, b, -c);
}

#ifndef HAS_FNMA
INLINE vec vec_fnma_up(vec a, vec b, vec c)
{
    return vec_fma_up(-a, b, c);
}
#endif

#endif
