/* Each bound of the operand is moved outward to an angle k pi / 128 + r, with a whole k and a small
 * r. That wider interval is known exactly, so which extrema and poles it holds is never in doubt.
 */
#include "kernel/elementary/ranges.h"
#include "kernel/elementary/reduce.h"
#include "kernel/elementary/series.h"

#define QUARTER_TURN (SIN_STEPS / 2.0)

/* Up to here, the k found from the high word leaves |r| within 1.01 half steps. */
#define REDUCTION_LIMIT 0x1p36
/* Below this share of x, the reduction's error would show in a result near zero. */
#define CANCELLATION_LIMIT 0x1p-46

typedef struct {
    vec steps; /* k, modulo two turns */
    dd rest;
} angle;

/* Holds for the intervals that may be longer than `length`, and for unbounded and empty ones. */
INLINE mask is_longer(ival x, double length)
{
    const ival other = ival_neg(x);
    const vec width = vec_add_up(vec_add_up(x.hi, other.hi), vec_add_up(x.lo, other.lo));
    const mask is_short = vec_is_smaller(width, length);
    if (LIKELY(mask_all(is_short)))
        return mask_not(is_short);
    /* Huge bounds can be close although none of their words are. */
    return mask_not(
        mask_or(is_short, mask_both_bounds(vec_is_smaller(dd_add_accurate(x, other).hi, length))));
}

static NOINLINE angle reduce_with_mpfr(ival x, angle a, mask doubtful)
{
    /* Only the multiples of pi / 2 are zeros or poles. */
    const vec quarters = nearest_whole(a.steps, 1 / QUARTER_TURN);
    const mask on_axis = vec_eq(a.steps, vec_mul_any(quarters, vec_splat(QUARTER_TURN)));
    const mask hard = mask_or(on_axis, mask_not(vec_is_smaller(x.hi, REDUCTION_LIMIT)));
    const bits chosen = (bits)vec_where(mask_and(doubtful, hard), 1);
    for (int lane = 0; lane < LANES; lane++) {
        if (chosen[lane] == 0)
            continue;
        double steps;
        ddi_dd_t rest;
        ddip_reduce_angle(&steps, &rest, (ddi_dd_t){x.hi[lane], x.lo[lane]});
        a.steps[lane] = steps;
        a.rest.hi[lane] = rest.hi;
        a.rest.lo[lane] = rest.lo;
    }
    return a;
}

/* Leaves out the long intervals, whose range needs no angle. */
INLINE angle from_radians(ival x, mask is_long)
{
    const vec k = nearest_whole(x.hi, ddip_sin_step.inverse);
    const angle a = {k, subtract_steps(x, k, &ddip_sin_step)};
    const vec least = vec_mul_any(vec_abs(x.hi), vec_splat(CANCELLATION_LIMIT));
    const mask easy =
        mask_and(vec_is_smaller(x.hi, REDUCTION_LIMIT), vec_le(least, vec_abs(a.rest.hi)));
    const mask doubtful = mask_not(mask_or(easy, is_long));
    return UNLIKELY(mask_any(doubtful)) ? reduce_with_mpfr(x, a, doubtful) : a;
}

/* Exact, with the sign of v. From 2^54 on, every double is a multiple of 4. */
INLINE vec modulo_4(vec v)
{
    const vec size = vec_abs(v), shifter = vec_splat(0x1p52);
    const vec minus_floor =
        vec_add_any(vec_fnma_up(size, vec_splat(0.25), vec_neg(shifter)), shifter);
    const vec rest = vec_neg_by_sign(vec_fma_up(minus_floor, vec_splat(4.0), size), v);
    return vec_select(vec_is_smaller(v, 0x1p54), rest, vec_zero());
}

INLINE angle from_half_turns(ival x)
{
    const mask small = vec_is_smaller(x.hi, REDUCTION_LIMIT);
    if (UNLIKELY(!mask_all(small)))
        x = dd_select(small, x, (dd){modulo_4(x.hi), modulo_4(x.lo)});
    const vec k = nearest_whole(vec_add_up(x.hi, x.lo), SIN_STEPS);
    const dd rest = dd_two_sum(vec_fnma_up(k, vec_splat(1.0 / SIN_STEPS), x.hi), x.lo);
    return (angle){k, times_constant(rest, &ddip_pi)};
}

/* Adds pi / 2 to both bounds, of which the lower is held negated. */
INLINE angle quarter_turn_on(angle a)
{
    return (angle){vec_fma_up(bound_signs(), vec_splat(QUARTER_TURN), a.steps), a.rest};
}

/* An upper bound on sin(k pi / 128 + r) = S + (C sin r + S (cos r - 1)), for |k| <= 64. It rises
 * with S, with sin r as C >= 0, with C where r > 0, and with cos r where S > 0. */
static NOINLINE dd sin_above(vec k, vec r_hi, vec r_lo)
{
    const dd r = {r_hi, r_lo};
    const vec size = vec_abs(k);
    const dd sine = table_entry(ddip_sin_table, SIN_TABLE_SIZE, size);
    const dd cosine =
        table_entry(ddip_sin_table, SIN_TABLE_SIZE, vec_sub_any(vec_splat(QUARTER_TURN), size));
    const dd s = entry_above(dd_neg_by_sign(sine, k));
    const dd c = dd_neg_by_sign(entry_above(dd_neg_by_sign(cosine, r.hi)), r.hi);

    const dd w = square_toward(r, vec_neg(k));
    const dd signed_drop =
        dd_product(w, series_above(&ddip_cos_series, COS_SHAPE, w, vec_zero(), k));
    const dd rise = dd_product(c, odd_series_above(&ddip_sin_series, SIN_SHAPE, r));
    return dd_normalize(
        dd_ordered_sum(s, dd_ordered_sum(rise, dd_product(dd_abs(s), signed_drop))));
}

