/* From the boxes that a search leaves, to one line for each solution or unresolved place. */
#ifndef DDI_SEARCH_SYSTEM_REPORT_H
#define DDI_SEARCH_SYSTEM_REPORT_H

#include "search/system/boxes.h"
#include "search/system/prove.h"

/* Every solution in the domain is in one of these boxes. A proved one has exactly one solution,
 * which it may share with others and which may be outside the domain. */
typedef struct {
    const ddi_t *domain;
    boxes_t proved, unresolved;
    uint64_t work;
} findings_t;

/* It may add to the unresolved boxes. This is for the plain floating-point state, and returns NULL
 * without memory. */
ddi_solutions_t *ddip_report_solutions(findings_t *findings, prover_t *prover);

#endif
