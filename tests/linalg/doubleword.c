/* The double-word layer keeps the errors that its header states, in any caller state. */
#include "linalg/products.h"

#include <float.h>
#include <math.h>

/* Covers the terms of higher order. */
#define FIRST_ORDER (1 + 0x1p-40)

/* Normalized, and far enough from underflow for a product of low words. */
static ddi_dd_t draw_operand(rng_t *rng)
{
    ddi_dd_t x = rng_one_in(rng, 2) ? draw_uniform_point(rng, -1, 1).inf : draw_dd(rng, MIX_POINTS);
    x.lo = fabs(x.lo) < 0x1p-400 ? 0 : x.lo;
    return x;
}

/* Within `limit` u^2 times the scale, which is the exact result if it is NaN. */
static void require_near(const char *name, ddi_dd_t result, const expectation_t *expected,
                         double limit)
{
    MPFR_DECL_INIT(error, ORACLE_BITS);
    MPFR_DECL_INIT(allowed, DBL_MANT_DIG);
    mpfr_srcptr exact = &expected->exact->left;
    exact_from_dd(error, result);
    mpfr_sub(error, error, exact, MPFR_RNDN);
    mpfr_mul_d(allowed, mpfr_nan_p(expected->scale) ? exact : expected->scale,
               limit * FIRST_ORDER * 0x1p-106, MPFR_RNDN);
    REQUIRE(mpfr_number_p(error) && mpfr_cmpabs(error, allowed) <= 0, "%s gave %a + %a, off by %a",
            name, result.hi, result.lo, mpfr_get_d(error, MPFR_RNDN));
}

static void require_normalized(const char *name, ddi_dd_t result, const expectation_t *expected,
                               double limit)
{
    require_near(name, result, expected, limit);
    REQUIRE(fabs(result.lo) <= ulp_of(result.hi) / 2, "%s left %a + %a", name, result.hi,
            result.lo);
}

/* x y + z */
static void expect_mul_add(expectation_t *expected, ddi_dd_t x, ddi_dd_t y, ddi_dd_t z)
{
    expect_zero(expected);
    expect_term(expected, point_of(x), point_of(y));
    expect_term(expected, point_of(z), exactly(1));
}

