/* Tolerances, the work limit and the progress callback, for every call that may take long. */
#ifndef DDINTERVAL_OPTIONS_H
#define DDINTERVAL_OPTIONS_H

#include <ddinterval/types.h>

DDI_BEGIN_DECLS

typedef struct {
    uint64_t work;    /* boxes examined so far */
    uint64_t pending; /* boxes waiting */
} ddi_progress_t;

/* Runs on the caller's thread, in the caller's floating-point state, after every few dozen boxes.
 * Returning false cancels the search, once the boxes that `work` counts are done. */
typedef bool ddi_progress_fn(const ddi_progress_t *progress, void *context);

typedef enum {
    DDI_GOAL_RANGE = 0,   /* both extremes */
    DDI_GOAL_MINIMUM = 1, /* the other extreme is enclosed, but not refined */
    DDI_GOAL_MAXIMUM = 2,
    /* Only whether every value is above zero. The tolerances do not count, and DDI_OK means that
     * `positive` is true, or else that `argmin` is a point where the value is at most zero. */
    DDI_GOAL_POSITIVE = 4
} ddi_goal_t;

#define DDI_DEFAULT_TOLERANCE 1e-15
#define DDI_DEFAULT_WORK_LIMIT 1000000

/* A zero field takes its default, and NULL options take them all. Start from
 *
 *     ddi_search_options_t options = DDI_SEARCH_OPTIONS_INIT;
 *
 * Setting a field that the installed library is too old to know gives DDI_ERR_UNSUPPORTED. */
typedef struct {
    size_t size; /* sizeof(ddi_search_options_t) */

    /* An extreme or a root is narrow enough when its width is within abs_tol, or within rel_tol
     * times its size. With both zero, roots are made as narrow as the arithmetic allows, and ranges
     * take DDI_DEFAULT_TOLERANCE for both, with abs_tol scaled down if all values met are below 1,
     * as far as rounding errors allow.
     */
    double abs_tol, rel_tol;

    /* No box is split once this many have been examined. Memory grows at most in proportion. */
    uint64_t work_limit;

    ddi_goal_t goal; /* for ranges */
    ddi_progress_fn *progress;
    void *context; /* passed to progress */
} ddi_search_options_t;

/* clang-format off */
#define DDI_SEARCH_OPTIONS_INIT {sizeof(ddi_search_options_t), 0, 0, 0, DDI_GOAL_RANGE, NULL, NULL}
/* clang-format on */

DDI_END_DECLS

#endif
