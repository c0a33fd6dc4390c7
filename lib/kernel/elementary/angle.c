/* The inverse trigonometric functions, each as the angle of a point.
 *
 * For 0 <= n <= d, atan(n / d) = atan(c) + atan(r), where c = j / 64 is nearest to n / d and
 * r = (n - c d) / (d + c n). Above the diagonal, the angle is pi / 2 less that of the mirror image.
 */
#include "kernel/elementary/ranges.h"
#include "kernel/elementary/series.h"

/* An upper bound on the angle of (x, y), or on minus it where the direction is downward. x and y
 * are not negative, and the larger is within 2^+-410. */
static NOINLINE dd quadrant_angle_above(vec y_hi, vec y_lo, vec x_hi, vec x_lo, vec direction)
{
    const dd y = {y_hi, y_lo}, x = {x_hi, x_lo};
    const mask steep = vec_lt(x.hi, y.hi);
    const dd n = dd_select(steep, x, y), d = dd_select(steep, y, x);
    const vec j = nearest_whole(vec_div_any(n.hi, d.hi), ATAN_STEPS);
    const vec c = vec_mul_any(j, vec_splat(1.0 / ATAN_STEPS));

    /* r carries this sign. The high words cancel exactly, as c has seven bits. */
    const vec sign = vec_select(steep, vec_neg(direction), direction);
    const dd signed_n = dd_neg_by_sign(n, sign);
    const vec signed_c = vec_neg_by_sign(c, sign);
    const dd top = dd_fast_two_sum(vec_fnma_up(signed_c, d.hi, signed_n.hi),
                                   vec_fnma_up(signed_c, d.lo, signed_n.lo));
    const vec against = vec_neg(top.hi);
    const dd bottom = dd_ordered_sum(dd_neg_by_sign(d, against),
                                     dd_product_by_vec(n, vec_neg_by_sign(c, against)));
    const dd r = dd_div(top, dd_neg_by_sign(bottom, against));

    const vec index = vec_select(steep, vec_sub_any(vec_splat(2 * ATAN_STEPS), j), j);
    const dd entry = table_entry(ddip_atan_table, ATAN_TABLE_SIZE, index);
    return dd_normalize(dd_ordered_sum(entry_above(dd_neg_by_sign(entry, direction)),
                                       odd_series_above(&ddip_atan_series, ATAN_SHAPE, r)));
}

INLINE dd pi_above(double share)
{
    const dd pi = constant_toward(&ddip_pi, vec_zero());
    return (dd){vec_mul_any(pi.hi, vec_splat(share)), vec_mul_any(pi.lo, vec_splat(share))};
}

/* The same for x of either sign: on the left, the angle is pi less that of the mirror image. */
INLINE dd half_plane_angle_above(dd y, dd x, vec direction)
{
    const mask left = vec_lt(x.hi, vec_zero());
    const dd angle = quadrant_angle_above(WORDS(y), WORDS(dd_abs(x)),
                                          vec_select(left, vec_neg(direction), direction));
    if (!mask_any(left))
        return angle;
    const dd pi = dd_neg_by_sign(constant_toward(&ddip_pi, direction), direction);
    return dd_select(left, at_most(dd_normalize(dd_ordered_sum(pi, angle)), pi_above(1)), angle);
}

/* Past 2^200, the angle lies between those of (1, 2^200) and (0, 2^200). */
UNARY_RANGE(atan)
{
    dd rise = dd_abs(x), run = dd_one();
    const mask huge = vec_lt(vec_splat(0x1p200), rise.hi);
    if (UNLIKELY(mask_any(huge))) {
        rise = dd_select(huge, dd_splat(0x1p200, 0.0), rise);
        run.hi = vec_select(vec_lt(vec_splat(0x1p200), x.hi), vec_zero(), run.hi);
    }
    return at_most(quadrant_angle_above(WORDS(rise), WORDS(run), x.hi), pi_above(0.5));
}

/* sqrt((1 - a) (1 + a)), for 0 <= a <= 1. */
INLINE dd other_leg_toward(dd a, vec direction)
{
    return sqrt_of_product_toward(add_toward(dd_one(), dd_neg(a), direction),
                                  add_toward(dd_one(), a, direction), direction);
}

