/* Verified linear systems, against Gaussian elimination on exact rationals. */
#include "linalg/systems.h"

#include <math.h>
#include <stdlib.h>

static void draw_points(rng_t *rng, system_t *s, size_t n, size_t nrhs)
{
    s->n = n;
    s->nrhs = nrhs;
    draw_uniform_points(rng, s->a, n * n);
    draw_uniform_points(rng, s->b, n * nrhs);
}

static void make_hilbert(system_t *s, size_t n)
{
    s->n = n;
    s->nrhs = 1;
    fill_hilbert(s->a, n, n);
    for (size_t i = 0; i < n; i++)
        s->b[i] = exactly(1);
}

START_TEST(hilbert_systems)
{
    static system_t s;
    rng_t rng = rng_for("hilbert_systems");
    for (size_t n = current_backend()->slow ? 18 : 1; n <= MAX_ORDER; n++) {
        make_hilbert(&s, n);
        const ddi_status_t status = solve(&rng, &s);
        REQUIRE(status == DDI_OK || n > 18, "order %zu is unproved", n);
        if (status == DDI_OK)
            require_proof_holds(&rng, &s, 1, n);
        if (n <= 18)
            require_narrow(s.x, s.n * s.nrhs, n <= 10 ? 1e-30 : 1e-20);
        if (current_backend()->slow)
            break;
    }
}
END_TEST

/* However the equations and unknowns are scaled, a few units of 2^-106 remain. */
START_TEST(point_systems_are_solved_to_the_last_bits)
{
    static system_t s;
    rng_t rng = rng_for("point_systems");
    for (size_t index = 0, cases = backend_cases(120); index < cases; index++) {
        draw_points(&rng, &s, 1 + index % 9, 1 + index % MAX_SIDES);
        for (size_t k = 0; index % 2 && k < s.n; k++) {
            const int row = rng_between(&rng, -400, 400), column = rng_between(&rng, -300, 300);
            for (size_t j = 0; j < s.n; j++) {
                s.a[k * s.n + j] = ddi_ldexp(s.a[k * s.n + j], row);
                s.a[j * s.n + k] = ddi_ldexp(s.a[j * s.n + k], column);
            }
            for (size_t j = 0; j < s.nrhs; j++)
                s.b[k * s.nrhs + j] = ddi_ldexp(s.b[k * s.nrhs + j], row);
        }
        REQUIRE(solve(&rng, &s) == DDI_OK, "case %zu is unproved", index);
        require_proof_holds(&rng, &s, 1, index);
        require_narrow(s.x, s.n * s.nrhs, 16 * 0x1p-106);
    }
}
END_TEST

/* Widths run up to where the proof fails, which is where a wrong one would be made. */
START_TEST(interval_systems)
{
    static system_t s;
    rng_t rng = rng_for("interval_systems");
    for (size_t index = 0, cases = backend_cases(400); index < cases; index++) {
        draw_points(&rng, &s, 1 + index % 4, 1 + index % 2);
        const double radius = ldexp(1, -rng_between(&rng, 0, index % 3 ? 6 : 100));
        widen_randomly(&rng, s.a, s.n * s.n, radius);
        for (size_t i = 0; i < s.n * s.nrhs; i += 2)
            s.b[i] = ddi_inflate(s.b[i], 0, radius);
        const ddi_status_t status = solve(&rng, &s);
        REQUIRE(status == DDI_OK || radius > 0x1p-30, "case %zu is unproved", index);
        if (status == DDI_OK)
            require_proof_holds(&rng, &s, 6, index);
    }
}
END_TEST

START_TEST(systems_of_any_entries)
{
    static system_t s;
    rng_t rng = rng_for("systems_of_any_entries");
    const size_t cases = backend_cases(1000);
    size_t proved = 0;
    for (size_t index = 0; index < cases; index++) {
        draw_points(&rng, &s, 1 + index % 3, 1);
        draw_any_entries(&rng, s.a, s.n * s.n);
        draw_any_entries(&rng, s.b, s.n);
        if (solve(&rng, &s) == DDI_OK) {
            require_proof_holds(&rng, &s, 2, index);
            proved++;
        }
    }
    ck_assert_uint_ge(proved, cases / 4);
}
END_TEST

