#include "reader.h"

#include "commas.h"
#include "literal.h"
#include "title.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum {
    /* The text that a cut line keeps in view: more than the longest literal. */
    CELL_MARGIN = SOURCE_WINDOW / 4,
    MAX_TITLE_NOTES = 10
};

/* How many cells a row has, and how many without the empty ones at its end. */
typedef struct {
    uint64_t cells, filled;
} row_shape_t;

struct reader {
    source_t *source;
    read_options_t options;
    size_t column; /* from 1; 0 for all, or until a named one is found */

    unsigned evidence; /* comma_evidence_t bits */
    bool looked_ahead;
    bool header_has_commas;
    char mark_used; /* the decimal mark of the values so far */

    uint64_t titles, rows;
    bool noted_empty_cells, noted_comment;
    char delimiter;
    const char *cursor;     /* at the row's next cell, or NULL */
    uint64_t cells, values; /* read from this row */

    row_shape_t shape; /* of the header that names the column, or else of the first row */
    bool shape_is_headers;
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
    reader->source = source;
    reader->options = *options;
    if (options->column_option == NULL)
        reader->options.column_option = "--column";
    const char *column = options->column;
    if (column != NULL && column[strspn(column, "0123456789")] == '\0')
        reader->column = strtoul(column, NULL, 10);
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
    if (reader != NULL)
        source_close(reader->source);
    free(reader);
}

status_t reader_status(const reader_t *reader)
{
    return reader->source->status;
}

source_t *reader_source(const reader_t *reader)
{
    return reader->source;
}

static excerpt_t line_excerpt(const reader_t *reader)
{
    return excerpt(reader->source->line, reader->source->line_end);
}

/* The evidence of the lines so far and, the first time, of this one and those in view. */
static unsigned file_evidence(reader_t *reader)
{
    if (!reader->looked_ahead)
        reader->evidence |=
            comma_evidence(reader->source->line) | comma_evidence_of_lines(reader->source->ahead);
    reader->looked_ahead = true;
    return reader->evidence;
}

/* For a line with commas and no stronger delimiter: ',' if they separate, ' ' if they are decimal,
 * and 0 after a failure. */
static char settle_commas(reader_t *reader, bool has_quote)
{
    if (reader->options.decimal_mark != 0)
        return reader->options.decimal_mark == '.' || has_quote ? ',' : ' ';
    unsigned own = comma_evidence(reader->source->line);
    reader->evidence |= own;
    if ((own & (COMMA_SEPARATES | COMMA_DECIMAL)) != 0)
        return (own & COMMA_SEPARATES) != 0 ? ',' : ' ';

    unsigned file = file_evidence(reader);
    bool decimal = (file & COMMA_DECIMAL) != 0;
    bool separates =
        (file & (COMMA_SEPARATES | COMMA_DECIMAL_QUOTED | COMMA_POINT_IS_DECIMAL)) != 0 ||
        (!decimal && (reader->header_has_commas || reader->options.expect_rows));
    if (decimal && !separates)
        return ' ';
    if (separates && !decimal && (own & COMMA_GROUPS) == 0)
        return ',';
    source_fail(reader->source,
                "'%s' is ambiguous: it may have a decimal comma, thousands separators or several "
                "values; %s",
                line_excerpt(reader).text,
                reader->source->is_file
                    ? "give --decimal-comma or --decimal-point, or remove thousands separators"
                    : "write a decimal point, and a space between values");
    return 0;
}

static char strongest_delimiter(const reader_t *reader, punctuation_t found)
{
    /* The other columns of a CSV file may hold any text. */
    if (reader->column != 0 && reader->delimiter == ',' && found.comma)
        return ',';
    if (found.semicolon)
        return ';';
    /* A tab at either end is only layout, unless columns are counted. */
    bool counted = reader->options.column != NULL && (!found.comma || reader->delimiter == '\t');
    if (found.inner_tab || (found.tab && counted))
        return '\t';
    return found.comma ? ',' : ' ';
}

static void count_cell(row_shape_t *shape, cell_t cell)
{
    shape->cells++;
    if (cell.begin != cell.end || cell.quoted)
        shape->filled = shape->cells;
}

static bool find_named_column(reader_t *reader, char delimiter)
{
    const char *name = reader->options.column;
    size_t length = strlen(name);
    row_shape_t shape = {0};
    for (const char *cursor = reader->source->line; cursor != NULL;) {
        cell_t cell;
        next_cell(&cell, &cursor, delimiter);
        count_cell(&shape, cell);
        if ((size_t)(cell.end - cell.begin) != length || strncasecmp(cell.begin, name, length) != 0)
            continue;
        if (reader->column != 0)
            return source_fail(reader->source, "two columns are named '%s'; give a number", name);
        reader->column = (size_t)shape.cells;
    }
    reader->shape_is_headers = reader->column != 0;
    if (reader->shape_is_headers)
        reader->shape = shape;
    return reader->shape_is_headers;
}

