/* Guesses at why a box cannot be resolved. They only decide when to stop, and what to call it. Each
 * looks at a lane that the examiner has linearized, and is for the plain floating-point state. */
#ifndef DDI_SEARCH_SYSTEM_DIAGNOSE_H
#define DDI_SEARCH_SYSTEM_DIAGNOSE_H

#include "search/system/examine.h"

/* For a box whose proof has failed. */
ddi_cause_t ddip_cause_of_failure(examiner_t *examiner, size_t lane);

/* Whether overflow hides an equation's sign at the centre and at two opposite corners, or
 * anywhere in a small box. */
bool ddip_is_lost_to_overflow(examiner_t *examiner, const ddi_t *box, size_t lane);

/* Whether an equation is all but zero on the whole box, and is not exactly so. */
bool ddip_underflows_throughout(const examiner_t *examiner, size_t lane);

/* Whether the box is within that relative width, and a point near it passes for a singular
 * solution, as those on a curve are. */
bool ddip_is_near_singular_solution(examiner_t *examiner, const ddi_t *box, size_t lane,
                                    double trace_width);

#endif
