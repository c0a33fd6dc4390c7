/* How a quantity behaves as t > 0 goes to zero, in a form where poles and zeros cancel exactly:
 *
 *     t^power L^log_power exp(rate / t^order) (coef[0] + coef[1] t + ...),     L = -log(t)
 *
 * A germ holds a quantity if, at each point where that is defined, some reals from these intervals
 * make the two equal. They may differ from point to point, so a coefficient can take in any
 * bounded remainder. */
#ifndef DDI_EXPR_GERM_H
#define DDI_EXPR_GERM_H

#include <ddinterval/types.h>

enum {
    GERM_TERMS = 8
};

/* It is positive. All zero stands for 1. */
typedef struct {
    ddi_t power, log_power, rate, order;
} growth_t;

typedef struct {
    growth_t growth;
    size_t count; /* of coefficients, and 0 for the germ of zero */
    ddi_t coef[GERM_TERMS];
} germ_t;

/* Each function takes the values of t, which lie from 0 to 1/2. 0 itself is not meant. */

bool ddip_is_pure_power(const growth_t *growth);
bool ddip_is_unit_growth(const growth_t *growth);

/* Whether it seems to go to infinity. No bound rests on this. */
bool ddip_grows(const growth_t *growth);

growth_t ddip_growth_product(const growth_t *a, const growth_t *b, ddi_t t);
growth_t ddip_growth_power(const growth_t *growth, ddi_t exponent);

germ_t ddip_constant_germ(ddi_t x);

/* Moves leading coefficients that are exactly zero into the power. */
void ddip_trim_germ(germ_t *germ);

/* The values of the polynomial alone, which has the germ's sign, and of the whole. */
ddi_t ddip_germ_factor(const germ_t *germ, ddi_t t);
ddi_t ddip_germ_values(const germ_t *germ, ddi_t t);

germ_t ddip_germ_scaled(const germ_t *germ, ddi_t factor);
germ_t ddip_germ_product(const germ_t *a, const germ_t *b, ddi_t t);
germ_t ddip_germ_sum(const germ_t *a, const germ_t *b, ddi_t t);

#endif
