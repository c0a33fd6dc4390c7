/* ddinterval eval */
#include "commands.h"
#include "formula.h"
#include "grid.h"
#include "input/reader.h"
#include "output.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum {
    BATCH = 1024,
    PROGRESS_STEP = 64 * BATCH
};

static const char usage[] =
    "Usage: ddinterval eval [OPTION]... FORMULA [NAME=VALUE]...\n"
    "Encloses a formula's value, and prints one [inf, sup] for each case. A VALUE is\n"
    "  0.1, [1, 2], pi/4   a number, an interval or a constant formula, for every case\n"
    "  A:B:N               N evenly spaced points from A to B\n"
    "  @FILE               the values in a file; @- is standard input\n"
    "  @FILE:COLUMN        one column of a table, by name or number\n"
    "Grids and files advance together, and must be equally long.\n"
    "The exit status is 1 unless the formula is proved defined and continuous in each case.\n"
    "\nExample: ddinterval eval 'sin(x) / y' x=0.1 'y=[2, 3]'\n";

typedef struct {
    read_options_t reading;
    output_t output;
    bool with_points, gradient;
} request_t;

static const option_t eval_options[] = {
    {"--with-points", 0, NULL, set_flag, offsetof(request_t, with_points),
     "print the variables before the value"},
    {"--gradient", 0, NULL, set_flag, offsetof(request_t, gradient),
     "print the derivative by each variable after it"},
    {0}};

/* Values come from the reader if there is one, else from the grid if it has a count. */
typedef struct {
    reader_t *reader;
    read_options_t reading;
    grid_t grid;
    ddi_t constant;
    ddi_t values[BATCH], derivatives[BATCH];
} variable_t;

typedef struct {
    const request_t *request;
    bindings_t bindings;
    ddi_expr_t *expr;
    variable_t *variables;
    bool reads_standard_input;
    uint64_t done, unproved;
} evaluation_t;

static status_t open_file(evaluation_t *run, variable_t *variable, char *path)
{
    variable->reading = run->request->reading;
    variable->reading.column_option = "@FILE:COLUMN";
    char *colon = strrchr(path, ':');
    if (colon != NULL && access(path, F_OK) != 0) {
        *colon = '\0';
        variable->reading.column = colon + 1;
    }
    if (strcmp(path, "-") == 0) {
        if (run->reads_standard_input)
            return report_error(STATUS_BAD_INPUT, "only one variable can read standard input");
        run->reads_standard_input = true;
    }
    return reader_open(&variable->reader, path, &variable->reading);
}

static status_t read_grid(grid_t *grid, const char *name, char *text)
{
    char *last = strchr(text, ':'), *count = strrchr(text, ':');
    if (last == count)
        return report_error(STATUS_BAD_INPUT,
                            "%s: write A:B:N for N points from A to B, or [A, B] for an interval",
                            name);
    *last++ = *count++ = '\0';
    status_t status = read_constant(&grid->first, name, text);
    if (status == STATUS_OK)
        status = read_constant(&grid->last, name, last);
    return status == STATUS_OK ? set_count(&grid->count, "N in A:B:N", count) : status;
}

static status_t open_variable(evaluation_t *run, size_t v)
{
    variable_t *variable = &run->variables[v];
    char *text = run->bindings.values[v];
    if (text[0] == '@')
        return open_file(run, variable, text + 1);
    if (strchr(text, ':') != NULL)
        return read_grid(&variable->grid, run->bindings.names[v], text);
    return read_constant(&variable->constant, run->bindings.names[v], text);
}

static bool is_constant(const variable_t *variable)
{
    return variable->reader == NULL && variable->grid.count == 0;
}

static size_t read_values(variable_t *variable, uint64_t done)
{
    size_t n = 0;
    if (variable->reader != NULL) {
        while (n < BATCH && reader_next_listed(variable->reader, &variable->values[n]))
            n++;
    }
    for (; n < BATCH && done + n < variable->grid.count; n++)
        variable->values[n] = grid_point(&variable->grid, done + n);
    return n;
}

/* With constants alone there is one case. */
static status_t read_batch(evaluation_t *run, size_t *count)
{
    const char *leader = NULL;
    *count = 1;
    for (size_t v = 0; v < run->bindings.count; v++) {
        variable_t *variable = &run->variables[v];
        if (is_constant(variable))
            continue;
        const char *name = run->bindings.names[v];
        const size_t n = read_values(variable, run->done);
        if (variable->reader != NULL && reader_status(variable->reader) != STATUS_OK)
            return reader_status(variable->reader);
        if (leader != NULL && n != *count)
            return report_error(STATUS_BAD_INPUT, "%s has %" PRIu64 " values, but %s has more",
                                n < *count ? name : leader, run->done + (n < *count ? n : *count),
                                n < *count ? leader : name);
        leader = name;
        *count = n;
    }
    return STATUS_OK;
}

