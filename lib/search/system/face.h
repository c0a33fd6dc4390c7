/* Solutions on the edge of the domain, which rounding alone cannot place inside or outside. */
#ifndef DDI_SEARCH_SYSTEM_FACE_H
#define DDI_SEARCH_SYSTEM_FACE_H

#include "search/system/prove.h"

/* The box has exactly one solution. If that can be shown to lie in the domain, the box is narrowed
 * to there. Returns DDI_OK, DDI_UNPROVED or DDI_ERR_NO_MEMORY. */
ddi_status_t ddip_place_in_domain(prover_t *prover, ddi_t *box, const ddi_t *domain);

#endif
