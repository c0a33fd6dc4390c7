/* Gauss-Legendre quadrature on pieces of the path, with its error bounded on an ellipse. */
#ifndef DDI_CALCULUS_GAUSS_H
#define DDI_CALCULUS_GAUSS_H

#include "calculus/gauss_rules.h"
#include "calculus/integrand.h"

/* Enclosures of a piece's middle and of half its length. */
typedef struct {
    ddi_t middle, half;
} extent_t;

/* Sets each piece's extent, and a box about its ellipse. n is at most MOST_BOXES. */
void ddip_measure_pieces(extent_t *extent, ddi_complex_t *box, const ddi_t *piece, size_t n);

typedef struct {
    extent_t extent;
    const gauss_rule_t *rule;
    int error; /* the rule errs by at most 2^this */
} quadrature_t;

/* Chooses the least rule that errs by at most 2^goal, for an f that is holomorphic on the piece's
 * box and has its values there in `image`. False if there is none. */
bool ddip_plan_quadrature(quadrature_t *plan, const extent_t *extent, const ddi_complex_t *image,
                          int goal);

/* Encloses the integral over each piece. */
void ddip_run_quadratures(ddi_t *integral, const integrand_t *f, const quadrature_t *plan,
                          size_t n);

#endif
