#include "market.h"

#include "commas.h"
#include "literal.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum {
    HEADER_WORDS = 5
};

typedef enum {
    GENERAL,
    SYMMETRIC,
    SKEW_SYMMETRIC
} symmetry_t;

typedef struct {
    source_t *source;
    matrix_t *matrix;
    bool decimal_comma, coordinate, pattern;
    symmetry_t symmetry;
    uint64_t declared; /* entries */
    bool *given;       /* for each place */
    /* The current line. Words past the last that is kept are only counted. */
    cell_t words[HEADER_WORDS];
    size_t word_count;
} market_t;

/* To a reader of tables, a header that is indented or lacks a % would be a comment, and the sizes
 * and indices would be values. So all those count as headers. */
static bool is_header(const char *line)
{
    static const char name[] = "MatrixMarket";
    return strncasecmp(line + strspn(line, "% \t\""), name, sizeof name - 1) == 0;
}

bool is_matrix_market(source_t *source)
{
    const char *extension = strrchr(source->name, '.');
    if (extension != NULL && strcasecmp(extension, ".mtx") == 0)
        return true;
    const char *line = source_starts_with(source, "") ? source->ahead : NULL;
    while (line != NULL && !is_header(line)) {
        line = strchr(line, '\n');
        line = line != NULL ? line + 1 : NULL;
    }
    return line != NULL;
}

static excerpt_t line_excerpt(const market_t *market)
{
    return excerpt(market->source->line, market->source->line_end);
}

static void split_line(market_t *market, const char *cursor)
{
    market->word_count = 0;
    while (cursor != NULL) {
        cell_t word;
        next_cell(&word, &cursor, ' ');
        if (word.begin != word.end && market->word_count++ < HEADER_WORDS)
            market->words[market->word_count - 1] = word;
    }
}

/* Skips blank lines and comments. A header is one too, unless it is wanted. */
static bool next_line(market_t *market, bool header_wanted)
{
    while (source_next_whole_line(market->source)) {
        const char *line = market->source->line;
        split_line(market, line + strspn(line, "% \t"));
        const bool comment = line[strspn(line, " \t")] == '%';
        if (market->word_count != 0 && (!comment || (header_wanted && is_header(line))))
            return true;
    }
    return false;
}

static bool word_is(cell_t word, const char *text)
{
    const size_t length = strlen(text);
    return (size_t)(word.end - word.begin) == length && strncasecmp(word.begin, text, length) == 0;
}

/* The word's place among the choices, or -1 after a failure. */
static int choose(market_t *market, size_t index, const char *const *choices, const char *wanted)
{
    const cell_t word = market->words[index];
    for (int k = 0; choices[k] != NULL; k++) {
        if (word_is(word, choices[k]))
            return k;
    }
    source_fail(market->source, "the header has '%s', where only %s can be read",
                excerpt(word.begin, word.end).text, wanted);
    return -1;
}

static bool read_header(market_t *market)
{
    static const char *const objects[] = {"matrix", NULL};
    static const char *const formats[] = {"coordinate", "array", NULL};
    static const char *const fields[] = {"pattern", "real", "double", "integer", NULL};
    /* In the order of symmetry_t. A real Hermitian matrix is symmetric. */
    static const char *const symmetries[] = {"general", "symmetric", "skew-symmetric", "hermitian",
                                             NULL};
    source_t *source = market->source;
    if (!next_line(market, true) || !is_header(source->line) || market->word_count != HEADER_WORDS)
        return source_fail(source, "a Matrix Market file starts with a header such as "
                                   "'%%%%MatrixMarket matrix coordinate real general'");
    choose(market, 1, objects, "matrix");
    market->coordinate = choose(market, 2, formats, "array or coordinate") == 0;
    market->pattern = choose(market, 3, fields, "real, integer or pattern") == 0;
    const int symmetry = choose(market, 4, symmetries, "general, symmetric or skew-symmetric");
    market->symmetry =
        symmetry == GENERAL || symmetry == SKEW_SYMMETRIC ? (symmetry_t)symmetry : SYMMETRIC;
    if (market->pattern && !market->coordinate)
        source_fail(source, "a pattern needs the coordinate format");
    return source->status == STATUS_OK;
}

static bool read_number(market_t *market, uint64_t *out, size_t index, const char *what,
                        uint64_t least, uint64_t most)
{
    const cell_t word = market->words[index];
    const char *at = word.begin;
    for (*out = 0; at != word.end && is_digit(*at) && *out <= most; at++)
        *out = 10 * *out + (uint64_t)(*at - '0');
    if (at == word.end && *out >= least && *out <= most)
        return true;
    return source_fail(market->source,
                       "%s is '%s', but must be a whole number from %" PRIu64 " to %" PRIu64, what,
                       excerpt(word.begin, word.end).text, least, most);
}

