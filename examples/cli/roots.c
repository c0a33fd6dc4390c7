/* ddinterval roots */
#include "commands.h"
#include "complex_roots.h"
#include "problem.h"
#include "system.h"

#include <stdio.h>

static const char usage[] =
    "Usage: ddinterval roots [OPTION]... FORMULA [[NAME=]INTERVAL]\n"
    "       ddinterval roots [OPTION]... {-c LIST | --poly FILE} [INTERVAL]\n"
    "       ddinterval roots [OPTION]... 'FORMULA; FORMULA...' NAME=INTERVAL...\n"
    "       ddinterval roots [OPTION]... --complex {FORMULA | -c LIST | --poly FILE}\n"
    "Encloses every real root. Each line is proved to hold exactly one, or is unresolved and\n"
    "may hold any number. There is no root outside them.\n"
    "An INTERVAL is [A, B] or A:B, and by default the whole line. NAME is x by default.\n"
    "A system has as many formulas as variables, and each line has an interval for each.\n"
    "With --complex, each line is a real and an imaginary part, and a coefficient may be 1+2i.\n"
    "The exit status is 1 if anything is unresolved.\n"
    "\nExample: ddinterval roots 'sin(x) - x/10' -20:20\n";

/* Past this many unresolved lines, each cause is named once more, with a count. */
enum {
    MOST_EXPLAINED = 10
};

/* A root at an inexact end may lie just outside the interval. */
static ddi_cause_t cause_within(const span_t *span, const ddi_roots_t *roots, size_t k)
{
    return roots->proved[k] && !span_surely_holds(span, roots->enclosure[k]) ? DDI_CAUSE_AT_END
                                                                             : roots->cause[k];
}

static void explain_unresolved(const span_t *span, const ddi_roots_t *roots)
{
    size_t explained = 0, others[64] = {0};
    for (size_t k = 0; k < roots->count; k++) {
        const ddi_cause_t cause = cause_within(span, roots, k);
        if (cause == DDI_CAUSE_NONE)
            continue;
        if (explained++ < MOST_EXPLAINED) {
            char text[DDI_FORMAT_SIZE];
            ddi_format(text, sizeof text, roots->enclosure[k], 6);
            report_error(STATUS_OK, "unresolved in %s: %s", text, ddi_cause_message(cause));
        } else if ((size_t)cause < sizeof others / sizeof *others) {
            others[cause]++;
        }
    }
    for (size_t cause = 0; cause < sizeof others / sizeof *others; cause++) {
        if (others[cause] > 0)
            report_error(STATUS_OK, "unresolved in %zu more: %s", others[cause],
                         ddi_cause_message((ddi_cause_t)cause));
    }
}

typedef struct {
    bool near, in_plane;
} roots_options_t;

static status_t find_roots(problem_t *problem, void *own)
{
    const bool near = ((const roots_options_t *)own)->near;
    if (((const roots_options_t *)own)->in_plane)
        return near ? report_error(STATUS_BAD_INPUT, "give --complex or --near, not both")
                    : find_complex_roots(problem);
    if (near || (problem->formula != NULL && problem->expr == NULL))
        return solve_system(problem, near);
    if (problem->bindings.count != 1)
        return report_error(
            STATUS_BAD_INPUT,
            "roots takes one variable and its interval; write any other value into the formula, "
            "or give a formula for each variable, as in 'F1; F2'");
    const span_t *span = &problem->spans[0];
    ddi_roots_t *roots = NULL;
    ddi_status_t status =
        problem->expr != NULL
            ? ddi_expr_roots(&roots, problem->expr, span->outer, &problem->options)
            : ddi_poly_roots(&roots, problem->coef.values, problem->coef.count, span->outer,
                             &problem->options);
    if (roots == NULL)
        return report_search(problem, status, NULL);

    output_header(&problem->output, "lower,upper,status");
    bool all_proved = true;
    for (size_t k = 0; k < roots->count; k++) {
        const bool proved = cause_within(span, roots, k) == DDI_CAUSE_NONE;
        all_proved &= proved;
        output_interval(&problem->output, roots->enclosure[k]);
        (void)printf("%c%s\n", problem->output.csv ? ',' : ' ', proved ? "proved" : "unresolved");
    }
    if (roots->count == 0)
        report_error(STATUS_OK, "note: proved that there is no root");
    else if (fflush(stdout) == 0)
        explain_unresolved(span, roots);
    ddi_roots_free(roots);
    if (status == DDI_OK && !all_proved)
        status = DDI_UNPROVED;
    return report_search(problem, status,
                         all_proved ? "the roots are proved, but not to the tolerance" : NULL);
}

status_t run_roots(int argc, char **argv)
{
    static const option_t options[] = {
        {"--near", 0, NULL, set_flag, offsetof(roots_options_t, near),
         "prove one solution, from the guess NAME=VALUE..."},
        {"--complex", 0, NULL, set_flag, offsetof(roots_options_t, in_plane),
         "all the roots of a polynomial, in the complex plane"},
        {0}};
    roots_options_t own = {0};
    const search_command_t command = {.usage = usage,
                                      .own_options = {options, &own},
                                      .solve = find_roots,
                                      .takes_systems = true,
                                      .complex_values = &own.in_plane};
    return run_search_command(&command, argc, argv);
}
