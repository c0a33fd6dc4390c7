/* The parts of a domain that may hold roots. */
#ifndef DDI_SEARCH_PIECES_H
#define DDI_SEARCH_PIECES_H

#include <ddinterval/types.h>

typedef struct {
    ddi_t x;
    bool proved; /* it holds exactly one root */
} piece_t;

typedef struct {
    piece_t *piece;
    size_t count, capacity;
} pieces_t;

/* Sorts the pieces, and makes one unproved piece of those that touch or form a cluster. */
void ddip_join_neighbours(pieces_t *list);

#endif
