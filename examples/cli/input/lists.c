#include "lists.h"

#include <stdlib.h>
#include <string.h>

status_t list_append(value_list_t *list, ddi_t x)
{
    if (list->count == list->capacity) {
        size_t capacity = list->capacity == 0 ? 64 : 2 * list->capacity;
        ddi_t *values = NULL;
        if (capacity <= SIZE_MAX / sizeof *values)
            values = realloc(list->values, capacity * sizeof *values);
        if (values == NULL)
            return report_no_memory();
        list->values = values;
        list->capacity = capacity;
    }
    list->values[list->count++] = x;
    return STATUS_OK;
}

status_t read_list(value_list_t *list, reader_t *reader)
{
    ddi_t x;
    const source_t *source = reader_source(reader);
    while (reader_next_listed(reader, &x))
        if (list_append(list, x) != STATUS_OK ||
            (source->takes_complex && list_append(list, source->imaginary) != STATUS_OK))
            return STATUS_SYSTEM;
    return reader_status(reader);
}

static status_t read_list_source(value_list_t *list, source_t *source,
                                 const read_options_t *options)
{
    reader_t *reader = NULL;
    status_t status = reader_adopt(&reader, source, options);
    if (status == STATUS_OK)
        status = read_list(list, reader);
    reader_close(reader);
    return status;
}

status_t read_list_file(value_list_t *list, const char *path, const read_options_t *options)
{
    source_t *source = NULL;
    status_t status = source_open(&source, path);
    return status == STATUS_OK ? read_list_source(list, source, options) : status;
}

read_options_t options_for_text(read_options_t options)
{
    if (options.decimal_mark == ',')
        options.decimal_mark = 0;
    else
        options.expect_rows = true;
    return options;
}

status_t read_list_text(value_list_t *list, const char *name, const char *text,
                        const read_options_t *options)
{
    source_t *source = NULL;
    status_t status = source_open_text(&source, name, text, strlen(text));
    return status == STATUS_OK ? read_list_source(list, source, options) : status;
}

status_t read_matrix(value_list_t *list, size_t *rows, size_t *columns, size_t limit,
                     reader_t *reader)
{
    *rows = *columns = 0;
    while (reader_next_row(reader)) {
        size_t length = 0;
        for (ddi_t x; length <= limit && reader_next_value(reader, &x); length++)
            if (list_append(list, x) != STATUS_OK)
                return STATUS_SYSTEM;
        if (++*rows > limit || length > limit)
            source_fail(reader_source(reader), "the matrix has more than %zu %s", limit,
                        length > limit ? "columns" : "rows");
        else if (*rows == 1)
            *columns = length;
        else if (length != *columns)
            source_fail(reader_source(reader), "this row has %zu values, but the first has %zu",
                        length, *columns);
    }
    return reader_status(reader);
}
