/* Cases and widths of one operation on one backend, and their line in the report. */
#ifndef DDI_TESTS_TALLY_H
#define DDI_TESTS_TALLY_H

#include "support/backends.h"

enum {
    BINS_PER_EPS = 64,
    WIDTH_BINS = 128 * BINS_PER_EPS
};

/* Starts as all zeros. */
typedef struct {
    size_t cases, budgeted, typical;
    double worst;
    size_t histogram[WIDTH_BINS];
} tally_t;

/* width is a verdict's, so NaN counts the case alone. */
void tally_case(tally_t *tally, double width);

/* Also counts a case on random operands toward the median. */
void tally_typical(tally_t *tally, double width);

/* Rounded up to a bin. */
double tally_median(const tally_t *tally);

void tally_report(const tally_t *tally, const char *name, const backend_t *backend);

#endif
