/* Matrix Market files: array and coordinate, general and symmetric. */
#include "declared.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

typedef enum {
    GENERAL,
    SYMMETRIC,
    SKEW_SYMMETRIC
} symmetry_t;

/* What has filled a place. */
enum {
    NOTHING,
    ENTRY,
    MIRROR
};

typedef struct {
    declared_t *file;
    bool vector, coordinate, pattern;
    symmetry_t symmetry;
    uint64_t declared;     /* entries */
    unsigned char *filler; /* of each place */
    bool noted_repeat;
} market_t;

/* To a reader of tables, a header that is indented or lacks a % would be a comment, and the sizes
 * and indices would be values. So all those count as headers. */
static bool is_header(const char *line)
{
    static const char name[] = "MatrixMarket";
    return strncasecmp(line + strspn(line, "% \t\""), name, sizeof name - 1) == 0;
}

bool is_matrix_market(const char *name, const char *preview)
{
    const char *extension = strrchr(name, '.');
    if (extension != NULL && strcasecmp(extension, ".mtx") == 0)
        return true;
    const char *line = preview;
    while (line != NULL && !is_header(line)) {
        line = strchr(line, '\n');
        line = line != NULL ? line + 1 : NULL;
    }
    return line != NULL;
}

/* Skips blank lines and comments. A header is one too, unless it is wanted. */
static bool next_line(declared_t *file, bool header_wanted)
{
    while (source_next_whole_line(file->source)) {
        const char *line = file->source->line;
        split_words(file, line + strspn(line, "% \t"));
        const bool comment = line[strspn(line, " \t")] == '%';
        if (file->word_count != 0 && (!comment || (header_wanted && is_header(line))))
            return true;
    }
    return false;
}

/* The word's place among the choices, or -1 after a failure. */
static int choose(declared_t *file, size_t index, const char *const *choices, const char *wanted)
{
    const cell_t word = file->words[index];
    for (int k = 0; choices[k] != NULL; k++) {
        if (cell_is(word, choices[k]))
            return k;
    }
    source_fail(file->source, "the header has '%s', where only %s can be read",
                excerpt(word.begin, word.end).text, wanted);
    return -1;
}

static bool read_header(market_t *market)
{
    static const char *const objects[] = {"vector", "matrix", NULL};
    static const char *const formats[] = {"coordinate", "array", NULL};
    static const char *const fields[] = {"pattern",          "real", "double", "integer",
                                         "unsigned-integer", NULL};
    /* In the order of symmetry_t. A real Hermitian matrix is symmetric. */
    static const char *const symmetries[] = {"general", "symmetric", "skew-symmetric", "hermitian",
                                             NULL};
    declared_t *file = market->file;
    source_t *source = file->source;
    if (!next_line(file, true) || !is_header(source->line) ||
        !(file->word_count == 5 || (file->word_count == 4 && cell_is(file->words[1], "vector"))))
        return source_fail(source, "a Matrix Market file starts with a header such as "
                                   "'%%%%MatrixMarket matrix coordinate real general'");
    market->vector = choose(file, 1, objects, "matrix or vector") == 0;
    market->coordinate = choose(file, 2, formats, "array or coordinate") == 0;
    market->pattern = choose(file, 3, fields, "real, integer or pattern") == 0;
    const int symmetry = file->word_count == 4
                             ? GENERAL
                             : choose(file, 4, symmetries, "general, symmetric or skew-symmetric");
    market->symmetry =
        symmetry == GENERAL || symmetry == SKEW_SYMMETRIC ? (symmetry_t)symmetry : SYMMETRIC;
    if (market->pattern && !market->coordinate)
        source_fail(source, "a pattern needs the coordinate format");
    return source->status == STATUS_OK;
}

/* A vector has no columns to count, though some writers of arrays count one. Lis does not count the
 * entries either, and gives them all. */
static bool read_sizes(market_t *market)
{
    declared_t *file = market->file;
    const size_t most = market->coordinate && !market->vector ? 3 : 2;
    if (!next_line(file, false) || file->word_count > most ||
        file->word_count < most - market->vector)
        return source_fail(file->source, "the line after the header must give the numbers of %s",
                           !market->coordinate ? "rows and columns"
                           : market->vector    ? "rows and entries"
                                               : "rows, columns and entries");
    const bool counts_entries = market->coordinate && file->word_count == most;
    uint64_t rows, columns = 1;
    if (!read_whole_number(file, &rows, 0, "the number of rows", 1, file->limit) ||
        (file->word_count - counts_entries == 2 &&
         !read_whole_number(file, &columns, 1, "the number of columns", 1, file->limit)))
        return false;
    if (market->symmetry != GENERAL && rows != columns)
        return source_fail(file->source, "a symmetric matrix must be square");
    market->declared = market->symmetry == GENERAL ? rows * columns : rows * (rows + 1) / 2;
    return (!counts_entries || read_whole_number(file, &market->declared, most - 1,
                                                 "the number of entries", 0, UINT32_MAX)) &&
           allocate_entries(file, rows, columns);
}

static bool store_entry(market_t *market, size_t row, size_t column, ddi_t x)
{
    const matrix_t *matrix = market->file->matrix;
    if (market->symmetry == SKEW_SYMMETRIC && row == column && !ddi_is_zero(x))
        return source_fail(market->file->source,
                           "a skew-symmetric matrix has zeros on its diagonal");
    matrix->entries.values[row * matrix->columns + column] = x;
    if (market->symmetry != GENERAL && row != column)
        matrix->entries.values[column * matrix->columns + row] =
            market->symmetry == SYMMETRIC ? x : ddi_neg(x);
    return true;
}

