/* A polynomial's Taylor coefficients at a point, in as many bits as they need. */
#ifndef DDI_POLY_PRECISE_H
#define DDI_POLY_PRECISE_H

#include <ddinterval/types.h>

enum {
    MOST_PRECISE_TERMS = 32,

    /* The precision doubles from the first to a cap. <ddinterval/poly.h> states the greatest. */
    FIRST_PRECISION = 320,
    GREATEST_PRECISION = 10240
};

/* Encloses p^(j)(centre) / j! in t[j] for each j < count, as narrowly as a ddi_t and the widths of
 * the coefficients allow, short of the cap on precision. The coefficients must be bounded and not
 * empty, and the centre finite. */
void ddip_poly_precise_terms(ddi_t *t, size_t count, const ddi_t *coef, size_t ncoef,
                             ddi_dd_t centre, long cap);

#endif
