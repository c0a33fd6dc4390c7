#include "search/system/examine.h"

#include <ddinterval/construct.h>
#include <ddinterval/numeric.h>

#include "base/shape.h"
#include "interval/arrays.h"
#include "search/system/boxes.h"
#include "search/system/diagnose.h"
#include "search/system/sides.h"

/* Propagation is repeated, and a box escapes being split, while a side shrinks to such a share. */
#define PROPAGATION_GAIN 0.9
#define NEWTON_GAIN 0.6

/* Below this nonlinearity, a box that has stopped shrinking is as small as noise lets it be. */
#define AS_GOOD_AS_LINEAR 0x1p-4

enum {
    MOST_PASSES = 24
};

examiner_t *ddip_examiner_new(const equations_t *equations, const resolution_t *resolution,
                              size_t lanes)
{
    const size_t n = equations->n, arrays = n * (2 * n + 5);
    examiner_t *e = calloc(1, sizeof *e + arrays * (sizeof(ddi_t *) + lanes * sizeof(ddi_t)));
    if (!e)
        return NULL;
    e->equations = equations;
    e->resolution = resolution;
    ddi_t *storage = (ddi_t *)(e + 1);
    e->box = (ddi_t **)(storage + arrays * lanes);
    for (size_t k = 0; k < arrays; k++)
        e->box[k] = storage + k * lanes;
    e->centre = e->box + n;
    e->value = e->centre + n;
    e->remainder = e->value + n;
    e->range = e->remainder + n;
    e->gradient = e->range + n;
    e->jacobian = e->gradient + n * n;
    e->workspace = equations->open(equations->definition, lanes);
    if (e->workspace && ddip_prover_init(&e->prover, n, equations->enclose_one, e->workspace) &&
        ddip_contractor_init(&e->contractor, n))
        return e;
    ddip_examiner_free(e);
    return NULL;
}

void ddip_examiner_free(examiner_t *examiner)
{
    if (!examiner)
        return;
    if (examiner->workspace)
        examiner->equations->close(examiner->workspace);
    ddip_prover_release(&examiner->prover);
    ddip_contractor_release(&examiner->contractor);
    free(examiner);
}

static void to_lanes(ddi_t *const *arrays, ddi_t *const *boxes, size_t count, size_t n)
{
    for (size_t lane = 0; lane < count; lane++) {
        for (size_t v = 0; v < n; v++)
            arrays[v][lane] = boxes[lane][v];
    }
}

static void from_lane(ddi_t *out, ddi_t *const *arrays, size_t lane, size_t n)
{
    for (size_t v = 0; v < n; v++)
        out[v] = arrays[v][lane];
}

/* Each box stays in the passes while it gains by them, whatever the others do. */
static void propagate(examiner_t *e, ddi_t *boxes, size_t count)
{
    const size_t n = e->equations->n;
    ddi_t *gaining[BATCH], after[MOST_UNKNOWNS];
    for (size_t k = 0; k < count; k++)
        gaining[k] = boxes + 2 * n * k;
    for (int pass = 0; pass < MOST_PASSES && count > 0; pass++) {
        to_lanes(e->box, gaining, count, n);
        e->equations->narrow(e->workspace, e->box, count);
        size_t kept = 0;
        for (size_t lane = 0; lane < count; lane++) {
            ddi_t *box = gaining[lane];
            from_lane(after, e->box, lane, n);
            if (!interval_is_empty(after) &&
                ddip_has_shrunk(e->resolution, box, after, PROPAGATION_GAIN))
                gaining[kept++] = box;
            memcpy(box, after, n * sizeof *box);
        }
        count = kept;
    }
}

/* A double where there is one inside, as it is cheaper to find. */
static ddi_t centre_of(const ddi_t *x)
{
    const double middle = rough_middle(x);
    if (x->inf.hi < middle && middle < x->sup.hi && rough_width(x) > 0x1p-40 * fabs(middle))
        return interval_point((ddi_dd_t){middle, 0.0});
    return interval_point(interval_is_common(x) ? ddi_mid(*x) : ddip_centre(*x));
}

static void linearize(examiner_t *e, ddi_t *const *boxes, size_t count)
{
    const size_t n = e->equations->n;
    to_lanes(e->box, boxes, count, n);
    for (size_t v = 0; v < n; v++) {
        for (size_t lane = 0; lane < count; lane++)
            e->centre[v][lane] = centre_of(&e->box[v][lane]);
    }
    const ddi_t *const *box = (const ddi_t *const *)e->box;
    const affine_form_t form = {box, (const ddi_t *const *)e->centre, e->value, e->gradient,
                                e->remainder};
    e->equations->linearize(e->workspace, &form, count);
    e->equations->enclose(e->workspace, e->range, e->jacobian, e->continuous, box, count);
}

