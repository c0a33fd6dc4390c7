#include "support/judge.h"

#include "support/generate.h"

#include <float.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

enum {
    EPS_EXPONENT = -106,
    ORDINARY_EXPONENT = 900,
    /* Low words up to a whole ulp, twice the normalized size, enter a product twice. */
    INTERVAL_SLACK = 4,
    EXTREME_BITS = 40,
    EXTREME_EXPONENT = 1000
};

void expectation_init(expectation_t *expected)
{
    *expected = (expectation_t){.grade = GRADE_ANY_WIDTH};
    set_init(expected->exact);
    mpfr_init2(expected->scale, DBL_MANT_DIG);
}

void expectation_clear(expectation_t *expected)
{
    mpfi_clear(expected->exact);
    mpfr_clear(expected->scale);
}

bool is_valid_dd(ddi_dd_t x)
{
    if (x.hi == 0 || isinf(x.hi))
        return x.lo == 0;
    return !isnan(x.hi) && fabs(x.lo) < ulp_of(x.hi);
}

static bool is_empty(ddi_t x)
{
    return x.inf.hi == INFINITY && x.sup.hi == -INFINITY;
}

bool is_valid_interval(ddi_t x)
{
    if (!is_valid_dd(x.inf) || !is_valid_dd(x.sup))
        return false;
    return is_empty(x) ||
           (x.inf.hi != INFINITY && x.sup.hi != -INFINITY && compare_dd(x.inf, x.sup) <= 0);
}

bool same_bits(ddi_t x, ddi_t y)
{
    uint64_t x_bits[4], y_bits[4];
    memcpy(x_bits, &x, sizeof x);
    memcpy(y_bits, &y, sizeof y);
    return memcmp(x_bits, y_bits, sizeof x_bits) == 0;
}

bool same_set(ddi_t x, ddi_t y)
{
    return is_valid_interval(x) && is_valid_interval(y) && compare_dd(x.inf, y.inf) == 0 &&
           compare_dd(x.sup, y.sup) == 0;
}

hex_text_t hex(ddi_t x)
{
    hex_text_t out;
    snprintf(out.text, sizeof out.text, "{{%a, %a}, {%a, %a}}", x.inf.hi, x.inf.lo, x.sup.hi,
             x.sup.lo);
    return out;
}

static bool is_extreme_word(double x)
{
    return x != 0 && isfinite(x) &&
           (ilogb(x) < -ORDINARY_EXPONENT || ilogb(x) >= ORDINARY_EXPONENT);
}

static grade_t grade_of_one(ddi_t x)
{
    if (is_extreme_word(x.inf.hi) || is_extreme_word(x.sup.hi))
        return GRADE_EXTREME;
    if (x.inf.hi != x.sup.hi || x.inf.lo != x.sup.lo || x.inf.hi + x.inf.lo != x.inf.hi)
        return GRADE_INTERVALS;
    return x.inf.lo == 0 ? GRADE_DOUBLES : GRADE_POINTS;
}

grade_t grade_of(const ddi_t *x, size_t n)
{
    grade_t lowest = GRADE_DOUBLES;
    for (size_t i = 0; i < n; i++) {
        grade_t grade = grade_of_one(x[i]);
        if (grade > lowest)
            lowest = grade;
    }
    return lowest;
}

static bool is_ordinary(mpfr_srcptr x)
{
    return mpfr_zero_p(x) || (mpfr_number_p(x) && mpfr_get_exp(x) > -ORDINARY_EXPONENT &&
                              mpfr_get_exp(x) <= ORDINARY_EXPONENT);
}

/* |a - b| / |scale| in units of 2^-106. */
static double distance(mpfr_srcptr a, mpfr_srcptr b, mpfr_srcptr scale)
{
    MPFR_DECL_INIT(gap, DBL_MANT_DIG);
    MPFR_DECL_INIT(unit, DBL_MANT_DIG);
    mpfr_sub(gap, a, b, MPFR_RNDN);
    if (mpfr_zero_p(gap))
        return 0;
    mpfr_mul_2si(unit, scale, EPS_EXPONENT, MPFR_RNDN);
    mpfr_div(gap, gap, unit, MPFR_RNDN);
    return fabs(mpfr_get_d(gap, MPFR_RNDN));
}

