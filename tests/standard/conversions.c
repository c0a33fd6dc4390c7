/* mpfr.h and mpfi.h */
#include "standard/standard.h"

#include <ddinterval/mpfi.h>

#include <float.h>

enum {
    LONG_BITS = 4000
};

/* MPFR's functions must not meet a number outside its range, so these calls keep the wide one. */
#define AS_MPFR_CALLER(rng, statement)                                                             \
    do {                                                                                           \
        caller_t state = draw_caller(rng, rng_below(rng, CALLER_STATES));                          \
        state.narrow_mpfr = false;                                                                 \
        IN_STATE(state, statement);                                                                \
    } while (0)

/* A double-double, perhaps plus a far smaller term or scaled out of double's range. */
static void draw_mpfr(rng_t *rng, mpfr_ptr out)
{
    static const long far[] = {1, -1, 60, -60, 2200, -2200, 1000000, -1000000};
    MPFR_DECL_INIT(term, DBL_MANT_DIG);
    exact_from_dd(out, draw_dd(rng, MIX_ANY));
    if (rng_one_in(rng, 2) && !mpfr_zero_p(out)) {
        mpfr_set_d(term, draw_word(rng, 0), MPFR_RNDN);
        const int depth = rng_between(rng, 50, rng_one_in(rng, 2) ? 120 : LONG_BITS);
        mpfr_mul_2si(term, term, mpfr_get_exp(out) - depth, MPFR_RNDN);
        mpfr_add(out, out, term, MPFR_RNDN);
    }
    if (rng_one_in(rng, 6))
        mpfr_mul_2si(out, out, far[rng_below(rng, COUNT_OF(far))], MPFR_RNDN);
}

static int compare_with(ddi_dd_t bound, mpq_srcptr value)
{
    MPFR_DECL_INIT(exact, ORACLE_BITS);
    exact_from_dd(exact, bound);
    return mpfr_cmp_q(exact, value);
}

/* side is -1 for a lower bound and 1 for an upper one. A step inward must cross the value. */
static bool is_tightest(ddi_dd_t bound, mpq_srcptr value, int side)
{
    const int order = side * compare_with(bound, value);
    if (!is_valid_dd(bound) || order <= 0)
        return is_valid_dd(bound) && order == 0;
    const double inward = -side * (double)INFINITY;
    if (isinf(bound.hi))
        return side *
                   compare_with((ddi_dd_t){side * DBL_MAX, side * 0x1.fffffffffffffp969}, value) <
               0;
    /* Past the largest double, that serves as the bound on the near side. */
    if (bound.hi == -side * DBL_MAX && bound.lo == 0 &&
        side * compare_with((ddi_dd_t){bound.hi, -side * 0x1p970}, value) >= 0)
        return true;
    return side * compare_with((ddi_dd_t){bound.hi, nextafter(bound.lo, inward)}, value) < 0;
}

static void require_tightest(ddi_t x, mpq_srcptr inf, mpq_srcptr sup, const char *function)
{
    REQUIRE(is_tightest(x.inf, inf, -1) && is_tightest(x.sup, sup, 1) && ddi_flags() == 0,
            "%s gave %s for about [%a, %a]", function, hex(x).text, mpq_get_d(inf), mpq_get_d(sup));
}

START_TEST(from_mpfr_and_mpfi)
{
    rng_t rng = rng_for("from_mpfr");
    mpfi_t set;
    mpfi_init2(set, LONG_BITS);
    mpq_t inf, sup;
    mpq_inits(inf, sup, NULL);
    for (size_t i = test_cases(STANDARD_CASES); i-- > 0;) {
        draw_mpfr(&rng, &set->left);
        draw_mpfr(&rng, &set->right);
        if (set_is_empty(set))
            mpfr_swap(&set->left, &set->right);
        mpfr_get_q(inf, &set->left);
        mpfr_get_q(sup, &set->right);
        ddi_t x;
        AS_MPFR_CALLER(&rng, x = ddi_from_mpfr(&set->left));
        require_tightest(x, inf, inf, "ddi_from_mpfr");
        AS_MPFR_CALLER(&rng, x = ddi_from_mpfi(set));
        require_tightest(x, inf, sup, "ddi_from_mpfi");
    }
    mpq_clears(inf, sup, NULL);
    mpfi_clear(set);
}
END_TEST

