/* The real numeric types of Octave's text format. */
#include "octave.h"

#include <float.h>
#include <inttypes.h>
#include <string.h>

/* The values after a header, word by word. A row may be longer than the source's window. */
typedef struct {
    declared_t *file;
    const char *cursor;
} values_t;

static bool next_line(declared_t *file)
{
    while (source_next_line(file->source)) {
        if (file->source->cut || file->source->line[strspn(file->source->line, " \t")] != '\0')
            return true;
    }
    return source_fail(file->source, "the file ends in the middle of a variable");
}

/* The next word of the current line. */
static bool next_word(values_t *values, cell_t *word)
{
    while (source_next_cell(values->file->source, word, &values->cursor, ' ', false)) {
        if (word->begin != word->end)
            return true;
    }
    return false;
}

/* Reads a line of exactly that many values. */
static bool read_line(declared_t *file, ddi_t *x, size_t count)
{
    if (!next_line(file))
        return false;
    values_t values = {file, file->source->line};
    size_t found = 0;
    for (cell_t word; next_word(&values, &word); found++) {
        if (found < count && !read_entry(file, &x[found], word))
            return false;
    }
    if (found != count)
        source_fail(file->source, "this line has %zu values, where the type and sizes call for %zu",
                    found, count);
    return file->source->status == STATUS_OK;
}

static bool next_words(declared_t *file, size_t count, const char *shape)
{
    if (!next_line(file))
        return false;
    split_words(file, file->source->line);
    return (file->word_count == count && !file->source->cut) ||
           source_fail(file->source, "'%s' should be %s", source_excerpt(file->source).text, shape);
}

/* Reads the current line, which must be "# KEYWORD: NUMBER". */
static bool read_field(declared_t *file, uint64_t *out, const char *keyword, uint64_t least,
                       uint64_t most)
{
    const char *value = octave_field(file->source->line, keyword);
    if (value != NULL)
        split_words(file, value);
    if (value == NULL || file->word_count != 1)
        return source_fail(file->source, "'%s' should be '# %s: N'",
                           source_excerpt(file->source).text, keyword);
    return read_whole_number(file, out, 0, keyword, least, most);
}

/* From the current line and the next. */
static bool read_sizes(declared_t *file)
{
    uint64_t rows = 0, columns = 0;
    return read_field(file, &rows, "rows", 1, file->limit) && next_line(file) &&
           read_field(file, &columns, "columns", 1, file->limit) &&
           allocate_entries(file, rows, columns);
}

static ddi_t *entry(const declared_t *file, uint64_t row, uint64_t column)
{
    return &file->matrix->entries.values[row * file->matrix->columns + column];
}

static bool read_scalar(declared_t *file)
{
    return allocate_entries(file, 1, 1) && read_line(file, entry(file, 0, 0), 1);
}

/* Integer matrices are written as arrays of any dimension are: column by column. */
static bool read_array(declared_t *file)
{
    uint64_t dimensions = 0, rows = 0, columns = 0;
    if (!read_field(file, &dimensions, "ndims", 2, UINT32_MAX))
        return false;
    if (dimensions != 2)
        return source_fail(file->source,
                           "the array has %" PRIu64 " dimensions, where only 2 can be read",
                           dimensions);
    bool read = next_words(file, 2, "the numbers of rows and columns") &&
                read_whole_number(file, &rows, 0, "rows", 1, file->limit) &&
                read_whole_number(file, &columns, 1, "columns", 1, file->limit) &&
                allocate_entries(file, rows, columns);
    for (uint64_t k = 0; read && k < rows * columns; k++)
        read = read_line(file, entry(file, k % rows, k / rows), 1);
    return read;
}

static bool read_dense(declared_t *file)
{
    if (!next_line(file))
        return false;
    if (octave_field(file->source->line, "ndims") != NULL)
        return read_array(file);
    bool read = read_sizes(file);
    for (size_t row = 0; read && row < file->matrix->rows; row++)
        read = read_line(file, entry(file, row, 0), file->matrix->columns);
    return read;
}

static bool read_diagonal(declared_t *file)
{
    bool read = next_line(file) && read_sizes(file);
    for (size_t k = 0; read && k < file->matrix->rows && k < file->matrix->columns; k++)
        read = read_line(file, entry(file, k, k), 1);
    return read;
}

static bool read_sparse(declared_t *file)
{
    uint64_t count = 0;
    if (!next_line(file) || !read_field(file, &count, "nnz", 0, LIST_LIMIT) || !next_line(file) ||
        !read_sizes(file))
        return false;
    for (uint64_t row = 0, column = 0; count > 0; count--) {
        if (!next_words(file, 3, "a row, a column and a value") ||
            !read_whole_number(file, &row, 0, "the row", 1, file->matrix->rows) ||
            !read_whole_number(file, &column, 1, "the column", 1, file->matrix->columns))
            return false;
        ddi_t *x = entry(file, row - 1, column - 1);
        if (!ddi_is_zero(*x))
            return source_fail(file->source, "row %" PRIu64 ", column %" PRIu64 " is given twice",
                               row, column);
        if (!read_entry(file, x, file->words[2]))
            return false;
    }
    return true;
}