/* An angle as a number of half turns and a rest from -pi / 2 to pi / 2. */
typedef struct {
    angle centred;
    bits half_turns;
    bits crossings; /* how many odd multiples of pi / 2 lie between the bounds, modulo 4 */
} folded;

/* `beyond` tells whether a bound that is k = 64 steps and its rest counts as past pi / 2. */
INLINE folded fold(angle a, mask beyond)
{
    const vec side = vec_select(beyond, vec_splat(0.25), vec_splat(-0.25));
    const vec m = nearest_whole(vec_add_any(a.steps, side), 1.0 / SIN_STEPS);
    const bits half_turns = whole_bits(m);
    return (folded){{vec_fnma_up(m, vec_splat(SIN_STEPS), a.steps), a.rest},
                    half_turns,
                    (half_turns + (bits)vec_swap_pairs((vec)half_turns)) & 3};
}

INLINE mask is_at_least(bits count, uint64_t least)
{
    const bits one = (bits)vec_splat(1.0);
    return vec_le((vec)(one + least), (vec)(one + count));
}

/* Each lane bounds the sine of its centred angle. After an odd number of half turns that is minus
 * the sine, and belongs in the other lane. Across one extremum, both land in the same lane. */
INLINE ival sin_of(angle a, mask is_long)
{
    const folded f = fold(a, vec_le(vec_zero(), a.rest.hi));
    const dd own = sin_above(f.centred.steps, WORDS(a.rest)), other = ival_neg(own);
    const vec odd = (vec)(f.half_turns << 63);
    ival range = dd_select_by_sign(odd, other, own);

    const mask turns = mask_or(is_at_least(f.crossings, 1), is_long);
    if (UNLIKELY(mask_any(turns))) {
        range = dd_select(turns, dd_select_by_sign(odd, dd_one(), dd_max(own, other)), range);
        range = dd_select(mask_or(is_at_least(f.crossings, 2), is_long), dd_one(), range);
    }
    return at_most(range, dd_one());
}

/* The tangent rises between its poles, where the cosine of the centred angle is positive. A bound
 * that is a pole, as only cot's 0 can be, has not crossed it. */
INLINE ival tan_of(angle a, mask is_long)
{
    const folded f = fold(a, vec_lt(vec_zero(), a.rest.hi));
    const vec k = f.centred.steps;
    const dd sine = sin_above(k, WORDS(a.rest));

    /* The cosine is sin(pi / 2 - |angle|). It is wanted from below where the angle is positive. */
    const vec sign = vec_select(vec_is_zero(k), a.rest.hi, k);
    const vec complement = vec_sub_any(k, vec_neg_by_sign(vec_splat(QUARTER_TURN), sign));
    const dd cosine = dd_abs(sin_above(complement, WORDS(a.rest)));

    const vec shift = vec_where(vec_lt(cosine.hi, vec_splat(0x1p-900)), 600);
    const ival range = dd_scale(dd_div(sine, dd_scale(cosine, shift)), shift);
    const mask pole = mask_or(is_at_least(f.crossings, 1), is_long);
    /* A cosine from above is never zero. */
    return replace_where(mask_or(pole, vec_is_zero(cosine.hi)), ival_entire(), range);
}

/* A little over a turn: anything longer has the full range, anything shorter 3 crossings at most.
 */
#define LONG_IN_RADIANS 7.0
#define LONG_IN_HALF_TURNS 2.25

static ival sin_of_radians(vec hi, vec lo, bool cosine)
{
    const ival x = {hi, lo};
    const mask is_long = is_longer(x, LONG_IN_RADIANS);
    const angle a = from_radians(x, is_long);
    return sin_of(cosine ? quarter_turn_on(a) : a, is_long);
}

static ival sin_of_half_turns(vec hi, vec lo, bool cosine)
{
    const ival x = {hi, lo};
    const angle a = from_half_turns(x);
    return sin_of(cosine ? quarter_turn_on(a) : a, is_longer(x, LONG_IN_HALF_TURNS));
}

static ival tan_of_radians(vec hi, vec lo, bool cotangent)
{
    const ival x = {hi, lo};
    const mask is_long = is_longer(x, LONG_IN_RADIANS);
    const angle a = from_radians(x, is_long);
    return tan_of(cotangent ? quarter_turn_on(a) : a, is_long);
}

UNARY_RANGE(sin)
{
    return sin_of_radians(WORDS(x), false);
}

UNARY_RANGE(cos)
{
    return sin_of_radians(WORDS(x), true);
}

UNARY_RANGE(sinpi)
{
    return sin_of_half_turns(WORDS(x), false);
}

UNARY_RANGE(cospi)
{
    return sin_of_half_turns(WORDS(x), true);
}

UNARY_RANGE(tan)
{
    const ival range = tan_of_radians(WORDS(x), false);
    return dd_select(vec_is_infinite(range.hi), range, near_identity(x, range));
}

/* cot x = -tan(x + pi / 2). */
UNARY_RANGE(cot)
{
    const mask only_zero = mask_both_bounds(vec_is_zero(x.hi));
    return replace_where(only_zero, ival_empty(), ival_neg(tan_of_radians(WORDS(x), true)));
}

UNARY_RANGE(sec)
{
    return keep_outside_unit(ival_recip(ival_cos(x)));
}

UNARY_RANGE(csc)
{
    return keep_outside_unit(ival_recip(ival_sin(x)));
}
