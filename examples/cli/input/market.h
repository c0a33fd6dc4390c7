/* Matrix Market files: array and coordinate, general and symmetric. */
#ifndef CLI_INPUT_MARKET_H
#define CLI_INPUT_MARKET_H

#include "matrix.h"

/* By its name, or by a header near its start. Call it before the first line. */
bool is_matrix_market(source_t *source);

status_t read_matrix_market(matrix_t *matrix, source_t *source, bool decimal_comma);

#endif
