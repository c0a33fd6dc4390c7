#include "linalg/sums.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>

enum {
    SLOW_SHARE = 20,
    ORDINARY_SUM_EXPONENT = 900
};

size_t backend_cases(size_t usual)
{
    return test_cases(current_backend()->slow ? usual / SLOW_SHARE : usual);
}

ddi_t exactly(double x)
{
    return point_of((ddi_dd_t){x, 0});
}

ddi_t draw_term(rng_t *rng, mix_t mix, size_t n)
{
    return draw_interval(rng, mix == MIX_ANY && rng_below(rng, n) >= 2 ? MIX_ORDINARY : mix);
}

void expect_zero(expectation_t *sum)
{
    mpfi_set_ui(sum->exact, 0);
    mpfr_set_zero(sum->scale, 1);
    sum->budget = 0;
    sum->grade = GRADE_DOUBLES;
}

static void count_operand(expectation_t *sum, mpfi_ptr set, mpfr_ptr size, ddi_t x)
{
    set_from_interval(set, x);
    set_finite_magnitude(size, set);
    const grade_t grade = grade_of(&x, 1);
    sum->grade = grade > sum->grade ? grade : sum->grade;
}

void expect_term(expectation_t *sum, ddi_t x, ddi_t y)
{
    static mpfi_t sets[2];
    static bool ready;
    if (!ready) {
        set_init(sets[0]);
        set_init(sets[1]);
        ready = true;
    }
    MPFR_DECL_INIT(x_size, DBL_MANT_DIG);
    MPFR_DECL_INIT(y_size, DBL_MANT_DIG);
    count_operand(sum, sets[0], x_size, x);
    count_operand(sum, sets[1], y_size, y);
    set_mul_add(sum->exact, sets[0], sets[1], sum->exact);
    mpfr_fma(sum->scale, x_size, y_size, sum->scale, MPFR_RNDN);
    sum->budget += TERM_BUDGET;
}

void expect_scaled(expectation_t *sum, ddi_t factor)
{
    mpfi_t set;
    set_init(set);
    MPFR_DECL_INIT(size, DBL_MANT_DIG);
    count_operand(sum, set, size, factor);
    /* A factor magnifies an underflow, cannot undo an overflow, and if it is unbounded it makes a
     * bound that was rounded across zero infinite. */
    if (!mpfi_bounded_p(set) ||
        (!mpfr_zero_p(sum->scale) && labs(mpfr_get_exp(sum->scale)) > ORDINARY_SUM_EXPONENT))
        sum->grade = GRADE_ANY_WIDTH;
    set_mul(sum->exact, sum->exact, set);
    mpfr_mul(sum->scale, sum->scale, size, MPFR_RNDN);
    sum->budget += TERM_BUDGET;
    mpfi_clear(set);
}

void require_expected(tally_t *tally, ddi_t result, const expectation_t *expected, size_t terms,
                      size_t index)
{
    const verdict_t verdict = judge(result, expected, current_backend()->slack);
    REQUIRE(!verdict.fault, "case %zu, of %zu terms: %s: %s", index, terms, verdict.fault,
            hex(result).text);
    tally_case(tally, verdict.width / fmax(1, (double)terms));
}
