/* ddi_parse and ddi_dec_parse on any text: their failures are clean, and their results are right
 * and survive printing. */
#include "fuzz/fuzz.h"

#include <mpfr.h>

/* MPFR 4.2.0 wraps an exponent near the limit of a long: it reads .09e-77777777777777777777 as
 * huge. */
static bool has_vast_exponent(const char *text)
{
    const char *mark = strpbrk(text, strpbrk(text, "xX") ? "pP" : "eE");
    return mark && strtoll(mark + 1, NULL, 10) < INT64_MIN / 2;
}

/* Where MPFR reads the whole text as a number, the result must hold that number. */
static void compare_with_mpfr(const char *text, ddi_t x)
{
    MPFR_DECL_INIT(value, 2200);
    MPFR_DECL_INIT(bound, 2200);
    for (int side = -1; side <= 1; side += 2) {
        char *end = NULL;
        mpfr_strtofr(value, text, &end, 0, side < 0 ? MPFR_RNDD : MPFR_RNDU);
        if (*end != '\0')
            return;
        if (has_vast_exponent(text))
            mpfr_set_zero(value, 1); /* a number so small has zero as one bound */
        ddi_dd_t words = side < 0 ? x.inf : x.sup;
        mpfr_set_d(bound, words.hi, MPFR_RNDN);
        mpfr_add_d(bound, bound, words.lo, MPFR_RNDN);
        require(side * mpfr_cmp(bound, value) >= 0);
    }
}

static void check_result(ddi_t x, int digits)
{
    if (!ddi_is_empty(x)) {
        ddi_t rebuilt = ddi_from_bounds(x.inf, x.sup);
        require(same_bytes(&rebuilt, &x, sizeof x));
    }
    char text[DDI_FORMAT_SIZE];
    ddi_t back;
    require(ddi_format_hex(text, sizeof text, x) < DDI_FORMAT_SIZE);
    require(ddi_parse(&back, text, NULL) == DDI_OK && same_bytes(&back, &x, sizeof x));
    require(ddi_format(text, sizeof text, x, digits) < DDI_FORMAT_SIZE);
    require(ddi_parse(&back, text, NULL) == DDI_OK && ddi_subset(x, back));
    require(ddi_format_mid_rad(text, sizeof text, x, digits) < DDI_FORMAT_SIZE);
    require(ddi_parse(&back, text, NULL) == DDI_OK && ddi_subset(x, back));
}

static void check_decorated_result(ddi_dec_t x, int digits)
{
    if (ddi_dec_is_nai(x))
        require(ddi_is_empty(x.interval));
    else
        require(ddi_dec_set(x.interval, x.decoration).decoration == x.decoration);
    char text[DDI_FORMAT_SIZE];
    ddi_dec_t back;
    require(ddi_dec_format_hex(text, sizeof text, x) < DDI_FORMAT_SIZE);
    require(ddi_dec_parse(&back, text, NULL) == DDI_OK && back.decoration == x.decoration &&
            same_bytes(&back.interval, &x.interval, sizeof x.interval));
    require(ddi_dec_format(text, sizeof text, x, digits) < DDI_FORMAT_SIZE);
    require(ddi_dec_parse(&back, text, NULL) == DDI_OK && back.decoration <= x.decoration &&
            ddi_subset(x.interval, back.interval));
}

/* A decorated literal is [nai], or a bare one with or without a suffix of four characters. */
static void check_decorated(const char *text, int digits)
{
    ddi_t bare;
    ddi_dec_t x;
    const char *bare_end = NULL, *end = NULL;
    const bool starts_bare = ddi_parse(&bare, text, &bare_end) == DDI_OK;
    ddi_clear_flags();
    if (ddi_dec_parse(&x, text, &end) != DDI_OK) {
        require(ddi_flags() == DDI_FLAG_UNDEFINED_OPERATION && ddi_dec_is_nai(x) && end == text);
        require(!starts_bare || *bare_end == '_');
        return;
    }
    require((ddi_flags() & DDI_FLAG_UNDEFINED_OPERATION) == 0 && ddi_dec_is_nai(x) != starts_bare);
    require(same_bytes(&x.interval, &bare, sizeof bare));
    if (starts_bare && *bare_end == '_')
        require(end == bare_end + 4);
    else if (starts_bare)
        require(end == bare_end && x.decoration == ddi_dec_new(bare).decoration);
    check_decorated_result(x, digits);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    char *text = text_of(data, size);
    const int digits = (int)(size % 51);
    check_decorated(text, digits);
    ddi_t x;
    if (ddi_parse(&x, text, NULL) == DDI_OK)
        check_result(x, digits);
    const char *end = NULL;
    ddi_clear_flags();
    ddi_status_t status = ddi_parse(&x, text, &end);
    require((status != DDI_OK) == ((ddi_flags() & DDI_FLAG_UNDEFINED_OPERATION) != 0));
    if (status != DDI_OK) {
        require(ddi_is_empty(x) && end == text);
    } else {
        require(end > text && end <= text + size);
        text[end - text] = '\0';
        ddi_t whole;
        require(ddi_parse(&whole, text, NULL) == DDI_OK && same_bytes(&whole, &x, sizeof x));
        compare_with_mpfr(text, x);
        check_result(x, digits);
    }
    free(text);
    return 0;
}
