/* Minima in several variables, planted where the answer is known; signs; and threads. */
#include "verified/reference.h"

#include <stdio.h>
#include <string.h>

enum {
    MOST_VARIABLES = 10
};

typedef struct {
    size_t nvars;
    char text[16384];
    ddi_t box[MOST_VARIABLES];
} problem_t;

static ddi_status_t solve(ddi_range_t **found, const problem_t *problem,
                          ddi_search_options_t options, caller_t caller)
{
    static const char *const names[] = {"x", "y", "z", "x3", "x4", "x5", "x6", "x7", "x8", "x9"};
    ddi_expr_t *expr;
    REQUIRE(ddi_expr_compile(&expr, problem->text, names, problem->nvars, NULL, NULL) == DDI_OK,
            "%.900s", problem->text);
    options.size = sizeof options;
    caller_enter(caller);
    const ddi_status_t status = ddi_expr_range(found, expr, problem->box, &options);
    REQUIRE(caller_leave() && *found, "%.900s", problem->text);

    const bool greatest = options.goal == DDI_GOAL_MAXIMUM;
    const ddi_t *point = greatest ? (*found)->argmax : (*found)->argmin;
    ddi_t value;
    REQUIRE(!point || (ddi_expr_eval(&value, expr, point) == DDI_OK &&
                       !ddi_disjoint(value, greatest ? (*found)->maximum : (*found)->minimum)),
            "%.900s has another value at the point found", problem->text);
    ddi_expr_free(expr);
    return status;
}

static void write_variable(FILE *text, size_t v)
{
    if (v < 3)
        fputc("xyz"[v], text);
    else
        fprintf(text, "x%zu", v);
}

/* Each is positive but at # = 0, and plain intervals cannot tell. The first four are convex. */
static const char *const wells[] = {"(exp(#) - # - 1)",
                                    "((# + 1)^2 - 2*# - 1)",
                                    "((# + 1)^4 - 4*# - 1)",
                                    "(1/(9 + #/9) + #/729 - 1/9)*999",
                                    "(#*(# + sin(#)/2))",
                                    "(#*atan(#))",
                                    "(#*#/(2 + cos(#)) + #*(# + 1) - #)",
                                    "(hypot(# + 3, 4 + #/2) - # - 5)*9",
                                    "((2 + #^2)^(2 + #/99) - 4 - 4*log(2)*#/99)",
                                    "(abs(#)*2 - #)"};

/* A sum of wells that is zero only at the point, whose coordinates are in tenths. Well v takes
 * variable v and perhaps the one before, so some sums separate. */
static void write_wells(FILE *text, rng_t *rng, const int *point, size_t nvars, size_t kinds)
{
    for (size_t v = 0; v < nvars; v++) {
        const int coupling = v == 0 || rng_one_in(rng, 5) ? 0 : rng_between(rng, -6, 6);
        fputs(v > 0 ? " + " : "(", text);
        for (const char *c = wells[rng_below(rng, kinds)]; *c != '\0'; c++) {
            if (*c != '#') {
                fputc(*c, text);
                continue;
            }
            fputc('(', text);
            write_variable(text, v);
            fprintf(text, " - %d/10", point[v]);
            if (coupling != 0) {
                fprintf(text, " + %d/8*(", coupling);
                write_variable(text, v - 1);
                fprintf(text, " - %d/10)", point[v - 1]);
            }
            fputc(')', text);
        }
    }
    fputc(')', text);
}

/* With a decoy, a second local minimum is barely higher. A local search often ends there, and then
 * only sound bounds keep the true one. Returns the extreme, which is a maximum if `negated`. */
static ddi_t plant(problem_t *problem, rng_t *rng, size_t kinds, bool decoy, bool negated)
{
    int point[2][MOST_VARIABLES];
    for (size_t v = 0; v < problem->nvars; v++) {
        const int low = rng_between(rng, -3, -1), high = rng_between(rng, 1, 3);
        problem->box[v] = ddi_from_doubles(low, high);
        point[0][v] = rng_one_in(rng, 8) ? 10 * low : rng_between(rng, 10 * low, 10 * high);
        point[1][v] = rng_between(rng, 10 * low, 10 * high);
    }
    const int sevenths = rng_between(rng, -20, 20);
    FILE *text = fmemopen(problem->text, sizeof problem->text, "w");
    REQUIRE(text, "no memory");
    fprintf(text, "%d/7 %c ", sevenths, negated ? '-' : '+');
    write_wells(text, rng, point[0], problem->nvars, kinds);
    if (decoy) {
        fputs(" * (1e-9 + ", text);
        write_wells(text, rng, point[1], problem->nvars, kinds);
        fputc(')', text);
    }
    fputs(" / 3", text);
    fclose(text);
    return ddi_from_ratio(sevenths, 7);
}

