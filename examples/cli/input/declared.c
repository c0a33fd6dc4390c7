#include "declared.h"

#include "commas.h"
#include "literal.h"
#include "spelling.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

bool read_declared(matrix_t *matrix, source_t *source, const read_options_t *options,
                   uint64_t limit)
{
    declared_t file = {source, matrix, limit, .decimal_comma = options->decimal_mark == ','};
    const char *preview = source_preview(source);
    if (is_octave(preview)) {
        if (source->variable != NULL && options->column != NULL)
            source_fail(source, "an Octave matrix has no column '%s'; numbers count from 1",
                        options->column);
        read_octave(&file, source->variable != NULL ? source->variable : options->column);
    } else if (source->variable != NULL) {
        source_fail(source, "no file has this name, and only an Octave file has variables");
    } else if (is_matrix_market(source->name, preview)) {
        if (options->column != NULL)
            source_fail(source, "Matrix Market has no column '%s'; numbers count from 1",
                        options->column);
        read_matrix_market(&file);
    } else {
        return false;
    }
    /* What is wrong from here on is wrong with the whole. */
    source->line_number = 0;
    return true;
}

void split_words(declared_t *file, const char *text)
{
    file->word_count = 0;
    while (text != NULL) {
        cell_t word;
        next_cell(&word, &text, ' ');
        if (word.begin != word.end && file->word_count++ < KEPT_WORDS)
            file->words[file->word_count - 1] = word;
    }
}

bool read_whole_number(declared_t *file, uint64_t *out, size_t index, const char *what,
                       uint64_t least, uint64_t most)
{
    const cell_t word = file->words[index];
    const char *at = word.begin;
    for (*out = 0; at != word.end && is_digit(*at) && *out <= most; at++)
        *out = 10 * *out + (uint64_t)(*at - '0');
    if (at == word.end && *out >= least && *out <= most)
        return true;
    return source_fail(file->source,
                       "%s is '%s', but must be a whole number from %" PRIu64 " to %" PRIu64, what,
                       excerpt(word.begin, word.end).text, least, most);
}

bool read_entry(declared_t *file, ddi_t *out, cell_t word)
{
    /* Where a program wrote the file, 0.15-102 can only be Fortran's. */
    const excerpt_t shown = excerpt(word.begin, word.end);
    const char *exponent = find_bare_exponent(shown.text);
    if (exponent != NULL) {
        char text[sizeof shown.text + 1];
        const int length = snprintf(text, sizeof text, "%.*se%s", (int)(exponent - shown.text),
                                    shown.text, exponent);
        return read_literal(file->source, out, text, text + length, (marks_t){0});
    }
    return read_literal(file->source, out, word.begin, word.end,
                        (marks_t){.decimal_comma = file->decimal_comma && has_decimal_comma(word)});
}

bool allocate_entries(declared_t *file, uint64_t rows, uint64_t columns)
{
    if (rows * columns > LIST_LIMIT)
        return source_fail(file->source, "the matrix has more than %d entries", LIST_LIMIT);
    const size_t count = (size_t)(rows * columns);
    /* Bytes of zero are the point 0. */
    ddi_t *values = calloc(count, sizeof *values);
    if (values == NULL) {
        file->source->status = report_no_memory();
        return false;
    }
    *file->matrix = (matrix_t){{values, count, count}, (size_t)rows, (size_t)columns};
    return true;
}
