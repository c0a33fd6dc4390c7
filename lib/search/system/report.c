#include "search/system/report.h"

#include "interval/arrays.h"
#include "search/cause.h"
#include "search/system/equations.h"
#include "search/system/face.h"
#include "search/system/groups.h"
#include "search/system/sides.h"

#include <string.h>

/* Rounding noise breaks a cluster into fragments. Those this many widths apart count as one. */
#define CLUSTER_REACH 16.0

/* Singular solutions within this relative width are more likely one than a curve. */
#define SPOT_WIDTH 0x1p-6

/* Values that underflow only within this relative width do so around a singular solution. */
#define POINT_WIDTH 0x1p-20

#define FAR_OUT 0x1p24

enum {
    /* What a search did not reach is told in this many lines at most. */
    MOST_UNSEARCHED = 16
};

typedef struct {
    findings_t *findings;
    prover_t *prover;
    boxes_t clusters, lines, tails;
    bool failed;
} report_t;

typedef struct {
    ddi_solutions_t solutions;
    ddi_t enclosure[]; /* then the causes, and then the flags */
} solutions_block_t;

static ddi_cause_t hull_of(ddi_t *hull, const boxes_t *list, const size_t *members, size_t count)
{
    ddi_cause_t cause = list->cause[members[0]];
    memcpy(hull, boxes_at(list, members[0]), list->n * sizeof *hull);
    for (size_t k = 1; k < count; k++) {
        ddip_box_absorb(hull, boxes_at(list, members[k]), list->n);
        cause = ddip_main_cause(cause, list->cause[members[k]]);
    }
    return cause;
}

/* Proved boxes that meet hold the same solution if their hull has at most one. */
static void add_solution(void *context, const size_t *members, size_t count)
{
    report_t *report = context;
    findings_t *findings = report->findings;
    const size_t n = findings->proved.n;
    ddi_t box[MOST_UNKNOWNS];
    hull_of(box, &findings->proved, members, count);
    ddi_status_t status = count > 1 ? ddip_prove_solution(report->prover, box) : DDI_OK;
    ddi_cause_t cause = DDI_CAUSE_MULTIPLE_ROOT;
    if (status == DDI_OK) {
        for (size_t k = 0; k < count; k++)
            intervals_intersect(box, boxes_at(&findings->proved, members[k]), n);
        status = ddip_place_in_domain(report->prover, box, findings->domain);
        cause = DDI_CAUSE_AT_END;
    }
    report->failed |= status == DDI_ERR_NO_MEMORY;
    intervals_intersect(box, findings->domain, n);
    if (status == DDI_OK)
        ddip_boxes_append(&report->lines, box, DDI_CAUSE_NONE);
    else if (!ddip_box_is_empty(box, n))
        ddip_boxes_append(&findings->unresolved, box, cause);
}

/* Only the whole cluster shows how far it spreads. */
static ddi_cause_t cause_of_cluster(ddi_cause_t cause, double width)
{
    if (cause == DDI_CAUSE_VANISHES || cause == DDI_CAUSE_MULTIPLE_ROOT)
        return width < SPOT_WIDTH ? DDI_CAUSE_MULTIPLE_ROOT : DDI_CAUSE_VANISHES;
    return cause == DDI_CAUSE_UNDERFLOW && width < POINT_WIDTH ? DDI_CAUSE_MULTIPLE_ROOT : cause;
}

static void add_cluster(void *context, const size_t *members, size_t count)
{
    report_t *report = context;
    ddi_t hull[MOST_UNKNOWNS];
    const ddi_cause_t cause = hull_of(hull, &report->findings->unresolved, members, count);
    ddip_boxes_append(&report->clusters, hull,
                      cause_of_cluster(cause, widest_side(hull, report->clusters.n)));
}

/* The hull of boxes that surround the origin would be everything. So a box that is far out along an
 * unbounded side joins only those that are farthest out along the same side, with the same sign. */
