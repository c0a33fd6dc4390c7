/* What is the sign of a polynomial at a rational point? Double-double decides most points, and MPFI
 * takes over, at rising precision, only where that enclosure holds zero.
 *
 *     cc sign.c $(pkg-config --cflags --libs ddinterval) -lmpfi -lmpfr -lgmp */
#include <ddinterval.h>
#include <ddinterval/mpfi.h>

#include <stdio.h>

/* (3 x - 1)^7, expanded. coef[k] multiplies x^k. */
static const long coef[] = {-1, 21, -189, 945, -2835, 5103, -5103, 2187};

enum {
    TERMS = sizeof coef / sizeof *coef,
    FIRST_PRECISION = 256,
    LAST_PRECISION = 4096
};

/* NULL if the enclosure leaves the sign open. */
static const char *sign_of(ddi_t value)
{
    if (ddi_is_positive(value))
        return "positive";
    if (ddi_is_negative(value))
        return "negative";
    return ddi_is_zero(value) ? "zero" : NULL;
}

static const char *sign_in_double_double(mpq_srcptr x)
{
    ddi_t terms[TERMS];
    for (size_t k = 0; k < TERMS; k++)
        terms[k] = ddi_from_int64(coef[k]);
    return sign_of(ddi_poly_eval(terms, TERMS, ddi_from_mpq(x)));
}

/* This starts again from the exact point: our enclosure of it would limit the accuracy. */
static const char *sign_in_mpfi(mpq_srcptr x, mpfr_prec_t precision)
{
    mpfi_t value;
    mpfi_init2(value, precision);
    mpfi_set_si(value, 0);
    for (size_t k = TERMS; k-- > 0;) {
        mpfi_mul_q(value, value, x);
        mpfi_add_si(value, value, coef[k]);
    }
    const char *sign = mpfi_is_strictly_pos(value)   ? "positive"
                       : mpfi_is_strictly_neg(value) ? "negative"
                       : mpfi_is_zero(value)         ? "zero"
                                                     : NULL;
    mpfi_clear(value);
    return sign;
}

static void print_sign(mpq_srcptr x)
{
    const char *sign = sign_in_double_double(x);
    if (sign) {
        printf("%s, by double-double\n", sign);
        return;
    }
    for (mpfr_prec_t precision = FIRST_PRECISION; precision <= LAST_PRECISION; precision *= 2) {
        sign = sign_in_mpfi(x, precision);
        if (sign) {
            printf("%s, by MPFI at %ld bits\n", sign, (long)precision);
            return;
        }
    }
    printf("undecided at %d bits\n", LAST_PRECISION);
}

int main(void)
{
    static const char *const points[] = {"1/2", "333/1000", "333333/1000000",
                                         "333333333333333334/1000000000000000000", "1/3"};
    mpq_t x;
    mpq_init(x);
    for (size_t i = 0; i < sizeof points / sizeof *points; i++) {
        mpq_set_str(x, points[i], 10);
        mpq_canonicalize(x);
        printf("%-40s", points[i]);
        print_sign(x);
    }
    mpq_clear(x);
    return 0;
}
