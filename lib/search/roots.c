/* Interval Newton. It narrows the domain to pieces that hold every root; pieces that meet are then
 * joined, and those still unproved are tried for a change of sign. */
#include "search/search.h"

#include <ddinterval/arithmetic.h>
#include <ddinterval/backend.h>
#include <ddinterval/construct.h>
#include <ddinterval/numeric.h>
#include <ddinterval/reverse.h>
#include <ddinterval/set.h>

#include "base/control.h"
#include "base/shape.h"
#include "interval/arrays.h"
#include "search/pieces.h"
#include "search/tolerance.h"

#include <stdlib.h>

/* One width is nearly another from this share of it up. */
#define NEARLY 0.875

/* In a vast domain, a box where the values overflow is split only to this share of its size. */
#define OVERFLOW_RESOLUTION 0x1p-5

/* What a few roundings add to a width, however small the numbers are. */
#define UNDERFLOW_NOISE 0x1p-1068

/* One plus this has a low word of full length. */
#define ROUGHNESS 0x1.6a09e667f3bcdp-56

/* A piece is widened this often, and fourfold each time, in search of a change of sign. */
enum {
    WIDENINGS = 12
};

/* Invariant: every root is in a piece that is urgent, waiting or finished. */
typedef struct {
    const objective_t *objective;
    ddi_t domain;
    search_control_t control;
    batch_t *batch;
    pieces_t urgent, waiting, finished;
    size_t first_waiting;
    bool out_of_memory;
} root_search_t;

typedef struct {
    ddi_roots_t roots;
    ddi_t enclosure[]; /* then the flags */
} roots_block_t;

static void append(root_search_t *search, pieces_t *list, ddi_t x, bool proved)
{
    if (list->count == list->capacity) {
        piece_t *grown = array_grow(list->piece, &list->capacity, sizeof *grown);
        if (!grown) {
            search->out_of_memory = true;
            return;
        }
        list->piece = grown;
    }
    list->piece[list->count++] = (piece_t){x, proved};
}

/* Pieces wait in line, so that one hard place does not starve the others. Two kinds go first, as
 * neither can multiply without end: a proved one, and one that spans binades beyond 1. The latter
 * would reach ordinary sizes only after its far parts had used up the work. */
static void enqueue(root_search_t *search, ddi_t x, bool proved)
{
    const bool urgent = proved || !ddip_is_within(x, 1.0, 1.0);
    append(search, urgent ? &search->urgent : &search->waiting, x, proved);
}

static size_t pending(const root_search_t *search)
{
    return search->urgent.count + search->waiting.count - search->first_waiting;
}

static piece_t dequeue(root_search_t *search)
{
    pieces_t *waiting = &search->waiting;
    if (search->urgent.count > 0)
        return search->urgent.piece[--search->urgent.count];
    const piece_t piece = waiting->piece[search->first_waiting++];
    if (search->first_waiting > waiting->count / 2) {
        waiting->count -= search->first_waiting;
        memmove(waiting->piece, waiting->piece + search->first_waiting,
                waiting->count * sizeof piece);
        search->first_waiting = 0;
    }
    return piece;
}

static bool is_narrow(const root_search_t *search, ddi_t x)
{
    return ddip_is_within(x, search->control.options.abs_tol, search->control.options.rel_tol);
}

static ddi_dd_t inside_or(ddi_t x, ddi_dd_t wanted, ddi_dd_t otherwise)
{
    return bound_compare(x.inf, wanted) < 0 && bound_compare(wanted, x.sup) < 0 ? wanted
                                                                                : otherwise;
}

/* A root or a pole that is a double is then met exactly, sooner or later. */
static ddi_dd_t short_centre(ddi_t x)
{
    const ddi_dd_t centre = ddip_centre(x);
    return inside_or(x, (ddi_dd_t){centre.hi, 0.0}, centre);
}

/* Arithmetic on a short number is often exact, and would hide the noise of the points around it. */
static ddi_dd_t long_centre(ddi_t x)
{
    const ddi_t centre = interval_point(ddip_centre(x));
    return inside_or(x, ddi_mul_add(centre, ddi_from_double(ROUGHNESS), centre).inf, centre.inf);
}

static bool nearly_fills(ddi_t part, ddi_t whole)
{
    if (!interval_is_common(&whole) || !interval_is_common(&part))
        return false;
    const ddi_t least = ddi_mul_double(ddi_sub_accurate(whole, whole), NEARLY);
    return bound_compare(ddi_wid(part), least.sup) >= 0;
}

/* Whether the values on the box are hardly wider than those at one point, so that no part of it
 * would show more. */
