/* What the searches ask of a function: enclosures over a batch of boxes at a time. */
#ifndef DDI_SEARCH_BATCH_H
#define DDI_SEARCH_BATCH_H

#include <ddinterval/types.h>

enum {
    BATCH = 32,
    MOST_AXES = 64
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
    /* The objective would give a narrower at_centre on a smaller box. It starts out false. */
    bool centre_may_narrow[BATCH];
    axis_t axis[];
} batch_t;

typedef struct {
    bool with_centre, with_zero; /* given: whether at_centre matters, and whether `nonzero` does */
    bool nonzero;                /* no value on the box is zero, even if their enclosure holds it */
    unsigned passes;             /* what it cost, in passes over the function */
} sharpening_t;

/* The function f, or -f if `negated`, to the second order about a point of each box. */
typedef struct {
    size_t count;
    bool negated;
    lanes_t *box, *point; /* one for each variable */

    /* The rest holds only where f is twice differentiable on the box. */
    bool smooth[BATCH];
    lanes_t value, *gradient; /* at the point */
    /* A symmetric matrix, by triangle_index. At each point of the box, the Hessian is one of its
     * members plus a positive semidefinite matrix. */
    lanes_t *curvature;
} second_order_t;

/* For j <= i. */
static inline size_t triangle_index(size_t i, size_t j)
{
    return i * (i + 1) / 2 + j;
}

/* Its functions may run on several threads at once, each with its own batch. */
typedef struct {
    size_t nvars;
    /* Given count, boxes and centres, fills in the rest. */
    ddi_status_t (*enclose)(const void *function, batch_t *batch);
    const void *function;

    /* The others are optional. */

    size_t cost; /* roughly the operations in one value */

    /* Narrows value and at_centre in one lane, at the cost of dozens of boxes. It is meant for
     * boxes near a singular point or infinity. */
    ddi_status_t (*sharpen)(const void *function, batch_t *batch, size_t lane, sharpening_t *out);

    /* Given count, negated, boxes and points, fills in the rest. */
    ddi_status_t (*expand)(const void *function, second_order_t *form);

    /* Narrows n boxes, with box[v][j] for variable v of box j. Each keeps every point whose value
     * is in `wanted`, and one that has none may get empty sides. */
    ddi_status_t (*contract)(const void *function, ddi_t *const *box, size_t n, ddi_t wanted);

    /* A box on which it is proved continuous has a neighbourhood where its derivatives are. */
    bool has_no_corners;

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

/* The double of the fewest bits in x, or next to it. */
double ddip_simplest(ddi_t x);

/* Whether x spans so many binades that its centre is not its midpoint. */
bool ddip_is_vast(ddi_t x);

/* False once x is down to the working precision. */
bool ddip_can_split(ddi_t x);

#endif
