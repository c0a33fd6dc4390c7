/* Eigenvalues, against exact counts of how many lie on each side of a bound. */
#include "linalg/algebra.h"

enum {
    MAX_ORDER = 64
};

static ddi_t a[MAX_ORDER * MAX_ORDER], values[MAX_ORDER];

static void mirror(size_t n)
{
    for (size_t e = 0; e < n * n; e++)
        a[e] = e / n < e % n ? a[e] : a[e % n * n + e / n];
}

static void require_corner_holds(rng_t *rng, size_t n, bool is_definite, size_t index)
{
    const exact_t corner = exact_corner(rng, a, n, n);
    for (size_t e = 0; e < n * n; e++)
        mpq_set(corner.entries[e], exact_at(corner, e % n, e / n));
    size_t below, above, unused;
    for (size_t i = 0; i < n; i++) {
        below = above = 0;
        if (isfinite(values[i].inf.hi))
            count_eigenvalues(&below, &unused, corner, values[i].inf);
        if (isfinite(values[i].sup.hi))
            count_eigenvalues(&unused, &above, corner, values[i].sup);
        REQUIRE(is_valid_interval(values[i]) && !ddi_is_empty(values[i]) && below <= i &&
                    above < n - i,
                "case %zu: ENCLOSURE MISSED: eigenvalue %zu in %s", index, i, hex(values[i]).text);
    }
    count_eigenvalues(&below, &above, corner, (ddi_dd_t){0, 0});
    REQUIRE(!is_definite || above == n, "case %zu is not positive definite", index);
    exact_free(corner);
}

static void require_widths(size_t n, double share_of_norm)
{
    const double norm = fmax(ddi_mag(values[0]).hi, ddi_mag(values[n - 1]).hi);
    for (size_t i = 0; i < n; i++)
        REQUIRE(ddi_wid(values[i]).hi <= share_of_norm * norm, "eigenvalue %zu of %zu is %g wide",
                i, n, ddi_wid(values[i]).hi / norm);
}

START_TEST(eigenvalues)
{
    rng_t rng = rng_for("eigenvalues");
    for (size_t index = 0, cases = backend_cases(100); index < cases; index++) {
        const kind_t kind = (kind_t)(index % KINDS);
        const size_t n = 1 + rng_below(&rng, kind == ANY_ENTRIES || kind == WIDE ? 3 : 5);
        draw_kind(&rng, a, n * n, kind);
        mirror(n);
        for (size_t i = 0; index % 2 && i < n; i++)
            a[i * n + i] = ddi_add_double(a[i * n + i], 1);
        ddi_status_t status, definite;
        AS_CALLER(&rng, status = ddi_eigvalsh(values, a, n, NULL));
        AS_CALLER(&rng, definite = ddi_prove_positive_definite(a, n, NULL));
        REQUIRE(status == DDI_OK || (kind == ANY_ENTRIES && status == DDI_UNPROVED), "case %zu",
                index);
        for (int corner = 0; corner < corners_of(kind); corner++)
            require_corner_holds(&rng, n, definite == DDI_OK, index);
        if (kind == POINTS || kind == SMALL_WHOLE) {
            require_widths(n, 1e-29);
            REQUIRE((definite == DDI_OK) == ddi_is_positive(values[0]), "case %zu", index);
        }
    }
}
END_TEST

/* H D H, for Sylvester's orthogonal H: an eigenvalue is fourfold, or 2^-80 from its neighbours. */
START_TEST(clusters_and_multiple_eigenvalues)
{
    const size_t n = 16;
    ddi_t wanted[MAX_ORDER];
    for (size_t k = 0; k < n; k++)
        wanted[k] = point_of((ddi_dd_t){floor((double)k / 4) - 1, k < 8 ? 0 : (double)k * 0x1p-80});
    for (size_t e = 0; e < n * n; e++) {
        a[e] = exactly(0);
        for (size_t k = 0; k < n; k++) {
            const double sign = __builtin_parityll((e / n ^ e % n) & k) ? -1 : 1;
            a[e] = ddi_add(a[e], ddi_mul_double(wanted[k], sign / (double)n));
        }
    }
    ck_assert_int_eq(ddi_eigvalsh(values, a, n, NULL), DDI_OK);
    for (size_t k = 0; k < n; k++)
        REQUIRE(ddi_subset(wanted[k], values[k]), "eigenvalue %zu is %s", k, hex(values[k]).text);
    require_widths(n, 1e-29);
}
END_TEST

/* The eigenvalues sum to the trace, and their squares to those of the entries. */
START_TEST(random_points_of_order_64)
{
    const size_t n = MAX_ORDER;
    rng_t rng = rng_for("random_points_of_order_64");
    draw_uniform_points(&rng, a, n * n);
    mirror(n);
    ck_assert_int_eq(ddi_eigvalsh(values, a, n, NULL), DDI_OK);
    require_widths(n, 1e-28);
    ddi_t trace = exactly(0);
    for (size_t i = 0; i < n; i++)
        trace = ddi_add(trace, a[i * n + i]);
    ck_assert(!ddi_disjoint(trace, ddi_sum(values, n)));
    ck_assert(!ddi_disjoint(ddi_dot_accurate(a, a, n * n), ddi_dot(values, values, n)));
}
END_TEST

START_TEST(a_diagonal_matrix_gives_its_entries)
{
    const ddi_t zero = exactly(0), wide = DOUBLES(1, 2);
    const ddi_t diagonal[] = {exactly(20), zero, zero, zero, wide, zero, zero, zero, exactly(-3)};
    ck_assert_int_eq(ddi_eigvalsh(values, diagonal, 3, NULL), DDI_OK);
    REQUIRE_SET(values[0], exactly(-3));
    REQUIRE_SET(values[1], wide);
    REQUIRE_SET(values[2], exactly(20));
}
END_TEST

START_TEST(units_do_not_hide_positive_definiteness)
{
    ddi_t graded[] = {exactly(0x1p600), exactly(0.75), exactly(0.75), exactly(0x1p-600)};
    ck_assert_int_eq(ddi_prove_positive_definite(graded, 2, NULL), DDI_OK);
    graded[1] = graded[2] = exactly(1);
    ck_assert_int_eq(ddi_prove_positive_definite(graded, 2, NULL), DDI_UNPROVED);
}
END_TEST

START_TEST(asymmetry_is_refused)
{
    ddi_t matrix[] = {exactly(2), exactly(1), point_of((ddi_dd_t){1, 0x1p-200}), exactly(2)};
    values[0] = exactly(7);
    ck_assert_int_eq(ddi_eigvalsh(values, matrix, 2, NULL), DDI_ERR_ASYMMETRIC);
    ck_assert_int_eq(ddi_prove_positive_definite(matrix, 2, NULL), DDI_ERR_ASYMMETRIC);
    REQUIRE_SET(values[0], exactly(7));
    matrix[2] = DOUBLES(0, 5);
    ck_assert_int_eq(ddi_eigvalsh(values, matrix, 2, NULL), DDI_OK);
    ck_assert(ddi_is_member_double(1, values[0]) && ddi_is_member_double(3, values[1]));
}
END_TEST

void add_eigenvalue_tests(void)
{
    suite_add_per_backend(eigenvalues);
    suite_add_per_fast_backend(clusters_and_multiple_eigenvalues);
    suite_add(random_points_of_order_64);
    suite_add(a_diagonal_matrix_gives_its_entries);
    suite_add(units_do_not_hide_positive_definiteness);
    suite_add(asymmetry_is_refused);
}