static void check_planted(rng_t *rng, size_t index, size_t nvars, size_t kinds, bool decoy)
{
    problem_t problem = {.nvars = nvars};
    const bool negated = rng_one_in(rng, 2), stopped = rng_one_in(rng, 4);
    const ddi_t extreme = plant(&problem, rng, kinds, decoy, negated);
    const bool has_corner = strstr(problem.text, "abs") != NULL; /* boxes cluster along it */
    const uint64_t enough = has_corner ? 3000 : 100000;
    const ddi_search_options_t options = {.goal = negated ? DDI_GOAL_MAXIMUM : DDI_GOAL_MINIMUM,
                                          .work_limit = stopped ? 1 + rng_below(rng, 700) : enough};
    ddi_range_t *found;
    const ddi_status_t status = solve(&found, &problem, options, draw_caller(rng, index));
    const ddi_t enclosure = negated ? found->maximum : found->minimum;
    REQUIRE(!ddi_disjoint(enclosure, extreme) &&
                (status == DDI_OK ? ddi_wid(enclosure).hi < 3e-15 : stopped || has_corner),
            "case %zu has the status %d and %s: %.900s", index, status, hex(enclosure).text,
            problem.text);
    ddi_range_free(found);
}

START_TEST(planted_minima)
{
    rng_t rng = rng_for("planted_minima");
    for (size_t i = 0; i < cases_on_backend(4); i++)
        check_planted(&rng, i, 2 + i % 2, COUNT_OF(wells), false);
}
END_TEST

START_TEST(planted_minima_with_decoys)
{
    rng_t rng = rng_for("planted_minima_with_decoys");
    for (size_t i = 0; i < test_cases(24); i++)
        check_planted(&rng, i, 2, COUNT_OF(wells) - 1, true);
}
END_TEST

START_TEST(convex_minima_in_ten_variables)
{
    rng_t rng = rng_for("convex_minima_in_ten_variables");
    for (size_t i = 0; i < test_cases(8); i++)
        check_planted(&rng, i, MOST_VARIABLES, 4, false);
}
END_TEST

static problem_t problem_of(const char *text, size_t nvars, const char *side)
{
    problem_t problem = {.nvars = nvars};
    snprintf(problem.text, sizeof problem.text, "%s", text);
    for (size_t v = 0; v < nvars; v++)
        problem.box[v] = parsed(side);
    return problem;
}

START_TEST(known_minima)
{
    static const struct {
        const char *text;
        size_t nvars;
        const char *side, *minimum;
    } rows[] = {
        {"(x-1)^2 + (y-1)^2 + (z-1)^2 + (x3-1)^2 + (x4-1)^2 + (x5-1)^2 + (x6-1)^2 + (x7-1)^2 + "
         "(x8-1)^2 + (x9-1)^2 - x*y - y*z - z*x3 - x3*x4 - x4*x5 - x5*x6 - x6*x7 - x7*x8 - x8*x9",
         10, "[-100, 100]", "-210"},
        {"(1 + (x+y+1)^2 * (19 - 14*x + 3*x^2 - 14*y + 6*x*y + 3*y^2)) * "
         "(30 + (2*x-3*y)^2 * (18 - 32*x + 12*x^2 + 48*y - 36*x*y + 27*y^2))",
         2, "[-2, 2]", "3"},
        {"x^2 - 2*x*y + y^2", 2, "[-1, 2]", "0"},
        {"1 - (x*(1-x) - 2*(y^2 - y) - -z)/4", 5, "[0, 1]", "9/16"},
        {"3*(x - y^2) - (x - y^2)/2 - 2", 2, "[-1, 2]", "-14.5"},
        {"x*log(x) + y*log(y) + 2/e", 2, "[0, 1]", "0"},
        {"exp(x^2) - cos(x) + pi - pi", 1, "[-1, 1]", "0"},
        {"1e-20 * x^2 + pi - pi", 1, "[-1, 2]", "0"},
        /* The least value is on a corner where the box is split, and each half falls toward it. */
        {"sqrt(x^2) + x/2 + y*x/8 + sqrt(y^2)", 2, "[-1, 1]", "0"},
        /* It is on an edge of the formula's domain, beyond which nothing is lower. */
        {"sqrt(x)*(y + 3) + (y - 0.3)^2", 2, "[-1, 1]", "0"},
        /* Rational functions, with several variables at infinity. */
        {"(3*x + 4*y)/(1 + x^2 + y^2)", 2, "[entire]", "-2.5"},
        {"(x - 2*y + 2*z)/(4 + x^2 + y^2 + z^2)", 3, "[entire]", "-0.75"},
        /* The search must dive at one place of a circle. */
        {"sqrt(2 - x^2 - y^2)", 2, "[-2, 3]", "0"},
        {"x^2 + log(-1 - y^2)", 2, "[-1, 1]", "[empty]"}};
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        const problem_t problem = problem_of(rows[i].text, rows[i].nvars, rows[i].side);
        const ddi_search_options_t options = {.goal = DDI_GOAL_MINIMUM, .work_limit = 10000};
        ddi_range_t *found;
        const ddi_status_t status = solve(&found, &problem, options, (caller_t){0});
        const ddi_t minimum = parsed(rows[i].minimum);
        REQUIRE(status == DDI_OK && ddi_subset(minimum, found->minimum) &&
                    ddi_subset(found->minimum, ddi_inflate(minimum, 0, 3e-13)),
                "%s: status %d, %s", rows[i].text, status, hex(found->minimum).text);
        ddi_range_free(found);
    }
}
END_TEST

