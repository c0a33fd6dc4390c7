/* ddinterval poly */
#include "commands.h"
#include "grid.h"
#include "input/coefficients.h"
#include "output.h"

#include <stdlib.h>
#include <string.h>

enum {
    BATCH = 4096,
    /* Short enough that only a high degree starts threads, which would spin while we print. */
    SLICE = 128,
    PROGRESS_STEP = 16 * BATCH
};

static const char usage[] =
    "Usage: ddinterval poly [OPTION]... COEFFS POINTS\n"
    "Encloses a polynomial's value at each point, and prints one [inf, sup] a line.\n"
    "COEFFS and POINTS are files, with one value a line or one row; - is standard input.\n"
    "-c replaces COEFFS, and -x or --grid replaces POINTS. The constant term comes first.\n"
    "A value is a number (0.1, 1/3), a formula (-pi/20) or an interval ([1, 2], 3.56?1).\n"
    "\nExample: ddinterval poly -c -2,0,1 -x 1.4142\n";

typedef struct {
    coefficient_options_t coefficients;
    read_options_t reading;
    output_t output;
    value_list_t inline_points;
    const char *grid;
    bool with_points, tight;
} request_t;

/* Keeps each -x until all the options are known. */
typedef struct {
    const char **items;
    size_t count;
} texts_t;

static status_t add_text(void *field, const char *name, const char *value)
{
    (void)name;
    texts_t *texts = field;
    texts->items[texts->count++] = value;
    return STATUS_OK;
}

static const option_t point_options[] = {
    {"--point", 'x', "VALUE", add_text, 0, "a point; may be repeated"}, {0}};

static const option_t poly_options[] = {
    {"--grid", 0, "A:B:N", set_text, offsetof(request_t, grid),
     "N evenly spaced points from A to B"},
    {"--column", 0, "COLUMN", set_text, offsetof(request_t, reading.column),
     "the column of POINTS to read, by name or number"},
    {"--with-points", 0, NULL, set_flag, offsetof(request_t, with_points),
     "print each point before its value"},
    {"--tight", 0, NULL, set_flag, offsetof(request_t, tight),
     "keep about 30 digits of each value, however much cancels"},
    {0}};

/* The points come from the reader if there is one, else from the grid if it has a count, else from
 * the list. */
typedef struct {
    reader_t *reader;
    grid_t grid;
    const value_list_t *list;
    uint64_t done;
} points_t;

static bool next_point(points_t *points, ddi_t *x)
{
    if (points->reader != NULL) {
        if (!reader_next_listed(points->reader, x))
            return false;
    } else if (points->done < points->grid.count) {
        *x = grid_point(&points->grid, points->done);
    } else if (points->done < points->list->count) {
        *x = points->list->values[points->done];
    } else {
        return false;
    }
    points->done++;
    return true;
}

static status_t stream(const request_t *request, const value_list_t *coef, points_t *points)
{
    static ddi_t x[BATCH];
    static ddi_t y[BATCH];
    void (*const evaluate_n)(ddi_t *, const ddi_t *, size_t, const ddi_t *, size_t) =
        request->tight ? ddi_poly_eval_tight_n : ddi_poly_eval_n;
    for (size_t n = BATCH; n == BATCH;) {
        for (n = 0; n < BATCH && next_point(points, &x[n]);)
            n++;
        if (points->reader != NULL && reader_status(points->reader) != STATUS_OK)
            return reader_status(points->reader);
        if (points->done == n)
            output_header(&request->output,
                          request->with_points ? "x_lower,x_upper,lower,upper" : "lower,upper");

        for (size_t k = 0; k < n; k += SLICE)
            evaluate_n(y + k, coef->values, coef->count, x + k, n - k < SLICE ? n - k : SLICE);
        for (size_t k = 0; k < n; k++) {
            if (request->with_points)
                output_row(&request->output, (ddi_t[]){x[k], y[k]}, 2);
            else
                output_row(&request->output, &y[k], 1);
        }
        if (output_flush() != STATUS_OK)
            return STATUS_SYSTEM;
        if (points->done % PROGRESS_STEP == 0)
            progress_show(points->done, points->grid.count, "points");
    }
    return STATUS_OK;
}

static status_t check_operands(const request_t *request, const command_line_t *line, bool has_x)
{
    bool coef_file = request->coefficients.list == NULL;
    bool points_file = !has_x && request->grid == NULL;
    if (has_x && request->grid != NULL)
        return report_error(STATUS_BAD_INPUT, "give -x or --grid, not both");
    if (line->operand_count > coef_file + points_file)
        return report_error(STATUS_BAD_INPUT, "extra operand '%s'; see 'ddinterval poly --help'",
                            line->operands[coef_file + points_file]);
    if (line->operand_count < coef_file)
        return report_error(STATUS_BAD_INPUT, "no coefficients: give a file or -c LIST");
    if (line->operand_count < coef_file + points_file)
        return report_error(STATUS_BAD_INPUT, "no points: give a file (- for standard input), "
                                              "-x VALUE or --grid A:B:N");
    if (line->operand_count == 2 && strcmp(line->operands[0], "-") == 0 &&
        strcmp(line->operands[1], "-") == 0)
        return report_error(STATUS_BAD_INPUT,
                            "only one of COEFFS and POINTS can be standard input");
    if (!points_file && request->reading.column != NULL)
        return report_error(STATUS_BAD_INPUT, "--column is for a file of points; for the "
                                              "coefficients use --coef-column");
    return output_check(&request->output);
}

static status_t evaluate(request_t *request, const command_line_t *line, const texts_t *x)
{
    value_list_t coef = {0};
    points_t points = {.list = &request->inline_points};
    status_t status = check_operands(request, line, x->count != 0);
    if (status == STATUS_OK)
        status =
            read_coefficients(&coef, line->operands[0], &request->coefficients, &request->reading);
    for (size_t k = 0; k < x->count && status == STATUS_OK; k++)
        status = read_list_text(&request->inline_points, "-x", x->items[k], &request->reading);
    if (status == STATUS_OK && request->grid != NULL)
        status = grid_parse(&points.grid, request->grid);
    else if (status == STATUS_OK && x->count == 0)
        status =
            reader_open(&points.reader, line->operands[line->operand_count - 1], &request->reading);
    if (status == STATUS_OK)
        status = stream(request, &coef, &points);

    reader_close(points.reader);
    free(coef.values);
    free(request->inline_points.values);
    return status;
}

status_t run_poly(int argc, char **argv)
{
    request_t request = {0};
    texts_t x = {(const char **)calloc((size_t)argc, sizeof *x.items), 0};
    if (x.items == NULL)
        return report_no_memory();
    const option_group_t groups[] = {{coefficient_options, &request.coefficients},
                                     {point_options, &x},
                                     {poly_options, &request},
                                     {read_options, &request.reading},
                                     {list_options, &request.reading},
                                     {output_options, &request.output},
                                     {0}};
    command_line_t line = {.usage = usage, .groups = groups};
    status_t status = parse_command_line(&line, argc, argv);
    if (status == STATUS_OK && !line.finished)
        status = evaluate(&request, &line, &x);
    free((void *)x.items);
    return status;
}
