/* What the searches ask of a function: enclosures over a batch of boxes at a time. */
#ifndef DDI_SEARCH_BATCH_H
#define DDI_SEARCH_BATCH_H

#include <ddinterval/types.h>

enum {
    BATCH = 32
};

/* One interval for each box of a batch. */
typedef ddi_t lanes_t[BATCH];

typedef struct {
    lanes_t box, centre;
    /* Holds the slopes along this axis where the function is continuous; else the whole line. */
    lanes_t slope;
} axis_t;

typedef struct {
    size_t count;
    lanes_t value, at_centre;
    /* Proved defined and continuous on the box, and at its centre. */
    bool continuous[BATCH], centre_defined[BATCH];
    axis_t axis[];
} batch_t;

typedef struct {
    bool nonzero;    /* no value on the box is zero, even if their enclosure holds it */
    unsigned passes; /* what it cost, in passes over the function */
} sharpening_t;

/* Its functions may run on several threads at once, each with its own batch. */
typedef struct {
    size_t nvars;
    /* Given count, boxes and centres, fills in the rest. */
    ddi_status_t (*enclose)(const void *function, batch_t *batch);
    const void *function;

    /* The others are optional. */

    /* Narrows value and at_centre in one lane, at the cost of dozens of boxes. It is meant for
     * boxes near a singular point or infinity. */
    ddi_status_t (*sharpen)(const void *function, batch_t *batch, size_t lane, sharpening_t *out);

    /* Whether the widths of the function's constants are why x stays unresolved. */
    bool (*blames_constants)(const void *function, ddi_t x);
    bool has_wide_constants; /* one is wider than rounding would make it */
} objective_t;

/* An empty batch, to be freed with free(); NULL if there is no memory. */
batch_t *ddip_batch_new(size_t nvars);

/* The centre may be any member of the box. */
static inline void axis_load(axis_t *axis, size_t lane, ddi_t box, ddi_dd_t centre)
{
    axis->box[lane] = box;
    axis->centre[lane] = (ddi_t){centre, centre};
}

/* Given count and loaded axes, fills in the rest. */
ddi_status_t ddip_batch_examine(batch_t *batch, const objective_t *objective);

/* The usual centre of x, at which it is split. */
ddi_dd_t ddip_centre(ddi_t x);

/* Whether x spans so many binades that its centre is not its midpoint. */
bool ddip_is_vast(ddi_t x);

/* False once x is down to the working precision. */
bool ddip_can_split(ddi_t x);

#endif
