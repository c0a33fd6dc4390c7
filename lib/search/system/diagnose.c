#include "search/system/diagnose.h"

#include <ddinterval/arithmetic.h>
#include <ddinterval/linalg.h>
#include <ddinterval/numeric.h>
#include <ddinterval/set.h>

#include "base/shape.h"
#include "search/system/boxes.h"
#include "search/system/sides.h"

/* Values within a few thousand steps of zero. */
#define UNDERFLOWED 0x1p-1060

/* The edge of an overflow is traced by boxes of this relative width. */
#define TRACE_WIDTH 0x1p-8
#define REMOTE_TRACE_WIDTH 1.0

/* Residuals, as shares of what the equations change by over the box: one at which the steps may
 * stop, and one that passes for a solution where they get no further. */
#define NEGLIGIBLE_RESIDUAL 0x1p-70
#define SMALL_RESIDUAL 0x1p-36

/* A step ignores directions in which the equations change by less than a share of the most. That
 * share halves with each step, from the first to the last. */
#define FIRST_DAMPING 0x1p-7
#define LAST_DAMPING 0x1p-24

/* The steps end after this many that did not halve the residual. */
enum {
    PATIENCE = 20
};

/* A proof needs room around the box, and propagation may have cut it off at a jump. */
static bool touches_discontinuity(examiner_t *examiner, size_t lane)
{
    prover_t *prover = &examiner->prover;
    for (size_t v = 0; v < prover->n; v++)
        prover->trial[v] = ddi_inflate(examiner->box[v][lane], 0.0, DBL_MIN);
    return prover->system(prover->value, NULL, prover->trial, prover->n, prover->context) != DDI_OK;
}

ddi_cause_t ddip_cause_of_failure(examiner_t *examiner, size_t lane)
{
    const size_t n = examiner->equations->n;
    bool steep = !examiner->continuous[lane];
    for (size_t i = 0; i < n; i++) {
        const ddi_t *value = &examiner->value[i][lane];
        if (!interval_is_common(&examiner->box[i][lane]) ||
            (examiner->continuous[lane] && !interval_is_common(value)))
            return DDI_CAUSE_OVERFLOW;
        for (size_t j = 0; j < n; j++)
            steep |= !interval_is_common(&examiner->jacobian[i * n + j][lane]);
    }
    if (ddip_underflows_throughout(examiner, lane))
        return DDI_CAUSE_UNDERFLOW;
    if (steep || touches_discontinuity(examiner, lane))
        return DDI_CAUSE_DISCONTINUITY;
    return examiner->equations->has_wide_constants ? DDI_CAUSE_WIDE_CONSTANTS
                                                   : DDI_CAUSE_MULTIPLE_ROOT;
}

static bool hides_sign(const ddi_t *value)
{
    return !interval_is_common(value) && interval_holds_zero(value);
}

static ddi_dd_t corner_of(const ddi_t *x, bool outer)
{
    if (!outer && interval_holds_zero(x))
        return (ddi_dd_t){0.0, 0.0};
    const ddi_dd_t end = (x->sup.hi > -x->inf.hi) == outer ? x->sup : x->inf;
    return isfinite(end.hi) ? end : (ddi_dd_t){copysign(DBL_MAX, end.hi), 0.0};
}

bool ddip_is_lost_to_overflow(examiner_t *examiner, const ddi_t *box, size_t lane)
{
    const size_t n = examiner->equations->n;
    prover_t *prover = &examiner->prover;
    uint64_t hidden = 0;
    bool somewhere = false;
    for (size_t i = 0; i < n; i++) {
        hidden |= (uint64_t)hides_sign(&examiner->value[i][lane]) << i;
        somewhere |= examiner->continuous[lane] && hides_sign(&examiner->range[i][lane]);
    }
    if (ddip_is_out_of_reach(box, n))
        return true;
    if (somewhere &&
        widest_side(box, n) <= (ddip_is_remote(box, n) ? REMOTE_TRACE_WIDTH : TRACE_WIDTH))
        return true;
    for (int outer = 0; outer < 2 && hidden; outer++) {
        for (size_t v = 0; v < n; v++)
            prover->trial[v] = interval_point(corner_of(&box[v], outer));
        ddip_prover_evaluate(prover, prover->trial, false);
        for (size_t i = 0; i < n; i++)
            hidden &= ~((uint64_t)!hides_sign(&prover->value[i]) << i);
    }
    return hidden != 0;
}

