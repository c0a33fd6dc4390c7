/* Decorated literals, and their printing. */
#include "standard/standard.h"

#include <float.h>
#include <string.h>

START_TEST(decorated_literals)
{
    const struct {
        const char *text;
        ddi_status_t status;
        ddi_decoration_t decoration;
        ddi_t interval;
    } cases[] = {
        {" [1, 2]_DeF\n", DDI_OK, DDI_DEF, DOUBLES(1, 2)},
        {"1.5", DDI_OK, DDI_COM, DOUBLES(1.5, 1.5)},
        {"1.5_trv", DDI_OK, DDI_TRV, DOUBLES(1.5, 1.5)},
        {"0x1p1_dac", DDI_OK, DDI_DAC, DOUBLES(2, 2)},
        {"10?2_com", DDI_OK, DDI_COM, DOUBLES(8, 12)},
        {"[1,]", DDI_OK, DDI_DAC, DOUBLES(1, INFINITY)},
        {"[1e400]_com", DDI_OK, DDI_DAC, DOUBLES(DBL_MAX, INFINITY)},
        {"[]_trv", DDI_OK, DDI_TRV, EMPTY},
        {"[ NaI ]", DDI_OK, DDI_ILL, EMPTY},
        {"[1,]_com", DDI_ERR_BOUNDS, DDI_ILL, EMPTY},
        {"1??u_com", DDI_ERR_BOUNDS, DDI_ILL, EMPTY},
        {"[empty]_def", DDI_ERR_BOUNDS, DDI_ILL, EMPTY},
        {"[2, 1]_trv", DDI_ERR_BOUNDS, DDI_ILL, EMPTY},
        {"[1, 2]_ill", DDI_ERR_SYNTAX, DDI_ILL, EMPTY},
        {"[1, 2]_", DDI_ERR_SYNTAX, DDI_ILL, EMPTY},
        {"[1, 2] _com", DDI_ERR_SYNTAX, DDI_ILL, EMPTY},
        {"[1, 2]_common", DDI_ERR_SYNTAX, DDI_ILL, EMPTY},
        {"[1, 2]_com_com", DDI_ERR_SYNTAX, DDI_ILL, EMPTY},
        {"[1/3, 2/6]_bad", DDI_ERR_SYNTAX, DDI_ILL, EMPTY},
        {"[1/3, 2/6] x", DDI_ERR_SYNTAX, DDI_ILL, EMPTY},
        {"[nai]_ill", DDI_ERR_SYNTAX, DDI_ILL, EMPTY},
        {"[nai", DDI_ERR_SYNTAX, DDI_ILL, EMPTY},
        {"", DDI_ERR_SYNTAX, DDI_ILL, EMPTY},
        {NULL, DDI_ERR_ARGUMENT, DDI_ILL, EMPTY},
    };
    rng_t rng = rng_for("decorated_literals");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        ddi_dec_t x;
        ddi_status_t status;
        AS_CALLER(&rng, status = ddi_dec_parse(&x, cases[i].text, NULL));
        const unsigned flags = status == DDI_OK ? 0 : DDI_FLAG_UNDEFINED_OPERATION;
        REQUIRE(status == cases[i].status && x.decoration == cases[i].decoration &&
                    same_set(x.interval, cases[i].interval) && ddi_flags() == flags,
                "case %zu gave status %d, %s_%d and flags %u", i, status, hex(x.interval).text,
                x.decoration, ddi_flags());
    }
    ck_assert_int_eq(ddi_dec_parse(NULL, "1", NULL), DDI_ERR_ARGUMENT);
}
END_TEST

START_TEST(failed_literals_raise_one_flag_and_keep_others)
{
    ddi_t x;
    ddi_clear_flags();
    ddi_dec_interval_part(ddi_dec_nai());
    ck_assert_int_eq(ddi_parse(&x, "[1/3, 2/6] x", NULL), DDI_ERR_SYNTAX);
    ck_assert_uint_eq(ddi_flags(), DDI_FLAG_UNDEFINED_OPERATION | DDI_FLAG_INTVL_PART_OF_NAI);
}
END_TEST

