/* ddinterval inverse */
#include "algebra.h"
#include "commands.h"

static const char usage[] =
    "Usage: ddinterval inverse [OPTION]... MATRIX\n"
    "Encloses the inverse, one row a line, and proves the matrix nonsingular.\n"
    "The file is read as by solve. The exit status is 1 if there is no proof.\n"
    "\nExample: ddinterval inverse a.csv\n";

static status_t invert(matrix_t *a, const algebra_t *algebra, void *unused)
{
    (void)unused;
    ddi_t *entries = a->entries.values;
    const ddi_status_t status = ddi_inverse(entries, entries, a->rows, &algebra->search);
    return print_matrix(entries, a->rows, a->rows, &algebra->output, status, SINGULAR);
}

status_t run_inverse(int argc, char **argv)
{
    return run_on_square_matrix(invert, usage, NULL, NULL, argc, argv);
}
