#include "labels.h"

#include "commas.h"
#include "title.h"
#include "value.h"

#include <string.h>

enum {
    MAX_LEVELS = 8 /* of an index; each takes a pass over the rows in view */
};

typedef struct {
    cell_t first, last;
    size_t leading_empty, filled; /* cells before the first value, and up to the last */
    size_t cells;
    bool has_gap;
} line_t;

/* What one column's cells have in common, in all the rows in view. */
typedef struct {
    size_t rows;
    bool same_width, has_number;
    bool whole, ascends, counts; /* each implies those before it */
} survey_t;

static bool is_empty(cell_t cell)
{
    return cell.begin == cell.end;
}

static line_t measure(const char *text, char delimiter)
{
    line_t line = {0};
    for (const char *cursor = text; cursor != NULL;) {
        cell_t cell;
        next_cell(&cell, &cursor, delimiter);
        if (line.cells++ == 0)
            line.first = cell;
        if (is_empty(cell))
            continue;
        if (line.filled == 0)
            line.leading_empty = line.cells - 1;
        line.has_gap |= line.filled != 0 && line.filled + 1 != line.cells;
        line.filled = line.cells;
        line.last = cell;
    }
    return line;
}

/* Columns count from 0. Past the end of the line it is empty. */
static cell_t cell_at(const char *text, char delimiter, size_t column)
{
    cell_t cell = {text, text, false};
    for (size_t k = 0; k <= column; k++) {
        if (text == NULL)
            return (cell_t){cell.end, cell.end, false};
        next_cell(&cell, &text, delimiter);
    }
    return cell;
}

/* The cell's value if it has only digits, and else -1. */
static int64_t whole_number(cell_t cell)
{
    int64_t number = 0;
    const char *at = cell.begin;
    for (; at != cell.end && is_digit(*at) && number < INT32_MAX; at++)
        number = 10 * number + (*at - '0');
    return at == cell.end && !is_empty(cell) ? number : -1;
}

/* It starts as 2024-01 does. */
static bool is_date(cell_t cell)
{
    return cell.end - cell.begin >= 7 && cell.begin[4] == '-' &&
           whole_number((cell_t){cell.begin, cell.begin + 4, false}) >= 0 &&
           whole_number((cell_t){cell.begin + 5, cell.begin + 7, false}) >= 0;
}

/* A value, or the mark of a missing one. A lone e or pi counts as a name. */
static bool is_like_value(cell_t cell)
{
    if (is_date(cell) || cell_is(cell, "e") || cell_is(cell, "pi"))
        return false;
    const excerpt_t start = excerpt(cell.begin, cell.end);
    if ((size_t)(cell.end - cell.begin) >= sizeof start.text)
        return !is_word(cell.begin, cell.end);
    ddi_t x;
    return is_plain_number(cell) || names_a_value(cell.begin, cell.end) ||
           is_spreadsheet_error(cell.begin) || parse_value(&x, start.text) == VALUE_OK;
}

static bool is_label(cell_t cell)
{
    if (is_empty(cell) || memchr(cell.begin, '"', (size_t)(cell.end - cell.begin)) != NULL)
        return false;
    return is_date(cell) ||
           ((is_word(cell.begin, cell.end) || is_column_name(cell)) && !is_like_value(cell));
}

typedef struct {
    bool named;    /* no cell is like a value */
    bool numbered; /* they are 0, 1, 2 and so on */
    bool quoted;
} header_kind_t;

static header_kind_t classify(const char *header, char delimiter, size_t skipped)
{
    header_kind_t kind = {true, true, true};
    int64_t count = 0;
    for (size_t k = 0; header != NULL; k++) {
        cell_t cell;
        next_cell(&cell, &header, delimiter);
        if (k < skipped || is_empty(cell))
            continue;
        kind.named = kind.named && !is_like_value(cell);
        kind.numbered &= whole_number(cell) == count++;
        kind.quoted &= cell.quoted;
    }
    return kind;
}

typedef struct {
    const char *header_text, *row_text, *following;
    line_t header, row;
    char delimiter;
    const read_options_t *options;
} top_t;

static survey_t survey(const top_t *top, size_t column)
{
    const int64_t start = whole_number(cell_at(top->row_text, top->delimiter, column));
    survey_t all = {.rows = 1, .same_width = true, .whole = start >= 0, .ascends = true};
    int64_t last = start;
    for (const char *text = top->following, *end; (end = strchr(text, '\n')) != NULL;
         text = end + 1) {
        if (*text == '%' || !find_punctuation(text).content)
            continue;
        const cell_t cell = cell_at(text, top->delimiter, column);
        const int64_t number = whole_number(cell);
        all.same_width &= measure(text, top->delimiter).filled == top->row.filled;
        /* After the first column, one word among intervals or fractions is more likely a slip. */
        all.has_number =
            all.has_number || (column == 0 ? is_plain_number(cell) : is_like_value(cell));
        all.whole &= number >= 0;
        all.ascends &= number > last;
        all.rows++;
        last = number;
    }
    all.whole &= all.rows >= 2 && all.same_width;
    all.ascends &= all.whole;
    all.counts = all.ascends && start <= 1 && last - start + 1 == (int64_t)all.rows;
    return all;
}

