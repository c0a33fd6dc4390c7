#include "linalg/products.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static void place(test_matrix_t *matrix, rng_t *rng, size_t entries)
{
    const size_t bytes = entries * matrix->type * sizeof(double);
    matrix->fenced = fenced_create(bytes);
    matrix->array =
        fenced_place(&matrix->fenced, bytes, rng_one_in(rng, 2) ? 0 : rng_below(rng, 8));
}

static test_matrix_t matrix_create(rng_t *rng, entry_type_t type, ddi_layout_t layout,
                                   ddi_trans_t trans, size_t rows, size_t columns)
{
    const bool by_rows = layout == DDI_ROW_MAJOR ? trans == DDI_NO_TRANS : trans != DDI_NO_TRANS;
    const size_t lines = by_rows ? rows : columns, length = by_rows ? columns : rows;
    const size_t leading = length + (rng_one_in(rng, 2) ? 0 : rng_below(rng, 4));
    test_matrix_t matrix = {type,
                            rows,
                            columns,
                            trans,
                            leading,
                            .row_step = by_rows ? (ptrdiff_t)leading : 1,
                            .column_step = by_rows ? 1 : (ptrdiff_t)leading};
    place(&matrix, rng, lines == 0 || length == 0 ? 0 : (lines - 1) * leading + length);
    return matrix;
}

static test_matrix_t vector_create(rng_t *rng, size_t n)
{
    const size_t distance = 1 + (rng_one_in(rng, 2) ? 0 : rng_below(rng, 3));
    const size_t span = n == 0 ? 0 : (n - 1) * distance + 1;
    const bool backward = rng_one_in(rng, 3);
    test_matrix_t vector = {INTERVALS, n, 1,
                            .row_step = backward ? -(ptrdiff_t)distance : (ptrdiff_t)distance,
                            .corner = backward ? (ptrdiff_t)span - 1 : 0};
    place(&vector, rng, span);
    return vector;
}

static ddi_trans_t draw_trans(rng_t *rng)
{
    static const ddi_trans_t choices[] = {DDI_NO_TRANS, DDI_NO_TRANS, DDI_TRANS, DDI_CONJ_TRANS};
    return choices[rng_below(rng, COUNT_OF(choices))];
}

static test_product_t with_first_factor(rng_t *rng, entry_type_t type, size_t m, size_t n, size_t k)
{
    const ddi_layout_t layout = rng_one_in(rng, 2) ? DDI_ROW_MAJOR : DDI_COL_MAJOR;
    return (test_product_t){
        false,      layout,
        m,          n,
        k,          exactly(1),
        exactly(0), .a = matrix_create(rng, type, layout, draw_trans(rng), m, k)};
}

test_product_t gemm_create(rng_t *rng, entry_type_t type, size_t m, size_t n, size_t k)
{
    test_product_t product = with_first_factor(rng, type, m, n, k);
    product.b = matrix_create(rng, type, product.layout, draw_trans(rng), k, n);
    product.c = matrix_create(rng, type, product.layout, DDI_NO_TRANS, m, n);
    return product;
}

test_product_t gemv_create(rng_t *rng, size_t m, size_t k)
{
    test_product_t product = with_first_factor(rng, INTERVALS, m, 1, k);
    product.is_gemv = true;
    product.b = vector_create(rng, k);
    product.c = vector_create(rng, m);
    return product;
}

static double *words_at(const test_matrix_t *matrix, size_t row, size_t column)
{
    const ptrdiff_t index = matrix->corner + (ptrdiff_t)row * matrix->row_step +
                            (ptrdiff_t)column * matrix->column_step;
    return (double *)matrix->array + index * matrix->type;
}

ddi_t entry_at(const test_matrix_t *matrix, size_t row, size_t column)
{
    ddi_t x = exactly(0);
    memcpy(&x, words_at(matrix, row, column), matrix->type * sizeof(double));
    return matrix->type == INTERVALS ? x : point_of(x.inf);
}

