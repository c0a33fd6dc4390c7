/* A call of gemm or gemv, on fenced matrices in a random layout. */
#ifndef DDI_TESTS_LINALG_PRODUCTS_H
#define DDI_TESTS_LINALG_PRODUCTS_H

#include "linalg/sums.h"

/* The doubles in an entry. Tests see every entry as an interval, of which the first words count. */
typedef enum {
    DOUBLES = 1,
    DOUBLE_DOUBLES = 2,
    INTERVALS = 4
} entry_type_t;

/* op(X). The gaps between its rows or columns hold NaN. */
typedef struct {
    entry_type_t type;
    size_t rows, columns;
    ddi_trans_t trans;
    size_t leading_dimension;
    ptrdiff_t row_step, column_step; /* in entries */
    void *array;
    ptrdiff_t corner; /* the index of entry (0, 0) */
    fenced_t fenced;
} test_matrix_t;

typedef struct {
    bool is_gemv; /* b and c are then vectors, whose increments are their row steps */
    ddi_layout_t layout;
    size_t m, n, k;
    ddi_t alpha, beta;
    test_matrix_t a, b, c;
} test_product_t;

/* Every entry starts as NaN, with alpha = 1 and beta = 0. */
test_product_t gemm_create(rng_t *rng, entry_type_t type, size_t m, size_t n, size_t k);
test_product_t gemv_create(rng_t *rng, size_t m, size_t k);

/* Fails the test if anything but the entries of C was written. */
void product_destroy(test_product_t *product);

/* It only copies values, so it may run in any caller state. */
ddi_status_t product_run(const test_product_t *product);

/* Runs a product of intervals, and judges all entries of C, or about `most_judged` of them. */
void judge_product(rng_t *rng, tally_t *tally, const test_product_t *p, size_t index,
                   size_t most_judged);

ddi_t entry_at(const test_matrix_t *matrix, size_t row, size_t column);
void set_entry(const test_matrix_t *matrix, size_t row, size_t column, ddi_t x);

typedef ddi_t entry_source_t(rng_t *rng, const void *context);
void fill_matrix(const test_matrix_t *matrix, rng_t *rng, entry_source_t *draw,
                 const void *context);

#endif
