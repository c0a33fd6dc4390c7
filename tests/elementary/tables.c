/* Holds every constant of lib/kernel/elementary/tables.c against MPFR, by formulas of its own. */
#include "kernel/elementary/tables.h"

#include "elementary/internals.h"

#include <math.h>

#define EXACT(name) MPFR_DECL_INIT(name, ORACLE_BITS)

/* The formulas below lose a few of their last bits. */
static bool is_negligible(mpfr_srcptr x)
{
    return mpfr_zero_p(x) || mpfr_get_exp(x) < 32 - ORACLE_BITS;
}

/* What entry_above relies on. */
static void require_entry(const char *name, const ddi_dd_t *table, int place, mpfr_ptr value)
{
    const ddi_dd_t entry = table[place];
    REQUIRE(entry.hi == mpfr_get_d(value, MPFR_RNDN), "%s[%d] has a wrong high word", name, place);
    mpfr_sub_d(value, value, entry.hi, MPFR_RNDN);
    REQUIRE(entry.lo == mpfr_get_d(value, MPFR_RNDN), "%s[%d] has a wrong low word", name, place);
    REQUIRE(entry.lo != 0 || is_negligible(value), "%s[%d] looks exact and is not", name, place);
}

static void set_pi_over(mpfr_ptr out, unsigned long divisor)
{
    mpfr_const_pi(out, MPFR_RNDN);
    mpfr_div_ui(out, out, divisor, MPFR_RNDN);
}

START_TEST(every_table_entry_is_rounded_to_nearest)
{
    EXACT(value);
    EXACT(other);
    for (int j = 1 - EXP_STEPS / 2; j <= EXP_STEPS / 2; j++) {
        mpfr_const_log2(value, MPFR_RNDN);
        mpfr_mul_d(value, value, (double)j / EXP_STEPS, MPFR_RNDN);
        mpfr_expm1(value, value, MPFR_RNDN);
        require_entry("exp", ddip_exp_table, (j + EXP_STEPS) % EXP_STEPS, value);
    }
    for (int j = LOG_FIRST; j <= LOG_LAST; j++) {
        mpfr_set_d(value, (double)j / LOG_STEPS, MPFR_RNDN);
        mpfr_log(value, value, MPFR_RNDN);
        mpfr_neg(value, value, MPFR_RNDN);
        require_entry("log", ddip_log_table, j - LOG_FIRST, value);
    }
    for (int j = 0; j <= SIN_STEPS / 2; j++) {
        set_pi_over(value, SIN_STEPS);
        mpfr_mul_si(value, value, SIN_STEPS / 2 - j, MPFR_RNDN);
        mpfr_cos(value, value, MPFR_RNDN);
        require_entry("sin", ddip_sin_table, j, value);
    }
    for (int j = 0; j <= ATAN_STEPS; j++) {
        mpfr_set_d(value, (double)j / ATAN_STEPS, MPFR_RNDN);
        mpfr_atan(value, value, MPFR_RNDN);
        set_pi_over(other, 2);
        mpfr_sub(other, other, value, MPFR_RNDN);
        require_entry("atan", ddip_atan_table, j, value);
        require_entry("atan", ddip_atan_table, 2 * ATAN_STEPS - j, other);
    }
}
END_TEST

static void require_tightest(const char *name, ddi_t constant, mpfr_srcptr value)
{
    EXACT(rest);
    mpfr_sub_d(rest, value, constant.inf.hi, MPFR_RNDN);
    REQUIRE(is_valid_interval(constant) && constant.inf.hi == constant.sup.hi &&
                constant.inf.hi == mpfr_get_d(value, MPFR_RNDN) &&
                constant.inf.lo == mpfr_get_d(rest, MPFR_RNDD) &&
                constant.sup.lo == mpfr_get_d(rest, MPFR_RNDU),
            "%s is %s", name, hex(constant).text);
}

#define REQUIRE_TIGHTEST(constant, value) require_tightest(#constant, constant, value)

