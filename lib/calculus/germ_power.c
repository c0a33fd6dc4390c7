#include "calculus/germ_power.h"

#include <ddinterval/elementary.h>
#include <ddinterval/poly.h>

#include "complex/box.h"
#include "expr/power.h"

/* If g(0) = 0, coefficient k of g / t at any point is a mean of coefficient k + 1 of g between that
 * point and 0. */
static void factor_out_zeros(germ_t *germ)
{
    size_t zeros = 0;
    while (zeros < germ->order && interval_is_zero(&germ->at_zero[zeros]) &&
           !interval_is_zero(&germ->anywhere[zeros]))
        zeros++;
    if (zeros == 0)
        return;
    germ->order -= zeros;
    germ->power = ddi_add(germ->power, ddi_from_uint64(zeros));
    memmove(germ->at_zero, germ->at_zero + zeros, (germ->order + 1) * sizeof(ddi_t));
    memmove(germ->anywhere, germ->anywhere + zeros, (germ->order + 1) * sizeof(ddi_t));
}

void ddip_settle_germ(const germ_context_t *context, germ_t *germ)
{
    factor_out_zeros(germ);
    if (germ->order > 0) {
        /* Taylor's theorem. */
        ddi_t coef[GERM_ORDER + 1];
        memcpy(coef, germ->at_zero, germ->order * sizeof *coef);
        coef[germ->order] = germ->anywhere[germ->order];
        const ddi_t values = ddi_poly_eval(coef, germ->order + 1, context->t);
        germ->anywhere[0] = ddi_intersection(germ->anywhere[0], values);
    }
    const ddi_t product = ddi_mul(ddi_pow(context->t, germ->power), germ->anywhere[0]);
    germ->range = ddi_intersection(germ->range, product);
}

static void multiply_by_t(const germ_context_t *context, germ_t *germ)
{
    for (size_t k = germ->order; k > 0; k--) {
        germ->at_zero[k] = germ->at_zero[k - 1];
        germ->anywhere[k] = ddi_mul_add(context->t, germ->anywhere[k], germ->anywhere[k - 1]);
    }
    germ->at_zero[0] = ddi_from_double(0.0);
    germ->anywhere[0] = ddi_mul(context->t, germ->anywhere[0]);
}

void ddip_lower_power(const germ_context_t *context, germ_t *germ, ddi_t power)
{
    const ddi_t excess = ddi_sub(germ->power, power);
    int64_t steps;
    germ->power = power;
    if (ddip_as_integer(&steps, excess) && steps >= 0 && steps <= 2 * GERM_ORDER) {
        while (steps-- > 0)
            multiply_by_t(context, germ);
    } else {
        germ->order = 0;
        germ->anywhere[0] = ddi_mul(ddi_pow(context->t, excess), germ->anywhere[0]);
    }
}
