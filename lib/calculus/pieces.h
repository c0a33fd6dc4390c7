/* One pass of adaptive quadrature over a path with exact ends. */
#ifndef DDI_CALCULUS_PIECES_H
#define DDI_CALCULUS_PIECES_H

#include "base/control.h"
#include "calculus/integrand.h"

enum {
    /* Within 2^this of an end's size from it, rounding may hide whether f is defined. */
    SLIVER_EXPONENT = -96
};

/* A piece may err by the larger of 2^absolute and 2^relative times the integral of |f|, as far as
 * the pass can tell that yet. */
typedef struct {
    int absolute, relative;
} piece_goal_t;

typedef struct {
    ddi_t integral, doubt; /* as ddi_integrate gives them */
    int size;              /* the exponent of about the integral of |f| */
    int loosest;           /* that of the largest error that the goal allowed a piece */
} pass_t;

/* The status is DDI_UNPROVED only where f may be unbounded or undefined. */
ddi_status_t ddip_integrate_pieces(pass_t *pass, const integrand_t *f, ddi_t path,
                                   piece_goal_t goal, search_control_t *control);

/* Whether x lies within the sliver about that end. */
bool ddip_is_sliver(ddi_t x, ddi_dd_t end);

#endif
