#include "calculus/singular_end.h"

#include <ddinterval/elementary.h>
#include <ddinterval/numeric.h>

#include "calculus/germ.h"
#include "complex/box.h"
#include "expr/program.h"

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

end_report_t ddip_expand_at_end(const ddi_expr_t *expr, ddi_t piece, bool upper)
{
    end_report_t report = {.verdict = END_UNKNOWN, .point = upper ? piece.sup : piece.inf};
    germ_t *slots = malloc(expr->nslots * sizeof *slots);
    const ddi_t length = ddi_sub_accurate(interval_point(piece.sup), interval_point(piece.inf));
    germ_context_t context = {.t = {{0.0, 0.0}, length.sup}, .out_of_memory = !slots};
    const node_t *nodes = expr->nodes;
    for (size_t i = 0; i < expr->count && !context.undefined && !context.out_of_memory; i++) {
        const node_t *node = &nodes[i];
        germ_t *out = &slots[node->slot];
        if (node->kind == NODE_CONSTANT)
            ddip_linear_germ(&context, out, node->constant, 0.0, node->constant);
        else if (node->kind == NODE_VARIABLE)
            ddip_linear_germ(&context, out, interval_point(report.point), upper ? -1.0 : 1.0,
                             piece);
        else
            ddip_apply_to_germs(&context, out, node->function, node->integer,
                                &slots[nodes[node->x].slot], &slots[nodes[node->y].slot]);
    }
    if (context.out_of_memory)
        report.verdict = END_NO_MEMORY;
    else if (!context.undefined)
        judge(&report, &slots[nodes[expr->outputs[0]].slot], length);
    free(slots);
    return report;
}
