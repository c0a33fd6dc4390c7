/* A preconditioned Gauss-Seidel step on the affine form of a system over one bounded box. */
#ifndef DDI_SEARCH_SYSTEM_CONTRACT_H
#define DDI_SEARCH_SYSTEM_CONTRACT_H

#include <ddinterval/types.h>

typedef struct {
    size_t n;
    /* The input, which a step spoils. Row i has the gradient of equation i and then its value at
     * the centre, as in affine_form_t. */
    ddi_t *form, *remainder;
    /* An output, which proves nothing: how much the remainders limit the step, beside
     * the noise of the values. Far below 1, a smaller box would show no more. */
    double nonlinearity;
    ddi_t *weights, *combined, *offset;
    double *rows;
} contractor_t;

/* False without memory. Release it either way. */
bool ddip_contractor_init(contractor_t *contractor, size_t n);
void ddip_contractor_release(contractor_t *contractor);

/* Sets `weights`, whose row i combines the equations into the one that best isolates variable i,
 * and `nonlinearity`. It turns a row of the form that is of no use to zeros. For the plain state.
 */
void ddip_choose_weights(contractor_t *contractor, const ddi_t *box);

/* Narrows the box and keeps every solution; a side is empty if there is none. The centre is a point
 * of the box. For the plain state. It returns DDI_OK or DDI_ERR_NO_MEMORY. */
ddi_status_t ddip_contract(contractor_t *contractor, ddi_t *box, const ddi_t *centre);

#endif