/* SciPy and R write the repeats of a matrix that is still being assembled, and mean their sum. They
 * disagree on a repeat in a pattern. */
static bool add_entry(market_t *market, size_t row, size_t column, ddi_t x)
{
    source_t *source = market->file->source;
    const matrix_t *matrix = market->file->matrix;
    const size_t place = row * matrix->columns + column;
    if (market->filler[place] == MIRROR || (market->filler[place] == ENTRY && market->pattern))
        return source_fail(source, "row %zu, column %zu is given twice%s", row + 1, column + 1,
                           market->filler[place] == MIRROR ? "; a symmetric file holds one triangle"
                                                           : "");
    if (market->filler[place] == ENTRY) {
        if (!market->noted_repeat)
            source_note(source, "row %zu, column %zu is given twice; repeats are added", row + 1,
                        column + 1);
        market->noted_repeat = true;
        x = ddi_add_accurate(matrix->entries.values[place], x);
    }
    if (market->symmetry != GENERAL)
        market->filler[column * matrix->columns + row] = MIRROR;
    market->filler[place] = ENTRY;
    return store_entry(market, row, column, x);
}

static bool fail_at_end(const market_t *market, uint64_t count)
{
    return source_fail(market->file->source,
                       "the file ends after %" PRIu64 " of %" PRIu64 " entries", count,
                       market->declared);
}

static bool has_words(const declared_t *file, size_t count, const char *shape)
{
    return file->word_count == count ||
           source_fail(file->source, "'%s' should be %s", source_excerpt(file->source).text, shape);
}

static bool read_coordinate_entry(market_t *market)
{
    static const char *const shapes[2][2] = {{"a row, a column and a value", "a row and a column"},
                                             {"a row and a value", "a row"}};
    declared_t *file = market->file;
    uint64_t row, column = 1;
    ddi_t x = ddi_from_double(1);
    return has_words(file, 3U - market->vector - market->pattern,
                     shapes[market->vector][market->pattern]) &&
           read_whole_number(file, &row, 0, "the row", 1, file->matrix->rows) &&
           (market->vector ||
            read_whole_number(file, &column, 1, "the column", 1, file->matrix->columns)) &&
           (market->pattern || read_entry(file, &x, file->words[file->word_count - 1])) &&
           add_entry(market, (size_t)row - 1, (size_t)column - 1, x);
}

static bool read_coordinates(market_t *market)
{
    market->filler = calloc(market->file->matrix->entries.count, 1);
    bool read = market->filler != NULL;
    if (!read)
        market->file->source->status = report_no_memory();
    for (uint64_t count = 0; read && count < market->declared; count++)
        read = next_line(market->file, false) ? read_coordinate_entry(market)
                                              : fail_at_end(market, count);
    free(market->filler);
    return read;
}

/* Whole rows on a line would come out transposed, so they are refused. */
static bool read_array_entry(declared_t *file, ddi_t *x)
{
    return has_words(file, 1, "one value: an array lists them column by column") &&
           read_entry(file, x, file->words[0]);
}

static bool read_array(market_t *market)
{
    declared_t *file = market->file;
    uint64_t count = 0;
    for (size_t column = 0; column < file->matrix->columns; column++) {
        for (size_t row = market->symmetry == GENERAL ? 0 : column; row < file->matrix->rows;
             row++, count++) {
            ddi_t x;
            if (!next_line(file, false))
                return fail_at_end(market, count);
            if (!read_array_entry(file, &x) || !store_entry(market, row, column, x))
                return false;
        }
    }
    return true;
}

/* The format leaves out the diagonal, but some releases of SciPy write it. Only the count tells. */
static bool read_skew_array(market_t *market)
{
    declared_t *file = market->file;
    source_t *source = file->source;
    const size_t n = file->matrix->rows;
    value_list_t list = {0};
    for (ddi_t x;
         list.count < market->declared && next_line(file, false) && read_array_entry(file, &x);)
        source->status = list_append(&list, x);
    const bool has_diagonal = list.count == market->declared;
    if (!has_diagonal && list.count != market->declared - n)
        source_fail(source,
                    "there are %zu entries, but the sizes call for %" PRIu64 ", or %" PRIu64
                    " with the diagonal",
                    list.count, market->declared - n, market->declared);
    size_t row = !has_diagonal, column = 0;
    for (size_t k = 0; k < list.count && source->status == STATUS_OK; k++) {
        store_entry(market, row, column, list.values[k]);
        if (++row == n)
            row = ++column + !has_diagonal;
    }
    free(list.values);
    return source->status == STATUS_OK;
}

void read_matrix_market(declared_t *file)
{
    market_t market = {.file = file};
    if (!read_header(&market) || !read_sizes(&market))
        return;
    const bool read = market.coordinate                   ? read_coordinates(&market)
                      : market.symmetry == SKEW_SYMMETRIC ? read_skew_array(&market)
                                                          : read_array(&market);
    if (read && next_line(file, false))
        source_fail(file->source, "'%s' follows the %" PRIu64 " entries that the sizes call for",
                    source_excerpt(file->source).text, market.declared);
}
