/* The approximations. No bound depends on them. They are computed on intervals all the same, which
 * show when rounding hides a value, and give the same bits in any state of the caller's. */
#include "poly/aberth.h"

#include <ddinterval/backend.h>
#include <ddinterval/complex_poly.h>
#include <ddinterval/elementary.h>
#include <ddinterval/numeric.h>

#include "backend/dispatch.h"
#include "kernel/poly/root_pairs.h"

#include <stdlib.h>

DISPATCH_TABLE(root_pairs_kernels_t, root_pairs);

enum {
    /* Roots that step together. The next ones already see where these went. */
    BLOCK = 32,
    /* Simple roots take about 15, and multiple ones 50. */
    MOST_SWEEPS = 400,
    /* A step below this power of two of its root is the last. */
    LAST_STEP_EXPONENT = -102,
    /* Roots that rounding cannot tell apart take larger steps than this, and might collide. */
    SAFE_STEP_EXPONENT = -80
};

/* An angle in radians that no symmetry of a polynomial is likely to share. */
#define TWIST 0.7

/* Whether the point (b, size of coefficient b) lies above the line from that of a to that of c. */
static bool is_above_chord(const ddi_complex_t *coef, size_t a, size_t b, size_t c)
{
    const int64_t base = box_exponent(&coef[a]);
    return (box_exponent(&coef[b]) - base) * (int64_t)(c - a) >
           (box_exponent(&coef[c]) - base) * (int64_t)(b - a);
}

static ddi_t middle(ddi_t x)
{
    return interval_point(ddi_mid(x));
}

static ddi_complex_t box_middle(const ddi_complex_t *z)
{
    return (ddi_complex_t){middle(z->re), middle(z->im)};
}

static ddi_t log_of_size(const ddi_complex_t *z)
{
    const ddi_t size = ddi_complex_abs(*z);
    return ddi_log(ddi_from_double(word_size(size.sup.hi) != 0 ? size.sup.hi : 0x1p-1074));
}

/* Spreads roots `first` up to `last` where the terms of those two degrees are equal in size. */
static void place_on_circle(all_roots_t *problem, size_t first, size_t last)
{
    const ddi_complex_t *coef = problem->coef[INSIDE];
    const ddi_t count = ddi_from_uint64(last - first);
    const ddi_t limit = ddi_mul(ddi_const_log2(), ddi_from_int64(ROOT_EXPONENT_LIMIT - 1));
    ddi_t log_radius = ddi_div(ddi_sub(log_of_size(&coef[first]), log_of_size(&coef[last])), count);
    if (!ddi_precedes(ddi_abs(log_radius), limit))
        log_radius = ddi_is_negative(log_radius) ? ddi_neg(limit) : limit;

    const ddi_t step = ddi_div(ddi_ldexp(ddi_const_pi(), 1), count);
    ddi_t angle = ddi_mul_double(ddi_from_uint64(first + 1), TWIST);
    for (size_t k = first; k < last; k++, angle = ddi_add(angle, step))
        problem->root[k] = (ddi_complex_t){log_radius, angle};
}

/* Each edge of the upper hull of the coefficients' exponents stands for one circle of roots. */
bool ddip_guess_roots(all_roots_t *problem)
{
    const size_t degree = problem->degree;
    const ddi_complex_t *coef = problem->coef[INSIDE];
    size_t *hull = calloc(degree + 1, sizeof *hull), corners = 0;
    if (!hull)
        return false;
    for (size_t k = 0; k <= degree; k++) {
        while (corners >= 2 && !is_above_chord(coef, hull[corners - 2], hull[corners - 1], k))
            corners--;
        hull[corners++] = k;
    }
    for (size_t i = 0; i + 1 < corners; i++)
        place_on_circle(problem, hull[i], hull[i + 1]);
    free(hull);

    ddi_complex_exp_n(problem->root, problem->root, degree);
    for (size_t k = 0; k < degree; k++)
        problem->root[k] = box_middle(&problem->root[k]);
    return true;
}

static void evaluate_block(ddi_complex_t *out, side_t *side, ddi_complex_t *const *coef,
                           size_t degree, const ddi_complex_t *z, size_t n)
{
    /* Rounding 1 / z costs digits, so z serves until its powers could be large. */
    ddi_t power[BLOCK];
    ddi_complex_abs_n(power, z, n);
    ddi_pown_n(power, power, (int64_t)degree, n);
    for (size_t i = 0; i < n; i++)
        side[i] = size_exponent(&power[i]) <= LARGEST_POWER_EXPONENT ? INSIDE : OUTSIDE;

    for (side_t now = INSIDE; now < SIDES; now++) {
        ddi_complex_t argument[BLOCK];
        size_t count = 0;
        for (size_t i = 0; i < n; i++) {
            if (side[i] == now)
                argument[count++] = z[i];
        }
        if (now == OUTSIDE)
            ddi_complex_recip_n(argument, argument, count);
        ddi_complex_poly_eval_n(argument, coef[now], degree + 1, argument, count);
        for (size_t i = n; i-- > 0;) {
            if (side[i] == now)
                out[i] = argument[--count];
        }
    }
}

