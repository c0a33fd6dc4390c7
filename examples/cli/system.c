#include "system.h"

#include <stdio.h>

/* Past this many unresolved lines, the rest are only counted. */
enum {
    MOST_EXPLAINED = 10
};

static void print_header(const problem_t *problem)
{
    for (size_t v = 0; problem->output.csv && v < problem->bindings.count; v++) {
        const char *name = problem->bindings.names[v];
        (void)printf("%s_lower,%s_upper,", name, name);
    }
    output_header(&problem->output, "status");
}

static void print_line(const problem_t *problem, const ddi_t *box, bool proved)
{
    for (size_t v = 0; v < problem->bindings.count; v++) {
        output_interval(&problem->output, box[v]);
        (void)putchar(problem->output.csv ? ',' : ' ');
    }
    (void)puts(proved ? "proved" : "unresolved");
}

/* A solution at an inexact end may lie just outside the box. */
static ddi_cause_t cause_within(const problem_t *problem, const ddi_solutions_t *found, size_t k)
{
    for (size_t v = 0; found->proved[k] && v < found->nvars; v++) {
        if (!span_surely_holds(&problem->spans[v], found->enclosure[k * found->nvars + v]))
            return DDI_CAUSE_AT_END;
    }
    return found->cause[k];
}

static const char *explanation(ddi_cause_t cause)
{
    switch (cause) {
    case DDI_CAUSE_MULTIPLE_ROOT:
        return "the Jacobian is singular here, or too nearly so";
    case DDI_CAUSE_VANISHES:
        return "the solutions seem not to be isolated, as on a curve";
    case DDI_CAUSE_DISCONTINUITY:
        return "an equation is undefined, not continuous or infinitely steep here";
    case DDI_CAUSE_AT_END:
        return "a solution on the edge of the box may lie just outside; widen the box to prove it";
    default:
        return ddi_cause_message(cause);
    }
}

static size_t explain_unresolved(const problem_t *problem, const ddi_solutions_t *found)
{
    size_t unresolved = 0;
    for (size_t k = 0; k < found->count; k++) {
        const ddi_cause_t cause = cause_within(problem, found, k);
        if (cause != DDI_CAUSE_NONE && unresolved++ < MOST_EXPLAINED)
            report_error(STATUS_OK, "unresolved in line %zu: %s", k + 1 + problem->output.csv,
                         explanation(cause));
    }
    if (unresolved > MOST_EXPLAINED)
        report_error(STATUS_OK, "unresolved in %zu more lines", unresolved - MOST_EXPLAINED);
    return unresolved;
}

static status_t find_all(problem_t *problem, const ddi_expr_t *const *equations, const ddi_t *box)
{
    const size_t n = problem->bindings.count;
    ddi_solutions_t *found = NULL;
    ddi_status_t status = ddi_expr_solutions(&found, equations, box, n, &problem->options);
    if (found == NULL)
        return report_search(problem, status, NULL);
    progress_clear();
    print_header(problem);
    for (size_t k = 0; k < found->count; k++)
        print_line(problem, found->enclosure + k * n,
                   cause_within(problem, found, k) == DDI_CAUSE_NONE);
    if (found->count == 0)
        report_error(STATUS_OK, "note: proved that there is no solution");
    const bool all_proved = fflush(stdout) != 0 || explain_unresolved(problem, found) == 0;
    ddi_solutions_free(found);
    if (status == DDI_OK && !all_proved)
        status = DDI_UNPROVED;
    return report_search(problem, status,
                         all_proved ? "the solutions are proved, but not to the tolerance" : NULL);
}

static status_t find_near(problem_t *problem, const ddi_expr_t *const *equations, ddi_t *x)
{
    const size_t n = problem->bindings.count;
    for (size_t v = 0; v < n; v++) {
        if (!ddi_is_common_interval(x[v]))
            return report_error(STATUS_BAD_INPUT, "--near needs a finite guess, as in %s=1.5",
                                problem->bindings.names[v]);
    }
    const ddi_status_t status = ddi_expr_solution_near(x, equations, x, n, &problem->options);
    switch (status) {
    case DDI_OK:
        print_header(problem);
        print_line(problem, x, true);
        return output_flush();
    case DDI_UNPROVED:
        return report_error(
            STATUS_UNPROVED,
            "no solution was proved: from this guess, Newton's method reaches none, "
            "or a singular one; try another, or search a box without --near");
    case DDI_WORK_LIMIT:
        return report_error(STATUS_UNPROVED, "no solution was proved within the work limit");
    case DDI_CANCELLED:
        return report_error(STATUS_UNPROVED, "interrupted; no solution was proved");
    default:
        return report_search(problem, status, NULL);
    }
}

status_t solve_system(problem_t *problem, bool near)
{
    if (problem->formula == NULL)
        return report_error(STATUS_BAD_INPUT, "--near is for formulas, not for -c or --poly");
    const size_t n = problem->bindings.count;
    ddi_expr_t *equations[DDI_EXPR_MAX_VARIABLES] = {NULL};
    ddi_t box[DDI_EXPR_MAX_VARIABLES];
    for (size_t v = 0; v < n; v++)
        box[v] = problem->spans[v].outer;
    status_t status = compile_system(equations, problem->formula, &problem->bindings);
    const ddi_expr_t *const *compiled = (const ddi_expr_t *const *)equations;
    if (status == STATUS_OK)
        status = near ? find_near(problem, compiled, box) : find_all(problem, compiled, box);
    for (size_t v = 0; v < n; v++)
        ddi_expr_free(equations[v]);
    return status;
}
