/* Sums, dot products, norms, axpy and conversions. */
#include "linalg/sums.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    LONGEST = 4200
};

/* Mostly a few terms, where one wrong rounding shows; also each kernel's rounds and runs. */
static size_t draw_length(rng_t *rng, size_t index)
{
    static const size_t edges[] = {2047, 2048, 2049, 4097, LONGEST};
    if (index % 256 == 255)
        return edges[rng_below(rng, COUNT_OF(edges))];
    return rng_below(rng, index % 8 == 7 ? MAX_BATCH : 5);
}

static ddi_t *draw_vector(rng_t *rng, fenced_t *fenced, size_t n, mix_t mix)
{
    ddi_t *x = fenced_place(fenced, n * sizeof *x, rng_below(rng, 8));
    for (size_t i = 0; i < n; i++) {
        const bool cancels = i > 0 && rng_one_in(rng, 6);
        x[i] = cancels ? draw_interval_near(rng, negated(x[rng_below(rng, i)]), mix)
                       : draw_term(rng, mix, n);
    }
    return x;
}

typedef struct {
    const char *name;
    ddi_t (*call)(const ddi_t *x, const ddi_t *y, size_t n);
    void (*expect)(expectation_t *expected, const ddi_t *x, const ddi_t *y, size_t n);
} reduction_t;

static void check_reduction(const reduction_t *reduction, size_t usual_cases)
{
    static tally_t tally;
    tally = (tally_t){0};
    rng_t rng = rng_for(reduction->name);
    fenced_t fences[2] = {fenced_create(LONGEST * sizeof(ddi_t)),
                          fenced_create(LONGEST * sizeof(ddi_t))};
    expectation_t expected;
    expectation_init(&expected);
    for (size_t index = 0, cases = backend_cases(usual_cases); index < cases; index++) {
        const size_t n = draw_length(&rng, index);
        const mix_t mix = (mix_t)(index % MIX_COUNT);
        const ddi_t *x = draw_vector(&rng, &fences[0], n, mix);
        const ddi_t *y = draw_vector(&rng, &fences[1], n, mix);
        expect_zero(&expected);
        reduction->expect(&expected, x, y, n);
        ddi_t result;
        AS_CALLER(&rng, result = reduction->call(x, y, n));
        require_expected(&tally, result, &expected, n, index);
        REQUIRE(same_bits(result, reduction->call(x, y, n)), "case %zu depends on the state",
                index);
    }
    tally_report(&tally, reduction->name, current_backend());
    expectation_clear(&expected);
    fenced_destroy(&fences[0]);
    fenced_destroy(&fences[1]);
}

static ddi_t call_sum(const ddi_t *x, const ddi_t *y, size_t n)
{
    (void)y;
    return ddi_sum(x, n);
}

static ddi_t call_nrm2(const ddi_t *x, const ddi_t *y, size_t n)
{
    (void)y;
    return ddi_nrm2(x, n);
}

static void expect_sum(expectation_t *expected, const ddi_t *x, const ddi_t *y, size_t n)
{
    (void)y;
    for (size_t i = 0; i < n; i++)
        expect_term(expected, x[i], exactly(1));
}

static void expect_dot(expectation_t *expected, const ddi_t *x, const ddi_t *y, size_t n)
{
    for (size_t i = 0; i < n; i++)
        expect_term(expected, x[i], y[i]);
}

/* Each bound is judged against itself, so a false overflow or underflow fails. */
static void expect_norm(expectation_t *expected, const ddi_t *x, const ddi_t *y, size_t n)
{
    (void)y;
    mpfi_t square, sum;
    /* Wide enough for every square, so that the root of one of them is exact. */
    mpfi_init2(square, 2 * ORACLE_BITS);
    mpfi_init2(sum, 2 * ORACLE_BITS);
    mpfi_set_ui(sum, 0);
    for (size_t i = 0; i < n; i++) {
        set_from_interval(square, x[i]);
        set_pown(square, square, 2);
        set_add(sum, sum, square);
    }
    set_sqrt(sum, sum);
    mpfr_set(&expected->exact->left, &sum->left, MPFR_RNDD);
    mpfr_set(&expected->exact->right, &sum->right, MPFR_RNDU);
    mpfr_set_nan(expected->scale);
    expected->budget = TERM_BUDGET * (double)(n + 1);
    expected->grade = grade_of(x, n);
    expected->keeps_sign = true;
    mpfi_clear(square);
    mpfi_clear(sum);
}

START_TEST(sum)
{
    check_reduction(&(reduction_t){"sum", call_sum, expect_sum}, 4000);
}
END_TEST

START_TEST(dot)
{
    check_reduction(&(reduction_t){"dot", ddi_dot, expect_dot}, 4000);
}
END_TEST

START_TEST(dot_accurate)
{
    check_reduction(&(reduction_t){"dot_accurate", ddi_dot_accurate, expect_dot}, 1000);
}
END_TEST

