#include "linalg/scaling.h"

#include "kernel/linalg/product.h"
#include "linalg/shifts.h"

void ddip_scale_matrix(ddi_t *out, const scaling_t *scaling, const ddi_t *a)
{
    const size_t n = scaling->n;
    int *rows = scaling->row_shift, *columns = scaling->column_shift;
    for (size_t i = 0; i < n; i++)
        columns[i] = NO_SHIFT_YET;
    for (size_t i = 0; i < n; i++) {
        rows[i] = shift_to_fit_all(a + i * n, 1, n);
        for (size_t j = 0; j < n; j++)
            columns[j] = shift_to_fit(columns[j], &a[i * n + j], rows[i]);
    }
    for (size_t j = 0; j < n; j++)
        columns[j] = settled(columns[j]);
    for (size_t first = 0; first < n; first += TRANSPOSED_ROWS) {
        for (size_t j = 0; j < n; j++) {
            for (size_t i = first; i < least_of(first + TRANSPOSED_ROWS, n); i++)
                out[j * n + i] = shifted(&a[i * n + j], rows[i] + columns[j]);
        }
    }
}

int ddip_scale_right_side(ddi_t *out, const scaling_t *scaling, const ddi_t *b, size_t step)
{
    int shift = NO_SHIFT_YET;
    for (size_t i = 0; i < scaling->n; i++)
        shift = shift_to_fit(shift, &b[i * step], scaling->row_shift[i]);
    shift = settled(shift);
    for (size_t i = 0; i < scaling->n; i++)
        out[i] = shifted(&b[i * step], scaling->row_shift[i] + shift);
    return shift;
}

void ddip_unscale_solution(ddi_t *out, size_t step, const scaling_t *scaling, const ddi_t *x,
                           int shift)
{
    for (size_t j = 0; j < scaling->n; j++)
        out[j * step] = shifted(&x[j], scaling->column_shift[j] - shift);
}
