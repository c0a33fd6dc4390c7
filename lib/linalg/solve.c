/* Verified linear systems, by Krawczyk's operator. docs/proofs/linalg.md has the proof.
 *
 * With R near the inverse and C = I - R A, the error e of any guess x obeys e = R (b - A x) + C e.
 * Weights v > 0 with |C| v < v prove every matrix in A nonsingular, and give a first bound on e,
 * which that equation then tightens. All arithmetic here goes through the library's own calls. */
#include <ddinterval/arithmetic.h>
#include <ddinterval/backend.h>
#include <ddinterval/construct.h>
#include <ddinterval/linalg.h>
#include <ddinterval/numeric.h>
#include <ddinterval/set.h>

#include "backend/dispatch.h"
#include "backend/threads.h"
#include "base/shape.h"
#include "kernel/linalg/product.h"
#include "kernel/linalg/residual.h"
#include "linalg/inverse.h"
#include "linalg/scaling.h"

#include <stdlib.h>

DISPATCH_TABLE(residual_kernels_t, residual);

enum {
    MOST_ROUNDS = 64,    /* of each iteration; a round costs n^2 */
    RESIDUAL_COST = 6,   /* in the units of threads.h */
    SETTLED_BITS = 103,  /* a correction this far below the guess cannot improve it */
    BATCH_COLUMNS = 128, /* of R A, between calls of the callback */
    NOISE_BITS = 70,     /* what lies this far below the largest unknown may be rounding alone */
    MATRICES = 3,
    VECTORS = 8
};

/* Matrices are column-major, and everything is scaled. */
typedef struct {
    size_t n;
    scaling_t scaling;
    ddi_t *a, *inverse, *contraction; /* A, R and C */
    ddi_t *box;                       /* [-v, v] */
    ddi_t *margin;                    /* v - |C| v, or less, but positive */
    ddi_t *b, *guess, *correction, *error, *solution, *spare;
} solver_t;

static const ddi_t zero = {{0.0, 0.0}, {0.0, 0.0}};
static const ddi_t one = {{1.0, 0.0}, {1.0, 0.0}};

static ddi_t symmetric(ddi_dd_t radius)
{
    return (ddi_t){bound_neg(radius), radius};
}

/* The sizes are consistent, so it cannot fail. */
static void apply(ddi_t *out, const ddi_t *matrix, const ddi_t *x, size_t n)
{
    (void)ddi_gemv(DDI_COL_MAJOR, DDI_NO_TRANS, n, n, one, matrix, n, x, 1, zero, out, 1);
}

static ddi_status_t form_contraction(const solver_t *s, steps_t *steps)
{
    const size_t n = s->n;
    for (size_t j = 0; j < n; j += BATCH_COLUMNS) {
        const size_t columns = least_of(n - j, BATCH_COLUMNS);
        ddi_status_t status = begin_steps(steps, columns);
        if (status == DDI_OK)
            status =
                ddi_gemm(DDI_COL_MAJOR, DDI_NO_TRANS, DDI_NO_TRANS, n, columns, n, ddi_neg(one),
                         s->inverse, n, s->a + j * n, n, zero, s->contraction + j * n, n);
        if (status != DDI_OK)
            return status;
    }
    for (size_t i = 0; i < n; i++)
        s->contraction[i * n + i] = ddi_add_accurate(one, s->contraction[i * n + i]);
    return DDI_OK;
}

/* v = 1 + |C| v converges to such weights wherever there are any. */
static bool find_weights(const solver_t *s)
{
    ddi_t *image = s->spare;
    for (size_t i = 0; i < s->n; i++)
        s->box[i] = symmetric(one.sup);
    for (int round = 0; round < MOST_ROUNDS; round++) {
        apply(image, s->contraction, s->box, s->n);
        bool contracts = true;
        for (size_t i = 0; i < s->n; i++) {
            if (!interval_is_common(&image[i]) || !interval_is_common(&s->box[i]))
                return false;
            image[i] = interval_point(ddi_mag(image[i]));
            s->margin[i] = ddi_sub(interval_point(s->box[i].sup), image[i]);
            contracts &= ddi_is_positive(s->margin[i]);
        }
        if (contracts)
            return true;
        for (size_t i = 0; i < s->n; i++)
            s->box[i] = symmetric(ddi_add(one, image[i]).sup);
    }
    return false;
}

