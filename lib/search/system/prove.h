/* Proving that a box holds exactly one solution, by interval Newton. */
#ifndef DDI_SEARCH_SYSTEM_PROVE_H
#define DDI_SEARCH_SYSTEM_PROVE_H

#include <ddinterval/system.h>

#include "base/control.h"

typedef struct {
    size_t n;
    ddi_system_fn *system;
    void *context;
    search_control_t *control; /* NULL, or asked before each Newton step */
    ddi_t *jacobian, *value, *centre, *image, *trial;
} prover_t;

/* False without memory. Release the prover either way. */
bool ddip_prover_init(prover_t *prover, size_t n, ddi_system_fn *system, void *context);
void ddip_prover_release(prover_t *prover);

/* These return DDI_UNPROVED where they fail, and pass on an error, a limit or a cancellation. */

/* Sets `value`, and `jacobian` if asked. It fails unless they are bounded where that is needed. */
ddi_status_t ddip_prover_evaluate(prover_t *prover, const ddi_t *x, bool with_jacobian);

/* Asks the control, if there is one, and counts a step. */
ddi_status_t ddip_prover_begin_step(prover_t *prover);

/* Sets `image` to hold every solution in x, which may be unbounded. There is at most one. */
ddi_status_t ddip_newton_image(prover_t *prover, const ddi_t *x);

/* Replaces the box by a narrow one with exactly one solution. The old box holds no other, and need
 * not hold that one. A failure leaves it alone. */
ddi_status_t ddip_prove_solution(prover_t *prover, ddi_t *box);

#endif
