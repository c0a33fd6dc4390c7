#include "linalg/wide.h"

enum {
    WIDE_BITS = 14, /* the gain is about the size of C */
    GAIN_BITS = 40, /* a sweep that gains a smaller share of every width is the last */
    MOST_SWEEPS = 200,
    SPARE_VECTORS = 2
};

bool ddip_is_wide(const nonsingular_t *proof)
{
    return !ddip_contracts_by(&proof->contraction, WIDE_BITS) &&
           !ddip_are_points(proof->a, proof->n * proof->n);
}

static ddi_t diagonal_entry(const contraction_t *c, size_t i)
{
    return ddi_sub(one, c->matrix[i * c->n + i]);
}

/* G v > 0 makes G an M-matrix, whose inverse has no negative entry. */
static bool form_comparison(ddi_t *g, const wide_t *wide)
{
    const contraction_t *c = wide->contraction;
    const size_t n = c->n;
    for (size_t i = 0; i < n * n; i++)
        g[i] = ddi_neg(magnitude(c->matrix[i]));
    for (size_t i = 0; i < n; i++) {
        g[i * n + i] = interval_point(diagonal_entry(c, i).inf);
        wide->sizes[i] = interval_point(c->box[i].sup);
    }
    apply(wide->solution, dense(g, n, n), wide->sizes);
    for (size_t i = 0; i < n; i++) {
        if (!ddi_is_positive(wide->solution[i]))
            return false;
    }
    return true;
}

ddi_status_t ddip_prepare_wide(wide_t *wide, const nonsingular_t *proof, steps_t *steps)
{
    const size_t n = proof->n;
    ddi_t *memory = ddip_new_matrix(n, nonsingular_columns(n) + SPARE_VECTORS);
    *wide = (wide_t){.n = n, .contraction = &proof->contraction, .memory = memory};
    if (!memory)
        return DDI_ERR_NO_MEMORY;
    const nonsingular_t comparison = ddip_take_nonsingular(&memory, n);
    wide->sizes = take(&memory, n);
    wide->solution = take(&memory, n);

    ddi_status_t status = form_comparison(comparison.a, wide)
                              ? ddip_prove_nonsingular(&comparison, steps)
                              : DDI_UNPROVED;
    if (status == DDI_OK)
        status = ddip_enclose_inverse(comparison.a, &comparison, steps);
    wide->inverse = status == DDI_OK ? comparison.a : NULL;
    wide->rows = comparison.inverse;
    for (size_t i = 0; i < n; i++) {
        for (size_t j = 0; j < n; j++)
            wide->rows[i * n + j] = proof->a[j * n + i];
    }
    return status == DDI_UNPROVED ? DDI_OK : status;
}

/* With u = G^-1 |r| and d = G^-1[i][i], the terms of row i off the diagonal sum to at most
 * (G[i][i] - 1 / d) |x[i]| + u[i] / d - |r[i]| in size. */
void ddip_cut_to_hull(ddi_t *x, const wide_t *wide, const ddi_t *r)
{
    const size_t n = wide->n;
    if (!wide->inverse)
        return;
    for (size_t i = 0; i < n; i++) {
        if (!interval_is_common(&r[i]))
            return;
        wide->sizes[i] = magnitude(r[i]);
    }
    apply(wide->solution, dense(wide->inverse, n, n), wide->sizes);
    for (size_t i = 0; i < n; i++) {
        const ddi_t d = wide->inverse[i * n + i], diagonal = diagonal_entry(wide->contraction, i);
        const ddi_t slope = ddi_sub(interval_point(diagonal.inf), ddi_recip(d));
        const ddi_t offset = ddi_sub(ddi_div(wide->solution[i], d), wide->sizes[i]);
        const ddi_t divisor = ddi_add(diagonal, symmetric(ddi_mag(slope)));
        if (ddi_is_positive(d) && ddi_is_positive(divisor))
            x[i] =
                ddi_intersection(x[i], ddi_div(ddi_add(r[i], symmetric(ddi_mag(offset))), divisor));
    }
}

/* Solves an equation for unknown j. Returns whether that gained. */
static bool cut_unknown(ddi_t *x, const ddi_t *row, ddi_t b, size_t j, size_t n)
{
    if (interval_holds_zero(&row[j]))
        return false;
    const ddi_t before = x[j];
    x[j] = zero;
    x[j] = ddi_intersection(before, ddi_div(ddi_sub(b, ddi_dot(row, x, n)), row[j]));
    return word_size(ddi_wid(before).hi) - word_size(ddi_wid(x[j]).hi) > INT64_C(1)
                                                                             << (52 - GAIN_BITS);
}

static size_t largest_entry(const ddi_t *row, size_t n)
{
    size_t largest = 0;
    for (size_t j = 1; j < n; j++)
        largest = least_size_of(&row[j]) > least_size_of(&row[largest]) ? j : largest;
    return largest;
}

/* A row's largest entry serves too, as the equations may come in any order. */
void ddip_cut_by_equations(ddi_t *x, const wide_t *wide, const ddi_t *b)
{
    const size_t n = wide->n;
    bool gaining = true;
    for (int sweep = 0; gaining && sweep < MOST_SWEEPS; sweep++) {
        gaining = false;
        for (size_t i = 0; i < n; i++) {
            const ddi_t *row = wide->rows + i * n;
            const size_t largest = largest_entry(row, n);
            gaining |= cut_unknown(x, row, b[i], i, n);
            if (largest != i)
                gaining |= cut_unknown(x, row, b[i], largest, n);
        }
    }
}
