/* The loop of step.h's steps over a polynomial, for vectors of arguments. */
#ifndef DDI_KERNEL_POLY_SLOTS_H
#define DDI_KERNEL_POLY_SLOTS_H

#include "kernel/poly/window.h"

/* The sums that advance together: as many as the registers hold. */
enum {
    SUMS = LANES == 8 ? 4 : 2
};

/* What a vector of elements carries through the steps. */
typedef struct {
    argument x;
    narrow sum, slope;
    mask usable; /* x is narrow */
} slot_t;

/* What a copy of the loop is compiled for. */
typedef struct {
    step_kind_t kind;
    bool deriv;
    size_t group; /* the slots that advance together */
} variant_t;

INLINE narrow coefficient(const window_t *window, size_t k, step_kind_t kind)
{
    if (kind == ON_DOUBLES)
        return (narrow){vec_splat(window->coef.doubles[k]), vec_zero(), vec_zero()};
    return window_coefficient(window, k);
}

/* `negative` is NULL if c keeps its sign in every lane. */
INLINE void step_group(slot_t *group, variant_t variant, narrow c, const mask *negative)
{
    UNROLLED
    for (size_t v = 0; v < variant.group; v++) {
        slot_t *const s = &group[v];
        /* The product rule. It comes before the value's step. */
        if (variant.deriv)
            s->slope = narrow_mul_add(s->slope, s->x.size, s->sum, variant.kind);
        narrow term = c;
        if (negative)
            term = narrow_neg_where(c, negative[v]);
        s->sum = narrow_mul_add(s->sum, s->x.size, term, variant.kind);
    }
}

INLINE void copy_sums(slot_t *to, const slot_t *from, variant_t variant)
{
    UNROLLED
    for (size_t v = 0; v < variant.group; v++) {
        to[v].sum = from[v].sum;
        if (variant.deriv)
            to[v].slope = from[v].slope;
    }
}

INLINE void start_group(slot_t *group, variant_t variant, narrow leading, size_t degree)
{
    UNROLLED
    for (size_t v = 0; v < variant.group; v++) {
        group[v].sum = degree % 2 != 0 ? narrow_neg_by_sign(leading, group[v].x.sign) : leading;
        group[v].slope = (narrow){vec_zero(), vec_zero(), vec_zero()};
    }
}

/* Takes in the coefficients below k and down to `last`, which is even. */
INLINE void run_group(slot_t *stored, variant_t variant, const window_t *window, size_t k,
                      size_t last, bool any_negative)
{
    slot_t group[SUMS];
    mask negative[SUMS];
    UNROLLED
    for (size_t v = 0; v < variant.group; v++) {
        group[v].x = stored[v].x;
        negative[v] = where_set(stored[v].x.sign);
    }
    if (LIKELY(k == window->ncoef)) {
        k--;
        start_group(group, variant, coefficient(window, k, variant.kind), k);
    } else {
        copy_sums(group, stored, variant);
    }
    while (k > last) {
        if (k % 2 == 0 && any_negative)
            step_group(group, variant, coefficient(window, --k, variant.kind), negative);
        step_group(group, variant, coefficient(window, --k, variant.kind), NULL);
        if (k % STEPS_TO_NORMALIZE != 0 || k == 0)
            continue;
        UNROLLED
        for (size_t v = 0; v < variant.group; v++) {
            group[v].sum = narrow_normalize(group[v].sum);
            if (variant.deriv)
                group[v].slope = narrow_normalize(group[v].slope);
        }
    }
    copy_sums(stored, group, variant);
}

INLINE void run_variant(slot_t *slots, size_t nslots, variant_t variant, window_t *window,
                        bool any_negative)
{
    for (size_t k = window->ncoef; k > 0;) {
        const size_t last = variant.kind == ON_DOUBLES ? 0 : window_show(window, k - 1);
        for (size_t v = 0; v < nslots; v += variant.group)
            run_group(slots + v, variant, window, k, last, any_negative);
        k = last;
    }
}

/* Fills in the sums, and the slopes if `deriv` is set. `sums` is 1 or SUMS, and divides nslots. The
 * last two arguments only save work. */
INLINE void run_slots(slot_t *slots, size_t nslots, size_t sums, window_t *window, bool deriv,
                      bool all_points, bool any_negative)
{
    const size_t pairs = (sums + 1) / 2;
    if (!window->coef.intervals)
        run_variant(slots, nslots, (variant_t){ON_DOUBLES, false, sums}, window, any_negative);
    else if (deriv && all_points)
        run_variant(slots, nslots, (variant_t){AT_POINTS, true, pairs}, window, any_negative);
    else if (deriv)
        run_variant(slots, nslots, (variant_t){AT_INTERVALS, true, pairs}, window, any_negative);
    else if (all_points)
        run_variant(slots, nslots, (variant_t){AT_POINTS, false, sums}, window, any_negative);
    else
        run_variant(slots, nslots, (variant_t){AT_INTERVALS, false, sums}, window, any_negative);
}

#endif
