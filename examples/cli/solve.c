/* ddinterval solve */
#include "algebra.h"
#include "commands.h"
#include "interrupt.h"

#include <stdlib.h>
#include <string.h>

static const char usage[] =
    "Usage: ddinterval solve [OPTION]... MATRIX {RHS | -b LIST}\n"
    "Encloses the solution of A X = B, one unknown a line, and proves A nonsingular.\n"
    "A file is a table, one row a line, or Matrix Market. RHS has a column for each right-hand\n"
    "side, or is one row. The exit status is 1 if there is no proof.\n"
    "\nExample: ddinterval solve a.csv -b 1,2,3\n";

typedef struct {
    const char *list;
    bool least_squares;
    algebra_t algebra;
} settings_t;

static const option_t solve_options[] = {
    {"--rhs", 'b', "LIST", set_text, offsetof(settings_t, list),
     "the right-hand side, split by commas or spaces"},
    {"--least-squares", 0, NULL, set_flag, offsetof(settings_t, least_squares),
     "the best fit for a tall A, or the least X for a wide one"},
    {0}};

static status_t check_operands(const command_line_t *line, const settings_t *settings)
{
    if (line->operand_count != (settings->list != NULL ? 1 : 2))
        return report_error(STATUS_BAD_INPUT, "solve takes a matrix and one right-hand side: a "
                                              "file or -b LIST; see 'ddinterval solve --help'");
    if (line->operand_count == 2 && strcmp(line->operands[0], "-") == 0 &&
        strcmp(line->operands[1], "-") == 0)
        return report_error(STATUS_BAD_INPUT, "only one file can be standard input");
    return STATUS_OK;
}

static status_t read_left_side(matrix_t *a, const char *path, const settings_t *settings)
{
    const read_options_t *reading = &settings->algebra.reading;
    if (!settings->least_squares)
        return read_square_matrix(a, path, *reading, "; for a best fit, give --least-squares");
    source_t *source = NULL;
    const status_t status = source_open(&source, path);
    return status == STATUS_OK ? read_matrix_source(a, source, reading) : status;
}

static status_t read_right_sides(matrix_t *b, const matrix_t *a, const char *path,
                                 const settings_t *settings)
{
    const size_t n = a->rows;
    read_options_t reading = settings->algebra.reading;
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
                        b->rows, b->columns, n, a->columns);
}

/* For a square matrix, least squares are ddi_solve. The solution takes the place of b if it fits.
 */
static status_t solve(const matrix_t *a, const matrix_t *b, const settings_t *settings)
{
    const bool fits = a->columns <= a->rows;
    ddi_t *x = fits ? b->entries.values : calloc(a->columns * b->columns, sizeof *x);
    if (x == NULL)
        return report_no_memory();
    catch_one_interrupt();
    const ddi_status_t outcome = ddi_lstsq(x, a->entries.values, b->entries.values, a->rows,
                                           a->columns, b->columns, &settings->algebra.search);
    const status_t status =
        print_matrix(x, a->columns, b->columns, &settings->algebra.output, outcome,
                     settings->least_squares ? "the matrix is rank-deficient, too ill-conditioned, "
                                               "or has intervals that are too wide"
                                             : SINGULAR);
    if (!fits)
        free(x);
    return status;
}

status_t run_solve(int argc, char **argv)
{
    settings_t settings = {0};
    command_line_t line = {.usage = usage};
    status_t status = parse_algebra(&settings.algebra, &line, solve_options, &settings, argc, argv);
    if (status != STATUS_OK || line.finished)
        return status;

    matrix_t a = {0}, b = {0};
    status = check_operands(&line, &settings);
    if (status == STATUS_OK)
        status = read_left_side(&a, line.operands[0], &settings);
    if (status == STATUS_OK)
        status = read_right_sides(&b, &a, line.operands[line.operand_count - 1], &settings);
    if (status == STATUS_OK)
        status = solve(&a, &b, &settings);
    free(a.entries.values);
    free(b.entries.values);
    return status;
}
