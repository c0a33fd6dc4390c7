/* Results on standard output. */
#ifndef CLI_OUTPUT_H
#define CLI_OUTPUT_H

#include "options.h"

typedef struct {
    bool csv, hex, mid_rad;
    int digits; /* 0 for the library's default */
} output_t;

/* --csv, --digits, --hex and --mid-rad, for an output_t that starts as zeros. */
extern const option_t output_options[];

/* Refuses options that contradict each other. */
status_t output_check(const output_t *output);

/* Prints the line of column names, in CSV only. */
void output_header(const output_t *output, const char *columns);

/* Prints "[inf, sup]", "[mid +/- rad]" or the two cells "inf,sup", with no line end. */
void output_interval(const output_t *output, ddi_t x);

/* Prints intervals on one line. */
void output_row(const output_t *output, const ddi_t *x, size_t n);

/* Reports a failed write. main calls it last; a command that streams calls it as it goes. */
status_t output_flush(void);

#endif
