/* The coefficients of a germ as powers of t move in and out. An integral alone would not notice
 * some wrong ones, as it needs only their means. */
#include "support/shorthand.h"

#include "calculus/germ_power.h"

static const germ_context_t context = {.t = {{0, 0}, {0.5, 0}}};

/* Coefficient k of 1 / (1 - t) is (1 - t)^-(k + 1), which rises from 1 to 2^(k + 1). */
static germ_t t_over_one_less_t(void)
{
    germ_t germ = {.power = DOUBLES(1, 1), .order = GERM_ORDER, .range = DOUBLES(0, 1)};
    for (int k = 0; k <= GERM_ORDER; k++) {
        germ.at_zero[k] = DOUBLES(1, 1);
        germ.anywhere[k] = DOUBLES(1, ldexp(2, k));
    }
    return germ;
}

static void require_coefficients_from(size_t first, const germ_t *germ)
{
    for (size_t k = first; k <= germ->order; k++) {
        REQUIRE_SET(germ->at_zero[k], DOUBLES(1, 1));
        REQUIRE(ddi_subset(DOUBLES(1, ldexp(2, (int)k)), germ->anywhere[k]),
                "coefficient %zu is %s", k, hex(germ->anywhere[k]).text);
    }
}

/* t / (1 - t) is 1 / (1 - t) - 1, so only its first coefficient differs. */
START_TEST(a_whole_power_goes_in_and_comes_out)
{
    germ_t germ = t_over_one_less_t();
    ddip_lower_power(&context, &germ, DOUBLES(0, 0));
    ck_assert_uint_eq(germ.order, GERM_ORDER);
    REQUIRE_SET(germ.at_zero[0], DOUBLES(0, 0));
    REQUIRE_SET(germ.anywhere[0], DOUBLES(0, 1));
    require_coefficients_from(1, &germ);

    ddip_settle_germ(&context, &germ);
    ck_assert_uint_eq(germ.order, GERM_ORDER - 1);
    REQUIRE_SET(germ.power, DOUBLES(1, 1));
    require_coefficients_from(0, &germ);
}
END_TEST

START_TEST(any_other_power_makes_it_rough)
{
    germ_t germ = t_over_one_less_t();
    ddip_lower_power(&context, &germ, DOUBLES(0.5, 0.5));
    ck_assert_uint_eq(germ.order, 0);
    ck_assert(ddi_subset(DOUBLES(0, 1.41421356), germ.anywhere[0]));
}
END_TEST

int main(void)
{
    suite_begin("germs");
    suite_add(a_whole_power_goes_in_and_comes_out);
    suite_add(any_other_power_makes_it_rough);
    return suite_run();
}
