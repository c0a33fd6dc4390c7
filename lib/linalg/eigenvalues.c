/* Eigenvalues of symmetric matrices. docs/proofs/linalg.md has the proof.
 *
 * For X near the eigenvectors, X' A X is nearly diagonal and X' X near the identity. The theorems
 * of Weyl and Ostrowski then bound each eigenvalue by its place in the order, so clusters need no
 * care.
 */
#include "linalg/eigenvectors.h"
#include "linalg/shifts.h"

enum {
    STAGES = 5,
    WIDE_RUNS = 3,
    WIDE_BITS = 80, /* radii below this share of the largest entry are not worth more runs */
    NORM_ROUNDS = 6,
    MATRICES = 4,
    VECTORS = 6
};

/* Everything is scaled. */
typedef struct {
    size_t n;
    ddi_t *centre; /* symmetric points */
    ddi_t *vectors, *product, *gap;
    ddi_t *diagonal, *row_radius; /* of the centre, and each row's sum of distances from it */
    ddi_t *values, *bounds;
    ddi_t *box, *image;
} eigen_t;

/* [-r, r], with r at or above the 2-norm of every real symmetric matrix in a. Each v > 0 gives
 * the bound max (|A| v)[i] / v[i], and the power method improves v. */
static ddi_t bound_norm(const eigen_t *e, const ddi_t *a, int rounds)
{
    const size_t n = e->n;
    ddi_t least = ddi_entire();
    fill(e->box, symmetric(one.sup), n);
    for (int round = 0; round < rounds; round++) {
        apply(e->image, dense(a, n, n), e->box);
        ddi_t bound = zero;
        for (size_t i = 0; i < n; i++)
            bound = ddi_hull(bound, ddi_div(e->image[i], interval_point(e->box[i].sup)));
        least = ddi_intersection(least, symmetric(ddi_mag(bound)));
        if (size_of(&least) == 0 || !interval_is_common(&bound))
            break;
        ddi_axpy(e->box, ddi_div(ddi_from_double(4.0), magnitude(bound)), e->image, n);
        for (size_t i = 0; i < n; i++)
            e->box[i] = symmetric(e->box[i].sup);
        if (ddip_largest_exponent(e->box, n) > 2 * EXPONENT_BIAS)
            break;
    }
    return least;
}

/* Moves points from the diagonal of a to `out`, in ascending order. */
static void take_diagonal(ddi_t *out, ddi_t *a, size_t n)
{
    for (size_t i = 0; i < n; i++) {
        const ddi_t point = middle(a[i * n + i]);
        a[i * n + i] = ddi_sub_accurate(a[i * n + i], point);
        size_t at = i;
        for (; at > 0 && bound_compare(out[at - 1].inf, point.inf) > 0; at--)
            out[at] = out[at - 1];
        out[at] = point;
    }
}

/* The eigenvalues of the centre. */
static ddi_status_t enclose_centre(ddi_t *values, const eigen_t *e, steps_t *steps)
{
    const size_t n = e->n;
    const dense_t x = dense(e->vectors, n, n);
    ddi_status_t status = ddip_approximate_eigenvectors(e->vectors, e->centre, n, steps);
    if (status == DDI_OK)
        status = ddip_gap_to_identity(e->gap, transposed(x), x, steps);
    if (status != DDI_OK)
        return status;
    const ddi_t stretch = ddi_add(one, bound_norm(e, e->gap, 2));
    status = ddi_is_positive(stretch)
                 ? ddip_multiply(e->product, one, dense(e->centre, n, n), x, steps)
                 : DDI_UNPROVED;
    if (status == DDI_OK)
        status = ddip_multiply(e->gap, one, transposed(x), dense(e->product, n, n), steps);
    if (status != DDI_OK)
        return status;
    take_diagonal(values, e->gap, n);
    const ddi_t error = bound_norm(e, e->gap, 2);
    for (size_t i = 0; i < n; i++)
        values[i] = ddi_div(ddi_add(values[i], error), stretch);
    return DDI_OK;
}

/* Adding each row's radius to the diagonal gives a matrix above all of A in Loewner's order, whose
 * eigenvalues are upper bounds. Subtracting it gives lower ones. */
static ddi_status_t cut_one_side(const eigen_t *e, bool is_upper, steps_t *steps)
{
    const size_t n = e->n;
    for (size_t i = 0; i < n; i++) {
        const ddi_t reach = ddi_add(e->diagonal[i], e->row_radius[i]);
        e->centre[i * n + i] = interval_point(is_upper ? reach.sup : reach.inf);
    }
    const ddi_status_t status = enclose_centre(e->bounds, e, steps);
    for (size_t i = 0; status == DDI_OK && i < n; i++) {
        ddi_t side = ddi_entire();
        *(is_upper ? &side.sup : &side.inf) = is_upper ? e->bounds[i].sup : e->bounds[i].inf;
        e->values[i] = ddi_intersection(e->values[i], side);
    }
    return status;
}

