/* b^x = 2^e (1 + U) (1 + expm1(r)), where U = 2^(j / 128) - 1 comes from the table and r is what
 * 128 e + j steps leave of x, in natural units. It increases with U and with r. */
#include "kernel/elementary/ranges.h"
#include "kernel/elementary/series.h"

#define EXPONENT_LIMIT 1200.0

typedef struct {
    const step_t *step;
    const ddi_t *log; /* of the base; NULL for e */
} base_t;

static const base_t base_e = {&ddip_exp_step, NULL};
static const base_t base_2 = {&ddip_exp2_step, &ddip_ln2};
static const base_t base_10 = {&ddip_exp10_step, &ddip_ln10};

/* b^x = 2^exponent (1 + m). Holding m, unnormalized, in place of the mantissa keeps expm1's digits.
 */
static NOINLINE scaled excess_toward(const base_t *base, vec hi, vec lo, vec direction)
{
    const vec limit =
        vec_mul_any(vec_splat(base->step->word[0]), vec_splat(EXPONENT_LIMIT * EXP_STEPS));
    const dd x = replace_where(mask_not(vec_lt(vec_abs(hi), limit)),
                               dd_from_vec(vec_neg_by_sign(limit, hi)), (dd){hi, lo});
    const vec k = nearest_whole(x.hi, base->step->inverse);

    /* From here on every term is negated where the direction is downward. */
    dd r = subtract_steps(dd_neg_by_sign(x, direction), vec_neg_by_sign(k, direction), base->step);
    if (base->log)
        r = times_constant(r, base->log);
    const dd u =
        entry_above(dd_neg_by_sign(table_entry(ddip_exp_table, EXP_TABLE_SIZE, k), direction));
    const dd p = full_series_above(&ddip_expm1_series, EXPM1_SHAPE, 1.0, r, direction);
    const dd m = dd_ordered_sum(u, dd_ordered_sum(p, dd_product(p, dd_neg_by_sign(u, direction))));
    return (scaled){dd_neg_by_sign(m, direction), nearest_whole(k, 1.0 / EXP_STEPS)};
}

INLINE scaled power_toward(const base_t *base, dd x, vec direction)
{
    const scaled excess = excess_toward(base, WORDS(x), direction);
    const dd m = dd_neg_by_sign(excess.mantissa, direction);
    const dd high = dd_fast_two_sum(vec_neg_by_sign(vec_splat(1.0), direction), m.hi);
    const dd mantissa = dd_fast_two_sum(high.hi, vec_add_up(high.lo, m.lo));
    return (scaled){dd_neg_by_sign(mantissa, direction), excess.exponent};
}

scaled exp_toward(vec hi, vec lo, vec direction)
{
    return power_toward(&base_e, (dd){hi, lo}, direction);
}

scaled exp2_toward(vec hi, vec lo, vec direction)
{
    return power_toward(&base_2, (dd){hi, lo}, direction);
}

/* 2^e (1 + m) - 1 = 2^max(e, 0) (a m + (a - b)), with a = 2^min(e, 0) and b = 2^-max(e, 0). */
scaled expm1_toward(vec hi, vec lo, vec direction)
{
    const scaled excess = excess_toward(&base_e, hi, lo, direction);
    const vec exponent = vec_max(excess.exponent, vec_zero());
    const vec a = pow2_toward(vec_min(excess.exponent, vec_zero()), direction);
    const vec b = pow2_toward(vec_neg(exponent), vec_neg(direction));
    const dd m = dd_neg_by_sign(excess.mantissa, direction);
    const dd offset =
        dd_two_sum(vec_neg_by_sign(a, direction), vec_neg_by_sign(vec_neg(b), direction));
    const dd sum = dd_ordered_sum(offset, dd_product_by_vec(m, a));
    return (scaled){dd_neg_by_sign(dd_normalize(sum), direction), exponent};
}

INLINE ival scaled_bounds(scaled y)
{
    return dd_scale(negate_lower_lanes(y.mantissa), y.exponent);
}

INLINE ival power_range(const base_t *base, ival x)
{
    return scaled_bounds(power_toward(base, negate_lower_lanes(x), bound_signs()));
}

UNARY_RANGE(exp)
{
    return power_range(&base_e, x);
}

UNARY_RANGE(exp2)
{
    return power_range(&base_2, x);
}

UNARY_RANGE(exp10)
{
    const ival range = power_range(&base_10, x);
    const vec n = negate_lower_lanes(x).hi;
    const mask whole = mask_and(vec_eq(n, nearest_whole(n, 1.0)), vec_is_zero(x.lo));
    if (LIKELY(!mask_any(whole)))
        return range;
    const vec power = exact_power(whole, vec_splat(10.0), n);
    return dd_select(vec_eq(power, power), negate_lower_lanes(dd_from_vec(power)), range);
}

UNARY_RANGE(expm1)
{
    const ival range = scaled_bounds(expm1_toward(WORDS(negate_lower_lanes(x)), bound_signs()));
    return at_most(range, ival_splat_doubles(-1.0, INFINITY));
}
