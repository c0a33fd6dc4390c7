/* Verified linear systems and inverses, by Krawczyk's operator. docs/proofs/linalg.md has the
 * proof.
 *
 * With R near the inverse and C = I - R A, the error e of any guess x obeys e = R (b - A x) + C e.
 */
#include "linalg/accurate.h"
#include "linalg/scaling.h"
#include "linalg/wide.h"

enum {
    NOISE_BITS = 70, /* what lies this far below the largest unknown may be rounding alone */
    VECTORS = 6,
    COARSE_ROWS_A_COLUMN = 64, /* of B: with more columns, their further rounds cost too much */
    NEGLIGIBLE_BITS = 2,       /* an error this much narrower than a result leaves its rounding */
    /* A larger inverse comes from one product, many times as fast. Only the columns that are then
     * wider than this share of their largest entry are solved for. */
    LARGEST_SOLVED_INVERSE = 32,
    INVERSE_BITS = 90
};

/* Everything is scaled, but for the right-hand sides. */
typedef struct {
    size_t n;
    scaling_t scaling;
    nonsingular_t proof;
    wide_t wide;              /* has no memory unless A is wide */
    const ddi_t *right_sides; /* NULL for the identity */
    ddi_t *columns;           /* a first enclosure of all the solution's, or NULL */
    ddi_t *b, *guess, *correction, *error, *solution, *residual;
} solver_t;

static void precondition(ddi_t *out, const solver_t *s, const ddi_t *x)
{
    apply(out, dense(s->proof.inverse, s->n, s->n), x);
}

static void enclose_residual(const solver_t *s, const ddi_t *x)
{
    ddip_residual(s->residual, s->b, dense(s->proof.a, s->n, s->n), x);
}

/* Leaves a guess, and R (b - A guess) as its correction. */
static void refine_guess(const solver_t *s)
{
    const size_t n = s->n;
    precondition(s->correction, s, s->b);
    fill(s->guess, zero, n);
    int64_t last = INT64_MAX;
    for (int round = 0; round < MOST_ROUNDS; round++) {
        for (size_t i = 0; i < n; i++) {
            if (interval_is_common(&s->correction[i]))
                s->guess[i] = middle(ddi_add(s->guess[i], s->correction[i]));
        }
        enclose_residual(s, s->guess);
        precondition(s->correction, s, s->residual);
        const int64_t size = ddip_largest_exponent(s->correction, n);
        if (size >= last || size + SETTLED_BITS <= ddip_largest_exponent(s->guess, n))
            break;
        last = size;
    }
}

/* Where the guess is very near a vector of doubles, a residual of zero proves that to be the
 * solution. */
static bool find_exact_solution(const solver_t *s)
{
    ddi_t *x = s->solution;
    const int64_t noise = ddip_largest_exponent(s->guess, s->n) - NOISE_BITS;
    for (size_t i = 0; i < s->n; i++) {
        const ddi_t guess = s->guess[i];
        const bool is_noise = ddip_largest_exponent(&guess, 1) <= noise;
        const double nearest = is_noise ? 0.0 : ddi_mid_double(guess);
        if (!word_is_finite(nearest))
            return false;
        x[i] = interval_point((ddi_dd_t){nearest, 0.0});
        const ddi_t gap = ddi_sub(guess, x[i]);
        if (ddip_largest_exponent(&gap, 1) > noise)
            return false;
    }
    enclose_residual(s, x);
    for (size_t i = 0; i < s->n; i++) {
        if (!ddi_is_zero(s->residual[i]))
            return false;
    }
    return true;
}

/* The error obeys (I - C) e = correction, and the solution (I - C) x = R b. */
static void tighten_solution(const solver_t *s)
{
    ddip_cut_to_hull(s->error, &s->wide, s->correction);
    for (size_t i = 0; i < s->n; i++)
        s->solution[i] =
            ddi_intersection(s->solution[i], ddi_add_accurate(s->guess[i], s->error[i]));
    precondition(s->correction, s, s->b);
    ddip_cut_to_hull(s->solution, &s->wide, s->correction);
    ddip_cut_by_equations(s->solution, &s->wide, s->b);
}

