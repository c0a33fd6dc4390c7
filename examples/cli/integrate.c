/* ddinterval integrate */
#include "commands.h"
#include "interrupt.h"
#include "problem.h"

static const char usage[] =
    "Usage: ddinterval integrate [OPTION]... FORMULA [NAME=]A:B\n"
    "Encloses the integral from A to B, by default to about 30 digits. The ends must be finite,\n"
    "and may be formulas or in either order. NAME is x by default.\n"
    "The exit status is 1 if the formula may be unbounded or undefined on part of the path.\n"
    "\nExample: ddinterval integrate 'sin(x)/x' 0:pi\n";

static const char *fault_at(const ddi_expr_t *expr, ddi_t place)
{
    /* A pole is undefined too, but has values about it. */
    const ddi_t about =
        ddi_inflate(ddi_mul(place, ddi_inflate(ddi_from_double(1), 0, 1e-25)), 0, 1e-300);
    ddi_t value;
    if (ddi_expr_eval(&value, expr, &about) != DDI_OK || ddi_is_common_interval(value))
        return "may be undefined";
    return ddi_is_empty(value) ? "is undefined" : "may be unbounded, or too large for a double,";
}

static status_t explain(const problem_t *problem, ddi_status_t status, ddi_t integral, ddi_t doubt)
{
    const char *name = problem->bindings.names[0];
    const double place = ddi_is_member_double(0, doubt) ? 0 : ddi_mid_double(doubt);
    if (output_flush() != STATUS_OK)
        return STATUS_SYSTEM;
    if (ddi_is_empty(doubt))
        return report_search(problem, status,
                             ddi_is_common_interval(integral)
                                 ? "the enclosure holds, but is wider than the tolerance"
                                 : "the integral may be too large for a double");
    if (!ddi_is_entire(integral)) {
        report_error(STATUS_OK,
                     "note: rounding hides whether the formula is defined right up to an end, as "
                     "at %s = %.15g; the result assumes that it is, at both ends",
                     name, place);
        return report_search(problem, status, "the enclosure is wider than the tolerance");
    }
    if (status == DDI_UNPROVED)
        report_error(STATUS_OK, "the formula %s near %s = %.15g", fault_at(problem->expr, doubt),
                     name, place);
    else
        report_error(STATUS_OK, "the formula is not yet proved bounded near %s = %.15g", name,
                     place);
    return report_search(problem, status, NULL);
}

static status_t integrate(problem_t *problem, const command_line_t *line)
{
    if (line->operand_count != 2)
        return report_error(STATUS_BAD_INPUT,
                            "integrate takes a formula and one variable's ends, as in x=0:1; write "
                            "any other value into the formula");
    bindings_t *bindings = &problem->bindings;
    ddi_t from = ddi_empty(), to = ddi_empty();
    status_t status = split_bindings(bindings, line->operands + 1, 1);
    if (status == STATUS_OK)
        status = read_path(&from, &to, bindings->names[0], bindings->values[0]);
    if (status == STATUS_OK)
        status = compile_formula(&problem->expr, line->operands[0], bindings);
    if (status != STATUS_OK)
        return status;

    catch_one_interrupt();
    ddi_t integral = ddi_empty(), doubt = ddi_empty();
    const ddi_status_t outcome =
        ddi_integrate(&integral, &doubt, problem->expr, from, to, &problem->options);
    if (ddi_is_empty(integral))
        return report_search(problem, outcome, NULL);
    progress_clear();
    output_header(&problem->output, "lower,upper");
    output_row(&problem->output, &integral, 1);
    return explain(problem, outcome, integral, doubt);
}

status_t run_integrate(int argc, char **argv)
{
    uint64_t shown = 0;
    problem_t problem = {
        .options = {.size = sizeof problem.options, .progress = show_boxes, .context = &shown}};
    const option_group_t groups[] = {
        {search_options, &problem.options}, {output_options, &problem.output}, {0}};
    command_line_t line = {.usage = usage, .groups = groups, .formulas = true};
    status_t status = parse_command_line(&line, argc, argv);
    if (status != STATUS_OK || line.finished)
        return status;
    status = output_check(&problem.output);
    if (status == STATUS_OK)
        status = integrate(&problem, &line);
    ddi_expr_free(problem.expr);
    return status;
}
