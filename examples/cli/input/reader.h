/* Rows of values, from files as people save them. docs/input.md gives the rules. */
#ifndef CLI_INPUT_READER_H
#define CLI_INPUT_READER_H

#include "../options.h"
#include "source.h"

/* Starts as zeros. */
typedef struct {
    char decimal_mark;         /* '.' or ',', or 0 to go by the file */
    bool flatten;              /* a list may have several rows of several values */
    bool expect_rows;          /* where nothing else decides, 1,5 is two values */
    bool whole_rows;           /* the command has no option that picks a column */
    bool complex_values;       /* a list holds two intervals for each value, which may be 1+2i */
    const char *column;        /* read only this one: its header, or its number from 1 */
    const char *column_option; /* the option that sets it, if that is not --column */
} read_options_t;

/* For a read_options_t: --decimal-comma and --decimal-point; and --flatten. */
extern const option_t read_options[];
extern const option_t list_options[];

typedef struct reader reader_t;

/* A path of "-" is standard input. On failure *out is NULL. */
status_t reader_open(reader_t **out, const char *path, const read_options_t *options);
/* Takes over a source, and closes it even on failure. */
status_t reader_adopt(reader_t **out, source_t *source, const read_options_t *options);
void reader_close(reader_t *reader);

/* The calls below return false at the end, and after a failure. This tells which. A failure has
 * been reported, and a file without any value is one. */
status_t reader_status(const reader_t *reader);
source_t *reader_source(const reader_t *reader);

/* Moves to the next row, which has at least one value. */
bool reader_next_row(reader_t *reader);
/* The next value of that row. */
bool reader_next_value(reader_t *reader, ddi_t *x);

/* In place of those two: the next value of a list, which is one row or one column. */
bool reader_next_listed(reader_t *reader, ddi_t *x);

#endif
