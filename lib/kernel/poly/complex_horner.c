/* Horner's rule at complex boxes. The running value lies in a box plus a disc about 0.
 *
 * Each step takes a point c of the box, and moves the rest of the box into the disc. With z = m +
 * d, where m is a point, (c + e) z = c m + c d + e z. The next box holds c m plus the coefficient,
 * and the next disc holds c d + e z. A word that is not finite stays so to the end. */
#include "kernel/poly/complex_horner.h"

#include "kernel/poly/complex_steps.h"

INLINE part gather_part(const ddi_t *first, size_t count)
{
    return (part){gather_bound(&first->sup, count), dd_neg(gather_bound(&first->inf, count))};
}

INLINE part splat_part(const ddi_t *x)
{
    return (part){splat_bound(&x->sup), dd_neg(splat_bound(&x->inf))};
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
        radius = next_radius(radius, rough_hypot_above(a.radius, b.radius), z_size, size, z_radius);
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
