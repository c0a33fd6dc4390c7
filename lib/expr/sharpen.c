/* Each singular point splits the box into cases: the node is below it, above it, or at it. In the
 * first two, every node that depends on that one gets a germ. A node's value is then the hull over
 * the cases, and the next singular point starts from that. Only the points at which the whole
 * formula is defined count.
 *
 * Variables that go to infinity together give such cases for each, where it is the largest. */
#include "expr/sharpen.h"

#include <ddinterval/arithmetic.h>
#include <ddinterval/construct.h>
#include <ddinterval/numeric.h>
#include <ddinterval/set.h>

#include "expr/germ_rules.h"
#include "expr/propagate.h"
#include "expr/singular.h"
#include "interval/arrays.h"
#include "search/tolerance.h"

#include <math.h>
#include <stdlib.h>

/* A value at a point that is this narrow for its size needs no germs. */
#define SHARP 0x1p-90

typedef struct {
    const ddi_expr_t *expr;
    germ_rules_t rules;
    ddi_t *values, *in_case, *in_any_case;
    germ_t *germs; /* by the nodes' slots */
    bool *moves;   /* with the singular node */
    bool nonzero;
} work_t;

static germ_t *germ_of(const work_t *work, node_id_t id)
{
    return &work->germs[work->expr->nodes[id].slot];
}

static bool is_rival(const singularity_t *point, const node_t *node)
{
    return node->kind == NODE_VARIABLE && (node->depends & point->rivals);
}

/* Of a variable that is no larger than 1 / t. */
static germ_t germ_of_rival(ddi_t value, ddi_t t)
{
    germ_t germ =
        ddip_constant_germ(ddi_intersection(ddi_mul(value, t), ddi_from_doubles(-1.0, 1.0)));
    germ.growth.power = ddi_from_double(-1.0);
    ddip_trim_germ(&germ);
    return germ;
}

static void follow_germs(work_t *work, node_id_t id, const singularity_t *point,
                         const germ_t *start)
{
    const node_t *node = &work->expr->nodes[id];
    germ_t operand[2], result;
    for (size_t k = 0; k < 2; k++) {
        const node_id_t from = k ? node->y : node->x;
        operand[k] = from == point->node ? *start
                     : is_rival(point, &work->expr->nodes[from])
                         ? germ_of_rival(work->in_case[from], work->rules.t)
                     : work->moves[from] ? *germ_of(work, from)
                                         : ddip_constant_germ(work->in_case[from]);
    }
    ddi_t *value = &work->in_case[id];
    bool useful = ddip_germ_of_call(&result, &work->rules, node, &operand[0], &operand[1]);
    if (useful) {
        *value = ddi_intersection(*value, ddip_germ_values(&result, work->rules.t));
        useful = interval_is_common(&result.coef[0]) || !interval_is_common(value);
    }
    *germ_of(work, id) = useful ? result : ddip_constant_germ(*value);
}

/* The side is -1, 1, or 0 for the point itself, and the node has a value in `known`. False if the
 * formula has no value in that case. */
static bool follow_case(work_t *work, const singularity_t *point, double side, ddi_t known)
{
    const ddi_expr_t *expr = work->expr;
    const bool beside = word_sign(side) != 0;
    memcpy(work->in_case, work->values, expr->count * sizeof(ddi_t));
    ddi_t *value = &work->in_case[point->node];
    *value = ddi_intersection(*value, known);
    germ_t start = {.count = 2, .coef = {ddi_from_double(point->at), ddi_from_double(side)}};
    ddip_trim_germ(&start);
    if (point->at_infinity)
        start.growth.power = ddi_from_double(-1.0);
    work->rules.t = ddip_distance_to(point, side, *value);
    if (beside && ddi_is_empty(work->rules.t))
        return false;
    *value = ddi_intersection(*value, beside ? ddip_germ_values(&start, work->rules.t)
                                             : ddi_from_double(point->at));
    for (node_id_t id = 0; id < expr->count && !ddi_is_empty(*value); id++) {
        if (!work->moves[id] || id == point->node || expr->nodes[id].kind != NODE_CALL)
            continue;
        value = &work->in_case[id];
        *value = ddi_intersection(*value, ddip_value_of_call(&expr->nodes[id], work->in_case));
        if (beside && !ddi_is_empty(*value))
            follow_germs(work, id, point, &start);
    }
    return !ddi_is_empty(*value);
}

/* Of the case just followed. A growth is never zero, though it may tend there. */
static bool output_avoids_zero(const work_t *work, const singularity_t *point, double side)
{
    const node_id_t output = (node_id_t)work->expr->count - 1;
    if (!interval_holds_zero(&work->in_case[output]))
        return true;
    return word_sign(side) != 0 && output != point->node &&
           !ddi_is_member_double(0.0, ddip_germ_factor(germ_of(work, output), work->rules.t));
}

/* Adds the node's cases to in_any_case. Returns whether the output avoids zero in all. */
static bool follow_sides(work_t *work, const singularity_t *point, ddi_dd_t least_size)
{
    static const double sides[] = {-1.0, 1.0, 0.0};
    const ddi_t beyond = {least_size, {INFINITY, 0.0}};
    bool nonzero = true;
    for (size_t k = 0; k < (point->at_infinity ? 2 : 3); k++) {
        const ddi_t known = point->at_infinity ? ddi_mul_double(beyond, sides[k]) : ddi_entire();
        if (!follow_case(work, point, sides[k], known))
            continue;
        nonzero = nonzero && output_avoids_zero(work, point, sides[k]);
        for (size_t id = 0; id < work->expr->count; id++)
            work->in_any_case[id] = ddi_hull(work->in_any_case[id], work->in_case[id]);
    }
    return nonzero;
}

