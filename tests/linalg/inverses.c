/* Inverses and determinants. */
#include "linalg/algebra.h"

#include <stdlib.h>
#include <string.h>

enum {
    MAX_ORDER = 72,
    MAX_AREA = MAX_ORDER * MAX_ORDER
};

static ddi_t a[MAX_AREA], identity[MAX_AREA], inverse[MAX_AREA], det;

static void require_det_holds(int64_t exponent, mpq_ptr exact, size_t index)
{
    (exponent < 0 ? mpq_mul_2exp : mpq_div_2exp)(exact, exact, (mp_bitcnt_t)llabs(exponent));
    REQUIRE(holds(det, exact), "case %zu: ENCLOSURE MISSED: %s", index, hex(det).text);
}

static void fill_identity(size_t n)
{
    for (size_t e = 0; e < n * n; e++)
        identity[e] = exactly(e / n == e % n);
}

/* Returns whether both calls gave a proof. */
static bool check_matrix(rng_t *rng, size_t n, int corners, size_t index)
{
    ddi_status_t inverted, nonzero;
    int64_t exponent;
    memcpy(inverse, a, n * n * sizeof *a);
    AS_CALLER(rng, inverted = ddi_inverse(inverse, inverse, n, NULL));
    AS_CALLER(rng, nonzero = ddi_det(&det, &exponent, a, n, NULL));
    REQUIRE(inverted == DDI_OK || (inverted == DDI_UNPROVED && ddi_is_entire(inverse[n * n - 1])),
            "case %zu: %s", index, ddi_status_message(inverted));
    REQUIRE(nonzero == (ddi_is_member_double(0, det) ? DDI_UNPROVED : DDI_OK), "case %zu", index);
    fill_identity(n);
    mpq_t exact;
    mpq_init(exact);
    for (int corner = 0; corner < corners; corner++) {
        const exact_t matrix = exact_corner(rng, a, n, n), x = exact_corner(rng, identity, n, n);
        exact_solve(exact, matrix, x);
        REQUIRE(mpq_sgn(exact) != 0 || inverted != DDI_OK, "case %zu is singular", index);
        require_holds(inverse, x, index);
        require_det_holds(exponent, exact, index);
        exact_free(matrix);
        exact_free(x);
    }
    mpq_clear(exact);
    return inverted == DDI_OK && nonzero == DDI_OK;
}

START_TEST(inverses_and_determinants)
{
    rng_t rng = rng_for("inverses_and_determinants");
    for (size_t index = 0, cases = backend_cases(100); index < cases; index++) {
        const kind_t kind = (kind_t)(index % KINDS);
        const size_t n = 1 + rng_below(&rng, kind == ANY_ENTRIES ? 3 : kind == WIDE ? 4 : 6);
        draw_kind(&rng, a, n * n, kind);
        const bool proved = check_matrix(&rng, n, corners_of(kind), index);
        REQUIRE(proved || kind > NARROW, "case %zu is unproved", index);
        if (kind == POINTS)
            require_narrow(inverse, n * n, 16 * 0x1p-106);
        if (kind == POINTS || kind == SMALL_WHOLE)
            require_narrow(&det, 1, kind == POINTS ? 1e-29 : 0);
    }
}
END_TEST

START_TEST(a_hilbert_matrix_keeps_its_digits)
{
    const size_t n = 12;
    rng_t rng = rng_for("a_hilbert_matrix_keeps_its_digits");
    fill_hilbert(a, n, n);
    ck_assert(check_matrix(&rng, n, 1, 0));
    require_narrow(inverse, n * n, 1e-28);
    require_narrow(&det, 1, 1e-28);
}
END_TEST

START_TEST(a_triangular_determinant_is_the_product_of_the_diagonal)
{
    const size_t n = 4;
    for (int is_lower = 0; is_lower < 2; is_lower++) {
        for (size_t e = 0; e < n * n; e++) {
            const size_t i = is_lower ? e / n : e % n, j = is_lower ? e % n : e / n;
            a[e] = i < j ? exactly(0) : i > j ? DOUBLES(5, 9) : DOUBLES(i == 1 ? -1 : 1, 2);
        }
        ck_assert_int_eq(ddi_det(&det, NULL, a, n, NULL), DDI_UNPROVED);
        REQUIRE_SET(det, DOUBLES(-8, 16));
    }
}
END_TEST

/* Hadamard's matrix of order 4 is a corner, and reaches his bound. */
START_TEST(a_determinant_without_pivots)
{
    for (size_t e = 0; e < 16; e++)
        a[e] = DOUBLES(-1, 1);
    ck_assert_int_eq(ddi_det(&det, NULL, a, 4, NULL), DDI_UNPROVED);
    REQUIRE_SET(det, DOUBLES(-16, 16));
}
END_TEST

