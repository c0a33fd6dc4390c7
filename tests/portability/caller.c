/* A user's program, as C or C++, for any flags. Under -Ofast it starts with flush-to-zero on, and
 * its own comparisons are worthless, so it compares bits. */
#include <ddinterval.h>
#include <ddinterval/inline.h>
#ifdef __cplusplus
#include <ddinterval.hpp>
#endif

#include <fenv.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#if !DDI_VERSION_AT_LEAST(DDI_VERSION_MAJOR, DDI_VERSION_MINOR, DDI_VERSION_PATCH) ||              \
    DDI_VERSION_AT_LEAST(DDI_VERSION_MAJOR, DDI_VERSION_MINOR + 1, 0)
#error "DDI_VERSION_AT_LEAST is wrong"
#endif

static int failures;

#define EXPECT(condition) expect(condition, #condition)

static void expect(bool holds, const char *condition)
{
    if (!holds) {
        printf("on %s, this is false: %s\n", ddi_backend(), condition);
        failures++;
    }
}

static int64_t bits_of(double x)
{
    int64_t bits;
    memcpy(&bits, &x, sizeof bits);
    return bits;
}

/* Whether x holds the real number that the text brackets, and is no wider than 2^-96 of it. */
static bool is_tight_around(ddi_t x, const char *text)
{
    ddi_t truth;
    return ddi_parse(&truth, text, NULL) == DDI_OK && ddi_subset(truth, x) &&
           bits_of(ddi_wid(ddi_div(x, truth)).hi) < bits_of(1.3e-29);
}

/* The operands are constants, so that a link-time optimizer can fold whatever it dares to. */
static void try_backend(void)
{
    const ddi_t one = ddi_from_double(1), two = ddi_from_double(2), three = ddi_from_double(3);
    EXPECT(is_tight_around(ddi_div(one, three), "1/3"));
    EXPECT(is_tight_around(ddi_sqrt(two), "1.4142135623730950488016887242096980785696718753769?"));
    EXPECT(is_tight_around(ddi_exp(one), "2.7182818284590452353602874713526624977572470936999?"));

    const ddi_t tiny = ddi_ldexp(one, -600);
    EXPECT(bits_of(ddi_sup_double(ddi_mul(tiny, tiny))) > 0);
    const ddi_t nearly_one = ddi_add(one, ddi_ldexp(one, -60));
    EXPECT(ddi_is_member_double(1, ddi_ldexp(ddi_sub(nearly_one, one), 60)));
    const ddi_t first_order = ddi_add(one, ddi_ldexp(one, -59));
    EXPECT(bits_of(ddi_sup_double(ddi_sub(ddi_mul(nearly_one, nearly_one), first_order))) > 0);

    const ddi_t huge = ddi_ldexp(one, 600);
    EXPECT(bits_of(ddi_sup_double(ddi_mul(huge, huge))) == INT64_C(0x7ff0000000000000));
    EXPECT(ddi_is_member_double(0, ddi_mul(ddi_entire(), ddi_from_double(0))));
    EXPECT(ddi_is_empty(ddi_sqrt(ddi_neg(one))));
    EXPECT(ddi_is_empty(ddi_from_double(strtod("nan", NULL))));
}

/* Each result is wrong unless it was rounded outward and kept its subnormals. */
static void try_inline(void)
{
    const ddi_t one = ddi_inline_from_double(1), third = ddi_inline_div_double(one, 3);
    EXPECT(is_tight_around(third, "1/3") && !ddi_is_singleton(third));
    EXPECT(is_tight_around(ddi_inline_mul_add(third, ddi_inline_neg(third), one), "8/9"));
    EXPECT(is_tight_around(ddi_inline_sqr(ddi_inline_sqrt(third)), "1/3"));

    const ddi_t nearly_one = ddi_inline_add(one, ddi_ldexp(one, -60));
    const ddi_t first_order = ddi_inline_add(one, ddi_ldexp(one, -59));
    const ddi_t excess = ddi_inline_sub(ddi_inline_mul(nearly_one, nearly_one), first_order);
    EXPECT(ddi_subset(ddi_ldexp(one, -120), excess));
    const ddi_t least = ddi_ldexp(one, -1074);
    EXPECT(ddi_subset(least, ddi_inline_sub_double(ddi_inline_add(one, least), 1)));
    EXPECT(ddi_is_positive(ddi_inline_mul_double(least, 3)));
#ifdef __cplusplus
    EXPECT(is_tight_around(1 - 2 * ddi::interval(third) / 7.0, "19/21"));
#endif
}

static void try_inline_in_each_state(void)
{
    try_inline();
    ddi_scope_enter();
    try_inline();
    const int mode = fegetround();
    fesetround(FE_DOWNWARD);
    try_inline();
    fesetround(mode);
    ddi_scope_leave();
}

int main(void)
{
    char version[32];
    snprintf(version, sizeof version, "%d.%d.%d", DDI_VERSION_MAJOR, DDI_VERSION_MINOR,
             DDI_VERSION_PATCH);
    EXPECT(strcmp(version, DDI_VERSION_STRING) == 0 && strcmp(version, ddi_version()) == 0);

    for (size_t i = 0; ddi_backend_name(i); i++) {
        if (ddi_backend_select(ddi_backend_name(i)) == DDI_OK) {
            try_backend();
            try_inline_in_each_state();
        }
    }
    return failures ? EXIT_FAILURE : EXIT_SUCCESS;
}