/* An unbounded box has no scale to weigh the equations by, but its slopes may still be regular. */
static ddi_status_t step_from_infinity(examiner_t *e, ddi_t *box, size_t lane)
{
    const size_t n = e->equations->n;
    e->contractor.nonlinearity = INFINITY;
    for (size_t k = 0; k < n * n; k++) {
        if (!interval_is_common(&e->jacobian[k][lane]))
            return DDI_OK;
    }
    const ddi_status_t status = ddip_newton_image(&e->prover, box);
    if (status == DDI_OK)
        intervals_intersect(box, e->prover.image, n);
    return status == DDI_UNPROVED ? DDI_OK : status;
}

static ddi_status_t newton_step(examiner_t *e, ddi_t *box, size_t lane)
{
    const size_t n = e->equations->n;
    if (!ddip_box_is_common(box, n))
        return step_from_infinity(e, box, lane);
    ddi_t *row = e->contractor.form, centre[MOST_UNKNOWNS];
    for (size_t i = 0; i < n; i++, row += n + 1) {
        from_lane(row, e->gradient + i * n, lane, n);
        row[n] = e->value[i][lane];
    }
    from_lane(e->contractor.remainder, e->remainder, lane, n);
    from_lane(centre, e->centre, lane, n);
    return ddip_contract(&e->contractor, box, centre);
}

/* The proof inflates the box, so it reaches a solution on a face. Its neighbour proves that too. */
static ddi_status_t settle(examiner_t *e, ddi_t *box, size_t lane, verdict_t *verdict)
{
    const size_t n = e->equations->n;
    ddi_t *searched = memcpy(box + n, box, n * sizeof *box);
    const ddi_status_t status = ddip_prove_solution(&e->prover, box);
    if (status == DDI_OK)
        *verdict = (verdict_t){ddip_boxes_meet(box, searched, n), DDI_CAUSE_NONE};
    else
        *verdict = (verdict_t){1, ddip_cause_of_failure(e, lane)};
    return status == DDI_UNPROVED ? DDI_OK : status;
}

static ddi_status_t decide(examiner_t *e, ddi_t *box, size_t lane, verdict_t *verdict,
                           double trace_width)
{
    const size_t n = e->equations->n;
    ddi_t *spare = memcpy(box + n, box, n * sizeof *box);
    const ddi_status_t status = newton_step(e, box, lane);
    if (status != DDI_OK || ddip_box_is_empty(box, n))
        return status;
    *verdict = (verdict_t){1, DDI_CAUSE_UNSEARCHED};
    if (ddip_has_shrunk(e->resolution, spare, box, NEWTON_GAIN))
        return DDI_OK;
    const size_t side = ddip_side_to_split(e->resolution, box, e->jacobian, lane);
    if (side == n || e->contractor.nonlinearity < AS_GOOD_AS_LINEAR)
        return settle(e, box, lane, verdict);
    if (ddip_is_lost_to_overflow(e, box, lane)) {
        verdict->cause = DDI_CAUSE_OVERFLOW;
    } else if (ddip_underflows_throughout(e, lane)) {
        verdict->cause = DDI_CAUSE_UNDERFLOW;
    } else if (ddip_is_near_singular_solution(e, box, lane, trace_width)) {
        verdict->cause = DDI_CAUSE_VANISHES;
    } else {
        memcpy(spare, box, n * sizeof *box);
        box[side].sup = spare[side].inf = ddip_cut(box[side]);
        verdict->parts = 2;
    }
    return DDI_OK;
}

ddi_status_t ddip_examine(examiner_t *examiner, ddi_t *boxes, verdict_t *verdicts, size_t count,
                          double trace_width)
{
    const size_t n = examiner->equations->n;
    propagate(examiner, boxes, count);
    ddi_t *alive[BATCH];
    verdict_t *verdict[BATCH];
    size_t lanes = 0;
    for (size_t k = 0; k < count; k++) {
        verdicts[k] = (verdict_t){0, DDI_CAUSE_NONE};
        alive[lanes] = boxes + 2 * n * k;
        verdict[lanes] = &verdicts[k];
        lanes += !interval_is_empty(alive[lanes]);
    }
    linearize(examiner, alive, lanes);
    ddi_status_t status = DDI_OK;
    for (size_t lane = 0; lane < lanes && status == DDI_OK; lane++)
        status = decide(examiner, alive[lane], lane, verdict[lane], trace_width);
    return status;
}
