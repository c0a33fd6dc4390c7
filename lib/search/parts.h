/* A function that is made of terms in separate variables, by sums, products and functions of one
 * operand. Each term is used once, so an extreme of the whole usually has every term at one of its
 * own. */
#ifndef DDI_SEARCH_PARTS_H
#define DDI_SEARCH_PARTS_H

#include "search/batch.h"

typedef enum {
    MINIMUM,
    MAXIMUM
} side_t;

typedef enum {
    PART_TERM,
    PART_SUM,
    PART_PRODUCT,
    PART_CALL
} part_kind_t;

/* A part where each of its terms is at the best point found for one of that term's extremes. */
typedef struct {
    ddi_t value;
    bool is_met;    /* each term has such a point, and the part is proved defined there */
    side_t from[2]; /* the operands' ends that give it */
    ddi_t slope[2]; /* by those */
} end_t;

/* A list of parts has each operand before its only user, and the whole last. */
typedef struct {
    part_kind_t kind;
    size_t operand[2];
    /* For a call. Returns whether it is defined and continuous on x. */
    bool (*apply)(void *function, ddi_t x, ddi_t *value, ddi_t *slope);
    void *function;

    ddi_t range;
    end_t end[2];
    bool continuous; /* of a call, on its operand's range */

    side_t side;  /* the end that counts */
    ddi_t weight; /* the size of the whole's slope by this part */
} part_t;

/* Given each term's range and its ends' values and is_met, sets those of the other parts. */
void ddip_assemble_parts(part_t *parts, size_t count);

/* Then this sets each part's side and weight, for one extreme of the whole. */
void ddip_trace_extreme(part_t *parts, size_t count, side_t side);

#endif