static bool is_lost_in_noise(const root_search_t *search, size_t lane)
{
    const batch_t *batch = search->batch;
    const ddi_t box = batch->axis[0].box[lane], *at_centre = &batch->at_centre[lane];
    if (!batch->centre_defined[lane] || ddip_is_vast(box))
        return false;
    if (!interval_is_common(at_centre))
        return interval_holds_zero(at_centre) && ddip_is_vast(search->domain) &&
               ddip_is_within(box, 0.0, OVERFLOW_RESOLUTION);
    return nearly_fills(ddi_inflate(*at_centre, 0.0, UNDERFLOW_NOISE), batch->value[lane]);
}

/* A root r has f(c) = s (c - r) for some slope s, so it lies in c - f(c) / slope. Returns the parts
 * of the box that this leaves. If the slope keeps its sign and that whole image is in the box, f
 * changes sign across it: there is exactly one root. */
static size_t newton_step(ddi_t parts[2], bool *proved, const batch_t *batch, size_t lane)
{
    const axis_t *axis = &batch->axis[0];
    if (!batch->continuous[lane]) {
        parts[0] = axis->box[lane];
        return 1;
    }
    ddi_t steps[2];
    size_t count = 0;
    const size_t nsteps = ddi_mul_rev_to_pair(steps, axis->slope[lane], batch->at_centre[lane]);
    for (size_t i = 0; i < nsteps; i++) {
        const ddi_t image = ddi_sub_accurate(axis->centre[lane], steps[i]);
        *proved |= !interval_holds_zero(&axis->slope[lane]) && interval_is_common(&image) &&
                   ddi_subset(image, axis->box[lane]);
        parts[count] = ddi_intersection(image, axis->box[lane]);
        count += !interval_is_empty(&parts[count]);
    }
    return count;
}

static void refine(root_search_t *search, size_t lane, bool proved)
{
    const batch_t *batch = search->batch;
    const ddi_t box = batch->axis[0].box[lane];
    const ddi_dd_t centre = batch->axis[0].centre[lane].inf;
    if (!interval_holds_zero(&batch->value[lane]))
        return;
    ddi_t parts[2];
    size_t count = newton_step(parts, &proved, batch, lane);
    if (count == 0)
        return;
    const ddi_t left = ddi_hull(parts[0], parts[count - 1]);
    if (count == 2 && (proved || !ddi_disjoint(parts[0], parts[1]))) {
        parts[0] = left;
        count = 1;
    }
    const bool shrank = count == 2 || !ddi_interior(interval_point(centre), left) ||
                        (interval_is_common(&left) && !nearly_fills(left, box));

    if (!ddip_can_split(box) || (is_narrow(search, left) && (proved || !shrank)) ||
        (!shrank && (proved || is_lost_in_noise(search, lane)))) {
        append(search, &search->finished, left, proved);
        return;
    }
    if (!shrank) {
        const ddi_dd_t cut = batch->continuous[lane] ? centre : short_centre(left);
        parts[0] = (ddi_t){left.inf, cut};
        parts[1] = (ddi_t){cut, left.sup};
        count = 2;
    }
    for (size_t i = 0; i < count; i++)
        enqueue(search, parts[i], proved);
}

static ddi_status_t examine(root_search_t *search, size_t count)
{
    search->batch->count = count;
    search->control.work += count;
    return ddip_batch_examine(search->batch, search->objective);
}

static ddi_status_t refine_batch(root_search_t *search)
{
    const uint64_t work_left = search->control.options.work_limit - search->control.work;
    size_t count = 0;
    bool proved[BATCH];
    for (; count < BATCH && count < work_left && pending(search) > 0; count++) {
        const piece_t piece = dequeue(search);
        axis_load(search->batch->axis, count, piece.x,
                  piece.proved ? short_centre(piece.x) : long_centre(piece.x));
        proved[count] = piece.proved;
    }
    ddi_scope_enter();
    const ddi_status_t status = examine(search, count);
    for (size_t lane = 0; lane < count && status == DDI_OK; lane++)
        refine(search, lane, proved[lane]);
    ddi_scope_leave();
    return status;
}

static ddi_status_t narrow_down(root_search_t *search)
{
    ddi_status_t status = DDI_OK;
    if (!interval_is_empty(&search->domain))
        enqueue(search, search->domain, false);
    while (status == DDI_OK && !search->out_of_memory && pending(search) > 0) {
        status = ddip_may_continue(&search->control, pending(search));
        if (status == DDI_OK)
            status = refine_batch(search);
    }
    while (pending(search) > 0) {
        const piece_t piece = dequeue(search);
        append(search, &search->finished, piece.x, piece.proved);
    }
    return search->out_of_memory ? DDI_ERR_NO_MEMORY : status;
}

