/* Midpoints and radii, in and out. The oracle is GMP's exact rationals. */
#include "text/exact.h"

#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

START_TEST(decimal_balls_get_their_tightest_enclosure)
{
    static const char *const forms[][3] = {
        {"[", " +/- ", "]"}, {"<  ", ",", " >"}, {"", " \xc2\xb1 ", ""}, {"(", "+/-", ")"}};
    rng_t rng = rng_for("balls");
    mpq_t mid, radius, inf, sup;
    mpq_inits(mid, radius, inf, sup, NULL);
    for (size_t k = test_cases(4000); k > 0; k--) {
        char first[TEXT_SIZE], second[TEXT_SIZE], text[3 * TEXT_SIZE];
        draw_number(&rng, first, mid);
        draw_number(&rng, second, radius);
        if (rng_one_in(&rng, 8)) {
            memcpy(second, first, sizeof first);
            mpq_set(radius, mid);
        }
        mpq_abs(radius, radius);
        mpq_sub(inf, mid, radius);
        mpq_add(sup, mid, radius);
        const char *const *form = forms[k % COUNT_OF(forms)];
        sprintf(text, "%s%s%s%s%s", form[0], first, form[1], second + (*second == '-'), form[2]);
        if (strpbrk(first, "x/") == NULL && strpbrk(second, "x/") == NULL) {
            require_literal(&rng, text, inf, sup);
        } else {
            const ddi_t x = parsed_as(draw_caller(&rng, k), text);
            REQUIRE(is_valid_dd(x.inf) && is_valid_dd(x.sup) &&
                        compare_with_rational(x.inf, inf) <= 0 &&
                        compare_with_rational(x.sup, sup) >= 0,
                    "%.300s is not enclosed by %s", text, hex(x).text);
        }
    }
    mpq_clears(mid, radius, inf, sup, NULL);
}
END_TEST

START_TEST(every_form_of_ball)
{
    const double inf = INFINITY;
    const struct {
        const char *text;
        double inf, sup;
    } cases[] = {
        {"[1.5 +/- 0.25]", 1.25, 1.75},
        {"[ +/- 5e-1 ]", -0.5, 0.5},
        {"[\xc2\xb1 2]", -2, 2},
        {" -1.5+/-0.25 ", -1.75, -1.25},
        {"<0x1p0, 1/4>", 0.75, 1.25},
        {"[0x1p0+/-0x1p-1]", 0.5, 1.5},
        {"<2, -0>", 2, 2},
        {"[+/- inf]", -inf, inf},
        {"[1e400 +/- 1e400]", 0, inf},
        {"[1e999999999999999 +/- 1e9999999999999999]", -inf, inf},
        {"[0 +/- 1e-999999999]", -DBL_TRUE_MIN, DBL_TRUE_MIN},
    };
    for (size_t k = 0; k < COUNT_OF(cases); k++)
        ck_assert_msg(same_set(parsed(cases[k].text), between(cases[k].inf, cases[k].sup)),
                      "%s gave %s", cases[k].text, hex(parsed(cases[k].text)).text);

    static const char *const bad_syntax[] = {
        "+/- 1",     "[1 +/-]", "[1 +/- 2",      "[1 +/- 2)", "<1>",          "<, 1>",
        "<1 +/- 2>", "(1, 2)",  "[nan +/- inf]", "1 +- 2",    "1 +/- 2 +/- 3"};
    static const char *const bad_bounds[] = {"<1, -1>", "[1 +/- -inf]", "[1/0 +/- 1]", "<1, 1/0>"};
    for (size_t k = 0; k < COUNT_OF(bad_syntax); k++)
        require_refused(bad_syntax[k], DDI_ERR_SYNTAX);
    for (size_t k = 0; k < COUNT_OF(bad_bounds); k++)
        require_refused(bad_bounds[k], DDI_ERR_BOUNDS);

    ddi_dec_t decorated;
    ck_assert_int_eq(ddi_dec_parse(&decorated, "(1.5 \xc2\xb1 0.5)_def", NULL), DDI_OK);
    ck_assert(decorated.decoration == DDI_DEF && same_set(decorated.interval, between(1, 2)));
    ck_assert_int_eq(ddi_dec_parse(&decorated, "[+/- inf]_com", NULL), DDI_ERR_BOUNDS);
}
END_TEST

START_TEST(a_bare_number_ends_a_literal_among_other_text)
{
    ddi_t x;
    const char *end = NULL;
    ck_assert_int_eq(ddi_parse(&x, "1.5 +/- 0.25", &end), DDI_OK);
    ck_assert(same_set(x, between(1.5, 1.5)) && strcmp(end, " +/- 0.25") == 0);
    ck_assert_int_eq(ddi_parse(&x, "<1.5, 0.5>, 3", &end), DDI_OK);
    ck_assert(same_set(x, between(1, 2)) && strcmp(end, ", 3") == 0);
}
END_TEST

/* Reads a printed number, and a unit in its last place. Returns its significant digits. */
static int read_printed(mpq_ptr value, mpq_ptr unit, const char *text)
{
    char digits[TEXT_SIZE];
    int count = 0, exponent = 0;
    bool fraction = false;
    for (; *text != '\0' && strchr("-.0123456789", *text) != NULL; text++) {
        exponent -= fraction;
        fraction |= *text == '.';
        if (*text != '.')
            digits[count++] = *text;
    }
    digits[count] = '\0';
    exponent += *text == 'e' ? (int)strtol(text + 1, NULL, 10) : 0;
    ck_assert_int_eq(mpq_set_str(value, digits, 10), 0);
    mpq_set_ui(unit, 1, 1);
    scale_rational(unit, 10, exponent);
    mpq_mul(value, value, unit);
    return count - (int)strspn(digits, "-0");
}

