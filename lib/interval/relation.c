#include <ddinterval/set.h>

#include "interval/relation.h"

#define DEFINE_RELATION(name)                                                                      \
    bool ddi_##name(ddi_t x, ddi_t y)                                                              \
    {                                                                                              \
        return name(&x, &y);                                                                       \
    }

EACH_RELATION(DEFINE_RELATION)

ddi_overlap_t ddi_overlap(ddi_t x, ddi_t y)
{
    if (interval_is_empty(&x))
        return interval_is_empty(&y) ? DDI_OVERLAP_BOTH_EMPTY : DDI_OVERLAP_FIRST_EMPTY;
    if (interval_is_empty(&y))
        return DDI_OVERLAP_SECOND_EMPTY;

    /* Rows compare the infs and columns the sups. Where both are on one side, the gap decides. */
    static const ddi_overlap_t by_bounds[3][3] = {
        {DDI_OVERLAP_OVERLAPS, DDI_OVERLAP_FINISHED_BY, DDI_OVERLAP_CONTAINS},
        {DDI_OVERLAP_STARTS, DDI_OVERLAP_EQUALS, DDI_OVERLAP_STARTED_BY},
        {DDI_OVERLAP_CONTAINED_BY, DDI_OVERLAP_FINISHES, DDI_OVERLAP_OVERLAPPED_BY}};
    static const ddi_overlap_t leftward[3] = {DDI_OVERLAP_BEFORE, DDI_OVERLAP_MEETS,
                                              DDI_OVERLAP_OVERLAPS};
    static const ddi_overlap_t rightward[3] = {DDI_OVERLAP_AFTER, DDI_OVERLAP_MET_BY,
                                               DDI_OVERLAP_OVERLAPPED_BY};
    const ddi_overlap_t state =
        by_bounds[bound_compare(x.inf, y.inf) + 1][bound_compare(x.sup, y.sup) + 1];
    if (state == DDI_OVERLAP_OVERLAPS)
        return leftward[bound_compare(x.sup, y.inf) + 1];
    if (state == DDI_OVERLAP_OVERLAPPED_BY)
        return rightward[bound_compare(y.sup, x.inf) + 1];
    return state;
}