/* The last term cancels 12 digits of the others' sum, or else all but its third word. */
START_TEST(an_accurate_dot_product_survives_cancellation)
{
    static ddi_t x[LONGEST], y[LONGEST];
    rng_t rng = rng_for("an_accurate_dot_product_survives_cancellation");
    expectation_t sum;
    expectation_init(&sum);
    for (size_t index = 0, cases = backend_cases(200); index < cases; index++) {
        const size_t last = index % 100 == 98 ? 1023 : 1 + rng_below(&rng, index % 3 ? 5 : 70);
        expect_zero(&sum);
        for (size_t i = 0; i < last; i++) {
            x[i] = draw_uniform_point(&rng, -1, 1);
            y[i] = ddi_ldexp(draw_uniform_point(&rng, -1, 1), i % 5 == 1 ? -60 : 0);
            expect_term(&sum, x[i], y[i]);
        }
        const double size = mpfr_get_d(sum.scale, MPFR_RNDN);
        x[last] = point_of(nearest_dd(&sum.exact->left));
        if (index % 2 == 0)
            x[last] = point_of(ddi_add_double(x[last], 1e-12 * size / sqrt((double)last)).inf);
        y[last] = exactly(-1);
        expect_term(&sum, x[last], y[last]);
        const ddi_t result = ddi_dot_accurate(x, y, last + 1);
        REQUIRE(!judge(result, &sum, 1).fault, "case %zu: %s", index, hex(result).text);
        REQUIRE(index % 2 ? ddi_wid(result).hi < 0x1p-144 * size
                          : ddi_rel_wid(result).hi <= 16 * 0x1p-106,
                "case %zu is %g wide", index, ddi_rel_wid(result).hi / 0x1p-106);
    }
    expectation_clear(&sum);
}
END_TEST

START_TEST(nrm2)
{
    check_reduction(&(reduction_t){"nrm2", call_nrm2, expect_norm}, 4000);
}
END_TEST

START_TEST(known_values)
{
    REQUIRE_SET(ddi_sum(NULL, 0), exactly(0));
    REQUIRE_SET(ddi_dot(NULL, NULL, 0), exactly(0));
    REQUIRE_SET(ddi_nrm2(NULL, 0), exactly(0));
    ddi_axpy(NULL, exactly(2), NULL, 0);

    static const int exponents[] = {-1074, -600, -401, 0, 401, 600, 1021};
    for (size_t i = 0; i < COUNT_OF(exponents); i++) {
        const ddi_t sides[] = {exactly(ldexp(3, exponents[i])), exactly(ldexp(-4, exponents[i]))};
        REQUIRE_SET(ddi_nrm2(sides, 2), exactly(ldexp(5, exponents[i])));
    }
    const ddi_t spread[] = {ddi_from_doubles(0x3p-1000, 0x3p1000),
                            ddi_from_doubles(0x4p-1000, 0x4p1000)};
    REQUIRE_SET(ddi_nrm2(spread, 2), ddi_from_doubles(0x5p-1000, 0x5p1000));

    const ddi_t x[] = {ddi_entire(), exactly(2), ddi_empty()};
    const ddi_t y[] = {exactly(0), exactly(3), exactly(0)};
    REQUIRE_SET(ddi_dot(x, y, 2), exactly(6));
    REQUIRE_SET(ddi_dot(x, y, 3), ddi_empty());
    REQUIRE_SET(ddi_nrm2(x, 2), ddi_from_doubles(2, INFINITY));
}
END_TEST

/* Long enough to be summed in pieces, and to have more of them than the library keeps apart. */
START_TEST(long_vectors_lose_no_term)
{
    static const size_t lengths[] = {(1 << 16) - 1, (1 << 16) + 1, (1 << 21) + 8193};
    ddi_t *x = malloc(lengths[2] * sizeof *x);
    ck_assert_ptr_nonnull(x);
    for (size_t round = 0; round < COUNT_OF(lengths); round++) {
        const size_t n = lengths[round];
        double total = 0, squares = 0;
        for (size_t i = 0; i < n; i++) {
            const double term = (double)(i % 1009) - 400;
            x[i] = exactly(term);
            total += term;
            squares += term * term;
        }
        REQUIRE_SET(ddi_sum(x, n), exactly(total));
        REQUIRE_SET(ddi_dot(x, x, n), exactly(squares));
        const ddi_t square = ddi_sqr(ddi_nrm2(x, n));
        ck_assert(ddi_subset(exactly(squares), square) && ddi_wid(square).hi < 1e-27 * squares);
        x[n - 1] = ddi_empty();
        REQUIRE_SET(ddi_sum(x, n), ddi_empty());
        REQUIRE_SET(ddi_nrm2(x, n), ddi_empty());
    }
    free(x);
}
END_TEST

