#include "linalg/scaling.h"

#include "interval/words.h"

#include <ddinterval/arithmetic.h>
#include <ddinterval/backend.h>

#include <limits.h>

enum {
    NO_SHIFT_YET = INT_MAX,
    EXPONENT_BIAS = 1023
};

/* Lowers a shift until it takes x 2^earlier_shift below 2. Zero and infinity ask for nothing. */
static int shift_to_fit(int shift, const ddi_t *x, int earlier_shift)
{
    const int64_t inf = word_size(x->inf.hi), sup = word_size(x->sup.hi);
    const int64_t size = inf > sup ? inf : sup;
    if (size == 0 || size >= INFINITY_SIZE)
        return shift;
    const int fitting = EXPONENT_BIAS - (int)(size >> 52) - earlier_shift;
    return fitting < shift ? fitting : shift;
}

static int settled(int shift)
{
    return shift == NO_SHIFT_YET ? 0 : shift;
}

static ddi_t shifted(const ddi_t *x, int shift)
{
    return shift == 0 ? *x : ddi_ldexp(*x, shift);
}

void ddip_scale_matrix(ddi_t *out, const scaling_t *scaling, const ddi_t *a)
{
    const size_t n = scaling->n;
    int *rows = scaling->row_shift, *columns = scaling->column_shift;
    for (size_t i = 0; i < n; i++)
        rows[i] = columns[i] = NO_SHIFT_YET;
    for (size_t i = 0; i < n; i++) {
        for (size_t j = 0; j < n; j++)
            rows[i] = shift_to_fit(rows[i], &a[i * n + j], 0);
        rows[i] = settled(rows[i]);
        for (size_t j = 0; j < n; j++)
            columns[j] = shift_to_fit(columns[j], &a[i * n + j], rows[i]);
    }
    ddi_scope_enter();
    for (size_t j = 0; j < n; j++) {
        columns[j] = settled(columns[j]);
        for (size_t i = 0; i < n; i++)
            out[j * n + i] = shifted(&a[i * n + j], rows[i] + columns[j]);
    }
    ddi_scope_leave();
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
