/* The command's matrix readers on any bytes, and the solver on what they accept. The first byte
 * picks the options. */
#include "fuzz/fuzz.h"

#include "cli/input/matrix.h"

/* Each column of A solves A x = that column with a column of the identity. */
static void solve_for_identity(const matrix_t *a)
{
    const size_t n = a->rows;
    ddi_t x[MATRIX_LIMIT * MATRIX_LIMIT];
    const ddi_status_t status = ddi_solve(x, a->entries.values, a->entries.values, n, n);
    require(status == DDI_OK || status == DDI_UNPROVED);
    for (size_t k = 0; k < n * n; k++)
        require(ddi_is_member_double(k / n == k % n, x[k]));
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const char marks[] = {0, 0, '.', ','};
    if (size == 0)
        return 0;
    const read_options_t options = {.decimal_mark = marks[data[0] & 3],
                                    .expect_rows = (data[0] & 4) != 0};
    source_t *source = NULL;
    require(source_open_text(&source, data[0] & 8 ? "a.mtx" : "a.csv", (const char *)data + 1,
                             size - 1) == STATUS_OK);
    source->is_file = true;
    matrix_t a = {0};
    const status_t status = read_matrix_source(&a, source, &options);
    require(status == STATUS_OK || status == STATUS_BAD_INPUT);
    if (status == STATUS_OK) {
        require(a.rows >= 1 && a.rows <= MATRIX_LIMIT && a.columns >= 1 &&
                a.columns <= MATRIX_LIMIT && a.entries.count == a.rows * a.columns);
        if (a.rows == a.columns)
            solve_for_identity(&a);
    }
    free(a.entries.values);
    return 0;
}
