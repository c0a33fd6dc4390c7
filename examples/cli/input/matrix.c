#include "matrix.h"

#include "declared.h"

static void refuse_empty_entries(const matrix_t *matrix, source_t *source)
{
    for (size_t k = 0; source->status == STATUS_OK && k < matrix->entries.count; k++) {
        if (ddi_is_empty(matrix->entries.values[k])) {
            source->line_number = 0;
            source_fail(source, "the entry in row %zu, column %zu is the empty set",
                        k / matrix->columns + 1, k % matrix->columns + 1);
        }
    }
}

status_t read_matrix_source(matrix_t *matrix, source_t *source, const read_options_t *options)
{
    reader_t *reader = NULL;
    status_t status = reader_adopt(&reader, source, options);
    if (status != STATUS_OK)
        return status;
    if (options->column == NULL && read_declared(matrix, source, options, MATRIX_LIMIT))
        status = source->status;
    else
        status =
            read_matrix(&matrix->entries, &matrix->rows, &matrix->columns, MATRIX_LIMIT, reader);
    if (status == STATUS_OK) {
        refuse_empty_entries(matrix, source);
        status = source->status;
    }
    reader_close(reader);
    return status;
}