/* With one column chosen, the others may hold any text. */
static bool column_holds_data(const reader_t *reader, char delimiter)
{
    const char *cursor = reader->source->line;
    cell_t cell = {0};
    size_t number = 0;
    for (; cursor != NULL && number < reader->column; number++)
        next_cell(&cell, &cursor, delimiter);
    return number == reader->column && cell.begin != cell.end && !is_word(cell.begin, cell.end) &&
           !(delimiter != ' ' && is_title(reader->source->line, delimiter));
}

/* For a line before the first row. */
static bool skip_as_title(reader_t *reader, char delimiter)
{
    source_t *source = reader->source;
    bool seeking = reader->options.column != NULL && reader->column == 0;
    if (seeking && find_named_column(reader, delimiter)) {
        reader->delimiter = delimiter;
        reader->header_has_commas = delimiter == ',';
        return true;
    }
    bool after_header = reader->delimiter != 0;
    if (after_header || !source->is_file || source->cut || source->status != STATUS_OK ||
        column_holds_data(reader, delimiter) || !is_title(source->line, delimiter))
        return false;

    /* In "Wilkinson, degree 20" and "Results," the comma parts no columns. */
    const char *comma = strchr(source->line, ',');
    reader->header_has_commas = delimiter == ',' && comma[1] != ' ' && comma[1] != '\0';
    if (++reader->titles <= MAX_TITLE_NOTES)
        source_note(source, "skipped '%s' as a title or header", line_excerpt(reader).text);
    else if (reader->titles == MAX_TITLE_NOTES + 1)
        source_note(source, "skipped more lines of text");
    return true;
}

static bool fail_without_column(reader_t *reader)
{
    return source_fail(reader->source, "no header names the column '%s'; numbers count from 1",
                       reader->options.column);
}

static bool start_row(reader_t *reader, punctuation_t found, char delimiter)
{
    if (reader->options.column != NULL && reader->column == 0)
        return fail_without_column(reader);
    if (delimiter == ',')
        delimiter = settle_commas(reader, found.quote);
    if (delimiter == 0)
        return false;
    if (delimiter == ' ' && reader->column == 0 && is_grouped_by_spaces(reader->source->line))
        return source_fail(reader->source, "'%s' has thousands separators; remove them",
                           line_excerpt(reader).text);
    if (reader->column > 1 && reader->delimiter != 0 && delimiter != reader->delimiter)
        return source_fail(reader->source,
                           "'%s' is not split like the line before it; put # before a title",
                           line_excerpt(reader).text);

    reader->delimiter = delimiter;
    reader->cursor = reader->source->line;
    if (delimiter == '\t' && reader->column == 0)
        reader->cursor += strspn(reader->cursor, " \t");
    reader->cells = reader->values = 0;
    reader->rows++;
    return true;
}

/* A spreadsheet shows a value that does not fit as #####, and a row's label may be #1. */
static void note_doubtful_comment(reader_t *reader, const char *comment)
{
    size_t marks = strspn(comment, "#");
    bool hides_value =
        reader->rows != 0 && marks >= 3 && !find_punctuation(comment + marks).content;
    bool is_label = reader->column != 0 && marks == 1 && is_digit(comment[1]);
    if (reader->noted_comment || !(hides_value || is_label))
        return;
    source_note(reader->source, "skipped '%s' as a comment, and any more like it",
                line_excerpt(reader).text);
    reader->noted_comment = true;
}

bool reader_next_row(reader_t *reader)
{
    source_t *source = reader->source;
    reader->cursor = NULL;
    bool empty_cells = false;
    while (source_next_line(source)) {
        const char *first = source->line + strspn(source->line, " \t");
        punctuation_t found = find_punctuation(source->line);
        if (*first == '%' || (*first == '#' && !is_spreadsheet_error(first))) {
            note_doubtful_comment(reader, first);
            continue;
        }
        if (!found.content && !source->cut) {
            empty_cells |= *first != '\0';
            continue;
        }
        char delimiter = strongest_delimiter(reader, found);
        if (reader->rows == 0 && skip_as_title(reader, delimiter)) {
            empty_cells = false;
            continue;
        }
        if (empty_cells && !reader->noted_empty_cells) {
            source_note(source, "skipped a row of empty cells before this line");
            reader->noted_empty_cells = true;
        }
        return source->status == STATUS_OK && start_row(reader, found, delimiter);
    }
    if (reader->rows != 0)
        return false;
    source->line_number = 0;
    if (reader->options.column != NULL && reader->column == 0)
        return fail_without_column(reader);
    return source_fail(source, "there are no values");
}

static bool take_cell(reader_t *reader, cell_t *cell)
{
    source_t *source = reader->source;
    if (reader->cursor == NULL || source->status != STATUS_OK)
        return false;
    if (source->cut && source->line_end - reader->cursor < CELL_MARGIN) {
        if (!source_slide(source, reader->cursor))
            return false;
        reader->cursor = source->line;
    }
    if (next_cell(cell, &reader->cursor, reader->delimiter) == source->line_end && source->cut)
        return source_fail(source, "'%s' is longer than the limit of %d characters",
                           excerpt(cell->begin, cell->end).text, DDI_MAX_LITERAL);
    /* Decimal commas in a list that has commas too: 1,5, 2,5 */
    if (reader->delimiter == ' ' && cell->end - cell->begin >= 2 && cell->end[-1] == ',')
        cell->end--;
    reader->cells++;
    return true;
}

