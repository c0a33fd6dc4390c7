/* A dense matrix, from a table of values, Matrix Market or Octave's text. */
#ifndef CLI_INPUT_MATRIX_H
#define CLI_INPUT_MATRIX_H

#include "lists.h"

/* The most rows, and the most columns. The fuzzer sets a small one, to reach it. */
#ifndef MATRIX_LIMIT
#define MATRIX_LIMIT 4096
#endif

/* Row-major, with no empty entry. It starts as zeros, and the caller frees entries.values, after a
 * failure too. */
typedef struct {
    value_list_t entries;
    size_t rows, columns;
} matrix_t;

/* Takes over the source, and closes it. */
status_t read_matrix_source(matrix_t *matrix, source_t *source, const read_options_t *options);

#endif
