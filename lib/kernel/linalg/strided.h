/* Intervals that lie a fixed number of bytes apart, and what the interval products share. */
#ifndef DDI_KERNEL_LINALG_STRIDED_H
#define DDI_KERNEL_LINALG_STRIDED_H

#include "kernel/linalg/product.h"
#include "kernel/word/arithmetic.h"

#define CONTIGUOUS ((ptrdiff_t)sizeof(ddi_t))

typedef struct {
    const char *first;
    ptrdiff_t step;
} strided_t;

INLINE strided_t contiguous(const void *x)
{
    return (strided_t){x, CONTIGUOUS};
}

INLINE strided_t strided_from(strided_t x, size_t index)
{
    return (strided_t){x.first + (ptrdiff_t)index * x.step, x.step};
}

INLINE strided_t matrix_row(const matrix_t *matrix, size_t row)
{
    return (strided_t){matrix_at(matrix, row, 0), matrix->column_step};
}

INLINE strided_t matrix_column(const matrix_t *matrix, size_t column)
{
    return (strided_t){matrix_at(matrix, 0, column), matrix->row_step};
}

/* The intervals from `index` on, with zeros from `end` on. */
INLINE ival ival_gather(strided_t x, size_t index, size_t end)
{
    if (LIKELY(x.step == CONTIGUOUS && index + PAIRS <= end))
        return ival_load((const ddi_t *)x.first + index);
    static const ddi_t zero;
    ddi_t gathered[PAIRS];
    UNROLLED
    for (size_t i = 0; i < PAIRS; i++) {
        gathered[i] = *(index + i < end ? (const ddi_t *)strided_from(x, index + i).first : &zero);
    }
    return ival_load(gathered);
}

/* The pair at `index` in every pair. */
INLINE vec vec_spread_pair(vec v, size_t index)
{
    return vec_pair(v[2 * index], v[2 * index + 1]);
}

#define dot_of BACKEND_SYMBOL(dot_of)
#define store_product BACKEND_SYMBOL(store_product)

/* The dot product, in every pair. Right for any operands. */
PRIVATE ival dot_of(strided_t x, strided_t y, size_t n);

typedef enum {
    ALONG_ROW,
    DOWN_COLUMN
} direction_t;

/* Writes 1 to PAIRS adjacent entries of C from their entries of A B, summed without checks. Those
 * that met an empty or unbounded term, an overflow or an underflow are summed again. */
PRIVATE void store_product(const product_t *product, size_t row, size_t column,
                           direction_t direction, size_t count, ival sums);

#endif
