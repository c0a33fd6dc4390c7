/* The preconditioner. Any weights give a true enclosure, so this is all in plain doubles.
 *
 * With the box scaled to a cube, equation k is A[k] x + e[k] = b[k], where A is the gradient, and
 * the remainder and the value's noise bound e[k] by R[k]. The weights that leave the
 * least sum of squares beside variable i are row i of A' (A A' + R R)^-1. On a small box that is
 * the inverse of A. Unlike the inverse, it passes over an equation that is far from linear, and
 * exists where A is singular. If the rows of [A R] are made orthonormal, as [P Q], it is P' Q / R.
 */
#include "search/system/contract.h"

#include "interval/arrays.h"
#include "search/system/boxes.h"
#include "search/system/equations.h"
#include "search/system/sides.h"

/* Doubles resolve no smaller share of an equation. */
#define LEAST_ERROR 0x1p-50

/* An equation that changes by less than this has underflowed. */
#define UNDERFLOWED 0x1p-1020

/* A row that loses all but this share of its square is orthogonalized again. */
#define CANCELLED 0x1p-20

typedef struct {
    double scale;  /* turns a weight of the scaled row into one of the equation */
    double curved; /* the share of R that a smaller box would remove */
} row_t;

static row_t load_row(contractor_t *contractor, const double *width, size_t k)
{
    const size_t n = contractor->n;
    double *row = contractor->rows + 2 * n * k;
    ddi_t *form = contractor->form + k * (n + 1), *remainder = &contractor->remainder[k];
    double spread = rough_width(remainder), noise = rough_width(&form[n]), size = 0.0;
    for (size_t j = 0; j < n; j++) {
        spread += 0.5 * rough_width(&form[j]) * width[j];
        row[j] = rough_middle(&form[j]) * width[j];
        row[n + j] = 0.0;
        size += fabs(row[j]);
    }
    size += spread + noise;
    const bool bounded =
        isfinite(size) && ddip_box_is_common(form, n + 1) && ddip_box_is_common(remainder, 1);
    if (!bounded || size < UNDERFLOWED) {
        *remainder = (ddi_t){{0.0, 0.0}, {0.0, 0.0}};
        intervals_fill(form, *remainder, n + 1);
        for (size_t j = 0; j < n; j++)
            row[j] = 0.0;
        row[n + k] = 1.0;
        return (row_t){0.0, bounded ? 0.0 : 1.0};
    }
    const double unit = 1.0 / size, error = (spread + noise) * unit + LEAST_ERROR;
    for (size_t j = 0; j < n; j++)
        row[j] *= unit;
    row[n + k] = error;
    return (row_t){unit / error, spread * unit / error};
}

static double dot(const double *a, const double *b, size_t length)
{
    double even = 0.0, odd = 0.0;
    size_t j = 0;
    for (; j + 1 < length; j += 2) {
        even += a[j] * b[j];
        odd += a[j + 1] * b[j + 1];
    }
    return even + odd + (j < length ? a[j] * b[j] : 0.0);
}

static void add_multiple(double *restrict sum, double factor, const double *restrict x,
                         size_t length)
{
    size_t j = 0;
    for (; j + 1 < length; j += 2) {
        sum[j] += factor * x[j];
        sum[j + 1] += factor * x[j + 1];
    }
    if (j < length)
        sum[j] += factor * x[j];
}

/* Row m is zero past its first n + m + 1 entries. */
static void orthonormalize(double *rows, size_t n)
{
    for (size_t k = 0; k < n; k++) {
        double *row = rows + 2 * n * k, square = 0.0;
        for (int pass = 0; pass < 2 && square < CANCELLED; pass++) {
            for (size_t m = 0; m < k; m++) {
                const double *earlier = rows + 2 * n * m;
                add_multiple(row, -dot(row, earlier, n + m + 1), earlier, n + m + 1);
            }
            square = dot(row, row, n + k + 1);
        }
        const double unit = 1.0 / sqrt(square);
        for (size_t j = 0; j <= n + k; j++)
            row[j] *= unit;
    }
}

void ddip_choose_weights(contractor_t *contractor, const ddi_t *box)
{
    const size_t n = contractor->n;
    double *rows = contractor->rows, width[MOST_UNKNOWNS], sum[MOST_UNKNOWNS];
    row_t loaded[MOST_UNKNOWNS];
    for (size_t j = 0; j < n; j++)
        width[j] = rough_width(&box[j]);
    for (size_t k = 0; k < n; k++)
        loaded[k] = load_row(contractor, width, k);
    orthonormalize(rows, n);

    contractor->nonlinearity = 0.0;
    for (size_t k = 0; k < n; k++) {
        /* Near 1 if this equation's error matters, and near 0 if it is as good as exact. */
        double leverage = 0.0;
        memset(sum, 0, n * sizeof *sum);
        for (size_t m = k; m < n; m++) {
            const double *row = rows + 2 * n * m;
            add_multiple(sum, row[n + k], row, n);
            leverage += row[n + k] * row[n + k];
        }
        contractor->nonlinearity += sqrt(leverage) * loaded[k].curved;
        for (size_t i = 0; i < n; i++) {
            const double weight = sum[i] * width[i] * loaded[k].scale;
            contractor->weights[i * n + k] =
                interval_point((ddi_dd_t){isfinite(weight) ? weight : 0.0, 0.0});
        }
    }
}
