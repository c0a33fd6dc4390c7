/* The loop of long_step.h's steps over a polynomial. It works at a point, so an interval is
 * evaluated at its upper end, and the mean value theorem covers the rest of it. */
#ifndef DDI_KERNEL_POLY_LONG_HORNER_H
#define DDI_KERNEL_POLY_LONG_HORNER_H

#include "kernel/poly/long_step.h"
#include "kernel/poly/window.h"

enum {
    LONG_SUMS = LANES == 8 ? 2 : 1,
    LONG_STEPS_TO_NORMALIZE = 8
};

typedef struct {
    argument x;
    long_narrow sum;
    vec tops; /* at least the size of each top word that has been multiplied */
} long_slot_t;

INLINE long_narrow long_neg_by_sign(long_narrow v, vec sign)
{
    return (long_narrow){(vec)((bits)v.top ^ (bits)sign), narrow_neg_by_sign(v.rest, sign)};
}

/* c and the margin, with the upper bound's two words leading. */
INLINE long_narrow long_addend(narrow c)
{
    const vec margin = vec_splat(UNDERFLOW_MARGIN);
    return (long_narrow){c.hi, {c.above, vec_add_up(vec_add_up(c.below, c.above), margin), margin}};
}

INLINE void long_step(long_slot_t *slots, long_narrow c, bool orient)
{
    UNROLLED
    for (long_slot_t *s = slots; s < slots + LONG_SUMS; s++) {
        if (!STATIC_ROUNDING)
            s->tops = vec_add_any(s->tops, vec_abs(s->sum.top));
        s->sum = long_mul_add(s->sum, s->x.size, orient ? long_neg_by_sign(c, s->x.sign) : c);
    }
}

/* Given x, which is a point, fills in the rest. The sums end normalized. */
INLINE void run_long_slots(long_slot_t slots[LONG_SUMS], window_t *window)
{
    size_t k = window->ncoef - 1;
    window_show(window, k);
    const long_narrow leading = long_addend(window_coefficient(window, k));
    bool any_negative = false;
    UNROLLED
    for (long_slot_t *s = slots; s < slots + LONG_SUMS; s++) {
        s->sum = k % 2 != 0 ? long_neg_by_sign(leading, s->x.sign) : leading;
        s->tops = vec_zero();
        any_negative |= any_sign_is_set(s->x.sign);
    }
    while (k > 0) {
        const size_t last = window_show(window, k - 1);
        do {
            if (k % 2 == 0 && any_negative)
                long_step(slots, long_addend(window_coefficient(window, --k)), true);
            long_step(slots, long_addend(window_coefficient(window, --k)), false);
            if (k % LONG_STEPS_TO_NORMALIZE != 0)
                continue;
            UNROLLED
            for (long_slot_t *s = slots; s < slots + LONG_SUMS; s++)
                s->sum = long_normalize(s->sum);
        } while (k > last);
    }
    /* Rounding upward hides a product's negative overflow, whose error is then not exact. This adds
     * zero, or NaN if there may have been one. */
    for (long_slot_t *s = slots; !STATIC_ROUNDING && s < slots + LONG_SUMS; s++)
        s->sum.top = vec_fma_any(vec_mul_any(s->tops, s->x.size.hi), vec_zero(), s->sum.top);
}

/* About the width that the coefficients' own widths give to the value, and no bound. */
INLINE vec spread_of_coefficients(window_t *window, vec size)
{
    vec spread = vec_zero();
    for (size_t k = window->ncoef; !window->all_points && k-- > 0;) {
        window_show(window, k);
        spread = vec_fma_any(spread, size, width_of(window_coefficient(window, k)));
    }
    return spread;
}

INLINE narrow shorten(long_narrow v)
{
    return add_to_low_words(v.top, v.rest, v.rest.hi);
}

/* Never negative. It may exceed the least size in x by an ulp. */
INLINE vec least_size(bounds x)
{
    return vec_max(vec_neg(vec_min(x.negated_inf.hi, x.sup.hi)), vec_zero());
}

/* From the value at the upper end of x to those on all of it, which differ by slope [-width, 0]. */
INLINE narrow extend_by_slope(narrow v, vec *spread, bounds x, bounds slope)
{
    const dd long_width = dd_add_accurate(x.sup, x.negated_inf);
    const vec width = vec_add_up(long_width.hi, long_width.lo);
    const vec rise = vec_max(vec_add_up(slope.sup.hi, slope.sup.lo), vec_zero());
    const vec fall = vec_max(vec_add_up(slope.negated_inf.hi, slope.negated_inf.lo), vec_zero());
    const mask point = vec_eq(width, vec_zero());
    const vec least_change = vec_mul_any(least_size(slope), width);
    *spread = vec_select(point, *spread, vec_add_any(*spread, least_change));
    return (narrow){v.hi, vec_select(point, v.below, vec_fma_up(rise, width, v.below)),
                    vec_select(point, v.above, vec_fma_up(fall, width, v.above))};
}

#endif
