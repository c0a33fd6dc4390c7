#include "search/system/groups.h"

#include "base/shape.h"
#include "search/system/sides.h"

#include <stdlib.h>

/* A box reaches no farther than this share of its size, or of 1 if that is more. One whose search
 * was cut short reaches that far, as its width says nothing. */
#define LOCAL 0x1p-6

typedef struct {
    ddi_dd_t inf, sup;
    size_t box;
} shadow_t;

/* A run of places in `order` that starts here, and the axes that failed to divide it. */
typedef struct {
    size_t end;
    unsigned next_axis, tried;
} run_t;

static int compare_shadows(const void *first, const void *second)
{
    const shadow_t *a = first, *b = second;
    const int order = bound_compare(a->inf, b->inf);
    return order ? order : (a->box > b->box) - (a->box < b->box);
}

static shadow_t shadow_of(const boxes_t *list, size_t k, size_t axis, double reach)
{
    const ddi_t *box = boxes_at(list, k), *x = &box[axis];
    if (reach == 0.0)
        return (shadow_t){x->inf, x->sup, k};
    double width = 0.0;
    for (size_t v = 0; v < list->n; v++)
        width = larger(width, rough_width(&box[v]));
    const double size = inner_size(x), local = LOCAL * larger(1.0, size);
    const bool cut_short =
        list->cause[k] == DDI_CAUSE_UNSEARCHED || list->cause[k] == DDI_CAUSE_VANISHES;
    const double margin =
        cut_short || reach * width > local ? local : reach * width + 0x1p-50 * size;
    return (shadow_t){{x->inf.hi - margin, 0.0}, {x->sup.hi + margin, 0.0}, k};
}

/* Sorts the run along its next axis, and cuts it at each gap. */
static void divide(const boxes_t *list, double reach, size_t *order, run_t *runs, shadow_t *shadows,
                   size_t begin)
{
    const run_t run = runs[begin];
    for (size_t k = begin; k < run.end; k++)
        shadows[k] = shadow_of(list, order[k], run.next_axis, reach);
    qsort(shadows + begin, run.end - begin, sizeof *shadows, compare_shadows);
    const unsigned next_axis = (run.next_axis + 1) % (unsigned)list->n;
    const ddi_dd_t *covered = &shadows[begin].sup;
    size_t start = begin;
    for (size_t k = begin; k < run.end; k++) {
        order[k] = shadows[k].box;
        if (!bound_at_most(&shadows[k].inf, covered)) {
            runs[start] = (run_t){k, next_axis, 1};
            start = k;
        }
        covered = bound_max(covered, &shadows[k].sup);
    }
    runs[start] = (run_t){run.end, next_axis, start == begin ? run.tried + 1 : 1};
}

bool ddip_visit_groups(const boxes_t *list, double reach, group_visitor_t *visit, void *context)
{
    const size_t count = boxes_count(list);
    if (count == 0)
        return true;
    size_t *order = calloc(count, sizeof *order);
    run_t *runs = calloc(count, sizeof *runs);
    shadow_t *shadows = calloc(count, sizeof *shadows);
    const bool has_memory = order && runs && shadows;
    if (has_memory) {
        for (size_t k = 0; k < count; k++)
            order[k] = list->first + k;
        runs[0].end = count;
        for (size_t begin = 0; begin < count; begin = runs[begin].end) {
            while (runs[begin].end - begin > 1 && runs[begin].tried < list->n)
                divide(list, reach, order, runs, shadows, begin);
            visit(context, order + begin, runs[begin].end - begin);
        }
    }
    free(order);
    free(runs);
    free(shadows);
    return has_memory;
}
