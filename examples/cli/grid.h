/* Evenly spaced points, given as A:B:N. */
#ifndef CLI_GRID_H
#define CLI_GRID_H

#include "report.h"

typedef struct {
    ddi_t first, last;
    uint64_t count;
} grid_t;

status_t grid_parse(grid_t *grid, const char *text);

/* Encloses the real number A + index (B - A) / (N - 1). */
ddi_t grid_point(const grid_t *grid, uint64_t index);

#endif