/* The exponent field of the largest bound. */
static int64_t largest_exponent(const ddi_t *x, size_t n)
{
    int64_t largest = 0;
    for (size_t i = 0; i < n; i++) {
        const int64_t size = word_size(ddi_mag(x[i]).hi);
        largest = size > largest ? size : largest;
    }
    return largest >> 52;
}

static void enclose_residual(const solver_t *s, const ddi_t *x)
{
    const residual_task_t task = {s->spare, s->b, s->a, x, s->n};
    parallel_for(KERNELS(residual)->enclose, &task, s->n, RESIDUAL_COST * s->n);
}

/* Leaves a guess, and R (b - A guess) as its correction. */
static void refine_guess(const solver_t *s)
{
    const size_t n = s->n;
    apply(s->correction, s->inverse, s->b, n);
    for (size_t i = 0; i < n; i++)
        s->guess[i] = zero;
    int64_t last = INT64_MAX;
    for (int round = 0; round < MOST_ROUNDS; round++) {
        for (size_t i = 0; i < n; i++) {
            if (interval_is_common(&s->correction[i]))
                s->guess[i] = interval_point(ddi_mid(ddi_add(s->guess[i], s->correction[i])));
        }
        enclose_residual(s, s->guess);
        apply(s->correction, s->inverse, s->spare, n);
        const int64_t size = largest_exponent(s->correction, n);
        if (size >= last || size + SETTLED_BITS <= largest_exponent(s->guess, n))
            break;
        last = size;
    }
}

/* Where the guess is very near a vector of doubles, a residual of zero proves that to be the
 * solution. */
static bool find_exact_solution(const solver_t *s)
{
    ddi_t *x = s->solution;
    const int64_t noise = largest_exponent(s->guess, s->n) - NOISE_BITS;
    for (size_t i = 0; i < s->n; i++) {
        const ddi_t guess = s->guess[i];
        const double nearest = largest_exponent(&guess, 1) > noise ? ddi_mid_double(guess) : 0.0;
        if (!word_is_finite(nearest))
            return false;
        x[i] = interval_point((ddi_dd_t){nearest, 0.0});
        const ddi_t gap = ddi_sub(guess, x[i]);
        if (largest_exponent(&gap, 1) > noise)
            return false;
    }
    enclose_residual(s, x);
    for (size_t i = 0; i < s->n; i++) {
        if (!ddi_is_zero(s->spare[i]))
            return false;
    }
    return true;
}

/* If |e| <= t v is tight in row i, then t v[i] <= |correction[i]| + t (|C| v)[i]. */
static void bound_error(const solver_t *s)
{
    ddi_div_n(s->spare, s->correction, s->margin, s->n);
    ddi_t multiple = zero;
    for (size_t i = 0; i < s->n; i++)
        multiple = ddi_hull(multiple, s->spare[i]);
    for (size_t i = 0; i < s->n; i++)
        s->error[i] = ddi_mul(s->box[i], multiple);
}

/* Whether the width fell by a good part of itself, and is still wider than the guess's rounding. */
static bool gained(ddi_t before, ddi_t after, ddi_t guess)
{
    const int64_t binade = INT64_C(1) << 52;
    const int64_t width = word_size(ddi_wid(after).hi);
    return word_size(ddi_wid(before).hi) - width > binade / 256 &&
           word_size(guess.sup.hi) - width < 110 * binade;
}

static void tighten_error(const solver_t *s)
{
    bool gaining = true;
    for (int round = 0; gaining && round < MOST_ROUNDS; round++) {
        apply(s->spare, s->contraction, s->error, s->n);
        gaining = false;
        for (size_t i = 0; i < s->n; i++) {
            const ddi_t before = s->error[i];
            s->error[i] = ddi_intersection(before, ddi_add(s->correction[i], s->spare[i]));
            gaining = gaining || gained(before, s->error[i], s->guess[i]);
        }
    }
}

