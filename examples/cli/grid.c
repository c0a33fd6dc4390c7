#define _POSIX_C_SOURCE 200809L

#include "grid.h"

#include "input/literal.h"
#include "options.h"

#include <stdlib.h>
#include <string.h>

enum {
    /* More than the bits of any count. */
    HEADROOM = 64
};

/* Splits text in place. */
static status_t parse_parts(grid_t *grid, char *text)
{
    char *last = strchr(text, ':');
    char *count = last == NULL ? NULL : strchr(last + 1, ':');
    if (count == NULL || strchr(count + 1, ':') != NULL)
        return report_error(STATUS_BAD_INPUT, "--grid needs A:B:N, for N points from A to B");
    *last++ = '\0';
    *count++ = '\0';

    status_t status = set_literal(&grid->first, "--grid", text);
    if (status == STATUS_OK)
        status = set_literal(&grid->last, "--grid", last);
    if (status == STATUS_OK)
        status = set_count(&grid->count, "N in --grid A:B:N", count);
    return status;
}

status_t grid_parse(grid_t *grid, const char *text)
{
    char *copy = strdup(text);
    if (copy == NULL)
        return report_no_memory();
    status_t status = parse_parts(grid, copy);
    free(copy);
    return status;
}

/* Forms the sum at 2^-scale. Dividing last keeps a point exact wherever it and the ends are short
 * binary numbers. */
static ddi_t inner_point(const grid_t *grid, uint64_t index, int scale)
{
    uint64_t steps = grid->count - 1;
    ddi_t sum = ddi_mul_add_mul(ddi_ldexp(grid->first, -scale), ddi_from_uint64(steps - index),
                                ddi_ldexp(grid->last, -scale), ddi_from_uint64(index));
    return ddi_ldexp(ddi_div(sum, ddi_from_uint64(steps)), scale);
}

ddi_t grid_point(const grid_t *grid, uint64_t index)
{
    if (index == 0 || index == grid->count - 1)
        return index == 0 ? grid->first : grid->last;
    ddi_t point = inner_point(grid, index, 0);
    return ddi_is_common_interval(point) ? point : inner_point(grid, index, HEADROOM);
}
