/* ddinterval eig */
#include "algebra.h"
#include "commands.h"

#include <stdio.h>
#include <stdlib.h>

static const char usage[] =
    "Usage: ddinterval eig [OPTION]... MATRIX\n"
    "Encloses each eigenvalue of a symmetric matrix, one a line and in ascending order.\n"
    "The file is read as by solve. The exit status is 1 if there is no proof.\n"
    "\nExample: ddinterval eig a.csv\n";

static const option_t eig_options[] = {
    {"--positive-definite", 0, NULL, set_flag, 0, "only prove the matrix positive definite"}, {0}};

/* The library would take the symmetric matrices within intervals that merely overlap. In a file,
 * those are more likely a mistake. */
static status_t check_symmetry(const matrix_t *a)
{
    const ddi_t *entries = a->entries.values;
    for (size_t i = 0; i < a->rows; i++) {
        for (size_t j = i + 1; j < a->rows; j++) {
            const ddi_t upper = entries[i * a->rows + j], lower = entries[j * a->rows + i];
            const bool are_narrow = ddi_rel_wid(ddi_hull(upper, lower)).hi < 1e-30;
            if (are_narrow ? ddi_disjoint(upper, lower) : !ddi_equal(upper, lower))
                return report_error(STATUS_BAD_INPUT,
                                    "the matrix is not symmetric: row %zu, column %zu differs from "
                                    "row %zu, column %zu",
                                    i + 1, j + 1, j + 1, i + 1);
        }
    }
    return STATUS_OK;
}

static status_t prove_definite(const matrix_t *a, const algebra_t *algebra)
{
    const ddi_status_t status =
        ddi_prove_positive_definite(a->entries.values, a->rows, &algebra->search);
    if (status == DDI_OK)
        (void)puts("positive definite");
    return report_outcome(status,
                          "the matrix is not positive definite, or is too near one that is not");
}

static status_t enclose(matrix_t *a, const algebra_t *algebra, void *only_definite)
{
    status_t status = check_symmetry(a);
    if (status != STATUS_OK)
        return status;
    if (*(const bool *)only_definite)
        return prove_definite(a, algebra);
    ddi_t *values = calloc(a->rows, sizeof *values);
    if (values == NULL)
        return report_no_memory();
    const ddi_status_t outcome = ddi_eigvalsh(values, a->entries.values, a->rows, &algebra->search);
    status = print_matrix(values, a->rows, 1, &algebra->output, outcome, "an entry is unbounded");
    free(values);
    return status;
}

status_t run_eig(int argc, char **argv)
{
    bool only_definite = false;
    return run_on_square_matrix(enclose, usage, eig_options, &only_definite, argc, argv);
}
