/* Complex boxes whose answers are known: cuts, poles, extreme sizes, text and special polynomials.
 */
#include "support/shorthand.h"

#include <stdlib.h>

static ddi_complex_t box(const char *text)
{
    ddi_complex_t z;
    ck_assert_msg(ddi_complex_parse(&z, text, NULL) == DDI_OK, "cannot read %s", text);
    return z;
}

#define REQUIRE_BOX(actual, text)                                                                  \
    do {                                                                                           \
        REQUIRE_SET((actual).re, box(text).re);                                                    \
        REQUIRE_SET((actual).im, box(text).im);                                                    \
    } while (0)

static bool has_digits(ddi_t x, double near)
{
    return ddi_rel_wid(x).hi < 1e-29 && fabs(ddi_mid_double(x) / near - 1) < 1e-12;
}

START_TEST(exact_stays_exact)
{
    REQUIRE_BOX(ddi_complex_mul(box("1+2i"), box("3-i")), "5+5i");
    REQUIRE_BOX(ddi_complex_div(box("5+5i"), box("3-i")), "1+2i");
    REQUIRE_BOX(ddi_complex_div(box("[2,4]+6i"), box("[1,2]")), "[1,4]+[3,6]i");
    REQUIRE_BOX(ddi_complex_sqrt(box("-4"), NULL), "2i");
    REQUIRE_BOX(ddi_complex_sqrt(box("3-4i"), NULL), "2-i");
    REQUIRE_BOX(ddi_complex_sqrt(box("0"), NULL), "0");
    REQUIRE_BOX(ddi_complex_pown(box("i"), INT64_MAX), "-i");
    REQUIRE_BOX(ddi_complex_pown(box("i"), INT64_MIN), "1");
    REQUIRE_BOX(ddi_complex_pown(box("0"), 0), "1");
    REQUIRE_BOX(ddi_complex_pow(box("0"), box("2+i"), NULL), "0");
    REQUIRE_BOX(ddi_complex_exp(box("0")), "1");
    REQUIRE_BOX(ddi_complex_log(box("1"), NULL), "0");
}
END_TEST

START_TEST(extreme_sizes_keep_their_digits)
{
    const ddi_complex_t huge = box("0x1.8p1023+0x1.8p1023i"), tiny = box("0x3p-1074+0x4p-1074i");
    REQUIRE_BOX(ddi_complex_div(huge, ddi_complex_conj(huge)), "i");
    REQUIRE_BOX(ddi_complex_div(tiny, tiny), "1");
    REQUIRE_SET(ddi_complex_abs(box("0x3p1000+0x4p1000i")), box("0x5p1000").re);
    REQUIRE_BOX(ddi_complex_sqrt(tiny, NULL), "0x2p-537+0x1p-537i");
    ck_assert(has_digits(ddi_complex_log(huge, NULL).re, 1023.5 * log(2) + log(1.5)));
    ck_assert(has_digits(ddi_complex_log(box("1+0x1p-70i"), NULL).re, 0x1p-141));
    ck_assert(has_digits(ddi_complex_atan(box("0x1p-700+i"), NULL).im, 350.5 * log(2)));
    ck_assert(has_digits(ddi_complex_atan(box("0x1p600+0x1p600i"), NULL).im, 0x1p-601));
    ck_assert(has_digits(ddi_complex_tanh(box("1e6+i")).re, 1));
    ck_assert(has_digits(ddi_complex_cot(box("0x1p-700")).re, 0x1p700));
    ck_assert(ddi_complex_recip(box("[1e-300,1e300]+[-1,1]i")).re.sup.hi < 2e300);
    ck_assert(ddi_complex_sech(box("[50,60]+[entire]i")).re.sup.hi < 1e-21);
}
END_TEST

START_TEST(poles_give_the_whole_plane)
{
    static const char plane[] = "[entire]+[entire]i";
    REQUIRE_BOX(ddi_complex_recip(box("[0,1]")), plane);
    REQUIRE_BOX(ddi_complex_pown(box("[0,1]+[0,1]i"), -30), plane);
    REQUIRE_BOX(ddi_complex_tan(box("[1,2]")), plane);
    REQUIRE_BOX(ddi_complex_csch(box("[3,4]i")), plane);
    ck_assert(ddi_is_empty(ddi_complex_recip(box("0")).re));
    ck_assert(ddi_is_empty(ddi_complex_cot(box("0")).im));
    ck_assert(ddi_is_empty(ddi_complex_log(box("0"), NULL).re));
    ck_assert(ddi_is_empty(ddi_complex_atan(box("-i"), NULL).re));
}
END_TEST

