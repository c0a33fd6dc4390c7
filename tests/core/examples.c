/* Cases whose answers are known without the oracle. */
#include "core/values.h"

#include <float.h>

#define POINT(hi, lo) ((ddi_t){{hi, lo}, {hi, lo}})

START_TEST(sets_follow_ieee_1788)
{
    REQUIRE_SET(ddi_sqrt(DOUBLES(-1, 4)), DOUBLES(0, 2));
    REQUIRE_SET(ddi_sqrt(DOUBLES(-1, 0)), DOUBLES(0, 0));
    REQUIRE_SET(ddi_sqrt(DOUBLES(-2, -1)), EMPTY);
    REQUIRE_SET(ddi_div(DOUBLES(1, 2), DOUBLES(0, 0)), EMPTY);
    REQUIRE_SET(ddi_div(DOUBLES(1, 2), DOUBLES(0, 1)), DOUBLES(1, INFINITY));
    REQUIRE_SET(ddi_div(DOUBLES(1, 2), DOUBLES(-1, 0)), DOUBLES(-INFINITY, -1));
    REQUIRE_SET(ddi_div(DOUBLES(1, 2), DOUBLES(-1, 1)), ENTIRE);
    REQUIRE_SET(ddi_div(DOUBLES(0, 0), DOUBLES(-1, 1)), DOUBLES(0, 0));
    REQUIRE_SET(ddi_recip(DOUBLES(2, INFINITY)), DOUBLES(0, 0.5));
    REQUIRE_SET(ddi_mul(DOUBLES(0, 0), ENTIRE), DOUBLES(0, 0));
    REQUIRE_SET(ddi_mul(DOUBLES(-2, 3), DOUBLES(-5, 4)), DOUBLES(-15, 12));
    REQUIRE_SET(ddi_sqr(DOUBLES(-3, 2)), DOUBLES(0, 9));
    REQUIRE_SET(ddi_sub(DOUBLES(1, INFINITY), DOUBLES(1, INFINITY)), ENTIRE);
    REQUIRE_SET(ddi_pown(ENTIRE, 0), DOUBLES(1, 1));
    REQUIRE_SET(ddi_pown(EMPTY, 0), EMPTY);
    REQUIRE_SET(ddi_pown(DOUBLES(-2, 3), 3), DOUBLES(-8, 27));
    REQUIRE_SET(ddi_pown(DOUBLES(-2, 1), -2), DOUBLES(0.25, INFINITY));
}
END_TEST

/* (1 + 2^-60)^2 = 1 + 2^-59 + 2^-120, whose last term is the product of the low words. */
START_TEST(low_words_multiply)
{
    ddi_t x = POINT(1, 0x1p-60);
    ck_assert_int_gt(compare_dd(ddi_mul(x, x).sup, (ddi_dd_t){1, 0x1p-59}), 0);
    ck_assert_int_gt(compare_dd(ddi_sqr(x).sup, (ddi_dd_t){1, 0x1p-59}), 0);
}
END_TEST

START_TEST(underflow_survives_flush_to_zero)
{
    ddi_t x = POINT(0x1p-600, 0);
    caller_enter((caller_t){.flush_results = true, .flush_operands = true});
    ddi_t product = ddi_mul(x, x);
    ck_assert(caller_leave());
    REQUIRE_SET(product, DOUBLES(0, DBL_TRUE_MIN));
}
END_TEST

/* Yang et al. show an accurate sum on plain 2Sum losing half its digits here, rounded downward. The
 * sum is -2^-53 + 2^-107. */
START_TEST(accurate_sum_keeps_its_digits)
{
    ddi_t sum = ddi_add_accurate(POINT(0x1p52, 1 - 0x1p-53), POINT(-(0x1p52 + 1), 0x1p-107));
    REQUIRE_SET(sum, POINT(-0x1p-53, 0x1p-107));
}
END_TEST

START_TEST(polynomials)
{
    const ddi_t coef[] = {POINT(5, 0), POINT(-3, 0), POINT(0, 0), POINT(2, 0)};
    ddi_t value, deriv;
    ddi_poly_eval_deriv(&value, &deriv, coef, COUNT_OF(coef), POINT(-2, 0));
    REQUIRE_SET(value, POINT(-5, 0));
    REQUIRE_SET(deriv, POINT(21, 0));
    REQUIRE_SET(ddi_poly_eval(coef, 2, DOUBLES(-1, 2)), DOUBLES(-1, 8));
    REQUIRE_SET(ddi_poly_eval(coef, 2, DOUBLES(0, INFINITY)), DOUBLES(-INFINITY, 5));
    REQUIRE_SET(ddi_poly_eval(coef, 1, ENTIRE), POINT(5, 0));
    REQUIRE_SET(ddi_poly_eval(coef, 1, EMPTY), EMPTY);
    REQUIRE_SET(ddi_poly_eval(NULL, 0, ENTIRE), POINT(0, 0));
}
END_TEST

void add_example_tests(void)
{
    suite_add_per_backend(sets_follow_ieee_1788);
    suite_add_per_backend(low_words_multiply);
    suite_add_per_backend(underflow_survives_flush_to_zero);
    suite_add_per_backend(accurate_sum_keeps_its_digits);
    suite_add_per_backend(polynomials);
}
