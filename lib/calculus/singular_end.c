#include "calculus/singular_end.h"

#include <ddinterval/elementary.h>
#include <ddinterval/numeric.h>
#include <ddinterval/piecewise.h>

#include "calculus/germ.h"
#include "calculus/linear_zero.h"
#include "complex/box.h"

#include <stdlib.h>

/* The integral of t^(a + k) is length^(a + k + 1) / (a + k + 1). That power of t is positive, so
 * the remainder's coefficient comes out as a mean. */
static void integrate_terms(end_report_t *report, const germ_t *f, ddi_t length)
{
    const ddi_t first = ddi_add_double(f->power, 1.0);
    ddi_t sum = ddi_from_double(0.0);
    for (size_t k = f->order + 1; k-- > 0;) {
        const ddi_t coefficient = k == f->order ? f->anywhere[k] : f->at_zero[k];
        const ddi_t term = ddi_div(coefficient, ddi_add(first, ddi_from_uint64(k)));
        sum = ddi_mul_add(sum, length, term);
        report->remainder = k == f->order ? term : ddi_mul(report->remainder, length);
    }
    const ddi_t factor = ddi_pow(length, first);
    report->integral = ddi_mul(sum, factor);
    report->remainder = ddi_mul(report->remainder, factor);
    report->order = (int)f->order + 1;
}

static void judge(end_report_t *report, const germ_t *f, ddi_t length)
{
    if (ddi_is_negative(f->power) && !interval_holds_zero(&f->anywhere[0])) {
        report->verdict = END_UNBOUNDED;
        return;
    }
    if (!interval_is_common(&f->range))
        return;
    report->verdict = END_ENCLOSED;
    report->range = f->range;
    if (ddi_is_nonnegative(f->power))
        integrate_terms(report, f, length);
    if (!ddi_is_nonnegative(f->power) || !interval_is_common(&report->integral)) {
        report->integral = report->remainder = ddi_mul(f->range, length);
        report->order = 1;
    }
}

/* One side of a singular point. */
typedef struct {
    const linear_zero_t *centre;
    bool below;
    ddi_t length; /* not negative */
    ddi_t x;      /* holds the variable on it */
} side_t;

static end_report_t expand(const ddi_expr_t *expr, const side_t *side)
{
    const linear_zero_t *centre = side->centre;
    end_report_t report = {.verdict = END_UNKNOWN, .point = centre->at};
    germ_t *slots = malloc(expr->nslots * sizeof *slots);
    germ_context_t context = {.t = {{0.0, 0.0}, side->length.sup}, .out_of_memory = !slots};
    const ddi_t direction = ddi_from_double(side->below ? -1.0 : 1.0);
    const node_t *nodes = expr->nodes;
    for (size_t i = 0; i < expr->count && !context.undefined && !context.out_of_memory; i++) {
        const node_t *node = &nodes[i];
        germ_t *out = &slots[node->slot];
        if (node->kind == NODE_CONSTANT) {
            ddip_germ_of_constant(&context, out, node->constant);
        } else if (node->kind == NODE_VARIABLE) {
            ddip_linear_germ(&context, out, centre->at, direction, side->x);
        } else if (node == centre->node) {
            const ddi_t slope = ddi_mul(direction, centre->slope);
            ddip_linear_germ(&context, out, ddi_from_double(0.0), slope, ddi_mul(slope, context.t));
        } else {
            ddip_apply_to_germs(&context, out, node->function, node->integer,
                                &slots[nodes[node->x].slot], &slots[nodes[node->y].slot]);
        }
    }
    if (context.out_of_memory)
        report.verdict = END_NO_MEMORY;
    else if (!context.undefined)
        judge(&report, &slots[nodes[expr->outputs[0]].slot], side->length);
    free(slots);
    return report;
}

/* How far x is above y, or 0. */
static ddi_t excess(ddi_t x, ddi_t y)
{
    return ddi_max(ddi_sub_accurate(x, y), ddi_from_double(0.0));
}

/* The part of the piece on one side of the centre, which may itself be just outside the piece. */
static end_report_t expand_beside(const ddi_expr_t *expr, ddi_t piece, const linear_zero_t *centre,
                                  bool below)
{
    const ddi_t at = centre->at, lower = interval_point(piece.inf),
                upper = interval_point(piece.sup);
    const side_t side = {centre, below, below ? excess(at, lower) : excess(upper, at),
                         below ? (ddi_t){piece.inf, at.sup} : (ddi_t){at.inf, piece.sup}};
    end_report_t report = expand(expr, &side);
    const ddi_t outside = below ? excess(at, upper) : excess(lower, at);
    if (report.verdict == END_ENCLOSED && !interval_is_zero(&outside))
        report.integral = ddi_sub(report.integral, ddi_mul(outside, report.range));
    return report;
}

end_report_t ddip_expand_at_end(const ddi_expr_t *expr, ddi_t piece, bool upper)
{
    const linear_zero_t end = {.at = interval_point(upper ? piece.sup : piece.inf)};
    return expand_beside(expr, piece, &end, upper);
}

end_report_t ddip_expand_at_linear_zero(const ddi_expr_t *expr, ddi_t piece)
{
    linear_zero_t centre;
    if (!ddip_find_linear_zero(&centre, expr, piece))
        return (end_report_t){.verdict = END_NO_MEMORY};
    if (!centre.node)
        return (end_report_t){.verdict = END_NOT_TRIED};
    if (bound_at_most(&centre.at.sup, &piece.inf))
        return expand_beside(expr, piece, &centre, false);
    const end_report_t below = expand_beside(expr, piece, &centre, true);
    if (below.verdict != END_ENCLOSED || bound_at_most(&piece.sup, &centre.at.inf))
        return below;
    end_report_t both = expand_beside(expr, piece, &centre, false);
    if (both.verdict == END_ENCLOSED) {
        both.range = ddi_hull(both.range, below.range);
        both.integral = ddi_add(both.integral, below.integral);
        both.remainder = ddi_add(both.remainder, below.remainder);
    }
    return both;
}