START_TEST(cuts_clear_the_flag)
{
    static const struct {
        const char *z;
        bool log, atan;
    } cases[] = {{"[1e-9,1]+[-9,9]i", true, true}, {"[-2,2]+[0.1,0.9]i", true, true},
                 {"[-2,-1]+[0,1]i", false, true},  {"0", false, true},
                 {"[0,1]+[0.5,1]i", true, false},  {"-3i", true, false},
                 {"[empty]+i", false, false}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const ddi_complex_t z = box(cases[i].z);
        bool flag[] = {true, true, true, true, false};
        ddi_complex_sqrt(z, &flag[0]);
        ddi_complex_log(z, &flag[1]);
        ddi_complex_pow(z, box("i"), &flag[2]);
        ddi_complex_atan(z, &flag[3]);
        ddi_complex_log(z, &flag[4]);
        REQUIRE(flag[0] == cases[i].log && flag[1] == cases[i].log && flag[2] == cases[i].log &&
                    flag[3] == cases[i].atan && !flag[4],
                "the flags at %s", cases[i].z);
    }
    ck_assert(ddi_subset(DOUBLES(-2, 2), ddi_complex_sqrt(box("-4+[-1e-40,0]i"), NULL).im));
    ck_assert(ddi_subset(DOUBLES(-1.5, 1.5), ddi_complex_atan(box("[-1e-40,0]+2i"), NULL).re));
}
END_TEST

START_TEST(text_reads_and_writes)
{
    static const char *const good[][2] = {{" 2", "[2, 2] + [0, 0]i"},
                                          {"-i", "[0, 0] + [-1, -1]i"},
                                          {"( 3 - j )", "[3, 3] + [-1, -1]i"},
                                          {"1e1-1/2i", "[10, 10] + [-0.5, -0.5]i"},
                                          {"-[1,2]-[3,4]i", "[-2, -1] + [-4, -3]i"},
                                          {"0x1p1+0x1p-1i", "[2, 2] + [0.5, 0.5]i"}};
    static const char *const bad[] = {"",     "1+",   "1+2",  "i+1", "1i+2i", "1+-2i",
                                      "(1+i", "1+2k", "1 2i", "ii",  "inf",   "[2,1]i"};
    char text[2 * DDI_FORMAT_SIZE + 2];
    ddi_complex_t z;
    for (size_t i = 0; i < COUNT_OF(good); i++) {
        ddi_complex_format(text, sizeof text, box(good[i][0]), 0);
        ck_assert_str_eq(text, good[i][1]);
    }
    for (size_t i = 0; i < COUNT_OF(bad); i++)
        REQUIRE(ddi_complex_parse(&z, bad[i], NULL) != DDI_OK && ddi_is_empty(z.re), "%s", bad[i]);
    const char *end;
    ck_assert_int_eq(ddi_complex_parse(&z, "1+2i, 3", &end), DDI_OK);
    ck_assert_str_eq(end, ", 3");

    for (size_t size = 0; size < 18; size++) {
        char cut[20] = "";
        ck_assert_int_eq(ddi_complex_format(size > 0 ? cut : NULL, size, z, 0), 16);
        ck_assert(strlen(cut) == size - (size > 0) &&
                  !strncmp(cut, "[1, 1] + [2, 2]i", strlen(cut)));
    }
    ck_assert_int_eq(ddi_complex_format(text, sizeof text, z, -1), -1);

    rng_t rng = rng_for("complex text");
    for (size_t i = 0; i < test_cases(300); i++) {
        z.re = draw_interval(&rng, MIX_ANY);
        z.im = draw_interval(&rng, MIX_ANY);
        ddi_complex_format_hex(text, sizeof text, z);
        REQUIRE(same_bits(box(text).re, z.re) && same_bits(box(text).im, z.im), "%s", text);
    }
}
END_TEST

static bool refuse(const ddi_progress_t *progress, void *context)
{
    (void)progress, (void)context;
    return false;
}

