/* Sums and products over all pairs of a polynomial's approximate roots, in one word each. */
#include "kernel/poly/root_pairs.h"

#include "kernel/poly/complex_lanes.h"

#include <math.h>

/* Points that are nearer than this count as one. */
#define LEAST_DISTANCE 0x1p-1020

typedef struct {
    dd re, im;
} points_t;

INLINE points_t gather_points(const ddi_t *first, size_t count)
{
    return (points_t){gather_bound(&first[0].inf, count), gather_bound(&first[1].inf, count)};
}

INLINE size_t lanes_used(size_t at, size_t end)
{
    return end - at < LANES ? end - at : LANES;
}

/* Holds in the lane of point j, in a vector that starts with point `at`. */
INLINE mask is_point(size_t j, size_t at)
{
    static const double numbers[] = {0, 1, 2, 3, 4, 5, 6, 7};
    return vec_eq(vec_load(numbers), vec_splat(j - at < LANES ? numbers[j - at] : -1.0));
}

/* A lower bound on |x - y|. */
INLINE vec distance_below(dd x, const ddi_t *point)
{
    const dd y = splat_bound(&point->inf);
    const vec least = vec_min(rough_sum(x, dd_neg(y)), rough_sum(dd_neg(x), y));
    return vec_max(vec_neg(least), vec_zero());
}

static void repel(ddi_t *out, const ddi_t *z, size_t count, const ddi_t *points, size_t n)
{
    fp_env_t env;
    fp_enter(&env);
    for (size_t at = 0; at < count; at += LANES) {
        const points_t own = gather_points(z + 2 * at, count - at);
        vec re = vec_zero(), im = vec_zero();
        for (size_t j = 0; j < n; j++) {
            const vec x = rough_sum(own.re, dd_neg(splat_bound(&points[2 * j].inf)));
            const vec y = rough_sum(own.im, dd_neg(splat_bound(&points[2 * j + 1].inf)));
            const vec size = vec_add_any(vec_abs(x), vec_abs(y));
            const mask apart = vec_lt(vec_splat(LEAST_DISTANCE), size);
            const vec scale = vec_recip_above(size);
            const vec u = vec_mul_any(x, scale), v = vec_mul_any(y, scale);
            const vec factor = vec_div_any(scale, vec_fma_up(u, u, vec_mul_any(v, v)));
            re = vec_select(apart, vec_fma_up(u, factor, re), re);
            im = vec_select(apart, vec_fnma_up(v, factor, im), im);
        }
        const vec parts[] = {vec_fnma_up(own.im.hi, im, vec_mul_any(own.re.hi, re)),
                             vec_fma_up(own.im.hi, re, vec_mul_any(own.re.hi, im))};
        for (size_t i = 0; i < 2 * lanes_used(at, count); i++)
            out[2 * at + i] = (ddi_t){{parts[i % 2][i / 2], 0.0}, {parts[i % 2][i / 2], 0.0}};
    }
    fp_leave(&env);
}

/* Each distance and the running product are scaled to near 1, and the product is kept negated, so
 * that rounding upward shrinks it. A distance that is too small makes it zero. */
static void separate(separation_t *out, const ddi_t *points, size_t n, size_t begin, size_t end)
{
    fp_env_t env;
    fp_enter(&env);
    for (size_t at = begin; at < end; at += LANES) {
        const points_t own = gather_points(points + 2 * at, end - at);
        vec product = vec_splat(-1.0), exponent = vec_zero(), gap = vec_splat(INFINITY);
        for (size_t j = 0; j < n; j++) {
            const mask itself = is_point(j, at);
            const vec x =
                vec_select(itself, vec_splat(1.0), distance_below(own.re, points + 2 * j));
            const vec y = distance_below(own.im, points + 2 * j + 1);
            const vec size = vec_max(vec_max(x, y), vec_splat(LEAST_DISTANCE));
            gap = vec_select(itself, gap, vec_min(gap, size));

            const vec shift = vec_exponent(size), scale = vec_pow2(vec_neg(shift));
            const vec u = vec_mul_up(vec_neg(x), scale), v = vec_mul_up(vec_neg(y), scale);
            const vec square = vec_neg(vec_fnma_up(u, u, vec_mul_up(vec_neg(v), v)));
            product = vec_mul_up(product, square);
            const vec drift = vec_max(vec_exponent(product), vec_splat(-1000.0));
            product = vec_mul_up(product, vec_pow2(vec_neg(drift)));
            exponent = vec_add_any(exponent, vec_fma_up(shift, vec_splat(2.0), drift));
        }
        for (size_t lane = 0; lane < lanes_used(at, end); lane++)
            out[at + lane] = (separation_t){vec_abs(product)[lane], exponent[lane], gap[lane]};
    }
    fp_leave(&env);
}

static void crowd(double *out, const ddi_t *points, const double *weight, const double *reach,
                  size_t n, size_t begin, size_t end)
{
    fp_env_t env;
    fp_enter(&env);
    for (size_t at = begin; at < end; at += LANES) {
        const size_t used = lanes_used(at, end);
        const points_t own = gather_points(points + 2 * at, used);
        vec own_reach = vec_zero(), sum = vec_zero();
        memcpy(&own_reach, reach + at, used * sizeof *reach);
        for (size_t j = 0; j < n; j++) {
            const vec distance = vec_max(distance_below(own.re, points + 2 * j),
                                         distance_below(own.im, points + 2 * j + 1));
            const vec room = vec_max(vec_neg(vec_sub_up(own_reach, distance)), vec_zero());
            const vec term = vec_div_up(vec_splat(weight[j]), room);
            sum = vec_select(is_point(j, at), sum, vec_add_up(sum, term));
        }
        memcpy(out + at, &sum, used * sizeof *out);
    }
    fp_leave(&env);
}

const root_pairs_kernels_t BACKEND_SYMBOL(root_pairs) = {repel, separate, crowd};
