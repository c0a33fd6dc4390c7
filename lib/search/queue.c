#include "search/queue.h"

#include "base/words.h"
#include "interval/arrays.h"

#include <stdlib.h>

/* Among equal bounds the smallest box goes first. Along a valley floor or a line of poles the
 * search then dives at one place, where it would otherwise split the whole line. */
static inline bool goes_before(const queued_t *a, const queued_t *b)
{
    const int order = bound_compare(a->lower, b->lower);
    return order != 0 ? order < 0 : a->log_volume < b->log_volume;
}

static void sift_up(queued_t *heap, size_t hole, queued_t item)
{
    for (; hole > 0 && goes_before(&item, &heap[(hole - 1) / 2]); hole = (hole - 1) / 2)
        heap[hole] = heap[(hole - 1) / 2];
    heap[hole] = item;
}

bool ddip_queue_push(queue_t *queue, queued_t item)
{
    if (queue->count == queue->capacity) {
        queued_t *grown = array_grow(queue->heap, &queue->capacity, sizeof *grown);
        if (!grown) {
            free(item.node);
            return false;
        }
        queue->heap = grown;
    }
    sift_up(queue->heap, queue->count++, item);
    return true;
}

queued_t ddip_queue_pop(queue_t *queue)
{
    queued_t *heap = queue->heap;
    const queued_t first = heap[0], last = heap[--queue->count];
    size_t hole = 0;
    /* The last item belongs near the bottom, so the hole goes all the way down and then back up.
     * This is the part of a round that threads cannot share. */
    for (size_t child = 1; child < queue->count; child = 2 * hole + 1) {
        for (size_t k = 0; k < 8 && 4 * child + 3 + k < queue->count; k += 2)
            __builtin_prefetch(&heap[4 * child + 3 + k]);
        child += child + 1 < queue->count && goes_before(&heap[child + 1], &heap[child]);
        heap[hole] = heap[child];
        hole = child;
    }
    sift_up(heap, hole, last);
    for (size_t k = 0; k < 3 && k < queue->count; k++)
        __builtin_prefetch(heap[k].node);
    return first;
}

void ddip_queue_free(queue_t *queue)
{
    for (size_t i = 0; i < queue->count; i++)
        free(queue->heap[i].node);
    free(queue->heap);
}
