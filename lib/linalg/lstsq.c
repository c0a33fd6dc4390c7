/* Least squares. docs/proofs/linalg.md has the proof.
 *
 * T is the taller of A and its transpose. Both problems are then the system p + T q = f, T' p = h:
 * with h = 0, q fits f best, and with f = 0, p is the least solution. S makes the columns of B = T
 * S nearly orthonormal, so B' B is near the identity, and no condition number is squared. */
#include "linalg/accurate.h"
#include "linalg/contraction.h"
#include "linalg/scaling.h"
#include "linalg/shifts.h"

enum {
    STAGES = 3,
    LONG_VECTORS = 3,
    SHORT_VECTORS = 6
};

/* T is m by n, and its columns are scaled. */
typedef struct {
    size_t m, n;
    bool is_tall; /* whether A is */
    const ddi_t *right_sides;
    int *column_shift;
    ddi_t *t; /* then p, as a further column */
    ddi_t *s, *b;
    ddi_t *pseudo;             /* B S', for a tall A: near the transposed pseudoinverse */
    contraction_t contraction; /* C = I - B' B */
    ddi_t *f, *p, *f_gap, *long_spare;
    ddi_t *q; /* then 1, for the column p */
    ddi_t *h, *h_gap, *w, *y, *short_spare;
} problem_t;

static dense_t basis_of(const problem_t *l)
{
    return dense(l->b, l->m, l->n);
}

static dense_t triangle_of(const problem_t *l)
{
    return dense(l->s, l->n, l->n);
}

static void take_middles(ddi_t *x, size_t count)
{
    for (size_t i = 0; i < count; i++)
        x[i] = middle(x[i]);
}

/* One column of Gram-Schmidt, run twice. B holds the orthonormal columns meanwhile, and S takes the
 * same steps. No bound relies on this. */
static bool orthonormalize(const problem_t *l, size_t j)
{
    const size_t m = l->m, n = l->n;
    ddi_t *column = l->b + j * m, *weights = l->s + j * n;
    memcpy(column, l->t + j * m, m * sizeof *column);
    take_middles(column, m);
    fill(weights, zero, n);
    weights[j] = one;
    for (int pass = 0; pass < 2; pass++) {
        apply(l->w, transposed(dense(l->b, m, j)), column);
        take_middles(l->w, j);
        ddip_apply_to(column, minus_one, dense(l->b, m, j), l->w, one);
        ddip_apply_to(weights, minus_one, dense(l->s, n, j), l->w, one);
        take_middles(column, m);
    }
    const ddi_t scale = ddi_recip(ddi_nrm2(column, m));
    if (!interval_is_common(&scale))
        return false;
    for (size_t i = 0; i < m; i++)
        column[i] = middle(ddi_mul(column[i], scale));
    for (size_t i = 0; i <= j; i++)
        weights[i] = middle(ddi_mul(weights[i], scale));
    return true;
}

static void load(const problem_t *l, const ddi_t *a)
{
    const size_t down = l->is_tall ? l->n : 1, across = l->is_tall ? 1 : l->m;
    for (size_t j = 0; j < l->n; j++) {
        l->column_shift[j] = shift_to_fit_all(a + j * across, down, l->m);
        for (size_t i = 0; i < l->m; i++)
            l->t[j * l->m + i] = shifted(&a[i * down + j * across], l->column_shift[j]);
    }
}

static ddi_status_t prove_full_rank(const problem_t *l, steps_t *steps)
{
    ddi_status_t status = DDI_OK;
    for (size_t j = 0; status == DDI_OK && j < l->n; j++) {
        status = begin_steps(steps, 1);
        if (status == DDI_OK && !orthonormalize(l, j))
            status = DDI_UNPROVED;
    }
    if (status == DDI_OK)
        status = ddip_multiply(l->b, one, dense(l->t, l->m, l->n), triangle_of(l), steps);
    if (status == DDI_OK)
        status =
            ddip_prove_contraction(&l->contraction, transposed(basis_of(l)), basis_of(l), steps);
    if (status != DDI_OK || !l->is_tall)
        return status;
    steps_t extra = uncounted(steps);
    return ddip_multiply(l->pseudo, one, basis_of(l), transposed(triangle_of(l)), &extra);
}

/* Encloses both residuals of the guesses p and q, and w = B' f_gap - S' h_gap. */
static void enclose_gaps(const problem_t *l)
{
    ddip_residual(l->f_gap, l->f, dense(l->t, l->m, l->n + 1), l->q);
    ddip_residual(l->h_gap, l->h, transposed(dense(l->t, l->m, l->n)), l->p);
    apply(l->w, transposed(basis_of(l)), l->f_gap);
    ddip_apply_to(l->w, minus_one, transposed(triangle_of(l)), l->h_gap, one);
}

/* f_gap - B y */
static ddi_t *correction_of_p(const problem_t *l, const ddi_t *y)
{
    memcpy(l->long_spare, l->f_gap, l->m * sizeof *l->f_gap);
    ddip_apply_to(l->long_spare, minus_one, basis_of(l), y, one);
    return l->long_spare;
}

static void correct(ddi_t *guess, const ddi_t *correction, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (interval_is_common(&correction[i]))
            guess[i] = middle(ddi_add(guess[i], middle(correction[i])));
    }
}

