/* Splitting a line into cells. A line ends at a null, a line end or a comment. */
#ifndef CLI_INPUT_CELLS_H
#define CLI_INPUT_CELLS_H

#include <stdbool.h>

/* A cell's text, without its quotes and the blanks around it. */
typedef struct {
    const char *begin, *end;
    bool quoted;
} cell_t;

/* Reads the cell at *cursor, and moves the cursor to the next one, or to NULL after the last.
 * Returns where the cell stopped. The delimiter ' ' means any run of blanks. No delimiter counts
 * inside brackets, double quotes or a formula's parentheses. */
const char *next_cell(cell_t *cell, const char **cursor, char delimiter);

/* For a cell that next_cell ended at a blank, and where it stopped: takes in the rest of a value
 * such as pi / 2 or 1.5 +/- 0.25. Returns where it now stops. */
const char *join_operands(cell_t *cell, const char **cursor, const char *stop);

/* The quote of a cell that the line does not close, or NULL. */
const char *find_open_quote(const char *line);

/* In either letter case. */
bool cell_is(cell_t cell, const char *text);

/* What a line holds outside brackets and quotes. */
typedef struct {
    bool content; /* anything but blanks, delimiters and empty quotes */
    bool semicolon, comma, tab, quote;
    bool inner_tab; /* a tab that parts two values, with no comma beside it */
} punctuation_t;

punctuation_t find_punctuation(const char *line);

/* Such as #DIV/0!, which is a missing value and not a comment. */
bool is_spreadsheet_error(const char *text);

static inline bool is_blank(char c)
{
    return c == ' ' || c == '\t';
}

static inline bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

#endif
