/* One value, with the cause where it is none. */
#ifndef CLI_INPUT_LITERAL_H
#define CLI_INPUT_LITERAL_H

#include "../options.h"
#include "source.h"

/* Reads the text from begin to end as parse_value does, unless it only looks like a formula. With
 * decimal_comma its comma is read as a point. A failure is reported at the source's current line.
 */
bool read_literal(source_t *source, ddi_t *out, const char *begin, const char *end,
                  bool decimal_comma);

/* An option whose value is one ddi_t. */
option_setter_t set_literal;

#endif