/* I + u v' has the determinant 1 + v' u and the inverse I - u v' / det. */
static double fill_updated_identity(rng_t *rng, size_t n, double *u, double *v)
{
    double whole_det = 1;
    for (size_t i = 0; i < n; i++) {
        u[i] = 2 * rng_between(rng, -4, 4);
        v[i] = rng_between(rng, -4, 4);
        whole_det += u[i] * v[i];
    }
    for (size_t e = 0; e < n * n; e++)
        a[e] = exactly((e / n == e % n) + u[e / n] * v[e % n]);
    return whole_det;
}

/* Past the orders at which the methods change. With radii, a has a known corner. */
START_TEST(large_inverses)
{
    rng_t rng = rng_for("large_inverses");
    const size_t n = 35;
    double u[MAX_ORDER], v[MAX_ORDER];
    mpq_t exact;
    mpq_init(exact);
    for (int round = 0; round < 3; round++) {
        const double whole_det = fill_updated_identity(&rng, n, u, v);
        if (round > 0)
            a[1] = ddi_add(a[1], ddi_from_doubles(0, round == 1 ? 0x1p-98 : 0x1p-12));
        ck_assert_int_eq(ddi_inverse(inverse, a, n, NULL), DDI_OK);
        for (size_t e = 0; e < n * n; e++) {
            const double numerator = (e / n == e % n) * whole_det - u[e / n] * v[e % n];
            mpq_set_si(exact, (long)(whole_det < 0 ? -numerator : numerator),
                       (unsigned long)fabs(whole_det));
            mpq_canonicalize(exact);
            REQUIRE(holds(inverse[e], exact) && (round == 2 || ddi_wid(inverse[e]).hi < 1e-26),
                    "round %d: entry %zu is %s", round, e, hex(inverse[e]).text);
        }
    }
    mpq_clear(exact);
}
END_TEST

/* The corner of this inverse is the product of two entries' errors. */
START_TEST(a_large_inverse_keeps_its_second_order_term)
{
    const size_t n = 33;
    fill_identity(n);
    identity[1] = identity[n + 2] = DOUBLES(0, 0x1p-100);
    ck_assert_int_eq(ddi_inverse(inverse, identity, n, NULL), DDI_OK);
    ck_assert(ddi_subset(DOUBLES(0, 0x1p-200), inverse[2]));
}
END_TEST

START_TEST(large_determinants)
{
    rng_t rng = rng_for("large_determinants");
    const size_t n = MAX_ORDER;
    double u[MAX_ORDER], v[MAX_ORDER];
    const double whole_det = fill_updated_identity(&rng, n, u, v);
    for (size_t e = 0; e < n * n; e++)
        a[e] = ddi_ldexp(a[e], -100);
    int64_t exponent;
    ck_assert_int_eq(ddi_det(&det, &exponent, a, n, NULL), DDI_OK);
    ck_assert(ddi_is_member_double(whole_det, ddi_ldexp(det, (int)exponent + 100 * MAX_ORDER)));
    require_narrow(&det, 1, 1e-25);

    /* Two equal rows stop neither elimination from giving a small bound. */
    draw_uniform_points(&rng, a, n * n);
    ck_assert_int_eq(ddi_det(&det, NULL, a, n, NULL), DDI_OK);
    require_narrow(&det, 1, 1e-26);
    const double usual = ddi_mag(det).hi;
    memcpy(a + 5 * n, a, n * sizeof *a);
    ck_assert_int_eq(ddi_det(&det, NULL, a, n, NULL), DDI_UNPROVED);
    ck_assert(ddi_is_member_double(0, det) && ddi_mag(det).hi < 1e-20 * usual);
}
END_TEST

START_TEST(a_determinant_past_the_range_of_doubles)
{
    const size_t n = 400;
    ddi_t *tens = calloc(n * n, sizeof *tens);
    ck_assert(tens);
    for (size_t i = 0; i < n; i++)
        tens[i * n + i] = exactly(10);
    int64_t exponent;
    ck_assert_int_eq(ddi_det(&det, &exponent, tens, n, NULL), DDI_OK);
    mpq_t exact;
    mpq_init(exact);
    mpz_ui_pow_ui(mpq_numref(exact), 10, n);
    require_det_holds(exponent, exact, 0);
    require_narrow(&det, 1, 1e-28);
    ck_assert_int_eq(ddi_det(&det, NULL, tens, n, NULL), DDI_OK);
    ck_assert(det.inf.hi > 1e308 && det.sup.hi == INFINITY);
    mpq_clear(exact);
    free(tens);
}
END_TEST

void add_inverse_tests(void)
{
    suite_add_per_backend(inverses_and_determinants);
    suite_add_per_fast_backend(a_hilbert_matrix_keeps_its_digits);
    suite_add(a_triangular_determinant_is_the_product_of_the_diagonal);
    suite_add(a_determinant_without_pivots);
    suite_add(large_inverses);
    suite_add(a_large_inverse_keeps_its_second_order_term);
    suite_add(large_determinants);
    suite_add(a_determinant_past_the_range_of_doubles);
}
