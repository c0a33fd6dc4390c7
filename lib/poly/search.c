/* Polynomials as objectives of the searches. */
#include <ddinterval/construct.h>
#include <ddinterval/numeric.h>

#include "poly/taylor.h"
#include "search/search.h"
#include "search/tolerance.h"

typedef struct {
    const ddi_t *coef;
    size_t ncoef;
} polynomial_t;

static ddi_status_t enclose(const void *function, batch_t *batch)
{
    const polynomial_t *p = function;
    for (size_t i = 0; i < batch->count; i++)
        batch->value[i] = batch->at_centre[i] = batch->axis[0].slope[i] = ddi_entire();
    ddip_poly_tighten(batch, p->coef, p->ncoef);
    /* Only an empty coefficient leaves a polynomial undefined. */
    for (size_t i = 0; i < batch->count; i++)
        batch->continuous[i] = batch->centre_defined[i] = !ddi_is_empty(batch->value[i]);
    return DDI_OK;
}

static bool blames_coefficients(const void *function, ddi_t x)
{
    const polynomial_t *p = function;
    return ddip_poly_blames_coefficients(p->coef, p->ncoef, x);
}

ddi_status_t ddi_poly_range(ddi_range_t **result, const ddi_t *coef, size_t ncoef, ddi_t x,
                            const ddi_search_options_t *options)
{
    if (result)
        *result = NULL;
    if (!result || (!coef && ncoef > 0))
        return DDI_ERR_ARGUMENT;
    const polynomial_t p = {coef, ncoef};
    objective_t objective = {1, enclose, &p, .cost = ncoef};
    for (size_t k = 0; k < ncoef; k++)
        objective.has_wide_constants |= ddip_is_wide_constant(coef[k]);
    return ddip_search_range(result, &objective, &x, options);
}

ddi_status_t ddi_poly_roots(ddi_roots_t **result, const ddi_t *coef, size_t ncoef, ddi_t x,
                            const ddi_search_options_t *options)
{
    if (result)
        *result = NULL;
    if (!result || (!coef && ncoef > 0))
        return DDI_ERR_ARGUMENT;
    const polynomial_t p = {coef, ncoef};
    const objective_t objective = {1, enclose, &p, .cost = ncoef,
                                   .blames_constants = blames_coefficients};
    return ddip_search_roots(result, &objective, x, options);
}
