/* |x| is an integer times a power of two, so its digits are the integer part of an exact product.
 * GMP's limb functions form it on the stack, several times faster than mpfr_get_str. */
#include "text/decimal.h"

#include "base/words.h"

#include <gmp.h>
#include <stdlib.h>

enum {
    /* The largest product is 2100 bits of x times 5^(EXACT_DIGITS + 328), of 3973 bits. */
    MAX_LIMBS = 6400 / GMP_NUMB_BITS,
    WORD_LIMBS = 64 / GMP_NUMB_BITS,
    /* The largest powers of five and ten that fit in a limb. */
    LIMB_FIVES = GMP_NUMB_BITS == 64 ? 27 : 13,
    LIMB_TENS = GMP_NUMB_BITS == 64 ? 19 : 9,
    /* The most digits that the product has beyond those asked for. */
    SPARE_DIGITS = 4
};

/* The integer part of a positive number. */
typedef struct {
    mp_size_t size;
    bool inexact;
    mp_limb_t limbs[MAX_LIMBS];
} natural_t;

static void trim(natural_t *x)
{
    while (x->size > 0 && x->limbs[x->size - 1] == 0)
        x->size--;
}

static void append_carry(natural_t *x, mp_limb_t carry)
{
    if (carry != 0)
        x->limbs[x->size++] = carry;
}

static void scale_by_two(natural_t *x, int exponent)
{
    mp_size_t limbs = abs(exponent) / GMP_NUMB_BITS;
    unsigned bits = (unsigned)abs(exponent) % GMP_NUMB_BITS;
    if (exponent > 0) {
        if (bits != 0)
            append_carry(x, mpn_lshift(x->limbs, x->limbs, x->size, bits));
        mpn_copyd(x->limbs + limbs, x->limbs, x->size);
        mpn_zero(x->limbs, limbs);
        x->size += limbs;
    } else {
        x->inexact |= limbs != 0 && !mpn_zero_p(x->limbs, limbs);
        x->size -= limbs;
        mpn_copyi(x->limbs, x->limbs + limbs, x->size);
        x->inexact |= bits != 0 && mpn_rshift(x->limbs, x->limbs, x->size, bits) != 0;
        trim(x);
    }
}

static mp_limb_t limb_power(mp_limb_t base, int exponent)
{
    mp_limb_t power = 1;
    for (; exponent != 0; exponent /= 2, base *= base)
        power *= exponent % 2 != 0 ? base : 1;
    return power;
}

static mp_limb_t divide(natural_t *x, mp_limb_t divisor)
{
    mp_limb_t remainder = mpn_divrem_1(x->limbs, 0, x->limbs, x->size, divisor);
    trim(x);
    return remainder;
}

/* Multiplications come before divisions, so the result is the integer part of the exact one. */
static void scale(natural_t *x, int twos, int fives)
{
    for (int rest = fives; rest > 0; rest -= LIMB_FIVES) {
        mp_limb_t factor = limb_power(5, rest < LIMB_FIVES ? rest : LIMB_FIVES);
        append_carry(x, mpn_mul_1(x->limbs, x->limbs, x->size, factor));
    }
    scale_by_two(x, twos);
    for (int rest = -fives; rest > 0; rest -= LIMB_FIVES)
        x->inexact |= divide(x, limb_power(5, rest < LIMB_FIVES ? rest : LIMB_FIVES)) != 0;
}

/* Sets out to an integer, and returns the e for which |word| = out * 2^e. */
static int set_word(natural_t *out, double word)
{
    const uint64_t leading_one = UINT64_C(1) << 52;
    int biased = (int)(word_size(word) >> 52);
    uint64_t integer = (uint64_t)word_size(word) % leading_one + (biased != 0 ? leading_one : 0);
    for (int k = 0; k < WORD_LIMBS; k++)
        out->limbs[k] = (mp_limb_t)(integer >> k * GMP_NUMB_BITS);
    out->size = WORD_LIMBS;
    out->inexact = false;
    trim(out);
    return (biased != 0 ? biased : 1) - 1075;
}

/* The same for both words. */
static int set_sum(natural_t *out, ddi_dd_t x)
{
    int high_exponent = set_word(out, x.hi);
    if (word_sign(x.lo) == 0)
        return high_exponent;
    natural_t low;
    int exponent = set_word(&low, x.lo);
    scale_by_two(out, high_exponent - exponent);
    if (word_sign(x.lo) == word_sign(x.hi))
        append_carry(out, mpn_add(out->limbs, out->limbs, out->size, low.limbs, low.size));
    else
        mpn_sub(out->limbs, out->limbs, out->size, low.limbs, low.size);
    trim(out);
    return exponent;
}

/* Writes x backward from end, which uses x up, and returns its first digit. */
static char *write_digits(char *end, natural_t *x)
{
    while (x->size > 0) {
        mp_limb_t chunk = divide(x, limb_power(10, LIMB_TENS));
        for (int k = 0; k < LIMB_TENS && (chunk != 0 || x->size > 0); k++, chunk /= 10)
            *--end = (char)('0' + chunk % 10);
    }
    return end;
}

/* Adds a unit in the last place. True if 99...9 became 10...0, a place higher. */
static bool increment(char *digits, size_t count)
{
    while (count > 0 && digits[count - 1] == '9')
        digits[--count] = '0';
    digits[count > 0 ? count - 1 : 0]++;
    return count == 0;
}

int ddip_decimal_digits(char *digits, size_t count, ddi_dd_t x, bool away)
{
    natural_t value;
    int twos = set_sum(&value, x);
    /* 2^binary <= |x| < 2^(binary + 1). The quotient is within 1.0001 of binary * log10(2), so
     * |x| >= 10^at_least, and the product has at least count digits. */
    int binary = (int)mpn_sizeinbase(value.limbs, value.size, 2) - 1 + twos;
    int at_least = binary * 30103 / 100000 - 2;
    int tens = (int)count - 1 - at_least;
    scale(&value, twos + tens, tens);

    char text[EXACT_DIGITS + SPARE_DIGITS];
    const char *end = text + sizeof text;
    const char *first = write_digits(text + sizeof text, &value);
    memcpy(digits, first, count);
    for (const char *dropped = first + count; dropped != end; dropped++)
        value.inexact |= *dropped != '0';
    return (int)(end - first) - 1 - tens + (away && value.inexact && increment(digits, count));
}
