/* The range of each node of a formula in one variable, on a block of real segments. */
#ifndef DDI_EXPR_SEGMENTS_H
#define DDI_EXPR_SEGMENTS_H

#include "expr/program.h"

enum {
    MOST_SEGMENTS = 32
};

typedef struct {
    const ddi_expr_t *expr;
    size_t block; /* the most segments at once */
    /* Whether some domain or branch is decided by an operand that uses the variable twice, as in
     * abs(x - sin(x)). Slopes then narrow the ranges, or a tangent zero would take endless pieces.
     */
    bool tangled;
    const ddi_t *segment;
    size_t n;
    bool defined[MOST_SEGMENTS]; /* every node so far is, on all of the segment */
    ddi_t arrays[];
} segments_t;

/* For one thread at a time, to be released by free(); NULL without memory. The program must outlive
 * it. */
segments_t *ddip_new_segments(const ddi_expr_t *expr);

/* Takes up to a block of segments. The nodes are then to be evaluated in order. */
void ddip_start_segments(segments_t *segments, const ddi_t *segment, size_t n);
void ddip_evaluate_node(segments_t *segments, node_id_t id);

/* They last as long as the node's slot. */
ddi_t *ddip_node_ranges(segments_t *segments, node_id_t id);

static inline bool compares_operands(const node_t *node)
{
    return strcmp(node->function->name, "min") == 0 || strcmp(node->function->name, "max") == 0;
}

/* Of the first operand less the second, for the node evaluated last. */
void ddip_ranges_of_difference(segments_t *segments, ddi_t *out, const node_t *node);

/* Encloses the formula on any number of segments, and clears defined[i] unless it is defined on all
 * of one. Unlike continuity, that allows jumps. */
void ddip_evaluate_segments(segments_t *segments, ddi_t *out, bool *defined, const ddi_t *segment,
                            size_t n);

#endif
