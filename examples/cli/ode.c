/* ddinterval ode */
#include "commands.h"
#include "grid.h"
#include "input/value.h"
#include "interrupt.h"
#include "problem.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char usage[] =
    "Usage: ddinterval ode [OPTION]... 'F1; F2; ...' x=X0 y=Y0 ... t=A:B [NAME=VALUE]...\n"
    "Proves that the solution of x' = F1, y' = F2, ... exists from time A to time B, and\n"
    "encloses it there, one variable a line. Formula i is the derivative of variable i; any\n"
    "further variables are parameters. Values may be intervals, and B may lie before A.\n"
    "The time is t, or else the last variable that is given as A:B.\n"
    "The exit status is 1 if the proof ends early; standard error then tells where and why.\n"
    "\nExample: ddinterval ode 'y; mu*(1-x^2)*y - x' x=2 y=0 t=0:20 mu=1.5\n";

enum {
    PROGRESS_STEPS = 512,
    MOST = DDI_EXPR_MAX_VARIABLES
};

typedef struct {
    const char *grid_text;
    bool steps, derivative;
    output_t output;
    ddi_search_options_t options;

    bindings_t bindings; /* the n variables, the time and the parameters */
    size_t n;
    ddi_expr_t *formulas[MOST];
    ddi_t values[MOST], end;
    grid_t grid;
    ddi_ode_t *ode;
    ddi_t *row; /* a time, the variables and their derivatives */
} request_t;

static const option_t own_options[] = {
    {"--grid", 0, "[A:B:]N", set_text, offsetof(request_t, grid_text),
     "print a table of the time and the variables at N even times"},
    {"--steps", 0, NULL, set_flag, offsetof(request_t, steps),
     "print such a table with a row that encloses each whole step"},
    {"--derivative", 0, NULL, set_flag, offsetof(request_t, derivative),
     "add each variable's derivatives by the initial values"},
    {"--tol", 0, "ERROR", set_tolerance, offsetof(request_t, options.abs_tol),
     "go faster, by letting each step widen the enclosure so much"},
    {"--rel-tol", 0, "SHARE", set_tolerance, offsetof(request_t, options.rel_tol),
     "or by this share of the solution's size"},
    {"--work-limit", 0, "N", set_count, offsetof(request_t, options.work_limit),
     "stop after N steps (default 1e5)"},
    {0}};

static bool show_progress(const ddi_progress_t *progress, void *context)
{
    (void)context;
    if (progress->work > 0 && progress->work % PROGRESS_STEPS == 0)
        progress_show(progress->work, 0, "steps");
    return !was_interrupted();
}

/* Moves the time to its place after the n variables. */
static status_t place_time(bindings_t *bindings, size_t n)
{
    size_t time = bindings->count;
    for (size_t v = 0; v < bindings->count; v++) {
        const bool settled = time < bindings->count && strcmp(bindings->names[time], "t") == 0;
        if (!settled && find_separator(bindings->values[v], ":") != NULL)
            time = v;
    }
    if (time == bindings->count)
        return report_error(STATUS_BAD_INPUT, "give the first and the last time, as in t=0:10");
    if (n == 0 || n >= bindings->count)
        return report_error(STATUS_BAD_INPUT,
                            "%zu formula%s for %zu variable%s beside the time: each needs its "
                            "initial value, as in 'y; -x' x=1 y=0 t=0:10",
                            n, n == 1 ? "" : "s", bindings->count - 1,
                            bindings->count == 2 ? "" : "s");
    const char *name = bindings->names[time];
    char *value = bindings->values[time];
    for (size_t next; time != n; time = next) {
        next = time < n ? time + 1 : time - 1;
        bindings->names[time] = bindings->names[next];
        bindings->values[time] = bindings->values[next];
    }
    bindings->names[n] = name;
    bindings->values[n] = value;
    return STATUS_OK;
}

static status_t require_bounded(status_t status, const ddi_t *x, const char *name)
{
    if (status != STATUS_OK || ddi_is_common_interval(*x))
        return status;
    return report_error(STATUS_BAD_INPUT, "%s must be bounded and not empty", name);
}