INLINE ival empty_outside_unit(ival x, ival range)
{
    const mask outside = dd_gt(dd_splat(-1.0, 0.0), x);
    return UNLIKELY(mask_any(outside)) ? dd_select(mask_either_bound(outside), ival_empty(), range)
                                       : range;
}

UNARY_RANGE(asin)
{
    const dd rise = dd_abs(at_most(x, dd_one()));
    const dd run = other_leg_toward(rise, vec_neg(x.hi));
    const dd angle = quadrant_angle_above(WORDS(rise), WORDS(run), x.hi);
    return empty_outside_unit(x, near_identity(x, at_most(angle, pi_above(0.5))));
}

/* acos falls, so each bound comes from the other end. The angle rises with y only on the right. */
UNARY_RANGE(acos)
{
    const dd run = dd_neg(negate_lower_lanes(ival_neg(at_most(x, dd_one()))));
    const dd rise = other_leg_toward(dd_abs(run), vec_neg_by_sign(bound_signs(), run.hi));
    return empty_outside_unit(x, half_plane_angle_above(rise, run, bound_signs()));
}

/* Brings a point into the range of quadrant_angle_above, moving it in the angle's direction. A
 * point at infinity lies on an axis. */
static NOINLINE void rescale_point(dd *y, dd *x, mask extreme, vec direction)
{
    const vec larger = vec_max(y->hi, vec_abs(x->hi));
    const vec shift =
        vec_select(extreme, vec_sub_any(vec_splat(300.0), vec_exponent(larger)), vec_zero());
    const mask vertical = vec_is_infinite(y->hi), horizontal = vec_is_infinite(x->hi);
    const dd axis_y = dd_from_vec(vec_where(vertical, 1));
    const dd axis_x = dd_from_vec(vec_neg_by_sign(vec_where(horizontal, 1), x->hi));
    const mask on_axis = mask_or(vertical, horizontal);
    *y = dd_select(on_axis, axis_y, scale_toward(*y, shift, vec_neg_by_sign(direction, x->hi)));
    *x = dd_select(on_axis, axis_x, scale_toward(*x, shift, vec_neg(direction)));
}

INLINE mask is_extreme(vec v)
{
    const mask tiny = mask_and(vec_is_smaller(v, 0x1p-400), mask_not(vec_is_zero(v)));
    return mask_or(tiny, mask_not(vec_is_smaller(v, 0x1p400)));
}

/* The angle is odd in y, so each lane seeks the largest angle, with its own bound b as sup(y):
 *
 *                the corner's x    its |y|, if that x is > 0    if < 0             if 0
 *     b > 0      inf(x)            b                            the other bound    b
 *     b <= 0     sup(x)            |b|                          the other bound    the other bound
 *
 * y = [0, 0] lies above the cut, and its sup counts as positive. */
BINARY_RANGE(atan2, y, x)
{
    const vec zero = vec_zero();
    const mask flat = mask_both_bounds(vec_is_zero(y.hi));
    const mask positive = vec_lt(zero, vec_select(flat, bound_signs(), y.hi));
    const vec direction = vec_select(positive, vec_splat(1.0), vec_splat(-1.0));
    dd run = dd_select(positive, ival_inf(x), ival_sup(x));
    const mask own = mask_or(vec_lt(zero, run.hi), mask_and(positive, vec_is_zero(run.hi)));
    dd rise = dd_abs(dd_select(own, y, ival_neg(y)));

    /* The origin is left out: along the axis, the angle is that of the neighbouring points. */
    run = replace_where(mask_and(flat, vec_is_zero(run.hi)), dd_from_vec(direction), run);
    const mask extreme = mask_or(is_extreme(rise.hi), is_extreme(run.hi));
    if (UNLIKELY(mask_any(extreme)))
        rescale_point(&rise, &run, extreme, direction);
    ival range = half_plane_angle_above(rise, run, direction);
    range = replace_where(mask_and(mask_not(positive), vec_lt(zero, range.hi)), dd_splat(0.0, 0.0),
                          range);

    const mask crosses_axis =
        mask_and(vec_lt(zero, vec_dup_even(y.hi)), vec_le(zero, vec_dup_odd(y.hi)));
    range =
        replace_where(mask_and(crosses_axis, vec_lt(zero, vec_dup_even(x.hi))), pi_above(1), range);
    const mask only_origin = mask_and(flat, mask_both_bounds(vec_is_zero(x.hi)));
    return replace_where(only_origin, ival_empty(), range);
}
