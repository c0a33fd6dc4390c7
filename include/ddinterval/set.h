/* Intervals as sets: combining, splitting and comparing them, by exact value.
 *
 * A relation that speaks of every member holds for the empty set. Where it is to prove something,
 * rule that out with ddi_is_empty. */
#ifndef DDINTERVAL_SET_H
#define DDINTERVAL_SET_H

#include <ddinterval/types.h>

DDI_BEGIN_DECLS

/* Both are exact. The hull is the least interval that holds x and y. */
DDI_API ddi_t ddi_intersection(ddi_t x, ddi_t y);
DDI_API ddi_t ddi_hull(ddi_t x, ddi_t y);

/* Splits x at ddi_mid(x), which both halves hold. Where that is not strictly inside x, as for a
 * point or the empty set, it returns false and sets both halves to x. */
DDI_API bool ddi_bisect(ddi_t *lower, ddi_t *upper, ddi_t x);

/* Moves each bound outward by at least relative * ddi_rad(x) + absolute, where 0 * infinity is 0.
 * A negative or NaN amount gives the empty set and DDI_FLAG_UNDEFINED_OPERATION. */
DDI_API ddi_t ddi_inflate(ddi_t x, double relative, double absolute);

DDI_API bool ddi_equal(ddi_t x, ddi_t y);
DDI_API bool ddi_disjoint(ddi_t x, ddi_t y);

/* Whether x lies in y, and whether it lies in y's interior. The whole line is its own interior. */
DDI_API bool ddi_subset(ddi_t x, ddi_t y);
DDI_API bool ddi_interior(ddi_t x, ddi_t y);

/* Whether each bound of x is at most that of y; for the strict form, below it or the same infinity.
 * The intervals may overlap. The empty set is less than itself alone, in both forms. */
DDI_API bool ddi_less(ddi_t x, ddi_t y);
DDI_API bool ddi_strict_less(ddi_t x, ddi_t y);

/* Whether a <= b, and whether a < b, for every a in x and b in y. */
DDI_API bool ddi_precedes(ddi_t x, ddi_t y);
DDI_API bool ddi_strict_precedes(ddi_t x, ddi_t y);

/* How x = [a, b] lies against y = [c, d]. Exactly one state holds. */
typedef enum {
    DDI_OVERLAP_BOTH_EMPTY = 0,
    DDI_OVERLAP_FIRST_EMPTY = 1,
    DDI_OVERLAP_SECOND_EMPTY = 2,
    DDI_OVERLAP_BEFORE = 3,         /* b < c */
    DDI_OVERLAP_MEETS = 4,          /* a < b = c < d */
    DDI_OVERLAP_OVERLAPS = 5,       /* a < c < b < d */
    DDI_OVERLAP_STARTS = 6,         /* a = c and b < d */
    DDI_OVERLAP_CONTAINED_BY = 7,   /* c < a and b < d */
    DDI_OVERLAP_FINISHES = 8,       /* c < a and b = d */
    DDI_OVERLAP_EQUALS = 9,         /* a = c and b = d */
    DDI_OVERLAP_FINISHED_BY = 10,   /* a < c and b = d */
    DDI_OVERLAP_CONTAINS = 11,      /* a < c and d < b */
    DDI_OVERLAP_STARTED_BY = 12,    /* a = c and d < b */
    DDI_OVERLAP_OVERLAPPED_BY = 13, /* c < a < d < b */
    DDI_OVERLAP_MET_BY = 14,        /* c < d = a < b */
    DDI_OVERLAP_AFTER = 15          /* d < a */
} ddi_overlap_t;

DDI_API ddi_overlap_t ddi_overlap(ddi_t x, ddi_t y);

DDI_END_DECLS

#endif
