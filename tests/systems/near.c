/* One solution near a guess. */
#include "systems/systems.h"

#include <fenv.h>

enum {
    UNKNOWNS = 6
};

typedef struct {
    int matrix[UNKNOWNS][UNKNOWNS];
    ddi_t target[UNKNOWNS];
    ddi_status_t answer;
    int mode_seen;
} cubic_t;

/* x^3 + matrix x = target, with the cube taken of each entry. */
static ddi_status_t cubic(ddi_t *value, ddi_t *jacobian, const ddi_t *x, size_t n, void *context)
{
    cubic_t *c = context;
    c->mode_seen |= fegetround() != FE_DOWNWARD;
    for (size_t i = 0; i < n; i++) {
        value[i] = ddi_add(value[i], ddi_sub(ddi_pown(x[i], 3), c->target[i]));
        for (size_t j = 0; j < n; j++) {
            const ddi_t entry = ddi_from_int64(c->matrix[i][j]);
            value[i] = ddi_mul_add(entry, x[j], value[i]);
            const ddi_t bend = ddi_mul_double(ddi_sqr(x[i]), i == j ? 3 : 0);
            if (jacobian)
                jacobian[i * n + j] = ddi_add(jacobian[i * n + j], ddi_add(entry, bend));
        }
    }
    return c->answer;
}

/* The solution is sevenths / 7, and the only one as the diagonal dominates. */
static cubic_t plant(rng_t *rng, int *sevenths)
{
    cubic_t c = {.answer = DDI_OK};
    for (size_t i = 0; i < UNKNOWNS; i++)
        sevenths[i] = rng_between(rng, -20, 20);
    for (size_t i = 0; i < UNKNOWNS; i++) {
        int sum = sevenths[i] * sevenths[i] * sevenths[i];
        for (size_t j = 0; j < UNKNOWNS; j++) {
            c.matrix[i][j] = i == j ? UNKNOWNS + 1 : rng_between(rng, -1, 1);
            sum += 49 * c.matrix[i][j] * sevenths[j];
        }
        c.target[i] = ddi_from_ratio(sum, 343);
    }
    return c;
}

START_TEST(a_callback_proves_a_planted_solution)
{
    rng_t rng = rng_for("a_callback_proves_a_planted_solution");
    MPFR_DECL_INIT(exact, REFERENCE_BITS);
    for (size_t k = 0; k < system_cases(30); k++) {
        int sevenths[UNKNOWNS];
        cubic_t c = plant(&rng, sevenths);
        ddi_t x[UNKNOWNS];
        for (size_t i = 0; i < UNKNOWNS; i++)
            x[i] = draw_uniform_point(&rng, -9, 9);
        fesetround(FE_DOWNWARD);
        const ddi_status_t status = ddi_solution_near(x, cubic, &c, x, UNKNOWNS, NULL);
        fesetround(FE_TONEAREST);
        REQUIRE(status == DDI_OK && is_narrow(x, UNKNOWNS), "%s", ddi_status_message(status));
        REQUIRE(!c.mode_seen, "the callback ran outside the caller's state");
        for (size_t i = 0; i < UNKNOWNS; i++) {
            mpfr_set_si(exact, sevenths[i], MPFR_RNDN);
            mpfr_div_ui(exact, exact, 7, MPFR_RNDN);
            REQUIRE(holds_reference(x[i], exact), "%s misses %d/7", hex(x[i]).text, sevenths[i]);
        }
    }
}
END_TEST

START_TEST(failures_leave_the_output)
{
    rng_t rng = rng_for("failures_leave_the_output");
    int sevenths[UNKNOWNS];
    cubic_t c = plant(&rng, sevenths);
    ddi_t guess[UNKNOWNS] = {DOUBLES(9, 9)}, x[UNKNOWNS] = {EMPTY};
    ddi_search_options_t options = DDI_SEARCH_OPTIONS_INIT;
    options.work_limit = 2;
    ck_assert(ddi_solution_near(x, cubic, &c, guess, UNKNOWNS, &options) == DDI_WORK_LIMIT);
    for (c.answer = DDI_ERR_SYNTAX; c.answer <= DDI_CANCELLED; c.answer++)
        ck_assert(ddi_solution_near(x, cubic, &c, guess, UNKNOWNS, NULL) == c.answer);
    c.answer = DDI_OK;
    ck_assert(ddi_solution_near(x, NULL, &c, guess, UNKNOWNS, NULL) == DDI_ERR_ARGUMENT);
    ck_assert(ddi_solution_near(x, cubic, &c, guess, 0, NULL) == DDI_ERR_ARGUMENT);
    guess[1] = ENTIRE;
    ck_assert(ddi_solution_near(x, cubic, &c, guess, UNKNOWNS, NULL) == DDI_ERR_ARGUMENT);
    REQUIRE_SET(x[0], EMPTY);
}
END_TEST

