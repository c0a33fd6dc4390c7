/* The lines before a table's first row, and what they say of its columns. */
#define _POSIX_C_SOURCE 200809L

#include "labels.h"
#include "table.h"
#include "title.h"
#include "value.h"

#include <stdlib.h>
#include <string.h>

enum {
    MAX_TITLE_NOTES = 10
};

static bool find_named_column(table_t *table, char delimiter)
{
    const char *name = table->options.column;
    row_shape_t shape = {0};
    for (const char *cursor = table->source->line; cursor != NULL;) {
        cell_t cell;
        next_cell(&cell, &cursor, delimiter);
        count_cell(&shape, cell);
        if (!cell_is(cell, name))
            continue;
        if (table->column != 0)
            return source_fail(table->source, "two columns are named '%s'; give a number", name);
        table->column = (size_t)shape.cells;
    }
    table->column_is_named = table->column != 0;
    if (table->column_is_named)
        table->shape = shape;
    return table->column_is_named;
}

/* With one column chosen, the others may hold any text. */
static bool column_holds_data(const table_t *table, char delimiter)
{
    const char *cursor = table->source->line;
    cell_t cell = {0};
    size_t number = 0;
    for (; cursor != NULL && number < table->column; number++)
        next_cell(&cell, &cursor, delimiter);
    return number == table->column && cell.begin != cell.end && !is_word(cell.begin, cell.end) &&
           !(delimiter != ' ' && is_title(table->source->line, delimiter));
}

/* Such as ,0,1 above 0,2.5,7. Returns the delimiter of those rows, or 0. */
static char delimiter_of_labelled_rows(const table_t *table)
{
    const source_t *source = table->source;
    const char *row_end = strchr(source->ahead, '\n');
    if (row_end == NULL)
        return 0;
    const char delimiter = strongest_delimiter(table, find_punctuation(source->ahead));
    const labels_t labels =
        find_labels(source->line, source->ahead, row_end + 1, delimiter, &table->options);
    return (char)(labels.columns != 0 ? delimiter : 0);
}

/* "New York City" 5 reads as prose, but is a row under the header "x". */
static bool follows_quoted_header(const table_t *table, char delimiter)
{
    const source_t *source = table->source;
    return table->header != NULL && *table->header == '"' && *source->line == '"' &&
           find_labels(table->header, source->line, "", delimiter, &table->options).columns != 0;
}

static bool starts_with_formula(const char *line, char delimiter)
{
    cell_t cell;
    next_cell(&cell, &line, delimiter);
    ddi_t x;
    return !is_plain_number(cell) &&
           parse_value(&x, excerpt(cell.begin, cell.end).text) == VALUE_OK;
}

static void note_title(table_t *table, char delimiter)
{
    const source_t *source = table->source;
    if (++table->titles <= MAX_TITLE_NOTES)
        source_note(source, "skipped '%s' as a title or header%s", source_excerpt(source).text,
                    starts_with_formula(source->line, delimiter)
                        ? "; if it holds values, start it with 1*"
                        : "");
    else if (table->titles == MAX_TITLE_NOTES + 1)
        source_note(source, "skipped more lines of text");
}

static bool keep_header(table_t *table)
{
    free(table->header);
    table->header = strdup(table->source->line);
    if (table->header == NULL)
        table->source->status = report_no_memory();
    return true;
}

bool skip_as_title(table_t *table, char delimiter)
{
    const source_t *source = table->source;
    const bool seeking = table->options.column != NULL && table->column == 0;
    if (seeking && find_named_column(table, delimiter)) {
        table->delimiter = delimiter;
        table->header_has_commas = delimiter == ',';
        return keep_header(table);
    }
    if (table->column_is_named || !source->is_file || source->cut || source->status != STATUS_OK ||
        follows_quoted_header(table, delimiter))
        return false;

    if (!column_holds_data(table, delimiter) && is_title(source->line, delimiter)) {
        /* In "Wilkinson, degree 20" and "Results," the comma parts no columns. */
        const char *comma = strchr(source->line, ',');
        table->header_has_commas = delimiter == ',' && comma[1] != ' ' && comma[1] != '\0';
    } else {
        const char below = delimiter_of_labelled_rows(table);
        if (below == 0)
            return false;
        table->header_has_commas = below == ',' && delimiter == ',';
    }
    note_title(table, delimiter);
    return keep_header(table);
}

static labels_t labels_of_first_row(const table_t *table, char delimiter)
{
    const source_t *source = table->source;
    if (table->header == NULL || source->cut || delimiter == 0)
        return (labels_t){0};
    return find_labels(table->header, source->line, source->ahead, delimiter, &table->options);
}

char settle_labels(table_t *table, punctuation_t found, char delimiter)
{
    /* Under the header ",x", the row 0,5 has two cells. */
    if (delimiter == ',' &&
        !(labels_of_first_row(table, ',').columns != 0 && *table->header == ','))
        delimiter = settle_commas(table, found.quote);
    const labels_t labels = labels_of_first_row(table, delimiter);
    if (labels.doubtful && table->options.whole_rows)
        source_note(
            table->source,
            "the first column is read as values; if it is an index, give it an empty header cell");
    if (labels.columns == 0)
        return delimiter;

    table->labels = labels.columns;
    table->delimiter = delimiter;
    if (table->column == 0)
        source_note(table->source, "skipped the first %s as row labels",
                    labels.columns == 1 ? "column" : "columns");
    if (table->column_is_named && labels.beyond_header) {
        table->column++;
        table->shape.cells++;
        table->shape.filled++;
    }
    return delimiter;
}
