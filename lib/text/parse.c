/* The grammar of interval literals. Each form is scanned whole, and its length checked, before any
 * number in it is evaluated. */
#include "text/parse.h"

#include "base/flags.h"
#include "base/words.h"
#include "text/ball.h"
#include "text/enclose.h"

#include <ddinterval/construct.h>

#include <math.h>
#include <string.h>

/* One side of "[a, b]". */
typedef struct {
    const char *begin, *end;
    bool infinite; /* then only the sign of number is set */
    bool has_low_word;
    numeral_t number, low_word;
} bound_t;

static bool too_long(const char *begin, const char *end)
{
    return end - begin > DDI_MAX_LITERAL;
}

static ddi_dd_t infinity(bool negative)
{
    return (ddi_dd_t){negative ? -INFINITY : INFINITY, 0};
}

/* Where no bound is written, it is the infinity on its side. */
static const char *scan_bound(bound_t *out, const char *text, bool lower)
{
    const char *at = ddip_scan_number(&out->number, text);
    out->infinite = at == text;
    if (out->infinite) {
        at = ddip_scan_infinity(text);
        out->number.negative = at == text ? lower : *text == '-';
    }

    out->has_low_word = false;
    if (at != text && (out->infinite || out->number.base == 16) && (*at == '+' || *at == '-')) {
        const char *end = ddip_scan_float(&out->low_word, at);
        out->has_low_word = out->low_word.base == 16;
        at = out->has_low_word ? end : at;
    }
    out->begin = text;
    out->end = at;
    return at;
}

/* A hexadecimal zero keeps its sign, so that the exact form reads back bit for bit. */
static ddi_status_t enclose_number(ddi_t *out, const numeral_t *x)
{
    if (x->base == 16 && x->negative && ddip_is_zero_numeral(x)) {
        *out = (ddi_t){{-0.0, 0}, {-0.0, 0}};
        return DDI_OK;
    }
    return ddip_enclose_numeral(out, x);
}

static bool is_double(ddi_t x)
{
    return bound_compare(x.inf, x.sup) == 0 && word_sign(x.inf.lo) == 0;
}

static ddi_status_t enclose_bound(ddi_t *out, const bound_t *bound)
{
    ddi_status_t status = DDI_OK;
    if (bound->infinite)
        out->inf = out->sup = infinity(bound->number.negative);
    else
        status = enclose_number(out, &bound->number);
    if (status != DDI_OK || !bound->has_low_word)
        return status;

    ddi_t low;
    status = enclose_number(&low, &bound->low_word);
    if (status != DDI_OK)
        return status;
    if (!is_double(*out) || !is_double(low))
        return DDI_ERR_SYNTAX;
    ddi_dd_t words = {out->inf.hi, low.inf.hi};
    if (bound->infinite && word_sign(words.lo) != 0)
        return DDI_ERR_SYNTAX;
    *out = bound->infinite ? (ddi_t){words, words} : ddi_from_dd(words);
    return DDI_OK;
}

/* The order of two bounds, whose enclosures are a and b. */
static numeral_order_t order_of(const bound_t *lower, ddi_t a, const bound_t *upper, ddi_t b)
{
    if ((lower->infinite && !lower->number.negative) || (upper->infinite && upper->number.negative))
        return NUMERALS_REVERSED;
    if (bound_compare(a.sup, b.inf) <= 0)
        return NUMERALS_IN_ORDER;
    /* Equality here leaves a number inexact, and so strictly inside its enclosure. */
    if (bound_compare(a.inf, b.sup) >= 0)
        return NUMERALS_REVERSED;
    ptrdiff_t length = lower->end - lower->begin;
    if (upper->end - upper->begin == length &&
        memcmp(lower->begin, upper->begin, (size_t)length) == 0)
        return NUMERALS_IN_ORDER;
    return ddip_numeral_order(&lower->number, &upper->number);
}

static ddi_status_t enclose_bounds(ddi_t *out, const bound_t *lower, const bound_t *upper)
{
    ddi_t a;
    ddi_t b;
    ddi_status_t status = enclose_bound(&a, lower);
    if (status == DDI_OK)
        status = enclose_bound(&b, upper);
    if (status != DDI_OK)
        return status;

    *out = (ddi_t){a.inf, b.sup};
    numeral_order_t order = order_of(lower, a, upper, b);
    if (order == NUMERALS_UNDECIDED)
        ddip_raise(DDI_FLAG_POSSIBLY_UNDEFINED_OPERATION);
    return order == NUMERALS_REVERSED ? DDI_ERR_BOUNDS : DDI_OK;
}

static ddi_status_t close_bracket(const char *text, const char *at, const char **end)
{
    at = ddip_skip_space(at);
    if (too_long(text, at + (*at == ']')))
        return DDI_ERR_LIMIT;
    if (*at != ']')
        return DDI_ERR_SYNTAX;
    *end = at + 1;
    return DDI_OK;
}

