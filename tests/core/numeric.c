/* numeric.h */
#include "core/values.h"

#include <float.h>

static void check_double_bounds(rng_t *rng, ddi_t x, mpfi_srcptr exact)
{
    double inf, sup;
    bool empty;
    AS_CALLER(rng, inf = ddi_inf_double(x); sup = ddi_sup_double(x); empty = ddi_is_empty(x));
    REQUIRE(inf == mpfr_get_d(&exact->left, MPFR_RNDD) &&
                sup == mpfr_get_d(&exact->right, MPFR_RNDU) && empty == set_is_empty(exact),
            "%s gave %a, %a and %d", hex(x).text, inf, sup, empty);
}

static bool is_exact_member(ddi_dd_t m, mpfi_srcptr x)
{
    MPFR_DECL_INIT(value, ORACLE_BITS);
    exact_from_dd(value, m);
    return mpfr_number_p(value) && mpfr_lessequal_p(&x->left, value) &&
           mpfr_lessequal_p(value, &x->right);
}

static void check_membership(rng_t *rng, ddi_t x, mpfi_srcptr exact)
{
    ddi_dd_t m = draw_neighbour(rng, rng_one_in(rng, 2) ? x.inf : x.sup, MIX_ANY);
    if (rng_one_in(rng, 4))
        m = rng_one_in(rng, 2) ? draw_word_pair(rng) : (ddi_dd_t){m.lo, m.hi};
    bool member, high_word_is_member;
    AS_CALLER(rng, member = ddi_is_member(m, x));
    REQUIRE(member == is_exact_member(m, exact) && ddi_flags() == 0, "{%a, %a} in %s gave %d", m.hi,
            m.lo, hex(x).text, member);
    AS_CALLER(rng, high_word_is_member = ddi_is_member_double(m.hi, x));
    REQUIRE(high_word_is_member == is_exact_member((ddi_dd_t){m.hi, 0}, exact), "%a in %s gave %d",
            m.hi, hex(x).text, high_word_is_member);
}

static bool is_right_mid(ddi_dd_t mid, ddi_t x, mpfi_srcptr exact)
{
    if (set_is_empty(exact))
        return isnan(mid.hi);
    if (!is_valid_dd(mid) || !is_exact_member(mid, exact))
        return false;
    if (isinf(x.inf.hi) && isinf(x.sup.hi))
        return mid.hi == 0;
    if (isinf(x.inf.hi) || isinf(x.sup.hi)) {
        ddi_dd_t largest = {isinf(x.sup.hi) ? DBL_MAX : -DBL_MAX, 0};
        /* A half line can start beyond the largest double. */
        return compare_dd(mid, largest) == 0 || !is_exact_member(largest, exact);
    }
    MPFR_DECL_INIT(middle, ORACLE_BITS);
    mpfi_mid(middle, exact);
    return is_close_to(mid, middle, middle);
}

static void check_mid(rng_t *rng, ddi_t x, mpfi_srcptr exact)
{
    ddi_dd_t mid;
    AS_CALLER(rng, mid = ddi_mid(x));
    REQUIRE(is_right_mid(mid, x, exact), "%s gave {%a, %a}", hex(x).text, mid.hi, mid.lo);
}

static bool is_right_wid(ddi_dd_t wid, mpfi_srcptr exact)
{
    if (set_is_empty(exact))
        return isnan(wid.hi);
    MPFR_DECL_INIT(width, ORACLE_BITS);
    MPFR_DECL_INIT(bound, ORACLE_BITS);
    mpfr_sub(width, &exact->right, &exact->left, MPFR_RNDN);
    exact_from_dd(bound, wid);
    if (!is_valid_dd(wid) || mpfr_less_p(bound, width))
        return false;
    if (mpfr_zero_p(width))
        return wid.hi == 0;
    return isinf(wid.hi) ? mpfr_cmp_d(width, 0x1.ffffffffffffp1023) > 0
                         : is_close_to(wid, width, width);
}

static void check_wid(rng_t *rng, ddi_t x, mpfi_srcptr exact)
{
    ddi_dd_t wid;
    AS_CALLER(rng, wid = ddi_wid(x));
    REQUIRE(is_right_wid(wid, exact), "%s gave {%a, %a}", hex(x).text, wid.hi, wid.lo);
}

START_TEST(double_bounds)
{
    on_intervals("double_bounds", check_double_bounds);
}
END_TEST

START_TEST(is_member)
{
    on_intervals("is_member", check_membership);
}
END_TEST

START_TEST(mid)
{
    on_intervals("mid", check_mid);
}
END_TEST

START_TEST(wid)
{
    on_intervals("wid", check_wid);
}
END_TEST

void add_numeric_tests(void)
{
    suite_add_per_backend(double_bounds);
    suite_add_per_backend(is_member);
    suite_add_per_backend(mid);
    suite_add_per_backend(wid);
}
