/* ddinterval roots */
#include "commands.h"
#include "problem.h"

#include <stdio.h>

static const char usage[] =
    "Usage: ddinterval roots [OPTION]... FORMULA [[NAME=]INTERVAL]\n"
    "       ddinterval roots [OPTION]... {-c LIST | --poly FILE} [INTERVAL]\n"
    "Encloses every real root. Each line is proved to hold exactly one, or is unresolved and\n"
    "may hold any number. There is no root outside them.\n"
    "An INTERVAL is [A, B] or A:B, and by default the whole line. NAME is x by default.\n"
    "The exit status is 1 if anything is unresolved.\n"
    "\nExample: ddinterval roots 'sin(x) - x/10' -20:20\n";

static status_t find_roots(problem_t *problem, void *own)
{
    (void)own;
    if (problem->bindings.count != 1)
        return report_error(
            STATUS_BAD_INPUT,
            "roots takes one variable and its interval; write any other value into the formula");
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
        /* A root at an inexact end may lie just outside the interval. */
        const bool proved = roots->proved[k] && span_surely_holds(span, roots->enclosure[k]);
        all_proved &= proved;
        output_interval(&problem->output, roots->enclosure[k]);
        (void)printf("%c%s\n", problem->output.csv ? ',' : ' ', proved ? "proved" : "unresolved");
    }
    if (roots->count == 0)
        report_error(STATUS_OK, "note: proved that there is no root");
    ddi_roots_free(roots);
    if (status == DDI_OK && !all_proved)
        status = DDI_UNPROVED;
    return report_search(problem, status,
                         all_proved ? "the roots are proved, but not to the tolerance"
                                    : "unresolved: there may be a multiple root, a pole, a jump, "
                                      "an overflow or underflow, or a root at an end");
}

status_t run_roots(int argc, char **argv)
{
    return run_search_command(&(search_command_t){.usage = usage, .solve = find_roots}, argc, argv);
}