START_TEST(special_polynomials)
{
    /* z^2 (z - 2) (z^2 + 1), with a leading zero. */
    const ddi_complex_t coef[] = {box("0"),  box("0"), box("-2"), box("1"),
                                  box("-2"), box("1"), box("0")};
    ddi_complex_roots_t *roots;
    ck_assert_int_eq(ddi_complex_poly_roots(&roots, coef, 7, NULL), DDI_UNPROVED);
    ck_assert_uint_eq(roots->count, 4);
    ck_assert(has_digits(roots->enclosure[0].im, -1) && has_digits(roots->enclosure[2].im, 1));
    REQUIRE_BOX(roots->enclosure[1], "0");
    ck_assert_uint_eq(roots->multiplicity[1], 2);
    ck_assert(has_digits(roots->enclosure[3].re, 2) && ddi_is_zero(roots->enclosure[3].im));
    ddi_complex_roots_free(roots);

    const ddi_complex_t spread[] = {box("0x1p-700"), box("1"), box("0x1p-700")};
    ck_assert_int_eq(ddi_complex_poly_roots(&roots, spread, 3, NULL), DDI_OK);
    ck_assert(has_digits(roots->enclosure[0].re, -0x1p700));
    ck_assert(has_digits(roots->enclosure[1].re, -0x1p-700));
    ddi_complex_roots_free(roots);

    ddi_search_options_t options = DDI_SEARCH_OPTIONS_INIT;
    options.rel_tol = 1e-9;
    const ddi_complex_t wide[] = {box("[1,1.01]"), box("1")};
    ck_assert_int_eq(ddi_complex_poly_roots(&roots, wide, 2, &options), DDI_UNPROVED);
    ddi_complex_roots_free(roots);
    options.progress = refuse;
    ck_assert_int_eq(ddi_complex_poly_roots(&roots, coef, 7, &options), DDI_CANCELLED);
    ddi_complex_roots_free(roots);

    ck_assert_int_eq(ddi_complex_poly_roots(&roots, coef + 3, 1, NULL), DDI_OK);
    ck_assert_uint_eq(roots->count, 0);
    ddi_complex_roots_free(roots);
    const ddi_complex_t vague[] = {box("1"), box("[0,1]"), box("[1,]")};
    ck_assert_int_eq(ddi_complex_poly_roots(&roots, coef, 2, NULL), DDI_ERR_ARGUMENT);
    ck_assert_int_eq(ddi_complex_poly_roots(&roots, vague, 2, NULL), DDI_ERR_ARGUMENT);
    ck_assert_int_eq(ddi_complex_poly_roots(&roots, vague, 3, NULL), DDI_ERR_ARGUMENT);
    ck_assert_ptr_null(roots);
}
END_TEST

/* (z^degree - 1) (z - 8), whose terms at 8 are far past the largest double. */
START_TEST(high_degree)
{
    const size_t degree = test_cases(10) > 10 ? 2000 : 400;
    ddi_complex_t *coef = calloc(degree + 2, sizeof *coef);
    coef[0] = box("8"), coef[1] = box("-1"), coef[degree] = box("-8"), coef[degree + 1] = box("1");
    ddi_complex_roots_t *roots;
    ck_assert_int_eq(ddi_complex_poly_roots(&roots, coef, degree + 2, NULL), DDI_OK);
    ck_assert_uint_eq(roots->count, degree + 1);
    for (size_t k = 0; k <= degree; k++) {
        const ddi_t size = ddi_complex_abs(roots->enclosure[k]);
        REQUIRE(ddi_is_member_double(k < degree ? 1 : 8, size) && ddi_rel_wid(size).hi < 1e-29,
                "root %zu has size %s", k, hex(size).text);
    }
    ddi_complex_roots_free(roots);
    free(coef);
}
END_TEST

int main(void)
{
    suite_begin("complex examples");
    suite_add_per_backend(exact_stays_exact);
    suite_add_per_backend(extreme_sizes_keep_their_digits);
    suite_add_per_fast_backend(poles_give_the_whole_plane);
    suite_add(cuts_clear_the_flag);
    suite_add(text_reads_and_writes);
    suite_add_per_fast_backend(special_polynomials);
    suite_add(high_degree);
    return suite_run();
}
