#include "algebra.h"

#include "interrupt.h"

#include <stdio.h>
#include <stdlib.h>

enum {
    QUIET_STEPS = 1000 /* work of fewer is over too soon to show progress */
};

static const option_t work_options[] = {{"--work-limit", 0, "N", set_count,
                                         offsetof(ddi_search_options_t, work_limit),
                                         "stop after N steps; order n takes a few times n"},
                                        {0}};

static bool show_progress(const ddi_progress_t *progress, void *context)
{
    (void)context;
    if (progress->work + progress->pending >= QUIET_STEPS)
        progress_show(progress->work, progress->work + progress->pending, "steps");
    return !was_interrupted();
}

status_t parse_algebra(algebra_t *algebra, command_line_t *line, const option_t *own_options,
                       void *own_settings, int argc, char **argv)
{
    *algebra = (algebra_t){.search = {.size = sizeof algebra->search, .progress = show_progress},
                           .reading = {.whole_rows = true}};
    const option_group_t groups[] = {{own_options, own_settings},
                                     {work_options, &algebra->search},
                                     {read_options, &algebra->reading},
                                     {output_options, &algebra->output},
                                     {0}};
    line->groups = own_options != NULL ? groups : groups + 1;
    const status_t status = parse_command_line(line, argc, argv);
    line->groups = NULL;
    return status != STATUS_OK || line->finished ? status : output_check(&algebra->output);
}

/* Reading 1,5 as two values is safe here: a wrong guess leaves the matrix twice too wide. */
status_t read_square_matrix(matrix_t *a, const char *path, read_options_t reading,
                            const char *advice)
{
    source_t *source = NULL;
    status_t status = source_open(&source, path);
    if (status != STATUS_OK)
        return status;
    const char *name = source->name;
    reading.expect_rows = true;
    status = read_matrix_source(a, source, &reading);
    if (status != STATUS_OK || a->rows == a->columns)
        return status;
    return report_error(
        STATUS_BAD_INPUT, "%s: the matrix is %zu by %zu, but must be square%s", name, a->rows,
        a->columns,
        a->columns == 2 * a->rows ? "; for decimal commas, give --decimal-comma"
        : a->columns == a->rows + 1
            ? "; it takes no right-hand side, and labels only under an empty header cell"
        : a->rows == a->columns + 1 ? "; a column is missing, or a header of numbers lacks its #"
                                    : advice);
}

status_t run_on_square_matrix(square_task_t *task, const char *usage, const option_t *own_options,
                              void *own_settings, int argc, char **argv)
{
    const char *name = argv[0];
    algebra_t algebra;
    command_line_t line = {.usage = usage};
    status_t status = parse_algebra(&algebra, &line, own_options, own_settings, argc, argv);
    if (status != STATUS_OK || line.finished)
        return status;
    if (line.operand_count != 1)
        return report_error(STATUS_BAD_INPUT, "%s takes one matrix; see 'ddinterval %s --help'",
                            name, name);
    matrix_t a = {0};
    status = read_square_matrix(&a, line.operands[0], algebra.reading, "");
    if (status == STATUS_OK) {
        catch_one_interrupt();
        status = task(&a, &algebra, own_settings);
    }
    free(a.entries.values);
    return status;
}

static bool was_stopped(ddi_status_t status)
{
    return status == DDI_WORK_LIMIT || status == DDI_CANCELLED;
}

status_t report_outcome(ddi_status_t status, const char *obstacle)
{
    if (status == DDI_OK)
        return STATUS_OK;
    if (output_flush() != STATUS_OK)
        return STATUS_SYSTEM;
    if (status == DDI_UNPROVED)
        return report_error(STATUS_UNPROVED, "no proof: %s", obstacle);
    if (!was_stopped(status))
        return report_error(STATUS_SYSTEM, "%s", ddi_status_message(status));
    return report_error(STATUS_UNPROVED, "%s; what is not yet solved is the whole line",
                        status == DDI_CANCELLED ? "interrupted" : "stopped at the work limit");
}

status_t print_matrix(const ddi_t *x, size_t rows, size_t columns, const output_t *output,
                      ddi_status_t status, const char *obstacle)
{
    if (status == DDI_OK || was_stopped(status)) {
        if (columns == 1)
            output_header(output, "lower,upper");
        for (size_t j = 1; output->csv && columns > 1 && j <= columns; j++)
            (void)printf("lower%zu,upper%zu%c", j, j, j < columns ? ',' : '\n');
        for (size_t i = 0; i < rows; i++)
            output_row(output, x + i * columns, columns);
    }
    return report_outcome(status, obstacle);
}
