/* Discs about approximate roots z_i, from the corrections W_i = p(z_i) / (c prod (z_i - z_j)),
 * where c is the leading coefficient. docs/proofs/complex.md has the argument. */
#include <ddinterval/elementary.h>
#include <ddinterval/numeric.h>

#include "backend/dispatch.h"
#include "backend/threads.h"
#include "kernel/poly/root_pairs.h"
#include "poly/aberth.h"

#include <math.h>
#include <stdlib.h>

DISPATCH_TABLE(root_pairs_kernels_t, root_pairs);

/* In the units of threads.h. */
enum {
    PAIR_COST = 2
};

/* Each array has an entry for each root. */
typedef struct {
    const all_roots_t *problem;
    separation_t *separation;
    double *correction; /* at least |W_i| */
    double *reach;      /* the outer disc's radius */
    double *crowding;
} discs_t;

static double correction_above(const all_roots_t *problem, const separation_t *separation,
                               ddi_complex_t z, ddi_complex_t value, side_t side)
{
    if (word_size(separation->mantissa) == 0 || !box_is_common(&value))
        return INFINITY;
    if (box_is_zero(&value))
        return 0.0;
    const ddi_t log_of_squares =
        ddi_add_double(ddi_log2(ddi_from_double(separation->mantissa)), separation->exponent);
    const ddi_t leading = ddi_complex_abs(problem->coef[INSIDE][problem->degree]);
    ddi_t log = ddi_sub(ddi_log2(ddi_complex_abs(value)), ddi_log2(leading));
    log = ddi_sub(log, ddi_ldexp(log_of_squares, -1));
    if (side == OUTSIDE)
        log = ddi_mul_add(ddi_from_uint64(problem->degree), ddi_log2(ddi_complex_abs(z)), log);
    return ddi_sup_double(ddi_exp2(log));
}

static void find_corrections(const void *task, size_t begin, size_t end)
{
    enum {
        BLOCK = 32
    };
    const discs_t *discs = task;
    const all_roots_t *problem = discs->problem;
    KERNELS(root_pairs)
        ->separate(discs->separation, (const ddi_t *)problem->root, problem->degree, begin, end);
    for (size_t at = begin; at < end; at += BLOCK) {
        const size_t n = end - at < BLOCK ? end - at : BLOCK;
        ddi_complex_t value[BLOCK];
        side_t side[BLOCK];
        ddip_evaluate_by_side(value, side, problem->coef, problem->degree, problem->root + at, n);
        for (size_t i = 0; i < n; i++)
            discs->correction[at + i] = correction_above(problem, &discs->separation[at + i],
                                                         problem->root[at + i], value[i], side[i]);
    }
}

static double times_count(double x, size_t count)
{
    if (!word_is_finite(x))
        return x;
    return ddi_sup_double(ddi_mul_double(ddi_from_uint64(count), x));
}

static bool has_room(const discs_t *discs, size_t i)
{
    const double wanted = times_count(discs->correction[i], 8 * discs->problem->degree);
    return word_size(wanted) < word_size(discs->separation[i].gap);
}

/* The radii must have the sum of |W_i| / r_i at most 1. The roots with room to spare share one half
 * of that, and the others the other half, so that a cluster's discs do not grow with the degree. */
static void choose_reaches(const discs_t *discs)
{
    const size_t degree = discs->problem->degree;
    size_t roomy = 0;
    for (size_t i = 0; i < degree; i++)
        roomy += has_room(discs, i);
    const size_t groups = roomy == 0 || roomy == degree ? 1 : 2;
    for (size_t i = 0; i < degree; i++) {
        const size_t members = has_room(discs, i) ? roomy : degree - roomy;
        discs->reach[i] = times_count(discs->correction[i], groups * members);
    }
}

static void find_crowding(const void *task, size_t begin, size_t end)
{
    const discs_t *discs = task;
    KERNELS(root_pairs)
        ->crowd(discs->crowding, (const ddi_t *)discs->problem->root, discs->correction,
                discs->reach, discs->problem->degree, begin, end);
}

/* A root in disc i is within |W_i| / (1 - crowding) of its centre. */
static double inner_radius(const discs_t *discs, size_t i)
{
    if (word_size(discs->crowding[i]) >= word_size(1.0) || !word_is_finite(discs->correction[i]))
        return discs->reach[i];
    const ddi_t share = ddi_double_sub(1.0, ddi_from_double(discs->crowding[i]));
    const double radius = ddi_sup_double(ddi_double_div(discs->correction[i], share));
    return word_size(radius) < word_size(discs->reach[i]) ? radius : discs->reach[i];
}

static ddi_complex_t box_about(ddi_complex_t centre, double radius)
{
    return ddi_complex_add(centre, box_of_radius((ddi_dd_t){radius, 0.0}));
}

bool ddip_enclose_roots(ddi_complex_t *outer, ddi_complex_t *inner, const all_roots_t *problem)
{
    const size_t degree = problem->degree;
    separation_t *separation = calloc(degree, sizeof *separation + 3 * sizeof(double));
    if (!separation)
        return false;
    double *words = (double *)(separation + degree);
    const discs_t discs = {problem, separation, words, words + degree, words + 2 * degree};

    parallel_for(find_corrections, &discs, degree, PAIR_COST * degree);
    choose_reaches(&discs);
    parallel_for(find_crowding, &discs, degree, PAIR_COST * degree);
    for (size_t i = 0; i < degree; i++) {
        outer[i] = box_about(problem->root[i], discs.reach[i]);
        inner[i] = box_about(problem->root[i], inner_radius(&discs, i));
    }
    free(separation);
    return true;
}
