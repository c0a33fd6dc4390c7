/* Powers and roots, as 2^(y log2 x), which is exact for the powers of two; and hypot. */
#include "kernel/elementary/ranges.h"

/* Repeated squaring widens in proportion to the exponent, and is tight enough up to this one. */
enum {
    SQUARING_LIMIT = 8
};

vec exact_power(mask wanted, vec base, vec n)
{
    /* A double has 53 bits, so past this only the powers of two are exact. */
    mask exact = mask_and(wanted, mask_and(vec_lt(vec_zero(), n), vec_lt(n, vec_splat(64.0))));
    vec power = base;
    for (mask active = exact;;) {
        n = vec_sub_any(n, vec_splat(1.0));
        active = mask_and(mask_and(active, exact), vec_lt(vec_zero(), n));
        if (!mask_any(active))
            break;
        const dd product = dd_two_product(power, base);
        exact = mask_and(exact, mask_or(vec_is_zero(product.lo), mask_not(active)));
        power = vec_select(active, product.hi, power);
    }
    /* No product's error can have underflowed on the way to a power of this size. */
    const mask ordinary = mask_and(vec_lt(vec_splat(0x1p-900), power), vec_is_bounded(power));
    return vec_select(mask_and(exact, ordinary), power, vec_splat(NAN));
}

BINARY_RANGE(pow, x, y)
{
    ival range = ival_exp2(ival_mul(y, ival_log2(x)));

    /* To one positive whole exponent, each bound comes from its own end. */
    const vec n = vec_dup_odd(y.hi);
    const mask whole =
        mask_and(vec_eq(vec_neg(vec_dup_even(y.hi)), n), vec_eq(n, nearest_whole(n, 1.0)));
    if (UNLIKELY(mask_any(whole))) {
        const mask plain = mask_and(vec_is_zero(x.lo), mask_both_bounds(vec_is_zero(y.lo)));
        const vec base = negate_lower_lanes(x).hi;
        const vec power =
            exact_power(mask_and(mask_and(whole, plain), vec_lt(vec_zero(), base)), base, n);
        range = dd_select(vec_eq(power, power), negate_lower_lanes(dd_from_vec(power)), range);
    }

    const mask no_positive_base = vec_le(vec_dup_odd(x.hi), vec_zero());
    if (LIKELY(!mask_any(no_positive_base)))
        return range;
    const mask is_zero = mask_and(vec_is_zero(vec_dup_odd(x.hi)), vec_lt(vec_zero(), n));
    return dd_select(no_positive_base, dd_select(is_zero, dd_splat(0.0, 0.0), ival_empty()), range);
}

/* Exact: each part has at most 53 bits. */
INLINE dd dd_from_integer(int64_t n)
{
    const int64_t low = n % 2048;
    return dd_normalize(dd_splat((double)(n - low), (double)low));
}

/* The ends of x from which the bounds of an odd power or root come. One with a negative n falls. */
INLINE dd ends_for(ival x, int64_t n)
{
    return n < 0 ? dd_neg(ival_neg(x)) : x;
}

INLINE mask straddles_zero(ival x)
{
    return mask_not(mask_either_bound(vec_le(x.hi, vec_zero())));
}

/* An upper bound on 2^(exponent + fraction), negated where the direction is downward. */
INLINE dd exp2_above(vec exponent, dd fraction, vec direction)
{
    const scaled y = exp2_toward(WORDS(fraction), direction);
    return dd_scale(dd_neg_by_sign(y.mantissa, direction), vec_add_any(y.exponent, exponent));
}

/* Repeated squaring keeps exact powers exact and settles the special cases. */
INDEXED_RANGE(pown)
{
    const ival squared = ival_pown(x, n);
    if (-SQUARING_LIMIT <= n && n <= SQUARING_LIMIT)
        return squared;

    const ival base = n % 2 == 0 ? ival_abs(x) : x;
    const dd end = ends_for(base, n);
    const dd exponent = dd_from_integer(n);
    const vec inner = vec_neg_by_sign(end.hi, exponent.hi);
    const dd log = binary_log(log_toward(WORDS(dd_abs(end)), inner), inner);
    const dd power = exp2_above(vec_zero(), mul_toward(log, exponent, end.hi), end.hi);

    mask usable = mask_not(mask_or(vec_is_zero(end.hi), vec_is_infinite(end.hi)));
    if (n < 0)
        usable = mask_and(usable, mask_not(straddles_zero(base)));
    return dd_select(mask_and(usable, dd_gt(squared, power)), power, squared);
}