#define EACH(before, after, join)                                                                  \
    before "x" after join before "y" after join before "z" after join before                       \
           "x3" after join before "x4" after join before "x5" after join before                    \
           "x6" after join before "x7" after

/* Products and functions of parts in separate variables. The extremes are constant formulas. */
START_TEST(separate_parts)
{
    static const struct {
        const char *text;
        size_t nvars;
        const char *side, *extreme[2];
    } rows[] = {
        {EACH("(sin(7*", ") - 0.5)", "*"), 8, "[0, 1]", {"-1.5^7/2", "1.5^8"}},
        {"sqrt(9 + " EACH("sin(7*", ")", "+") ")", 8, "[0, 1]", {"1", "sqrt(17)"}},
        {"2 - exp(" EACH("cos(9*", ")", "*") ") + x8*(1 - x8)",
         9,
         "[0, 1]",
         {"2 - e", "2.25 - 1/e"}},
        {"x*y/((1 + x^2)*(4 + y^2))", 2, "[entire]", {"-1/8", "1/8"}},
        {"sin(x)*sin(z)/(x*z)", 4, "[0, 1]", {"sin(1)^2", "1"}},
        {"(x/(y/z))^-3", 3, "[1, 2]", {"1/64", "8"}},
        {"1/(1 + x^2 + y^2)", 2, "[entire]", {"0", "1"}},
        /* These have an extreme where the terms have none. */
        {"(x + y - 0.5)^2", 2, "[0, 1]", {"0", "2.25"}},
        {"asin(x*y)", 2, "[-2, 2]", {"-pi/2", "pi/2"}},
        /* The terms are far larger than their sum, which sets the scale of the tolerance. */
        {"cos(x) - cos(y)", 2, "[-0x1p-20, 0x1p-19]", {"cos(0x1p-19) - 1", "1 - cos(0x1p-19)"}}};
    for (size_t i = 0; i < 2 * COUNT_OF(rows); i++) {
        const size_t row = i / 2, side = i % 2;
        const problem_t problem = problem_of(rows[row].text, rows[row].nvars, rows[row].side);
        const ddi_search_options_t options = {.goal = side ? DDI_GOAL_MAXIMUM : DDI_GOAL_MINIMUM,
                                              .work_limit = 10000};
        ddi_range_t *found;
        const ddi_status_t status = solve(&found, &problem, options, (caller_t){0});
        ddi_expr_t *constant = compiled(rows[row].extreme[side], 0);
        ddi_t wanted;
        ck_assert_int_eq(ddi_expr_eval(&wanted, constant, NULL), DDI_OK);
        const ddi_t extreme = side ? found->maximum : found->minimum;
        REQUIRE(status == DDI_OK && !ddi_disjoint(wanted, extreme) &&
                    ddi_wid(extreme).hi < 1.1e-15 * ddi_mag(found->range).hi,
                "%s: status %d, %s", problem.text, status, hex(extreme).text);
        ddi_expr_free(constant);
        ddi_range_free(found);
    }
}
END_TEST