/* Checks that a cell's decimal mark is certain, and is that of the whole file. */
static bool accept_mark(reader_t *reader, cell_t cell, char mark)
{
    source_t *source = reader->source;
    char chosen = reader->options.decimal_mark;
    char expected = chosen != 0 ? chosen : reader->mark_used;
    if (expected == mark)
        return true;
    if (expected != 0)
        return source_fail(source, "'%s' has a %s or a thousands separator, but %s a %s",
                           excerpt(cell.begin, cell.end).text,
                           mark == ',' ? "decimal comma" : "decimal point",
                           chosen != 0 ? "the options ask for" : "earlier values have",
                           mark == ',' ? "decimal point" : "decimal comma");

    if (mark == ',' && is_grouped(cell, ',') &&
        (file_evidence(reader) & (COMMA_DECIMAL | COMMA_DECIMAL_QUOTED)) == 0)
        return source_fail(source,
                           "'%s' may have a decimal comma or a thousands separator; give "
                           "--decimal-comma, or remove thousands separators",
                           excerpt(cell.begin, cell.end).text);
    if (mark == ',') {
        source_note(source, "reading '%s' with a decimal comma",
                    excerpt(cell.begin, cell.end).text);
        reader->evidence |= cell.quoted ? COMMA_DECIMAL_QUOTED : COMMA_DECIMAL;
    } else {
        reader->evidence |= COMMA_POINT_IS_DECIMAL;
    }
    reader->mark_used = mark;
    return true;
}

static bool convert(reader_t *reader, cell_t cell, ddi_t *x)
{
    bool comma = has_decimal_comma(cell);
    /* An interval literal has a point in any file. */
    bool point =
        *cell.begin != '[' && memchr(cell.begin, '.', (size_t)(cell.end - cell.begin)) != NULL;
    reader->values++;
    return read_literal(reader->source, x, cell.begin, cell.end, comma) &&
           (!(comma || point) || accept_mark(reader, cell, comma ? ',' : '.'));
}

/* A cell too many or too few would put another column's value in the chosen one. */
static bool fits_the_table(reader_t *reader, row_shape_t row)
{
    if (reader->shape.cells == 0)
        reader->shape = row;
    bool by_blanks = reader->delimiter == ' ';
    if (by_blanks && reader->column == 1 && !reader->shape_is_headers)
        return true;
    row_shape_t table = reader->shape;
    /* Where delimiters mark each empty cell, a short row lacks only the header's last columns. */
    bool fits = by_blanks ? row.filled == table.filled
                          : row.filled <= table.cells &&
                                (reader->shape_is_headers || row.cells >= table.filled);
    return fits ||
           source_fail(reader->source,
                       "this row has %" PRIu64 " cells, but the %s has %" PRIu64
                       "; name every column, and quote a cell that holds a separator",
                       row.filled, reader->shape_is_headers ? "header" : "first row", table.filled);
}

static bool read_column(reader_t *reader, ddi_t *x)
{
    if (reader->values != 0)
        return false;
    row_shape_t row = {0};
    cell_t cell;
    while (take_cell(reader, &cell)) {
        count_cell(&row, cell);
        if (row.cells == reader->column && cell.begin != cell.end && !convert(reader, cell, x))
            return false;
        if (row.cells == 1 && names_a_total(cell))
            source_note(reader->source, "the row '%s' is read as a value; put # before a summary",
                        excerpt(cell.begin, cell.end).text);
    }
    if (reader->values == 0)
        return source_fail(reader->source, "column %zu has no value", reader->column);
    return reader->source->status == STATUS_OK && fits_the_table(reader, row);
}

bool reader_next_value(reader_t *reader, ddi_t *x)
{
    if (reader->column != 0)
        return read_column(reader, x);
    cell_t cell;
    while (take_cell(reader, &cell)) {
        if (cell.begin == cell.end)
            continue; /* harmless at the end of the row */
        if (reader->cells != reader->values + 1)
            return source_fail(reader->source, "the cell before '%s' is empty; fill it%s%s",
                               excerpt(cell.begin, cell.end).text,
                               reader->options.whole_rows ? "" : ", or give ",
                               reader->options.whole_rows ? "" : reader->options.column_option);
        return convert(reader, cell, x);
    }
    return reader->values == 0 && source_fail(reader->source, "the row has only empty cells");
}

bool reader_next_listed(reader_t *reader, ddi_t *x)
{
    bool table = false;
    if (reader->rows != 0 && reader_next_value(reader, x)) {
        table = reader->rows > 1;
    } else {
        table = reader->values > 1;
        if (!reader_next_row(reader) || !reader_next_value(reader, x))
            return false;
    }
    if (!table || reader->options.flatten)
        return true;
    return source_fail(reader->source,
                       "this is a table, where one row or one column is needed; give %s to pick a "
                       "column or --flatten to read it row by row%s",
                       reader->options.column_option,
                       reader->delimiter == ',' ? ", unless a comma is a decimal comma or a "
                                                  "thousands separator"
                                                : "");
}
