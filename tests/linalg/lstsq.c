/* Least squares, against the normal equations in exact rationals. */
#include "linalg/algebra.h"

enum {
    MAX_SIDE = 24,
    MAX_AREA = MAX_SIDE * MAX_SIDE
};

static ddi_t a[MAX_AREA], b[MAX_AREA], x[MAX_AREA];

static void require_corner_holds(rng_t *rng, size_t m, size_t n, size_t nrhs, size_t index)
{
    const exact_t matrix = exact_corner(rng, a, m, n), other = exact_transpose(matrix);
    const exact_t sides = exact_corner(rng, b, m, nrhs);
    const exact_t gram = m > n ? exact_product(other, matrix) : exact_product(matrix, other);
    mpq_t det;
    mpq_init(det);
    if (m <= n)
        exact_solve(det, gram, sides);
    const exact_t solution = exact_product(other, sides);
    if (m > n)
        exact_solve(det, gram, solution);
    REQUIRE(mpq_sgn(det) != 0, "case %zu: A holds a matrix of lower rank", index);
    require_holds(x, solution, index);
    mpq_clear(det);
    const exact_t all[] = {matrix, other, sides, gram, solution};
    for (size_t i = 0; i < COUNT_OF(all); i++)
        exact_free(all[i]);
}

static bool check_problem(rng_t *rng, size_t m, size_t n, size_t nrhs, int corners, size_t index)
{
    ddi_status_t status;
    AS_CALLER(rng, status = ddi_lstsq(x, a, b, m, n, nrhs, NULL));
    REQUIRE(status == DDI_OK || (status == DDI_UNPROVED && ddi_is_entire(x[n * nrhs - 1])),
            "case %zu: %s", index, ddi_status_message(status));
    for (int corner = 0; status == DDI_OK && corner < corners; corner++)
        require_corner_holds(rng, m, n, nrhs, index);
    return status == DDI_OK;
}

START_TEST(least_squares)
{
    rng_t rng = rng_for("least_squares");
    for (size_t index = 0, cases = backend_cases(100); index < cases; index++) {
        const kind_t kind = (kind_t)(index % KINDS);
        const size_t most = kind == ANY_ENTRIES || kind == WIDE ? 3 : 6;
        const size_t m = 1 + rng_below(&rng, most), n = 1 + rng_below(&rng, most);
        const size_t nrhs = 1 + index % 2;
        draw_kind(&rng, a, m * n, kind);
        draw_kind(&rng, b, m * nrhs, kind == WIDE && index % 3 == 0 ? POINTS : kind);
        const bool proved = check_problem(&rng, m, n, nrhs, 2 * corners_of(kind) - 1, index);
        REQUIRE(proved || kind > NARROW, "case %zu is unproved", index);
        if (kind == POINTS)
            require_narrow(x, n * nrhs, 16 * 0x1p-106);
    }
}
END_TEST

/* The condition number is 10^19, whose square would leave no digit. */
START_TEST(the_condition_number_is_not_squared)
{
    rng_t rng = rng_for("the_condition_number_is_not_squared");
    for (size_t index = 0; index < 2; index++) {
        const size_t m = index ? 16 : 22, n = index ? 22 : 16;
        fill_hilbert(a, m, n);
        for (size_t i = 0; i < m; i++)
            b[i] = exactly(rng_between(&rng, -99, 99));
        ck_assert(check_problem(&rng, m, n, 1, 1, index));
        require_narrow(x, n, 1e-18);
    }
}
END_TEST

/* The slope of a line through five points is (-2 b[0] - b[1] + b[3] + 2 b[4]) / 10. */
START_TEST(wide_data_give_the_hull)
{
    for (size_t i = 0; i < 5; i++) {
        a[2 * i] = exactly(1);
        a[2 * i + 1] = exactly((double)i);
        b[i] = ddi_from_doubles(3.0 * (double)i - 5, 3.0 * (double)i + 5);
    }
    ck_assert_int_eq(ddi_lstsq(b, a, b, 5, 2, 1, NULL), DDI_OK);
    ck_assert(ddi_subset(DOUBLES(-7, 7), b[0]) && ddi_subset(b[0], DOUBLES(-7.000001, 7.000001)));
    ck_assert(ddi_subset(DOUBLES(0, 6), b[1]) && ddi_subset(b[1], DOUBLES(-0.000001, 6.000001)));
}
END_TEST

void add_lstsq_tests(void)
{
    suite_add_per_backend(least_squares);
    suite_add(the_condition_number_is_not_squared);
    suite_add(wide_data_give_the_hull);
}