/* An upper bound on the n-th root of a finite nonzero x, with its sign. The whole part of
 * log2 |x| / n is split off exactly, so the width does not grow with the size of x. */
INLINE dd root_above(dd x, int64_t n)
{
    const dd degree = dd_from_integer(n);
    const vec inner = vec_neg_by_sign(x.hi, degree.hi);
    logarithm log = log_toward(WORDS(dd_abs(x)), inner);
    const vec whole = nearest_whole(vec_div_any(log.exponent, degree.hi), 1.0);
    log.exponent = vec_fnma_up(whole, degree.hi, log.exponent);
    const dd rest = dd_neg_by_sign(binary_log(log, inner), degree.hi);
    const dd root = exp2_above(whole, div_toward(rest, dd_abs(degree), x.hi), x.hi);

    /* A root whose power is a double has at most 18 bits; keep 21. */
    const vec size = vec_abs(root.hi);
    const vec guess = (vec)(((bits)size + (UINT64_C(1) << 31)) >> 32 << 32);
    const mask close =
        vec_le(vec_abs(vec_sub_any(guess, size)), vec_mul_any(size, vec_splat(0x1p-50)));
    const mask likely_exact = mask_and(close, vec_is_zero(x.lo));
    if (LIKELY(!mask_any(likely_exact)))
        return root;
    const mask exact = vec_eq(exact_power(likely_exact, guess, degree.hi), vec_abs(x.hi));
    return dd_select(exact, dd_from_vec(vec_neg_by_sign(guess, x.hi)), root);
}

/* For n != 0. */
INDEXED_RANGE(rootn)
{
    if (-2 <= n && n <= 2) {
        const ival root = n % 2 == 0 ? ival_sqrt(x) : x;
        return n < 0 ? ival_recip(root) : root;
    }
    const ival domain = n % 2 == 0 ? ival_clamp_at_zero(x) : x;
    const dd end = ends_for(domain, n);
    ival range = root_above(end, n);

    const mask zero = vec_is_zero(end.hi), infinite = vec_is_infinite(end.hi);
    range = replace_where(n < 0 ? infinite : zero, dd_splat(0.0, 0.0), range);
    range = replace_where(n < 0 ? mask_or(zero, straddles_zero(domain)) : infinite, ival_entire(),
                          range);
    if (n < 0)
        range = replace_where(mask_both_bounds(zero), ival_empty(), range);
    if (n % 2 == 0)
        range = replace_where(vec_lt(vec_dup_odd(x.hi), vec_zero()), ival_empty(), range);
    return range;
}

UNARY_RANGE(cbrt)
{
    return RANGE(rootn)(WORDS(x), 3);
}

/* Each lane of |x| and |y| has the sign of its direction, and so have the squares and the root. */
INLINE ival signed_norm(ival a, ival b)
{
    return dd_signed_sqrt(dd_add(dd_product(a, dd_abs(a)), dd_product(b, dd_abs(b))));
}

BINARY_RANGE(hypot, x, y)
{
    const ival a = ival_abs(x), b = ival_abs(y);
    const vec larger = vec_max(vec_abs(a.hi), vec_abs(b.hi));
    const mask moderate =
        mask_and(vec_lt(vec_splat(0x1p-400), larger), vec_is_smaller(larger, 0x1p400));
    if (LIKELY(mask_all(moderate)))
        return signed_norm(a, b);

    const vec shift = vec_select(moderate, vec_zero(), vec_exponent(larger));
    ival norm =
        dd_scale(signed_norm(dd_scale(a, vec_neg(shift)), dd_scale(b, vec_neg(shift))), shift);
    norm = dd_select(vec_is_zero(larger), dd_splat(0.0, 0.0), norm);
    return dd_select(vec_is_infinite(larger), ival_entire(), norm);
}
