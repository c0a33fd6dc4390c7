/* log(x) = e log(2) + log(256 / j) + log1p(r), where r = c x - 1 and c = 2^-e j / 256 is near 1 /
 * x. Around x = 1 both e and the table's entry are zero, so nothing cancels. */
#include "kernel/elementary/ranges.h"
#include "kernel/elementary/series.h"

/* The logarithm of hi + lo + extra, where the last two are within 2^-39 of the first. */
static NOINLINE logarithm log_of_sum(vec hi, vec lo, vec extra, vec direction)
{
    /* Every term is negated where the direction is downward. */
    dd low = dd_neg_by_sign((dd){lo, extra}, direction);
    vec shift = vec_zero();
    const mask tiny = vec_lt(hi, vec_splat(0x1p-900)), huge = vec_lt(vec_splat(0x1p900), hi);
    if (UNLIKELY(mask_any(mask_or(tiny, huge)))) {
        shift = vec_select(tiny, vec_splat(200.0), vec_where(huge, -200));
        const vec power = vec_pow2(shift);
        hi = vec_mul_any(hi, power);
        low = (dd){vec_mul_up(low.hi, power), vec_mul_up(low.lo, power)};
    }

    const vec e = vec_exponent(vec_mul_any(hi, vec_splat(0x1.6a09e667f3bcdp0)));
    const vec unit = vec_pow2(vec_sub_any(vec_splat(-8.0), e));
    const vec j = nearest_whole(vec_div_any(vec_splat(1.0), vec_mul_any(hi, unit)), 1.0);
    const vec c = vec_mul_any(j, unit);

    /* j has nine bits and the difference is below 2^-8, so `first` is exact. */
    const vec first =
        vec_fms_up(vec_neg_by_sign(hi, direction), c, vec_neg_by_sign(vec_splat(1.0), direction));
    const dd second = dd_product_by_vec(low, c);
    const dd high = dd_fast_two_sum(first, second.hi);
    const dd r = dd_fast_two_sum(high.hi, vec_add_up(high.lo, second.lo));

    const dd entry =
        table_entry(ddip_log_table, LOG_TABLE_SIZE, vec_sub_any(j, vec_splat(LOG_FIRST)));
    const dd rest =
        dd_ordered_sum(entry_above(dd_neg_by_sign(entry, direction)),
                       full_series_above(&ddip_log1p_series, LOG1P_SHAPE, -1.0, r, direction));
    return (logarithm){dd_neg_by_sign(rest, direction), vec_sub_any(e, shift)};
}

logarithm log_toward(vec hi, vec lo, vec direction)
{
    return log_of_sum(hi, lo, vec_zero(), direction);
}

logarithm log1p_toward(vec hi, vec lo, vec direction)
{
    const dd x = {hi, lo};

    /* Split at 2^-40, a moderate x joins 1 exactly in three words. */
    const vec coarse = vec_mul_any(nearest_whole(x.hi, 0x1p40), vec_splat(0x1p-40));
    dd sum = {vec_add_any(coarse, vec_splat(1.0)), vec_sub_any(x.hi, coarse)};
    vec extra = x.lo;

    const mask moderate = mask_and(vec_lt(vec_splat(-0.5), x.hi), vec_lt(x.hi, vec_splat(1024.0)));
    if (!mask_all(moderate)) {
        /* For a huge x, the margin also covers the 1, which could overflow the sum. */
        const mask huge = vec_lt(vec_splat(0x1p200), x.hi);
        const vec margin = vec_mul_any(vec_neg_by_sign(x.hi, direction), vec_splat(0x1p-140));
        sum = dd_select(moderate, sum, dd_select(huge, x, add_toward(dd_one(), x, direction)));
        extra = vec_select(moderate, extra, vec_select(huge, margin, vec_zero()));
    }
    return log_of_sum(WORDS(sum), extra, direction);
}

/* Completes the range of a function that rises from -infinity at `pole` to +infinity. */
INLINE ival with_ends(ival x, double pole, ival range)
{
    const dd bounds = negate_lower_lanes(x);
    const mask inside =
        mask_and(dd_gt(bounds, dd_splat(pole, 0.0)), vec_lt(bounds.hi, vec_splat(INFINITY)));
    if (LIKELY(mask_all(inside)))
        return range;
    return dd_select(ival_is_at_most(x, pole), ival_empty(),
                     dd_select(inside, range, ival_entire()));
}

INLINE logarithm log_of_bounds(ival x)
{
    return log_toward(WORDS(negate_lower_lanes(x)), bound_signs());
}

UNARY_RANGE(log)
{
    return with_ends(x, 0.0, negate_lower_lanes(natural_log(log_of_bounds(x), bound_signs())));
}

UNARY_RANGE(log2)
{
    return with_ends(x, 0.0, negate_lower_lanes(binary_log(log_of_bounds(x), bound_signs())));
}

UNARY_RANGE(log10)
{
    const ival natural = negate_lower_lanes(natural_log(log_of_bounds(x), bound_signs()));
    ival range = times_constant(natural, &ddip_log10_e);
    const vec n = nearest_whole(range.hi, 1.0);
    const mask near_whole =
        mask_and(vec_is_smaller(vec_sub_any(range.hi, n), 0x1p-40), vec_is_zero(x.lo));
    if (UNLIKELY(mask_any(near_whole))) {
        const vec power = exact_power(near_whole, vec_splat(10.0), vec_abs(n));
        range = dd_select(vec_eq(power, vec_abs(x.hi)), dd_from_vec(n), range);
    }
    return with_ends(x, 0.0, range);
}

UNARY_RANGE(log1p)
{
    const logarithm y = log1p_toward(WORDS(negate_lower_lanes(x)), bound_signs());
    return with_ends(x, -1.0, negate_lower_lanes(natural_log(y, bound_signs())));
}
