/* The two searches, for any objective. They return and allocate as <ddinterval/search.h> says. */
#ifndef DDI_SEARCH_SEARCH_H
#define DDI_SEARCH_SEARCH_H

#include <ddinterval/search.h>

#include "search/batch.h"

ddi_status_t ddip_search_range(ddi_range_t **result, const objective_t *objective, const ddi_t *box,
                               const ddi_search_options_t *options);

/* A function of the variables whose bits are set, in their order. */
typedef struct {
    objective_t objective;
    uint64_t variables;
} term_t;

/* The range of a sum. Each of the nvars variables belongs to exactly one term. */
ddi_status_t ddip_search_sum(ddi_range_t **result, const term_t *terms, size_t nterms,
                             const ddi_t *box, size_t nvars, const ddi_search_options_t *options);

/* The objective has one variable. */
ddi_status_t ddip_search_roots(ddi_roots_t **result, const objective_t *objective, ddi_t x,
                               const ddi_search_options_t *options);

#endif