static bool read_sizes(market_t *market)
{
    source_t *source = market->source;
    if (!next_line(market, false) || market->word_count != (market->coordinate ? 3U : 2U))
        return source_fail(source, "the line after the header must give the numbers of %s",
                           market->coordinate ? "rows, columns and entries" : "rows and columns");
    uint64_t rows, columns;
    if (!read_number(market, &rows, 0, "the number of rows", 1, MATRIX_LIMIT) ||
        !read_number(market, &columns, 1, "the number of columns", 1, MATRIX_LIMIT))
        return false;
    if (market->symmetry != GENERAL && rows != columns)
        return source_fail(source, "a symmetric matrix must be square");
    market->matrix->rows = (size_t)rows;
    market->matrix->columns = (size_t)columns;
    if (market->coordinate)
        return read_number(market, &market->declared, 2, "the number of entries", 0,
                           rows * columns);
    market->declared = market->symmetry == GENERAL     ? rows * columns
                       : market->symmetry == SYMMETRIC ? rows * (rows + 1) / 2
                                                       : rows * (rows - 1) / 2;
    return true;
}

/* Programs disagree on whether a repeated entry adds or replaces, so it is refused. */
static bool store_entry(market_t *market, size_t row, size_t column)
{
    source_t *source = market->source;
    const cell_t word = market->words[market->word_count - 1];
    ddi_t x = ddi_from_double(1);
    if (!market->pattern && !read_literal(source, &x, word.begin, word.end,
                                          market->decimal_comma && has_decimal_comma(word)))
        return false;
    const size_t place = row * market->matrix->columns + column;
    if (market->given[place])
        return source_fail(source, "row %zu, column %zu is given twice%s", row + 1, column + 1,
                           market->symmetry == GENERAL ? ""
                                                       : "; a symmetric file holds one triangle");
    if (market->symmetry == SKEW_SYMMETRIC && row == column && !ddi_is_zero(x))
        return source_fail(source, "a skew-symmetric matrix has zeros on its diagonal");
    ddi_t *entries = market->matrix->entries.values;
    entries[place] = x;
    market->given[place] = true;
    if (market->symmetry != GENERAL) {
        const size_t mirror = column * market->matrix->columns + row;
        entries[mirror] = market->symmetry == SYMMETRIC ? x : ddi_neg(x);
        market->given[mirror] = true;
    }
    return true;
}

static bool next_entry(market_t *market, uint64_t count, size_t words, const char *shape)
{
    if (!next_line(market, false))
        return source_fail(market->source, "the file ends after %" PRIu64 " of %" PRIu64 " entries",
                           count, market->declared);
    return market->word_count == words ||
           source_fail(market->source, "'%s' should be %s", line_excerpt(market).text, shape);
}

static bool read_coordinates(market_t *market)
{
    for (uint64_t count = 0, row, column; count < market->declared; count++) {
        if (!next_entry(market, count, market->pattern ? 2 : 3,
                        market->pattern ? "a row and a column" : "a row, a column and a value") ||
            !read_number(market, &row, 0, "the row", 1, market->matrix->rows) ||
            !read_number(market, &column, 1, "the column", 1, market->matrix->columns) ||
            !store_entry(market, (size_t)row - 1, (size_t)column - 1))
            return false;
    }
    return true;
}

/* Whole rows on a line would come out transposed, so they are refused. */
static bool read_array(market_t *market)
{
    uint64_t count = 0;
    for (size_t column = 0; column < market->matrix->columns; column++) {
        size_t row =
            market->symmetry == GENERAL ? 0 : column + (market->symmetry == SKEW_SYMMETRIC);
        for (; row < market->matrix->rows; row++) {
            if (!next_entry(market, count++, 1,
                            "one value: an array lists them column by column") ||
                !store_entry(market, row, column))
                return false;
        }
    }
    return true;
}

status_t read_matrix_market(matrix_t *matrix, source_t *source, bool decimal_comma)
{
    market_t market = {.source = source, .matrix = matrix, .decimal_comma = decimal_comma};
    if (!read_header(&market) || !read_sizes(&market))
        return source->status;
    const size_t count = matrix->rows * matrix->columns;
    /* Bytes of zero are the point 0. */
    matrix->entries = (value_list_t){calloc(count, sizeof(ddi_t)), count, count};
    market.given = calloc(count, sizeof *market.given);
    if (matrix->entries.values == NULL || market.given == NULL)
        source->status = report_no_memory();
    else if ((market.coordinate ? read_coordinates : read_array)(&market) &&
             next_line(&market, false))
        source_fail(source, "'%s' follows the %" PRIu64 " entries that the sizes call for",
                    line_excerpt(&market).text, market.declared);
    free(market.given);
    return source->status;
}
