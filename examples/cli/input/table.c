/* The rows of a table, and the cells of a row. */
#include "table.h"

#include "commas.h"
#include "title.h"

#include <inttypes.h>
#include <string.h>

static bool fail_without_column(table_t *table)
{
    return source_fail(table->source, "no header names the column '%s'; numbers count from 1",
                       table->options.column);
}

static bool take_cell(table_t *table, cell_t *cell)
{
    /* With a column chosen, each word counts as one. */
    if (!source_next_cell(table->source, cell, &table->cursor, table->delimiter,
                          table->column == 0))
        return false;
    /* Decimal commas in a list that has commas too: 1,5, 2,5 */
    if (table->delimiter == ' ' && cell->end - cell->begin >= 2 && cell->end[-1] == ',')
        cell->end--;
    table->cells++;
    return true;
}

static void note_total(const table_t *table, cell_t label)
{
    if (names_a_total(label))
        source_note(table->source, "the row '%s' is read as a value; put # before a summary",
                    excerpt(label.begin, label.end).text);
}

/* The row's values then start at the cursor. */
static void skip_labels(table_t *table)
{
    cell_t label;
    for (size_t k = 0; k < table->labels && source_next_cell(table->source, &label, &table->cursor,
                                                             table->delimiter, false);
         k++)
        note_total(table, label);
}

static bool start_row(table_t *table, punctuation_t found, char delimiter)
{
    if (table->options.column != NULL && table->column == 0)
        return fail_without_column(table);
    if (table->rows == 0)
        delimiter = settle_labels(table, found, delimiter);
    else if (delimiter == ',' && table->labels == 0)
        delimiter = settle_commas(table, found.quote);
    if (delimiter == 0)
        return false;
    if (delimiter == ' ' && table->column == 0 && table->labels == 0 &&
        is_grouped_by_spaces(table->source->line))
        return source_fail(table->source, "'%s' has thousands separators; remove them",
                           source_excerpt(table->source).text);
    if (table->column > 1 && table->delimiter != 0 && delimiter != table->delimiter)
        return source_fail(table->source,
                           "'%s' is not split like the line before it; put # before a title",
                           source_excerpt(table->source).text);

    table->delimiter = delimiter;
    table->cursor = table->source->line;
    if (table->labels != 0 && table->column == 0)
        skip_labels(table);
    else if (delimiter == '\t' && table->column == 0)
        table->cursor += strspn(table->cursor, " \t");
    table->cells = table->values = 0;
    table->rows++;
    return true;
}

/* A spreadsheet shows a value that does not fit as #####, and a row's label may be #1. */
static void note_doubtful_comment(table_t *table, const char *comment)
{
    size_t marks = strspn(comment, "#");
    bool hides_value = table->rows != 0 && marks >= 3 && !find_punctuation(comment + marks).content;
    bool is_label =
        (table->column != 0 || table->labels != 0) && marks == 1 && is_digit(comment[1]);
    if (table->noted_comment || !(hides_value || is_label))
        return;
    source_note(table->source, "skipped '%s' as a comment, and any more like it",
                source_excerpt(table->source).text);
    table->noted_comment = true;
}

bool table_next_row(table_t *table)
{
    source_t *source = table->source;
    table->cursor = NULL;
    bool empty_cells = false;
    while (source_next_line(source)) {
        const char *first = source->line + strspn(source->line, " \t");
        if (*first == '%' || (*first == '#' && !is_spreadsheet_error(first))) {
            note_doubtful_comment(table, first);
            continue;
        }
        const bool blank = *first == '\0';
        source_join_quoted_lines(source);
        const punctuation_t found = find_punctuation(source->line);
        if (!found.content && !source->cut) {
            empty_cells |= !blank;
            continue;
        }
        char delimiter = strongest_delimiter(table, found);
        if (table->rows == 0 && skip_as_title(table, delimiter)) {
            empty_cells = false;
            continue;
        }
        if (empty_cells && !table->noted_empty_cells) {
            source_note(source, "skipped a row of empty cells before this line");
            table->noted_empty_cells = true;
        }
        return source->status == STATUS_OK && start_row(table, found, delimiter);
    }
    if (table->rows != 0)
        return false;
    source->line_number = 0;
    if (table->options.column != NULL && table->column == 0)
        return fail_without_column(table);
    return source_fail(source, "there are no values");
}

/* A cell too many or too few would put another column's value in the chosen one. */
static bool fits_the_table(table_t *table, row_shape_t row)
{
    if (table->shape.cells == 0)
        table->shape = row;
    bool by_blanks = table->delimiter == ' ';
    if (by_blanks && table->column == 1 && !table->column_is_named)
        return true;
    row_shape_t whole = table->shape;
    /* Where delimiters mark each empty cell, a short row lacks only the header's last columns. */
    bool fits = by_blanks ? row.filled == whole.filled
                          : row.filled <= whole.cells &&
                                (table->column_is_named || row.cells >= whole.filled);
    return fits ||
           source_fail(table->source,
                       "this row has %" PRIu64 " cells, but the %s has %" PRIu64
                       "; name every column, and quote a cell that holds a separator",
                       row.filled, table->column_is_named ? "header" : "first row", whole.filled);
}

static bool read_column(table_t *table, ddi_t *x)
{
    if (table->values != 0)
        return false;
    row_shape_t row = {0};
    cell_t cell;
    while (take_cell(table, &cell)) {
        count_cell(&row, cell);
        if (row.cells == table->column && cell.begin != cell.end && !convert_cell(table, cell, x))
            return false;
        if (row.cells == 1)
            note_total(table, cell);
    }
    if (table->values == 0)
        return source_fail(table->source, "column %zu has no value", table->column);
    return table->source->status == STATUS_OK && fits_the_table(table, row);
}

bool table_next_value(table_t *table, ddi_t *x)
{
    if (table->column != 0)
        return read_column(table, x);
    cell_t cell;
    while (take_cell(table, &cell)) {
        if (cell.begin == cell.end)
            continue; /* harmless at the end of the row */
        if (table->cells != table->values + 1)
            return source_fail(table->source, "the cell before '%s' is empty; fill it%s%s",
                               excerpt(cell.begin, cell.end).text,
                               table->options.whole_rows ? "" : ", or give ",
                               table->options.whole_rows ? "" : table->options.column_option);
        if (table->rows == 1 && table->header == NULL && table->source->is_file &&
            cell_is(cell, "e"))
            source_note(table->source, "reading 'e' as 2.718...; put # before a header");
        return convert_cell(table, cell, x);
    }
    return table->values == 0 && source_fail(table->source, "the row has only empty cells");
}