void ddip_evaluate_by_side(ddi_complex_t *out, side_t *side, ddi_complex_t *const *coef,
                           size_t degree, const ddi_complex_t *z, size_t n)
{
    for (size_t at = 0; at < n; at += BLOCK)
        evaluate_block(out + at, side + at, coef, degree, z + at, n - at < BLOCK ? n - at : BLOCK);
}

/* Aberth's step is z / (z p' / p - the sum of z / (z - r) over the other roots r). Its share of z
 * has no scale of its own, so it neither overflows nor depends on the side. */
static void share_of_step(ddi_complex_t *share, const all_roots_t *problem, const ddi_complex_t *z,
                          const ddi_complex_t *value, size_t n)
{
    ddi_complex_t slope[BLOCK], repulsion[BLOCK];
    side_t side[BLOCK];
    ddip_evaluate_by_side(slope, side, problem->slope, problem->degree, z, n);
    KERNELS(root_pairs)
        ->repel((ddi_t *)repulsion, (const ddi_t *)z, n, (const ddi_t *)problem->root,
                problem->degree);
    for (size_t i = 0; i < n; i++) {
        share[i] = box_middle(&value[i]);
        slope[i] = box_middle(&slope[i]);
        if (!box_is_common(&repulsion[i]))
            repulsion[i] = real_box(ddi_from_double(0.0));
    }
    ddi_complex_mul_n(repulsion, repulsion, share, n);
    ddi_complex_sub_n(slope, slope, repulsion, n);
    ddi_complex_div_n(share, share, slope, n);
}

/* A step that failed or went too far gives way to a turn, and one toward zero to a shorter one. */
static ddi_complex_t within_limits(const ddi_complex_t *next, const ddi_complex_t *z)
{
    if (box_exponent(next) > ROOT_EXPONENT_LIMIT)
        return (ddi_complex_t){ddi_neg(z->im), z->re};
    const ddi_complex_t point = box_middle(next);
    if (box_exponent(&point) >= -ROOT_EXPONENT_LIMIT)
        return point;
    const ddi_complex_t shrunk = box_ldexp(*z, LAST_STEP_EXPONENT);
    return box_exponent(&shrunk) >= -ROOT_EXPONENT_LIMIT ? box_middle(&shrunk) : *z;
}

/* Moves the roots at these indices. It lists those that are still to move in `moving`, which may
 * start at or before `index` in the same array, and returns their number. */
static size_t step_block(all_roots_t *problem, size_t *moving, const size_t *index, size_t n)
{
    ddi_complex_t z[BLOCK], value[BLOCK], share[BLOCK], next[BLOCK];
    side_t side[BLOCK];
    for (size_t i = 0; i < n; i++)
        z[i] = problem->root[index[i]];
    ddip_evaluate_by_side(value, side, problem->coef, problem->degree, z, n);
    share_of_step(share, problem, z, value, n);
    ddi_complex_mul_n(next, z, share, n);
    ddi_complex_sub_n(next, z, next, n);

    size_t count = 0;
    for (size_t i = 0; i < n; i++) {
        const bool hidden = box_holds_zero(&value[i]);
        const int size = box_exponent(&share[i]);
        if (hidden && size > SAFE_STEP_EXPONENT)
            continue;
        problem->root[index[i]] = within_limits(&next[i], &z[i]);
        if (!hidden && size > LAST_STEP_EXPONENT)
            moving[count++] = index[i];
    }
    return count;
}

ddi_status_t ddip_refine_roots(all_roots_t *problem, search_control_t *control)
{
    size_t count = problem->degree, *moving = calloc(count, sizeof *moving);
    if (!moving)
        return DDI_ERR_NO_MEMORY;
    for (size_t k = 0; k < count; k++)
        moving[k] = k;
    ddi_status_t status = DDI_OK;
    for (int sweep = 0; sweep < MOST_SWEEPS && count > 0 && status == DDI_OK; sweep++) {
        size_t kept = 0;
        for (size_t at = 0; at < count; at += BLOCK) {
            status = ddip_may_continue(control, kept + count - at);
            if (status != DDI_OK)
                break;
            const size_t n = count - at < BLOCK ? count - at : BLOCK;
            ddi_scope_enter();
            kept += step_block(problem, moving + kept, moving + at, n);
            ddi_scope_leave();
            control->work += n;
        }
        count = kept;
    }
    free(moving);
    return status;
}