static mpfr_srcptr scale_at(mpfr_srcptr exact, const expectation_t *expected)
{
    return mpfr_nan_p(expected->scale) ? exact : expected->scale;
}

static bool is_near(mpfr_srcptr bound, mpfr_srcptr exact, const expectation_t *expected,
                    double slack)
{
    mpfr_srcptr scale = scale_at(exact, expected);
    if (expected->grade == GRADE_ANY_WIDTH || mpfr_inf_p(exact))
        return true;
    if (expected->grade <= GRADE_INTERVALS && is_ordinary(scale))
        return distance(bound, exact, scale) <= INTERVAL_SLACK * slack * expected->budget;
    MPFR_DECL_INIT(floor, DBL_MANT_DIG);
    mpfr_set_ui_2exp(floor, 1, -EXTREME_EXPONENT, MPFR_RNDN);
    if (mpfr_cmpabs(scale, floor) < 0)
        scale = floor;
    return mpfr_inf_p(scale) || mpfr_get_exp(scale) > EXTREME_EXPONENT ||
           distance(bound, exact, scale) <= ldexp(1, -EPS_EXPONENT - EXTREME_BITS);
}

static bool is_one_double(mpfi_srcptr x)
{
    return mpfr_equal_p(&x->left, &x->right) && mpfr_min_prec(&x->left) <= DBL_MANT_DIG;
}

static verdict_t judge_width(mpfr_srcptr inf, mpfr_srcptr sup, const expectation_t *expected,
                             double slack)
{
    mpfr_srcptr left = &expected->exact->left, right = &expected->exact->right;
    mpfr_srcptr scale = scale_at(left, expected);
    if (expected->grade > GRADE_POINTS || !is_ordinary(left) || !is_ordinary(right) ||
        !is_ordinary(scale)) {
        bool near = is_near(inf, left, expected, slack) && is_near(sup, right, expected, slack);
        return (verdict_t){near ? NULL : "a bound is far from the exact one", NAN};
    }
    double width = distance(sup, inf, scale);
    if (width > slack * expected->budget)
        return (verdict_t){"the width is over budget", width};
    if (width != 0 && expected->exact_on_doubles && expected->grade == GRADE_DOUBLES &&
        is_one_double(expected->exact))
        return (verdict_t){"an exact result did not stay exact", width};
    return (verdict_t){NULL, width};
}

verdict_t judge(ddi_t result, const expectation_t *expected, double slack)
{
    mpfr_srcptr left = &expected->exact->left, right = &expected->exact->right;
    if (mpfr_nan_p(left) || mpfr_nan_p(right))
        return (verdict_t){"the oracle gave NaN", NAN};
    if (!is_valid_interval(result))
        return (verdict_t){"the result has no valid form", NAN};
    if (set_is_empty(expected->exact))
        return (verdict_t){is_empty(result) ? NULL : "the result should be empty", NAN};

    MPFR_DECL_INIT(inf, ORACLE_BITS);
    MPFR_DECL_INIT(sup, ORACLE_BITS);
    exact_from_dd(inf, result.inf);
    exact_from_dd(sup, result.sup);
    if (mpfr_greater_p(inf, left) || mpfr_less_p(sup, right))
        return (verdict_t){"ENCLOSURE MISSED", NAN};
    if (expected->always_exact) {
        bool exact = mpfr_equal_p(inf, left) && mpfr_equal_p(sup, right);
        return (verdict_t){exact ? NULL : "the result is not exact", NAN};
    }
    if (expected->keeps_sign &&
        ((mpfr_sgn(left) >= 0 && result.inf.hi < 0) || (mpfr_sgn(right) <= 0 && result.sup.hi > 0)))
        return (verdict_t){"a known sign was lost", NAN};
    return judge_width(inf, sup, expected, slack);
}