#define CHECK(call, limit)                                                                         \
    do {                                                                                           \
        AS_CALLER(&rng, result = (call));                                                          \
        require_normalized(#call, result, &expected, limit);                                       \
    } while (0)

START_TEST(scalar_errors)
{
    const ddi_dd_t zero = {0, 0}, one = {1, 0};
    rng_t rng = rng_for("scalar_errors");
    expectation_t expected;
    expectation_init(&expected);
    for (size_t i = 0, cases = backend_cases(3000); i < cases; i++) {
        const ddi_dd_t x = draw_operand(&rng);
        ddi_dd_t y = draw_operand(&rng), z = draw_operand(&rng), result;
        if (i % 3 == 0)
            y = draw_neighbour(&rng, (ddi_dd_t){-x.hi, -x.lo}, MIX_POINTS);
        if (i % 3 == 1)
            z = draw_neighbour(&rng, (ddi_dd_t){-x.hi * y.hi, 0}, MIX_POINTS);
        y.lo = fabs(y.lo) < 0x1p-400 ? 0 : y.lo;
        const bool ordered = fabs(x.hi) >= fabs(y.hi);
        const double larger = ordered ? x.hi : y.hi, smaller = ordered ? y.hi : x.hi;

        expect_mul_add(&expected, (ddi_dd_t){x.hi, 0}, one, (ddi_dd_t){y.hi, 0});
        CHECK(ddi_dd_two_sum(x.hi, y.hi), 0);
        CHECK(ddi_dd_fast_two_sum(larger, smaller), 0);
        expect_mul_add(&expected, (ddi_dd_t){x.hi, 0}, (ddi_dd_t){y.hi, 0}, zero);
        CHECK(ddi_dd_two_product(x.hi, y.hi), 0);

        expect_mul_add(&expected, x, one, y);
        CHECK(ddi_dd_add(x, y), 3);
        mpfr_set_nan(expected.scale);
        CHECK(ddi_dd_add_accurate(x, y), 3);

        expect_mul_add(&expected, x, y, zero);
        CHECK(ddi_dd_mul(x, y), 6);
        const ddi_dd_t loose = ddi_dd_mul_unnormalized(x, y);
        REQUIRE(compare_dd(loose, result) == 0 &&
                    fabs(loose.lo) <= 3 * FIRST_ORDER * 0x1p-53 * fabs(loose.hi),
                "the unnormalized product is %a + %a", loose.hi, loose.lo);

        expect_mul_add(&expected, x, y, z);
        CHECK(ddi_dd_mul_add(x, y, z), 13);
    }
    expectation_clear(&expected);
}
END_TEST

START_TEST(a_word_that_is_not_finite_shows)
{
    const ddi_dd_t huge = {DBL_MAX, 0}, one = {1, 0}, nan = {NAN, 0};
    const ddi_dd_t results[] = {ddi_dd_add(huge, huge),         ddi_dd_add(one, nan),
                                ddi_dd_add_accurate(nan, one),  ddi_dd_mul(huge, huge),
                                ddi_dd_mul_add(one, one, nan),  ddi_dd_two_sum(1, INFINITY),
                                ddi_dd_two_product(0, INFINITY)};
    for (size_t i = 0; i < COUNT_OF(results); i++)
        ck_assert_msg(!isfinite(results[i].hi), "result %zu is finite", i);
}
END_TEST

START_TEST(compensated_dot)
{
    rng_t rng = rng_for("compensated_dot");
    fenced_t fences[2] = {fenced_create(MAX_BATCH * sizeof(double)),
                          fenced_create(MAX_BATCH * sizeof(double))};
    expectation_t expected;
    expectation_init(&expected);
    for (size_t i = 0, cases = backend_cases(600); i < cases; i++) {
        const size_t n = i * 7 % (MAX_BATCH + 1);
        double *x = fenced_place(&fences[0], n * sizeof *x, 0);
        double *y = fenced_place(&fences[1], n * sizeof *y, rng_below(&rng, 8));
        expect_zero(&expected);
        for (size_t k = 0; k < n; k++) {
            x[k] = draw_operand(&rng).hi;
            y[k] = draw_operand(&rng).hi;
            expect_term(&expected, exactly(x[k]), exactly(y[k]));
        }
        ddi_dd_t result;
        CHECK(ddi_compensated_dot(x, y, n), (double)((n + 1) * (n + 1)));
    }
    expectation_clear(&expected);
    fenced_destroy(&fences[0]);
    fenced_destroy(&fences[1]);
}
END_TEST

static ddi_t draw_entry(rng_t *rng, const void *context)
{
    (void)context;
    return draw_uniform_point(rng, -1, 1);
}

/* Each entry of a product of double-doubles is the chain of its multiply-adds. */
START_TEST(dd_gemm)
{
    rng_t rng = rng_for("dd_gemm");
    expectation_t expected;
    expectation_init(&expected);
    for (size_t round = 0, cases = backend_cases(40); round < cases; round++) {
        test_product_t p = gemm_create(&rng, DOUBLE_DOUBLES, 1 + round % 6, 1 + rng_below(&rng, 19),
                                       1 + rng_below(&rng, 12));
        const ddi_t old = draw_entry(&rng, NULL);
        fill_matrix(&p.a, &rng, draw_entry, NULL);
        fill_matrix(&p.b, &rng, draw_entry, NULL);
        for (size_t e = 0; e < p.m * p.n; e++)
            set_entry(&p.c, e / p.n, e % p.n, old);
        p.alpha = draw_entry(&rng, NULL);
        p.beta = draw_entry(&rng, NULL);
        AS_CALLER(&rng, product_run(&p));
        for (size_t e = 0; e < p.m * p.n; e++) {
            expect_zero(&expected);
            for (size_t k = 0; k < p.k; k++)
                expect_term(&expected, entry_at(&p.a, e / p.n, k), entry_at(&p.b, k, e % p.n));
            expect_scaled(&expected, p.alpha);
            expect_term(&expected, old, p.beta);
            require_normalized("dd_gemm", entry_at(&p.c, e / p.n, e % p.n).inf, &expected,
                               13 * (double)(p.k + 2));
        }
        product_destroy(&p);
    }
    expectation_clear(&expected);
}
END_TEST

/* The last term cancels the first 40 bits of a sum, yet the entry is rounded as if once. */
START_TEST(compensated_gemm)
{
    enum {
        TERMS = 9
    };
    rng_t rng = rng_for("compensated_gemm");
    expectation_t expected;
    expectation_init(&expected);
    for (size_t round = 0, cases = backend_cases(40); round < cases; round++) {
        test_product_t p = gemm_create(&rng, DOUBLES, 1, 1 + rng_below(&rng, 19), TERMS);
        fill_matrix(&p.a, &rng, draw_entry, NULL);
        fill_matrix(&p.b, &rng, draw_entry, NULL);
        set_entry(&p.a, 0, TERMS - 1, exactly(-1 - 0x1p-40));
        for (size_t j = 0; j < p.n; j++) {
            double sum = 0;
            for (size_t k = 0; k + 1 < TERMS; k++)
                sum += entry_at(&p.a, 0, k).inf.hi * entry_at(&p.b, k, j).inf.hi;
            set_entry(&p.b, TERMS - 1, j, exactly(sum));
        }
        p.alpha = exactly(0.1);
        AS_CALLER(&rng, product_run(&p));
        for (size_t j = 0; j < p.n; j++) {
            expect_zero(&expected);
            for (size_t k = 0; k < TERMS; k++)
                expect_term(&expected, entry_at(&p.a, 0, k), entry_at(&p.b, k, j));
            expect_scaled(&expected, p.alpha);
            const ddi_dd_t entry = entry_at(&p.c, 0, j).inf;
            const double rounding = ulp_of(entry.hi) / 2 / mpfr_get_d(expected.scale, MPFR_RNDN);
            require_near("compensated_gemm", entry, &expected,
                         rounding * 0x1p106 + (TERMS + 1) * (TERMS + 1) + 6);
        }
        product_destroy(&p);
    }
    expectation_clear(&expected);
}
END_TEST

int main(void)
{
    suite_begin("doubleword");
    suite_add_per_backend(scalar_errors);
    suite_add_per_backend(a_word_that_is_not_finite_shows);
    suite_add_per_backend(compensated_dot);
    suite_add_per_backend(dd_gemm);
    suite_add_per_backend(compensated_gemm);
    return suite_run();
}