/* An error that fits the guess's low word needs only one rounding, where a sum takes two. */
static ddi_t corrected(ddi_t guess, ddi_t error)
{
    const ddi_t sum = ddi_add_accurate(guess, error);
    const ddi_t low = ddi_add(interval_point((ddi_dd_t){guess.inf.lo, 0.0}), error);
    const double inf = word_from_rank(word_rank(ddi_inf_double(low))); /* never -0 */
    const double sup = ddi_sup_double(low);
    const ddi_t near = {{guess.inf.hi, inf}, {guess.inf.hi, sup}};
    return bound_is_valid(near.inf) && bound_is_valid(near.sup) ? ddi_intersection(sum, near) : sum;
}

static void enclose_solution(const solver_t *s)
{
    refine_guess(s);
    if (find_exact_solution(s)) {
        fill(s->error, zero, s->n);
        return;
    }
    ddip_enclose_fixed_point(s->error, &s->proof.contraction, s->correction, s->guess);
    for (size_t i = 0; i < s->n; i++)
        s->solution[i] = corrected(s->guess[i], s->error[i]);
    if (s->wide.memory)
        tighten_solution(s);
}

static void solve_column(const void *solver, ddi_t *x, size_t column, size_t step)
{
    const solver_t *s = solver;
    const int shift = ddip_scale_right_side(s->b, &s->scaling, s->right_sides + column, step);
    if (!s->columns)
        enclose_solution(s);
    const ddi_t *solution = s->columns ? s->columns + column * s->n : s->solution;
    ddip_unscale_solution(x, step, &s->scaling, solution, shift);
}

static bool is_narrow_column(const ddi_t *x, size_t n)
{
    const int64_t size = ddip_largest_exponent(x, n) << 52;
    for (size_t i = 0; i < n; i++) {
        if (!is_narrow(x[i], size, INVERSE_BITS))
            return false;
    }
    return true;
}

static void invert_column(const void *solver, ddi_t *x, size_t column, size_t step)
{
    const solver_t *s = solver;
    const ddi_t *solution = s->columns ? s->columns + column * s->n : NULL;
    if (!solution || !is_narrow_column(solution, s->n)) {
        fill(s->b, zero, s->n);
        s->b[column] = one;
        enclose_solution(s);
        solution = s->solution;
    }
    ddip_unscale_solution(x, step, &s->scaling, solution, -s->scaling.row_shift[column]);
}

/* Whether a better R could not narrow the solution. */
static bool has_last_bits(const solver_t *s)
{
    for (size_t i = 0; i < s->n; i++) {
        if (!is_narrow(s->error[i], word_size(ddi_wid(s->solution[i]).hi), NEGLIGIBLE_BITS))
            return false;
    }
    return true;
}

/* Encloses every column from an R of one word. DDI_UNPROVED if two words might do better, as they
 * do for an unknown that is tiny beside the others. */
static ddi_status_t solve_coarsely(solver_t *s, size_t nrhs, steps_t *steps)
{
    s->columns = ddip_new_matrix(s->n, nrhs);
    ddi_status_t status =
        s->columns ? ddip_prove_nonsingular_coarsely(&s->proof, steps) : DDI_ERR_NO_MEMORY;
    steps_t extra = uncounted(steps);
    for (size_t j = 0; status == DDI_OK && j < nrhs; j++) {
        (void)ddip_scale_right_side(s->b, &s->scaling, s->right_sides + j, nrhs);
        enclose_solution(s);
        memcpy(s->columns + j * s->n, s->solution, s->n * sizeof *s->solution);
        status = has_last_bits(s) ? begin_steps(&extra, 1) : DDI_UNPROVED;
    }
    return status;
}

