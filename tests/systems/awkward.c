/* Faces, edges, poles, singular solutions, curves, threads and bad arguments. */
#include "systems/systems.h"

#include <stdio.h>
#include <string.h>

typedef struct {
    const char *text;
    double low, high;
    size_t proved, unresolved;
    ddi_cause_t cause;    /* of the last line */
    const char *point[4]; /* a solution, if any */
} example_t;

#define ROOT_HALF "0.70710678118654752440084436210484903928483593768847"

static const example_t examples[] = {
    {"x^2 + y^2 - 1; x - y", -INFINITY, INFINITY, 2, .point = {ROOT_HALF, ROOT_HALF}},
    {"x + y + z - 1; x - y + 2*z; 3*x + y - z - 2", -INFINITY, INFINITY, 1,
     .point = {"0.5", "0.5", "0"}},
    {"x^2 + y^2 + 1; x", -INFINITY, INFINITY, .proved = 0},
    {"1/x - y; x - 1/(y - 1)", -5, 5, .proved = 0},
    {"tan(x) - y; x^2 + y^2 - 25", -10, 10, .proved = 6},
    {"abs(x) + 2*x + y; x - y", -5, 5, 1, .point = {"0", "0"}},
    {"floor(x) - y; x + y - 2.5", -5, 5, 1, .point = {"1.5", "1"}},
    {"x^2 + y^2 - 1; y - 1 + 1e-20", -2, 2, .proved = 2},
    {"x^2 - 1e-120; x*y - 1e-120", -1, 1, 2, .point = {"1e-60", "1e-60"}},
    {"x^2 + y^2 - [1, 1.01]; x - y", -2, 2, 2, .point = {ROOT_HALF, ROOT_HALF}},
    /* On the edge: exactly, with the other variable inexact, undecidably, and just outside. */
    {"x^2 + y^2 - 1; x - y + 1", 0, 2, 1, .point = {"0", "1"}},
    {"x*(3 - x - 2*y)/3; y*(7 - 3*x - 10*y)", 0, 5, 3, .point = {"0", "0.7"}},
    {"x + y - 0.1; x - y + 0.1", 0, 1, 0, 1, DDI_CAUSE_AT_END, {"0", "0.1"}},
    {"x + y - 0.1 + 1e-60; x - y + 0.1", 0, 1, 0, 1, .cause = DDI_CAUSE_AT_END},
    {"sqrt(x) + y - 1; x - y + 1", -2, 2, 0, 1, DDI_CAUSE_DISCONTINUITY, {"0", "1"}},
    {"atan2(y, x) - pi; x^2 + y^2 - 1", -2, 2, 0, 1, DDI_CAUSE_DISCONTINUITY, {"-1", "0"}},
    {"x^1.5 + x - y; x + y", -2, 2, 0, 1, DDI_CAUSE_DISCONTINUITY, {"0", "0"}},
    {"x^2 + y^2 - 2; x*y - 1", -3, 3, 0, 2, DDI_CAUSE_MULTIPLE_ROOT, {"-1", "-1"}},
    {"x^2 + y + z - 1; x + y^2 + z - 1; x + y + z^2 - 1",
     -5,
     5,
     2,
     3,
     DDI_CAUSE_MULTIPLE_ROOT,
     {"0", "1", "0"}},
    {"x + 10*y; z - w; (y - 2*z)^2; (x - w)^2",
     -2,
     2,
     0,
     1,
     DDI_CAUSE_MULTIPLE_ROOT,
     {"0", "0", "0", "0"}},
    {"x + y^3; x^2*y - y^4", -0.5, 0.5, 0, 1, DDI_CAUSE_MULTIPLE_ROOT, {"0", "0"}},
    {"x^2 + (pi - pi); y", -1, 1, 0, 1, DDI_CAUSE_MULTIPLE_ROOT, {"0", "0"}},
    {"x - y; 2*x - 2*y", -1, 1, 0, 1, DDI_CAUSE_VANISHES, {"0.3", "0.3"}},
    {"(x^2 + y^2 - 1)*(x - 0.1); (x^2 + y^2 - 1)*(y - 0.2)",
     -2,
     2,
     1,
     1,
     DDI_CAUSE_VANISHES,
     {"0.6", "-0.8"}},
    {"x^2 + y^2 - 1; y - [0.99, 1.01]", -3, 3, 0, 1, DDI_CAUSE_WIDE_CONSTANTS, {"0", "1"}},
    {"x^2 - y - 1; y^2 - x*y - 2", -INFINITY, INFINITY, 2, 1, .cause = DDI_CAUSE_OVERFLOW},
    {"exp(-x)*y; y - exp(-x^2)", -INFINITY, INFINITY, 0, 1, .cause = DDI_CAUSE_UNDERFLOW},
};