/* Settles a piece that Newton's step could not: a root where the domain was split, or at its end.
 * Around the piece, and clear of the others, every root is the piece's own. If f is strictly
 * monotonic there, its signs at the two ends tell one root from none. None leaves the piece empty.
 */
static ddi_status_t settle_by_signs(root_search_t *search, piece_t *piece, ddi_t before,
                                    ddi_t after)
{
    const batch_t *batch = search->batch;
    axis_t *axis = search->batch->axis;
    const ddi_t *at_inf = &batch->value[1], *at_sup = &batch->value[2];
    ddi_t around = piece->x;
    for (int attempt = 0; attempt <= WIDENINGS; attempt++) {
        if (!interval_is_common(&around) || !ddi_disjoint(around, before) ||
            !ddi_disjoint(around, after))
            break;
        axis_load(axis, 0, around, ddip_centre(around));
        axis_load(axis, 1, interval_point(around.inf), around.inf);
        axis_load(axis, 2, interval_point(around.sup), around.sup);
        const ddi_status_t status = examine(search, 3);
        if (status != DDI_OK || interval_holds_zero(&axis->slope[0]))
            return status;

        const bool rises = ddi_is_positive(axis->slope[0]);
        const ddi_t least = *(rises ? at_inf : at_sup), greatest = *(rises ? at_sup : at_inf);
        if (ddi_is_positive(least) || ddi_is_negative(greatest)) {
            piece->x = ddi_empty();
            break;
        }
        if (ddi_is_nonpositive(least) && ddi_is_nonnegative(greatest)) {
            piece->proved = true;
            if (ddi_is_zero(*at_inf) || ddi_is_zero(*at_sup))
                piece->x = axis->box[ddi_is_zero(*at_inf) ? 1 : 2];
            break;
        }
        const ddi_t last_place = ddi_mul(around, ddi_from_doubles(-0x1p-104, 0x1p-104));
        around = ddi_inflate(ddi_add_accurate(around, last_place), 3.0, 0x1p-1074);
        around = ddi_intersection(around, search->domain);
    }
    return DDI_OK;
}

static ddi_status_t settle_unproved(root_search_t *search)
{
    pieces_t *list = &search->finished;
    ddi_status_t status = DDI_OK;
    size_t kept = 0;
    for (size_t i = 0; i < list->count; i++) {
        piece_t piece = list->piece[i];
        if (!piece.proved && status == DDI_OK)
            status = ddip_may_continue(&search->control, list->count - i);
        if (!piece.proved && status == DDI_OK)
            status =
                settle_by_signs(search, &piece, kept > 0 ? list->piece[kept - 1].x : ddi_empty(),
                                i + 1 < list->count ? list->piece[i + 1].x : ddi_empty());
        if (!interval_is_empty(&piece.x))
            list->piece[kept++] = piece;
    }
    list->count = kept;
    return status;
}

static ddi_status_t report(ddi_roots_t **result, const root_search_t *search, ddi_status_t status)
{
    const size_t count = search->finished.count;
    roots_block_t *block = malloc(sizeof *block + count * (sizeof(ddi_t) + sizeof(bool)));
    if (!block)
        return DDI_ERR_NO_MEMORY;
    bool *proved = (bool *)(block->enclosure + count);
    bool complete = true;
    for (size_t i = 0; i < count; i++) {
        block->enclosure[i] = search->finished.piece[i].x;
        proved[i] = search->finished.piece[i].proved;
        complete &= proved[i] && (!ddip_has_tolerance(&search->control) ||
                                  is_narrow(search, block->enclosure[i]));
    }
    block->roots = (ddi_roots_t){count, block->enclosure, proved, search->control.work};
    *result = &block->roots;
    return status == DDI_OK && !complete ? DDI_UNPROVED : status;
}

ddi_status_t ddip_search_roots(ddi_roots_t **result, const objective_t *objective, ddi_t x,
                               const ddi_search_options_t *options)
{
    root_search_t search = {.objective = objective, .domain = x};
    ddi_status_t status = ddip_control_init(&search.control, options);
    if (status != DDI_OK)
        return status;
    search.batch = ddip_batch_new(1);
    status = search.batch ? narrow_down(&search) : DDI_ERR_NO_MEMORY;
    ddip_join_neighbours(&search.finished);
    if (status == DDI_OK)
        status = settle_unproved(&search);
    if (status != DDI_ERR_NO_MEMORY)
        status = report(result, &search, status);
    free(search.urgent.piece);
    free(search.waiting.piece);
    free(search.finished.piece);
    free(search.batch);
    return status;
}

void ddi_roots_free(ddi_roots_t *result)
{
    free(result);
}