static void set_tails_aside(report_t *report)
{
    boxes_t *list = &report->findings->unresolved, *tails = &report->tails;
    const size_t n = list->n;
    size_t places[2 * MOST_UNKNOWNS] = {0}, kept = 0;
    for (size_t k = 0; k < list->end && !tails->failed; k++) {
        const ddi_t *box = boxes_at(list, k);
        const ddi_cause_t cause = list->cause[k];
        size_t side = 0;
        for (size_t v = 1; v < n; v++)
            side = inner_size(&box[v]) > inner_size(&box[side]) ? v : side;
        size_t *place = &places[2 * side + (box[side].inf.hi > 0.0)];
        if (inner_size(&box[side]) < FAR_OUT ||
            isfinite(rough_width(&report->findings->domain[side])) ||
            (cause != DDI_CAUSE_OVERFLOW && cause != DDI_CAUSE_UNSEARCHED)) {
            memmove(boxes_at(list, kept), box, n * sizeof *box);
            list->cause[kept++] = cause;
        } else if (*place == 0) {
            ddip_boxes_append(tails, box, cause);
            *place = tails->end;
        } else {
            ddip_box_absorb(boxes_at(tails, *place - 1), box, n);
            tails->cause[*place - 1] = ddip_main_cause(tails->cause[*place - 1], cause);
        }
    }
    list->end = kept;
}

/* The clusters are in order, so those that share a line are neighbours. */
static void add_unresolved(report_t *report)
{
    const boxes_t *clusters = &report->clusters;
    boxes_t *lines = &report->lines;
    size_t unsearched = 0, seen = 0, line = 0;
    for (size_t k = 0; k < clusters->end; k++)
        unsearched += clusters->cause[k] == DDI_CAUSE_UNSEARCHED;
    const size_t in_a_line = (unsearched + MOST_UNSEARCHED - 1) / MOST_UNSEARCHED;
    for (size_t k = 0; k < clusters->end && !lines->failed; k++) {
        const bool is_unsearched = clusters->cause[k] == DDI_CAUSE_UNSEARCHED;
        if (is_unsearched && in_a_line > 0 && seen++ % in_a_line != 0) {
            ddip_box_absorb(boxes_at(lines, line), boxes_at(clusters, k), lines->n);
            continue;
        }
        line = is_unsearched ? lines->end : line;
        ddip_boxes_append(lines, boxes_at(clusters, k), clusters->cause[k]);
    }
    for (size_t k = 0; k < report->tails.end; k++)
        ddip_boxes_append(lines, boxes_at(&report->tails, k), report->tails.cause[k]);
}

static ddi_solutions_t *pack(const boxes_t *lines, uint64_t work)
{
    const size_t count = lines->end, n = lines->n;
    solutions_block_t *block =
        malloc(sizeof *block + count * (n * sizeof(ddi_t) + sizeof(ddi_cause_t) + sizeof(bool)));
    if (!block)
        return NULL;
    ddi_cause_t *cause = (ddi_cause_t *)(block->enclosure + count * n);
    bool *proved = (bool *)(cause + count);
    for (size_t k = 0; k < count; k++) {
        memcpy(block->enclosure + k * n, boxes_at(lines, k), n * sizeof(ddi_t));
        cause[k] = lines->cause[k];
        proved[k] = cause[k] == DDI_CAUSE_NONE;
    }
    block->solutions = (ddi_solutions_t){count, n, block->enclosure, proved, cause, work};
    return &block->solutions;
}

ddi_solutions_t *ddip_report_solutions(findings_t *findings, prover_t *prover)
{
    report_t report = {findings,         prover,           {.n = prover->n},
                       {.n = prover->n}, {.n = prover->n}, false};
    set_tails_aside(&report);
    const bool grouped =
        ddip_visit_groups(&findings->proved, 0.0, add_solution, &report) &&
        ddip_visit_groups(&findings->unresolved, CLUSTER_REACH, add_cluster, &report);
    add_unresolved(&report);
    const bool complete = grouped && !report.failed && !findings->proved.failed &&
                          !findings->unresolved.failed && !report.clusters.failed &&
                          !report.lines.failed && !report.tails.failed;
    ddi_solutions_t *solutions = complete ? pack(&report.lines, findings->work) : NULL;
    ddip_boxes_release(&report.clusters);
    ddip_boxes_release(&report.lines);
    ddip_boxes_release(&report.tails);
    return solutions;
}

void ddi_solutions_free(ddi_solutions_t *result)
{
    free(result);
}
