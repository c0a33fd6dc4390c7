/* Literals that give a midpoint and a radius. */
#ifndef DDI_TEXT_BALL_H
#define DDI_TEXT_BALL_H

#include "text/numeral.h"

typedef struct {
    numeral_t mid, radius;
    bool bounded; /* or else only the sign of the radius is set */
} ball_t;

/* Scans [m +/- r], [+/- r], (m +/- r) or <m, r>, and with `bare` also m +/- r. The sign U+00B1 may
 * stand for +/-. Returns the end, which is text itself where nothing fits. */
const char *ddip_scan_ball(ball_t *out, const char *text, bool bare);

ddi_status_t ddip_enclose_ball(ddi_t *out, const ball_t *ball);

#endif