/* The scaled matrix is in `gap`. */
static ddi_status_t enclose_all(const eigen_t *e, steps_t *steps)
{
    const size_t n = e->n;
    for (size_t i = 0; i < n; i++) {
        for (size_t j = 0; j <= i; j++) {
            if (!interval_is_common(&e->gap[i * n + j]))
                return DDI_UNPROVED;
            e->centre[i * n + j] = e->centre[j * n + i] = middle(e->gap[i * n + j]);
        }
        e->diagonal[i] = e->centre[i * n + i];
    }
    ddi_sub_accurate_n(e->gap, e->gap, e->centre, n * n);
    fill(e->box, symmetric(one.sup), n);
    apply(e->row_radius, dense(e->gap, n, n), e->box);
    const ddi_t radius = bound_norm(e, e->gap, NORM_ROUNDS);
    const bool is_wide = !is_narrow(radius, size_of(&one), WIDE_BITS);
    if (is_wide)
        steps->pending *= WIDE_RUNS;

    ddi_status_t status = enclose_centre(e->values, e, steps);
    for (size_t i = 0; status == DDI_OK && i < n; i++)
        e->values[i] = ddi_add(e->values[i], radius);
    for (int side = 0; is_wide && status == DDI_OK && side < 2; side++)
        status = cut_one_side(e, side == 1, steps);
    return status;
}

static eigen_t lay_out(ddi_t *memory, size_t n)
{
    eigen_t e = {.n = n};
    ddi_t **const parts[MATRICES + VECTORS] = {&e.centre,   &e.vectors,    &e.product, &e.gap,
                                               &e.diagonal, &e.row_radius, &e.values,  &e.bounds,
                                               &e.box,      &e.image};
    for (size_t i = 0; i < MATRICES + VECTORS; i++)
        *parts[i] = take(&memory, i < MATRICES ? n * n : n);
    return e;
}

/* The entries that a symmetric matrix in a can have. False if there is none. */
static bool symmetrize(ddi_t *out, const ddi_t *a, size_t n)
{
    for (size_t i = 0; i < n; i++) {
        for (size_t j = 0; j <= i; j++) {
            out[i * n + j] = out[j * n + i] = ddi_intersection(a[i * n + j], a[j * n + i]);
            if (interval_is_empty(&out[i * n + j]))
                return false;
        }
    }
    return true;
}

/* Takes the symmetric matrix in `gap` to a result. */
typedef ddi_status_t task_t(ddi_t *values, const eigen_t *e, steps_t *steps);

static ddi_status_t find_values(ddi_t *values, const eigen_t *e, steps_t *steps)
{
    const size_t n = e->n;
    const int shift = shift_to_fit_all(e->gap, 1, n * n);
    for (size_t i = 0; i < n * n; i++)
        e->gap[i] = shifted(&e->gap[i], shift);
    const ddi_status_t status = enclose_all(e, steps);
    for (size_t i = 0; status != DDI_ERR_NO_MEMORY && i < n; i++)
        values[i] = status == DDI_OK ? shifted(&e->values[i], -shift) : ddi_entire();
    return status;
}

/* D A D is positive definite if A is, and the other way round. So is A, if it is with the least
 * entries on its diagonal. */
static ddi_status_t prove_positive(ddi_t *unused, const eigen_t *e, steps_t *steps)
{
    (void)unused;
    const size_t n = e->n;
    for (size_t i = 0; i < n; i++) {
        if (!ddi_is_positive(e->gap[i * n + i]))
            return DDI_UNPROVED;
        e->diagonal[i] = e->gap[i * n + i] = interval_point(e->gap[i * n + i].inf);
    }
    for (size_t i = 0; i < n * n; i++) {
        const int row = shift_to_fit_all(&e->diagonal[i / n], 1, 1);
        const int column = shift_to_fit_all(&e->diagonal[i % n], 1, 1);
        e->gap[i] = shifted(&e->gap[i], row / 2 + column / 2);
    }
    const ddi_status_t status = find_values(e->values, e, steps);
    return status == DDI_OK && !ddi_is_positive(e->values[0]) ? DDI_UNPROVED : status;
}

static ddi_status_t run(task_t *task, ddi_t *values, const ddi_t *a, size_t n,
                        const ddi_search_options_t *options)
{
    steps_t steps;
    ddi_status_t status = plan_steps(&steps, STAGES * n, options);
    if (status != DDI_OK || n == 0)
        return status;
    if (!ddip_is_operand(a, n, n))
        return DDI_ERR_ARGUMENT;
    ddi_t *memory = ddip_new_matrix(n, MATRICES * n + VECTORS);
    if (!memory)
        return DDI_ERR_NO_MEMORY;
    const eigen_t e = lay_out(memory, n);
    status = symmetrize(e.gap, a, n) ? task(values, &e, &steps) : DDI_ERR_ASYMMETRIC;
    free(memory);
    return status;
}

ddi_status_t ddi_eigvalsh(ddi_t *values, const ddi_t *a, size_t n,
                          const ddi_search_options_t *options)
{
    return ddip_is_present(values, n, 1) ? run(find_values, values, a, n, options)
                                         : DDI_ERR_ARGUMENT;
}

ddi_status_t ddi_prove_positive_definite(const ddi_t *a, size_t n,
                                         const ddi_search_options_t *options)
{
    return run(prove_positive, NULL, a, n, options);
}