START_TEST(known_answers)
{
    for (const example_t *e = examples; e < examples + COUNT_OF(examples); e++) {
        system_t system = system_of(e->text, DOUBLES(e->low, e->high));
        ddi_status_t status;
        ddi_solutions_t *found = search(&system, &status, NULL);
        REQUIRE(proved_count(found) == e->proved && found->count == e->proved + e->unresolved &&
                    status == (e->unresolved ? DDI_UNPROVED : DDI_OK) &&
                    (found->count == 0 || found->cause[found->count - 1] == e->cause),
                "%s: %zu proved of %zu, %s", e->text, proved_count(found), found->count,
                ddi_status_message(status));
        mpfr_t point[4];
        for (size_t v = 0; e->point[0] && v < system.n; v++) {
            mpfr_init2(point[v], REFERENCE_BITS);
            mpfr_set_str(point[v], e->point[v], 10, MPFR_RNDN);
        }
        REQUIRE(!e->point[0] || lines_holding(found, point) == 1, "%s lost its solution", e->text);
        for (size_t v = 0; e->point[0] && v < system.n; v++)
            mpfr_clear(point[v]);
        ddi_solutions_free(found);
        release_system(&system);
    }
}
END_TEST

/* Propagation cannot narrow these equations, so a search of one box shows where the first cut is.
 * Solutions are then put on that cut. */
START_TEST(a_solution_on_a_face_is_reported_once)
{
    const ddi_dd_t cut = ddi_member_at(DOUBLES(-1, 1), 0.4703);
    char text[256];
    snprintf(text, sizeof text, "sin(9*(x - %a - %a)) + x - x; sin(9*(y - %a - %a)) + y - y",
             cut.hi, cut.lo, cut.hi, cut.lo);
    system_t system = system_of(text, DOUBLES(-1, 1));
    ddi_status_t status;
    ddi_solutions_t *found = search(&system, &status, NULL);
    ck_assert(status == DDI_OK);
    ck_assert_uint_eq(found->count, 36);
    ddi_solutions_free(found);
    release_system(&system);
}
END_TEST

START_TEST(the_most_variables)
{
    char text[MOST_VARIABLES * 48];
    int length = 0;
    for (int i = 0; i < MOST_VARIABLES; i++)
        length += snprintf(text + length, sizeof text - (size_t)length, "%s3*x%d + x%d^3 - x%d - 3",
                           i ? ";" : "", i, i, (i + 1) % MOST_VARIABLES);
    system_t system = system_of(text, DOUBLES(-10, 10));
    ddi_status_t status;
    ddi_solutions_t *found = search(&system, &status, NULL);
    ck_assert(status == DDI_OK && found->count == 1 && is_narrow(found->enclosure, system.n));
    for (size_t v = 0; v < system.n; v++)
        ck_assert(ddi_is_member_double(1, found->enclosure[v]));
    ddi_solutions_free(found);
    release_system(&system);
}
END_TEST

#define MANY_SOLUTIONS "sin(x + y) - cos(3*x)/2; cos(x*y) - 0.3"

