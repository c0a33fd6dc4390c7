#include "linalg/dense.h"

enum {
    BATCH_COLUMNS = 128 /* of a product, between calls of the callback */
};

static bool fits_memory(size_t rows, size_t columns)
{
    return rows == 0 || columns <= PTRDIFF_MAX / sizeof(ddi_t) / rows;
}

ddi_t *ddip_new_matrix(size_t rows, size_t columns)
{
    const size_t size = rows * columns * sizeof(ddi_t);
    return size > 0 && fits_memory(rows, columns) ? malloc(size) : NULL;
}

bool ddip_is_present(const ddi_t *a, size_t rows, size_t columns)
{
    return fits_memory(rows, columns) && (a || rows * columns == 0);
}

bool ddip_is_operand(const ddi_t *a, size_t rows, size_t columns)
{
    if (!ddip_is_present(a, rows, columns))
        return false;
    for (size_t i = 0; i < rows * columns; i++) {
        if (!interval_is_common(&a[i]) && interval_is_empty(&a[i]))
            return false;
    }
    return true;
}

bool ddip_are_points(const ddi_t *x, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (!bound_equals(&x[i].inf, &x[i].sup))
            return false;
    }
    return true;
}

int64_t ddip_largest_exponent(const ddi_t *x, size_t n)
{
    int64_t largest = 0;
    for (size_t i = 0; i < n; i++) {
        const int64_t size = word_size(ddi_mag(x[i]).hi);
        largest = size > largest ? size : largest;
    }
    return largest >> 52;
}

static ddi_trans_t trans_of(dense_t a)
{
    return a.is_transposed ? DDI_TRANS : DDI_NO_TRANS;
}

static dense_t as_stored(dense_t a)
{
    return a.is_transposed ? transposed(a) : a;
}

/* The sizes are consistent, so it cannot fail. */
void ddip_apply_to(ddi_t *y, ddi_t alpha, dense_t a, const ddi_t *x, ddi_t beta)
{
    const dense_t stored = as_stored(a);
    (void)ddi_gemv(DDI_COL_MAJOR, trans_of(a), stored.rows, stored.columns, alpha, a.entries,
                   stored.rows, x, 1, beta, y, 1);
}

ddi_status_t ddip_multiply(ddi_t *c, ddi_t alpha, dense_t a, dense_t b, steps_t *steps)
{
    ddi_status_t status = DDI_OK;
    for (size_t j = 0; status == DDI_OK && j < b.columns; j += BATCH_COLUMNS) {
        const size_t columns = least_of(b.columns - j, BATCH_COLUMNS);
        status = begin_steps(steps, columns);
        if (status == DDI_OK)
            status = ddi_gemm(DDI_COL_MAJOR, trans_of(a), trans_of(b), a.rows, columns, b.rows,
                              alpha, a.entries, as_stored(a).rows,
                              b.entries + (b.is_transposed ? j : j * b.rows), as_stored(b).rows,
                              zero, c + j * a.rows, a.rows);
    }
    return status;
}

ddi_status_t ddip_gap_to_identity(ddi_t *c, dense_t a, dense_t b, steps_t *steps)
{
    const ddi_status_t status = ddip_multiply(c, minus_one, a, b, steps);
    for (size_t i = 0; status == DDI_OK && i < a.rows; i++)
        c[i * a.rows + i] = ddi_add_accurate(one, c[i * a.rows + i]);
    return status;
}

ddi_status_t ddip_solve_columns(ddi_t *x, size_t rows, size_t columns, column_solver_t *solve,
                                const void *solver, ddi_status_t status, steps_t *steps)
{
    for (size_t j = 0; j < columns && status != DDI_ERR_NO_MEMORY; j++) {
        if (status == DDI_OK)
            status = begin_steps(steps, 1);
        if (status == DDI_OK) {
            solve(solver, x + j, j, columns);
        } else {
            for (size_t i = 0; i < rows; i++)
                x[i * columns + j] = ddi_entire();
        }
    }
    return status;
}
