#include "search/system/boxes.h"

#include "interval/arrays.h"
#include "interval/relation.h"
#include "interval/selection.h"

static bool make_room(boxes_t *list)
{
    const size_t count = boxes_count(list), box_size = list->n * sizeof(ddi_t);
    if (list->first > count / 2) {
        memmove(list->sides, boxes_at(list, list->first), count * box_size);
        memmove(list->cause, list->cause + list->first, count * sizeof *list->cause);
        list->first = 0;
        list->end = count;
        return true;
    }
    size_t capacity = list->capacity;
    ddi_t *sides = array_grow(list->sides, &capacity, box_size);
    if (!sides)
        return false;
    list->sides = sides;
    ddi_cause_t *cause = array_grow(list->cause, &list->capacity, sizeof *cause);
    if (cause)
        list->cause = cause;
    return cause != NULL;
}

void ddip_boxes_append(boxes_t *list, const ddi_t *box, ddi_cause_t cause)
{
    if (list->end == list->capacity && !make_room(list)) {
        list->failed = true;
        return;
    }
    memcpy(boxes_at(list, list->end), box, list->n * sizeof *box);
    list->cause[list->end++] = cause;
}

void ddip_boxes_release(boxes_t *list)
{
    free(list->sides);
    free(list->cause);
    *list = (boxes_t){.n = list->n};
}

bool ddip_box_is_empty(const ddi_t *box, size_t n)
{
    for (size_t v = 0; v < n; v++) {
        if (interval_is_empty(&box[v]))
            return true;
    }
    return false;
}

bool ddip_box_is_common(const ddi_t *box, size_t n)
{
    for (size_t v = 0; v < n; v++) {
        if (!interval_is_common(&box[v]))
            return false;
    }
    return true;
}

bool ddip_box_is_within(const ddi_t *box, const ddi_t *outer, size_t n)
{
    for (size_t v = 0; v < n; v++) {
        if (!subset(&box[v], &outer[v]))
            return false;
    }
    return true;
}

bool ddip_boxes_meet(const ddi_t *a, const ddi_t *b, size_t n)
{
    for (size_t v = 0; v < n; v++) {
        if (disjoint(&a[v], &b[v]))
            return false;
    }
    return true;
}

void ddip_box_absorb(ddi_t *hull, const ddi_t *box, size_t n)
{
    for (size_t v = 0; v < n; v++)
        hull[v] = interval_hull(hull[v], box[v]);
}