static ddi_status_t parse_bracketed(ddi_t *out, bool *bounded, const char *text, const char **end)
{
    const char *inside = ddip_skip_space(text + 1);
    const char *at = ddip_scan_word(inside, "empty");
    if (at != inside || *at == ']') {
        *out = ddi_empty();
        return close_bracket(text, at, end);
    }
    at = ddip_scan_word(inside, "entire");
    if (at != inside) {
        *out = ddi_entire();
        *bounded = false;
        return close_bracket(text, at, end);
    }

    bound_t lower;
    at = ddip_skip_space(scan_bound(&lower, inside, true));
    bound_t upper = lower;
    if (*at == ',')
        at = scan_bound(&upper, ddip_skip_space(at + 1), false);
    *bounded = !lower.infinite && !upper.infinite;
    ddi_status_t status = close_bracket(text, at, end);
    return status == DDI_OK ? enclose_bounds(out, &lower, &upper) : status;
}

/* One end of an uncertain literal: the centre itself for a side of 0. */
static ddi_status_t enclose_side(ddi_t *out, const numeral_t *centre, const numeral_t *radius,
                                 int side)
{
    if (side == 0)
        return ddip_enclose_numeral(out, centre);
    if (radius != NULL)
        return ddip_enclose_offset(out, centre, radius, side);
    out->inf = out->sup = infinity(side < 0);
    return DDI_OK;
}

/* The centre has been read from text, and a question mark follows it. */
static ddi_status_t parse_uncertain(ddi_t *out, bool *bounded, numeral_t centre, const char *text,
                                    const char **end)
{
    const char *at = centre.digits.end + 1;
    numeral_t radius = {.base = 10};
    *bounded = *at != '?';
    at = *bounded ? ddip_scan_integer(&radius.digits, at) : at + 1;
    bool up_only = (*at | 0x20) == 'u';
    bool down_only = (*at | 0x20) == 'd';
    *end = ddip_scan_exponent(&centre, at + (up_only || down_only));
    if (too_long(text, *end))
        return DDI_ERR_LIMIT;
    /* The radius counts units of the last place, and is a half if it has no digits. */
    if (radius.digits.begin == radius.digits.end)
        ddip_scan_float(&radius, ".5");
    radius.scale += centre.scale;

    ddi_t upper;
    ddi_status_t status = enclose_side(out, &centre, *bounded ? &radius : NULL, up_only ? 0 : -1);
    if (status == DDI_OK)
        status = enclose_side(&upper, &centre, *bounded ? &radius : NULL, down_only ? 0 : 1);
    if (status == DDI_OK)
        out->sup = upper.sup;
    return status;
}

static ddi_status_t enclose_scanned(ddi_t *out, const numeral_t *x, const char *begin,
                                    const char *end)
{
    if (end == begin)
        return DDI_ERR_SYNTAX;
    return too_long(begin, end) ? DDI_ERR_LIMIT : enclose_number(out, x);
}

ddi_status_t ddip_parse_float(ddi_t *out, const char *text, const char **end)
{
    numeral_t number;
    *end = ddip_scan_float(&number, text);
    return enclose_scanned(out, &number, text, *end);
}

ddi_status_t ddip_parse_interval(ddi_t *out, bool *bounded, const char *text, const char **end,
                                 bool alone)
{
    ball_t ball;
    /* Most texts are plain numbers, which are spared a second scan. */
    *end = ddip_scan_ball(&ball, text, alone && strpbrk(text, "/\xb1") != NULL);
    if (*end != text) {
        *bounded = ball.bounded;
        return too_long(text, *end) ? DDI_ERR_LIMIT : ddip_enclose_ball(out, &ball);
    }
    *bounded = true;
    if (*text == '[')
        return parse_bracketed(out, bounded, text, end);

    numeral_t number;
    *end = ddip_scan_number(&number, text);
    if (*end == text && ddip_scan_infinity(text) != text)
        return DDI_ERR_BOUNDS;
    if (**end == '?' && *end == number.digits.end && number.base == 10)
        return parse_uncertain(out, bounded, number, text, end);
    return enclose_scanned(out, &number, text, *end);
}

ddi_status_t ddip_parse_literal(ddi_t *out, bool *bounded, const char *text, const char **end)
{
    return ddip_parse_interval(out, bounded, text, end, false);
}

ddi_status_t ddip_parse_with(literal_reader_t *read, void *out, const char *text, const char **end)
{
    const unsigned earlier_flags = ddi_flags();
    ddi_status_t status = DDI_ERR_ARGUMENT;
    const char *stop = text;
    if (out != NULL && text != NULL)
        status = read(out, ddip_skip_space(text), &stop, end == NULL);
    if (status == DDI_OK && end == NULL && *ddip_skip_space(stop) != '\0')
        status = DDI_ERR_SYNTAX;

    if (end != NULL)
        *end = status == DDI_OK ? stop : text;
    if (status != DDI_OK) {
        /* Any doubt about the order of the bounds is now moot. */
        ddi_clear_flags();
        ddip_raise(earlier_flags | DDI_FLAG_UNDEFINED_OPERATION);
    }
    return status;
}

static ddi_status_t read_bare(void *out, const char *text, const char **end, bool alone)
{
    bool bounded = false;
    return ddip_parse_interval(out, &bounded, text, end, alone);
}

ddi_status_t ddi_parse(ddi_t *out, const char *text, const char **end)
{
    const ddi_status_t status = ddip_parse_with(read_bare, out, text, end);
    if (status != DDI_OK && out != NULL)
        *out = ddi_empty();
    return status;
}
