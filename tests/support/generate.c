#include "support/generate.h"

#include "support/oracle.h"

#include <float.h>
#include <math.h>

enum {
    FRACTION_BITS = DBL_MANT_DIG - 1,
    LOWEST_EXPONENT = DBL_MIN_EXP - DBL_MANT_DIG,
    HIGHEST_EXPONENT = DBL_MAX_EXP - 1
};

ddi_t point_of(ddi_dd_t x)
{
    return (ddi_t){x, x};
}

ddi_t interval_between(ddi_dd_t a, ddi_dd_t b)
{
    return compare_dd(a, b) <= 0 ? (ddi_t){a, b} : (ddi_t){b, a};
}

ddi_t negated(ddi_t x)
{
    return (ddi_t){{-x.sup.hi, -x.sup.lo}, {-x.inf.hi, -x.inf.lo}};
}

double ulp_of(double x)
{
    return fabs(x) < DBL_MIN ? DBL_TRUE_MIN : ldexp(DBL_EPSILON, ilogb(x));
}

static uint64_t draw_bit(rng_t *rng)
{
    return UINT64_C(1) << rng_below(rng, FRACTION_BITS);
}

/* One wrong rounding shows only where those after it are exact, which takes sparse fractions. */
static uint64_t draw_fraction(rng_t *rng)
{
    uint64_t bit = draw_bit(rng);
    switch (rng_below(rng, 12)) {
    case 0:
    case 1:
        return 0;
    case 2:
        return rng_below(rng, 4);
    case 3:
        return ~(uint64_t)rng_below(rng, 4);
    case 4:
        return bit;
    case 5:
        return bit | draw_bit(rng);
    case 6:
        return bit - draw_bit(rng);
    case 7:
        return rng_bits(rng) & ~(bit - 1);
    case 8:
        return rng_bits(rng) << (FRACTION_BITS - 4);
    default:
        return rng_bits(rng);
    }
}

double draw_word(rng_t *rng, int exponent)
{
    uint64_t fraction = draw_fraction(rng) & ((UINT64_C(1) << FRACTION_BITS) - 1);
    double significand = rng_sign(rng) * (1 + (double)fraction * DBL_EPSILON);
    return ldexp(significand, exponent < HIGHEST_EXPONENT ? exponent : HIGHEST_EXPONENT);
}

static int draw_exponent(rng_t *rng, mix_t mix)
{
    /* Where a guard changes path, or a word or a product of words leaves the range. */
    static const int edges[] = {200, 256, 300, 400, 450, 484, 511, 537, 900, 916, 969, 1022};
    switch (rng_below(rng, mix == MIX_ANY ? 10 : 5)) {
    case 0:
    case 1:
        return rng_between(rng, -1, 1);
    case 2:
        return rng_between(rng, -6, 6);
    case 3:
        return rng_between(rng, -60, 60);
    case 4:
        return rng_between(rng, -130, 130);
    case 5:
        return rng_between(rng, LOWEST_EXPONENT, HIGHEST_EXPONENT);
    case 6:
        return HIGHEST_EXPONENT - (int)rng_below(rng, 2);
    case 7:
        return LOWEST_EXPONENT + (int)rng_below(rng, rng_one_in(rng, 2) ? 3 : 160);
    default: {
        int edge = edges[rng_below(rng, COUNT_OF(edges))];
        edge += rng_between(rng, -2, 2);
        return rng_one_in(rng, 2) ? edge : -edge;
    }
    }
}

static double draw_below_ulp(rng_t *rng, double ulp, mix_t mix)
{
    int top = ilogb(ulp) - 1;
    switch (rng_below(rng, 10)) {
    case 0:
    case 1:
        return rng_one_in(rng, 8) ? -0.0 : 0.0;
    case 2:
        return rng_sign(rng) * nextafter(ulp, 0);
    case 3:
        return draw_word(rng, top);
    case 4:
        return draw_word(rng, top - rng_between(rng, 0, 60));
    case 5:
        return draw_word(rng, top - rng_between(rng, 48, 170));
    case 6:
        if (mix == MIX_ANY || rng_one_in(rng, 4))
            return draw_word(rng, top - rng_between(rng, 0, top + 1 - LOWEST_EXPONENT));
        return draw_word(rng, top - 1);
    default:
        return draw_word(rng, top - rng_between(rng, 1, 4));
    }
}

ddi_dd_t draw_low_word(rng_t *rng, double hi, mix_t mix)
{
    if (hi == 0 || isinf(hi))
        return (ddi_dd_t){hi, 0};
    double ulp = ulp_of(hi);
    double lo = draw_below_ulp(rng, ulp, mix);
    while (fabs(lo) >= ulp || (mix == MIX_POINTS && hi + lo != hi))
        lo /= 2;
    return (ddi_dd_t){hi, lo};
}

