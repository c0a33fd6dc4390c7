#include "reader.h"

#include "declared.h"
#include "table.h"

#include <stdlib.h>
#include <string.h>

/* A table streams. A file that declares its sizes may give its entries in any order, so it is read
 * whole. */
struct reader {
    table_t table;
    matrix_t declared; /* with no rows for a table */
    bool started;
    uint64_t rows, values; /* so far, and in this row */
};

static status_t set_decimal_mark(void *field, const char *name, const char *value)
{
    (void)value;
    char *mark = field;
    char wanted = strcmp(name, "--decimal-comma") == 0 ? ',' : '.';
    if (*mark != 0 && *mark != wanted)
        return report_error(STATUS_BAD_INPUT, "give --decimal-comma or --decimal-point, not both");
    *mark = wanted;
    return STATUS_OK;
}

const option_t read_options[] = {{"--decimal-comma", 0, NULL, set_decimal_mark,
                                  offsetof(read_options_t, decimal_mark),
                                  "read 1,5 as one and a half"},
                                 {"--decimal-point", 0, NULL, set_decimal_mark,
                                  offsetof(read_options_t, decimal_mark), "read 1,5 as two values"},
                                 {0}};

const option_t list_options[] = {{"--flatten", 0, NULL, set_flag, offsetof(read_options_t, flatten),
                                  "read a table as one list, row by row"},
                                 {0}};

status_t reader_adopt(reader_t **out, source_t *source, const read_options_t *options)
{
    reader_t *reader = *out = calloc(1, sizeof *reader);
    if (reader == NULL) {
        source_close(source);
        return report_no_memory();
    }
    table_t *table = &reader->table;
    table->source = source;
    table->options = *options;
    if (options->column_option == NULL)
        table->options.column_option = "--column";
    const char *column = options->column;
    if (column != NULL && column[strspn(column, "0123456789")] == '\0')
        table->column = strtoul(column, NULL, 10);
    return STATUS_OK;
}

status_t reader_open(reader_t **out, const char *path, const read_options_t *options)
{
    *out = NULL;
    source_t *source = NULL;
    status_t status = source_open(&source, path);
    return status == STATUS_OK ? reader_adopt(out, source, options) : status;
}

void reader_close(reader_t *reader)
{
    if (reader == NULL)
        return;
    source_close(reader->table.source);
    free(reader->table.header);
    free(reader->declared.entries.values);
    free(reader);
}

status_t reader_status(const reader_t *reader)
{
    return reader->table.source->status;
}

source_t *reader_source(const reader_t *reader)
{
    return reader->table.source;
}

static void read_if_declared(reader_t *reader)
{
    const table_t *table = &reader->table;
    read_options_t options = table->options;
    if (table->column != 0)
        options.column = NULL;
    if (read_declared(&reader->declared, table->source, &options, LIST_LIMIT) &&
        table->column > reader->declared.columns)
        source_fail(table->source, "there is no column %zu; the matrix has %zu", table->column,
                    reader->declared.columns);
}

bool reader_next_row(reader_t *reader)
{
    if (!reader->started)
        read_if_declared(reader);
    reader->started = true;
    reader->table.source->takes_complex = reader->table.options.complex_values;
    const bool found = reader_status(reader) == STATUS_OK &&
                       (reader->declared.rows != 0 ? reader->rows < reader->declared.rows
                                                   : table_next_row(&reader->table));
    if (found) {
        reader->rows++;
        reader->values = 0;
    }
    return found;
}

static bool next_declared_value(const reader_t *reader, ddi_t *x)
{
    const matrix_t *matrix = &reader->declared;
    const size_t chosen = reader->table.column;
    if (reader_status(reader) != STATUS_OK || reader->values == (chosen != 0 ? 1 : matrix->columns))
        return false;
    const uint64_t column = chosen != 0 ? chosen - 1 : reader->values;
    *x = matrix->entries.values[(reader->rows - 1) * matrix->columns + column];
    return true;
}

bool reader_next_value(reader_t *reader, ddi_t *x)
{
    const bool found = reader->declared.rows != 0 ? next_declared_value(reader, x)
                                                  : table_next_value(&reader->table, x);
    reader->values += found;
    return found;
}

bool reader_next_listed(reader_t *reader, ddi_t *x)
{
    bool is_table = false;
    if (reader->rows != 0 && reader_next_value(reader, x)) {
        is_table = reader->rows > 1;
    } else {
        is_table = reader->values > 1;
        if (!reader_next_row(reader) || !reader_next_value(reader, x))
            return false;
    }
    if (!is_table || reader->table.options.flatten)
        return true;
    return source_fail(reader->table.source,
                       "this is a table, where one row or one column is needed; give %s to pick a "
                       "column or --flatten to read it row by row%s",
                       reader->table.options.column_option,
                       reader->table.delimiter == ',' ? ", unless a comma is a decimal comma or a "
                                                        "thousands separator"
                                                      : "");
}
