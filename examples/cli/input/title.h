/* Telling a title or a header from a mistyped value, which must never be skipped. */
#ifndef CLI_INPUT_TITLE_H
#define CLI_INPUT_TITLE_H

#include "cells.h"

/* Whether text is plainly a word: not l.5, 1O, NaN, pi or sqrt(2). */
bool is_word(const char *begin, const char *end);

/* Such as a0, x_1 and x^2, which are headers only in company. */
bool is_column_name(cell_t cell);
/* Such as pi, NaN and "none". */
bool names_a_value(const char *begin, const char *end);
/* Digits, with any decimal marks and exponent. */
bool is_plain_number(cell_t cell);

bool is_title(const char *line, char delimiter);

/* Such as the "Total" that labels a spreadsheet's last row. */
bool names_a_total(cell_t cell);

#endif