ddi_dd_t draw_dd(rng_t *rng, mix_t mix)
{
    if (rng_one_in(rng, 40))
        return (ddi_dd_t){rng_sign(rng) * 0.0, 0};
    if (rng_one_in(rng, 16))
        return (ddi_dd_t){rng_between(rng, -16, 16), 0};
    return draw_low_word(rng, draw_word(rng, draw_exponent(rng, mix)), mix);
}

static bool fits(ddi_dd_t x, mix_t mix)
{
    return isfinite(x.hi) && fabs(x.lo) < ulp_of(x.hi) &&
           (mix != MIX_POINTS || x.hi + x.lo == x.hi);
}

ddi_dd_t draw_neighbour(rng_t *rng, ddi_dd_t x, mix_t mix)
{
    if (x.hi == 0 || isinf(x.hi))
        return x;
    ddi_dd_t y = x;
    switch (rng_below(rng, 7)) {
    case 0:
        break;
    case 1:
        y.lo = x.lo == 0 ? 0 : nextafter(x.lo, rng_sign(rng) * INFINITY);
        break;
    case 2:
        y.hi = nextafter(x.hi, copysign(INFINITY, x.lo));
        y.lo = x.lo - (y.hi - x.hi);
        break;
    case 3:
        y = draw_low_word(rng, x.hi, mix);
        break;
    case 4:
        y = draw_low_word(rng, nextafter(x.hi, rng_sign(rng) * INFINITY), mix);
        break;
    case 5:
        y = draw_low_word(rng, x.hi + rng_between(rng, -4, 4) * ulp_of(x.hi), mix);
        break;
    default:
        y = draw_low_word(rng, x.hi + draw_word(rng, ilogb(x.hi) - rng_between(rng, 1, 52)), mix);
    }
    return fits(y, mix) ? y : x;
}

ddi_dd_t draw_word_pair(rng_t *rng)
{
    static const double not_finite[] = {INFINITY, -INFINITY, NAN, -NAN};
    ddi_dd_t x = draw_dd(rng, MIX_ANY);
    switch (rng_below(rng, 16)) {
    case 0:
        return (ddi_dd_t){x.lo, x.hi};
    case 1:
        return (ddi_dd_t){x.hi, draw_dd(rng, MIX_ANY).hi};
    case 2:
        return (ddi_dd_t){x.hi, rng_sign(rng) * draw_neighbour(rng, x, MIX_ANY).hi};
    case 3:
        return (ddi_dd_t){x.hi, rng_sign(rng) * ulp_of(x.hi)};
    case 4:
        return (ddi_dd_t){not_finite[rng_below(rng, 4)], rng_one_in(rng, 2) ? 0 : x.hi};
    case 5:
        return (ddi_dd_t){rng_one_in(rng, 2) ? x.hi : rng_sign(rng) * INFINITY,
                          not_finite[rng_below(rng, 4)]};
    default:
        return x;
    }
}

ddi_t draw_interval_from(rng_t *rng, ddi_dd_t x, mix_t mix)
{
    if (mix == MIX_POINTS)
        return point_of(x);
    switch (rng_below(rng, mix == MIX_ANY ? 11 : 10)) {
    case 0:
    case 1:
    case 2:
        return point_of(x);
    case 3:
    case 4:
    case 5:
        return interval_between(x, draw_neighbour(rng, x, mix));
    case 6:
        return interval_between(x, draw_neighbour(rng, (ddi_dd_t){-x.hi, -x.lo}, mix));
    case 7:
        return interval_between(x, (ddi_dd_t){rng_sign(rng) * 0.0, 0});
    case 8:
    case 9:
        return interval_between(x, draw_dd(rng, mix));
    default:
        return interval_between(x, (ddi_dd_t){rng_sign(rng) * INFINITY, 0});
    }
}

ddi_t draw_interval(rng_t *rng, mix_t mix)
{
    if (mix == MIX_ANY && rng_one_in(rng, 25)) {
        double sup = rng_sign(rng) * INFINITY;
        return (ddi_t){{-sup, 0}, {sup, 0}};
    }
    return draw_interval_from(rng, draw_dd(rng, mix), mix);
}

ddi_t draw_interval_near(rng_t *rng, ddi_t x, mix_t mix)
{
    if (x.inf.hi == INFINITY)
        return x;
    ddi_dd_t inf = draw_neighbour(rng, x.inf, mix);
    if (mix == MIX_POINTS)
        return point_of(inf);
    return interval_between(inf, draw_neighbour(rng, x.sup, mix));
}

ddi_t draw_uniform_point(rng_t *rng, double low, double high)
{
    double hi = rng_uniform(rng, low, high);
    /* A difference of doubles leaves the last bits of a small number empty. */
    hi += rng_uniform(rng, -1, 1) * (high - low) * 0x1p-54;
    double lo = ulp_of(hi) * ((double)(int64_t)rng_bits(rng) * 0x1p-64);
    return point_of((ddi_dd_t){hi, hi + lo == hi ? lo : 0});
}
