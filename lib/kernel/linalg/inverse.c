/* An approximate inverse, by Gauss-Jordan elimination in place, in double-double to nearest.
 *
 * The pivot is the largest unused entry of its row. That keeps I - R A small, which is the residual
 * that a proof needs, and it lets each row take a batch of steps while it is in the cache. No bound
 * relies on this file. */
#include "kernel/linalg/rows.h"

#include "base/words.h"
#include "kernel/linalg/inverse.h"

/* A singular matrix gets the factors of one that is a rounding error away. */
#define STAND_IN_PIVOT 0x1p-106

INLINE double *row_of(const tableau_t *tableau, double *rows, size_t index)
{
    return rows + 2 * index * tableau->width;
}

/* Returns an entry in every lane, and puts a double in its place. */
INLINE dd exchange_entry(double *at, size_t width, double replacement)
{
    const dd entry = dd_splat(at[0], at[width]);
    at[0] = replacement;
    at[width] = 0.0;
    return entry;
}

static void load(const tableau_t *tableau, const ddi_t *a)
{
    fp_env_t env;
    fp_enter(&env);
    const size_t n = tableau->n;
    const vec half = vec_splat(0.5);
    memset(tableau->rows, 0, 2 * n * tableau->width * sizeof(double));
    for (size_t first = 0; first < n; first += TRANSPOSED_ROWS) {
        for (size_t j = 0; j < n; j++) {
            for (size_t i = first; i < least_of(first + TRANSPOSED_ROWS, n); i++) {
                const ddi_t *entry = &a[j * n + i];
                const dd twice = dd_add(dd_spread(entry->inf), dd_spread(entry->sup));
                double *row = row_of(tableau, tableau->rows, i);
                row[j] = vec_mul_any(twice.hi, half)[0];
                row[j + tableau->width] = vec_mul_any(twice.lo, half)[0];
            }
        }
    }
    fp_leave(&env);
}

INLINE void add_coarse_multiple(double *row, const double *other, vec multiplier, size_t width)
{
    for (size_t j = 0; j < width; j += ROW_MULTIPLE) {
        UNROLLED
        for (size_t v = 0; v < ROW_MULTIPLE / LANES; v++) {
            const size_t at = j + v * LANES;
            vec_store(row + at, vec_fma_up(vec_load(other + at), multiplier, vec_load(row + at)));
        }
    }
}

/* Takes the batch's steps from `first` up to `end` on one row. */
static NOINLINE void take_steps(const tableau_t *tableau, size_t index, size_t first, size_t end)
{
    double *row = row_of(tableau, tableau->rows, index);
    for (size_t step = first; step < end; step++) {
        const size_t pivot = tableau->first_pivot + step;
        const dd multiplier =
            exchange_entry(row + tableau->pivot_column[pivot], tableau->width, 0.0);
        if (tableau->factors)
            tableau->factors[index * tableau->n + pivot] = dd_lane(multiplier, 0);
        const double *pivot_row = row_of(tableau, tableau->batch, step);
        if (tableau->is_coarse)
            add_coarse_multiple(row, pivot_row, multiplier.hi, tableau->width);
        else
            add_multiple(row, pivot_row, multiplier, 0, tableau->width);
    }
}

INLINE size_t largest_unused(const tableau_t *tableau, const double *row)
{
    size_t column = tableau->n;
    uint64_t largest = 0;
    for (size_t j = 0; j < tableau->n; j++) {
        uint64_t size;
        memcpy(&size, &row[j], sizeof size);
        size &= ~SIGN_BIT;
        if ((size > largest || column == tableau->n) && !tableau->column_is_used[j]) {
            largest = size;
            column = j;
        }
    }
    return column;
}

/* The row says y = sum of row[j] x[j]. Solving that for x[column] puts y in its place. */
INLINE void solve_row_for(const tableau_t *tableau, double *row, size_t column)
{
    const size_t width = tableau->width;
    const dd pivot = exchange_entry(row + column, width, -1.0);
    const dd scale = dd_neg_by_sign(dd_div(dd_splat(-1.0, 0.0), dd_abs(pivot)), pivot.hi);
    for (size_t j = 0; j < width; j += LANES)
        store_entries(row + j, width, dd_mul(load_entries(row + j, width), scale));
}

INLINE void record_weights(const tableau_t *tableau, const double *row, size_t index)
{
    for (size_t i = 0; i <= index; i++) {
        const double *weight = row + tableau->pivot_column[i];
        tableau->factors[index * tableau->n + i] = (ddi_dd_t){weight[0], weight[tableau->width]};
    }
}

static bool choose_pivots(const tableau_t *tableau)
{
    fp_env_t env;
    fp_enter(&env);
    size_t step = 0;
    for (; step < tableau->pivots; step++) {
        const size_t index = tableau->first_pivot + step;
        double *row = row_of(tableau, tableau->rows, index);
        take_steps(tableau, index, 0, step);
        const size_t column = largest_unused(tableau, row);
        if (word_size(row[column]) == 0) {
            if (!tableau->factors)
                break;
            row[column] = STAND_IN_PIVOT;
        }
        tableau->pivot_column[index] = column;
        tableau->column_is_used[column] = true;
        solve_row_for(tableau, row, column);
        memcpy(row_of(tableau, tableau->batch, step), row, 2 * tableau->width * sizeof *row);
        if (tableau->factors)
            record_weights(tableau, row, index);
    }
    fp_leave(&env);
    return step == tableau->pivots;
}

static void eliminate(const void *task, size_t begin, size_t end)
{
    const tableau_t *tableau = task;
    fp_env_t env;
    fp_enter(&env);
    for (size_t i = begin; i < end; i++) {
        const bool in_batch =
            i >= tableau->first_pivot && i - tableau->first_pivot < tableau->pivots;
        const size_t taken = in_batch ? i - tableau->first_pivot + 1 : 0;
        take_steps(tableau, i, taken, tableau->pivots);
    }
    fp_leave(&env);
}

const inverse_kernels_t BACKEND_SYMBOL(inverse) = {load, choose_pivots, eliminate};
