/* Polynomials over the complex numbers. coef[k] multiplies z^k. */
#ifndef DDINTERVAL_COMPLEX_POLY_H
#define DDINTERVAL_COMPLEX_POLY_H

#include <ddinterval/complex.h>
#include <ddinterval/expr.h>
#include <ddinterval/options.h>

DDI_BEGIN_DECLS

/* Horner's rule, with the error carried as a disc, which turning does not enlarge. At a point, the
 * width is a small multiple of ncoef 2^-106 times the sum of the terms' sizes. No coefficients make
 * the zero polynomial. out may be z, but must not overlap coef. */
DDI_API ddi_complex_t ddi_complex_poly_eval(const ddi_complex_t *coef, size_t ncoef,
                                            ddi_complex_t z);
DDI_API void ddi_complex_poly_eval_n(ddi_complex_t *out, const ddi_complex_t *coef, size_t ncoef,
                                     const ddi_complex_t *z, size_t n);

/* This struct may gain fields at its end, so keep pointers to those that the library makes. */
typedef struct {
    /* Disjoint boxes, in order of their real and then their imaginary parts. */
    size_t count;
    const ddi_complex_t *enclosure;

    /* Exactly how many roots each box holds, counted with multiplicity. They add up to the degree.
     * A box with 1 is proved; any other holds a multiple root or a cluster. */
    const size_t *multiplicity;

    uint64_t work; /* steps taken, each of one root */
} ddi_complex_roots_t;

/* Encloses all the roots, in time quadratic in the degree. A coefficient stands for any one number
 * in its box, and every claim holds for each such choice. Leading coefficients that are exactly
 * zero are dropped. Where all coefficients are real, a root that is proved real has im = [0, 0].
 *
 * The result is allocated, and valid, after each of these:
 *
 *     DDI_OK           every box holds one root, and is within any tolerance that was set
 *     DDI_UNPROVED     the work ended without that, and more would not help
 *     DDI_WORK_LIMIT   the work limit stopped it
 *     DDI_CANCELLED    the callback stopped it
 *
 * It is NULL after DDI_ERR_UNSUPPORTED, DDI_ERR_NO_MEMORY and DDI_ERR_ARGUMENT. The last includes a
 * polynomial without a definite degree: the zero polynomial, or one with a coefficient that is
 * empty or unbounded, or a leading one that may be zero. */
DDI_API ddi_status_t ddi_complex_poly_roots(ddi_complex_roots_t **result, const ddi_complex_t *coef,
                                            size_t ncoef, const ddi_search_options_t *options);

/* The same for a formula in one variable that multiplies out to a polynomial of degree 100 at most.
 * Any other gives DDI_ERR_ARGUMENT. */
DDI_API ddi_status_t ddi_expr_complex_roots(ddi_complex_roots_t **result, const ddi_expr_t *expr,
                                            const ddi_search_options_t *options);

/* NULL is ignored. */
DDI_API void ddi_complex_roots_free(ddi_complex_roots_t *result);

DDI_END_DECLS

#endif
