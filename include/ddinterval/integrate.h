/* Verified integrals over finite paths.
 *
 * The result holds the integral from each member of a to each member of b, and for each choice of a
 * constant that is an interval. The ends may be in either order. With neither tolerance set, it is
 * made as narrow as the arithmetic allows: about 2^-100 times the integral of |f|, plus what f
 * loses to rounding, which may be everything. Only a tolerance makes the status tell of the width.
 * Work is counted in pieces of the path.
 *
 *     DDI_OK           f is bounded, and defined except at single points and perhaps in a sliver
 *                      (below); the result is bounded, and any tolerance is met
 *     DDI_UNPROVED     that could not be proved, and more work would not help
 *     DDI_WORK_LIMIT   the work limit stopped it
 *     DDI_CANCELLED    the callback stopped it
 *
 * After each of these, *doubt is a part of the path where f was not proved bounded and defined, or
 * is empty if there is none. The result is then the whole line, with one exception. Rounding can
 * hide whether a domain reaches an end, as for sqrt(sin(x)) at pi. So in the sliver within 2^-96 of
 * each end's size from it, a bounded f that is not proved undefined counts as defined. *doubt then
 * lies in one of the two slivers, and the result holds the integral if that exists. So DDI_OK
 * proves that it exists only if *doubt is empty.
 *
 * doubt may be NULL. DDI_ERR_ARGUMENT, which includes an end that is empty or unbounded,
 * DDI_ERR_UNSUPPORTED and DDI_ERR_NO_MEMORY leave the outputs untouched. */
#ifndef DDINTERVAL_INTEGRATE_H
#define DDINTERVAL_INTEGRATE_H

#include <ddinterval/complex.h>
#include <ddinterval/expr.h>
#include <ddinterval/options.h>

DDI_BEGIN_DECLS

/* The formula must have been compiled with exactly one variable. It may be undefined at points that
 * are short binary fractions, as sin(x)/x and x*log(x) are at 0, and where a linear part that it
 * repeats is zero, as sin(x-0.1)/(x-0.1) is. */
DDI_API ddi_status_t ddi_integrate(ddi_t *result, ddi_t *doubt, const ddi_expr_t *expr, ddi_t a,
                                   ddi_t b, const ddi_search_options_t *options);

/* A function f, as two callbacks on arrays. They run on the caller's thread, in the caller's
 * floating-point state. Each flag starts as true, and no output overlaps an input. */
typedef struct {
    /* out[i] must enclose f on x[i]. Clear defined[i] unless f is defined on all of x[i]. A result
     * that is empty or unbounded clears it for you. */
    void (*on_reals)(ddi_t *out, bool *defined, const ddi_t *x, size_t n, void *context);

    /* out[i] must enclose, on z[i], a holomorphic function that equals f on the real axis there.
     * Clear holomorphic[i] if there may be none, as about a corner or a jump. A result that is
     * empty or unbounded clears it for you. */
    void (*on_boxes)(ddi_complex_t *out, bool *holomorphic, const ddi_complex_t *z, size_t n,
                     void *context);

    void *context;
} ddi_integrand_t;

DDI_API ddi_status_t ddi_integrate_callback(ddi_t *result, ddi_t *doubt, const ddi_integrand_t *f,
                                            ddi_t a, ddi_t b, const ddi_search_options_t *options);

DDI_END_DECLS

#endif