/* The first rows fix unknowns, and the last makes its own their residual, 2^-106 of its terms. So
 * that unknown shows each rounding of the residual's third word. */
START_TEST(the_residual_keeps_three_words)
{
    static system_t s;
    rng_t rng = rng_for("the_residual_keeps_three_words");
    expectation_t sum;
    expectation_init(&sum);
    for (size_t index = 0, cases = backend_cases(3000); index < cases; index++) {
        const size_t last = 1 + index % 2, n = last + 1;
        s.n = n;
        s.nrhs = 1;
        for (size_t e = 0; e < n * n; e++)
            s.a[e] = exactly(e / n == e % n);
        expect_zero(&sum);
        for (size_t j = 0; j < last; j++) {
            s.b[j] = point_of(draw_low_word(&rng, draw_word(&rng, 0), MIX_POINTS));
            s.a[last * n + j] = point_of(draw_low_word(&rng, draw_word(&rng, -2), MIX_POINTS));
            expect_term(&sum, s.a[last * n + j], s.b[j]);
        }
        s.b[last] = point_of(nearest_dd(&sum.exact->left));
        REQUIRE(solve(&rng, &s) == DDI_OK, "case %zu is unproved", index);
        require_proof_holds(&rng, &s, 1, index);
        REQUIRE(ddi_wid(s.x[last]).hi < 0x1p-150, "case %zu: %s", index, hex(s.x[last]).text);
    }
    expectation_clear(&sum);
}
END_TEST

START_TEST(whole_solutions_are_points)
{
    static system_t s;
    rng_t rng = rng_for("whole_solutions_are_points");
    for (size_t index = 0, cases = backend_cases(60); index < cases; index++) {
        make_hilbert(&s, 1 + index % 12);
        ddi_t wanted[MAX_ORDER];
        for (size_t j = 0; j < s.n; j++)
            wanted[j] = exactly(rng_between(&rng, -3, 3));
        for (size_t i = 0; i < s.n; i++)
            s.b[i] = ddi_dot(s.a + i * s.n, wanted, s.n);
        REQUIRE(solve(&rng, &s) == DDI_OK, "case %zu is unproved", index);
        for (size_t j = 0; j < s.n; j++)
            REQUIRE_SET(s.x[j], wanted[j]);
        /* The least change makes them inexact. */
        s.b[0] = ddi_add(s.b[0], exactly(0x1p-200));
        REQUIRE(solve(&rng, &s) == DDI_OK, "case %zu is unproved", index);
        require_proof_holds(&rng, &s, 2, index);
    }
}
END_TEST

START_TEST(singular_matrices_are_unproved)
{
    static system_t s;
    rng_t rng = rng_for("singular_matrices_are_unproved");
    for (size_t index = 0, cases = backend_cases(100); index < cases; index++) {
        const size_t n = 1 + index % 8;
        draw_points(&rng, &s, n, 1);
        /* The last row is a combination of the others, or an interval that holds one. */
        for (size_t j = 0; j < n; j++) {
            double sum = 0;
            for (size_t i = 0; i + 1 < n; i++) {
                s.a[i * n + j] = exactly(rng_between(&rng, -99, 99));
                sum += (double)(i + 3) * s.a[i * n + j].inf.hi;
            }
            s.a[(n - 1) * n + j] = ddi_from_doubles(sum, sum + (index % 3 ? 0 : 0x1p-20));
        }
        REQUIRE(solve(&rng, &s) == DDI_UNPROVED, "case %zu is proved", index);
    }
}
END_TEST

