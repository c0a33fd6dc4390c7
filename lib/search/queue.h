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
    unsigned axis;
    next_step_t next;
    bool continuous;
    ddi_t box[];
} node_t;

/* As a volume, it says that each value on the box is strictly above its bound. */
#define BOUND_NOT_ATTAINED UINT64_MAX

typedef struct {
    ddi_dd_t lower;      /* no value on the box is below it */
    uint64_t log_volume; /* orders boxes of equal bounds */
    node_t *node;
} queued_t;

/* A binary heap that owns its nodes; heap[0] is the first. All zero is the empty queue. */
typedef struct {
    queued_t *heap;
    size_t count, capacity;
} queue_t;

/* Without memory it frees the node and returns false. */
bool ddip_queue_push(queue_t *queue, queued_t item);

/* The caller frees the node. */
queued_t ddip_queue_pop(queue_t *queue);

void ddip_queue_free(queue_t *queue);

#endif
