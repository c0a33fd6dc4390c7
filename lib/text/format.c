/* Intervals as decimal text, rounded outward, and as exact hexadecimal text. */
#include "base/words.h"
#include "text/decimal.h"

#include <ddinterval/numeric.h>
#include <ddinterval/text.h>

#include <stdlib.h>
#include <string.h>

enum {
    /* A unit in the last of these is at most a twelfth of 2^-106, relative to the bound. */
    DEFAULT_DIGITS = 34,
    FRACTION_BITS = 52,
    EXPONENT_BIAS = 1023
};

/* Counts all the text, and stores what fits. */
typedef struct {
    char *buf;
    size_t size, length;
} sink_t;

static void put(sink_t *sink, const char *text, size_t length)
{
    if (sink->length < sink->size) {
        size_t room = sink->size - sink->length;
        memcpy(sink->buf + sink->length, text, length < room ? length : room);
    }
    sink->length += length;
}

static void put_string(sink_t *sink, const char *text)
{
    put(sink, text, strlen(text));
}

static void put_exponent(sink_t *sink, char letter, long exponent, int min_digits)
{
    char text[8];
    char *at = text + sizeof text;
    for (long rest = labs(exponent); rest != 0 || min_digits > 0; rest /= 10, min_digits--)
        *--at = (char)('0' + rest % 10);
    *--at = exponent < 0 ? '-' : '+';
    *--at = letter;
    put(sink, at, (size_t)(text + sizeof text - at));
}

static int finish(const sink_t *sink)
{
    if (sink->size > 0)
        sink->buf[sink->length < sink->size ? sink->length : sink->size - 1] = '\0';
    return (int)sink->length;
}

static bool is_negative(double word)
{
    return word_bits(word) < 0;
}

/* Writes the first `whole` digits, and then the point and the others unless they are all zeros. */
static void put_with_point(sink_t *sink, const char *digits, size_t count, size_t whole)
{
    while (count > whole && digits[count - 1] == '0')
        count--;
    put(sink, digits, whole);
    if (count > whole) {
        put_string(sink, ".");
        put(sink, digits + whole, count - whole);
    }
}

/* Lays out d.ddd * 10^exponent as %g does. */
static void put_general(sink_t *sink, const char *digits, size_t count, long exponent)
{
    if (exponent < -4 || exponent >= (long)count) {
        put_with_point(sink, digits, count, 1);
        put_exponent(sink, 'e', exponent, 2);
    } else if (exponent >= 0) {
        put_with_point(sink, digits, count, (size_t)exponent + 1);
    } else {
        while (digits[count - 1] == '0')
            count--;
        put(sink, "0.000", (size_t)(1 - exponent));
        put(sink, digits, count);
    }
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
    put_general(sink, digits, count, exponent);
}

int ddi_format(char *buf, size_t size, ddi_t x, int digits)
{
    sink_t sink = {buf, size, 0};
    if (digits < 0) {
        finish(&sink);
        return -1;
    }
    if (ddi_is_empty(x)) {
        put_string(&sink, "[empty]");
        return finish(&sink);
    }

    size_t count = digits == 0 ? DEFAULT_DIGITS : (size_t)digits;
    count = count < EXACT_DIGITS ? count : EXACT_DIGITS;
    put_string(&sink, "[");
    put_decimal(&sink, x.inf, count, false);
    put_string(&sink, ", ");
    put_decimal(&sink, x.sup, count, true);
    put_string(&sink, "]");
    return finish(&sink);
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
    put_with_point(sink, digits, sizeof digits, 1);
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