/* x0*(x1 + (x2*(...))), which has the most parts and the deepest. */
START_TEST(parts_within_parts)
{
    enum {
        COUNT = DDI_EXPR_MAX_VARIABLES
    };
    char formula[16 * COUNT], name[COUNT][4];
    const char *names[COUNT];
    ddi_t box[COUNT];
    FILE *text = fmemopen(formula, sizeof formula, "w");
    REQUIRE(text, "no memory");
    for (int v = 0; v < COUNT; v++) {
        snprintf(name[v], sizeof name[v], "x%d", v);
        names[v] = name[v];
        box[v] = ddi_from_doubles(-0.5, 1);
        fprintf(text, "%sx%d", v == 0 ? "" : v % 2 ? "*(" : "+(", v);
    }
    for (int v = 1; v < COUNT; v++)
        fputc(')', text);
    fclose(text);
    ddi_expr_t *expr;
    ddi_range_t *found;
    ck_assert_int_eq(ddi_expr_compile(&expr, formula, names, COUNT, NULL, NULL), DDI_OK);
    ck_assert_int_eq(ddi_expr_range(&found, expr, box, NULL), DDI_OK);
    ck_assert(ddi_equal(found->range, ddi_from_doubles(-16, 32)) && found->continuous);
    ddi_range_free(found);
    ddi_expr_free(expr);
}
END_TEST

/* Tiny values are no excuse for a wide extreme, unless rounding errors make it so. */
START_TEST(claims_of_tolerance_and_continuity)
{
    static const struct {
        const char *text;
        ddi_status_t status;
        bool continuous;
    } rows[] = {{"1e-20*sign(x - 0.1)^2", DDI_UNPROVED, false},
                {"exp(x + y)*[1e-20, 2e-20]", DDI_UNPROVED, true},
                {"exp(x*y)", DDI_OK, true},
                {"-sqrt(x + y - 1)", DDI_OK, false},
                {"x^2/(1/y)", DDI_OK, false}};
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        const problem_t problem =
            problem_of(rows[i].text, strchr(rows[i].text, 'y') ? 2 : 1, "[0, 1]");
        const ddi_search_options_t options = {.goal = DDI_GOAL_MINIMUM, .work_limit = 5000};
        ddi_range_t *found;
        const ddi_status_t status = solve(&found, &problem, options, (caller_t){0});
        REQUIRE(status == rows[i].status && found->continuous == rows[i].continuous,
                "%s: status %d, %s", rows[i].text, status, hex(found->minimum).text);
        ddi_range_free(found);
    }
}
END_TEST

#define SQUARES "x^2 + y^2 + z^2 + x3^2 + x4^2 + x5^2 + x6^2 + x7^2 + x8^2 + x9^2"
#define SUM "(x + y + z + x3 + x4 + x5 + x6 + x7 + x8 + x9)"

/* Each looks convex from its local minimum at the centre, and is lower only close to a corner. */
START_TEST(minima_hidden_in_corners)
{
    static const char *const rows[][2] = {
        {SQUARES " - 11*x*y*z*x3*x4*x5*x6*x7*x8*x9", "-1"},
        {SQUARES " + " SUM "/(10.5 + " SUM ")/1.8 - " SUM "/18.9", "-110/189"}};
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        const problem_t problem = problem_of(rows[i][0], MOST_VARIABLES, "[-1, 1]");
        const ddi_search_options_t options = {.goal = DDI_GOAL_MINIMUM, .work_limit = 500};
        ddi_range_t *found;
        solve(&found, &problem, options, (caller_t){0});
        REQUIRE(!ddi_disjoint(found->minimum, parsed(rows[i][1])), "%s has the minimum %s",
                rows[i][0], hex(found->minimum).text);
        ddi_range_free(found);
    }
}
END_TEST

/* It is approached only at infinity, along a line between the axes and the diagonal. */
START_TEST(infimum_in_one_direction)
{
    const problem_t problem = problem_of("-x^2*y^2/(1 + 4*x^4 + 9*y^4)", 2, "[0x1p40, inf]");
    const ddi_search_options_t options = {.goal = DDI_GOAL_MINIMUM, .work_limit = 50};
    ddi_range_t *found;
    solve(&found, &problem, options, (caller_t){0});
    REQUIRE(ddi_subset(parsed("-1/12"), found->minimum) && ddi_is_common_interval(found->minimum),
            "%s", hex(found->minimum).text);
    ddi_range_free(found);
}
END_TEST

