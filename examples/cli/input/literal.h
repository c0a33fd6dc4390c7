/* One value, with the cause where it is none. */
#ifndef CLI_INPUT_LITERAL_H
#define CLI_INPUT_LITERAL_H

#include "../options.h"
#include "source.h"

/* Starts as zeros, for a number with a decimal point and no groups. */
typedef struct {
    bool decimal_comma;
    char group; /* a thousands separator to drop */
} marks_t;

/* Reads the text from begin to end as parse_value does, unless it only looks like a formula. A
 * failure is reported at the source's current line. */
bool read_literal(source_t *source, ddi_t *out, const char *begin, const char *end, marks_t marks);

/* An option whose value is one ddi_t. */
option_setter_t set_literal;

#endif
