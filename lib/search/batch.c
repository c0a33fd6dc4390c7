#include "search/batch.h"

#include <ddinterval/arithmetic.h>
#include <ddinterval/numeric.h>
#include <ddinterval/set.h>

#include "base/shape.h"

#include <stdlib.h>

/* Differences of word_size, which counts 2^52 to a binade. */
#define VAST_SPAN (INT64_C(30) << 52)
#define PRECISION_SPAN (INT64_C(104) << 52)

batch_t *ddip_batch_new(size_t nvars)
{
    return calloc(1, sizeof(batch_t) + nvars * sizeof(axis_t));
}

/* The size of the end of x that is nearer to zero, or of 1 if that is greater. */
static int64_t inner_size(ddi_t x)
{
    const int64_t size = word_size(ddi_mig(x).hi);
    return size > word_size(1.0) ? size : word_size(1.0);
}

bool ddip_is_vast(ddi_t x)
{
    return word_size(ddi_mag(x).hi) - inner_size(x) > VAST_SPAN;
}

ddi_dd_t ddip_centre(ddi_t x)
{
    if (!ddip_is_vast(x))
        return ddi_mid(x);
    if (word_sign(x.inf.hi) < 0 && word_sign(x.sup.hi) > 0)
        return (ddi_dd_t){0.0, 0.0};
    /* About the geometric mean, which reaches ordinary sizes from infinity in a few steps. */
    const int64_t size = inner_size(x) / 2 + word_size(ddi_mag(x).hi) / 2;
    return (ddi_dd_t){word_from_rank(word_sign(x.sup.hi) > 0 ? size : -size), 0.0};
}

double ddip_simplest(ddi_t x)
{
    if (interval_holds_zero(&x))
        return 0.0;
    const int64_t below = word_size(ddi_mig(x).hi) - 1;
    int64_t size = word_size(ddi_mag(x).hi);
    while ((size & (size - 1)) > below)
        size &= size - 1;
    return word_from_rank(word_sign(x.sup.hi) * size);
}

bool ddip_can_split(ddi_t x)
{
    if (word_size(ddi_mag(x).hi) - word_size(ddi_wid(x).hi) > PRECISION_SPAN)
        return false;
    const ddi_dd_t centre = ddip_centre(x);
    return bound_compare(x.inf, centre) < 0 && bound_compare(centre, x.sup) < 0;
}

/* f(x) lies in f(c) + sum of slope (x - c), which overestimates by the square of the box's width.
 */
static void tighten_by_mean_value(batch_t *batch, size_t nvars)
{
    lanes_t form, offset;
    memcpy(form, batch->at_centre, batch->count * sizeof *form);
    for (size_t v = 0; v < nvars; v++) {
        const axis_t *axis = &batch->axis[v];
        ddi_sub_accurate_n(offset, axis->box, axis->centre, batch->count);
        ddi_mul_add_n(form, axis->slope, offset, form, batch->count);
    }
    for (size_t i = 0; i < batch->count; i++) {
        if (batch->continuous[i])
            batch->value[i] = ddi_intersection(batch->value[i], form[i]);
    }
}

ddi_status_t ddip_batch_examine(batch_t *batch, const objective_t *objective)
{
    const ddi_status_t status = objective->enclose(objective->function, batch);
    if (status == DDI_OK)
        tighten_by_mean_value(batch, objective->nvars);
    return status;
}
