/* Polynomials by Horner's rule. coef[k] multiplies x^k, and no coefficients make the
 * zero polynomial. An output may be x, but must not overlap coef. */
#ifndef DDINTERVAL_POLY_H
#define DDINTERVAL_POLY_H

#include <ddinterval/types.h>

DDI_BEGIN_DECLS

DDI_API ddi_t ddi_poly_eval(const ddi_t *coef, size_t ncoef, ddi_t x);
DDI_API void ddi_poly_eval_n(ddi_t *out, const ddi_t *coef, size_t ncoef, const ddi_t *x, size_t n);

/* Coefficients and points are doubles, taken as by ddi_from_double. */
DDI_API ddi_t ddi_poly_eval_doubles(const double *coef, size_t ncoef, double x);
DDI_API void ddi_poly_eval_doubles_n(ddi_t *out, const double *coef, size_t ncoef, const double *x,
                                     size_t n);

/* Encloses the value and the first derivative in one pass. */
DDI_API void ddi_poly_eval_deriv(ddi_t *value, ddi_t *deriv, const ddi_t *coef, size_t ncoef,
                                 ddi_t x);
DDI_API void ddi_poly_eval_deriv_n(ddi_t *value, ddi_t *deriv, const ddi_t *coef, size_t ncoef,
                                   const ddi_t *x, size_t n);

/* Takes more precision for each element that needs it. For point coefficients, and short of
 * underflow and overflow, the width is at most 16 units of 2^-106 of the value itself, however much
 * cancels, plus twice the width of the true range over x. An exact zero at a point gives [0, 0].
 * If x or a coefficient is not a point, the result is a subset of ddi_poly_eval's.
 *
 * The precision stops at 10240 bits. An x that is wide, or beside a root of the derivative, takes a
 * range search, which stops at 320 bits and 4096 boxes. Past those limits the result is wider, and
 * still valid. Only that search, and elements that need over 150 bits or so, allocate memory. */
DDI_API ddi_t ddi_poly_eval_tight(const ddi_t *coef, size_t ncoef, ddi_t x);
DDI_API void ddi_poly_eval_tight_n(ddi_t *out, const ddi_t *coef, size_t ncoef, const ddi_t *x,
                                   size_t n);

DDI_END_DECLS

#endif
