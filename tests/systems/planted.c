/* Systems whose solutions are all known. Variable i enters through u[i] = x[i] + a function of the
 * earlier variables, and a polynomial in u[i] has chosen roots. The equations are then mixed by an
 * invertible matrix, so that each has every variable. MPFR solves the chain from its start. */
#include "systems/systems.h"

#include <stdio.h>

enum {
    MOST_LINKS = 3,
    MOST_ROOTS = 3
};

typedef struct {
    const char *name;
    int (*exact)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t);
} bend_t;

static const bend_t bends[] = {{"sin", mpfr_sin}, {"cos", mpfr_cos},   {"atan", mpfr_atan},
                               {"sqr", mpfr_sqr}, {"tanh", mpfr_tanh}, {"asinh", mpfr_asinh}};

/* u = x + bend(previous x) * quarters / 4, and its roots are sevenths. */
typedef struct {
    const bend_t *bend;
    int quarters, sevenths[MOST_ROOTS];
    size_t roots;
} link_t;

static link_t draw_link(rng_t *rng)
{
    link_t link = {&bends[rng_below(rng, COUNT_OF(bends))], rng_between(rng, -3, 3),
                   .roots = 1 + rng_below(rng, MOST_ROOTS)};
    for (size_t r = 0; r < link.roots; r++)
        link.sevenths[r] = (r > 0 ? link.sevenths[r - 1] : -14) + rng_between(rng, 2, 9);
    return link;
}

static void write_polynomial(FILE *text, const link_t *link, size_t v)
{
    for (size_t r = 0; r < link->roots; r++) {
        fprintf(text, " * (%c - %d/7", "xyz"[v], link -> sevenths[r]);
        if (v > 0)
            fprintf(text, " + %s(%c) * %d/4", link->bend->name, "xyz"[v - 1], link -> quarters);
        fputc(')', text);
    }
}

static void write_system(char *text, size_t size, const link_t *links, size_t n, rng_t *rng)
{
    FILE *stream = fmemopen(text, size, "w");
    REQUIRE(stream, "no memory");
    for (size_t i = 0; i < n; i++) {
        fputs(i > 0 ? ";" : "", stream);
        for (size_t v = 0; v < n; v++) {
            /* The diagonal dominates. */
            fprintf(stream, "+ %d", v == i ? 5 : rng_between(rng, -1, 1));
            write_polynomial(stream, &links[v], v);
        }
    }
    fclose(stream);
}

/* Returns whether the solution of that number lies in the box. */
static bool solve_chain(mpfr_t *x, const link_t *links, const system_t *system, size_t number)
{
    bool inside = true;
    MPFR_DECL_INIT(shift, REFERENCE_BITS);
    for (size_t v = 0; v < system->n; number /= links[v++].roots) {
        mpfr_set_si(x[v], links[v].sevenths[number % links[v].roots], MPFR_RNDN);
        mpfr_div_ui(x[v], x[v], 7, MPFR_RNDN);
        if (v > 0) {
            links[v].bend->exact(shift, x[v - 1], MPFR_RNDN);
            mpfr_mul_d(shift, shift, links[v].quarters / 4.0, MPFR_RNDN);
            mpfr_sub(x[v], x[v], shift, MPFR_RNDN);
        }
        inside &= holds_reference(system->box[v], x[v]);
    }
    return inside;
}

static void check_planted(rng_t *rng, size_t n, uint64_t work_limit)
{
    link_t links[MOST_LINKS];
    mpfr_t x[MOST_LINKS];
    size_t solutions = 1, inside = 0;
    for (size_t v = 0; v < n; v++) {
        links[v] = draw_link(rng);
        solutions *= links[v].roots;
        mpfr_init2(x[v], REFERENCE_BITS);
    }
    char text[2048];
    write_system(text, sizeof text, links, n, rng);
    system_t system = system_of(text, ENTIRE);
    for (size_t v = 0; v < n; v++)
        system.box[v] = DOUBLES(rng_uniform(rng, -3, -0.5), rng_uniform(rng, 0, 3));
    ddi_search_options_t options = DDI_SEARCH_OPTIONS_INIT;
    options.work_limit = work_limit;
    ddi_status_t status;
    ddi_solutions_t *found = search(&system, &status, &options);
    for (size_t number = 0; number < solutions; number++) {
        if (!solve_chain(x, links, &system, number))
            continue;
        inside++;
        REQUIRE(lines_holding(found, x) > 0, "%s lost solution %zu", text, number);
    }
    REQUIRE(status == DDI_OK ? found->count == inside : work_limit > 0 && status == DDI_WORK_LIMIT,
            "%s has %zu solutions, but %zu lines: %s", text, inside, found->count,
            ddi_status_message(status));
    REQUIRE(proved_count(found) <= inside && is_narrow(found->enclosure, proved_count(found) * n),
            "%s has a false or a wide solution", text);
    REQUIRE(work_limit == 0 || found->work <= work_limit, "the work limit was passed");
    ddi_solutions_free(found);
    release_system(&system);
    for (size_t v = 0; v < n; v++)
        mpfr_clear(x[v]);
}

START_TEST(planted_solutions_are_all_proved)
{
    rng_t rng = rng_for("planted_solutions_are_all_proved");
    for (size_t i = 0; i < system_cases(24); i++)
        check_planted(&rng, 1 + (i + 1) % MOST_LINKS, 0);
}
END_TEST

START_TEST(a_work_limit_loses_none)
{
    rng_t rng = rng_for("a_work_limit_loses_none");
    for (size_t i = 0; i < system_cases(24); i++)
        check_planted(&rng, 2 + i % 2, 1 + rng_below(&rng, 80));
}
END_TEST

void add_planted_tests(void)
{
    suite_add_per_backend(planted_solutions_are_all_proved);
    suite_add_per_backend(a_work_limit_loses_none);
}