bool ddip_underflows_throughout(const examiner_t *examiner, size_t lane)
{
    for (size_t i = 0; i < examiner->equations->n; i++) {
        const double size = outer_size(&examiner->range[i][lane]);
        if (size > 0.0 && size < UNDERFLOWED)
            return true;
    }
    return false;
}

/* The largest of the prover's values, each against its equation's slopes over the box. */
static double residual(const examiner_t *examiner, const ddi_t *box, size_t lane)
{
    const size_t n = examiner->equations->n;
    double largest = 0.0;
    for (size_t i = 0; i < n; i++) {
        double change = DBL_MIN;
        for (size_t j = 0; j < n; j++)
            change += outer_size(&examiner->jacobian[i * n + j][lane]) * rough_width(&box[j]);
        largest = larger(largest, inner_size(&examiner->prover.value[i]) / change);
    }
    return largest;
}

/* A damped least-squares step, which lands on a curve where Newton's would run along it. Returns
 * whether the point is still near the box. */
static bool step_towards_solution(examiner_t *examiner, ddi_t *point, const ddi_t *box,
                                  double damping, double trace_width)
{
    const size_t n = examiner->equations->n;
    const prover_t *prover = &examiner->prover;
    contractor_t *contractor = &examiner->contractor;
    for (size_t i = 0; i < n; i++) {
        ddi_t *row =
            memcpy(contractor->form + i * (n + 1), prover->jacobian + i * n, n * sizeof *row);
        double change = 0.0;
        for (size_t j = 0; j < n; j++)
            change += outer_size(&row[j]) * rough_width(&box[j]);
        row[n] = contractor->remainder[i] = (ddi_t){{0.0, 0.0}, {damping * change, 0.0}};
    }
    ddip_choose_weights(contractor, box);
    for (size_t v = 0; v < n; v++) {
        const ddi_t step = ddi_dot(contractor->weights + v * n, prover->value, n);
        point[v] = interval_point(ddi_mid(ddi_sub(point[v], step)));
        const double reach = trace_width * larger(1.0, inner_size(&box[v]));
        if (!ddi_subset(point[v], ddi_inflate(box[v], 0.0, reach)))
            return false;
    }
    return true;
}

bool ddip_is_near_singular_solution(examiner_t *examiner, const ddi_t *box, size_t lane,
                                    double trace_width)
{
    const size_t n = examiner->equations->n;
    ddi_t point[MOST_UNKNOWNS];
    if (!(widest_side(box, n) < trace_width) || !isfinite(examiner->contractor.nonlinearity))
        return false;
    for (size_t v = 0; v < n; v++)
        point[v] = examiner->centre[v][lane];
    double best = INFINITY, damping = FIRST_DAMPING;
    for (int idle = 0; idle < PATIENCE; idle++) {
        if (ddip_prover_evaluate(&examiner->prover, point, true) != DDI_OK)
            break;
        const double left = residual(examiner, box, lane);
        if (left < 0.5 * best) {
            best = left;
            idle = 0;
        }
        if (best < NEGLIGIBLE_RESIDUAL ||
            !step_towards_solution(examiner, point, box, damping, trace_width))
            break;
        damping = larger(0.5 * damping, LAST_DAMPING);
    }
    return best < SMALL_RESIDUAL && ddip_prove_solution(&examiner->prover, point) == DDI_UNPROVED;
}
