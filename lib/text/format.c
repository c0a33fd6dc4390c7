/* Intervals as decimal text, rounded outward, and as exact hexadecimal text. */
#include "base/words.h"
#include "text/layout.h"

#include <ddinterval/numeric.h>
#include <ddinterval/text.h>

enum {
    FRACTION_BITS = 52,
    EXPONENT_BIAS = 1023
};

static bool is_negative(double word)
{
    return word_bits(word) < 0;
}

static void put_decimal(sink_t *sink, ddi_dd_t x, size_t count, bool upward)
{
    if (word_sign(x.hi) == 0) {
        put_string(sink, "0");
        return;
    }
    if (!word_is_finite(x.hi)) {
        put_string(sink, is_negative(x.hi) ? "-inf" : "inf");
        return;
    }

    char digits[EXACT_DIGITS];
    int exponent = ddip_decimal_digits(digits, count, x, upward != is_negative(x.hi));
    put_string(sink, is_negative(x.hi) ? "-" : "");
    put_general(sink, digits, count, exponent, (layout_t){.least_plain = -4, .exponent_digits = 2});
}

static void put_decimal_bounds(sink_t *sink, ddi_t x, size_t count)
{
    put_string(sink, "[");
    put_decimal(sink, x.inf, count, false);
    put_string(sink, ", ");
    put_decimal(sink, x.sup, count, true);
    put_string(sink, "]");
}

int ddi_format(char *buf, size_t size, ddi_t x, int digits)
{
    return format_decimal(put_decimal_bounds, buf, size, x, digits);
}

/* printf's %a would follow the locale, and C libraries differ on it. */
static void put_hex_word(sink_t *sink, double word, const char *plus_sign)
{
    put_string(sink, is_negative(word) ? "-" : plus_sign);
    if (!word_is_finite(word)) {
        put_string(sink, "inf");
        return;
    }

    int biased = (int)(word_size(word) >> FRACTION_BITS);
    char digits[1 + FRACTION_BITS / 4] = {biased == 0 ? '0' : '1'};
    for (size_t k = 1; k < sizeof digits; k++)
        digits[k] = "0123456789abcdef"[word_size(word) >> (FRACTION_BITS - 4 * k) & 0xf];
    long exponent = (biased == 0 ? 1 : biased) - EXPONENT_BIAS;
    put_string(sink, "0x");
    put_with_point(sink, digits, without_last_zeros(digits, sizeof digits, 1), 1);
    put_exponent(sink, 'p', word_sign(word) == 0 ? 0 : exponent, 1);
}

static void put_hex(sink_t *sink, ddi_dd_t x)
{
    put_hex_word(sink, x.hi, "");
    if (word_bits(x.lo) != 0)
        put_hex_word(sink, x.lo, "+");
}

int ddi_format_hex(char *buf, size_t size, ddi_t x)
{
    sink_t sink = {buf, size, 0};
    if (ddi_is_empty(x)) {
        put_string(&sink, "[empty]");
        return finish(&sink);
    }
    put_string(&sink, "[");
    put_hex(&sink, x.inf);
    put_string(&sink, ", ");
    put_hex(&sink, x.sup);
    put_string(&sink, "]");
    return finish(&sink);
}
