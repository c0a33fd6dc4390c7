/* One pass of adaptive quadrature over a path with exact ends. */
#ifndef DDI_CALCULUS_PIECES_H
#define DDI_CALCULUS_PIECES_H

#include "base/control.h"
#include "calculus/integrand.h"

/* A piece may err by the larger of 2^absolute and 2^relative times the integral of |f|, as far as
 * the pass can tell that yet. */
typedef struct {
    int absolute, relative;
} piece_goal_t;

typedef struct {
    ddi_t integral, doubt; /* as ddi_integrate gives them */
    bool hidden[2];        /* f was taken to be defined beside the lower end, and the upper */
    int size;              /* the exponent of about the integral of |f| */
    int loosest;           /* that of the largest error that the goal allowed a piece */
} pass_t;

/* The status is DDI_UNPROVED only where f may be unbounded or undefined. */
ddi_status_t ddip_integrate_pieces(pass_t *pass, const integrand_t *f, ddi_t path,
                                   piece_goal_t goal, search_control_t *control);

#endif