static void solve_column(const solver_t *s, ddi_t *x, const ddi_t *b, size_t step)
{
    const int shift = ddip_scale_right_side(s->b, &s->scaling, b, step);
    refine_guess(s);
    if (!find_exact_solution(s)) {
        bound_error(s);
        tighten_error(s);
        ddi_add_accurate_n(s->solution, s->guess, s->error, s->n);
    }
    ddip_unscale_solution(x, step, &s->scaling, s->solution, shift);
}

static solver_t lay_out(ddi_t *memory, int *shifts, size_t n)
{
    solver_t s = {.n = n, .scaling = {n, shifts, shifts + n}};
    ddi_t **const matrices[MATRICES] = {&s.a, &s.inverse, &s.contraction};
    ddi_t **const vectors[VECTORS] = {&s.box,        &s.margin, &s.b,        &s.guess,
                                      &s.correction, &s.error,  &s.solution, &s.spare};
    for (size_t i = 0; i < MATRICES; i++)
        *matrices[i] = memory + i * n * n;
    for (size_t i = 0; i < VECTORS; i++)
        *vectors[i] = memory + (MATRICES * n + i) * n;
    return s;
}

static ddi_status_t prove_nonsingular(const solver_t *s, const ddi_t *a, steps_t *steps)
{
    ddip_scale_matrix(s->a, &s->scaling, a);
    ddi_status_t status = ddip_approximate_inverse(s->inverse, s->a, s->n, steps);
    if (status == DDI_OK)
        status = form_contraction(s, steps);
    return status == DDI_OK && !find_weights(s) ? DDI_UNPROVED : status;
}

static ddi_status_t solve_all(const solver_t *s, ddi_t *x, const ddi_t *a, const ddi_t *b,
                              size_t nrhs, steps_t *steps)
{
    ddi_status_t status = prove_nonsingular(s, a, steps);
    if (status == DDI_ERR_NO_MEMORY)
        return status;
    for (size_t j = 0; j < nrhs; j++) {
        if (status == DDI_OK)
            status = begin_steps(steps, 1);
        if (status == DDI_OK) {
            solve_column(s, x + j, b + j, nrhs);
        } else {
            for (size_t i = 0; i < s->n; i++)
                x[i * nrhs + j] = ddi_entire();
        }
    }
    return status;
}

static bool has_empty(const ddi_t *x, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (interval_is_empty(&x[i]))
            return true;
    }
    return false;
}

ddi_status_t ddi_solve_with_options(ddi_t *x, const ddi_t *a, const ddi_t *b, size_t n, size_t nrhs,
                                    const ddi_search_options_t *options)
{
    steps_t steps = {.pending = 2 * n + nrhs};
    ddi_status_t status = ddip_control_init(&steps.control, options);
    if (status != DDI_OK || n == 0)
        return status;
    if (!options || options->work_limit == 0)
        steps.control.options.work_limit = UINT64_MAX;
    const size_t most_columns = PTRDIFF_MAX / sizeof *a / n;
    if (n > most_columns || nrhs > most_columns || !a || (nrhs > 0 && (!x || !b)))
        return DDI_ERR_ARGUMENT;
    if (has_empty(a, n * n) || has_empty(b, n * nrhs))
        return DDI_ERR_ARGUMENT;

    const size_t columns = MATRICES * n + VECTORS;
    ddi_t *memory = columns <= most_columns ? malloc(columns * n * sizeof *memory) : NULL;
    int *shifts = malloc(2 * n * sizeof *shifts);
    status = DDI_ERR_NO_MEMORY;
    if (memory && shifts) {
        const solver_t solver = lay_out(memory, shifts, n);
        status = solve_all(&solver, x, a, b, nrhs, &steps);
    }
    free(memory);
    free(shifts);
    return status;
}

ddi_status_t ddi_solve(ddi_t *x, const ddi_t *a, const ddi_t *b, size_t n, size_t nrhs)
{
    return ddi_solve_with_options(x, a, b, n, nrhs, NULL);
}
