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

static bool is_huge(ddi_t x)
{
    return ddi_sup_double(ddi_abs(x)) > 0x1p960;
}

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
    if (status == STATUS_OK)
        grid->scale = is_huge(grid->first) || is_huge(grid->last) ? HEADROOM : 0;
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

ddi_t grid_point(const grid_t *grid, uint64_t index)
{
    uint64_t steps = grid->count - 1;
    if (index == 0 || index == steps)
        return index == 0 ? grid->first : grid->last;

    /* Dividing last keeps a point exact wherever it and the ends are short binary numbers. */
    ddi_t sum =
        ddi_mul_add_mul(ddi_ldexp(grid->first, -grid->scale), ddi_from_uint64(steps - index),
                        ddi_ldexp(grid->last, -grid->scale), ddi_from_uint64(index));
    return ddi_ldexp(ddi_div_double(sum, (double)steps), grid->scale);
}