START_TEST(constants_are_tightest)
{
    EXACT(value);
    EXACT(e);
    mpfr_set_ui(e, 1, MPFR_RNDN);
    mpfr_exp(e, e, MPFR_RNDN);
    REQUIRE_TIGHTEST(ddi_const_e(), e);
    mpfr_const_pi(value, MPFR_RNDN);
    REQUIRE_TIGHTEST(ddi_const_pi(), value);
    mpfr_const_log2(value, MPFR_RNDN);
    REQUIRE_TIGHTEST(ddi_const_log2(), value);
    mpfr_const_euler(value, MPFR_RNDN);
    REQUIRE_TIGHTEST(ddi_const_euler(), value);
    mpfr_const_catalan(value, MPFR_RNDN);
    REQUIRE_TIGHTEST(ddi_const_catalan(), value);
    mpfr_log2(value, e, MPFR_RNDN);
    REQUIRE_TIGHTEST(ddip_log2_e, value);
    mpfr_log10(value, e, MPFR_RNDN);
    REQUIRE_TIGHTEST(ddip_log10_e, value);
    mpfr_ui_div(value, 1, value, MPFR_RNDN);
    REQUIRE_TIGHTEST(ddip_ln10, value);
}
END_TEST

static void require_step(const char *name, const step_t *step, mpfr_ptr value)
{
    EXACT(inverse);
    mpfr_ui_div(inverse, 1, value, MPFR_RNDN);
    REQUIRE(step->inverse == mpfr_get_d(inverse, MPFR_RNDN), "%s has a wrong inverse", name);
    for (size_t i = 0; i < COUNT_OF(step->word); i++)
        mpfr_sub_d(value, value, step->word[i], MPFR_RNDN);
    REQUIRE(fabs(mpfr_get_d(value, MPFR_RNDA)) <= step->error, "%s understates its error", name);
    REQUIRE(step->error <= ldexp(step->word[0], -159), "%s has too few bits", name);
}

START_TEST(steps_are_within_their_errors)
{
    EXACT(value);
    mpfr_set_d(value, 1.0 / EXP_STEPS, MPFR_RNDN);
    require_step("exp2", &ddip_exp2_step, value);

    EXACT(ratio);
    mpfr_set_d(ratio, 1.0 / EXP_STEPS, MPFR_RNDN);
    mpfr_exp2(ratio, ratio, MPFR_RNDN);
    mpfr_log(value, ratio, MPFR_RNDN);
    require_step("exp", &ddip_exp_step, value);
    mpfr_log10(value, ratio, MPFR_RNDN);
    require_step("exp10", &ddip_exp10_step, value);
    set_pi_over(value, SIN_STEPS);
    require_step("sin", &ddip_sin_step, value);
}
END_TEST

START_TEST(inverse_pi_is_rounded_down)
{
    EXACT(value);
    mpfr_const_pi(value, MPFR_RNDN);
    mpfr_ui_div(value, 2, value, MPFR_RNDN);
    mpfr_mul_2ui(value, value, 64UL * INVERSE_PI_WORDS, MPFR_RNDN);
    mpz_t expected, stored;
    mpz_init(expected);
    mpfr_get_z(expected, value, MPFR_RNDD);
    const int order = mpz_cmp(expected, mpz_roinit_n(stored, ddip_inverse_pi, INVERSE_PI_LIMBS));
    mpz_clear(expected);
    ck_assert_int_eq(order, 0);
}
END_TEST

/* The largest reduced arguments, as docs/proofs/elementary.md derives them. */
START_TEST(series_reach_every_reduced_argument)
{
    const double margin = 1 + 0x1p-20;
    ck_assert_double_lt(margin * M_LN2 / (2 * EXP_STEPS), EXPM1_SHAPE.radius);
    ck_assert_double_lt(margin * M_SQRT2 / (2 * LOG_STEPS), LOG1P_SHAPE.radius);
    ck_assert_double_gt(LOG_STEPS * M_SQRT1_2 / margin, LOG_FIRST - 0.5);
    ck_assert_double_lt(LOG_STEPS * M_SQRT2 * margin, LOG_LAST + 0.5);
    ck_assert_double_lt(pow(1.01 * M_PI / (2 * SIN_STEPS), 2), SIN_SHAPE.radius);
    ck_assert_double_lt(pow(1.01 * M_PI / (2 * SIN_STEPS), 2), COS_SHAPE.radius);
    ck_assert_double_lt(pow(margin / (2 * ATAN_STEPS), 2), ATAN_SHAPE.radius);
}
END_TEST

void add_table_tests(void)
{
    suite_add(every_table_entry_is_rounded_to_nearest);
    suite_add(constants_are_tightest);
    suite_add(steps_are_within_their_errors);
    suite_add(inverse_pi_is_rounded_down);
    suite_add(series_reach_every_reduced_argument);
}
