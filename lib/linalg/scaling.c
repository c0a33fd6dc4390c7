#include "linalg/scaling.h"

#include "base/words.h"

#include <ddinterval/arithmetic.h>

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

/* Adds to the exponent, if the word is zero, or is normal before and after. */
INLINE bool shift_word(double *word, int shift)
{
    const int64_t size = word_size(*word), before = size >> 52, after = before + shift;
    const uint64_t bits = (uint64_t)word_bits(*word) + (size == 0 ? 0 : (uint64_t)shift << 52);
    memcpy(word, &bits, sizeof bits);
    return size == 0 ||
           (before > 0 && before <= 2 * EXPONENT_BIAS && after > 0 && after <= 2 * EXPONENT_BIAS);
}

INLINE ddi_t shifted(const ddi_t *x, int shift)
{
    ddi_t y = *x;
    const bool exact = shift_word(&y.inf.hi, shift) && shift_word(&y.inf.lo, shift) &&
                       shift_word(&y.sup.hi, shift) && shift_word(&y.sup.lo, shift);
    return LIKELY(exact) ? y : ddi_ldexp(*x, shift);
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
    for (size_t j = 0; j < n; j++) {
        columns[j] = settled(columns[j]);
        for (size_t i = 0; i < n; i++)
            out[j * n + i] = shifted(&a[i * n + j], rows[i] + columns[j]);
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
