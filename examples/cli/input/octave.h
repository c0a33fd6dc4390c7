/* What the two halves of the reader of Octave's text format share. */
#ifndef CLI_INPUT_OCTAVE_H
#define CLI_INPUT_OCTAVE_H

#include "declared.h"

/* For a line "# KEYWORD: VALUE", the value; else NULL. */
const char *octave_field(const char *line, const char *keyword);

/* Whether Octave has a type of that name, readable or not. The name ends with its line. */
bool is_octave_type(const char *type);

/* Reads a variable, whose "# type:" line is the current one. */
bool read_octave_value(declared_t *file, const char *type);

#endif
