/* Repeated synthetic division in MPFR, with lower bounds rounded down and upper bounds up. */
#include "poly/precise.h"

#include "backend/multiprecision.h"
#include "base/words.h"

enum {
    /* A term is done once it is known to so many bits that rounding it outward loses the rest. */
    WANTED_BITS = 112
};

typedef struct {
    mpfr_t inf, sup;
    mpfr_exp_t last_width; /* its exponent, at the precision before */
} term_t;

static void add_bound(mpfr_ptr sum, ddi_dd_t x, mpfr_rnd_t direction)
{
    if (word_sign(x.hi) != 0)
        mpfr_add_d(sum, sum, x.hi, direction);
    if (word_sign(x.lo) != 0)
        mpfr_add_d(sum, sum, x.lo, direction);
}

static void multiply(term_t *t, mpfr_srcptr x)
{
    if (mpfr_signbit(x))
        mpfr_swap(t->inf, t->sup);
    mpfr_mul(t->inf, t->inf, x, MPFR_RNDD);
    mpfr_mul(t->sup, t->sup, x, MPFR_RNDU);
}

/* All the divisions at once, each fed by the one before it. */
static void divide(term_t *t, size_t count, const ddi_t *coef, size_t ncoef, mpfr_srcptr x)
{
    for (size_t step = 0; step < ncoef; step++) {
        for (size_t j = step < count ? step : count - 1; j > 0; j--) {
            multiply(&t[j], x);
            mpfr_add(t[j].inf, t[j].inf, t[j - 1].inf, MPFR_RNDD);
            mpfr_add(t[j].sup, t[j].sup, t[j - 1].sup, MPFR_RNDU);
        }
        multiply(&t[0], x);
        add_bound(t[0].inf, coef[ncoef - 1 - step].inf, MPFR_RNDD);
        add_bound(t[0].sup, coef[ncoef - 1 - step].sup, MPFR_RNDU);
    }
}

/* Whether more precision would not help. A width that it has hardly changed is the coefficients'.
 */
static bool is_done(term_t *t, bool has_last_width)
{
    MPFR_DECL_INIT(width, DBL_MANT_DIG);
    mpfr_sub(width, t->sup, t->inf, MPFR_RNDU);
    if (mpfr_zero_p(width))
        return true;
    const bool stalled = has_last_width && mpfr_get_exp(width) + 1 >= t->last_width;
    t->last_width = mpfr_get_exp(width);
    return stalled || (!mpfr_zero_p(t->sup) && t->last_width + WANTED_BITS < mpfr_get_exp(t->sup));
}

static bool try_precision(ddi_t *out, term_t *t, size_t count, const ddi_t *coef, size_t ncoef,
                          mpfr_srcptr x, mpfr_prec_t precision)
{
    for (size_t j = 0; j < count; j++) {
        mpfr_inits2(precision, t[j].inf, t[j].sup, (mpfr_ptr)NULL);
        mpfr_set_zero(t[j].inf, 1);
        mpfr_set_zero(t[j].sup, 1);
    }
    divide(t, count, coef, ncoef, x);
    bool done = true;
    for (size_t j = 0; j < count; j++) {
        done &= is_done(&t[j], precision > FIRST_PRECISION);
        out[j].inf = ddip_dd_from_mpfr(t[j].inf, MPFR_RNDD);
        out[j].sup = ddip_dd_from_mpfr(t[j].sup, MPFR_RNDU);
        mpfr_clears(t[j].inf, t[j].sup, (mpfr_ptr)NULL);
    }
    return done;
}

void ddip_poly_precise_terms(ddi_t *t, size_t count, const ddi_t *coef, size_t ncoef,
                             ddi_dd_t centre, long cap)
{
    mp_session_t session;
    ddip_mp_enter(&session);
    MPFR_DECL_INIT(exact, DD_EXACT_PRECISION);
    ddip_dd_to_mpfr(exact, centre, MPFR_RNDN);
    mpfr_t x; /* in the fewest bits, for speed */
    mpfr_init2(x, mpfr_min_prec(exact) + MPFR_PREC_MIN);
    mpfr_set(x, exact, MPFR_RNDN);

    term_t terms[MOST_PRECISE_TERMS] = {0};
    mpfr_prec_t precision = FIRST_PRECISION;
    while (!try_precision(t, terms, count, coef, ncoef, x, precision) && precision < cap)
        precision *= 2;
    mpfr_clear(x);
    ddip_mp_leave(&session);
}
