/* Lower bounds of the second order, which stop boxes from clustering around a minimum. */
#ifndef DDI_SEARCH_CURVATURE_H
#define DDI_SEARCH_CURVATURE_H

#include "search/batch.h"

/* With its arrays, to be freed with free(); NULL if there is no memory. */
second_order_t *ddip_second_order_new(size_t nvars, bool negated);

/* Given a form's count, boxes and points, sets a lower bound on the values in each box, or
 * -infinity. The objective needs `expand`. Returns DDI_OK or DDI_ERR_NO_MEMORY. */
ddi_status_t ddip_bound_by_curvature(ddi_dd_t *lower, second_order_t *form,
                                     const objective_t *objective);

#endif
