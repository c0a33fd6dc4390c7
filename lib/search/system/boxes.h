/* Lists of boxes, which also serve as queues. */
#ifndef DDI_SEARCH_SYSTEM_BOXES_H
#define DDI_SEARCH_SYSTEM_BOXES_H

#include <ddinterval/search.h>

/* Start from {.n = sides}. The boxes from `first` up to `end` are present. */
typedef struct {
    size_t n, first, end, capacity;
    ddi_t *sides;
    ddi_cause_t *cause;
    bool failed; /* a box was dropped for want of memory */
} boxes_t;

static inline size_t boxes_count(const boxes_t *list)
{
    return list->end - list->first;
}

static inline ddi_t *boxes_at(const boxes_t *list, size_t k)
{
    return list->sides + k * list->n;
}

/* The box may not be one of the list's own. */
void ddip_boxes_append(boxes_t *list, const ddi_t *box, ddi_cause_t cause);
void ddip_boxes_release(boxes_t *list);

bool ddip_box_is_empty(const ddi_t *box, size_t n);
bool ddip_box_is_common(const ddi_t *box, size_t n);
bool ddip_box_is_within(const ddi_t *box, const ddi_t *outer, size_t n);
bool ddip_boxes_meet(const ddi_t *a, const ddi_t *b, size_t n);
void ddip_box_absorb(ddi_t *hull, const ddi_t *box, size_t n);

#endif
