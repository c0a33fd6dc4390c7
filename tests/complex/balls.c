#include "complex/balls.h"

#include <float.h>

void ball_from_dd(arb_t out, ddi_dd_t x)
{
    arb_t lo;
    arb_init(lo);
    arb_set_d(out, x.hi);
    arb_set_d(lo, x.lo);
    arb_add(out, out, lo, ORACLE_BITS);
    arb_clear(lo);
}

static void ball_from_interval(arb_t out, ddi_t x)
{
    arb_t sup;
    arb_init(sup);
    ball_from_dd(out, x.inf);
    ball_from_dd(sup, x.sup);
    arb_union(out, out, sup, ORACLE_BITS);
    arb_clear(sup);
}

void ball_from_box(acb_t out, ddi_complex_t z)
{
    ball_from_interval(acb_realref(out), z.re);
    ball_from_interval(acb_imagref(out), z.im);
}

static void draw_real_member(arb_t out, rng_t *rng, ddi_t x)
{
    if (isinf(x.inf.hi))
        x.inf = x.sup.hi == -DBL_MAX ? x.sup : (ddi_dd_t){-DBL_MAX, 0};
    if (isinf(x.sup.hi))
        x.sup = x.inf.hi == DBL_MAX ? x.inf : (ddi_dd_t){DBL_MAX, 0};
    ball_from_dd(out, rng_one_in(rng, 2) ? x.inf : x.sup);
    if (!rng_one_in(rng, 3))
        return;
    arb_t sup;
    arb_init(sup);
    ball_from_dd(out, x.inf);
    ball_from_dd(sup, x.sup);
    arb_add(out, out, sup, ARF_PREC_EXACT);
    arb_mul_2exp_si(out, out, -1);
    if (x.inf.hi <= 0 && x.sup.hi >= 0 && rng_one_in(rng, 2))
        arb_zero(out);
    arb_clear(sup);
}

void draw_member(acb_t out, rng_t *rng, ddi_complex_t z)
{
    draw_real_member(acb_realref(out), rng, z.re);
    draw_real_member(acb_imagref(out), rng, z.im);
}

bool interval_misses(ddi_t x, const arb_t value)
{
    if (x.inf.hi == INFINITY)
        return true;
    arb_t bound;
    arb_init(bound);
    bool misses = false;
    if (isfinite(x.inf.hi)) {
        ball_from_dd(bound, x.inf);
        misses |= arb_lt(value, bound) != 0;
    }
    if (isfinite(x.sup.hi)) {
        ball_from_dd(bound, x.sup);
        misses |= arb_gt(value, bound) != 0;
    }
    arb_clear(bound);
    return misses;
}

bool box_misses(ddi_complex_t z, const acb_t value)
{
    return interval_misses(z.re, acb_realref(value)) || interval_misses(z.im, acb_imagref(value));
}

double box_width(ddi_complex_t z, const mag_t scale)
{
    if (!isfinite(z.re.inf.hi) || !isfinite(z.re.sup.hi) || !isfinite(z.im.inf.hi) ||
        !isfinite(z.im.sup.hi))
        return INFINITY;
    acb_t ball;
    mag_t radius;
    acb_init(ball);
    mag_init(radius);
    ball_from_box(ball, z);
    mag_max(radius, arb_radref(acb_realref(ball)), arb_radref(acb_imagref(ball)));
    if (!mag_is_zero(radius))
        mag_div(radius, radius, scale);
    mag_mul_2exp_si(radius, radius, 107);
    const double width = mag_get_d(radius);
    acb_clear(ball);
    mag_clear(radius);
    return width;
}

ddi_complex_t draw_box(rng_t *rng, mix_t mix)
{
    ddi_complex_t z;
    for (int part = 0; part < 2; part++) {
        ddi_t x = draw_uniform_point(rng, -3, 3);
        if (mix != MIX_POINTS && rng_one_in(rng, 2))
            x = interval_between(x.inf, draw_uniform_point(rng, -3, 3).inf);
        if (rng_one_in(rng, mix == MIX_ANY ? 2 : 4))
            x = draw_interval(rng, mix);
        if (rng_one_in(rng, 8))
            x = point_of((ddi_dd_t){rng_between(rng, -1, 1), 0});
        *(part == 0 ? &z.re : &z.im) = x;
    }
    return z;
}

bool same_box_bits(ddi_complex_t z, ddi_complex_t w)
{
    return same_bits(z.re, w.re) && same_bits(z.im, w.im);
}
