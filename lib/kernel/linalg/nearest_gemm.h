/* Packing and finishing for a matrix product to nearest. A source first defines WORDS, as 2 for
 * double-doubles or 1 for doubles, and afterwards the multiply-add of tile.h. */
#ifndef DDI_KERNEL_LINALG_NEAREST_GEMM_H
#define DDI_KERNEL_LINALG_NEAREST_GEMM_H

#include "kernel/linalg/nearest.h"

typedef struct {
    double word[WORDS];
} packed_a_t;

#define TILE_COLUMNS ((size_t)2 * LANES)

#include "kernel/linalg/tile.h"

INLINE dd spread_entry(const double *entry)
{
    return dd_splat(entry[0], WORDS == 2 ? entry[WORDS - 1] : 0.0);
}

INLINE dd gather_entries(const char *first, ptrdiff_t step, size_t count)
{
    const vec lo = WORDS == 2 ? vec_gather(first + sizeof(double), step, count) : vec_zero();
    return (dd){vec_gather(first, step, count), lo};
}

INLINE int pack_a(packed_a_t *out, const void *entry)
{
    memcpy(out, entry, sizeof *out);
    return 0;
}

INLINE void pack_b(dd *out, const char *first, ptrdiff_t step, size_t count)
{
    out[0] = gather_entries(first, step, count);
    out[1] = count > LANES ? gather_entries(first + LANES * step, step, count - LANES)
                           : dd_splat(0.0, 0.0);
}

INLINE void finish_row(const product_t *product, size_t row, size_t column, size_t count,
                       const dd *sums)
{
    const matrix_t *c = &product->c;
    for (size_t j = 0; j < count; j += LANES, sums++) {
        dd result = dd_two_sum(sums->hi, sums->lo);
        if (product->alpha)
            result = dd_mul(result, spread_entry(product->alpha));
        if (product->beta) {
            const dd old = gather_entries(matrix_at(c, row, column + j), c->column_step, count - j);
            result = dd_mul_add(old, spread_entry(product->beta), result);
        }
        for (size_t lane = 0; lane < least_of(count - j, LANES); lane++) {
            const ddi_dd_t entry = dd_lane(result, lane);
            memcpy(matrix_at(c, row, column + j + lane), &entry, WORDS * sizeof(double));
        }
    }
}

#endif
