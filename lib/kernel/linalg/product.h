/* A matrix product C = alpha A B + beta C, and the kernels that compute one by tiles. */
#ifndef DDI_KERNEL_LINALG_PRODUCT_H
#define DDI_KERNEL_LINALG_PRODUCT_H

#include "base/compiler.h"

#include <ddinterval/types.h>

/* Steps are in bytes, so that one view serves every type of element. */
typedef struct {
    char *first;
    ptrdiff_t row_step, column_step;
} matrix_t;

INLINE void *matrix_at(const matrix_t *matrix, size_t row, size_t column)
{
    return matrix->first +
           ((ptrdiff_t)row * matrix->row_step + (ptrdiff_t)column * matrix->column_step);
}

/* C is m by n and A is m by k. Only C is written. */
typedef struct {
    matrix_t a, b, c;
    size_t m, n, k;
    const void *alpha; /* NULL for 1 */
    const void *beta;  /* NULL for 0, and then C is not read */
} product_t;

/* Part of a matrix, from a corner. */
typedef struct {
    size_t row, column, rows, columns;
} block_t;

INLINE size_t least_of(size_t a, size_t b)
{
    return a < b ? a : b;
}

/* The number of parts of that size which cover `count`. */
INLINE size_t parts_in(size_t count, size_t size)
{
    return count / size + (count % size != 0);
}

/* A transposition moves this many rows together, so that both sides stay in the first cache. */
enum {
    TRANSPOSED_ROWS = 4
};

/* The width of a row of rows.h with n entries. It fills two vectors of every backend. */
enum {
    ROW_MULTIPLE = 16
};

INLINE size_t padded_width(size_t n)
{
    return parts_in(n, ROW_MULTIPLE) * ROW_MULTIPLE;
}

enum {
    BLOCK_SIDE = 256, /* at most: packing is then a few percent of the work */
    TILE_DEPTH = 64   /* the most terms packed at once: B's panels then stay in the second cache */
};

/* Scratch memory for a block of C, aligned to a cache line. */
typedef struct {
    void *sums, *a, *b;
} panels_t;

typedef struct {
    size_t tile_rows, tile_columns;  /* a block starts at a multiple of each */
    size_t sum_size, a_size, b_size; /* of one entry in each panel, in bytes */
    size_t spare_terms;              /* that the panels of A and B hold beyond their depth */
    void (*multiply)(const product_t *product, const block_t *of_c, const panels_t *panels);
} product_kernels_t;

#endif
