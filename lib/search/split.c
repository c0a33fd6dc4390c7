#include "search/split.h"

#include <ddinterval/arithmetic.h>

#include "base/shape.h"

/* A difference of word_size within which a width is far from the working precision. */
#define AMPLE_SPAN (INT64_C(40) << 52)

static bool can_split(const ddi_t *side, int64_t width)
{
    return (interval_is_common(side) && width > AMPLE_SPAN &&
            word_size(side->inf.hi) - width < AMPLE_SPAN &&
            word_size(side->sup.hi) - width < AMPLE_SPAN) ||
           ddip_can_split(*side);
}

/* Takes the axis along which the value can change most, or the widest of those that tie. A sum of
 * word sizes orders products well enough. */
static void consider_axis(axis_choice_t *split, const batch_t *batch, unsigned v)
{
    const axis_t *axis = &batch->axis[v];
    lanes_t widths;
    ddi_sub_accurate_n(widths, axis->box, axis->box, batch->count);
    for (size_t lane = 0; lane < batch->count; lane++, split++) {
        const int64_t low = word_size(axis->slope[lane].inf.hi);
        const int64_t high = word_size(axis->slope[lane].sup.hi), slope = low > high ? low : high;
        const uint64_t width = (uint64_t)word_size(widths[lane].sup.hi);
        const uint64_t change = slope == 0              ? 0
                                : slope < INFINITY_SIZE ? width + (uint64_t)slope
                                                        : UINT64_MAX;
        split->log_volume += width / MOST_AXES;
        if ((change > split->change || (change == split->change && width > split->width)) &&
            can_split(&axis->box[lane], (int64_t)width))
            *split = (axis_choice_t){true, v, change, width, split->log_volume};
    }
}

void ddip_choose_splits(axis_choice_t *splits, const batch_t *batch, size_t nvars)
{
    memset(splits, 0, batch->count * sizeof *splits);
    for (unsigned v = 0; v < nvars; v++)
        consider_axis(splits, batch, v);
}
