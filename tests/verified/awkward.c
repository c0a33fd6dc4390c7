/* Formulas with awkward constants on awkward domains, where MPFR cannot follow every step. What is
 * claimed of a whole domain must agree with the enclosures at its points, which the other suites
 * check, and must not depend on the caller's state. */
#include "verified/reference.h"

#include <stdio.h>
#include <string.h>

enum {
    MAX_DEPTH = 3,
    SAMPLES = 12,
    WORK_LIMIT = 200
};

static const char *const awkward_numbers[] = {
    "0",   "0",   "1",   "1",    "-1",     "2",      "-2",    "3",      "0.5",       "-0.5",
    "1.5", "710", "0.1", "-745", "1e-160", "0x1p53", "1e154", "-1e308", "0x1p-1074", "-1e-310"};

static const char *const wide_constants[] = {"pi",     "(pi/2)",  "1e400",    "1e-400",
                                             "[0, 1]", "[-1, 1]", "[1, inf]", "[2, 3]"};

typedef struct {
    char text[1024];
    ddi_expr_t *expr;
    ddi_t domain;
    ddi_t point[SAMPLES], value[SAMPLES];
    bool defined[SAMPLES];
} trial_t;

#define DRAW_FROM(rng, list) (list)[rng_below(rng, COUNT_OF(list))]

static void write_formula(FILE *text, rng_t *rng, int depth)
{
    if (depth == MAX_DEPTH || (depth > 0 && rng_one_in(rng, 4))) {
        fprintf(text, "(%s)",
                !rng_one_in(rng, 3)  ? "x"
                : rng_one_in(rng, 4) ? DRAW_FROM(rng, wide_constants)
                                     : DRAW_FROM(rng, awkward_numbers));
        return;
    }
    for (const char *c = draw_function(rng)->form; *c != '\0'; c++) {
        if (*c == '#')
            write_formula(text, rng, depth + 1);
        else
            fputc(*c, text);
    }
}

static ddi_dd_t draw_number(rng_t *rng)
{
    const ddi_dd_t x = parsed(DRAW_FROM(rng, awkward_numbers)).inf;
    return rng_one_in(rng, 4) ? draw_neighbour(rng, x, MIX_ANY) : x;
}

static ddi_t draw_domain(rng_t *rng)
{
    const ddi_t x = rng_one_in(rng, 4) ? draw_interval(rng, MIX_ANY)
                                       : interval_between(draw_number(rng), draw_number(rng));
    return ddi_is_empty(x) ? ddi_entire() : x;
}

static ddi_dd_t draw_point(rng_t *rng, ddi_t domain)
{
    const ddi_dd_t wanted[] = {draw_number(rng), draw_number(rng), draw_dd(rng, MIX_ANY),
                               domain.inf, domain.sup};
    const ddi_dd_t x = DRAW_FROM(rng, wanted);
    return ddi_is_member(x, domain) ? x : ddi_mid(domain);
}

static bool evaluate_at(ddi_t *value, const trial_t *trial, ddi_t point)
{
    bool defined;
    REQUIRE(ddi_expr_eval_deriv(value, NULL, &defined, trial->expr, &point) == DDI_OK, "no memory");
    return defined;
}

static void draw_trial(trial_t *trial, rng_t *rng)
{
    FILE *text = fmemopen(trial->text, sizeof trial->text, "w");
    REQUIRE(text, "no memory");
    write_formula(text, rng, 0);
    fclose(text);
    trial->expr = compiled(trial->text, 1);
    trial->domain = draw_domain(rng);
    for (size_t k = 0; k < SAMPLES; k++) {
        trial->point[k] = point_of(draw_point(rng, trial->domain));
        trial->defined[k] = evaluate_at(&trial->value[k], trial, trial->point[k]);
    }
}

