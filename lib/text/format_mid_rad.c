/* Intervals as a midpoint and a radius. All the arithmetic is exact, on decimal digits, but for the
 * radius's last rounding, which is upward. docs/proofs/text.md has the argument. */
#include "base/words.h"
#include "text/layout.h"

#include <ddinterval/text.h>

enum {
    RADIUS_DIGITS = 3,
    /* Those of any double-double, one before them for a carry and one after them for a half. */
    MAX_PLACES = EXACT_DIGITS + 2
};

static const layout_t point_layout = {.least_plain = -4, .exponent_digits = 1};
static const layout_t mid_layout = {.least_plain = -4, .exponent_digits = 1, .keeps_zeros = true};
static const layout_t radius_layout = {.least_plain = -2, .exponent_digits = 1};

/* A number that is not negative. Its digit k counts units of 10^(top - k). */
typedef struct {
    int top;
    size_t length;
    char digits[MAX_PLACES];
} fixed_t;

/* |word| is below 2^this, and is a multiple of 2^(this - 53). */
static int binary_ceiling(double word)
{
    const int biased = (int)(word_size(word) >> 52);
    return (biased != 0 ? biased : 1) - 1022;
}

/* Sets out to |x|, which is finite and not zero. A multiple of 2^-k has k places after the point.
 */
static void set_exactly(fixed_t *out, ddi_dd_t x)
{
    const int last_bit = binary_ceiling(word_sign(x.lo) != 0 ? x.lo : x.hi) - 53;
    const int enough =
        (binary_ceiling(x.hi) + 1) * 30103 / 100000 + 2 + (last_bit < 0 ? -last_bit : 0);
    const size_t count = (size_t)(enough < EXACT_DIGITS ? enough : EXACT_DIGITS);
    out->top = ddip_decimal_digits(out->digits, count, x, false);
    out->length = without_last_zeros(out->digits, count, 1);
}

static int last_place(const fixed_t *x)
{
    return x->top + 1 - (int)x->length;
}

/* Pads x with zeros, to run from the place top to the place last. */
static void align(fixed_t *x, int top, int last)
{
    const size_t before = (size_t)(top - x->top), after = (size_t)(last_place(x) - last);
    memmove(x->digits + before, x->digits, x->length);
    memset(x->digits, '0', before);
    memset(x->digits + before + x->length, '0', after);
    x->top = top;
    x->length += before + after;
}

/* out = x + sign * y, for aligned numbers and a result that fits. */
static void add(fixed_t *out, const fixed_t *x, int sign, const fixed_t *y)
{
    out->top = x->top;
    out->length = x->length;
    int carry = 0;
    for (size_t k = x->length; k-- > 0;) {
        const int sum = x->digits[k] - '0' + sign * (y->digits[k] - '0') + carry;
        carry = (sum > 9) - (sum < 0);
        out->digits[k] = (char)('0' + sum - 10 * carry);
    }
}

static void halve(fixed_t *x)
{
    int rest = 0;
    for (size_t k = 0; k < x->length; k++) {
        rest = 10 * (rest % 2) + x->digits[k] - '0';
        x->digits[k] = (char)('0' + rest / 2);
    }
}

/* The first digit from there on that is not zero, or the length if there is none. */
static size_t first_nonzero(const fixed_t *x, size_t from)
{
    while (from < x->length && x->digits[from] == '0')
        from++;
    return from;
}

/* Zeros all but the first `kept` digits, and then adds a unit in the last of those if up is set. */
static void cut(fixed_t *x, size_t kept, bool up)
{
    memset(x->digits + kept, '0', x->length - kept);
    for (; up; kept--) {
        up = x->digits[kept - 1] == '9';
        x->digits[kept - 1] = (char)(up ? '0' : x->digits[kept - 1] + 1);
    }
}

