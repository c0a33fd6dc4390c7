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
#include <ddinterval/types.h>

DDI_BEGIN_DECLS

typedef struct {
    uint64_t work;    /* boxes examined so far */
    uint64_t pending; /* boxes waiting */
} ddi_progress_t;

/* Runs on the caller's thread, in the caller's floating-point state, after every few dozen boxes.
 * Returning false cancels the search. */
typedef bool ddi_progress_fn(const ddi_progress_t *progress, void *context);

typedef enum {
    DDI_GOAL_RANGE = 0,   /* both extremes */
    DDI_GOAL_MINIMUM = 1, /* the other extreme is enclosed, but not refined */
    DDI_GOAL_MAXIMUM = 2
} ddi_goal_t;

#define DDI_DEFAULT_TOLERANCE 1e-15
#define DDI_DEFAULT_WORK_LIMIT 1000000

/* A zero field takes its default, and NULL options take them all. Start from
 *
 *     ddi_search_options_t options = DDI_SEARCH_OPTIONS_INIT;
 *
 * Setting a field that the installed library is too old to know gives DDI_ERR_UNSUPPORTED. */
typedef struct {
    size_t size; /* sizeof(ddi_search_options_t) */

    /* An extreme or a root is narrow enough when its width is within abs_tol, or within rel_tol
     * times its size. With both zero, roots are made as narrow as the arithmetic allows, and ranges
     * take DDI_DEFAULT_TOLERANCE for both, with abs_tol scaled down if all values met are below 1.
     */
    double abs_tol, rel_tol;

    /* No box is split once this many have been examined. Memory grows at most in proportion. */
    uint64_t work_limit;

    ddi_goal_t goal; /* for ranges */
    ddi_progress_fn *progress;
    void *context; /* passed to progress */
} ddi_search_options_t;

/* clang-format off */
#define DDI_SEARCH_OPTIONS_INIT {sizeof(ddi_search_options_t), 0, 0, 0, DDI_GOAL_RANGE, NULL, NULL}
/* clang-format on */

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
