/* Telling why a piece is unresolved. */
#ifndef DDI_SEARCH_CAUSE_H
#define DDI_SEARCH_CAUSE_H

#include "search/batch.h"
#include "search/pieces.h"

/* The cause of a piece that is joined from two. */
ddi_cause_t ddip_main_cause(ddi_cause_t a, ddi_cause_t b);

/* For a piece as it is reported. `stopped` tells that the search did not run to its end. */
ddi_cause_t ddip_final_cause(const piece_t *piece, const objective_t *objective, ddi_t domain,
                             bool stopped);

#endif
