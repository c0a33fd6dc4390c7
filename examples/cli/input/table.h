/* Rows of values in text that declares nothing about itself. Only the reader uses this. */
#ifndef CLI_INPUT_TABLE_H
#define CLI_INPUT_TABLE_H

#include "reader.h"

/* How many cells a row has, and how many without the empty ones at its end. */
typedef struct {
    uint64_t cells, filled;
} row_shape_t;

/* Starts as zeros, but for its first three fields. */
typedef struct {
    source_t *source;
    read_options_t options;
    size_t column; /* from 1; 0 for all, or until a named one is found */

    unsigned evidence; /* comma_evidence_t bits */
    bool looked_ahead;
    bool header_has_commas;
    char mark_used; /* the decimal mark of the values so far */

    char *header;         /* the last line that was skipped before the rows; the reader frees it */
    bool column_is_named; /* by that header */
    size_t labels;        /* columns before the values */

    uint64_t titles, rows;
    bool noted_empty_cells, noted_comment;
    char delimiter;
    const char *cursor;     /* at the row's next cell, or NULL */
    uint64_t cells, values; /* read from this row */

    row_shape_t shape; /* of the header that names the column, or else of the first row */
} table_t;

static inline void count_cell(row_shape_t *shape, cell_t cell)
{
    shape->cells++;
    if (cell.begin != cell.end || cell.quoted)
        shape->filled = shape->cells;
}

/* table.c: as reader_next_row and reader_next_value. */
bool table_next_row(table_t *table);
bool table_next_value(table_t *table, ddi_t *x);

/* header.c: whether the current line, which is before the first row, is a title or a header. */
bool skip_as_title(table_t *table, char delimiter);
/* For the first row: looks for a column of labels. Returns the row's delimiter, as settle_commas
 * does. */
char settle_labels(table_t *table, punctuation_t found, char delimiter);

/* marks.c: what parts the cells of a line, unless it is a comma that proves to be decimal. */
char strongest_delimiter(const table_t *table, punctuation_t found);
/* For a line whose strongest delimiter is a comma: ',' if they separate, ' ' if they are decimal,
 * and 0 after a failure. */
char settle_commas(table_t *table, bool has_quote);
/* Reads a cell, whose decimal mark must be that of the whole file. */
bool convert_cell(table_t *table, cell_t cell, ddi_t *x);

#endif