/* Leaves the guesses with their gaps. */
static void refine_guesses(const problem_t *l)
{
    fill(l->p, zero, l->m);
    fill(l->q, zero, l->n);
    l->q[l->n] = one;
    int64_t last = INT64_MAX;
    for (int round = 0;; round++) {
        enclose_gaps(l);
        const int64_t size = ddip_largest_exponent(l->w, l->n);
        if (round == MOST_ROUNDS || size >= last || size == 0)
            break;
        last = round == 0 ? INT64_MAX : size;
        apply(l->short_spare, triangle_of(l), l->w);
        correct(l->q, l->short_spare, l->n);
        correct(l->p, correction_of_p(l, l->w), l->m);
    }
}

/* The errors of q and p are S y and f_gap - B y, where y = w + C y. */
static void enclose_errors(const problem_t *l)
{
    refine_guesses(l);
    fill(l->short_spare, zero, l->n);
    ddip_enclose_fixed_point(l->y, &l->contraction, l->w, l->short_spare);
}

/* S y = (B S')' f_gap + S (C y - S' h_gap). With the matrices multiplied first, each entry of a
 * wide f counts once. */
static void fit_column(const void *problem, ddi_t *x, size_t column, size_t step)
{
    const problem_t *l = problem;
    const int shift = shift_to_fit_all(l->right_sides + column, step, l->m);
    for (size_t i = 0; i < l->m; i++)
        l->f[i] = shifted(&l->right_sides[i * step + column], shift);
    fill(l->h, zero, l->n);
    enclose_errors(l);
    ddi_t *error = l->short_spare;
    apply(l->w, dense(l->contraction.matrix, l->n, l->n), l->y);
    ddip_apply_to(l->w, minus_one, transposed(triangle_of(l)), l->h_gap, one);
    apply(error, triangle_of(l), l->w);
    ddip_apply_to(error, one, transposed(dense(l->pseudo, l->m, l->n)), l->f_gap, one);
    ddi_add_accurate_n(error, l->q, error, l->n);
    for (size_t j = 0; j < l->n; j++)
        x[j * step] = shifted(&error[j], l->column_shift[j] - shift);
}

static void least_column(const void *problem, ddi_t *x, size_t column, size_t step)
{
    const problem_t *l = problem;
    const scaling_t scaling = {l->n, l->column_shift, NULL};
    const int shift = ddip_scale_right_side(l->h, &scaling, l->right_sides + column, step);
    fill(l->f, zero, l->m);
    enclose_errors(l);
    ddi_t *error = correction_of_p(l, l->y);
    ddi_add_accurate_n(error, l->p, error, l->m);
    for (size_t i = 0; i < l->m; i++)
        x[i * step] = shifted(&error[i], -shift);
}

/* The memory is m by long_columns, and then n + 1 by short_columns. */
static size_t long_columns(const problem_t *l)
{
    return (l->is_tall ? 3 : 2) * l->n + 1 + LONG_VECTORS;
}

static size_t short_columns(const problem_t *l)
{
    return 2 * l->n + CONTRACTION_VECTORS + SHORT_VECTORS;
}

static void lay_out(problem_t *l, ddi_t *long_memory, ddi_t *short_memory)
{
    const size_t m = l->m, n = l->n;
    l->t = take(&long_memory, m * n);
    l->p = take(&long_memory, m);
    l->b = take(&long_memory, m * n);
    l->f = take(&long_memory, m);
    l->f_gap = take(&long_memory, m);
    l->long_spare = take(&long_memory, m);
    l->pseudo = long_memory;
    l->s = take(&short_memory, n * n);
    l->contraction = ddip_take_contraction(&short_memory, n);
    ddi_t **const vectors[SHORT_VECTORS] = {&l->q, &l->h, &l->h_gap, &l->w, &l->y, &l->short_spare};
    for (size_t i = 0; i < SHORT_VECTORS; i++)
        *vectors[i] = take(&short_memory, n + 1);
}

static ddi_status_t solve_all(problem_t *l, ddi_t *x, const ddi_t *a, size_t nrhs, steps_t *steps)
{
    ddi_t *long_memory = ddip_new_matrix(l->m, long_columns(l));
    ddi_t *short_memory = ddip_new_matrix(l->n + 1, short_columns(l));
    l->column_shift = malloc(l->n * sizeof *l->column_shift);
    ddi_status_t status = DDI_ERR_NO_MEMORY;
    if (long_memory && short_memory && l->column_shift) {
        lay_out(l, long_memory, short_memory);
        load(l, a);
        status = prove_full_rank(l, steps);
        status = ddip_solve_columns(x, l->is_tall ? l->n : l->m, nrhs,
                                    l->is_tall ? fit_column : least_column, l, status, steps);
    }
    free(long_memory);
    free(short_memory);
    free(l->column_shift);
    return status;
}

ddi_status_t ddi_lstsq(ddi_t *x, const ddi_t *a, const ddi_t *b, size_t m, size_t n, size_t nrhs,
                       const ddi_search_options_t *options)
{
    if (m == n)
        return ddi_solve_with_options(x, a, b, n, nrhs, options);
    problem_t problem = {
        .m = m > n ? m : n, .n = least_of(m, n), .is_tall = m > n, .right_sides = b};
    steps_t steps;
    const ddi_status_t status = plan_steps(&steps, STAGES * problem.n + nrhs, options);
    if (status != DDI_OK)
        return status;
    if (!ddip_is_present(x, n, nrhs) || !ddip_is_present(b, m, nrhs) || !ddip_is_operand(a, m, n) ||
        !ddip_is_operand(b, m, nrhs))
        return DDI_ERR_ARGUMENT;
    if (problem.n > 0)
        return solve_all(&problem, x, a, nrhs, &steps);
    fill(x, zero, n * nrhs);
    return DDI_OK;
}
