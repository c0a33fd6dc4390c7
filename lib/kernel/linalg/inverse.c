/* An approximate inverse, by Gauss-Jordan elimination in place, in double-double to nearest.
 *
 * The pivot is the largest unused entry of its row. That keeps I - R A small, which is the residual
 * that a proof needs, and it lets each row take a batch of steps while it is in the cache. No bound
 * relies on this file. */
#include "kernel/linalg/nearest.h"

#include "kernel/linalg/inverse.h"

INLINE double *row_of(const tableau_t *tableau, double *rows, size_t index)
{
    return rows + 2 * index * tableau->width;
}

INLINE dd load_entries(const double *at, size_t width)
{
    return (dd){vec_load(at), vec_load(at + width)};
}

INLINE void store_entries(double *at, size_t width, dd entries)
{
    vec_store(at, entries.hi);
    vec_store(at + width, entries.lo);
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
    for (size_t i = 0; i < n; i++) {
        double *row = row_of(tableau, tableau->rows, i);
        for (size_t j = 0; j < n; j++) {
            const ddi_t *entry = &a[j * n + i];
            const dd twice = dd_add(dd_spread(entry->inf), dd_spread(entry->sup));
            row[j] = vec_mul_any(twice.hi, half)[0];
            row[j + tableau->width] = vec_mul_any(twice.lo, half)[0];
        }
    }
    fp_leave(&env);
}

/* Takes the batch's steps from `first` up to `end` on one row. */
static NOINLINE void take_steps(const tableau_t *tableau, double *row, size_t first, size_t end)
{
    enum {
        VECTORS = 2
    };
    const size_t width = tableau->width;
    for (size_t step = first; step < end; step++) {
        const double *pivot_row = row_of(tableau, tableau->batch, step);
        const size_t column = tableau->pivot_column[tableau->first_pivot + step];
        const dd multiplier = exchange_entry(row + column, width, 0.0);
        for (size_t j = 0; j < width; j += (size_t)VECTORS * LANES) {
            dd terms[VECTORS];
            UNROLLED
            for (size_t v = 0; v < VECTORS; v++) {
                terms[v] = dd_product(load_entries(pivot_row + j + v * LANES, width), multiplier);
            }
            UNROLLED
            for (size_t v = 0; v < VECTORS; v++) {
                terms[v] = dd_sum(terms[v], load_entries(row + j + v * LANES, width));
            }
            UNROLLED
            for (size_t v = 0; v < VECTORS; v++) {
                store_entries(row + j + v * LANES, width, dd_normalize(terms[v]));
            }
        }
    }
}

/* n if the unused entries are all zero. */
INLINE size_t largest_unused(const tableau_t *tableau, const double *row)
{
    size_t column = tableau->n;
    uint64_t largest = 0;
    for (size_t j = 0; j < tableau->n; j++) {
        uint64_t size;
        memcpy(&size, &row[j], sizeof size);
        size &= ~SIGN_BIT;
        if (size > largest && !tableau->column_is_used[j]) {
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

static bool choose_pivots(const tableau_t *tableau)
{
    fp_env_t env;
    fp_enter(&env);
    size_t step = 0;
    for (; step < tableau->pivots; step++) {
        double *row = row_of(tableau, tableau->rows, tableau->first_pivot + step);
        take_steps(tableau, row, 0, step);
        const size_t column = largest_unused(tableau, row);
        if (column == tableau->n)
            break;
        tableau->pivot_column[tableau->first_pivot + step] = column;
        tableau->column_is_used[column] = true;
        solve_row_for(tableau, row, column);
        memcpy(row_of(tableau, tableau->batch, step), row, 2 * tableau->width * sizeof *row);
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
        take_steps(tableau, row_of(tableau, tableau->rows, i), taken, tableau->pivots);
    }
    fp_leave(&env);
}

const inverse_kernels_t BACKEND_SYMBOL(inverse) = {load, choose_pivots, eliminate};