static void follow_point(work_t *work, const singularity_t *point)
{
    const ddi_expr_t *expr = work->expr;
    if (!ddip_is_close(point, work->values[point->node]))
        return;
    for (node_id_t id = 0; id < expr->count; id++) {
        const node_t *node = &expr->nodes[id];
        work->moves[id] =
            id == point->node || is_rival(point, node) ||
            (node->kind == NODE_CALL && (work->moves[node->x] || work->moves[node->y]));
    }
    intervals_fill(work->in_any_case, ddi_empty(), expr->count);
    /* The largest rival is at least as large as this one. */
    const ddi_dd_t least_size = ddi_mig(work->values[point->node]);
    bool nonzero = true;
    singularity_t largest = *point;
    for (largest.node = 0; largest.node < expr->count; largest.node++) {
        if (largest.node == point->node || is_rival(point, &expr->nodes[largest.node]))
            nonzero &= follow_sides(work, &largest, least_size);
    }
    work->nonzero |= nonzero;
    memcpy(work->values, work->in_any_case, expr->count * sizeof(ddi_t));
}

static void read_box(ddi_t *box, size_t nvars, const batch_t *batch, size_t lane, bool centre)
{
    for (size_t v = 0; v < nvars; v++)
        box[v] = centre ? batch->axis[v].centre[lane] : batch->axis[v].box[lane];
}

/* Returns the output's value. */
static ddi_t follow_points(work_t *work, const singularities_t *points, sharpening_t *out)
{
    const ddi_t *output = &work->values[work->expr->count - 1];
    for (size_t k = 0; k < points->count && !ddi_is_empty(*output); k++) {
        follow_point(work, &points->point[k]);
        out->passes += 1 + (unsigned)__builtin_popcountll(points->point[k].rivals);
    }
    return *output;
}

static void sharpen_lane(work_t *work, batch_t *batch, size_t lane, sharpening_t *out)
{
    const ddi_expr_t *expr = work->expr;
    ddi_t box[DDI_EXPR_MAX_VARIABLES];
    read_box(box, expr->nvars, batch, lane, false);
    ddip_node_values(work->values, expr->count, expr, box);
    singularities_t points = {0};
    if (!ddi_is_empty(work->values[expr->count - 1]))
        ddip_find_singularities(&points, expr, work->values, work->in_case);
    const ddi_t value = follow_points(work, &points, out);
    out->nonzero = work->nonzero;
    batch->value[lane] = ddi_intersection(batch->value[lane], value);

    ddi_t *at_centre = &batch->at_centre[lane];
    if (points.count == 0 || !batch->centre_defined[lane] || !out->with_centre ||
        ddip_is_within(*at_centre, 0.0, SHARP))
        return;
    read_box(box, expr->nvars, batch, lane, true);
    ddip_node_values(work->values, expr->count, expr, box);
    *at_centre = ddi_intersection(*at_centre, follow_points(work, &points, out));
}

static ddi_status_t take_germs(const ddi_expr_t *expr, batch_t *batch, size_t lane,
                               sharpening_t *out)
{
    const size_t count = expr->count;
    work_t work = {.expr = expr};
    work.germs = malloc(expr->nslots * sizeof(germ_t) + count * (3 * sizeof(ddi_t) + sizeof(bool)));
    if (!work.germs)
        return DDI_ERR_NO_MEMORY;
    work.values = (ddi_t *)(work.germs + expr->nslots);
    work.in_case = work.values + count;
    work.in_any_case = work.in_case + count;
    work.moves = (bool *)(work.in_any_case + count);
    sharpen_lane(&work, batch, lane, out);
    ddip_end_germ_rules(&work.rules);
    free(work.germs);
    return work.rules.out_of_memory ? DDI_ERR_NO_MEMORY : DDI_OK;
}

/* Propagation settles single poles and tails, such as those of tan(x) - 2 and tanh(x) - 1. */
static ddi_status_t rule_out_zero(const ddi_expr_t *expr, const batch_t *batch, size_t lane,
                                  bool *nonzero)
{
    propagator_t *propagator = ddip_propagator_new(expr, 1);
    if (!propagator)
        return DDI_ERR_NO_MEMORY;
    ddi_t box[DDI_EXPR_MAX_VARIABLES], *sides[DDI_EXPR_MAX_VARIABLES];
    read_box(box, expr->nvars, batch, lane, false);
    for (size_t v = 0; v < expr->nvars; v++)
        sides[v] = &box[v];
    ddip_propagate(propagator, sides, ddi_from_double(0.0), 1);
    free(propagator);
    *nonzero = ddi_is_empty(box[0]);
    return DDI_OK;
}

ddi_status_t ddip_sharpen(const ddi_expr_t *expr, batch_t *batch, size_t lane, sharpening_t *out)
{
    ddi_status_t status = DDI_OK;
    if (out->with_zero && expr->nvars > 0)
        status = rule_out_zero(expr, batch, lane, &out->nonzero);
    if (status == DDI_OK && !out->nonzero) {
        ddi_expr_t *written_out = ddip_written_out(expr);
        status = written_out ? take_germs(written_out, batch, lane, out) : DDI_ERR_NO_MEMORY;
        ddi_expr_free(written_out);
    }
    out->passes += out->passes == 0;
    return status;
}
