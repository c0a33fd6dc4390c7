/* The bounds that one step of Horner's rule at complex boxes is made of. */
#ifndef DDI_KERNEL_POLY_COMPLEX_STEPS_H
#define DDI_KERNEL_POLY_COMPLEX_STEPS_H

#include "kernel/poly/complex_lanes.h"
#include "kernel/word/arithmetic.h"

typedef struct {
    dd centre;  /* its words may overlap */
    vec radius; /* reaches both bounds */
} centred;

/* With w at least the width, the centre is at most w / 2 below the upper bound. The radius is w
 * less that distance, so it reaches the lower bound, and is at least w / 2. */
INLINE centred centre_of(part x)
{
    const vec width = rough_sum(x.up, x.down);
    const vec lo = vec_fnma_up(width, vec_splat(0.5), x.up.lo);
    return (centred){{x.up.hi, lo}, vec_add_up(width, vec_sub_up(lo, x.up.lo))};
}

INLINE vec size_above(part x)
{
    return vec_max(vec_add_up(x.up.hi, x.up.lo), vec_add_up(x.down.hi, x.down.lo));
}

INLINE vec point_size_above(dd x)
{
    return size_above((part){x, dd_neg(x)});
}

/* For a, b >= 0. The chord of the convex sqrt(1 + t^2) from 0 to 1 is at most 9% above it. */
INLINE vec rough_hypot_above(vec a, vec b)
{
    vec larger, smaller;
    order_by_magnitude(&larger, &smaller, a, b);
    return vec_fma_up(smaller, vec_splat(0.41422), larger);
}

/* The disc is multiplied by this at every step, so it must be close. The mean of s and x / s is at
 * least sqrt(x), for any s > 0. */
INLINE vec hypot_above(vec a, vec b)
{
    vec larger, smaller;
    order_by_magnitude(&larger, &smaller, a, b);
    const vec ratio = vec_div_up(smaller, vec_max(larger, vec_splat(0x1p-1074)));
    const vec square = vec_fma_up(ratio, ratio, vec_splat(1.0)), s = vec_sqrt_any(square);
    const vec root = vec_mul_up(vec_add_up(s, vec_div_up(square, s)), vec_splat(0.5));
    return vec_mul_up(larger, root);
}

/* The radius of a disc that holds (e + f) z + c d, for |e| <= radius, |f| <= spread, |z| <= z_size,
 * |c| <= size and |d| <= z_radius. */
INLINE vec next_radius(vec radius, vec spread, vec z_size, vec size, vec z_radius)
{
    return vec_fma_up(vec_add_up(radius, spread), z_size, vec_mul_up(size, z_radius));
}

INLINE dd products_above(dd a, dd b, dd c, dd d, dd term)
{
    return dd_add(dd_sum(dd_product(a, b), dd_product(c, d)), term);
}

/* a b + c d + term, for points a, b, c and d. */
INLINE part products(dd a, dd b, dd c, dd d, part term)
{
    return (part){products_above(a, b, c, d, term.up),
                  products_above(dd_neg(a), b, dd_neg(c), d, term.down)};
}

/* The words of a wide centre may have come in either order of size. */
INLINE dd widened_bound(dd bound, vec radius)
{
    const dd sum = dd_sum(bound, dd_from_vec(radius));
    const dd valid = dd_ordered_two_sum(sum.hi, sum.lo);
    return dd_select(vec_is_bounded(valid.hi), valid, dd_splat(INFINITY, 0.0));
}

#endif
