#include "search/pieces.h"

#include <ddinterval/arithmetic.h>
#include <ddinterval/numeric.h>
#include <ddinterval/set.h>

#include "base/shape.h"
#include "search/cause.h"
#include "search/tolerance.h"

#include <stdlib.h>

/* Rounding noise breaks a cluster into fragments. Those this many widths apart count as one. */
#define CLUSTER_REACH 32.0

/* A cluster is also local, unlike a tail that underflows: it is this narrow, or its gaps are this
 * share of their distance from zero. */
#define CLUSTER_SIZE 0x1p-3

static int compare_pieces(const void *a, const void *b)
{
    return bound_compare(((const piece_t *)a)->x.inf, ((const piece_t *)b)->x.inf);
}

/* These two take pieces in ascending order. */

static bool touch(const piece_t *a, const piece_t *b)
{
    return bound_at_most(&b->x.inf, &a->x.sup);
}

static bool form_a_cluster(const piece_t *a, const piece_t *b)
{
    const ddi_t both = {a->x.inf, b->x.sup}, gap = {a->x.sup, b->x.inf};
    if (a->proved || b->proved || !interval_is_common(&both) ||
        !(ddip_is_within(both, CLUSTER_SIZE, 0.0) || ddip_is_within(gap, 0.0, CLUSTER_SIZE)))
        return false;
    const ddi_t widths = ddi_hull(ddi_sub_accurate(a->x, a->x), ddi_sub_accurate(b->x, b->x));
    return bound_compare(ddi_wid(gap), ddi_mul_double(widths, CLUSTER_REACH).sup) < 0;
}

static void join_where(pieces_t *list, bool (*belong_together)(const piece_t *, const piece_t *))
{
    size_t kept = 0;
    for (size_t i = 0; i < list->count; i++) {
        piece_t piece = list->piece[i];
        while (kept > 0 && belong_together(&list->piece[kept - 1], &piece)) {
            const piece_t *before = &list->piece[--kept];
            piece = (piece_t){.x = ddi_hull(before->x, piece.x),
                              .cause = ddip_main_cause(before->cause, piece.cause)};
        }
        list->piece[kept++] = piece;
    }
    list->count = kept;
}

void ddip_join_neighbours(pieces_t *list)
{
    if (list->count == 0)
        return;
    qsort(list->piece, list->count, sizeof *list->piece, compare_pieces);
    join_where(list, touch);
    join_where(list, form_a_cluster);
}