/* All that can fail for want of memory. */
static ddi_status_t prepare(solver_t *s, const ddi_t *a, size_t nrhs, steps_t *steps)
{
    ddip_scale_matrix(s->proof.a, &s->scaling, a);
    if (nrhs > 0 && nrhs <= s->n / COARSE_ROWS_A_COLUMN &&
        ddip_are_points(s->right_sides, s->n * nrhs) && ddip_are_points(s->proof.a, s->n * s->n)) {
        const size_t pending = steps->pending;
        const ddi_status_t status = solve_coarsely(s, nrhs, steps);
        if (status != DDI_UNPROVED)
            return status;
        steps->repeated = pending - steps->pending;
        free(s->columns);
        s->columns = NULL;
    }
    const ddi_status_t status = ddip_prove_nonsingular(&s->proof, steps);
    if (status != DDI_OK || nrhs == 0)
        return status;
    steps_t extra = uncounted(steps);
    if (ddip_is_wide(&s->proof))
        return ddip_prepare_wide(&s->wide, &s->proof, &extra);
    if (s->right_sides || s->n <= LARGEST_SOLVED_INVERSE)
        return DDI_OK;
    s->columns = ddip_new_matrix(s->n, s->n);
    return s->columns ? ddip_enclose_inverse(s->columns, &s->proof, &extra) : DDI_ERR_NO_MEMORY;
}

static solver_t lay_out(ddi_t *memory, int *shifts, size_t n, const ddi_t *b)
{
    solver_t s = {.n = n, .scaling = {n, shifts, shifts + n}, .right_sides = b};
    s.proof = ddip_take_nonsingular(&memory, n);
    ddi_t **const vectors[VECTORS] = {&s.b,     &s.guess,    &s.correction,
                                      &s.error, &s.solution, &s.residual};
    for (size_t i = 0; i < VECTORS; i++)
        *vectors[i] = take(&memory, n);
    return s;
}

/* A b of NULL stands for the identity. */
static ddi_status_t solve_all(ddi_t *x, const ddi_t *a, const ddi_t *b, size_t n, size_t nrhs,
                              steps_t *steps)
{
    if (!ddip_is_present(x, n, nrhs) || !ddip_is_operand(a, n, n))
        return DDI_ERR_ARGUMENT;
    ddi_t *memory = ddip_new_matrix(n, nonsingular_columns(n) + VECTORS);
    int *shifts = malloc(2 * n * sizeof *shifts);
    ddi_status_t status = DDI_ERR_NO_MEMORY;
    if (memory && shifts) {
        solver_t solver = lay_out(memory, shifts, n, b);
        status = prepare(&solver, a, nrhs, steps);
        status = ddip_solve_columns(x, n, nrhs, b ? solve_column : invert_column, &solver, status,
                                    steps);
        free(solver.wide.memory);
        free(solver.columns);
    }
    free(memory);
    free(shifts);
    return status;
}

ddi_status_t ddi_solve_with_options(ddi_t *x, const ddi_t *a, const ddi_t *b, size_t n, size_t nrhs,
                                    const ddi_search_options_t *options)
{
    steps_t steps;
    const ddi_status_t status = plan_steps(&steps, 2 * n + nrhs, options);
    if (status != DDI_OK || n == 0)
        return status;
    if (!ddip_is_present(a, n, n) || !ddip_is_operand(b, n, nrhs))
        return DDI_ERR_ARGUMENT;
    return solve_all(x, a, b, n, nrhs, &steps);
}

ddi_status_t ddi_solve(ddi_t *x, const ddi_t *a, const ddi_t *b, size_t n, size_t nrhs)
{
    return ddi_solve_with_options(x, a, b, n, nrhs, NULL);
}

ddi_status_t ddi_inverse(ddi_t *inverse, const ddi_t *a, size_t n,
                         const ddi_search_options_t *options)
{
    steps_t steps;
    const ddi_status_t status = plan_steps(&steps, 3 * n, options);
    return status != DDI_OK || n == 0 ? status : solve_all(inverse, a, NULL, n, n, &steps);
}
