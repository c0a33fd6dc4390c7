/* Newton's method for a local minimum. Its value lets branch and bound drop boxes early. */
#ifndef DDI_SEARCH_LOCAL_H
#define DDI_SEARCH_LOCAL_H

#include "search/findings.h"

/* Goes downhill from a point of the box, and sets the findings on that way, whose witness is where
 * it ended. The objective needs `expand`. Returns DDI_OK or DDI_ERR_NO_MEMORY. */
ddi_status_t ddip_search_locally(findings_t *found, unsigned *steps, const aim_t *aim,
                                 const point_t *start);

#endif
