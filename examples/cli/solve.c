/* ddinterval solve */
#include "commands.h"
#include "input/matrix.h"
#include "interrupt.h"
#include "output.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char usage[] =
    "Usage: ddinterval solve [OPTION]... MATRIX {RHS | -b LIST}\n"
    "Encloses the solution of A X = B, one unknown a line, and proves A nonsingular.\n"
    "A file is a table, one row a line, or Matrix Market. RHS has a column for each right-hand\n"
    "side, or is one row. The exit status is 1 if there is no proof.\n"
    "\nExample: ddinterval solve a.csv -b 1,2,3\n";

enum {
    QUIET_STEPS = 1000 /* a solve of fewer is over too soon to show progress */
};

typedef struct {
    const char *list;
    ddi_search_options_t search;
    read_options_t reading;
    output_t output;
} settings_t;

static const option_t solve_options[] = {
    {"--rhs", 'b', "LIST", set_text, offsetof(settings_t, list),
     "the right-hand side, split by commas or spaces"},
    {"--work-limit", 0, "N", set_count, offsetof(settings_t, search.work_limit),
     "stop after N steps; n unknowns take 2n + 1"},
    {0}};

static bool show_progress(const ddi_progress_t *progress, void *context)
{
    (void)context;
    if (progress->work + progress->pending >= QUIET_STEPS)
        progress_show(progress->work, progress->work + progress->pending, "steps");
    return !was_interrupted();
}

static status_t check_operands(const command_line_t *line, const settings_t *settings)
{
    if (line->operand_count != (settings->list != NULL ? 1 : 2))
        return report_error(STATUS_BAD_INPUT, "solve takes a matrix and one right-hand side: a "
                                              "file or -b LIST; see 'ddinterval solve --help'");
    if (line->operand_count == 2 && strcmp(line->operands[0], "-") == 0 &&
        strcmp(line->operands[1], "-") == 0)
        return report_error(STATUS_BAD_INPUT, "only one file can be standard input");
    return output_check(&settings->output);
}

/* Reading 1,5 as two values is safe here: a wrong guess leaves the matrix twice too wide. */
static status_t read_square_matrix(matrix_t *a, const char *path, read_options_t reading)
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
                                    : "");
}

static status_t read_right_sides(matrix_t *b, size_t n, const char *path,
                                 const settings_t *settings)
{
    read_options_t reading = settings->reading;
    source_t *source = NULL;
    status_t status = settings->list != NULL
                          ? source_open_text(&source, "-b", settings->list, strlen(settings->list))
                          : source_open(&source, path);
    if (status != STATUS_OK)
        return status;
    const char *name = source->name;
    if (settings->list != NULL)
        reading = options_for_text(reading);
    status = read_matrix_source(b, source, &reading);
    if (status == STATUS_OK && b->rows == 1 && b->columns == n) {
        b->rows = n;
        b->columns = 1;
    }
    if (status != STATUS_OK || (b->rows == n && (settings->list == NULL || b->columns == 1)))
        return status;
    return report_error(STATUS_BAD_INPUT,
                        "%s: the right-hand side is %zu by %zu, but the matrix is %zu by %zu", name,
                        b->rows, b->columns, n, n);
}

static void print_solution(const matrix_t *x, const output_t *output)
{
    if (x->columns == 1)
        output_header(output, "lower,upper");
    for (size_t j = 1; output->csv && x->columns > 1 && j <= x->columns; j++)
        (void)printf("lower%zu,upper%zu%c", j, j, j < x->columns ? ',' : '\n');
    for (size_t i = 0; i < x->rows; i++)
        output_row(output, x->entries.values + i * x->columns, x->columns);
}

/* The solution takes the place of b. */
static status_t solve(const matrix_t *a, matrix_t *b, const settings_t *settings)
{
    catch_one_interrupt();
    ddi_t *x = b->entries.values;
    const ddi_status_t status =
        ddi_solve_with_options(x, a->entries.values, x, a->rows, b->columns, &settings->search);
    if (status == DDI_UNPROVED)
        return report_error(STATUS_UNPROVED,
                            "no proof: the matrix is singular, too ill-conditioned, or has "
                            "intervals that are too wide");
    if (status != DDI_OK && status != DDI_WORK_LIMIT && status != DDI_CANCELLED)
        return report_error(STATUS_SYSTEM, "%s", ddi_status_message(status));
    print_solution(b, &settings->output);
    if (status == DDI_OK)
        return STATUS_OK;
    if (output_flush() != STATUS_OK)
        return STATUS_SYSTEM;
    return report_error(STATUS_UNPROVED, "%s; what is not yet solved is the whole line",
                        status == DDI_CANCELLED ? "interrupted" : "stopped at the work limit");
}

status_t run_solve(int argc, char **argv)
{
    settings_t settings = {.search = {.size = sizeof settings.search, .progress = show_progress},
                           .reading = {.whole_rows = true}};
    const option_group_t groups[] = {{solve_options, &settings},
                                     {read_options, &settings.reading},
                                     {output_options, &settings.output},
                                     {0}};
    command_line_t line = {.usage = usage, .groups = groups};
    status_t status = parse_command_line(&line, argc, argv);
    if (status != STATUS_OK || line.finished)
        return status;

    matrix_t a = {0}, b = {0};
    status = check_operands(&line, &settings);
    if (status == STATUS_OK)
        status = read_square_matrix(&a, line.operands[0], settings.reading);
    if (status == STATUS_OK)
        status = read_right_sides(&b, a.rows, line.operands[line.operand_count - 1], &settings);
    if (status == STATUS_OK)
        status = solve(&a, &b, &settings);
    free(a.entries.values);
    free(b.entries.values);
    return status;
}