START_TEST(threads_change_nothing)
{
    system_t system = system_of(MANY_SOLUTIONS, DOUBLES(-9, 9));
    ddi_search_options_t options = DDI_SEARCH_OPTIONS_INIT;
    options.work_limit = 1500;
    ddi_solutions_t *found[2];
    ddi_status_t status[2];
    for (size_t k = 0; k < 2; k++) {
        ddi_set_thread_count(k ? 3 : 1);
        found[k] = search(&system, &status[k], &options);
    }
    ddi_set_thread_count(0);
    ck_assert(status[0] == DDI_WORK_LIMIT && status[1] == DDI_WORK_LIMIT);
    ck_assert(found[0]->count == found[1]->count && proved_count(found[0]) > 0);
    ck_assert(found[0]->count - proved_count(found[0]) <= 16);
    for (size_t k = 0; k < 2 * found[0]->count; k++)
        ck_assert(same_bits(found[0]->enclosure[k], found[1]->enclosure[k]));
    ddi_solutions_free(found[0]);
    ddi_solutions_free(found[1]);
    release_system(&system);
}
END_TEST

static bool stop_soon(const ddi_progress_t *progress, void *context)
{
    return progress->pending > 0 && progress->work < *(const uint64_t *)context;
}

START_TEST(a_cancelled_search_loses_nothing)
{
    system_t system = system_of(MANY_SOLUTIONS, DOUBLES(-4, 4));
    ddi_status_t status;
    ddi_solutions_t *all = search(&system, &status, NULL);
    ck_assert(status == DDI_OK && all->count > 10);
    mpfr_t point[2];
    mpfr_inits2(ORACLE_BITS, point[0], point[1], (mpfr_ptr)NULL);
    for (uint64_t work = 0; work < 100; work += 45) {
        ddi_search_options_t options = DDI_SEARCH_OPTIONS_INIT;
        options.progress = stop_soon;
        options.context = &work;
        ddi_solutions_t *some = search(&system, &status, &options);
        ck_assert(status == DDI_CANCELLED);
        for (size_t k = 0; k < all->count; k++) {
            exact_from_dd(point[0], ddi_mid(all->enclosure[2 * k]));
            exact_from_dd(point[1], ddi_mid(all->enclosure[2 * k + 1]));
            ck_assert(lines_holding(some, point) > 0);
        }
        ddi_solutions_free(some);
    }
    mpfr_clears(point[0], point[1], (mpfr_ptr)NULL);
    ddi_solutions_free(all);
    release_system(&system);
}
END_TEST

START_TEST(arguments_are_checked)
{
    system_t two = system_of("x - 0.1; y", ENTIRE), one = system_of("x", ENTIRE);
    const ddi_expr_t *const mixed[] = {two.equations[0], one.equations[0]};
    const ddi_expr_t *const missing[] = {two.equations[0], NULL};
    ddi_solutions_t *found;
    ck_assert(ddi_expr_solutions(NULL, two.equations, two.box, 2, NULL) == DDI_ERR_ARGUMENT);
    ck_assert(ddi_expr_solutions(&found, NULL, two.box, 2, NULL) == DDI_ERR_ARGUMENT);
    ck_assert(ddi_expr_solutions(&found, two.equations, NULL, 2, NULL) == DDI_ERR_ARGUMENT);
    ck_assert(ddi_expr_solutions(&found, two.equations, two.box, 0, NULL) == DDI_ERR_ARGUMENT);
    ck_assert(ddi_expr_solutions(&found, two.equations, two.box, 1, NULL) == DDI_ERR_ARGUMENT);
    ck_assert(ddi_expr_solutions(&found, mixed, two.box, 2, NULL) == DDI_ERR_ARGUMENT);
    ck_assert(ddi_expr_solutions(&found, missing, two.box, 2, NULL) == DDI_ERR_ARGUMENT && !found);

    ddi_search_options_t options = DDI_SEARCH_OPTIONS_INIT;
    options.abs_tol = 1e-50;
    ddi_status_t status;
    found = search(&two, &status, &options);
    ck_assert(status == DDI_UNPROVED && proved_count(found) == 1);
    ddi_solutions_free(found);
    two.box[1] = EMPTY;
    found = search(&two, &status, NULL);
    ck_assert(status == DDI_OK && found->count == 0);
    ddi_solutions_free(found);
    release_system(&two);
    release_system(&one);
}
END_TEST

void add_awkward_tests(void)
{
    suite_add(known_answers);
    suite_add(a_solution_on_a_face_is_reported_once);
    suite_add(the_most_variables);
    suite_add(threads_change_nothing);
    suite_add(a_cancelled_search_loses_nothing);
    suite_add(arguments_are_checked);
}
