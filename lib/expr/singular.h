/* Finding the singular points that a box is near. No bound rests on the choice. */
#ifndef DDI_EXPR_SINGULAR_H
#define DDI_EXPR_SINGULAR_H

#include "expr/program.h"

enum {
    MOST_SINGULARITIES = 16
};

/* Where a node reaches a number, or infinity. */
typedef struct {
    node_id_t node;
    bool at_infinity;
    double at;
    /* If not zero, the variables that go to infinity together. The node is one of them. */
    uint64_t rivals;
} singularity_t;

typedef struct {
    size_t count;
    singularity_t point[MOST_SINGULARITIES];
} singularities_t;

/* The plain enclosure of a call, from the values of all nodes before it. */
ddi_t ddip_value_of_call(const node_t *node, const ddi_t *values);

/* Those of the first `count` nodes on a box. */
void ddip_node_values(ddi_t *values, size_t count, const ddi_expr_t *expr, const ddi_t *box);

/* `scratch` has room for a value of each node. */
void ddip_find_singularities(singularities_t *found, const ddi_expr_t *expr, const ddi_t *values,
                             ddi_t *scratch);

/* Whether germs can be taken for these values of the point's node. */
bool ddip_is_close(const singularity_t *point, ddi_t value);

/* Then this encloses t: the distance from the point, or 1 over the size. It takes the values on the
 * side of that sign, and is empty if there are none. */
ddi_t ddip_distance_to(const singularity_t *point, double side, ddi_t value);

#endif