START_TEST(decorated_literals_within_text)
{
    const char *text = "[1, 2]_def, [nai] [3]_x", *end;
    ddi_dec_t x;
    ck_assert(ddi_dec_parse(&x, text, &end) == DDI_OK && end == text + 10);
    ck_assert(ddi_dec_parse(&x, text + 11, &end) == DDI_OK && end == text + 17);
    ck_assert(ddi_dec_parse(&x, text + 17, &end) == DDI_ERR_SYNTAX && end == text + 17);
}
END_TEST

static int format_with(bool exact, char *buf, size_t size, ddi_dec_t x, int digits)
{
    return exact ? ddi_dec_format_hex(buf, size, x) : ddi_dec_format(buf, size, x, digits);
}

/* A short buffer gets the start of the same text, and nothing past its end. */
static void check_truncation(rng_t *rng, const char *text, bool exact, ddi_dec_t x, int digits)
{
    const size_t length = strlen(text), size = rng_below(rng, length + 2);
    char cut[DDI_FORMAT_SIZE + 1];
    memset(cut, '#', sizeof cut);
    REQUIRE(format_with(exact, size ? cut : NULL, size, x, digits) == (int)length &&
                cut[size] == '#' &&
                (size == 0 || (strlen(cut) == size - 1 && strncmp(cut, text, size - 1) == 0)),
            "%s in %zu bytes", text, size);
}

START_TEST(decorated_text_reads_back)
{
    rng_t rng = rng_for("decorated_text_reads_back");
    for (size_t i = test_cases(STANDARD_CASES); i-- > 0;) {
        const ddi_dec_t x = draw_decorated(&rng);
        const bool exact = rng_one_in(&rng, 2);
        const int digits = rng_between(&rng, 0, 50);
        char text[DDI_FORMAT_SIZE];
        int length;
        ddi_status_t status;
        ddi_dec_t back;
        AS_CALLER(&rng, length = format_with(exact, text, sizeof text, x, digits);
                  status = ddi_dec_parse(&back, text, NULL));
        REQUIRE(length < DDI_FORMAT_SIZE && status == DDI_OK, "%s gave status %d", text, status);

        /* Rounding the digits outward can pass the largest double. */
        const bool overflowed = x.decoration == DDI_COM && !ddi_is_common_interval(back.interval);
        REQUIRE(back.decoration == (overflowed ? DDI_DAC : x.decoration) &&
                    (exact ? same_bits(back.interval, x.interval)
                           : ddi_subset(x.interval, back.interval)),
                "%s came back as %s_%d", text, hex(back.interval).text, back.decoration);
        check_truncation(&rng, text, exact, x, digits);
    }
}
END_TEST

START_TEST(decorated_formats)
{
    char text[DDI_FORMAT_SIZE];
    ddi_dec_format(text, sizeof text, ddi_dec_from_doubles(1, 2.5), 0);
    ck_assert_str_eq(text, "[1, 2.5]_com");
    ddi_dec_format_hex(text, sizeof text, ddi_dec_from_doubles(1, INFINITY));
    ck_assert_str_eq(text, "[0x1p+0, inf]_dac");
    ddi_dec_format(text, sizeof text, ddi_dec_nai(), 0);
    ck_assert_str_eq(text, "[nai]");
    ck_assert_int_eq(ddi_dec_format(text, sizeof text, ddi_dec_from_double(1), -1), -1);
    ck_assert_str_eq(text, "");

    const ddi_dd_t longest = {-0x1.fffffffffffffp-400, -0x1.fffffffffffffp-1001};
    const ddi_dec_t x = ddi_dec_from_bounds(longest, longest);
    ck_assert_int_lt(ddi_dec_format_hex(NULL, 0, x), DDI_FORMAT_SIZE);
    ck_assert_int_lt(ddi_dec_format(NULL, 0, x, 50), DDI_FORMAT_SIZE);
}
END_TEST

void add_decorated_text_tests(void)
{
    suite_add(decorated_literals);
    suite_add(failed_literals_raise_one_flag_and_keep_others);
    suite_add(decorated_literals_within_text);
    suite_add(decorated_text_reads_back);
    suite_add(decorated_formats);
}