START_TEST(signs)
{
    static const struct {
        const char *text, *side;
        ddi_status_t status;
        bool positive;
    } rows[] = {{"x^2 - x*y + y^2 + 1e-9", "[-1, 2]", DDI_OK, true},
                {"x^2 - x*y + y^2 - 1e-25", "[-1, 2]", DDI_OK, false},
                {"x^2 - x*y + y^2", "[-1, 2]", DDI_OK, false},
                {"x^4*y^2 + x^2*y^4 - 3*x^2*y^2 + 1.001", "[-2, 2]", DDI_OK, true},
                {"sin(x) + cos(3*y) + 2.000001", "[0, 9]", DDI_OK, true},
                {"sin(x) + cos(3*y) + 1.999999", "[0, 9]", DDI_OK, false},
                {"exp(-x) + y", "[0, inf]", DDI_OK, true},
                {"x * exp(-x) + y", "[0, inf]", DDI_OK, false},
                {"(x^2 - x + 1) * exp(-x)", "[entire]", DDI_OK, true},
                {"exp(-x - y)", "[0, inf]", DDI_OK, true},
                {"sin(x)*cos(3*y) + 1.000001", "[0, 9]", DDI_OK, true},
                {"sin(x)*cos(3*y) + 0.999999", "[0, 9]", DDI_OK, false},
                {"x^2 + y^2 + pi - pi", "[-1, 1]", DDI_UNPROVED, false},
                {"x + y + [-1, 1]", "[0, 1]", DDI_UNPROVED, false}};
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        const problem_t problem = problem_of(rows[i].text, 2, rows[i].side);
        const ddi_search_options_t options = {.goal = DDI_GOAL_POSITIVE, .work_limit = 5000};
        ddi_range_t *found;
        const ddi_status_t status = solve(&found, &problem, options, (caller_t){0});
        const bool refuted = found->argmin && ddi_is_nonpositive(found->minimum);
        REQUIRE(status == rows[i].status && found->positive == rows[i].positive &&
                    refuted == (status == DDI_OK && !found->positive),
                "%s: status %d, %s", rows[i].text, status, hex(found->minimum).text);
        ddi_range_free(found);
    }
}
END_TEST

static bool stop_late(const ddi_progress_t *progress, void *last_work)
{
    REQUIRE(progress->work - *(uint64_t *)last_work <= 64, "the callback was left out");
    *(uint64_t *)last_work = progress->work;
    return progress->work < 25000;
}

/* Both searches are long enough for their rounds to be shared, and are cancelled inside one. */
START_TEST(threads_change_nothing)
{
    const problem_t problem = problem_of("abs(x*y - 0.3) - x*y/2 + x*y/2", 2, "[0, 1]");
    ddi_expr_t *wave = compiled("sinpi(x) - 0.5", 1);
    ddi_range_t *range[2];
    ddi_roots_t *roots[2];
    for (size_t k = 0; k < 2; k++) {
        ddi_set_thread_count(k == 0 ? 1 : 3);
        uint64_t last_work = 0;
        const ddi_search_options_t options = {sizeof options, .goal = DDI_GOAL_MINIMUM,
                                              .progress = stop_late, .context = &last_work};
        ck_assert_int_eq(solve(&range[k], &problem, options, (caller_t){0}), DDI_CANCELLED);
        ck_assert(range[k]->work == last_work && ddi_is_member_double(0, range[k]->minimum));
        last_work = 0;
        ck_assert_int_eq(ddi_expr_roots(&roots[k], wave, parsed("[0, 4000]"), &options),
                         DDI_CANCELLED);
    }
    ck_assert(same_set(range[0]->minimum, range[1]->minimum));
    ck_assert(same_set(range[0]->argmin[0], range[1]->argmin[0]));
    ck_assert_uint_eq(roots[0]->count, roots[1]->count);
    int64_t next = 0;
    for (size_t r = 0; r < roots[0]->count; r++) {
        REQUIRE(same_set(roots[0]->enclosure[r], roots[1]->enclosure[r]), "enclosure %zu", r);
        while (!ddi_disjoint(ddi_from_ratio(next / 2 * 12 + (next % 2 ? 5 : 1), 6),
                             roots[0]->enclosure[r]))
            next++;
    }
    ck_assert_int_eq(next, 4000);
    for (size_t k = 0; k < 2; k++) {
        ddi_range_free(range[k]);
        ddi_roots_free(roots[k]);
    }
    ddi_expr_free(wave);
}
END_TEST

int main(void)
{
    suite_begin("minima");
    suite_add_per_fast_backend(planted_minima);
    suite_add(planted_minima_with_decoys);
    suite_add(convex_minima_in_ten_variables);
    suite_add(known_minima);
    suite_add(separate_parts);
    suite_add(parts_within_parts);
    suite_add(claims_of_tolerance_and_continuity);
    suite_add(minima_hidden_in_corners);
    suite_add(infimum_in_one_direction);
    suite_add(signs);
    suite_add(threads_change_nothing);
    return suite_run();
}
