/* docs/proofs/systems.md has the arguments. */
#include "elementary/reverse.h"

#include <ddinterval/arithmetic.h>
#include <ddinterval/elementary.h>
#include <ddinterval/elementary_reverse.h>
#include <ddinterval/numeric.h>
#include <ddinterval/reverse.h>
#include <ddinterval/set.h>

#include "interval/integers.h"
#include "interval/selection.h"

static const ddi_t zero = {{0.0, 0.0}, {0.0, 0.0}};
static const ddi_t nonnegative = {{0.0, 0.0}, {INFINITY, 0.0}};

/* The closure of the positive members of x. */
static ddi_t positive_part(ddi_t x)
{
    return word_sign(x.sup.hi) > 0 ? ddi_intersection(x, nonnegative) : ddi_empty();
}

static ddi_t negated_if(bool negate, ddi_t x)
{
    return negate ? ddi_neg(x) : x;
}

/* The members t >= 0 of x with t^exponent in c. Zero is a pole of a negative power. */
static ddi_t nonnegative_roots(ddi_t c, ddi_t x, int64_t exponent)
{
    if (word_sign(x.sup.hi) < 0)
        return ddi_empty();
    const ddi_t roots = ddi_intersection(ddi_rootn(ddi_intersection(c, nonnegative), exponent), x);
    return exponent < 0 ? positive_part(roots) : roots;
}

ddi_t ddi_pown_rev(ddi_t c, ddi_t x, int64_t exponent)
{
    if (exponent == 0)
        return ddi_is_member_double(1.0, c) ? x : ddi_empty();
    const ddi_t mirrored =
        nonnegative_roots(negated_if(exponent % 2 != 0, c), ddi_neg(x), exponent);
    return ddi_hull(ddi_neg(mirrored), nonnegative_roots(c, x, exponent));
}

/* A member t = a + k period of x has k >= (x.inf - base.sup) / period, and k is an integer. */
static ddi_dd_t first_in_period(ddi_t base, ddi_t period, ddi_t x)
{
    const ddi_t turns = ddi_div(ddi_sub(x, base), period);
    if (!word_is_finite(turns.inf.hi))
        return x.inf;
    const ddi_dd_t k = ddip_ceil(turns.inf);
    return word_is_finite(k.hi) ? ddi_mul_add(interval_point(k), period, base).inf : x.inf;
}

ddi_t ddip_periodic_rev(ddi_t base, ddi_t period, ddi_t x)
{
    if (either_is_empty(&base, &x))
        return ddi_empty();
    const ddi_dd_t first = first_in_period(base, period, x);
    const ddi_dd_t last = bound_neg(first_in_period(ddi_neg(base), period, ddi_neg(x)));
    return bound_at_most(&first, &last) ? ddi_intersection((ddi_t){first, last}, x) : ddi_empty();
}

static ddi_t in_either_branch(ddi_t one, ddi_t other, ddi_t x)
{
    const ddi_t turn = ddi_ldexp(ddi_const_pi(), 1);
    return ddi_hull(ddip_periodic_rev(one, turn, x), ddip_periodic_rev(other, turn, x));
}

ddi_t ddi_sin_rev(ddi_t c, ddi_t x)
{
    const ddi_t angle = ddi_asin(c);
    return in_either_branch(angle, ddi_sub(ddi_const_pi(), angle), x);
}

ddi_t ddi_cos_rev(ddi_t c, ddi_t x)
{
    const ddi_t angle = ddi_acos(c);
    return in_either_branch(angle, ddi_neg(angle), x);
}

ddi_t ddi_tan_rev(ddi_t c, ddi_t x)
{
    return ddip_periodic_rev(ddi_atan(c), ddi_const_pi(), x);
}

ddi_t ddi_cosh_rev(ddi_t c, ddi_t x)
{
    return ddi_abs_rev(ddi_acosh(c), x);
}

/* The base 1 and the exponent 0 give only 1. A quotient by an unbounded divisor ends at them all
 * the same, as a limit. */
