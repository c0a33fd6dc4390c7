/* What the four kernels share: a reduction to a small r, a table entry, and a series in r. */
#ifndef DDI_KERNEL_ELEMENTARY_SERIES_H
#define DDI_KERNEL_ELEMENTARY_SERIES_H

#include "kernel/elementary/directed.h"
#include "kernel/elementary/tables.h"

/* An upper bound on x - k step, for the k nearest to x / step. The large terms cancel exactly, so
 * it is within a few 2^-106 of the result and a few 2^-159 of x. */
INLINE dd subtract_steps(dd x, vec k, const step_t *step)
{
    const vec first = vec_fnma_up(k, vec_splat(step->word[0]), x.hi);
    const dd second = dd_two_product(k, vec_splat(-step->word[1]));
    const dd middle = dd_two_sum(x.lo, second.hi);
    vec third = vec_fnma_up(k, vec_splat(step->word[2]), second.lo);
    third = vec_fma_up(vec_abs(k), vec_splat(step->error), third);
    const dd high = dd_fast_two_sum(first, middle.hi);
    return dd_fast_two_sum(high.hi, vec_add_up(high.lo, vec_add_up(middle.lo, third)));
}

INLINE dd table_entry(const ddi_dd_t *table, uint64_t size, vec index)
{
    const bits place = whole_bits(index) & (size - 1);
    const double *address[LANES];
    UNROLLED
    for (int lane = 0; lane < LANES; lane++)
        address[lane] = (const double *)&table[place[lane]];
    dd entry;
    vec_gather_words(&entry.hi, &entry.lo, address);
    return entry;
}

/* An upper bound on the value that an entry, or its negation, was rounded from: a low word that is
 * not zero moves to the next double. */
INLINE dd entry_above(dd entry)
{
    return (dd){entry.hi, vec_fma_up(vec_abs(entry.lo), vec_splat(0x1p-60), entry.lo)};
}

/* An unnormalized upper bound on c + a q - a.lo q.lo, for |a q| < |c| / 4, which makes c.hi - hi
 * exact. The slack covers that last product, which would double the step's latency. */
INLINE dd horner_step(dd c, dd a, dd q)
{
    const vec hi = vec_fma_up(a.hi, q.hi, c.hi);
    const vec rest = vec_fma_up(a.hi, q.hi, vec_sub_any(c.hi, hi));
    return (dd){hi, vec_fma_up(a.hi, q.lo, vec_add_up(rest, vec_fma_up(a.lo, q.hi, c.lo)))};
}

/* An unnormalized upper bound on F(w), or on -F(w) where the sign bit of `sign` is set. w has the
 * size `a` and the sign of `w_sign`. The signs move into the coefficients, which leaves a
 * polynomial in a >= 0, and each Horner step then increases with the one before. */
INLINE dd series_above(const series_t *series, series_shape_t shape, dd a, vec w_sign, vec sign)
{
    const vec w = vec_neg_by_sign(a.hi, w_sign);
    vec tail = vec_splat(series->tail[shape.tail - 1]);
    UNROLLED
    for (int k = shape.tail - 2; k >= 0; k--)
        tail = vec_fma_up(tail, w, vec_splat(series->tail[k]));

    const vec signs[2] = {sign, vec_neg_by_sign(sign, w_sign)};
    dd sum = dd_from_vec(vec_neg_by_sign(tail, signs[shape.head % 2]));
    UNROLLED
    for (int k = shape.head - 1; k >= 0; k--) {
        dd c = dd_neg_by_sign(dd_splat(series->head[k].hi, series->head[k].lo), signs[k % 2]);
        if (k == 0)
            c.lo = vec_add_up(c.lo, vec_splat(series->slack));
        sum = horner_step(c, a, sum);
    }
    return sum;
}

/* An unnormalized upper bound on s f(s r), where f(w) = w + w^2 F(w) and s is the sign of `sign`.
 * It increases with r. `f_sign` is the sign of F. */
INLINE dd full_series_above(const series_t *series, series_shape_t shape, double f_sign, dd r,
                            vec sign)
{
    const dd a = dd_abs(r);
    const dd f = series_above(series, shape, a, vec_neg_by_sign(r.hi, sign), sign);
    const dd square = product_toward(a, a, vec_neg_by_sign(vec_splat(f_sign), sign));
    return near_identity(r, dd_ordered_sum(r, dd_product(square, f)));
}

/* Never negative, even after underflow. Unnormalized. */
INLINE dd square_toward(dd a, vec direction)
{
    const dd square = product_toward(a, a, direction);
    return (dd){square.hi, vec_max(square.lo, vec_neg(square.hi))};
}

/* An unnormalized upper bound on r + r w F(w), where w = r^2 and w F(w) falls from zero. */
INLINE dd odd_series_above(const series_t *series, series_shape_t shape, dd r)
{
    const dd a = dd_abs(r);
    const vec against = vec_neg(r.hi);
    const dd w = product_toward(a, a, against);
    const dd f = series_above(series, shape, w, vec_zero(), r.hi);
    return near_identity(r, dd_ordered_sum(r, dd_product(product_toward(a, w, against), f)));
}

#endif