/* Whether mid +/- (radius * thousandths / 1000) holds x. */
static bool ball_holds(mpq_srcptr mid, mpq_srcptr radius, unsigned long thousandths, ddi_t x)
{
    mpq_t reach, end;
    mpq_inits(reach, end, NULL);
    mpq_set_ui(reach, thousandths, 1000);
    mpq_canonicalize(reach);
    mpq_mul(reach, reach, radius);
    mpq_sub(end, mid, reach);
    bool holds = compare_with_rational(x.inf, end) >= 0;
    mpq_add(end, mid, reach);
    holds &= compare_with_rational(x.sup, end) <= 0;
    mpq_clears(reach, end, NULL);
    return holds;
}

static void require_printed(const char *text, ddi_t x, int digits)
{
    mpq_t mid, radius, unit, radius_unit;
    mpq_inits(mid, radius, unit, radius_unit, NULL);
    const char *sign = strstr(text, "+/- ");
    const int shown = sign == text + 1 ? 0 : read_printed(mid, unit, text + (sign != NULL));
    REQUIRE(shown <= digits && (sign == NULL || read_printed(radius, radius_unit, sign + 4) <= 3),
            "%.200s has too many digits", text);
    REQUIRE(ball_holds(mid, radius, 1000, x), "%.200s misses %s", text, hex(x).text);
    REQUIRE(sign == NULL || !ball_holds(mid, radius, 990, x), "%.200s is loose for %s", text,
            hex(x).text);
    REQUIRE(shown == 0 || mpq_cmp(radius, unit) <= 0, "%.200s has unknown digits", text);
    if (sign != NULL && shown != 0 && shown < digits) {
        /* A width below a tenth of a unit would have supported another digit. */
        MPFR_DECL_INIT(width, ORACLE_BITS);
        exact_from_dd(width, ddi_wid(x));
        mpfr_mul_ui(width, width, 10, MPFR_RNDN);
        REQUIRE(mpfr_cmp_q(width, unit) > 0, "%.200s hides digits of %s", text, hex(x).text);
    }
    mpq_clears(mid, radius, unit, radius_unit, NULL);
}

START_TEST(printed_balls_enclose_and_show_the_known_digits)
{
    rng_t rng = rng_for("printed balls");
    for (size_t k = test_cases(10000); k > 0; k--) {
        char text[TEXT_SIZE];
        /* Around a power of ten, rounding carries into a new place. */
        const int exponent = draw_exponent(&rng, 330);
        sprintf(text, "<%s1e%d, %de%d>", k % 2 ? "-" : "", exponent, rng_between(&rng, 0, 999),
                exponent - rng_between(&rng, 0, 40));
        const ddi_t x = rng_one_in(&rng, 3) ? parsed(text) : draw_interval(&rng, MIX_ANY);
        const int digits = rng_between(&rng, 0, rng_one_in(&rng, 20) ? 1383 : 50);
        caller_enter(draw_caller(&rng, k));
        const int length = ddi_format_mid_rad(text, sizeof text, x, digits);
        REQUIRE(caller_leave(), "printing changed the caller's state");
        REQUIRE(length == (int)strlen(text) &&
                    length < (digits <= 50 ? DDI_FORMAT_SIZE : 2 * digits + 20) &&
                    ddi_subset(x, parsed(text)),
                "%s does not come back from %.200s", hex(x).text, text);
        if (ddi_is_common_interval(x))
            require_printed(text, x, digits == 0 ? 34 : digits);
    }
}
END_TEST

START_TEST(balls_are_laid_out_as_arb_does)
{
    static const struct {
        const char *literal;
        int digits;
        const char *printed;
    } cases[] = {
        {"3.14159265358979", 6, "[3.14159 +/- 2.66e-6]"},
        {"[-1.5004, -1.4997]", 0, "[-1.500 +/- 4.01e-4]"},
        {"9.9996", 3, "[10.0 +/- 4.01e-4]"},
        {"[1000, 1030]", 0, "[1.0e+3 +/- 30]"},
        {"[1, 3]", 0, "[2 +/- 1]"},
        {"[1, 100]", 0, "[+/- 100]"},
        {"[-0.25, 0]", 0, "[+/- 0.25]"},
        {"-1.5", 0, "-1.5"},
        {"1e6", 0, "1000000"},
        {"0", 0, "0"},
        {"[1, inf]", 0, "[+/- inf]"},
        {"[empty]", 0, "[empty]"},
    };
    char text[DDI_FORMAT_SIZE];
    for (size_t k = 0; k < COUNT_OF(cases); k++) {
        ddi_format_mid_rad(text, sizeof text, parsed(cases[k].literal), cases[k].digits);
        ck_assert_str_eq(text, cases[k].printed);
    }
    ck_assert_int_eq(ddi_format_mid_rad(text, 4, between(1, 3), 0), 9);
    ck_assert_str_eq(text, "[2 ");
    ck_assert_int_eq(ddi_format_mid_rad(NULL, 0, between(1, 3), -1), -1);

    char longest[TEXT_SIZE];
    const ddi_t x = point_of((ddi_dd_t){DBL_MAX, -DBL_TRUE_MIN});
    ck_assert_int_eq(ddi_format_mid_rad(longest, sizeof longest, x, INT32_MAX), 1384);
    REQUIRE_SET(parsed(longest), x);
}
END_TEST

int main(void)
{
    suite_begin("mid_rad");
    suite_add(decimal_balls_get_their_tightest_enclosure);
    suite_add(every_form_of_ball);
    suite_add(a_bare_number_ends_a_literal_among_other_text);
    suite_add(printed_balls_enclose_and_show_the_known_digits);
    suite_add(balls_are_laid_out_as_arb_does);
    return suite_run();
}
