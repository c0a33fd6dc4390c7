/* All the roots of a polynomial: approximations by Aberth's iteration, and then discs about them.
 */
#ifndef DDI_POLY_ABERTH_H
#define DDI_POLY_ABERTH_H

#include "base/control.h"
#include "complex/box.h"

enum {
    /* Approximations stay within 2^+-this. */
    ROOT_EXPONENT_LIMIT = 1000,
    /* Coefficients are scaled to below 2^this, and are multiplied by powers below 2^the next. */
    COEFFICIENT_EXPONENT = 700,
    LARGEST_POWER_EXPONENT = 100
};

/* Well outside the unit circle p(z) could overflow, so p(z) / z^degree is evaluated instead, as the
 * reversed polynomial at 1 / z. */
typedef enum {
    INSIDE,
    OUTSIDE,
    SIDES
} side_t;

/* The degree is at least 1, the leading coefficient is not zero, and none is unbounded. */
typedef struct {
    size_t degree;
    ddi_complex_t *coef[SIDES];  /* of p(z) */
    ddi_complex_t *slope[SIDES]; /* of z p'(z) */
    ddi_complex_t *root;         /* one point for each */
} all_roots_t;

/* Sets the roots to circles whose radii the coefficients' sizes suggest. False without memory. */
bool ddip_guess_roots(all_roots_t *problem);

/* Improves the roots until rounding hides their errors. They are fit to enclose after any status
 * but DDI_ERR_NO_MEMORY. */
ddi_status_t ddip_refine_roots(all_roots_t *problem, search_control_t *control);

/* Encloses either set of coefficients' values at n points, each on its side, which it stores. */
void ddip_evaluate_by_side(ddi_complex_t *out, side_t *side, ddi_complex_t *const *coef,
                           size_t degree, const ddi_complex_t *z, size_t n);

/* Sets a box about each approximation. Any m of the outer boxes that meet none of the rest hold
 * exactly m roots between them. Where m = 1, the inner box holds that root. False without memory.
 */
bool ddip_enclose_roots(ddi_complex_t *outer, ddi_complex_t *inner, const all_roots_t *problem);

#endif