START_TEST(formulas_from_poor_guesses)
{
    static const struct {
        const char *text;
        double guess[2];
        ddi_status_t status;
        double solution[2];
    } rows[] = {
        {"atan(x); atan(y - 1)", {3, 9}, DDI_OK, {0, 1}},
        {"log(x); sqrt(y) - 0.5", {9, 9}, DDI_OK, {1, 0.25}},
        {"10*(y - x^2); 1 - x", {-1.2, 1}, DDI_OK, {1, 1}},
        {"1e4*x*y - 2500; exp(-x/1024) + y - exp(-1) - 1/4096", {100, 0}, DDI_OK, {1024, 0x1p-12}},
        {"x^2 + 1e-40; y", {1, 1}, .status = DDI_UNPROVED},
        {"(x - 1)^2; y", {2, 1}, .status = DDI_UNPROVED},
        {"x - y; sin(x - y)", {2, 1}, .status = DDI_UNPROVED},
        {"exp(-x); y", {2, 1}, .status = DDI_UNPROVED},
        /* Newton's method reaches zero, where these are undefined. */
        {"x + 0/x; y", {2, 1}, .status = DDI_UNPROVED},
        {"x + 0*sqrt(x - 1e-300); y", {2, 1}, .status = DDI_UNPROVED},
    };
    for (size_t k = 0; k < COUNT_OF(rows); k++) {
        system_t system = system_of(rows[k].text, ENTIRE);
        ddi_t x[] = {ddi_from_double(rows[k].guess[0]), ddi_from_double(rows[k].guess[1])};
        const ddi_status_t status = ddi_expr_solution_near(x, system.equations, x, 2, NULL);
        REQUIRE(status == rows[k].status, "%s: %s", rows[k].text, ddi_status_message(status));
        for (size_t v = 0; status == DDI_OK && v < 2; v++)
            REQUIRE(ddi_is_member_double(rows[k].solution[v], x[v]) && is_narrow(&x[v], 1),
                    "%s gave %s", rows[k].text, hex(x[v]).text);
        release_system(&system);
    }
}
END_TEST

START_TEST(small_variables_get_all_their_digits)
{
    static const struct {
        const char *text;
        double guess[2];
        const char *x;
    } rows[] = {
        {"x*exp(y - 1) + x*y - 2e-80; x^2 + y^3 + y - 2 - 1e-160", {0.1, 2}, "1e-80"},
        {"exp(1e100*x - 1) - 1e100*y; 1e200*(x^2 + y^2) - 2", {3e-100, 2e-100}, "1e-100"},
    };
    MPFR_DECL_INIT(exact, REFERENCE_BITS);
    for (size_t k = 0; k < COUNT_OF(rows); k++) {
        system_t system = system_of(rows[k].text, ENTIRE);
        ddi_t x[] = {ddi_from_double(rows[k].guess[0]), ddi_from_double(rows[k].guess[1])};
        const ddi_status_t status = ddi_expr_solution_near(x, system.equations, x, 2, NULL);
        mpfr_set_str(exact, rows[k].x, 10, MPFR_RNDN);
        REQUIRE(status == DDI_OK && holds_reference(x[0], exact) &&
                    ddi_wid(x[0]).hi < 1e-28 * x[0].inf.hi,
                "%s gave %s", rows[k].text, hex(x[0]).text);
        release_system(&system);
    }
}
END_TEST

void add_near_tests(void)
{
    suite_add_per_backend(a_callback_proves_a_planted_solution);
    suite_add(failures_leave_the_output);
    suite_add(formulas_from_poor_guesses);
    suite_add(small_variables_get_all_their_digits);
}
