/* The caller's say in long work: tolerance, work limit and callback. */
#ifndef DDI_BASE_CONTROL_H
#define DDI_BASE_CONTROL_H

#include <ddinterval/options.h>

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

#endif
