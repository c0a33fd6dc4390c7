#include "linalg/arguments.h"

#include "base/words.h"

/* Whether `lines` runs of `length` elements, `distance` apart, can be addressed. */
static bool is_addressable(size_t lines, size_t length, size_t distance, size_t element_size)
{
    const size_t most = PTRDIFF_MAX / element_size;
    if (lines == 0 || length == 0)
        return true;
    return length <= most && (lines == 1 || distance <= (most - length) / (lines - 1));
}

/* rows and columns are those of op(X). */
static bool describe_matrix(matrix_t *out, const gemm_call_t *call, const operand_t *operand,
                            size_t rows, size_t columns)
{
    const ddi_trans_t trans = operand->trans;
    if (call->layout != DDI_ROW_MAJOR && call->layout != DDI_COL_MAJOR)
        return false;
    if (trans != DDI_NO_TRANS && trans != DDI_TRANS && trans != DDI_CONJ_TRANS)
        return false;
    const bool by_rows = (call->layout == DDI_ROW_MAJOR) == (trans == DDI_NO_TRANS);
    const size_t lines = by_rows ? rows : columns, length = by_rows ? columns : rows;
    const size_t size = call->words * sizeof(double), distance = operand->leading_dimension;
    if (distance < length || !is_addressable(lines, length, distance, size))
        return false;

    const ptrdiff_t near = (ptrdiff_t)size;
    const ptrdiff_t far = lines > 1 && length > 0 ? (ptrdiff_t)(distance * size) : near;
    *out = (matrix_t){(char *)operand->array, by_rows ? far : near, by_rows ? near : far};
    return true;
}

/* As a matrix of one column. */
static bool describe_vector(matrix_t *out, const void *array, ptrdiff_t increment, size_t count)
{
    const size_t distance = increment < 0 ? -(size_t)increment : (size_t)increment;
    if (increment == 0 || !is_addressable(count, 1, distance, sizeof(ddi_t)))
        return false;
    const ptrdiff_t step = (count > 1 ? increment : 1) * (ptrdiff_t)sizeof(ddi_t);
    *out = (matrix_t){(char *)array, step, 0};
    if (array && step < 0)
        out->first -= (ptrdiff_t)(count - 1) * step;
    return true;
}

/* Whether every high word is `value` and every low word zero. */
static bool scalar_is(const void *scalar, size_t words, double value)
{
    for (size_t i = 0; i < words; i++) {
        if (word_rank(((const double *)scalar)[i]) != (i % 2 == 0 ? word_rank(value) : 0))
            return false;
    }
    return true;
}

/* Leaves out what CBLAS does not read, and then requires the arrays that remain. */
static bool describe_work(product_t *product, const gemm_call_t *call)
{
    product->m = call->n == 0 ? 0 : call->m;
    product->n = call->n;
    product->k = scalar_is(call->alpha, call->words, 0.0) ? 0 : call->k;
    product->alpha =
        product->k == 0 || scalar_is(call->alpha, call->words, 1.0) ? NULL : call->alpha;
    product->beta = scalar_is(call->beta, call->words, 0.0) ? NULL : call->beta;
    if (product->m == 0)
        return true;
    if (product->k == 0) {
        product->a = product->b = (matrix_t){product->c.first, 0, 0};
        if (scalar_is(call->beta, call->words, 1.0))
            product->m = 0;
    }
    return product->a.first && product->b.first && product->c.first;
}

bool ddip_describe_gemm(product_t *product, const gemm_call_t *call)
{
    return describe_matrix(&product->a, call, &call->a, call->m, call->k) &&
           describe_matrix(&product->b, call, &call->b, call->k, call->n) &&
           describe_matrix(&product->c, call, &call->c, call->m, call->n) &&
           describe_work(product, call);
}

bool ddip_describe_gemv(product_t *product, const gemm_call_t *call, ptrdiff_t b_increment,
                        ptrdiff_t c_increment)
{
    return describe_matrix(&product->a, call, &call->a, call->m, call->k) &&
           describe_vector(&product->b, call->b.array, b_increment, call->k) &&
           describe_vector(&product->c, call->c.array, c_increment, call->m) &&
           describe_work(product, call);
}

static matrix_t transpose(matrix_t matrix)
{
    return (matrix_t){matrix.first, matrix.column_step, matrix.row_step};
}

product_t ddip_transposed(const product_t *product)
{
    product_t other = *product;
    other.a = transpose(product->b);
    other.b = transpose(product->a);
    other.c = transpose(product->c);
    other.m = product->n;
    other.n = product->m;
    return other;
}