/* With all its columns, the table is the square matrix that is asked for. */
static bool is_square(const top_t *top, survey_t all)
{
    return top->options->expect_rows && all.rows == top->row.filled;
}

/* R quotes names, and no numbers. */
static bool has_quoted_names(const top_t *top, header_kind_t kind)
{
    return kind.quoted && top->row.first.quoted && !top->row.last.quoted;
}

static bool holds_labels(const top_t *top, size_t column)
{
    if (!is_label(cell_at(top->row_text, top->delimiter, column)))
        return false;
    const survey_t all = survey(top, column);
    return all.rows >= 2 && !all.has_number;
}

/* The header leaves the cells above the labels empty. */
static bool has_empty_corner(const top_t *top)
{
    const header_kind_t kind = classify(top->header_text, top->delimiter, 0);
    return kind.named || kind.numbered || has_quoted_names(top, kind) ||
           (top->options->column == NULL && is_label(top->row.first));
}

/* The header is a cell short. So is many a title, so the rows must bear it out. */
static labels_t find_unnamed_index(const top_t *top)
{
    const labels_t found = {.columns = 1, .beyond_header = true};
    const header_kind_t kind = classify(top->header_text, top->delimiter, 0);
    const survey_t all = survey(top, 0);
    if (has_quoted_names(top, kind) || ((kind.named || kind.numbered) && holds_labels(top, 0)))
        return found;
    /* A spreadsheet pads a title with empty cells, to the width of the rows. */
    const bool padded = top->delimiter != ' ' && top->header.cells >= top->row.cells;
    if (padded || top->options->flatten || is_square(top, all))
        return (labels_t){0};
    /* The lines 0, then 0,5 and 1,5, may be three values. */
    if (kind.numbered && all.counts && whole_number(top->row.first) == 0 &&
        (top->delimiter != ',' || (comma_evidence(top->row_text) & COMMA_SEPARATES) != 0))
        return found;
    /* Tabs and semicolons are rare in titles, and are no part of a number. */
    const bool parts_names =
        top->delimiter != ' ' && top->header.filled >= 2 &&
        (top->delimiter != ',' || (strstr(top->header_text, ", ") == NULL &&
                                   strspn(top->row.first.end + 1, "0123456789") != 3));
    if (kind.named && (all.counts || (all.whole && parts_names)))
        return found;
    return (labels_t){.doubtful = kind.named && all.rows >= 2};
}

static bool names_an_index(cell_t cell)
{
    return cell_is(cell, "index") || cell_is(cell, "idx") || cell_is(cell, "id") ||
           cell_is(cell, "row") || cell_is(cell, "Unnamed: 0");
}

/* The header has a name for every column. */
static labels_t find_named_index(const top_t *top)
{
    if (top->row.filled < 2 || is_like_value(top->header.first))
        return (labels_t){0};
    const header_kind_t kind = classify(top->header_text, top->delimiter, 1);
    const survey_t all = survey(top, 0);
    /* Such a line may also be a row, with its label. A square matrix has no room for that row. */
    if (kind.numbered && is_label(top->header.first) && !is_date(top->header.first))
        return (labels_t){.columns = all.ascends || is_date(top->row.first) ||
                                     (top->options->expect_rows &&
                                      all.rows + 1 == top->row.filled && holds_labels(top, 0))};
    if (!kind.named)
        return (labels_t){0};
    size_t columns = 0;
    while (columns < MAX_LEVELS && columns + 1 < top->row.filled && holds_labels(top, columns))
        columns++;
    if (columns == 0 && all.counts && names_an_index(top->header.first))
        columns = 1;
    return (labels_t){.columns = columns,
                      .doubtful = columns == 0 && all.ascends && !is_square(top, all)};
}

labels_t find_labels(const char *header, const char *row, const char *following, char delimiter,
                     const read_options_t *options)
{
    const top_t top = {
        header,    row,    following, measure(header, delimiter), measure(row, delimiter),
        delimiter, options};
    const size_t width = top.header.filled;
    if (width == 0 || top.header.has_gap || top.row.cells < 2 || is_empty(top.row.first))
        return (labels_t){0};
    const bool fits = top.row.filled <= width && width <= top.row.cells;
    if (top.header.leading_empty != 0)
        return (labels_t){.columns = fits && has_empty_corner(&top) ? top.header.leading_empty : 0};
    if (top.row.filled == width + 1)
        return find_unnamed_index(&top);
    return fits ? find_named_index(&top) : (labels_t){0};
}
