/* Telling a title or a header from a mistyped value, which must never be skipped. */
#ifndef CLI_INPUT_TITLE_H
#define CLI_INPUT_TITLE_H

#include "cells.h"

/* Whether text is plainly a word: not l.5, 1O, NaN, pi or sqrt(2). */
bool is_word(const char *begin, const char *end);

bool is_title(const char *line, char delimiter);

/* Such as the "Total" that labels a spreadsheet's last row. */
bool names_a_total(cell_t cell);

#endif
