/* Horner's rule at complex boxes. The running value lies in a box plus a disc about 0.
 *
 * Each step takes a point c of the box, and moves the rest of the box into the disc. With z = m +
 * d, where m is a point, (c + e) z = c m + c d + e z. The next box holds c m plus the coefficient,
 * and the next disc holds c d + e z. A word that is not finite stays so to the end. */
#include "kernel/poly/complex_horner.h"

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

INLINE part gather_part(const ddi_t *first, size_t count)
{
    return (part){gather_bound(&first->sup, count), dd_neg(gather_bound(&first->inf, count))};
}

INLINE part splat_part(const ddi_t *x)
{
    return (part){splat_bound(&x->sup), dd_neg(splat_bound(&x->inf))};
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

/* Adding zero makes every zero positive. */
INLINE ddi_dd_t stored_lane(dd x, size_t lane)
{
    return (ddi_dd_t){vec_add_any(x.hi, vec_zero())[lane], vec_add_any(x.lo, vec_zero())[lane]};
}

INLINE void scatter_part(ddi_t *first, part x, vec radius, size_t count)
{
    const dd inf = dd_neg(widened_bound(x.down, radius)), sup = widened_bound(x.up, radius);
    for (size_t lane = 0; lane < count; lane++)
        first[2 * lane] = (ddi_t){stored_lane(inf, lane), stored_lane(sup, lane)};
}

static NOINLINE void evaluate_vector(ddi_t *out, const ddi_t *coef, size_t ncoef, const ddi_t *z,
                                     size_t count)
{
    const part z_re = gather_part(z, count), z_im = gather_part(z + 1, count);
    const centred x = centre_of(z_re), y = centre_of(z_im);
    const vec z_size = hypot_above(size_above(z_re), size_above(z_im));
    const vec z_radius = rough_hypot_above(x.radius, y.radius);

    size_t k = ncoef - 1;
    part re = splat_part(coef + 2 * k), im = splat_part(coef + 2 * k + 1);
    vec radius = vec_zero();
    while (k-- > 0) {
        const centred a = centre_of(re), b = centre_of(im);
        const vec size = rough_hypot_above(point_size_above(a.centre), point_size_above(b.centre));
        radius = vec_add_up(radius, rough_hypot_above(a.radius, b.radius));
        radius = vec_fma_up(radius, z_size, vec_mul_up(size, z_radius));
        re = products(a.centre, x.centre, dd_neg(b.centre), y.centre, splat_part(coef + 2 * k));
        im = products(a.centre, y.centre, b.centre, x.centre, splat_part(coef + 2 * k + 1));
    }
    scatter_part(out, re, radius, count);
    scatter_part(out + 1, im, radius, count);
}

static void evaluate(ddi_t *out, const ddi_t *coef, size_t ncoef, const ddi_t *z, size_t n)
{
    fp_env_t env;
    fp_enter(&env);
    for (size_t i = 0; i < n; i += LANES)
        evaluate_vector(out + 2 * i, coef, ncoef, z + 2 * i, n - i < LANES ? n - i : LANES);
    fp_leave(&env);
}

const complex_horner_kernels_t BACKEND_SYMBOL(complex_horner) = {evaluate};