#define CLAIM(trial, condition)                                                                    \
    REQUIRE(condition, "%s on %s: %s", (trial)->text, hex((trial)->domain).text, #condition)

static void check_enclosure(const trial_t *trial, ddi_t enclosure, bool continuous)
{
    CLAIM(trial, is_valid_interval(enclosure));
    for (size_t k = 0; k < SAMPLES; k++) {
        CLAIM(trial, !trial->defined[k] || !ddi_disjoint(trial->value[k], enclosure));
        CLAIM(trial, !continuous || !ddi_is_empty(trial->value[k]));
    }
}

static void check_evaluation(const trial_t *trial, caller_t caller)
{
    ddi_t value, slope;
    bool continuous;
    caller_enter(caller);
    ddi_expr_eval_deriv(&value, &slope, &continuous, trial->expr, &trial->domain);
    CLAIM(trial, caller_leave());
    check_enclosure(trial, value, continuous);
    for (size_t k = 1; k < SAMPLES && continuous; k++) {
        const ddi_t rise = ddi_sub(trial->value[k], trial->value[k - 1]);
        const ddi_t run = ddi_sub_accurate(trial->point[k], trial->point[k - 1]);
        CLAIM(trial, !ddi_disjoint(rise, ddi_mul(slope, run)));
    }
}

static void check_range(const trial_t *trial, const ddi_search_options_t *options, caller_t caller)
{
    ddi_range_t *found, *again;
    const ddi_status_t status = ddi_expr_range(&found, trial->expr, &trial->domain, options);
    caller_enter(caller);
    const ddi_status_t status_again = ddi_expr_range(&again, trial->expr, &trial->domain, options);
    CLAIM(trial, caller_leave() && status == status_again && found->work == again->work);
    CLAIM(trial, same_set(found->minimum, again->minimum));
    CLAIM(trial, same_set(found->maximum, again->maximum));
    check_enclosure(trial, found->range, found->continuous);

    ddi_t value;
    if (found->argmin)
        CLAIM(trial,
              evaluate_at(&value, trial, *found->argmin) && !ddi_disjoint(value, found->minimum));
    if (found->argmax)
        CLAIM(trial,
              evaluate_at(&value, trial, *found->argmax) && !ddi_disjoint(value, found->maximum));
    ddi_range_free(found);
    ddi_range_free(again);
}

/* The number of enclosures that meet x. */
static size_t count_meeting(const ddi_roots_t *roots, ddi_t x)
{
    size_t count = 0;
    for (size_t r = 0; r < roots->count; r++)
        count += !ddi_disjoint(roots->enclosure[r], x);
    return count;
}

static void check_proof(const trial_t *trial, ddi_t enclosure)
{
    ddi_t at_inf, at_sup;
    if (!ddi_is_common_interval(enclosure))
        return;
    evaluate_at(&at_inf, trial, point_of(enclosure.inf));
    evaluate_at(&at_sup, trial, point_of(enclosure.sup));
    CLAIM(trial, !ddi_is_empty(at_inf) && !ddi_is_empty(at_sup));
    CLAIM(trial, ddi_is_member_double(0, ddi_hull(at_inf, at_sup)));
    CLAIM(trial, ddi_is_singleton(enclosure) || !ddi_is_zero(ddi_hull(at_inf, at_sup)));
}

static void check_roots(const trial_t *trial, const ddi_search_options_t *options, caller_t caller)
{
    ddi_roots_t *found, *again;
    const ddi_status_t status = ddi_expr_roots(&found, trial->expr, trial->domain, options);
    caller_enter(caller);
    const ddi_status_t status_again = ddi_expr_roots(&again, trial->expr, trial->domain, options);
    CLAIM(trial, caller_leave() && status == status_again && found->count == again->count);
    for (size_t r = 0; r < found->count; r++) {
        const ddi_t x = found->enclosure[r];
        CLAIM(trial, same_set(x, again->enclosure[r]) && found->proved[r] == again->proved[r]);
        CLAIM(trial, is_valid_interval(x) && ddi_subset(x, trial->domain));
        CLAIM(trial, count_meeting(found, x) == 1);
        if (found->proved[r])
            check_proof(trial, x);
    }
    for (size_t k = 0; k < SAMPLES; k++) {
        if (trial->defined[k] && ddi_is_zero(trial->value[k]))
            CLAIM(trial, count_meeting(found, trial->point[k]) == 1);
    }
    for (size_t k = 1; k < SAMPLES; k++) {
        const ddi_t between = ddi_hull(trial->point[k - 1], trial->point[k]);
        ddi_t value;
        if (ddi_is_negative(ddi_mul(trial->value[k - 1], trial->value[k])) &&
            evaluate_at(&value, trial, between))
            CLAIM(trial, count_meeting(found, between) > 0);
    }
    ddi_roots_free(found);
    ddi_roots_free(again);
}

START_TEST(claims_agree_with_points)
{
    rng_t rng = rng_for("claims_agree_with_points");
    for (size_t i = 0; i < cases_on_backend(200); i++) {
        trial_t trial;
        draw_trial(&trial, &rng);
        ddi_search_options_t options = DDI_SEARCH_OPTIONS_INIT;
        options.work_limit = 1 + rng_below(&rng, WORK_LIMIT);
        options.abs_tol = rng_one_in(&rng, 4) ? 0.25 : 0;
        ddi_clear_flags();
        check_evaluation(&trial, draw_caller(&rng, i));
        check_range(&trial, &options, draw_caller(&rng, i));
        check_roots(&trial, &options, draw_caller(&rng, i));
        CLAIM(&trial, ddi_flags() == 0);
        ddi_expr_free(trial.expr);
    }
}
END_TEST

int main(void)
{
    suite_begin("awkward");
    suite_add_per_backend(claims_agree_with_points);
    return suite_run();
}