/* axpy joins the enclosure suite as x alpha + y, where the list holds alpha. */
static void draw_alpha(rng_t *rng, shared_t *shared, mix_t mix, bool typical)
{
    shared->length = 2;
    for (size_t i = 0; i < shared->length; i++)
        shared->list[i] = typical ? draw_uniform_point(rng, -1, 1) : draw_interval(rng, mix);
}

static ddi_t as_mul_add(const ddi_t *list, size_t length, ddi_t x)
{
    (void)length;
    return ddi_mul_add(x, list[0], list[1]);
}

static void as_axpy(ddi_t *out, const ddi_t *list, size_t length, const ddi_t *x, size_t n)
{
    (void)length;
    ddi_t copy[MAX_BATCH];
    for (size_t i = 0; i < n; i++) {
        copy[i] = x[i];
        out[i] = list[1];
    }
    ddi_axpy(out, list[0], copy, n);
}

static void exact_axpy(mpfi_ptr out, const exact_case_t *c)
{
    set_mul_add(out, c->x[0], c->list[0], c->list[1]);
}

static void scale_of_axpy(mpfr_ptr out, const exact_case_t *c)
{
    MPFR_DECL_INIT(alpha, DBL_MANT_DIG);
    MPFR_DECL_INIT(y, DBL_MANT_DIG);
    set_finite_magnitude(out, c->x[0]);
    set_finite_magnitude(alpha, c->list[0]);
    set_finite_magnitude(y, c->list[1]);
    mpfr_fma(out, out, alpha, y, MPFR_RNDN);
}

static const operation_t axpy = {"axpy",
                                 .with_list = as_mul_add,
                                 .with_list_n = as_axpy,
                                 .oracle = exact_axpy,
                                 .scale = scale_of_axpy,
                                 .worst = 32,
                                 .draw_shared = draw_alpha,
                                 .cases = 2000};

START_TEST(axpy_takes_y_as_x)
{
    ddi_t y[7];
    for (size_t i = 0; i < COUNT_OF(y); i++)
        y[i] = exactly((double)i);
    ddi_axpy(y, exactly(2), y, COUNT_OF(y));
    for (size_t i = 0; i < COUNT_OF(y); i++)
        REQUIRE_SET(y[i], exactly(3 * (double)i));
}
END_TEST

static double draw_any_double(rng_t *rng)
{
    static const double special[] = {NAN, INFINITY, -INFINITY, -0.0};
    return rng_one_in(rng, 40) ? special[rng_below(rng, COUNT_OF(special))]
                               : draw_dd(rng, MIX_ANY).hi;
}

START_TEST(conversions_match_the_scalar_forms)
{
    rng_t rng = rng_for("conversions");
    for (size_t index = 0, cases = backend_cases(400); index < cases; index++) {
        const size_t n = index % MAX_BATCH;
        double low[MAX_BATCH], high[MAX_BATCH], inf[MAX_BATCH], sup[MAX_BATCH];
        ddi_t x[MAX_BATCH], points[MAX_BATCH], spans[MAX_BATCH];
        bool all_finite = true;
        for (size_t i = 0; i < n; i++) {
            low[i] = draw_any_double(&rng);
            high[i] = draw_any_double(&rng);
            x[i] = draw_interval(&rng, MIX_ANY);
            all_finite &= isfinite(low[i]) != 0;
        }
        AS_CALLER(&rng, ddi_from_double_n(points, low, n));
        REQUIRE(ddi_flags() == (all_finite ? 0 : DDI_FLAG_UNDEFINED_OPERATION), "wrong flags");
        AS_CALLER(&rng, ddi_from_doubles_n(spans, low, high, n));
        AS_CALLER(&rng, ddi_inf_double_n(inf, x, n));
        AS_CALLER(&rng, ddi_sup_double_n(sup, x, n));
        for (size_t i = 0; i < n; i++) {
            REQUIRE(same_bits(points[i], ddi_from_double(low[i])), "from_double %a", low[i]);
            REQUIRE(same_bits(spans[i], ddi_from_doubles(low[i], high[i])), "from %a to %a", low[i],
                    high[i]);
            REQUIRE(inf[i] == ddi_inf_double(x[i]) && sup[i] == ddi_sup_double(x[i]),
                    "the bounds of %s", hex(x[i]).text);
        }
    }
}
END_TEST

int main(void)
{
    suite_begin("vectors");
    suite_add_per_backend(sum);
    suite_add_per_backend(dot);
    suite_add_per_backend(dot_accurate);
    suite_add_per_backend(an_accurate_dot_product_survives_cancellation);
    suite_add_per_backend(nrm2);
    suite_add_per_backend(known_values);
    suite_add(long_vectors_lose_no_term);
    suite_add_operations(&axpy, 1);
    suite_add_per_backend(axpy_takes_y_as_x);
    suite_add_per_backend(conversions_match_the_scalar_forms);
    return suite_run();
}
