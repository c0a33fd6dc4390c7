/* The two searches, for any objective. They return and allocate as <ddinterval/search.h> says. */
#ifndef DDI_SEARCH_SEARCH_H
#define DDI_SEARCH_SEARCH_H

#include <ddinterval/search.h>

#include "search/batch.h"

ddi_status_t ddip_search_range(ddi_range_t **result, const objective_t *objective, const ddi_t *box,
                               const ddi_search_options_t *options);

/* The objective has one variable. */
ddi_status_t ddip_search_roots(ddi_roots_t **result, const objective_t *objective, ddi_t x,
                               const ddi_search_options_t *options);

#endif
