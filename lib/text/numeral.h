/* Numbers as they are written: scanning them, and putting them in order without rounding. */
#ifndef DDI_TEXT_NUMERAL_H
#define DDI_TEXT_NUMERAL_H

#include <ddinterval/types.h>

/* A run of digits in the text, with at most one point among them. */
typedef struct {
    const char *begin, *end;
} digits_t;

/* The number digits / denominator, its digits read as an integer, times 10^scale if it is decimal
 * and 2^scale if it is hexadecimal. */
typedef struct {
    bool negative;
    unsigned base;
    digits_t digits;
    digits_t denominator; /* begin is NULL where there is none */
    int64_t scale;
    bool scale_clamped; /* the exponent was past every range, and a smaller one stands for it */
} numeral_t;

/* The value of a digit up to base 16, and 16 for any other character. */
static inline unsigned digit_value(char c)
{
    if (c >= '0' && c <= '9')
        return (unsigned)(c - '0');
    int letter = c | 0x20;
    return letter >= 'a' && letter <= 'f' ? (unsigned)(letter - 'a') + 10 : 16;
}

/* Each scanner returns the end of what it read, which is text itself where nothing fits. */

/* The white space of the C locale. */
const char *ddip_skip_space(const char *text);
/* A word, given in lower case, that the text may have in either. */
const char *ddip_scan_word(const char *text, const char *word);
/* inf or infinity, with an optional sign. */
const char *ddip_scan_infinity(const char *text);
const char *ddip_scan_integer(digits_t *out, const char *text);
/* A sign and digits, decimal or hexadecimal, without an exponent. */
const char *ddip_scan_significand(numeral_t *out, const char *text);
/* The exponent that suits the base of x, which is added to its scale. */
const char *ddip_scan_exponent(numeral_t *x, const char *text);
/* A significand and its exponent. */
const char *ddip_scan_float(numeral_t *out, const char *text);
/* That, or a ratio of decimal integers. */
const char *ddip_scan_number(numeral_t *out, const char *text);

/* Drops leading zeros, and the point if it is among them. Nothing is left of zero. */
digits_t ddip_significant_digits(digits_t x);

bool ddip_is_zero_numeral(const numeral_t *x);
/* Whether it is decimal, is no ratio, and has its true exponent. */
bool ddip_is_plain_decimal(const numeral_t *x);

typedef enum {
    NUMERALS_IN_ORDER,
    NUMERALS_REVERSED,
    NUMERALS_UNDECIDED
} numeral_order_t;

/* Whether x <= y. Decided for two decimal numbers with unclamped exponents. */
numeral_order_t ddip_numeral_order(const numeral_t *x, const numeral_t *y);

#endif
