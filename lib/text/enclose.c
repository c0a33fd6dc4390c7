/* A numeral is a quotient of exact integers, so one directed division rounds it. MPFR's own reader
 * is no use here: it follows the locale, and aborts when an allocation fails. */
#include "text/enclose.h"

#include "backend/multiprecision.h"

#include <inttypes.h>
#include <limits.h>
#include <stdlib.h>

enum {
    /* Past 2^+-FAR_EXPONENT, all numbers of one sign have the same enclosure. */
    FAR_EXPONENT = 1200,
    LOCAL_LIMBS = 64
};

/* An MPFR number that lives on the stack unless it is very long. */
typedef struct {
    mpfr_t value;
    void *heap;
    mp_limb_t local[LOCAL_LIMBS];
} integer_t;

/* Sets x to zero, with room for that many digits of any base up to 16 and a few bits to spare. */
static bool integer_init(integer_t *x, int64_t digits)
{
    mpfr_prec_t precision = (mpfr_prec_t)(4 * digits + 8);
    size_t size = mpfr_custom_get_size(precision);
    void *limbs = x->local;
    x->heap = NULL;
    if (size > sizeof x->local) {
        limbs = x->heap = malloc(size);
        if (limbs == NULL)
            return false;
    }
    mpfr_custom_init(limbs, precision);
    mpfr_custom_init_set(x->value, MPFR_ZERO_KIND, 0, precision, limbs);
    return true;
}

static int64_t length_of(digits_t x)
{
    return x.begin == NULL ? 0 : x.end - x.begin;
}

/* Exact, given the room. */
static void append_digits(mpfr_ptr x, digits_t digits, unsigned base)
{
    const char *at = digits.begin;
    while (at != digits.end) {
        unsigned long chunk = 0;
        unsigned long factor = 1;
        for (; at != digits.end && factor <= ULONG_MAX / 16; at++) {
            if (*at != '.') {
                chunk = chunk * base + digit_value(*at);
                factor *= base;
            }
        }
        mpfr_mul_ui(x, x, factor, MPFR_RNDN);
        mpfr_add_ui(x, x, chunk, MPFR_RNDN);
    }
}

/* Exact, given the room. */
static void append_zeros(mpfr_ptr x, int64_t count)
{
    while (count > 0) {
        unsigned long power = 1;
        for (; count > 0 && power <= ULONG_MAX / 10; count--)
            power *= 10;
        mpfr_mul_ui(x, x, power, MPFR_RNDN);
    }
}

/* x = factor * 10^exponent, exactly, in a new integer with the room for it. */
static bool integer_init_scaled(integer_t *x, mpfr_srcptr factor, int64_t exponent)
{
    if (!integer_init(x, mpfr_get_prec(factor) / 4 + exponent))
        return false;
    mpfr_set(x->value, factor, MPFR_RNDN);
    append_zeros(x->value, exponent);
    return true;
}

/* Every double-double is a number of this precision, so rounding twice loses nothing. */
static ddi_t enclose_quotient(mpfr_srcptr numerator, mpfr_srcptr denominator, long power_of_two)
{
    MPFR_DECL_INIT(quotient, DD_EXACT_PRECISION);
    bool inexact = mpfr_div(quotient, numerator, denominator, MPFR_RNDD) != 0;
    mpfr_mul_2si(quotient, quotient, power_of_two, MPFR_RNDN);
    ddi_t result;
    result.inf = ddip_dd_from_mpfr(quotient, MPFR_RNDD);
    if (inexact)
        mpfr_nextabove(quotient);
    result.sup = ddip_dd_from_mpfr(quotient, MPFR_RNDU);
    return result;
}

/* Encloses numerator / denominator at the scale of x. */
static ddi_status_t enclose_scaled(ddi_t *out, mpfr_srcptr numerator, mpfr_srcptr denominator,
                                   const numeral_t *x)
{
    if (mpfr_zero_p(denominator))
        return DDI_ERR_BOUNDS;
    if (mpfr_zero_p(numerator)) {
        *out = (ddi_t){{0, 0}, {0, 0}};
        return DDI_OK;
    }

    /* Within 10 of the binary exponent wherever that is near the range of doubles, since the scale
     * is then at most about DDI_MAX_LITERAL. */
    int64_t unscaled = mpfr_get_exp(numerator) - mpfr_get_exp(denominator);
    int64_t exponent = unscaled + (x->base == 16 ? x->scale : x->scale * 3322 / 1000);
    if (exponent > FAR_EXPONENT || exponent < -FAR_EXPONENT) {
        int64_t stand_in = exponent > 0 ? FAR_EXPONENT : -FAR_EXPONENT;
        *out = enclose_quotient(numerator, denominator, (long)(stand_in - unscaled));
        return DDI_OK;
    }
    if (x->base == 16) {
        *out = enclose_quotient(numerator, denominator, (long)x->scale);
        return DDI_OK;
    }

    integer_t scaled;
    bool upward = x->scale > 0;
    if (!integer_init_scaled(&scaled, upward ? numerator : denominator, imaxabs(x->scale)))
        return DDI_ERR_NO_MEMORY;
    *out = upward ? enclose_quotient(scaled.value, denominator, 0)
                  : enclose_quotient(numerator, scaled.value, 0);
    free(scaled.heap);
    return DDI_OK;
}

/* Sets y to the integer that the digits spell, or to 1 where there are none. */
static void set_digits_or_one(mpfr_ptr y, digits_t digits)
{
    if (length_of(digits) == 0)
        mpfr_set_ui(y, 1, MPFR_RNDN);
    else
        append_digits(y, digits, 10);
}

/* Encloses x, or x + side * radius if there is a radius. */
static ddi_status_t enclose_exactly(ddi_t *out, const numeral_t *x, const numeral_t *radius,
                                    int side)
{
    const digits_t second = radius != NULL ? radius->digits : x->denominator;
    const int64_t gap = radius != NULL ? x->scale - radius->scale : 0;
    integer_t first_value;
    integer_t second_value;
    if (!integer_init(&first_value, length_of(x->digits) + length_of(second) + imaxabs(gap)))
        return DDI_ERR_NO_MEMORY;
    if (!integer_init(&second_value, length_of(second) + imaxabs(gap))) {
        free(first_value.heap);
        return DDI_ERR_NO_MEMORY;
    }
    mpfr_ptr numerator = first_value.value;
    mpfr_ptr other = second_value.value;

    mp_session_t session;
    ddip_mp_enter(&session);
    append_digits(numerator, x->digits, x->base);
    mpfr_setsign(numerator, numerator, x->negative, MPFR_RNDN);
    set_digits_or_one(other, second);
    if (radius != NULL) {
        append_zeros(gap > 0 ? numerator : other, imaxabs(gap));
        mpfr_mul_si(other, other, side, MPFR_RNDN);
        mpfr_add(numerator, numerator, other, MPFR_RNDN);
        mpfr_set_ui(other, 1, MPFR_RNDN);
    }
    ddi_status_t status = enclose_scaled(out, numerator, other, gap > 0 ? radius : x);
    ddip_mp_leave(&session);

    free(first_value.heap);
    free(second_value.heap);
    return status;
}

ddi_status_t ddip_enclose_numeral(ddi_t *out, const numeral_t *x)
{
    return ddip_enclose_short(out, x) ? DDI_OK : enclose_exactly(out, x, NULL, 0);
}

ddi_status_t ddip_enclose_offset(ddi_t *out, const numeral_t *x, const numeral_t *radius, int side)
{
    return enclose_exactly(out, x, radius, side);
}
