/* Files that declare their sizes: Matrix Market, and Octave's text. */
#ifndef CLI_INPUT_DECLARED_H
#define CLI_INPUT_DECLARED_H

#include "matrix.h"

enum {
    /* The most entries, and so the longest list. */
    LIST_LIMIT = MATRIX_LIMIT * MATRIX_LIMIT,
    KEPT_WORDS = 5
};

/* Reads the source if it is such a file, and returns whether it was. Call it before the first line.
 * The limit is on the rows and on the columns. options->column is NULL, or names a variable. */
bool read_declared(matrix_t *matrix, source_t *source, const read_options_t *options,
                   uint64_t limit);

/* The rest is for the readers of each format. Each reports its failure, and returns false. */

typedef struct {
    source_t *source;
    matrix_t *matrix;
    uint64_t limit;
    bool decimal_comma;
    /* The current line. Words past the last that is kept are only counted. */
    cell_t words[KEPT_WORDS];
    size_t word_count;
} declared_t;

bool is_matrix_market(const char *name, const char *preview);
void read_matrix_market(declared_t *file);
bool is_octave(const char *preview);
/* A NULL name stands for the only variable. */
void read_octave(declared_t *file, const char *name);

void split_words(declared_t *file, const char *text);
/* Reads that word of the line. `what` is for the message. */
bool read_whole_number(declared_t *file, uint64_t *out, size_t index, const char *what,
                       uint64_t least, uint64_t most);
bool read_entry(declared_t *file, ddi_t *out, cell_t word);
/* Makes a matrix of zeros, for sizes from 1 to the limit. */
bool allocate_entries(declared_t *file, uint64_t rows, uint64_t columns);

#endif
