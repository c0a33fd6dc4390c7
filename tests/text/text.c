/* Literals and printing. The oracles are GMP's exact rationals and MPFR's printf. */
#include "text/exact.h"

#include <float.h>
#include <locale.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

START_TEST(numbers_get_their_tightest_enclosure)
{
    rng_t rng = rng_for("numbers");
    mpq_t value;
    mpq_init(value);
    for (size_t k = test_cases(60000); k > 0; k--) {
        char text[TEXT_SIZE];
        draw_number(&rng, text, value);
        require_literal(&rng, text, value, value);
    }
    mpq_clear(value);
}
END_TEST

START_TEST(uncertain_literals_get_their_tightest_enclosure)
{
    rng_t rng = rng_for("uncertain");
    mpq_t inf, sup, radius;
    mpq_inits(inf, sup, radius, NULL);
    for (size_t k = test_cases(10000); k > 0; k--) {
        char text[TEXT_SIZE];
        char digits[1000] = "";
        int places = draw_significand(&rng, text, inf, 10);
        if (!rng_one_in(&rng, 4))
            draw_digits(&rng, digits, 10);
        mpq_set_str(radius, digits[0] == '\0' ? "1/2" : digits, 10);
        const char *direction = (const char *[]){"", "u", "d"}[rng_below(&rng, 3)];
        int exponent = draw_exponent(&rng, 400);
        sprintf(text + strlen(text), "?%s%se%+d", digits, direction, exponent);

        mpq_set(sup, inf);
        if (*direction != 'u')
            mpq_sub(inf, inf, radius);
        if (*direction != 'd')
            mpq_add(sup, sup, radius);
        scale_rational(inf, 10, exponent - places);
        scale_rational(sup, 10, exponent - places);
        require_literal(&rng, text, inf, sup);
    }
    mpq_clears(inf, sup, radius, NULL);
}
END_TEST

START_TEST(bounds_are_put_in_order)
{
    rng_t rng = rng_for("bounds");
    mpq_t inf, sup;
    mpq_inits(inf, sup, NULL);
    for (size_t k = test_cases(10000); k > 0; k--) {
        char lower[TEXT_SIZE], upper[TEXT_SIZE], text[3 * TEXT_SIZE];
        draw_number(&rng, lower, inf);
        draw_number(&rng, upper, sup);
        sprintf(text, "[%s, %s]", lower, upper);
        ddi_t x;
        ddi_clear_flags();
        ddi_status_t status = ddi_parse(&x, text, NULL);
        if (ddi_flags() == DDI_FLAG_POSSIBLY_UNDEFINED_OPERATION)
            REQUIRE(strpbrk(text, "x/") != NULL && same_set(parsed(lower), parsed(upper)) &&
                        same_set(x, parsed(lower)),
                    "%.300s could be decided", text);
        else if (mpq_cmp(inf, sup) > 0)
            REQUIRE(status == DDI_ERR_BOUNDS, "%.300s is reversed", text);
        else
            require_literal(&rng, text, inf, sup);
    }
    mpq_clears(inf, sup, NULL);
}
END_TEST

START_TEST(a_double_double_gives_that_point)
{
    rng_t rng = rng_for("points");
    MPFR_DECL_INIT(value, ORACLE_BITS);
    mpq_t ratio;
    mpq_init(ratio);
    for (size_t k = test_cases(4000); k > 0; k--) {
        ddi_dd_t x = draw_dd(&rng, MIX_ANY);
        if (fabs(x.hi) == DBL_MAX)
            x.lo = -copysign(x.lo, x.hi) / 4;
        exact_from_dd(value, x);
        mpfr_get_q(ratio, value);
        char text[3][TEXT_SIZE];
        mpfr_sprintf(text[0], "%.1400Rg", value);
        mpfr_sprintf(text[1], "%Ra", value);
        mpq_get_str(text[2], 10, ratio);
        for (size_t form = 0; form < 3; form++)
            REQUIRE(same_set(parsed(text[form]), point_of(x)), "%.200s is not the point %s",
                    text[form], hex(point_of(x)).text);
    }
    mpq_clear(ratio);
}
END_TEST