static status_t read_times(request_t *request, const char *name, char *text)
{
    char *end = find_separator(text, ":");
    *end++ = '\0';
    if (find_separator(end, ":") != NULL)
        return report_error(STATUS_BAD_INPUT,
                            "%s has two ends, as in 0:10; for a table, add --grid N", name);
    ddi_t *start = &request->values[request->n];
    const status_t status = require_bounded(read_constant(start, name, text), start, name);
    return status != STATUS_OK
               ? status
               : require_bounded(read_constant(&request->end, name, end), &request->end, name);
}

static status_t read_values(request_t *request)
{
    status_t status = STATUS_OK;
    for (size_t v = 0; v < request->bindings.count && status == STATUS_OK; v++) {
        const char *name = request->bindings.names[v];
        char *text = request->bindings.values[v];
        span_t span = whole_line();
        if (v == request->n) {
            status = read_times(request, name, text);
        } else if (find_separator(text, ":") != NULL) {
            status = require_bounded(read_span(&span, name, text), &span.outer, name);
            request->values[v] = span.outer;
        } else {
            status = read_constant(&request->values[v], name, text);
            status = require_bounded(status, &request->values[v], name);
        }
    }
    return status;
}

static ddi_t all_times(const request_t *request)
{
    return ddi_hull(request->values[request->n], request->end);
}

static status_t read_grid(request_t *request)
{
    grid_t *grid = &request->grid;
    const ddi_t start = request->values[request->n];
    *grid = (grid_t){start, request->end, 0};
    if (strchr(request->grid_text, ':') == NULL)
        return set_count(&grid->count, "--grid", request->grid_text);
    const status_t status = grid_parse(grid, request->grid_text);
    if (status != STATUS_OK)
        return status;
    const bool turns_back = ddi_strict_precedes(request->end, start)
                                ? ddi_strict_precedes(grid->first, grid->last)
                                : ddi_strict_precedes(grid->last, grid->first);
    const ddi_t times = ddi_hull(grid->first, grid->last);
    if (turns_back || ddi_is_empty(times) || !ddi_subset(times, all_times(request)))
        return report_error(STATUS_BAD_INPUT,
                            "--grid must run within the times of %s, and in the same direction",
                            request->bindings.names[request->n]);
    return STATUS_OK;
}

static status_t read_problem(request_t *request, const command_line_t *line)
{
    if (line->operand_count == 0)
        return report_error(STATUS_BAD_INPUT, "no formulas; see 'ddinterval ode --help'");
    if (request->steps && request->grid_text != NULL)
        return report_error(STATUS_BAD_INPUT, "give --grid or --steps, not both");
    request->n = count_formulas(line->operands[0]);
    status_t status = output_check(&request->output);
    if (status == STATUS_OK)
        status = split_bindings(&request->bindings, line->operands + 1, line->operand_count - 1);
    if (status == STATUS_OK)
        status = place_time(&request->bindings, request->n);
    if (status == STATUS_OK)
        status = compile_formulas(request->formulas, line->operands[0], &request->bindings);
    if (status == STATUS_OK)
        status = read_values(request);
    return status == STATUS_OK && request->grid_text != NULL ? read_grid(request) : status;
}

static void print_table_header(const request_t *request)
{
    const char *const *names = request->bindings.names;
    const size_t n = request->n;
    (void)printf("%s_lower,%s_upper", names[n], names[n]);
    for (size_t i = 0; i < n; i++)
        (void)printf(",%s_lower,%s_upper", names[i], names[i]);
    for (size_t k = 0; request->derivative && k < n * n; k++)
        (void)printf(",d%s/d%s_lower,d%s/d%s_upper", names[k / n], names[k % n], names[k / n],
                     names[k % n]);
    (void)putchar('\n');
}

static ddi_status_t enclose(const request_t *request, ddi_t t)
{
    ddi_t *x = request->row + 1;
    request->row[0] = t;
    return ddi_ode_enclose(x, request->derivative ? x + request->n : NULL, request->ode, t);
}

static ddi_status_t print_table(const request_t *request)
{
    const size_t n = request->n;
    if (request->output.csv)
        print_table_header(request);
    for (uint64_t k = 0; (request->steps || k < request->grid.count) && !ferror(stdout); k++) {
        ddi_t t = ddi_empty();
        ddi_status_t status = DDI_OK;
        if (request->steps)
            status = ddi_ode_step(&t, request->ode);
        else
            t = ddi_intersection(grid_point(&request->grid, k), all_times(request));
        if (!ddi_is_empty(t))
            status = was_interrupted() ? DDI_CANCELLED : enclose(request, t);
        if (status != DDI_OK || ddi_is_empty(t))
            return status;
        output_row(&request->output, request->row, 1 + n + (request->derivative ? n * n : 0));
    }
    return DDI_OK;
}

