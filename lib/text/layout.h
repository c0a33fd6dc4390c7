/* Laying out digits in a caller's buffer. */
#ifndef DDI_TEXT_LAYOUT_H
#define DDI_TEXT_LAYOUT_H

#include "text/decimal.h"

#include <ddinterval/numeric.h>

#include <stdlib.h>
#include <string.h>

enum {
    /* A unit in the last of these is at most a twelfth of 2^-106, relative to the bound. */
    DEFAULT_DIGITS = 34
};

/* Counts all the text, and stores what fits. */
typedef struct {
    char *buf;
    size_t size, length;
} sink_t;

static inline void put(sink_t *sink, const char *text, size_t length)
{
    if (sink->length < sink->size) {
        size_t room = sink->size - sink->length;
        memcpy(sink->buf + sink->length, text, length < room ? length : room);
    }
    sink->length += length;
}

static inline void put_string(sink_t *sink, const char *text)
{
    put(sink, text, strlen(text));
}

static inline void put_exponent(sink_t *sink, char letter, long exponent, int min_digits)
{
    char text[8];
    char *at = text + sizeof text;
    for (long rest = labs(exponent); rest != 0 || min_digits > 0; rest /= 10, min_digits--)
        *--at = (char)('0' + rest % 10);
    *--at = exponent < 0 ? '-' : '+';
    *--at = letter;
    put(sink, at, (size_t)(text + sizeof text - at));
}

static inline int finish(const sink_t *sink)
{
    if (sink->size > 0)
        sink->buf[sink->length < sink->size ? sink->length : sink->size - 1] = '\0';
    return (int)sink->length;
}

/* How many digits are left, of which the first `whole` always stay. */
static inline size_t without_last_zeros(const char *digits, size_t count, size_t whole)
{
    while (count > whole && digits[count - 1] == '0')
        count--;
    return count;
}

/* Writes the first `whole` digits, and then the point and any others. */
static inline void put_with_point(sink_t *sink, const char *digits, size_t count, size_t whole)
{
    put(sink, digits, whole);
    if (count > whole) {
        put_string(sink, ".");
        put(sink, digits + whole, count - whole);
    }
}

typedef struct {
    int least_plain; /* a smaller exponent is written out; from -4 to 0 */
    int exponent_digits;
    bool keeps_zeros; /* at the end of the fraction */
} layout_t;

/* Lays out d.ddd * 10^exponent in the manner of %g. */
static inline void put_general(sink_t *sink, const char *digits, size_t count, long exponent,
                               layout_t layout)
{
    const bool plain = exponent >= layout.least_plain && exponent < (long)count;
    const size_t whole = plain && exponent > 0 ? (size_t)exponent + 1 : 1;
    if (!layout.keeps_zeros)
        count = without_last_zeros(digits, count, whole);
    if (plain && exponent < 0) {
        put(sink, "0.000", (size_t)(1 - exponent));
        put(sink, digits, count);
    } else {
        put_with_point(sink, digits, count, whole);
    }
    if (!plain)
        put_exponent(sink, 'e', exponent, layout.exponent_digits);
}

/* For an interval that is not empty, and from 1 to EXACT_DIGITS digits. */
typedef void decimal_writer_t(sink_t *sink, ddi_t x, size_t count);

/* Gives a writer the manners of ddi_format. */
static inline int format_decimal(decimal_writer_t *write, char *buf, size_t size, ddi_t x,
                                 int digits)
{
    sink_t sink = {buf, size, 0};
    if (digits < 0) {
        finish(&sink);
        return -1;
    }
    const size_t count = digits == 0 ? DEFAULT_DIGITS : (size_t)digits;
    if (ddi_is_empty(x))
        put_string(&sink, "[empty]");
    else
        write(&sink, x, count < EXACT_DIGITS ? count : EXACT_DIGITS);
    return finish(&sink);
}

#endif
