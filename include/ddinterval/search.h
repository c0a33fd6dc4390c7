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
    bool positive;   /* proved that every value is above zero, even if their infimum is zero */
} ddi_range_t;

DDI_API ddi_status_t ddi_poly_range(ddi_range_t **result, const ddi_t *coef, size_t ncoef, ddi_t x,
                                    const ddi_search_options_t *options);

/* Variable i ranges over box[i]. */
DDI_API ddi_status_t ddi_expr_range(ddi_range_t **result, const ddi_expr_t *expr, const ddi_t *box,
                                    const ddi_search_options_t *options);

/* NULL is ignored. */
DDI_API void ddi_range_free(ddi_range_t *result);

/* Why an enclosure is unresolved. It is a diagnosis, and no part of what is proved. Later releases
 * may add causes. */
typedef enum {
    DDI_CAUSE_NONE = 0,           /* it is proved */
    DDI_CAUSE_UNSEARCHED = 1,     /* the work limit or the callback came first */
    DDI_CAUSE_MULTIPLE_ROOT = 2,  /* or roots too close to tell apart */
    DDI_CAUSE_VANISHES = 3,       /* the function is zero on a whole interval */
    DDI_CAUSE_WIDE_CONSTANTS = 4, /* the widths of the coefficients or constants leave it open */
    DDI_CAUSE_DISCONTINUITY = 5,  /* a jump, a pole, or the edge of where the function is defined */
    DDI_CAUSE_OVERFLOW = 6,
    DDI_CAUSE_UNDERFLOW = 7,
    DDI_CAUSE_ROUNDING = 8,  /* terms cancel, and rounding errors hide the sign */
    DDI_CAUSE_AT_END = 9,    /* a root may lie just outside the domain */
    DDI_CAUSE_TOLERANCE = 10 /* it was narrow enough before it was settled */
} ddi_cause_t;

/* A short phrase, in static storage. */
DDI_API const char *ddi_cause_message(ddi_cause_t cause);

typedef struct {
    /* Disjoint parts of the domain, in ascending order. There is no root outside them. */
    size_t count;
    const ddi_t *enclosure;

    /* True where the enclosure holds exactly one root. Any other is unresolved, and may hold any
     * number, or none. */
    const bool *proved;

    uint64_t work;            /* boxes examined */
    const ddi_cause_t *cause; /* one for each enclosure */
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
