/* The parts of a domain that may hold roots. */
#ifndef DDI_SEARCH_PIECES_H
#define DDI_SEARCH_PIECES_H

#include <ddinterval/search.h>

typedef struct {
    ddi_t x;
    bool proved;       /* it holds exactly one root */
    ddi_cause_t cause; /* why the search left it, if it is not proved */
    /* Of the centres of the pieces that it was cut from, how many in a row told nothing, and
     * whether its ends are among them. */
    unsigned blind_centres;
    bool blind_inf, blind_sup;
} piece_t;

typedef struct {
    piece_t *piece;
    size_t count, capacity;
} pieces_t;

/* Sorts the pieces, and makes one unproved piece of those that touch or form a cluster. */
void ddip_join_neighbours(pieces_t *list);

#endif
