#define _POSIX_C_SOURCE 200809L

#include "problem.h"

#include "input/value.h"
#include "interrupt.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum {
    PROGRESS_STEP = 1 << 16
};

typedef struct {
    const char *poly_path;
    coefficient_options_t coefficients;
    read_options_t reading;
} polynomial_source_t;

status_t set_tolerance(void *field, const char *name, const char *value)
{
    ddi_t x;
    if (parse_value(&x, value) != VALUE_OK || !(ddi_inf_double(x) > 0) || ddi_is_empty(x))
        return report_error(STATUS_BAD_INPUT, "%s needs a positive number, not '%s'", name,
                            excerpt(value, value + strlen(value)).text);
    *(double *)field = ddi_inf_double(x);
    return STATUS_OK;
}

const option_t search_options[] = {
    {"--tol", 0, "WIDTH", set_tolerance, offsetof(ddi_search_options_t, abs_tol),
     "an answer this narrow is enough"},
    {"--rel-tol", 0, "SHARE", set_tolerance, offsetof(ddi_search_options_t, rel_tol),
     "so is one no wider than this share of its size"},
    {"--work-limit", 0, "N", set_count, offsetof(ddi_search_options_t, work_limit),
     "stop after examining N boxes (default 1e6)"},
    {0}};

static const option_t source_options[] = {{"--poly", 0, "FILE", set_text,
                                           offsetof(polynomial_source_t, poly_path),
                                           "read a polynomial's coefficients from a file"},
                                          {0}};

bool show_boxes(const ddi_progress_t *progress, void *context)
{
    uint64_t *shown = context;
    if (progress->work - *shown >= PROGRESS_STEP) {
        *shown = progress->work;
        progress_show(progress->work, 0, "boxes");
    }
    return !was_interrupted();
}

static status_t read_spans(problem_t *problem, char **operands, int count)
{
    bindings_t *bindings = &problem->bindings;
    if (count == 0) {
        *bindings = (bindings_t){.names = {"x"}, .count = 1};
        problem->spans[0] = whole_line();
        return STATUS_OK;
    }
    status_t status = split_bindings(bindings, operands, count);
    for (size_t v = 0; v < bindings->count && status == STATUS_OK; v++)
        status = read_span(&problem->spans[v], bindings->names[v], bindings->values[v]);
    return status;
}

static status_t read_formula(problem_t *problem, const polynomial_source_t *source,
                             const command_line_t *line, bool takes_systems)
{
    if (line->operand_count == 0)
        return report_error(STATUS_BAD_INPUT,
                            "no function: give a formula, -c LIST or --poly FILE");
    if (source->coefficients.descending || source->coefficients.column != NULL)
        return report_error(STATUS_BAD_INPUT,
                            "--descending and --coef-column are for -c or --poly, not a formula");
    const char *text = problem->formula = line->operands[0];
    status_t status = read_spans(problem, line->operands + 1, line->operand_count - 1);
    if (status != STATUS_OK || (takes_systems && strchr(text, ';') != NULL))
        return status;
    status = compile_formula(&problem->expr, text, &problem->bindings);
    if (status == STATUS_BAD_INPUT && access(text, F_OK) == 0)
        report_error(status, "for a file of coefficients, use --poly FILE");
    return status;
}

static status_t read_polynomial(problem_t *problem, const polynomial_source_t *source,
                                const command_line_t *line)
{
    if (source->poly_path != NULL && source->coefficients.list != NULL)
        return report_error(STATUS_BAD_INPUT, "give -c or --poly, not both");
    if (line->operand_count > 1)
        return report_error(STATUS_BAD_INPUT,
                            "with -c or --poly, the only operand is the interval to search");
    const status_t status = read_spans(problem, line->operands, line->operand_count);
    if (status != STATUS_OK)
        return status;
    return read_coefficients(&problem->coef, source->poly_path, &source->coefficients,
                             &source->reading);
}

status_t run_search_command(const search_command_t *command, int argc, char **argv)
{
    uint64_t shown = 0;
    problem_t problem = {
        .options = {.size = sizeof problem.options, .progress = show_boxes, .context = &shown}};
    polynomial_source_t source = {0};
    const option_group_t groups[] = {{search_options, &problem.options},
                                     {source_options, &source},
                                     {coefficient_options, &source.coefficients},
                                     {read_options, &source.reading},
                                     {list_options, &source.reading},
                                     {output_options, &problem.output},
                                     command->own_options,
                                     {0}};
    command_line_t line = {.usage = command->usage, .groups = groups, .formulas = true};
    status_t status = parse_command_line(&line, argc, argv);
    if (status != STATUS_OK || line.finished)
        return status;

    source.reading.complex_values = command->complex_values && *command->complex_values;
    status = output_check(&problem.output);
    if (status == STATUS_OK && (source.poly_path != NULL || source.coefficients.list != NULL))
        status = read_polynomial(&problem, &source, &line);
    else if (status == STATUS_OK)
        status = read_formula(&problem, &source, &line, command->takes_systems);
    if (status == STATUS_OK) {
        catch_one_interrupt();
        status = command->solve(&problem, command->own_options.target);
    }
    ddi_expr_free(problem.expr);
    free(problem.coef.values);
    return status;
}

/* Far out, a formula's steps overflow or cancel. A polynomial's leading term settles it. */
static const char *advice(const problem_t *problem)
{
    for (size_t v = 0; problem->formula != NULL && v < problem->bindings.count; v++) {
        if (!ddi_is_common_interval(problem->spans[v].outer))
            return "; try a bounded interval";
    }
    return "";
}

status_t report_search(const problem_t *problem, ddi_status_t status, const char *unproved)
{
    const uint64_t limit = problem->options.work_limit;
    if (output_flush() != STATUS_OK)
        return STATUS_SYSTEM;
    switch (status) {
    case DDI_OK:
        return STATUS_OK;
    case DDI_UNPROVED:
        if (unproved == NULL)
            return STATUS_UNPROVED;
        return report_error(STATUS_UNPROVED, "%s%s", unproved, advice(problem));
    case DDI_WORK_LIMIT:
        return report_error(STATUS_UNPROVED,
                            "stopped at the limit of %" PRIu64
                            " boxes; the enclosures hold, and --work-limit may narrow them%s",
                            limit != 0 ? limit : DDI_DEFAULT_WORK_LIMIT, advice(problem));
    case DDI_CANCELLED:
        return report_error(STATUS_UNPROVED, "interrupted; the enclosures hold");
    default:
        return report_error(STATUS_SYSTEM, "%s", ddi_status_message(status));
    }
}