static void print_header(const evaluation_t *run)
{
    const char *const *names = run->bindings.names;
    for (size_t v = 0; run->request->with_points && v < run->bindings.count; v++)
        (void)printf("%s_lower,%s_upper,", names[v], names[v]);
    (void)fputs("lower,upper", stdout);
    for (size_t v = 0; run->request->gradient && v < run->bindings.count; v++)
        (void)printf(",d/d%s_lower,d/d%s_upper", names[v], names[v]);
    (void)putchar('\n');
}

static void print_case(const evaluation_t *run, size_t k, ddi_t value)
{
    ddi_t row[2 * DDI_EXPR_MAX_VARIABLES + 1];
    size_t length = 0;
    for (size_t v = 0; run->request->with_points && v < run->bindings.count; v++)
        row[length++] = run->variables[v].values[k];
    row[length++] = value;
    for (size_t v = 0; run->request->gradient && v < run->bindings.count; v++)
        row[length++] = run->variables[v].derivatives[k];
    output_row(&run->request->output, row, length);
}

static status_t stream(evaluation_t *run)
{
    static ddi_t values[BATCH];
    static bool continuous[BATCH];
    const ddi_t *inputs[DDI_EXPR_MAX_VARIABLES];
    ddi_t *gradient[DDI_EXPR_MAX_VARIABLES];
    for (size_t v = 0; v < run->bindings.count; v++) {
        variable_t *variable = &run->variables[v];
        for (size_t k = 0; is_constant(variable) && k < BATCH; k++)
            variable->values[k] = variable->constant;
        inputs[v] = variable->values;
        gradient[v] = variable->derivatives;
    }
    for (size_t n = BATCH; n == BATCH;) {
        const status_t status = read_batch(run, &n);
        if (status != STATUS_OK)
            return status;
        if (ddi_expr_eval_deriv_n(values, run->request->gradient ? gradient : NULL, continuous,
                                  run->expr, inputs, n) != DDI_OK)
            return report_no_memory();
        if (run->done == 0 && run->request->output.csv)
            print_header(run);
        for (size_t k = 0; k < n; k++) {
            print_case(run, k, values[k]);
            run->unproved += !continuous[k];
        }
        run->done += n;
        if (output_flush() != STATUS_OK)
            return STATUS_SYSTEM;
        if (run->done % PROGRESS_STEP == 0)
            progress_show(run->done, 0, "cases");
    }
    if (run->unproved == 0)
        return STATUS_OK;
    return report_error(STATUS_UNPROVED,
                        "not proved defined and continuous in %" PRIu64 " of %" PRIu64
                        " cases; each enclosure holds the values that are defined",
                        run->unproved, run->done);
}

static status_t evaluate(const request_t *request, const command_line_t *line)
{
    if (line->operand_count == 0)
        return report_error(STATUS_BAD_INPUT, "no formula; see 'ddinterval eval --help'");
    evaluation_t run = {.request = request};
    run.variables = calloc((size_t)line->operand_count, sizeof *run.variables);
    if (run.variables == NULL)
        return report_no_memory();
    status_t status = output_check(&request->output);
    if (status == STATUS_OK)
        status = split_bindings(&run.bindings, line->operands + 1, line->operand_count - 1);
    if (status == STATUS_OK)
        status = compile_formula(&run.expr, line->operands[0], &run.bindings);
    for (size_t v = 0; v < run.bindings.count && status == STATUS_OK; v++)
        status = open_variable(&run, v);
    if (status == STATUS_OK)
        status = stream(&run);

    for (size_t v = 0; v < run.bindings.count; v++)
        reader_close(run.variables[v].reader);
    free(run.variables);
    ddi_expr_free(run.expr);
    return status;
}

status_t run_eval(int argc, char **argv)
{
    request_t request = {0};
    const option_group_t groups[] = {{eval_options, &request},
                                     {read_options, &request.reading},
                                     {list_options, &request.reading},
                                     {output_options, &request.output},
                                     {0}};
    command_line_t line = {.usage = usage, .groups = groups, .formulas = true};
    const status_t status = parse_command_line(&line, argc, argv);
    return status == STATUS_OK && !line.finished ? evaluate(&request, &line) : status;
}
