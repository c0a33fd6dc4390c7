#include "text/exact.h"

#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

ddi_t between(double inf, double sup)
{
    return (ddi_t){{inf, 0}, {sup, 0}};
}

ddi_t parsed(const char *text)
{
    ddi_t x;
    ddi_clear_flags();
    ddi_status_t status = ddi_parse(&x, text, NULL);
    REQUIRE(status == DDI_OK && ddi_flags() == 0, "%.200s: status %d, flags %u", text, status,
            ddi_flags());
    return x;
}

ddi_t parsed_as(caller_t caller, const char *text)
{
    caller_enter(caller);
    ddi_t x = parsed(text);
    REQUIRE(caller_leave(), "%.200s changed the state %s", text, caller_text(caller).text);
    return x;
}

int compare_with_rational(ddi_dd_t x, mpq_srcptr exact)
{
    MPFR_DECL_INIT(value, ORACLE_BITS);
    exact_from_dd(value, x);
    return mpfr_cmp_q(value, exact);
}

/* The bound is on its side of the exact number, and one step of its low word would cross it. */
static void require_tight(const char *text, ddi_dd_t bound, mpq_srcptr exact, int side)
{
    REQUIRE(is_valid_dd(bound) && side * compare_with_rational(bound, exact) >= 0,
            "%.200s is not enclosed by %a + %a", text, bound.hi, bound.lo);
    ddi_dd_t inner = {bound.hi, nextafter(bound.lo, -side * (double)INFINITY)};
    if (isinf(bound.hi))
        inner = (ddi_dd_t){copysign(DBL_MAX, bound.hi), 0};
    REQUIRE(side * compare_with_rational(inner, exact) < 0 || fabs(bound.hi) == DBL_MAX,
            "%.200s has the loose bound %a + %a", text, bound.hi, bound.lo);
}

void require_literal(rng_t *rng, const char *text, mpq_srcptr inf, mpq_srcptr sup)
{
    ddi_t x = parsed_as(draw_caller(rng, rng_below(rng, CALLER_STATES)), text);
    require_tight(text, x.inf, inf, -1);
    require_tight(text, x.sup, sup, 1);
}

void draw_digits(rng_t *rng, char *digits, int base)
{
    int count = rng_between(rng, 1, rng_one_in(rng, 50) ? 600 : rng_one_in(rng, 3) ? 60 : 21);
    int run = rng_one_in(rng, 3) ? (base - 1) * rng_between(rng, 0, 1) : -1;
    for (int k = 0; k < count; k++) {
        int digit = run >= 0 && !rng_one_in(rng, 15) ? run : rng_between(rng, 0, base - 1);
        digits[k] = "0123456789abcdef"[digit];
    }
    digits[count] = '\0';
}

void scale_rational(mpq_ptr x, unsigned long base, int exponent)
{
    mpq_t power;
    mpq_init(power);
    mpz_ui_pow_ui(mpq_numref(power), base, (unsigned long)abs(exponent));
    (exponent < 0 ? mpq_div : mpq_mul)(x, x, power);
    mpq_clear(power);
}

int draw_exponent(rng_t *rng, int limit)
{
    return rng_one_in(rng, 3) ? rng_between(rng, -limit, limit) : rng_between(rng, -30, 30);
}

int draw_significand(rng_t *rng, char *text, mpq_ptr integer, int base)
{
    char digits[1000];
    draw_digits(rng, digits, base);
    mpq_set_str(integer, digits, base);
    bool negative = rng_one_in(rng, 2);
    if (negative)
        mpq_neg(integer, integer);
    int count = (int)strlen(digits);
    int places = rng_between(rng, 0, count);
    sprintf(text, "%s%s%.*s%s%s", negative ? "-" : "", base == 16 ? "0x" : "", count - places,
            digits, places != 0 || rng_one_in(rng, 2) ? "." : "", digits + count - places);
    return places;
}

void draw_number(rng_t *rng, char *text, mpq_ptr value)
{
    size_t form = rng_below(rng, 4);
    if (form == 0) {
        draw_digits(rng, text, 10);
        char *denominator = text + strlen(text);
        *denominator++ = '/';
        do
            draw_digits(rng, denominator, 10);
        while (denominator[strspn(denominator, "0")] == '\0');
        mpq_set_str(value, text, 10);
        mpq_canonicalize(value);
        return;
    }
    bool hexadecimal = form == 1;
    int places = draw_significand(rng, text, value, hexadecimal ? 16 : 10);
    int exponent = draw_exponent(rng, hexadecimal ? 1300 : 400);
    sprintf(text + strlen(text), "%c%d", hexadecimal ? 'p' : 'E', exponent);
    scale_rational(value, hexadecimal ? 2 : 10, exponent - places * (hexadecimal ? 4 : 1));
}

void require_refused(const char *text, ddi_status_t expected)
{
    ddi_t x = between(1, 1);
    ddi_clear_flags();
    ddi_status_t status = ddi_parse(&x, text, NULL);
    ck_assert_msg(status == expected && ddi_is_empty(x) &&
                      ddi_flags() == DDI_FLAG_UNDEFINED_OPERATION,
                  "%.80s: status %d, flags %u", text ? text : "NULL", status, ddi_flags());
}
