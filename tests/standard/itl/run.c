/* Runs every ITL file in DDI_ITL_DIR on each backend. */
#include "standard/itl/call.h"
#include "support/shorthand.h"

#include <glob.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifndef DIFFERENCES_FOLDER
#define DIFFERENCES_FOLDER "tests/standard/itl"
#endif

typedef enum {
    TIGHTEST,
    ONE_ULP_WIDER,
    WRONG
} match_t;

/* outward is the infinity on the bound's side. */
static match_t match_bound(ddi_dd_t ours, double expected, double outward)
{
    const double bound = rounded_to_double(ours, outward < 0 ? MPFR_RNDD : MPFR_RNDU);
    if (bound == expected)
        return TIGHTEST;
    return isfinite(bound) && bound == nextafter(expected, outward) ? ONE_ULP_WIDER : WRONG;
}

static match_t worse(match_t a, match_t b)
{
    return a > b ? a : b;
}

static match_t match_interval(ddi_t ours, ddi_t expected)
{
    if (same_set(expected, EMPTY))
        return same_set(ours, EMPTY) ? TIGHTEST : WRONG;
    if (!is_valid_interval(ours))
        return WRONG;
    return worse(match_bound(ours.inf, expected.inf.hi, -INFINITY),
                 match_bound(ours.sup, expected.sup.hi, INFINITY));
}

/* The sign of a zero counts too. */
static bool same_number(double ours, double expected)
{
    return isnan(expected) ? isnan(ours) : ours == expected && !signbit(ours) == !signbit(expected);
}

static match_t match_value(const itl_value_t *ours, const itl_value_t *expected)
{
    if (ours->kind != expected->kind || ours->set.decoration != expected->set.decoration)
        return WRONG;
    if (ours->kind == ITL_NUMBER)
        return same_number(ours->number.hi, expected->number.hi) ? TIGHTEST : WRONG;
    if (ours->kind == ITL_WORD)
        return strcmp(ours->text, expected->text) == 0 ? TIGHTEST : WRONG;
    return match_interval(ours->set.interval, expected->set.interval);
}

static match_t match(const itl_outcome_t *ours, const itl_outcome_t *expected)
{
    if (ours->flags != expected->flags || ours->values.count != expected->values.count)
        return WRONG;
    match_t worst = TIGHTEST;
    for (size_t i = 0; i < ours->values.count; i++)
        worst = worse(worst, match_value(&ours->values.at[i], &expected->values.at[i]));
    return worst;
}

static void report(const itl_case_t *c, const itl_outcome_t *ours, const char *fault)
{
    printf("%s:%d: %s on %s %s:", c->path, c->line, c->operation, current_backend()->label, fault);
    for (size_t i = 0; i < ours->values.count; i++) {
        const itl_value_t *value = &ours->values.at[i];
        if (value->kind == ITL_NUMBER)
            printf(" %a", value->number.hi);
        else
            printf(" %s", value->kind == ITL_WORD ? value->text : hex(value->set.interval).text);
        if (value->kind == ITL_DECORATED)
            printf("_%s", ddi_decoration_name(value->set.decoration));
    }
    printf(", flags %u\n", ours->flags);
}

static bool is_among(const itl_case_t *c, const itl_cases_t *cases)
{
    for (size_t i = 0; i < cases->count; i++)
        if (strcmp(c->operation, cases->at[i].operation) == 0 &&
            itl_same_values(&c->operands, &cases->at[i].operands))
            return true;
    return false;
}

static size_t read_folder(itl_cases_t *cases, const char *folder)
{
    char *pattern;
    REQUIRE(asprintf(&pattern, "%s/*.itl", folder) >= 0, "out of memory");
    glob_t files;
    REQUIRE(glob(pattern, GLOB_ERR, NULL, &files) == 0, "DDI_ITL_DIR: no file matches %s", pattern);
    const size_t count = files.gl_pathc;
    for (size_t i = 0; i < count; i++)
        itl_read(cases, files.gl_pathv[i]);
    globfree(&files);
    free(pattern);
    return count;
}

static void read_differences(itl_cases_t *cases)
{
    itl_read(cases, DIFFERENCES_FOLDER "/differences.itl");
    if (strcmp(current_backend()->name, "avx512") == 0)
        itl_read(cases, DIFFERENCES_FOLDER "/differences-avx512.itl");
}

/* A listed case must differ from its vector, so the list cannot go stale. */
START_TEST(vectors)
{
    itl_cases_t cases = {0}, differences = {0};
    const size_t files = read_folder(&cases, getenv("DDI_ITL_DIR"));
    read_differences(&differences);

    size_t matches[WRONG + 1] = {0}, not_offered = 0, faults = 0;
    for (const itl_case_t *c = cases.at; c < cases.at + cases.count; c++) {
        if (!itl_is_offered(c->operation)) {
            not_offered++;
            continue;
        }
        const itl_outcome_t ours = itl_call(c);
        const match_t verdict = match(&ours, &c->expected);
        if ((verdict == WRONG) == is_among(c, &differences)) {
            matches[verdict]++;
        } else {
            report(c, &ours, verdict == WRONG ? "is wrong" : "is listed, but does not differ");
            faults++;
        }
    }
    printf("%s: %zu cases in %zu files: %zu tightest, %zu one ulp wider, %zu listed as different, "
           "%zu not offered\n",
           current_backend()->label, cases.count, files, matches[TIGHTEST], matches[ONE_ULP_WIDER],
           matches[WRONG], not_offered);
    REQUIRE(faults == 0 && matches[TIGHTEST] > 0, "%zu cases failed, and %zu matched", faults,
            matches[TIGHTEST]);
    itl_free(&cases);
    itl_free(&differences);
}
END_TEST

START_TEST(listed_differences)
{
    itl_cases_t cases = {0};
    read_differences(&cases);
    for (const itl_case_t *c = cases.at; c < cases.at + cases.count; c++) {
        const itl_outcome_t ours = itl_call(c);
        if (match(&ours, &c->expected) != TIGHTEST) {
            report(c, &ours, "is wrong");
            ck_abort_msg("%s:%d: not the listed result", c->path, c->line);
        }
    }
    itl_free(&cases);
}
END_TEST

int main(void)
{
    suite_begin("itl");
    const char *folder = getenv("DDI_ITL_DIR");
    if (folder && *folder)
        suite_add_per_backend(vectors);
    else
        suite_skip("vectors", "DDI_ITL_DIR does not name a folder of ITF1788's files");
    suite_add_per_backend(listed_differences);
    return suite_run();
}