START_TEST(every_form_of_literal)
{
    const double inf = INFINITY;
    const struct {
        const char *text;
        double inf, sup;
    } cases[] = {
        {" \t+1.5\r\n", 1.5, 1.5},
        {".5", 0.5, 0.5},
        {"5.", 5, 5},
        {"0X.8P1", 1, 1},
        {"0x10", 16, 16},
        {"-6/4", -1.5, -1.5},
        {"[ 2 ]", 2, 2},
        {"[ -4/2 , 1e1 ]", -2, 10},
        {"[]", inf, -inf},
        {"[ ]", inf, -inf},
        {"[ Empty ]", inf, -inf},
        {"[ENTIRE]", -inf, inf},
        {"[,]", -inf, inf},
        {"[1,]", 1, inf},
        {"[ ,1]", -inf, 1},
        {"[-Infinity,+INF]", -inf, inf},
        {"3.56?1e2", 355, 357},
        {"-10?", -10.5, -9.5},
        {"-10?U", -10, -9.5},
        {"-10?12", -22, 2},
        {"1?0", 1, 1},
        {"2.5??", -inf, inf},
        {"2.5??u", 2.5, inf},
        {"2.5??de1", -inf, 25},
        {"1e999999999", DBL_MAX, inf},
        {"-1e99999999999999999999999", -inf, -DBL_MAX},
        {"1e-999999999", 0, DBL_TRUE_MIN},
        {".09e-77777777777777777777777777", 0, DBL_TRUE_MIN},
        {"-0x1p-99999999999999999999", -DBL_TRUE_MIN, 0},
        {"0e999999999", 0, 0},
        {"10?3e380", DBL_MAX, inf},
        {"[1e400, 1e500]", DBL_MAX, inf},
        {"[0x1p+0+0x1p+0, 0x1p+2-0x1p+0]", 2, 3},
    };
    for (size_t k = 0; k < COUNT_OF(cases); k++)
        ck_assert_msg(same_set(parsed(cases[k].text), between(cases[k].inf, cases[k].sup)),
                      "%s gave %s", cases[k].text, hex(parsed(cases[k].text)).text);
    REQUIRE_SET(parsed("[0.10, 1e-1]"), parsed("0.1"));
    REQUIRE_SET(parsed("[1/3, 1/3]"), parsed("1/3"));
}
END_TEST

START_TEST(bad_literals_raise_the_standards_exceptions)
{
    static const char *const bad_syntax[] = {"",
                                             " ",
                                             ".",
                                             "-",
                                             "e5",
                                             "1e",
                                             "1e+",
                                             "0x",
                                             "0x1p",
                                             "1 2",
                                             "1,5",
                                             "--1",
                                             "nan",
                                             "1/",
                                             "1/-3",
                                             "1/2.5",
                                             "1.5/2",
                                             "1e2/3",
                                             "0x1/3",
                                             "[",
                                             "[1",
                                             "[1,2",
                                             "[1,2,3]",
                                             "[1 2]",
                                             "[1;2]",
                                             "[nai]",
                                             "[-I nf, 1]",
                                             "[1, 1.0 00]",
                                             "[empty,]",
                                             "[1,2]_com",
                                             "[1?1]",
                                             "?1",
                                             "1e2?1",
                                             "1/2?1",
                                             "0x1?1",
                                             "1???",
                                             "1?1x",
                                             "1?ud",
                                             "[1+2]",
                                             "0x1p0+0x1p-60",
                                             "[inf+0x1p0]",
                                             "[0x1.00000000000001p0+0x1p-90]",
                                             "[0x1p0+0x1p-2000]"};
    static const char *const bad_bounds[] = {
        "inf",           "-Infinity",
        "1/0",           "[0/0]",
        "[2,1]",         "[inf]",
        "[-inf]",        "[inf,inf]",
        "[,-inf]",       "[inf,]",
        "[1e500,1e400]", "[-1e-400,-1e-399]",
        "[1e-400,0]",    "[0.100000000000000000000000000000000000000001, 0.1]"};
    for (size_t k = 0; k < COUNT_OF(bad_syntax); k++)
        require_refused(bad_syntax[k], DDI_ERR_SYNTAX);
    for (size_t k = 0; k < COUNT_OF(bad_bounds); k++)
        require_refused(bad_bounds[k], DDI_ERR_BOUNDS);
    require_refused(NULL, DDI_ERR_ARGUMENT);
    ck_assert_int_eq(ddi_parse(NULL, "1", NULL), DDI_ERR_ARGUMENT);

    ddi_t x;
    ddi_clear_flags();
    ck_assert_int_eq(ddi_parse(&x, "[1/3, 0.3333333333333333333333333333333333333333]", NULL),
                     DDI_OK);
    ck_assert_uint_eq(ddi_flags(), DDI_FLAG_POSSIBLY_UNDEFINED_OPERATION);
    REQUIRE_SET(x, parsed("1/3"));
}
END_TEST

START_TEST(end_points_past_the_literal)
{
    static const char *const cases[][2] = {
        {" 1.5 rest", " rest"}, {"[1,2]_com", "_com"}, {"3.56?1_def", "_def"},
        {"1/3,", ","},          {"1/2.5", "/2.5"},     {"1/x", "/x"},
        {"2e+x", "e+x"},        {"0xg", "xg"},         {"0x1p0+0x1p-60", "+0x1p-60"},
        {" [2,1]", " [2,1]"},   {" x", " x"}};
    for (size_t k = 0; k < COUNT_OF(cases); k++) {
        ddi_t x;
        const char *end = NULL;
        ddi_status_t status = ddi_parse(&x, cases[k][0], &end);
        ck_assert_str_eq(end, cases[k][1]);
        ck_assert((status == DDI_OK) == (end != cases[k][0]));
    }
}
END_TEST

