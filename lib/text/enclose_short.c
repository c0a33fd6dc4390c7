/* Most numbers in files are a quotient of two 64-bit integers times a power of two, and two steps
 * of long division give their words. Every floating-point operation here is exact and on normal
 * numbers, so the caller's environment does not matter. */
#include "text/enclose.h"

#include <string.h>

#ifdef __SIZEOF_INT128__

__extension__ typedef unsigned __int128 uint128_t;

enum {
    /* 5^27 is the largest power of five in 64 bits. */
    MAX_DECIMAL_SCALE = 27,
    /* The words lie within 2^+-240 of the scale, and must be normal. */
    MAX_BINARY_SCALE = 700
};

/* (whole + remainder / divisor) * 2^exponent, with 53 bits in whole. */
typedef struct {
    uint64_t whole, remainder, divisor;
    int exponent;
} quotient_t;

/* Neither integer is zero. */
static quotient_t divide(uint64_t dividend, uint64_t divisor, int exponent)
{
    int dividend_shift = __builtin_clzll(dividend);
    int divisor_shift = __builtin_clzll(divisor);
    dividend <<= dividend_shift;
    divisor <<= divisor_shift;
    int bits = dividend >= divisor ? 52 : 53;
    uint128_t wide = (uint128_t)dividend << bits;
    uint64_t whole = (uint64_t)(wide / divisor);
    return (quotient_t){whole, (uint64_t)wide - whole * divisor, divisor,
                        exponent - dividend_shift + divisor_shift - bits};
}

static double make_word(bool negative, uint64_t whole, int exponent)
{
    uint64_t bits = (uint64_t)negative << 63 | (uint64_t)(exponent + 1023) << 52;
    double unit = 0;
    memcpy(&unit, &bits, sizeof unit);
    return (double)(int64_t)whole * unit;
}

static ddi_t enclose_ratio(bool negative, uint64_t numerator, uint64_t denominator, int exponent)
{
    quotient_t high = divide(numerator, denominator, exponent);
    uint64_t excess = high.divisor - high.remainder;
    bool round_away = high.remainder > excess || (high.remainder == excess && high.whole % 2 != 0);
    double hi = make_word(negative, high.whole + round_away, high.exponent);
    if (high.remainder == 0)
        return (ddi_t){{hi, 0}, {hi, 0}};

    quotient_t low = divide(round_away ? excess : high.remainder, high.divisor, high.exponent);
    bool low_negative = negative != round_away;
    ddi_dd_t inner = {hi, make_word(low_negative, low.whole, low.exponent)};
    ddi_dd_t outer = {hi, make_word(low_negative, low.whole + (low.remainder != 0), low.exponent)};
    return low_negative ? (ddi_t){outer, inner} : (ddi_t){inner, outer};
}

static bool read_integer(uint64_t *out, digits_t digits, unsigned base)
{
    uint64_t value = 0;
    for (const char *at = digits.begin; at != digits.end; at++)
        if (*at != '.' && (__builtin_mul_overflow(value, base, &value) ||
                           __builtin_add_overflow(value, digit_value(*at), &value)))
            return false;
    *out = value;
    return true;
}

bool ddip_enclose_short(ddi_t *out, const numeral_t *x)
{
    int64_t limit = x->base == 16 ? MAX_BINARY_SCALE : MAX_DECIMAL_SCALE;
    uint64_t numerator = 0;
    uint64_t denominator = 1;
    if (x->scale > limit || x->scale < -limit || !read_integer(&numerator, x->digits, x->base))
        return false;
    if (x->denominator.begin != NULL &&
        (!read_integer(&denominator, x->denominator, 10) || denominator == 0))
        return false;
    if (numerator == 0) {
        *out = (ddi_t){{0, 0}, {0, 0}};
        return true;
    }

    if (x->base == 10) {
        for (int64_t k = x->scale; k > 0; k--)
            if (__builtin_mul_overflow(numerator, 5U, &numerator))
                return false;
        /* A ratio has no scale, so this starts from 1. */
        for (int64_t k = x->scale; k < 0; k++)
            denominator *= 5;
    }
    *out = enclose_ratio(x->negative, numerator, denominator, (int)x->scale);
    return true;
}

#else

bool ddip_enclose_short(ddi_t *out, const numeral_t *x)
{
    (void)out;
    (void)x;
    return false;
}

#endif