static ddi_t unless_only_limit(ddi_t operands, double neutral, ddi_t c)
{
    const bool is_neutral = ddi_is_singleton(operands) && ddi_is_member_double(neutral, operands);
    return is_neutral && !ddi_is_member_double(1.0, c) ? ddi_empty() : operands;
}

/* A positive base t has b log t = log c. The base zero gives zero, for positive exponents alone. */
ddi_t ddi_pow_rev1(ddi_t b, ddi_t c, ddi_t x)
{
    const bool zero_fits = word_sign(b.sup.hi) > 0 && interval_holds_zero(&c);
    ddi_t bases = zero_fits ? ddi_intersection(zero, x) : ddi_empty();
    ddi_t logarithms[2];
    const size_t count = ddi_mul_rev_to_pair(logarithms, b, ddi_log(c));
    for (size_t i = 0; i < count; i++) {
        const ddi_t piece = positive_part(ddi_intersection(ddi_exp(logarithms[i]), x));
        bases = ddi_hull(bases, unless_only_limit(piece, 1.0, c));
    }
    return bases;
}

ddi_t ddi_pow_rev2(ddi_t a, ddi_t c, ddi_t x)
{
    const bool zero_fits = interval_holds_zero(&a) && interval_holds_zero(&c);
    ddi_t exponents = zero_fits ? positive_part(x) : ddi_empty();
    ddi_t pieces[2];
    const size_t count = ddi_mul_rev_to_pair(pieces, ddi_log(a), ddi_log(c));
    for (size_t i = 0; i < count; i++)
        exponents = ddi_hull(exponents, unless_only_limit(ddi_intersection(pieces[i], x), 0.0, c));
    return exponents;
}

/* The angles of a quadrant. The axes belong to the upper and the right half planes. */
static ddi_t angles_of(bool lower, bool left)
{
    const ddi_t pi = ddi_const_pi();
    return negated_if(lower, ddi_hull(ddi_ldexp(pi, -1), left ? pi : zero));
}

/* Mirrored into the first quadrant, a point at an angle a has y cos a = x sin a, all of them
 * nonnegative. */
static bool narrow_in_quadrant(ddi_t *y, ddi_t *x, ddi_t c, bool lower, bool left)
{
    ddi_t height = ddi_intersection(negated_if(lower, *y), nonnegative);
    ddi_t reach = ddi_intersection(negated_if(left, *x), nonnegative);
    const ddi_t angles = ddi_intersection(c, angles_of(lower, left));
    if (either_is_empty(&height, &reach) || interval_is_empty(&angles))
        return false;
    ddi_t sine, cosine;
    ddi_sincos(&sine, &cosine, angles);
    sine = ddi_intersection(negated_if(lower, sine), nonnegative);
    cosine = ddi_intersection(negated_if(left, cosine), nonnegative);
    height = ddi_mul_rev(cosine, ddi_mul(reach, sine), height);
    reach = ddi_mul_rev(sine, ddi_mul(height, cosine), reach);
    *y = negated_if(lower, height);
    *x = negated_if(left, reach);
    const bool flat = ddi_is_zero(height), upright = ddi_is_zero(reach);
    return !interval_is_empty(&reach) && !(flat && (lower || upright)) && !(upright && left);
}

void ddip_angle_rev(ddi_t *y, ddi_t *x, ddi_t c)
{
    ddi_t all_y = ddi_empty(), all_x = ddi_empty();
    for (int quadrant = 0; quadrant < 4; quadrant++) {
        ddi_t part_y = *y, part_x = *x;
        if (narrow_in_quadrant(&part_y, &part_x, c, quadrant & 1, quadrant & 2)) {
            all_y = ddi_hull(all_y, part_y);
            all_x = ddi_hull(all_x, part_x);
        }
    }
    *y = all_y;
    *x = all_x;
}

ddi_t ddi_atan2_rev1(ddi_t b, ddi_t c, ddi_t x)
{
    ddip_angle_rev(&x, &b, c);
    return x;
}

ddi_t ddi_atan2_rev2(ddi_t a, ddi_t c, ddi_t x)
{
    ddip_angle_rev(&a, &x, c);
    return x;
}