START_TEST(from_mpz_and_mpq)
{
    rng_t rng = rng_for("from_mpq");
    MPFR_DECL_INIT(value, LONG_BITS);
    mpq_t ratio, factor;
    mpq_inits(ratio, factor, NULL);
    for (size_t i = test_cases(STANDARD_CASES); i-- > 0;) {
        draw_mpfr(&rng, value);
        mpfr_get_q(ratio, value);
        mpq_set_si(factor, rng_between(&rng, -9, 9), 2 * rng_below(&rng, 5) + 1);
        mpq_canonicalize(factor);
        mpq_mul(ratio, ratio, factor);
        ddi_t x;
        AS_CALLER(&rng, x = ddi_from_mpq(ratio));
        require_tightest(x, ratio, ratio, "ddi_from_mpq");

        mpfr_get_z(mpq_numref(ratio), value, MPFR_RNDN);
        mpz_set_ui(mpq_denref(ratio), 1);
        AS_CALLER(&rng, x = ddi_from_mpz(mpq_numref(ratio)));
        require_tightest(x, ratio, ratio, "ddi_from_mpz");
    }
    mpq_clears(ratio, factor, NULL);
}
END_TEST

START_TEST(special_mpfr_operands)
{
    const struct {
        double inf, sup;
        ddi_t result;
        unsigned flags;
    } cases[] = {
        {NAN, NAN, EMPTY, DDI_FLAG_UNDEFINED_OPERATION},
        {NAN, 2, EMPTY, DDI_FLAG_UNDEFINED_OPERATION},
        {1, NAN, EMPTY, DDI_FLAG_UNDEFINED_OPERATION},
        {INFINITY, INFINITY, EMPTY, DDI_FLAG_UNDEFINED_OPERATION},
        {-INFINITY, -INFINITY, EMPTY, DDI_FLAG_UNDEFINED_OPERATION},
        {2, 1, EMPTY, 0},
        {-INFINITY, INFINITY, ENTIRE, 0},
        {0.0, -0.0, DOUBLES(0, 0), 0},
    };
    rng_t rng = rng_for("special_mpfr_operands");
    mpfi_t set;
    mpfi_init2(set, DBL_MANT_DIG);
    ddi_t x;
    for (size_t i = 0; i < 8 * COUNT_OF(cases); i++) {
        const size_t k = i % COUNT_OF(cases);
        mpfr_set_d(&set->left, cases[k].inf, MPFR_RNDN);
        mpfr_set_d(&set->right, cases[k].sup, MPFR_RNDN);
        AS_CALLER(&rng, x = ddi_from_mpfi(set));
        REQUIRE(same_set(x, cases[k].result) && ddi_flags() == cases[k].flags, "case %zu", k);

        /* Only MPFI takes crossed bounds for the empty set. */
        AS_CALLER(&rng, x = ddi_from_mpfr_bounds(&set->left, &set->right));
        REQUIRE(same_set(x, cases[k].result) &&
                    ddi_flags() == (same_set(x, EMPTY) ? DDI_FLAG_UNDEFINED_OPERATION : 0),
                "the bounds of case %zu", k);
    }
    mpfi_clear(set);

    mpq_t ratio;
    mpq_init(ratio);
    mpz_set_ui(mpq_denref(ratio), 0);
    AS_CALLER(&rng, x = ddi_from_mpq(ratio));
    ck_assert(same_set(x, EMPTY) && ddi_flags() == DDI_FLAG_UNDEFINED_OPERATION);

    /* A fraction need not be in lowest terms, nor its denominator positive. */
    mpz_set_si(mpq_numref(ratio), 6);
    mpz_set_si(mpq_denref(ratio), -4);
    REQUIRE_SET(ddi_from_mpq(ratio), DOUBLES(-1.5, -1.5));
    mpq_clear(ratio);
}
END_TEST

START_TEST(widest_exponents)
{
    const mpfr_exp_t emin = mpfr_get_emin(), emax = mpfr_get_emax();
    mpfr_set_emin(mpfr_get_emin_min());
    mpfr_set_emax(mpfr_get_emax_max());
    MPFR_DECL_INIT(x, 200);
    mpfr_set_inf(x, 1);
    mpfr_nextbelow(x);
    REQUIRE_SET(ddi_from_mpfr(x), DOUBLES(DBL_MAX, INFINITY));
    mpfr_neg(x, x, MPFR_RNDN);
    REQUIRE_SET(ddi_from_mpfr(x), DOUBLES(-INFINITY, -DBL_MAX));
    mpfr_set_zero(x, 1);
    mpfr_nextabove(x);
    REQUIRE_SET(ddi_from_mpfr(x), DOUBLES(0, DBL_TRUE_MIN));
    mpfr_neg(x, x, MPFR_RNDN);
    REQUIRE_SET(ddi_from_mpfr(x), DOUBLES(-DBL_TRUE_MIN, 0));
    mpfr_set_emin(emin);
    mpfr_set_emax(emax);
}
END_TEST

static mpfr_prec_t draw_precision(rng_t *rng)
{
    static const mpfr_prec_t usual[] = {MPFR_PREC_MIN, 53, 106, DDI_EXACT_PRECISION};
    return rng_one_in(rng, 2) ? usual[rng_below(rng, 4)] : rng_between(rng, 2, 300);
}

