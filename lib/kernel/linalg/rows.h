/* Rows of double-doubles, for approximate work to nearest. A row is `width` high words and then
 * `width` low words, padded with zeros. Include this before any other kernel header. */
#ifndef DDI_KERNEL_LINALG_ROWS_H
#define DDI_KERNEL_LINALG_ROWS_H

#include "kernel/linalg/nearest.h"

INLINE dd load_entries(const double *at, size_t width)
{
    return (dd){vec_load(at), vec_load(at + width)};
}

INLINE void store_entries(double *at, size_t width, dd entries)
{
    vec_store(at, entries.hi);
    vec_store(at + width, entries.lo);
}

/* row += multiplier other, from an entry on which is a multiple of ROW_MULTIPLE. */
INLINE void add_multiple(double *row, const double *other, dd multiplier, size_t first,
                         size_t width)
{
    enum {
        VECTORS = 2
    };
    for (size_t j = first; j < width; j += (size_t)VECTORS * LANES) {
        dd terms[VECTORS];
        UNROLLED
        for (size_t v = 0; v < VECTORS; v++) {
            terms[v] = dd_product(load_entries(other + j + v * LANES, width), multiplier);
        }
        UNROLLED
        for (size_t v = 0; v < VECTORS; v++) {
            terms[v] = dd_sum(terms[v], load_entries(row + j + v * LANES, width));
        }
        UNROLLED
        for (size_t v = 0; v < VECTORS; v++) {
            store_entries(row + j + v * LANES, width, dd_normalize(terms[v]));
        }
    }
}

#endif
