/* The two searches, for any objective. They return and allocate as <ddinterval/search.h> says. */
#ifndef DDI_SEARCH_SEARCH_H
#define DDI_SEARCH_SEARCH_H

#include <ddinterval/search.h>

#include "base/control.h"
#include "search/parts.h"

ddi_status_t ddip_search_range(ddi_range_t **result, const objective_t *objective, const ddi_t *box,
                               const ddi_search_options_t *options);

/* A function of the variables whose bits are set, in their order. */
typedef struct {
    objective_t objective;
    uint64_t variables;
    part_t *part;
} term_t;

/* Each of the nvars variables belongs to exactly one term. */
typedef struct {
    const term_t *terms;
    part_t *parts;
    size_t nterms, nparts, nvars;
    bool has_wide_constants;
} assembly_t;

/* Unless the parts are only terms and sums, this may give DDI_UNPROVED and no result. The terms'
 * extremes then do not settle those of the whole. */
ddi_status_t ddip_search_parts(ddi_range_t **result, const assembly_t *whole, const ddi_t *box,
                               search_control_t *control);

/* The objective has one variable. */
ddi_status_t ddip_search_roots(ddi_roots_t **result, const objective_t *objective, ddi_t x,
                               const ddi_search_options_t *options);

#endif