START_TEST(literals_are_read_up_to_the_limit)
{
    static const char *const forms[][2] = {
        {"0.", "1e99990"}, {"[", "1]"}, {"1?", "0"}, {"1/", "1"}};
    static char text[DDI_MAX_LITERAL + 2];
    for (size_t k = 0; k < COUNT_OF(forms); k++) {
        int zeros = DDI_MAX_LITERAL - (int)(strlen(forms[k][0]) + strlen(forms[k][1]));
        snprintf(text, sizeof text, "%s%0*d%s", forms[k][0], zeros, 0, forms[k][1]);
        REQUIRE_SET(parsed(text), k == 0 ? parsed("0.01") : between(1, 1));
        snprintf(text, sizeof text, "%s%0*d%s", forms[k][0], zeros + 1, 0, forms[k][1]);
        require_refused(text, DDI_ERR_LIMIT);
    }

    /* The last digit of the longest literal still counts. */
    snprintf(text, sizeof text, "1.%0*d", DDI_MAX_LITERAL - 2, 1);
    REQUIRE_SET(parsed(text), ((ddi_t){{1, 0}, {1, DBL_TRUE_MIN}}));
}
END_TEST

static void print_with_mpfr(char *text, ddi_t x, int digits)
{
    MPFR_DECL_INIT(inf, ORACLE_BITS);
    MPFR_DECL_INIT(sup, ORACLE_BITS);
    exact_from_dd(inf, x.inf.hi == 0 ? (ddi_dd_t){0, 0} : x.inf);
    exact_from_dd(sup, x.sup.hi == 0 ? (ddi_dd_t){0, 0} : x.sup);
    if (ddi_is_empty(x))
        sprintf(text, "[empty]");
    else
        mpfr_sprintf(text, "[%.*RDg, %.*RUg]", digits, inf, digits, sup);
}

START_TEST(printing_rounds_outward_as_mpfr_does)
{
    rng_t rng = rng_for("printing");
    for (size_t k = test_cases(30000); k > 0; k--) {
        char text[TEXT_SIZE], expected[TEXT_SIZE];
        /* Powers of ten are where the count of digits changes. */
        sprintf(text, "1e%d", draw_exponent(&rng, 330));
        ddi_t x = rng_one_in(&rng, 5) ? parsed(text) : draw_interval(&rng, MIX_ANY);
        int digits = rng_between(&rng, 0, rng_one_in(&rng, 20) ? 1383 : 50);
        caller_enter(draw_caller(&rng, k));
        int length = ddi_format(text, sizeof text, x, digits);
        REQUIRE(caller_leave(), "printing changed the caller's state");

        print_with_mpfr(expected, x, digits == 0 ? 34 : digits);
        REQUIRE(strcmp(text, expected) == 0, "%s to %d digits: %.200s, not %.200s", hex(x).text,
                digits, text, expected);
        REQUIRE(length == (int)strlen(text) &&
                    length < (digits <= 50 ? DDI_FORMAT_SIZE : 2 * digits + 20),
                "%s to %d digits has the length %d", hex(x).text, digits, length);
    }
}
END_TEST

START_TEST(printing_truncates_as_snprintf_does)
{
    const char *expected[] = {"[-0.25, 1.5]", "[-0x1p-2, 0x1.8p+0]"};
    ddi_t x = between(-0.25, 1.5);
    fenced_t fenced = fenced_create(64);
    for (size_t exact = 0; exact < 2; exact++) {
        for (size_t size = 0; size < 25; size++) {
            char *text = size == 0 ? NULL : fenced_place(&fenced, size, 0);
            char cut[25] = "";
            int length = exact ? ddi_format_hex(text, size, x) : ddi_format(text, size, x, 0);
            ck_assert_int_eq(length, snprintf(cut, size, "%s", expected[exact]));
            ck_assert(size == 0 || (strcmp(text, cut) == 0 && fenced_marks_intact(&fenced)));
        }
    }
    fenced_destroy(&fenced);

    char text[TEXT_SIZE] = "x";
    ck_assert_int_eq(ddi_format(text, sizeof text, x, -1), -1);
    ck_assert_str_eq(text, "");
    ddi_t longest = point_of((ddi_dd_t){DBL_MAX, -DBL_TRUE_MIN});
    ck_assert_int_eq(ddi_format(text, sizeof text, longest, INT32_MAX), 2 * 1384 + 4);
    REQUIRE_SET(parsed(text), longest);
}
END_TEST