/* Whole numbers with a known solution, past a batch of pivots and of columns. */
START_TEST(a_large_system)
{
    enum {
        N = 131
    };
    static ddi_t a[N * N], x[N];
    rng_t rng = rng_for("a_large_system");
    for (size_t i = 0; i < N; i++) {
        double sum = 0;
        for (size_t j = 0; j < N; j++) {
            a[i * N + j] = exactly(3 * rng_between(&rng, -999, 999));
            sum += a[i * N + j].inf.hi / 3 * (double)(j + 1);
        }
        x[i] = exactly(sum);
    }
    ck_assert_int_eq(ddi_solve(x, a, x, N, 1), DDI_OK);
    mpq_t exact;
    mpq_init(exact);
    for (size_t i = 0; i < N; i++) {
        mpq_set_ui(exact, i + 1, 3);
        REQUIRE(holds(x[i], exact) && ddi_rel_wid(x[i]).hi < 16 * 0x1p-106, "unknown %zu is %s", i,
                hex(x[i]).text);
    }
    mpq_clear(exact);
}
END_TEST

START_TEST(bad_arguments_leave_x_untouched)
{
    const ddi_t two = exactly(2), empty = ddi_empty();
    ddi_t x = exactly(7);
    ddi_search_options_t options = DDI_SEARCH_OPTIONS_INIT;
    options.size = 1;
    const ddi_status_t statuses[] = {ddi_solve(NULL, &two, &two, 1, 1),
                                     ddi_solve(&x, NULL, &two, 1, 1),
                                     ddi_solve(&x, &two, NULL, 1, 1),
                                     ddi_solve(&x, &empty, &two, 1, 1),
                                     ddi_solve(&x, &two, &empty, 1, 1),
                                     ddi_solve(&x, &two, &two, SIZE_MAX / 2, 1),
                                     ddi_solve(&x, &two, &two, 1, SIZE_MAX / 2),
                                     ddi_solve_with_options(&x, &two, &two, 1, 1, &options)};
    for (size_t i = 0; i < COUNT_OF(statuses); i++)
        ck_assert_msg(statuses[i] == DDI_ERR_ARGUMENT, "call %zu", i);
    REQUIRE_SET(x, exactly(7));
    ck_assert_int_eq(ddi_solve(NULL, NULL, NULL, 0, 5), DDI_OK);
    ck_assert_int_eq(ddi_solve(NULL, &two, NULL, 1, 0), DDI_OK);
    ck_assert_int_eq(ddi_solve(NULL, &(ddi_t){{0, 0}, {0, 0}}, NULL, 1, 0), DDI_UNPROVED);
}
END_TEST

typedef struct {
    uint64_t stop_at, total, control;
    bool consistent;
} watch_t;

static bool watch(const ddi_progress_t *progress, void *context)
{
    watch_t *w = context;
    w->consistent &=
        progress->work + progress->pending == w->total && control_state() == w->control;
    return progress->work < w->stop_at;
}

/* Large systems of points start in plain doubles. Here that serves, then meets too large a
 * condition number, then a pivot of zero, and last a growth of 2^70 in the elimination. */
START_TEST(plain_doubles_cost_no_digits)
{
    enum {
        N = 72
    };
    static ddi_t a[N * N], x[N];
    rng_t rng = rng_for("plain_doubles_cost_no_digits");
    for (int round = 0; round < 4; round++) {
        for (size_t e = 0; e < COUNT_OF(a); e++) {
            const size_t i = e / N, j = e % N;
            const double growing = i == j || i == N - 1 ? 1 : i < j ? -1 + 0x1p-20 : 0;
            a[e] = exactly(round == 3 ? growing : rng_between(&rng, -999, 999));
            if (i == 1 && (round == 1 || round == 2))
                a[e] = ddi_add_double(a[j], j > 0 ? 0 : round == 1 ? 0x1p-30 : 0x1p-50);
        }
        for (size_t i = 0; i < N; i++)
            x[i] = ddi_sum(a + i * N, N);
        for (size_t e = 0; e < COUNT_OF(a); e++)
            a[e] = ddi_mul_double(a[e], 3);
        watch_t w = {UINT64_MAX, 2 * N + 1, control_state(), true};
        const ddi_search_options_t options = {sizeof options, .progress = watch, .context = &w};
        ck_assert_int_eq(ddi_solve_with_options(x, a, x, N, 1, &options), DDI_OK);
        ck_assert(w.consistent);
        for (size_t i = 0; i < N; i++)
            ck_assert(!ddi_disjoint(x[i], ddi_from_ratio(1, 3)));
        require_narrow(x, N, round < 2 ? 16 * 0x1p-106 : 1e-26);
    }
}
END_TEST

