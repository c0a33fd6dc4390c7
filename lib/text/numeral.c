#include "text/numeral.h"

#include <string.h>

/* No literal has enough digits to bring a larger exponent back into range. */
static const int64_t EXPONENT_CLAMP = 100000000000000;

static const char *skip_digits(const char *text, unsigned base)
{
    while (digit_value(*text) < base)
        text++;
    return text;
}

static const char *scan_sign(bool *negative, const char *text)
{
    *negative = *text == '-';
    return *negative || *text == '+' ? text + 1 : text;
}

static bool starts_digits(const char *text, unsigned base)
{
    return digit_value(text[*text == '.']) < base;
}

const char *ddip_skip_space(const char *text)
{
    while (*text == ' ' || (*text >= '\t' && *text <= '\r'))
        text++;
    return text;
}

const char *ddip_scan_word(const char *text, const char *word)
{
    size_t length = 0;
    for (; word[length] != '\0'; length++)
        if ((text[length] | 0x20) != word[length])
            return text;
    return text + length;
}

const char *ddip_scan_infinity(const char *text)
{
    const char *word = text + (*text == '+' || *text == '-');
    const char *end = ddip_scan_word(word, "inf");
    return end == word ? text : ddip_scan_word(end, "inity");
}

const char *ddip_scan_integer(digits_t *out, const char *text)
{
    *out = (digits_t){text, skip_digits(text, 10)};
    return out->end;
}

const char *ddip_scan_significand(numeral_t *out, const char *text)
{
    *out = (numeral_t){.base = 10};
    const char *at = scan_sign(&out->negative, text);
    if (at[0] == '0' && (at[1] | 0x20) == 'x' && starts_digits(at + 2, 16)) {
        out->base = 16;
        at += 2;
    }
    if (!starts_digits(at, out->base))
        return text;

    out->digits.begin = at;
    at = skip_digits(at, out->base);
    if (*at == '.') {
        const char *fraction = at + 1;
        at = skip_digits(fraction, out->base);
        out->scale = -(int64_t)(at - fraction) * (out->base == 16 ? 4 : 1);
    }
    out->digits.end = at;
    return at;
}

const char *ddip_scan_exponent(numeral_t *x, const char *text)
{
    if ((*text | 0x20) != (x->base == 16 ? 'p' : 'e'))
        return text;
    bool negative = false;
    const char *at = scan_sign(&negative, text + 1);
    if (digit_value(*at) >= 10)
        return text;

    int64_t exponent = 0;
    for (; digit_value(*at) < 10; at++) {
        exponent = exponent * 10 + digit_value(*at);
        if (exponent > EXPONENT_CLAMP) {
            exponent = EXPONENT_CLAMP;
            x->scale_clamped = true;
        }
    }
    x->scale += negative ? -exponent : exponent;
    return at;
}

const char *ddip_scan_float(numeral_t *out, const char *text)
{
    const char *at = ddip_scan_significand(out, text);
    return at == text ? text : ddip_scan_exponent(out, at);
}

const char *ddip_scan_number(numeral_t *out, const char *text)
{
    const char *at = ddip_scan_float(out, text);
    if (at == text || *at != '/' || out->base != 10 || skip_digits(out->digits.begin, 10) != at)
        return at;

    /* In 1/2.5 and 1/2e3, the 2 is only the start of another number. */
    numeral_t divisor;
    digits_t denominator;
    const char *end = ddip_scan_integer(&denominator, at + 1);
    if (end == at + 1 || ddip_scan_float(&divisor, at + 1) != end)
        return at;
    out->denominator = denominator;
    return end;
}

digits_t ddip_significant_digits(digits_t x)
{
    while (x.begin != x.end && (*x.begin == '0' || *x.begin == '.'))
        x.begin++;
    return x;
}

/* Past the end, the digits are zeros. */
static int take_digit(digits_t *x)
{
    if (x->begin != x->end && *x->begin == '.')
        x->begin++;
    return x->begin == x->end ? 0 : *x->begin++ - '0';
}

static int64_t leading_place(digits_t significant, int64_t scale)
{
    ptrdiff_t length = significant.end - significant.begin;
    return scale + length - (memchr(significant.begin, '.', (size_t)length) != NULL);
}

bool ddip_is_zero_numeral(const numeral_t *x)
{
    return ddip_significant_digits(x->digits).begin == x->digits.end;
}

static int decimal_sign(const numeral_t *x)
{
    if (ddip_is_zero_numeral(x))
        return 0;
    return x->negative ? -1 : 1;
}

/* For nonzero decimal numbers. */
static int compare_magnitudes(const numeral_t *x, const numeral_t *y)
{
    digits_t a = ddip_significant_digits(x->digits);
    digits_t b = ddip_significant_digits(y->digits);
    int64_t difference = leading_place(a, x->scale) - leading_place(b, y->scale);
    while (difference == 0 && (a.begin != a.end || b.begin != b.end))
        difference = take_digit(&a) - take_digit(&b);
    return (difference > 0) - (difference < 0);
}

bool ddip_is_plain_decimal(const numeral_t *x)
{
    return x->base == 10 && x->denominator.begin == NULL && !x->scale_clamped;
}

numeral_order_t ddip_numeral_order(const numeral_t *x, const numeral_t *y)
{
    if (!ddip_is_plain_decimal(x) || !ddip_is_plain_decimal(y))
        return NUMERALS_UNDECIDED;
    int sign = decimal_sign(x);
    int difference = sign - decimal_sign(y);
    if (difference == 0 && sign != 0)
        difference = sign * compare_magnitudes(x, y);
    return difference <= 0 ? NUMERALS_IN_ORDER : NUMERALS_REVERSED;
}
