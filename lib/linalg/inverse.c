#include "linalg/inverse.h"

#include "backend/dispatch.h"
#include "backend/threads.h"
#include "kernel/linalg/inverse.h"
#include "linalg/dense.h"

#include <stdlib.h>

DISPATCH_TABLE(inverse_kernels_t, inverse);

enum {
    BATCH_PIVOTS = 16,
    ALIGNMENT = ROW_MULTIPLE * sizeof(double)
};

static ddi_status_t take_all_steps(tableau_t *tableau, const ddi_t *a, steps_t *steps)
{
    const inverse_kernels_t *kernels = KERNELS(inverse);
    kernels->load(tableau, a);
    for (size_t first = 0; first < tableau->n; first += BATCH_PIVOTS) {
        tableau->first_pivot = first;
        tableau->pivots = least_of(tableau->n - first, BATCH_PIVOTS);
        const ddi_status_t status = begin_steps(steps, tableau->pivots);
        if (status != DDI_OK)
            return status;
        if (!kernels->choose_pivots(tableau))
            return DDI_UNPROVED;
        parallel_for(kernels->eliminate, tableau, tableau->n, tableau->pivots * tableau->width / 2);
    }
    return DDI_OK;
}

/* The tableau is to be closed after any status. */
static ddi_status_t eliminate(tableau_t *tableau, const ddi_t *a, size_t n, steps_t *steps)
{
    tableau->n = n;
    tableau->width = padded_width(n);
    const size_t row_words = 2 * tableau->width;
    tableau->rows = aligned_alloc(ALIGNMENT, (n + BATCH_PIVOTS) * row_words * sizeof(double));
    tableau->pivot_column = calloc(n, sizeof *tableau->pivot_column);
    tableau->column_is_used = calloc(n, sizeof *tableau->column_is_used);
    if (!tableau->rows || !tableau->pivot_column || !tableau->column_is_used)
        return DDI_ERR_NO_MEMORY;
    tableau->batch = tableau->rows + n * row_words;
    return take_all_steps(tableau, a, steps);
}

static void close_tableau(const tableau_t *tableau)
{
    free(tableau->rows);
    free(tableau->pivot_column);
    free(tableau->column_is_used);
    free(tableau->factors);
}

/* Row i now gives the unknown of its pivot column, and that column holds the weights of y[i]. */
static bool read_inverse(ddi_t *inverse, const tableau_t *tableau)
{
    const size_t n = tableau->n, *pivot_column = tableau->pivot_column;
    for (size_t first = 0; first < n; first += TRANSPOSED_ROWS) {
        for (size_t j = 0; j < n; j++) {
            for (size_t i = first; i < least_of(first + TRANSPOSED_ROWS, n); i++) {
                const double *entry = tableau->rows + 2 * i * tableau->width + pivot_column[j];
                if (!read_point(
                        &inverse[j * n + pivot_column[i]],
                        (ddi_dd_t){entry[0], tableau->is_coarse ? 0.0 : entry[tableau->width]}))
                    return false;
            }
        }
    }
    return true;
}

static ddi_status_t invert(ddi_t *inverse, const ddi_t *a, size_t n, bool is_coarse, steps_t *steps)
{
    tableau_t tableau = {.is_coarse = is_coarse};
    ddi_status_t status = eliminate(&tableau, a, n, steps);
    if (status == DDI_OK && !read_inverse(inverse, &tableau))
        status = DDI_UNPROVED;
    close_tableau(&tableau);
    return status;
}

ddi_status_t ddip_approximate_inverse(ddi_t *inverse, const ddi_t *a, size_t n, steps_t *steps)
{
    return invert(inverse, a, n, false, steps);
}

ddi_status_t ddip_coarse_inverse(ddi_t *inverse, const ddi_t *a, size_t n, steps_t *steps)
{
    return invert(inverse, a, n, true, steps);
}

static bool read_factors(factors_t *factors, const tableau_t *tableau)
{
    const size_t n = tableau->n, *pivot_column = tableau->pivot_column;
    fill(factors->left, zero, n * n);
    fill(factors->right, zero, n * n);
    factors->is_odd = false;
    for (size_t i = 0; i < n; i++) {
        factors->right[i * n + pivot_column[i]] = one;
        for (size_t k = 0; k < n; k++) {
            factors->is_odd ^= k > i && pivot_column[k] < pivot_column[i];
            if (!read_point(k <= i ? &factors->left[i * n + k]
                                   : &factors->right[k * n + pivot_column[i]],
                            tableau->factors[i * n + k]))
                return false;
        }
        if (word_size(factors->left[i * n + i].inf.hi) == 0)
            return false;
    }
    return true;
}

ddi_status_t ddip_approximate_factors(factors_t *factors, const ddi_t *a, size_t n, steps_t *steps)
{
    tableau_t tableau = {.factors = malloc(n * n * sizeof *tableau.factors)};
    ddi_status_t status = tableau.factors ? eliminate(&tableau, a, n, steps) : DDI_ERR_NO_MEMORY;
    if (status == DDI_OK && !read_factors(factors, &tableau))
        status = DDI_UNPROVED;
    close_tableau(&tableau);
    return status;
}