/* Line k has the row of column k's one, or with "orient: r" the column of row k's. */
static bool read_permutation(declared_t *file)
{
    uint64_t size = 0;
    if (!next_line(file) || !read_field(file, &size, "size", 1, file->limit) ||
        !allocate_entries(file, size, size) || !next_line(file))
        return false;
    const char *orient = octave_field(file->source->line, "orient");
    if (orient == NULL || (*orient != 'c' && *orient != 'r'))
        return source_fail(file->source, "'%s' should be '# orient: c'",
                           source_excerpt(file->source).text);
    const bool by_columns = *orient == 'c';
    for (uint64_t k = 0, index = 0; k < size; k++) {
        if (!next_words(file, 1, "one index") ||
            !read_whole_number(file, &index, 0, "the index", 1, size))
            return false;
        *(by_columns ? entry(file, index - 1, k) : entry(file, k, index - 1)) = ddi_from_double(1);
    }
    return true;
}

static ddi_t range_element(ddi_t base, ddi_t step, uint64_t index)
{
    return ddi_add_accurate(base, ddi_mul(step, ddi_from_uint64(index)));
}

/* Octave keeps an element that passes the limit by a rounding of doubles, and puts the limit in its
 * place. So 0:0.1:1 has 11 elements, although its step is saved as 0.10000000000000001. */
static uint64_t count_range(ddi_t base, ddi_t limit, ddi_t step)
{
    const ddi_t tolerance = ddi_from_double(3 * DBL_EPSILON);
    const ddi_t steps = ddi_div(ddi_sub_accurate(limit, base), step);
    const ddi_t scale =
        ddi_max(ddi_abs(ddi_div(limit, step)), ddi_add(ddi_abs(steps), ddi_from_double(1)));
    const ddi_t slack = ddi_min(ddi_mul(tolerance, scale), ddi_from_double(0.5));
    const double last = ddi_sup_double(ddi_add(steps, slack));
    if (!(last >= 0))
        return 0;
    return last < LIST_LIMIT ? (uint64_t)last + 1 : UINT64_MAX;
}

/* With a step of 0, the length stands in place of the limit. */
static bool read_range(declared_t *file)
{
    ddi_t parts[3];
    if (!next_line(file))
        return false;
    if (strstr(file->source->line, "base,") == NULL)
        return source_fail(file->source, "'%s' should be '# base, limit, increment'",
                           source_excerpt(file->source).text);
    if (!read_line(file, parts, 3))
        return false;
    const ddi_t base = parts[0], limit = parts[1], step = parts[2], one = ddi_from_double(1);
    const bool constant = ddi_is_zero(step);
    const uint64_t count = constant ? count_range(one, limit, one) : count_range(base, limit, step);
    if (count == 0 || count > file->limit)
        return source_fail(file->source, "the range must have from 1 to %" PRIu64 " elements",
                           file->limit);
    if (!allocate_entries(file, 1, count))
        return false;
    for (uint64_t k = 0; k < count; k++)
        *entry(file, 0, k) = k == 0 ? base : range_element(base, step, k);
    ddi_t *last = entry(file, 0, count - 1);
    if (!constant && count > 1)
        *last = ddi_sup_double(step) > 0 ? ddi_min(*last, limit) : ddi_max(*last, limit);
    return true;
}

static bool skip_word(const char **text, const char *word)
{
    const size_t length = strlen(word);
    if (strncmp(*text, word, length) != 0 || ((*text)[length] != ' ' && (*text)[length] != '_'))
        return false;
    *text += length + 1;
    return true;
}

/* What is left of a type's name without "global" and the kind of its real elements. */
static cell_t shape_of(const char *type)
{
    static const char *const elements[] = {"float", "double", "bool",   "int8",   "int16", "int32",
                                           "int64", "uint8",  "uint16", "uint32", "uint64"};
    skip_word(&type, "global");
    for (size_t k = 0; k < sizeof elements / sizeof *elements; k++)
        skip_word(&type, elements[k]);
    cell_t shape;
    next_cell(&shape, &type, ',');
    return shape;
}

typedef bool value_reader_t(declared_t *file);

static value_reader_t *reader_of(cell_t shape)
{
    static const struct {
        const char *shape;
        value_reader_t *read;
    } readers[] = {{"scalar", read_scalar},
                   {"bool", read_scalar},
                   {"matrix", read_dense},
                   {"range", read_range},
                   {"diagonal matrix", read_diagonal},
                   {"sparse matrix", read_sparse},
                   {"sparse bool matrix", read_sparse},
                   {"permutation matrix", read_permutation}};
    for (size_t k = 0; k < sizeof readers / sizeof *readers; k++) {
        if (cell_is(shape, readers[k].shape))
            return readers[k].read;
    }
    return NULL;
}

bool is_octave_type(const char *type)
{
    static const char *const others[] = {"complex scalar",
                                         "complex matrix",
                                         "complex diagonal matrix",
                                         "sparse complex matrix",
                                         "string",
                                         "sq_string",
                                         "cell",
                                         "struct",
                                         "scalar struct",
                                         "class",
                                         "function handle",
                                         "null_matrix",
                                         "lazy_index"};
    const cell_t shape = shape_of(type);
    for (size_t k = 0; k < sizeof others / sizeof *others; k++) {
        if (cell_is(shape, others[k]))
            return true;
    }
    return reader_of(shape) != NULL;
}

bool read_octave_value(declared_t *file, const char *type)
{
    value_reader_t *read = reader_of(shape_of(type));
    if (read != NULL)
        return read(file);
    return source_fail(
        file->source,
        "Octave's type '%s' cannot be read; save real numbers, or pick a variable with FILE:NAME",
        excerpt(type, file->source->line_end).text);
}