void set_entry(const test_matrix_t *matrix, size_t row, size_t column, ddi_t x)
{
    memcpy(words_at(matrix, row, column), &x, matrix->type * sizeof(double));
}

void fill_matrix(const test_matrix_t *matrix, rng_t *rng, entry_source_t *draw, const void *context)
{
    for (size_t i = 0; i < matrix->rows; i++) {
        for (size_t j = 0; j < matrix->columns; j++)
            set_entry(matrix, i, j, draw(rng, context));
    }
}

static ddi_t not_a_number(rng_t *rng, const void *context)
{
    (void)rng;
    (void)context;
    return point_of((ddi_dd_t){NAN, NAN});
}

void product_destroy(test_product_t *product)
{
    test_matrix_t *c = &product->c;
    REQUIRE(fenced_marks_intact(&c->fenced), "a write outside C");
    fill_matrix(c, NULL, not_a_number, NULL);
    for (size_t i = 0; i < c->fenced.size / sizeof(double); i++)
        REQUIRE(isnan(((const double *)c->array)[i]), "a write between the entries of C");
    fenced_destroy(&product->a.fenced);
    fenced_destroy(&product->b.fenced);
    fenced_destroy(&c->fenced);
}

ddi_status_t product_run(const test_product_t *p)
{
    const test_matrix_t *a = &p->a, *b = &p->b, *c = &p->c;
    if (p->is_gemv) {
        const bool plain = a->trans == DDI_NO_TRANS;
        return ddi_gemv(p->layout, a->trans, plain ? p->m : p->k, plain ? p->k : p->m, p->alpha,
                        a->array, a->leading_dimension, b->array, b->row_step, p->beta, c->array,
                        c->row_step);
    }
#define CALL(gemm, alpha, beta)                                                                    \
    gemm(p->layout, a->trans, b->trans, p->m, p->n, p->k, alpha, a->array, a->leading_dimension,   \
         b->array, b->leading_dimension, beta, c->array, c->leading_dimension)
    if (c->type == DOUBLES)
        return CALL(ddi_compensated_gemm, p->alpha.inf.hi, p->beta.inf.hi);
    if (c->type == DOUBLE_DOUBLES)
        return CALL(ddi_dd_gemm, p->alpha.inf, p->beta.inf);
    return CALL(ddi_gemm, p->alpha, p->beta);
}

static bool is_zero(ddi_t x)
{
    return x.inf.hi == 0 && x.sup.hi == 0;
}

static void expect_entry(expectation_t *expected, const test_product_t *p, size_t i, size_t j,
                         ddi_t old)
{
    expect_zero(expected);
    if (!is_zero(p->alpha) && p->k > 0) {
        for (size_t k = 0; k < p->k; k++)
            expect_term(expected, entry_at(&p->a, i, k), entry_at(&p->b, k, j));
        if (!same_set(p->alpha, exactly(1)))
            expect_scaled(expected, p->alpha);
    }
    if (!is_zero(p->beta))
        expect_term(expected, old, p->beta);
}

void judge_product(rng_t *rng, tally_t *tally, const test_product_t *p, size_t index,
                   size_t most_judged)
{
    const size_t count = p->m * p->n;
    ddi_t *old = malloc((count + 1) * sizeof *old);
    REQUIRE(old, "out of memory");
    for (size_t e = 0; e < count; e++)
        old[e] = entry_at(&p->c, e / p->n, e % p->n);

    ddi_status_t status;
    AS_CALLER(rng, status = product_run(p));
    REQUIRE(status == DDI_OK, "case %zu: %s", index, ddi_status_message(status));

    expectation_t expected;
    expectation_init(&expected);
    for (size_t e = 0; e < count; e++) {
        if (e + 1 < count && rng_below(rng, count) >= most_judged)
            continue;
        expect_entry(&expected, p, e / p->n, e % p->n, old[e]);
        require_expected(tally, entry_at(&p->c, e / p->n, e % p->n), &expected,
                         (size_t)expected.budget / TERM_BUDGET, index);
    }
    expectation_clear(&expected);
    free(old);
}
