/* What the commands on matrices share. */
#ifndef CLI_ALGEBRA_H
#define CLI_ALGEBRA_H

#include "input/matrix.h"
#include "output.h"

typedef struct {
    ddi_search_options_t search; /* shows progress, and stops at Ctrl-C */
    read_options_t reading;
    output_t output;
} algebra_t;

/* Reads the command line, with the common options after the command's own, which may be NULL. */
status_t parse_algebra(algebra_t *algebra, command_line_t *line, const option_t *own_options,
                       void *own_settings, int argc, char **argv);

/* `advice` ends the message for a matrix that is not square, if no likelier cause does. */
status_t read_square_matrix(matrix_t *a, const char *path, read_options_t reading,
                            const char *advice);

/* What a command does with its one square matrix, which it may overwrite. */
typedef status_t square_task_t(matrix_t *a, const algebra_t *algebra, void *own_settings);

status_t run_on_square_matrix(square_task_t *task, const char *usage, const option_t *own_options,
                              void *own_settings, int argc, char **argv);

/* Prints a row-major result, unless the status is an error or DDI_UNPROVED, and then reports the
 * status. `obstacle` says what DDI_UNPROVED means. */
status_t print_matrix(const ddi_t *x, size_t rows, size_t columns, const output_t *output,
                      ddi_status_t status, const char *obstacle);

/* The message and exit status alone. */
status_t report_outcome(ddi_status_t status, const char *obstacle);

#define SINGULAR "the matrix is singular, too ill-conditioned, or has intervals that are too wide"

#endif
