/* The boxes that branch and bound has yet to split, the most promising first. */
#ifndef DDI_SEARCH_QUEUE_H
#define DDI_SEARCH_QUEUE_H

#include <ddinterval/types.h>

typedef enum {
    NEXT_SPLIT,   /* along its axis */
    NEXT_EXAMINE, /* as it is: it has shrunk since its bound was found */
    NEXT_NOTHING  /* it is too small to split */
} next_step_t;

typedef struct {
    ddi_dd_t lower;      /* no value on the box is below it */
    uint64_t log_volume; /* only to order boxes */
    unsigned axis;
    next_step_t next;
    bool continuous;
    ddi_t box[];
} node_t;

/* A binary heap that owns its nodes; heap[0] is the first. All zero is the empty queue. */
typedef struct {
    node_t **heap;
    size_t count, capacity;
} queue_t;

/* Without memory it frees the node and returns false. */
bool ddip_queue_push(queue_t *queue, node_t *node);

/* The caller frees the node. */
node_t *ddip_queue_pop(queue_t *queue);

void ddip_queue_free(queue_t *queue);

#endif