static void put_digits(sink_t *sink, const fixed_t *x, size_t count, layout_t layout)
{
    const size_t first = first_nonzero(x, 0);
    char digits[EXACT_DIGITS];
    for (size_t k = 0; k < count; k++)
        digits[k] = (char)(first + k < x->length ? x->digits[first + k] : '0');
    put_general(sink, digits, count, x->top - (long)first, layout);
}

/* For a radius that is not zero, and whose first digit is. */
static void put_radius(sink_t *sink, fixed_t *radius)
{
    const size_t kept = first_nonzero(radius, 0) + RADIUS_DIGITS;
    if (kept < radius->length)
        cut(radius, kept, first_nonzero(radius, kept) != radius->length);
    put_string(sink, "+/- ");
    put_digits(sink, radius, RADIUS_DIGITS, radius_layout);
    put_string(sink, "]");
}

/* Sets mid to the centre of the bounds, rounded to its first `kept` digits, and radius to its
 * distance from the farther one. Returns whether that is at most a unit in the last of them. */
static bool round_centre(fixed_t *mid, fixed_t *radius, const fixed_t *least, const fixed_t *most,
                         size_t kept)
{
    add(mid, most, 1, least);
    halve(mid);
    const bool up = kept < mid->length && mid->digits[kept] >= '5';
    cut(mid, kept, up);
    add(radius, up ? mid : most, -1, up ? least : mid);
    const size_t first = first_nonzero(radius, 0);
    return first >= kept || (first + 1 == kept && radius->digits[first] == '1' &&
                             first_nonzero(radius, kept) == radius->length);
}

/* For bounds of one sign, whose sizes are inner and outer. False, with nothing written, if they
 * support no digit. */
static bool put_digits_and_radius(sink_t *sink, ddi_dd_t inner, ddi_dd_t outer, size_t count)
{
    fixed_t least, most, mid, radius;
    set_exactly(&least, inner);
    set_exactly(&most, outer);
    const int top = most.top + 1;
    const int last = last_place(last_place(&least) < last_place(&most) ? &least : &most) - 1;
    align(&least, top, last);
    align(&most, top, last);

    round_centre(&mid, &radius, &least, &most, most.length);
    const size_t first = first_nonzero(&mid, 0);
    size_t kept = first_nonzero(&radius, 0) + 1;
    kept = kept < first + count ? kept : first + count;
    kept = kept < mid.length ? kept : mid.length;
    while (kept > first && !round_centre(&mid, &radius, &least, &most, kept))
        kept--;
    if (kept <= first)
        return false;

    const bool exact = first_nonzero(&radius, 0) == radius.length;
    const size_t known = kept - first_nonzero(&mid, 0);
    put_string(sink, exact ? "" : "[");
    put_string(sink, word_sign(outer.hi) < 0 ? "-" : "");
    put_digits(sink, &mid, exact || known > count ? count : known,
               exact ? point_layout : mid_layout);
    if (!exact) {
        put_string(sink, " ");
        put_radius(sink, &radius);
    }
    return true;
}

static void put_ball(sink_t *sink, ddi_t x, size_t count)
{
    if (!word_is_finite(x.inf.hi) || !word_is_finite(x.sup.hi)) {
        put_string(sink, "[+/- inf]");
        return;
    }
    const int sign = word_sign(x.inf.hi);
    if (sign == word_sign(x.sup.hi)) {
        if (sign == 0)
            put_string(sink, "0");
        if (sign == 0 ||
            put_digits_and_radius(sink, sign > 0 ? x.inf : x.sup, sign > 0 ? x.sup : x.inf, count))
            return;
    }
    char digits[RADIUS_DIGITS];
    const int exponent = ddip_decimal_digits(digits, RADIUS_DIGITS, ddi_mag(x), true);
    put_string(sink, "[+/- ");
    put_general(sink, digits, RADIUS_DIGITS, exponent, radius_layout);
    put_string(sink, "]");
}

int ddi_format_mid_rad(char *buf, size_t size, ddi_t x, int digits)
{
    return format_decimal(put_ball, buf, size, x, digits);
}