/* Half the unknowns are 2^-200 / 3, and have equations of their own. An inverse in plain doubles
 * would mix 2^-53 of the other equations' rounding into them. */
START_TEST(plain_doubles_cost_tiny_unknowns_no_digits)
{
    enum {
        N = 64
    };
    static ddi_t a[N * N], x[N];
    ddi_t thrice[N];
    rng_t rng = rng_for("plain_doubles_cost_tiny_unknowns_no_digits");
    for (size_t j = 0; j < N; j++)
        thrice[j] = exactly(j < N / 2 ? 0x1p-200 : 1);
    for (size_t i = 0; i < N; i++) {
        ddi_t *row = a + i * N;
        for (size_t j = 0; j < N; j++)
            row[j] = exactly(i % 2 && j >= N / 2 ? 0 : rng_between(&rng, -999, 999));
        x[i] = i % 2 ? ddi_dot(row, thrice, N) : exactly(rng_between(&rng, -999, 999));
        for (size_t j = 0; j < N; j++)
            row[j] = ddi_mul_double(row[j], 3);
    }
    watch_t w = {UINT64_MAX, 2 * N + 1, control_state(), true};
    const ddi_search_options_t options = {sizeof options, .progress = watch, .context = &w};
    ck_assert_int_eq(ddi_solve_with_options(x, a, x, N, 1, &options), DDI_OK);
    ck_assert(w.consistent);
    for (size_t j = 0; j < N / 2; j++) {
        ck_assert(!ddi_disjoint(x[j], ddi_div_double(thrice[j], 3)));
        ck_assert_double_le(ddi_wid(x[j]).hi, 0x1p-230);
    }
}
END_TEST

/* The finished columns keep their enclosures, and the others are the whole line. */
START_TEST(a_stopped_solve_still_encloses)
{
    static system_t s;
    rng_t rng = rng_for("a_stopped_solve_still_encloses");
    draw_points(&rng, &s, MAX_ORDER, MAX_SIDES);
    ck_assert_int_eq(solve(&rng, &s), DDI_OK);
    const uint64_t total = 2 * s.n + s.nrhs;
    for (uint64_t round = 2; round <= 2 * total + 1; round++) {
        const bool by_limit = round % 2;
        const uint64_t stop = round / 2;
        watch_t w = {by_limit ? UINT64_MAX : stop, total, control_state(), true};
        ddi_search_options_t options = DDI_SEARCH_OPTIONS_INIT;
        options.work_limit = by_limit ? stop : 0;
        options.progress = watch;
        options.context = &w;
        ddi_t x[MAX_ORDER * MAX_SIDES];
        const ddi_status_t stopped = by_limit ? DDI_WORK_LIMIT : DDI_CANCELLED;
        ck_assert_int_eq(ddi_solve_with_options(x, s.a, s.b, s.n, s.nrhs, &options),
                         stop == total ? DDI_OK : stopped);
        ck_assert(w.consistent);
        for (size_t e = 0; e < s.n * s.nrhs; e++)
            REQUIRE_SET(x[e], 2 * s.n + e % s.nrhs < stop ? s.x[e] : ddi_entire());
    }
}
END_TEST

int main(void)
{
    suite_begin("solve");
    suite_add_per_backend(hilbert_systems);
    suite_add_per_backend(point_systems_are_solved_to_the_last_bits);
    suite_add_per_backend(interval_systems);
    add_wide_tests();
    suite_add_per_backend(systems_of_any_entries);
    suite_add_per_backend(the_residual_keeps_three_words);
    suite_add_per_backend(whole_solutions_are_points);
    suite_add_per_backend(singular_matrices_are_unproved);
    suite_add_per_fast_backend(a_large_system);
    suite_add(bad_arguments_leave_x_untouched);
    suite_add(plain_doubles_cost_no_digits);
    suite_add(plain_doubles_cost_tiny_unknowns_no_digits);
    suite_add(a_stopped_solve_still_encloses);
    return suite_run();
}