/* Stored data depends on these strings. Never change one. */
START_TEST(the_exact_form_is_frozen)
{
    static const struct {
        const char *text;
        ddi_t x;
    } version_1[] = {
        {"[empty]", {{INFINITY, 0}, {-INFINITY, 0}}},
        {"[-inf, inf]", {{-INFINITY, 0}, {INFINITY, 0}}},
        {"[-0x0p+0, 0x0p+0]", {{-0.0, 0}, {0, 0}}},
        {"[0x1.8p+0, 0x1.8p+0+0x1p-60]", {{1.5, 0}, {1.5, 0x1p-60}}},
        {"[0x1p+0-0x0p+0, inf-0x0p+0]", {{1, -0.0}, {INFINITY, -0.0}}},
        {"[0x1.999999999999ap-4-0x1.999999999999ap-58, 0x1.999999999999ap-4-0x1.9999999999999p-58]",
         {{0.1, -0x1.999999999999ap-58}, {0.1, -0x1.9999999999999p-58}}},
        {"[0x1p+0+0x1.8p-53, 0x1.0000000000001p+0-0x1p-54]",
         {{1, 0x1.8p-53}, {1 + 0x1p-52, -0x1p-54}}},
        {"[0x0.0000000000001p-1022, 0x1.fffffffffffffp+1023+0x0.8p-1022]",
         {{DBL_TRUE_MIN, 0}, {DBL_MAX, 0x1p-1023}}},
    };
    for (size_t k = 0; k < COUNT_OF(version_1); k++) {
        char text[DDI_FORMAT_SIZE];
        ddi_format_hex(text, sizeof text, version_1[k].x);
        ck_assert_str_eq(text, version_1[k].text);
        ck_assert_msg(same_bits(parsed(text), version_1[k].x), "%s reads back wrongly", text);
    }
}
END_TEST

START_TEST(the_exact_form_reads_back_bit_for_bit)
{
    rng_t rng = rng_for("exact form");
    for (size_t k = test_cases(30000); k > 0; k--) {
        ddi_t x = draw_interval(&rng, MIX_ANY);
        caller_t caller = draw_caller(&rng, k);
        char text[DDI_FORMAT_SIZE];
        caller_enter(caller);
        int length = ddi_format_hex(text, sizeof text, x);
        REQUIRE(caller_leave() && length < DDI_FORMAT_SIZE, "printing %s", hex(x).text);
        ddi_t back = parsed_as(caller, text);
        REQUIRE(ddi_is_empty(x) ? ddi_is_empty(back) : same_bits(back, x), "%s came back as %s",
                text, hex(back).text);
    }
}
END_TEST

static bool use_decimal_comma(void)
{
    return setlocale(LC_NUMERIC, "de_DE") != NULL && *localeconv()->decimal_point == ',';
}

START_TEST(the_locale_changes_nothing)
{
    const char *long_literal = "1.50000000000000000000000000000000000000001";
    ddi_t expected = parsed(long_literal);
    ck_assert(use_decimal_comma());
    REQUIRE_SET(parsed(long_literal), expected);
    REQUIRE_SET(parsed("[1,5]"), between(1, 5));
    require_refused("1,5", DDI_ERR_SYNTAX);
    char text[DDI_FORMAT_SIZE];
    ddi_format(text, sizeof text, parsed("[1.5, 1234.5]"), 0);
    ck_assert_str_eq(text, "[1.5, 1234.5]");
    ddi_format_hex(text, sizeof text, parsed("1.5"));
    ck_assert_str_eq(text, "[0x1.8p+0, 0x1.8p+0]");
    ck_assert(setlocale(LC_NUMERIC, "C") != NULL);
}
END_TEST

int main(void)
{
    suite_begin("text");
    suite_add(numbers_get_their_tightest_enclosure);
    suite_add(uncertain_literals_get_their_tightest_enclosure);
    suite_add(bounds_are_put_in_order);
    suite_add(a_double_double_gives_that_point);
    suite_add(every_form_of_literal);
    suite_add(bad_literals_raise_the_standards_exceptions);
    suite_add(end_points_past_the_literal);
    suite_add(literals_are_read_up_to_the_limit);
    suite_add(printing_rounds_outward_as_mpfr_does);
    suite_add(printing_truncates_as_snprintf_does);
    suite_add(the_exact_form_is_frozen);
    suite_add(the_exact_form_reads_back_bit_for_bit);

    /* Make compiles a locale there, and runs the tests from the top of the build. */
    setenv("LOCPATH", "tests/text/locales", 1);
    if (use_decimal_comma() && setlocale(LC_NUMERIC, "C") != NULL)
        suite_add(the_locale_changes_nothing);
    else
        suite_skip("the_locale_changes_nothing", "no de_DE locale (Debian: locales)");
    return suite_run();
}
