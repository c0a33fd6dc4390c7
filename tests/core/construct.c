/* construct.h, and the flags and statuses of types.h. */
#include "core/values.h"

#include <inttypes.h>
#include <pthread.h>

enum {
    CASES = 4000
};

static bool is_undefined(ddi_t x)
{
    return same_set(x, EMPTY) && ddi_flags() == DDI_FLAG_UNDEFINED_OPERATION;
}

/* A valid bound keeps its bits, and another pair its value unless that rounds to an infinity. */
static bool stands_for(ddi_dd_t bound, ddi_dd_t given)
{
    if (is_valid_dd(given))
        return same_bits(point_of(bound), point_of(given));
    return compare_dd(bound, given) == 0 || isinf(given.hi + given.lo);
}

static void check_bounds(ddi_t result, ddi_dd_t inf, ddi_dd_t sup)
{
    MPFR_DECL_INIT(lower, ORACLE_BITS);
    MPFR_DECL_INIT(upper, ORACLE_BITS);
    exact_from_dd(lower, inf);
    exact_from_dd(upper, sup);
    bool right;
    if (!mpfr_lessequal_p(lower, upper) || (mpfr_inf_p(lower) && mpfr_sgn(lower) > 0) ||
        (mpfr_inf_p(upper) && mpfr_sgn(upper) < 0))
        right = is_undefined(result);
    else
        right = ddi_flags() == 0 && is_valid_interval(result) && compare_dd(result.inf, inf) <= 0 &&
                compare_dd(result.sup, sup) >= 0 && stands_for(result.inf, inf) &&
                stands_for(result.sup, sup);
    REQUIRE(right, "%s gave %s with flags %u", hex((ddi_t){inf, sup}).text, hex(result).text,
            ddi_flags());
}

START_TEST(from_bounds)
{
    rng_t rng = rng_for("from_bounds");
    for (size_t i = test_cases(CASES); i-- > 0;) {
        ddi_dd_t a = draw_word_pair(&rng);
        ddi_dd_t b = is_valid_dd(a) && rng_one_in(&rng, 2) ? draw_neighbour(&rng, a, MIX_ANY)
                                                           : draw_word_pair(&rng);
        ddi_t result;
        AS_CALLER(&rng, result = ddi_from_bounds(a, b));
        check_bounds(result, a, b);
        AS_CALLER(&rng, result = ddi_from_dd(a));
        check_bounds(result, a, a);
        AS_CALLER(&rng, result = ddi_from_doubles(a.hi, b.hi));
        check_bounds(result, (ddi_dd_t){a.hi, 0}, (ddi_dd_t){b.hi, 0});
        AS_CALLER(&rng, result = ddi_from_double(a.hi));
        check_bounds(result, (ddi_dd_t){a.hi, 0}, (ddi_dd_t){a.hi, 0});
    }
}
END_TEST

/* Of any length, and often at a power of two or a tie between doubles. */
static uint64_t draw_integer(rng_t *rng)
{
    uint64_t bit = UINT64_C(1) << rng_below(rng, 64);
    uint64_t x = rng_one_in(rng, 2) ? rng_bits(rng) >> rng_below(rng, 64)
                                    : bit + (bit >> 53) * rng_below(rng, 4) + rng_below(rng, 3) - 1;
    return rng_one_in(rng, 2) ? x : -x;
}

START_TEST(from_integers)
{
    rng_t rng = rng_for("from_integers");
    expectation_t expected;
    expectation_init(&expected);
    expected.grade = GRADE_POINTS;
    for (size_t i = test_cases(CASES); i-- > 0;) {
        uint64_t n = draw_integer(&rng);
        ddi_t result;
        AS_CALLER(&rng, result = ddi_from_uint64(n));
        mpfi_set_ui(expected.exact, n);
        REQUIRE(!judge(result, &expected, 1).fault, "%" PRIu64 " gave %s", n, hex(result).text);
        AS_CALLER(&rng, result = ddi_from_int64((int64_t)n));
        mpfi_set_si(expected.exact, (int64_t)n);
        REQUIRE(!judge(result, &expected, 1).fault, "%" PRId64 " gave %s", (int64_t)n,
                hex(result).text);
    }
    expectation_clear(&expected);
}
END_TEST