/* MPFR's own rounding of an exact number, into the exponent range of that caller. */
static int round_for(caller_t caller, mpfr_ptr out, mpfr_srcptr exact, mpfr_rnd_t direction)
{
    int ternary = mpfr_set(out, exact, direction);
    caller_enter((caller_t){.narrow_mpfr = caller.narrow_mpfr});
    ternary = mpfr_check_range(out, ternary, direction);
    caller_leave();
    return ternary;
}

static bool same_mpfr(mpfr_srcptr a, mpfr_srcptr b)
{
    return mpfr_nan_p(a) ? mpfr_nan_p(b) : mpfr_equal_p(a, b);
}

START_TEST(dd_to_mpfr)
{
    static const mpfr_rnd_t directions[] = {MPFR_RNDN, MPFR_RNDZ, MPFR_RNDU, MPFR_RNDD, MPFR_RNDA};
    rng_t rng = rng_for("dd_to_mpfr");
    MPFR_DECL_INIT(exact, ORACLE_BITS);
    for (size_t i = test_cases(STANDARD_CASES); i-- > 0;) {
        const ddi_dd_t x = draw_word_pair(&rng);
        const mpfr_rnd_t direction = directions[rng_below(&rng, COUNT_OF(directions))];
        const caller_t caller = draw_caller(&rng, i);
        mpfr_t out, expected;
        mpfr_inits2(draw_precision(&rng), out, expected, NULL);
        exact_from_dd(exact, x);
        const int wanted = round_for(caller, expected, exact, direction);
        int ternary;
        IN_STATE(caller, ternary = ddi_dd_to_mpfr(out, x, direction));
        REQUIRE(same_mpfr(out, expected) && (ternary > 0) == (wanted > 0) &&
                    (ternary < 0) == (wanted < 0),
                "{%a, %a} at %ld bits, %s", x.hi, x.lo, (long)mpfr_get_prec(out),
                mpfr_print_rnd_mode(direction));
        mpfr_clears(out, expected, NULL);
    }
}
END_TEST

static void check_to_mpfi(rng_t *rng, ddi_t x, mpfi_srcptr exact)
{
    const caller_t caller = draw_caller(rng, rng_below(rng, CALLER_STATES));
    const mpfr_prec_t precision = draw_precision(rng);
    mpfi_t out, expected;
    mpfi_init2(out, precision);
    mpfi_init2(expected, precision);
    const int wanted = !!round_for(caller, &expected->left, &exact->left, MPFR_RNDD) +
                       2 * !!round_for(caller, &expected->right, &exact->right, MPFR_RNDU);
    REQUIRE(precision < DDI_EXACT_PRECISION || caller.narrow_mpfr || wanted == 0,
            "DDI_EXACT_PRECISION does not hold %s", hex(x).text);

    int inexact;
    IN_STATE(caller, inexact = ddi_to_mpfr_bounds(&out->left, &out->right, x));
    REQUIRE(inexact == wanted && mpfr_equal_p(&out->left, &expected->left) &&
                mpfr_equal_p(&out->right, &expected->right),
            "the bounds of %s at %ld bits", hex(x).text, (long)precision);

    IN_STATE(caller, inexact = ddi_to_mpfi(out, x));
    if (set_is_empty(exact)) {
        REQUIRE(inexact == 0 && mpfi_is_empty(out) && mpfi_nan_p(out), "the empty set");
    } else {
        REQUIRE(inexact == wanted && mpfr_equal_p(&out->left, &expected->left) &&
                    mpfr_equal_p(&out->right, &expected->right) &&
                    !(mpfr_zero_p(&out->left) && mpfr_signbit(&out->left)) &&
                    !(mpfr_zero_p(&out->right) && !mpfr_signbit(&out->right)),
                "%s at %ld bits", hex(x).text, (long)precision);
        const ddi_t back = ddi_from_mpfi(out);
        const bool within_range =
            fmax(-x.inf.hi, x.sup.hi) != DBL_MAX && fmax(x.inf.hi, -x.sup.hi) != DBL_MAX;
        REQUIRE(inexact == 0 && within_range ? same_set(back, x) : ddi_subset(x, back),
                "%s came back as %s", hex(x).text, hex(back).text);
    }
    mpfi_clear(out);
    mpfi_clear(expected);
}

START_TEST(to_mpfi)
{
    on_intervals("to_mpfi", check_to_mpfi);
}
END_TEST

void add_conversion_tests(void)
{
    suite_add(from_mpfr_and_mpfi);
    suite_add(from_mpz_and_mpq);
    suite_add(special_mpfr_operands);
    suite_add(widest_exponents);
    suite_add(dd_to_mpfr);
    suite_add(to_mpfi);
}
