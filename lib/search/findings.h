/* What the values at single points have shown of a minimum. */
#ifndef DDI_SEARCH_FINDINGS_H
#define DDI_SEARCH_FINDINGS_H

#include "search/batch.h"

#include <ddinterval/arithmetic.h>

typedef struct {
    ddi_dd_t at[MOST_AXES];
} point_t;

/* The function to minimize, where, and how well. */
typedef struct {
    const objective_t *objective;
    bool negated;
    ddi_t box[MOST_AXES];
    ddi_dd_t enough;  /* a box whose bound is this close to the best value needs no more work */
    ddi_dd_t ceiling; /* nor does one whose values are all above this, which is usually infinite */
} aim_t;

typedef struct {
    ddi_dd_t best;        /* the value at `witness` is at most this */
    ddi_dd_t noise_floor; /* splitting cannot lift the least lower bound far above this */
    double scale;         /* about the greatest |value| met, and at most 1 */
    point_t witness;
} findings_t;

static inline ddi_t oriented(const aim_t *aim, ddi_t x)
{
    return aim->negated ? ddi_neg(x) : x;
}

void ddip_learn_scale(double *scale, double size);

/* These two take the value at the centre of a lane, if it is defined. The first returns whether it
 * is the best so far. */
bool ddip_learn_value(findings_t *findings, const aim_t *aim, const batch_t *batch, size_t lane);
void ddip_learn_noise(findings_t *findings, const aim_t *aim, const batch_t *batch, size_t lane);

/* Returns whether `more` has the better value. */
bool ddip_merge_findings(findings_t *findings, const findings_t *more, size_t nvars);

/* The lower bound from which on a box is within `enough` of the best value. */
ddi_dd_t ddip_sufficient_bound(const findings_t *findings, const aim_t *aim);

#endif