START_TEST(from_ratio)
{
    rng_t rng = rng_for("from_ratio");
    expectation_t expected;
    expectation_init(&expected);
    expected.budget = 32;
    expected.keeps_sign = expected.exact_on_doubles = true;
    for (size_t i = test_cases(CASES); i-- > 0;) {
        int64_t p = (int64_t)draw_integer(&rng), q = (int64_t)draw_integer(&rng);
        ddi_t result;
        AS_CALLER(&rng, result = ddi_from_ratio(p, q));
        if (q == 0) {
            REQUIRE(is_undefined(result), "%" PRId64 " / 0 gave %s", p, hex(result).text);
            continue;
        }
        bool are_doubles = fabs((double)p) < 0x1p53 && fabs((double)q) < 0x1p53;
        expected.grade = are_doubles ? GRADE_DOUBLES : GRADE_POINTS;
        mpfi_set_si(expected.exact, p);
        mpfi_div_si(expected.exact, expected.exact, q);
        const char *fault = judge(result, &expected, current_backend()->slack).fault;
        REQUIRE(!fault && ddi_flags() == 0, "%" PRId64 " / %" PRId64 " gave %s: %s", p, q,
                hex(result).text, fault ? fault : "a flag was raised");
    }
    expectation_clear(&expected);
}
END_TEST

START_TEST(empty_and_entire)
{
    ddi_clear_flags();
    ck_assert(same_bits(ddi_empty(), EMPTY));
    ck_assert(same_bits(ddi_entire(), DOUBLES(-INFINITY, INFINITY)));
    ck_assert_uint_eq(ddi_flags(), 0);
}
END_TEST

START_TEST(invalid_double_operands)
{
    static const double invalid[] = {NAN, INFINITY, -INFINITY};
    static ddi_t (*const on_right[])(ddi_t, double) = {ddi_add_double, ddi_sub_double,
                                                       ddi_mul_double, ddi_div_double};
    static ddi_t (*const on_left[])(double, ddi_t) = {ddi_double_sub, ddi_double_div};
    rng_t rng = rng_for("invalid_double_operands");
    for (size_t i = 0; i < COUNT_OF(invalid); i++) {
        ddi_t result;
        for (size_t k = 0; k < COUNT_OF(on_right); k++) {
            AS_CALLER(&rng, result = on_right[k](DOUBLES(0, 2), invalid[i]));
            ck_assert(is_undefined(result));
        }
        for (size_t k = 0; k < COUNT_OF(on_left); k++) {
            AS_CALLER(&rng, result = on_left[k](invalid[i], DOUBLES(0, 2)));
            ck_assert(is_undefined(result));
        }
        for (size_t ncoef = 0; ncoef <= 3; ncoef++) {
            double coef[] = {1, 0, 2};
            AS_CALLER(&rng, result = ddi_poly_eval_doubles(coef, ncoef, invalid[i]));
            ck_assert(is_undefined(result));
            if (ncoef == COUNT_OF(coef))
                break;
            coef[ncoef] = invalid[i];
            AS_CALLER(&rng, result = ddi_poly_eval_doubles(coef, COUNT_OF(coef), 0));
            ck_assert(is_undefined(result));
        }
        const double coef[] = {1, 2}, points[] = {1, invalid[i], 3};
        ddi_t values[COUNT_OF(points)];
        AS_CALLER(&rng, ddi_poly_eval_doubles_n(values, coef, 2, points, COUNT_OF(points)));
        REQUIRE_SET(values[0], DOUBLES(3, 3));
        ck_assert(is_undefined(values[1]));
        REQUIRE_SET(values[2], DOUBLES(7, 7));
    }
}
END_TEST

static void *read_and_clear_flags(void *found)
{
    *(unsigned *)found = ddi_flags();
    ddi_clear_flags();
    return NULL;
}

START_TEST(flags_are_sticky_and_per_thread)
{
    ddi_from_doubles(2, 1);
    ddi_add(ddi_from_double(1), ddi_from_double(2));
    pthread_t thread;
    unsigned found = ~0U;
    ck_assert_int_eq(pthread_create(&thread, NULL, read_and_clear_flags, &found), 0);
    ck_assert_int_eq(pthread_join(thread, NULL), 0);
    ck_assert_uint_eq(found, 0);
    ck_assert_uint_eq(ddi_flags(), DDI_FLAG_UNDEFINED_OPERATION);
    ddi_clear_flags();
    ck_assert_uint_eq(ddi_flags(), 0);
}
END_TEST

START_TEST(statuses_have_distinct_messages)
{
    const char *unknown = ddi_status_message((ddi_status_t)1000);
    ck_assert_ptr_nonnull(unknown);
    for (ddi_status_t status = DDI_OK; status <= DDI_ERR_ASYMMETRIC; status++) {
        ck_assert_str_ne(ddi_status_message(status), unknown);
        for (ddi_status_t other = DDI_OK; other < status; other++)
            ck_assert_str_ne(ddi_status_message(status), ddi_status_message(other));
    }
}
END_TEST

void add_construct_tests(void)
{
    suite_add_per_backend(from_bounds);
    suite_add_per_backend(from_ratio);
    suite_add_per_backend(invalid_double_operands);
    suite_add(from_integers);
    suite_add(empty_and_entire);
    suite_add(flags_are_sticky_and_per_thread);
    suite_add(statuses_have_distinct_messages);
}
