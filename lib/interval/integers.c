/* Unless a high word is an integer, the integers and half-integers are multiples of its ulp, so its
 * low word cannot carry it onto or past one. Then the high word decides, and otherwise the low. */
#include "interval/integers.h"

#include <ddinterval/arithmetic.h>

#include "base/words.h"

/* The bit of word_size(x) that is worth 1, for 1 <= |x| < 2^53. */
static int64_t unit_bit(double x)
{
    return INT64_C(1) << (DBL_MANT_DIG - 1 - ((word_size(x) - word_size(1.0)) >> 52));
}

static fraction_t mirrored(fraction_t fraction)
{
    if (fraction == FRACTION_BELOW_HALF)
        return FRACTION_ABOVE_HALF;
    return fraction == FRACTION_ABOVE_HALF ? FRACTION_BELOW_HALF : fraction;
}

static fraction_t word_fraction(double x)
{
    int64_t rest = word_size(x), half = word_size(0.5);
    if (rest >= word_size(0x1p52))
        return FRACTION_NONE;
    if (rest >= word_size(1.0)) {
        rest &= unit_bit(x) - 1;
        half = unit_bit(x) / 2;
    }
    if (rest == 0)
        return FRACTION_NONE;
    if (rest == half)
        return FRACTION_HALF;
    const fraction_t of_size = rest < half ? FRACTION_BELOW_HALF : FRACTION_ABOVE_HALF;
    return word_sign(x) < 0 ? mirrored(of_size) : of_size;
}

fraction_t ddip_fraction(ddi_dd_t x)
{
    const fraction_t high = word_fraction(x.hi);
    if (high == FRACTION_NONE)
        return word_fraction(x.lo);
    if (high == FRACTION_HALF && word_sign(x.lo) != 0)
        return word_sign(x.lo) < 0 ? FRACTION_BELOW_HALF : FRACTION_ABOVE_HALF;
    return high;
}

static double word_floor(double x)
{
    if (word_size(x) >= word_size(0x1p52))
        return x;
    if (word_size(x) < word_size(1.0))
        return word_sign(x) < 0 ? -1.0 : 0.0;
    /* Clearing low bits rounds a rank downward, whatever its sign. */
    return word_from_rank(word_rank(x) & -unit_bit(x));
}

ddi_dd_t ddip_floor(ddi_dd_t x)
{
    if (word_fraction(x.hi) != FRACTION_NONE)
        return (ddi_dd_t){word_floor(x.hi), 0.0};
    const ddi_dd_t sum = {word_floor(x.hi), word_floor(x.lo)};
    if (bound_is_valid(sum))
        return sum;
    /* The low word became -1 or -ulp(hi). The sum is then a double, so the addition is exact. */
    return ddi_add_double(interval_point((ddi_dd_t){sum.hi, 0.0}), sum.lo).inf;
}

ddi_dd_t ddip_ceil(ddi_dd_t x)
{
    return bound_neg(ddip_floor(bound_neg(x)));
}

static bool word_is_odd(double x)
{
    if (word_size(x) < word_size(2.0))
        return word_size(x) != 0;
    return word_size(x) < word_size(0x1p53) && (word_size(x) & unit_bit(x)) != 0;
}

bool ddip_is_odd(ddi_dd_t x)
{
    return word_is_odd(x.hi) != word_is_odd(x.lo);
}
