/* Between intervals in memory and the operands of step.h, which have one element in each lane. */
#ifndef DDI_KERNEL_POLY_OPERANDS_H
#define DDI_KERNEL_POLY_OPERANDS_H

#include "kernel/poly/step.h"
#include "kernel/word/arithmetic.h"

/* An interval is narrow if its size is this many times its width. Its width then adds too little
 * to the low words for their roundings to grow. */
#define NARROW_RATIO 0x1p64

INLINE mask is_narrow(vec hi, vec width)
{
    return vec_le(vec_mul_any(width, vec_splat(NARROW_RATIO)), vec_abs(hi));
}

INLINE mask mask_everywhere(void)
{
    return vec_eq(vec_zero(), vec_zero());
}

/* The two bounds of an element in the same lane. */
typedef struct {
    dd negated_inf, sup;
} bounds;

/* The first PAIRS elements take the even lanes, which saves shuffles. */
INLINE size_t element_in_lane(size_t lane)
{
    return lane / 2 + lane % 2 * PAIRS;
}

/* Takes two ivals to their bounds, and back. */
INLINE void transpose_pairs(dd *even, dd *odd, dd a, dd b)
{
    *even = (dd){vec_even_lanes(a.hi, b.hi), vec_even_lanes(a.lo, b.lo)};
    *odd = (dd){vec_odd_lanes(a.hi, b.hi), vec_odd_lanes(a.lo, b.lo)};
}

/* Loads 1 to LANES intervals. The spare lanes repeat some of them. */
INLINE bounds bounds_load(const ddi_t *from, size_t count)
{
    const ival first = ival_load_some(from, count);
    const ival second = count > PAIRS ? ival_load_some(from + PAIRS, count - PAIRS) : first;
    bounds x;
    transpose_pairs(&x.negated_inf, &x.sup, first, second);
    return x;
}

INLINE void bounds_store(ddi_t *to, bounds x, size_t count)
{
    ival first, second;
    transpose_pairs(&first, &second, x.negated_inf, x.sup);
    ival_store_some(to, first, count);
    if (count > PAIRS)
        ival_store_some(to + PAIRS, second, count - PAIRS);
}

/* The same order of lanes, for 1 to LANES doubles. */
INLINE vec doubles_load(const double *from, size_t count)
{
#ifdef DDI_BACKEND_AVX512
    if (count >= LANES) {
        const vec all = vec_load(from);
        return _mm512_permutex2var_pd(all, _mm512_set_epi64(7, 3, 6, 2, 5, 1, 4, 0), all);
    }
#endif
    vec x = vec_zero();
    UNROLLED
    for (size_t lane = 0; lane < LANES; lane++) {
        const size_t i = element_in_lane(lane);
        x[lane] = from[i < count ? i : 0];
    }
    return x;
}

/* Bit i is set if the mask holds in lane i, and that has one of the first `count` elements. */
INLINE unsigned lanes_where(mask m, size_t count)
{
    unsigned lanes = 0;
#ifdef DDI_BACKEND_AVX512
    lanes = m;
#else
    const vec marks = vec_select(m, vec_splat(-0.0), vec_zero());
    UNROLLED
    for (size_t lane = 0; lane < LANES; lane++)
        lanes |= (unsigned)(((bits)marks)[lane] >> 63) << lane;
#endif
    for (size_t lane = 0; UNLIKELY(count < LANES) && lane < LANES; lane++)
        lanes &= ~((unsigned)(element_in_lane(lane) >= count) << lane);
    return lanes;
}

/* The element in the first of some lanes. */
INLINE size_t first_element(unsigned lanes)
{
    return element_in_lane((size_t)__builtin_ctz(lanes));
}

INLINE mask are_ordinary(bounds x)
{
    return mask_and(attempt_if_ordinary(x.negated_inf).good, attempt_if_ordinary(x.sup).good);
}

/* On the upper bound's high word. */
INLINE narrow narrow_of(bounds x)
{
    const vec gap = vec_add_up(x.sup.hi, x.negated_inf.hi);
    return (narrow){x.sup.hi, vec_add_up(gap, x.negated_inf.lo), x.sup.lo};
}

INLINE vec width_of(narrow v)
{
    return vec_add_any(v.below, v.above);
}

/* In valid form, whichever words are the larger. */
INLINE bounds bounds_of(narrow v)
{
    return (bounds){dd_ordered_two_sum(vec_neg(v.hi), v.below), dd_ordered_two_sum(v.hi, v.above)};
}

/* The sign bit alone. */
INLINE vec sign_of(vec v)
{
    return (vec)((bits)v & SIGN_BIT);
}

/* -v where the sign, which comes from sign_of, is set. */
INLINE narrow narrow_neg_by_sign(narrow v, vec sign)
{
    return (narrow){(vec)((bits)v.hi ^ (bits)sign), vec_select_by_sign(sign, v.above, v.below),
                    vec_select_by_sign(sign, v.below, v.above)};
}

/* The sign of x is dealt with once: where x < 0, the polynomial with its odd coefficients negated
 * is evaluated at -x. */
typedef struct {
    multiplier size;
    vec sign;
} argument;

/* For an x that does not straddle zero. */
INLINE argument argument_of(narrow x)
{
    const narrow size = narrow_neg_by_sign(x, sign_of(x.hi));
    return (argument){{size.hi, vec_neg(size.below), size.above}, sign_of(x.hi)};
}

/* For signs from sign_of. */
INLINE mask where_set(vec signs)
{
    return vec_lt((vec)((bits)signs | (bits)vec_splat(1.0)), vec_zero());
}

INLINE bool any_sign_is_set(vec signs)
{
    return mask_any(where_set(signs));
}

INLINE narrow narrow_neg_where(narrow v, mask m)
{
    return (narrow){vec_select(m, vec_neg(v.hi), v.hi), vec_select(m, v.above, v.below),
                    vec_select(m, v.below, v.above)};
}

/* Whether neither word of x has any of these bits set. */
INLINE mask is_short(const multiplier *x, uint64_t long_bits)
{
    return vec_eq((vec)(((bits)x->hi | (bits)x->sup_lo) & long_bits), vec_zero());
}

INLINE mask is_point(const multiplier *x)
{
    return vec_eq(x->inf_lo, x->sup_lo);
}

#endif
