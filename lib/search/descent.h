/* Branch and bound for the minimum of one objective, a round at a time. */
#ifndef DDI_SEARCH_DESCENT_H
#define DDI_SEARCH_DESCENT_H

#include "base/control.h"
#include "search/bound.h"

enum {
    KEPT_MINIMA = 8
};

/* Invariant: each value is at least findings.best, or at least some value on a queued box. */
typedef struct {
    aim_t aim; /* its owner may change `enough` and `ceiling` between rounds */
    queue_t queue;
    findings_t findings;
    bool dropped_discontinuous;

    budget_t budget;
    uint64_t work, last_gain, last_rise, next_local_search; /* in boxes */
    queued_t deepest;    /* the smallest first box with the present bound */
    bool witness_is_new; /* no local search has started or ended there */
    point_t *minima;     /* the latest first */
    size_t nminima;
} descent_t;

/* Given a descent that is zero but for its aim, examines the whole box. */
ddi_status_t ddip_begin_descent(descent_t *descent);
void ddip_end_descent(descent_t *descent);

bool ddip_can_descend(const descent_t *descent);

/* If it cannot, whether a box that is too small to split holds it up, and not rounding errors. */
bool ddip_is_held_up(const descent_t *descent);

/* If it can, this does a round. Returns DDI_OK, DDI_ERR_NO_MEMORY, or what stopped it. `waiting`
 * boxes are pending elsewhere. */
ddi_status_t ddip_descend(descent_t *descent, search_control_t *control, size_t waiting);

/* No value is below it. It is infinity if there is no value. */
ddi_dd_t ddip_lower_bound(const descent_t *descent);

/* Whether no value is equal to that bound either. */
bool ddip_bound_is_strict(const descent_t *descent);

bool ddip_proves_continuity(const descent_t *descent);

#endif
