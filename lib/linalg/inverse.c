#include "linalg/inverse.h"

#include "backend/dispatch.h"
#include "backend/threads.h"
#include "base/words.h"
#include "kernel/linalg/inverse.h"
#include "kernel/linalg/product.h"

#include <stdlib.h>

DISPATCH_TABLE(inverse_kernels_t, inverse);

enum {
    BATCH_PIVOTS = 16,
    ALIGNMENT = TABLEAU_MULTIPLE * sizeof(double)
};

static ddi_status_t eliminate_all(tableau_t *tableau, const ddi_t *a, steps_t *steps)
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

/* Row i now gives the unknown of its pivot column, and that column holds the weights of y[i]. */
static bool read_inverse(ddi_t *inverse, const tableau_t *tableau)
{
    const size_t n = tableau->n, *pivot_column = tableau->pivot_column;
    for (size_t i = 0; i < n; i++) {
        const double *row = tableau->rows + 2 * i * tableau->width;
        for (size_t j = 0; j < n; j++) {
            ddi_dd_t entry = {row[pivot_column[j]], row[tableau->width + pivot_column[j]]};
            if (!word_is_finite(entry.hi))
                return false;
            if (!bound_is_valid(entry))
                entry.lo = 0.0;
            inverse[j * n + pivot_column[i]] = interval_point(entry);
        }
    }
    return true;
}

ddi_status_t ddip_approximate_inverse(ddi_t *inverse, const ddi_t *a, size_t n, steps_t *steps)
{
    tableau_t tableau = {.n = n, .width = parts_in(n, TABLEAU_MULTIPLE) * TABLEAU_MULTIPLE};
    const size_t row_words = 2 * tableau.width;
    tableau.rows = aligned_alloc(ALIGNMENT, (n + BATCH_PIVOTS) * row_words * sizeof(double));
    tableau.pivot_column = calloc(n, sizeof *tableau.pivot_column);
    tableau.column_is_used = calloc(n, sizeof *tableau.column_is_used);

    ddi_status_t status = DDI_ERR_NO_MEMORY;
    if (tableau.rows && tableau.pivot_column && tableau.column_is_used) {
        tableau.batch = tableau.rows + n * row_words;
        status = eliminate_all(&tableau, a, steps);
        if (status == DDI_OK && !read_inverse(inverse, &tableau))
            status = DDI_UNPROVED;
    }
    free(tableau.rows);
    free(tableau.pivot_column);
    free(tableau.column_is_used);
    return status;
}
