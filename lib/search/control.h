/* The caller's say in a search: tolerance, work limit and callback. */
#ifndef DDI_SEARCH_CONTROL_H
#define DDI_SEARCH_CONTROL_H

#include <ddinterval/search.h>

typedef struct {
    ddi_search_options_t options;
    uint64_t work;
} search_control_t;

/* Checks the options, which may be NULL or of another version, and fills in the work limit. */
ddi_status_t ddip_control_init(search_control_t *control, const ddi_search_options_t *options);

bool ddip_has_tolerance(const search_control_t *control);

/* Asked before more work: DDI_OK, DDI_WORK_LIMIT or DDI_CANCELLED. It runs the callback, so the
 * search must not be inside a scope of its own. */
ddi_status_t ddip_may_continue(const search_control_t *control, size_t pending);

/* Whether the width of x is within abs_tol, or within rel_tol times each member's size. */
bool ddip_is_within(ddi_t x, double abs_tol, double rel_tol);

#endif
