/* The loops of a matrix product, written once for every kind of number.
 *
 * A tile is TILE_ROWS by TILE_VECTORS double-double vectors of running sums. Every sum takes its
 * terms in order, so its bits depend on neither the blocking nor the threads.
 *
 * A source first defines packed_a_t and TILE_COLUMNS, then includes this file, then defines the
 * functions declared here. */
#ifndef DDI_KERNEL_LINALG_TILE_H
#define DDI_KERNEL_LINALG_TILE_H

#include "kernel/linalg/product.h"
#include "kernel/word/dd.h"

enum {
    TILE_ROWS = 4,
    TILE_VECTORS = 2,
    TILE_SIZE = TILE_ROWS * TILE_VECTORS,
    ENTRY_SIZE = TILE_VECTORS * sizeof(dd) / TILE_COLUMNS
};

/* Packs an entry of A, and returns the least `kind` of multiply-add that serves it. */
INLINE int pack_a(packed_a_t *out, const void *entry);

/* Packs 1 to TILE_COLUMNS entries of a row of B into TILE_VECTORS vectors, with zeros past them. */
INLINE void pack_b(dd *out, const char *first, ptrdiff_t step, size_t count);

/* The three stages of a multiply-add, for vector v of a row of B. */
INLINE dd tile_product(int kind, const packed_a_t *a, const dd *b, size_t v);
INLINE dd tile_sum(int kind, dd product, dd sum);
INLINE dd tile_settle(int kind, dd sum);

/* Calls accumulate_tile with a constant kind. */
static void accumulate(int kind, dd *tile, const packed_a_t *a, const dd *b, size_t depth);

/* Writes `count` entries of C from a tile's row of finished sums. */
INLINE void finish_row(const product_t *product, size_t row, size_t column, size_t count,
                       const dd *sums);

/* The stages run on three different sums at a time. One multiply-add is a chain of some 35 cycles,
 * and in plain order the waiting instructions would fill the scheduler. */
INLINE void accumulate_tile(int kind, dd *tile, const packed_a_t *a, const dd *b, size_t depth)
{
    dd sums[TILE_SIZE];
    UNROLLED
    for (size_t i = 0; i < TILE_SIZE; i++) {
        sums[i] = tile[i];
    }
    for (size_t k = 0; k < depth; k++, a += TILE_ROWS, b += TILE_VECTORS) {
        dd products[TILE_SIZE];
        UNROLLED
        for (size_t i = 0; i < TILE_SIZE + 2; i++) {
            if (i < TILE_SIZE)
                products[i] = tile_product(kind, a + i / TILE_VECTORS, b, i % TILE_VECTORS);
            if (i >= 1 && i <= TILE_SIZE)
                sums[i - 1] = tile_sum(kind, products[i - 1], sums[i - 1]);
            if (i >= 2)
                sums[i - 2] = tile_settle(kind, sums[i - 2]);
        }
    }
    UNROLLED
    for (size_t i = 0; i < TILE_SIZE; i++) {
        tile[i] = sums[i];
    }
}

/* Rows past the block's last repeat it. Returns the kind that serves them all. */
INLINE int pack_a_panel(packed_a_t *out, const matrix_t *a, const block_t *part)
{
    const char *rows[TILE_ROWS];
    for (size_t i = 0; i < TILE_ROWS; i++)
        rows[i] = matrix_at(a, part->row + least_of(i, part->rows - 1), part->column);
    int kind = 0;
    for (size_t k = 0; k < part->columns; k++) {
        for (size_t i = 0; i < TILE_ROWS; i++) {
            const int needed = pack_a(out++, rows[i] + (ptrdiff_t)k * a->column_step);
            kind = needed > kind ? needed : kind;
        }
    }
    return kind;
}

INLINE void pack_b_panels(dd *out, const matrix_t *b, const block_t *part)
{
    for (size_t k = 0; k < part->rows; k++) {
        for (size_t j = 0; j < part->columns; j += TILE_COLUMNS) {
            pack_b(out + (j / TILE_COLUMNS * part->rows + k) * TILE_VECTORS,
                   matrix_at(b, part->row + k, part->column + j), b->column_step,
                   least_of(part->columns - j, TILE_COLUMNS));
        }
    }
}

/* Adds `depth` terms, from `term` on, to the sums of a block. */
INLINE void accumulate_block(const product_t *product, const block_t *of_c, const panels_t *panels,
                             size_t term, size_t depth)
{
    const size_t tiles_across = parts_in(of_c->columns, TILE_COLUMNS);
    const dd *b = panels->b;
    dd *tile = panels->sums;
    pack_b_panels(panels->b, &product->b, &(block_t){term, of_c->column, depth, of_c->columns});
    for (size_t i = 0; i < of_c->rows; i += TILE_ROWS) {
        const block_t of_a = {of_c->row + i, term, of_c->rows - i, depth};
        const int kind = pack_a_panel(panels->a, &product->a, &of_a);
        for (size_t j = 0; j < tiles_across; j++, tile += TILE_SIZE)
            accumulate(kind, tile, panels->a, b + j * depth * TILE_VECTORS, depth);
    }
}

static void multiply(const product_t *product, const block_t *of_c, const panels_t *panels)
{
    fp_env_t env;
    fp_enter(&env);
    const size_t tiles_across = parts_in(of_c->columns, TILE_COLUMNS);
    dd *sums = panels->sums;
    memset(sums, 0, parts_in(of_c->rows, TILE_ROWS) * tiles_across * TILE_SIZE * sizeof *sums);
    for (size_t term = 0; term < product->k; term += TILE_DEPTH)
        accumulate_block(product, of_c, panels, term, least_of(product->k - term, TILE_DEPTH));
    for (size_t i = 0; i < of_c->rows; i++) {
        const dd *row =
            sums + i / TILE_ROWS * tiles_across * TILE_SIZE + i % TILE_ROWS * TILE_VECTORS;
        for (size_t j = 0; j < of_c->columns; j += TILE_COLUMNS, row += TILE_SIZE) {
            finish_row(product, of_c->row + i, of_c->column + j,
                       least_of(of_c->columns - j, TILE_COLUMNS), row);
        }
    }
    fp_leave(&env);
}

#define PRODUCT_KERNELS                                                                            \
    {                                                                                              \
        TILE_ROWS, TILE_COLUMNS, ENTRY_SIZE, sizeof(packed_a_t), ENTRY_SIZE, 0, multiply           \
    }

#endif
