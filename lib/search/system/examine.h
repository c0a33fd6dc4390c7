/* One step of the search, on a few boxes at once: narrow them, then settle or split each. */
#ifndef DDI_SEARCH_SYSTEM_EXAMINE_H
#define DDI_SEARCH_SYSTEM_EXAMINE_H

#include "search/batch.h"
#include "search/system/contract.h"
#include "search/system/prove.h"
#include "search/system/split.h"

/* What is left of a box. With DDI_CAUSE_UNSEARCHED, its parts are to be examined in turn. With
 * DDI_CAUSE_NONE, the one part has exactly one solution, and may reach outside the box. */
typedef struct {
    size_t parts; /* 0 to 2 */
    ddi_cause_t cause;
} verdict_t;

/* For one thread. */
typedef struct {
    const equations_t *equations;
    const resolution_t *resolution;
    void *workspace;
    prover_t prover;
    contractor_t contractor;
    /* Arrays with an entry a lane: the affine form, and the values and slopes over the box. */
    ddi_t **box, **centre, **value, **remainder, **gradient, **range, **jacobian;
    bool continuous[BATCH];
} examiner_t;

/* For up to `lanes` boxes at once, which is at most BATCH. NULL without memory. */
examiner_t *ddip_examiner_new(const equations_t *equations, const resolution_t *resolution,
                              size_t lanes);
void ddip_examiner_free(examiner_t *examiner);

/* Box k is at boxes + 2 n k, with room behind it, and its parts replace it. A box of a relative
 * width below trace_width is given up if it is near a singular solution. This is for the plain
 * floating-point state, and returns DDI_OK or DDI_ERR_NO_MEMORY. */
ddi_status_t ddip_examine(examiner_t *examiner, ddi_t *boxes, verdict_t *verdicts, size_t count,
                          double trace_width);

#endif
