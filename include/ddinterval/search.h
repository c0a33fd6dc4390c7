/* Tight ranges by branch and bound, and proved roots by interval Newton.
 *
 * A coefficient or constant that is an interval stands for any one real in it, and every claim
 * below holds for each such choice. The domain is the given set of reals, and may be unbounded.
 *
 * A search allocates its result, which is valid after each of these four statuses:
 *
 *     DDI_OK           the tolerance was reached, and every root is proved
 *     DDI_UNPROVED     the search ended without that, and more work would not help
 *     DDI_WORK_LIMIT   the work limit stopped it
 *     DDI_CANCELLED    the callback stopped it
 *
 * After DDI_ERR_ARGUMENT, DDI_ERR_UNSUPPORTED or DDI_ERR_NO_MEMORY the result is NULL. Structs here
 * may gain fields at their end, so keep pointers to those that the library makes. */
#ifndef DDINTERVAL_SEARCH_H
#define DDINTERVAL_SEARCH_H

#include <ddinterval/expr.h>
#include <ddinterval/options.h>
#include <ddinterval/types.h>

DDI_BEGIN_DECLS

typedef struct {
    /* Holds every value. Empty only if the function is defined nowhere on the domain. */
    ddi_t range;

    /* They hold the infimum and the supremum of the values, and share range's outer bounds. */
    ddi_t minimum, maximum;

    /* Points of the domain, one interval for each variable, where the value is at most minimum.sup
     * and at least maximum.inf. The true extremes may lie elsewhere. NULL if none was found. */
    const ddi_t *argmin, *argmax;

    uint64_t work;   /* boxes examined */
    bool continuous; /* proved defined and continuous on the whole domain */
} ddi_range_t;

DDI_API ddi_status_t ddi_poly_range(ddi_range_t **result, const ddi_t *coef, size_t ncoef, ddi_t x,
                                    const ddi_search_options_t *options);

/* Variable i ranges over box[i]. */
DDI_API ddi_status_t ddi_expr_range(ddi_range_t **result, const ddi_expr_t *expr, const ddi_t *box,
                                    const ddi_search_options_t *options);

/* NULL is ignored. */
DDI_API void ddi_range_free(ddi_range_t *result);

typedef struct {
    /* Disjoint parts of the domain, in ascending order. There is no root outside them. */
    size_t count;
    const ddi_t *enclosure;

    /* True where the enclosure holds exactly one root. Any other is unresolved, and may hold any
     * number, or none: a multiple root, a cluster, a pole or jump, or a part not yet searched. */
    const bool *proved;

    uint64_t work; /* boxes examined */
} ddi_roots_t;

DDI_API ddi_status_t ddi_poly_roots(ddi_roots_t **result, const ddi_t *coef, size_t ncoef, ddi_t x,
                                    const ddi_search_options_t *options);

/* The formula must have been compiled with exactly one variable. */
DDI_API ddi_status_t ddi_expr_roots(ddi_roots_t **result, const ddi_expr_t *expr, ddi_t x,
                                    const ddi_search_options_t *options);

/* NULL is ignored. */
DDI_API void ddi_roots_free(ddi_roots_t *result);

DDI_END_DECLS

#endif
