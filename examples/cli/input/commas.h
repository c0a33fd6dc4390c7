/* What a line says about the commas of its file: 1,5 may be one value or two. */
#ifndef CLI_INPUT_COMMAS_H
#define CLI_INPUT_COMMAS_H

#include "cells.h"

typedef enum {
    COMMA_SEPARATES = 1,         /* 1,2,3   1.5,2   "1,5",2 */
    COMMA_DECIMAL = 2,           /* 1,5;2   1,5 2,5   0,05 */
    COMMA_DECIMAL_QUOTED = 4,    /* "1,5" */
    COMMA_DOUBTFUL = 8,          /* 1,5   1,234.5   1,5, 2,5 */
    COMMA_GROUPS = 16,           /* 1,000,000 */
    COMMA_POINT_IS_DECIMAL = 32, /* 1.5 */
    COMMA_GROUPS_QUOTED = 64     /* "1,234.5"   "1,234,567" */
} comma_evidence_t;

/* The evidence of a line of values, as a set of those bits. */
unsigned comma_evidence(const char *line);

/* The same for all the whole lines of a text. */
unsigned comma_evidence_of_lines(const char *text);

/* Whether the cell would be a number if its one comma were a point. */
bool has_decimal_comma(cell_t cell);

/* Whether the cell is a number in groups of three digits, as 1,234 and 1,234.5 are for ','. */
bool is_grouped(cell_t cell, char group_mark);

/* The mark that groups the digits of a quoted cell and cannot be decimal, as in "1,234.5",
 * "1,234,567" and "1.234,5"; or 0. */
char certain_group_mark(cell_t cell);

/* Such as 1 000, which cannot be two values. 1 234 can. */
bool is_grouped_by_spaces(const char *line);

#endif