static ddi_status_t print_end(const request_t *request)
{
    const ddi_status_t status = enclose(request, request->end);
    if (status != DDI_OK)
        return status;
    const char *const *names = request->bindings.names;
    const size_t n = request->n, columns = request->derivative ? n : 0;
    if (request->output.csv) {
        (void)fputs("variable,lower,upper", stdout);
        for (size_t j = 0; j < columns; j++)
            (void)printf(",d/d%s_lower,d/d%s_upper", names[j], names[j]);
        (void)putchar('\n');
    }
    for (size_t i = 0; i < n; i++) {
        ddi_t line[1 + MOST] = {request->row[1 + i]};
        memcpy(line + 1, request->row + 1 + n + i * columns, columns * sizeof *line);
        if (request->output.csv)
            (void)printf("%s,", names[i]);
        output_row(&request->output, line, 1 + columns);
    }
    return DDI_OK;
}

/* The state goes to standard error, where it cannot be taken for that at the end. */
static status_t report_early_end(const request_t *request, ddi_status_t status)
{
    const ddi_ode_reached_t *reached = ddi_ode_reached(request->ode);
    const bool stiff = reached->cause == DDI_ODE_STIFF;
    if (status == DDI_WORK_LIMIT)
        report_error(STATUS_OK,
                     "stopped at the limit of %" PRIu64 " steps; %s%s--work-limit goes further",
                     reached->steps, stiff ? reached->message : "", stiff ? "; " : "");
    else
        report_error(STATUS_OK, "%s", status == DDI_CANCELLED ? "interrupted" : reached->message);
    const int digits = request->output.digits <= 40 ? request->output.digits : 40;
    char text[DDI_FORMAT_SIZE];
    ddi_format(text, sizeof text, reached->time, 0);
    report_error(STATUS_OK, "proved up to %s = %s, where", request->bindings.names[request->n],
                 text);
    for (size_t i = 0; i < request->n; i++) {
        ddi_format(text, sizeof text, reached->x[i], digits);
        (void)fprintf(stderr, "  %s = %s\n", request->bindings.names[i], text);
    }
    return STATUS_UNPROVED;
}

static status_t integrate(request_t *request)
{
    const size_t n = request->n;
    request->row = malloc((1 + n + n * n) * sizeof(ddi_t));
    if (request->row == NULL)
        return report_no_memory();
    catch_one_interrupt();
    ddi_status_t status =
        ddi_ode_new(&request->ode, (const ddi_expr_t *const *)request->formulas, n, request->values,
                    request->values + n + 1, request->values[n], request->end,
                    request->derivative ? DDI_ODE_DERIVATIVE : 0, &request->options);
    if (status == DDI_OK)
        status = request->steps || request->grid_text ? print_table(request) : print_end(request);
    if (output_flush() != STATUS_OK)
        return STATUS_SYSTEM;
    if (status == DDI_UNPROVED || status == DDI_WORK_LIMIT || status == DDI_CANCELLED)
        return report_early_end(request, status);
    if (status == DDI_ERR_ARGUMENT)
        return report_error(STATUS_BAD_INPUT, "the times of --grid are so wide that they overlap");
    return status == DDI_OK ? STATUS_OK
                            : report_error(STATUS_SYSTEM, "%s", ddi_status_message(status));
}

status_t run_ode(int argc, char **argv)
{
    request_t request = {.options = {.size = sizeof request.options, .progress = show_progress}};
    const option_group_t groups[] = {
        {own_options, &request}, {output_options, &request.output}, {0}};
    command_line_t line = {.usage = usage, .groups = groups, .formulas = true};
    status_t status = parse_command_line(&line, argc, argv);
    if (status != STATUS_OK || line.finished)
        return status;
    status = read_problem(&request, &line);
    if (status == STATUS_OK)
        status = integrate(&request);
    ddi_ode_free(request.ode);
    free(request.row);
    for (size_t i = 0; i < MOST; i++)
        ddi_expr_free(request.formulas[i]);
    return status;
}
