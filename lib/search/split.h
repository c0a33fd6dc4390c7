/* Along which axis branch and bound splits a box. */
#ifndef DDI_SEARCH_SPLIT_H
#define DDI_SEARCH_SPLIT_H

#include "search/batch.h"

typedef struct {
    bool found; /* false if the box is too small to split */
    unsigned axis;
    uint64_t change, width, log_volume; /* only to order axes and boxes */
} axis_choice_t;

/* Sets one for each lane of an examined batch. */
void ddip_choose_splits(axis_choice_t *splits, const batch_t *batch, size_t nvars);

#endif
