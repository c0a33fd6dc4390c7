/* Interval Newton. It narrows the domain to pieces that hold every root; pieces that meet are then
 * joined, and those still unproved are tried for a change of sign. */
#include "search/search.h"

#include <ddinterval/arithmetic.h>
#include <ddinterval/construct.h>
#include <ddinterval/numeric.h>
#include <ddinterval/set.h>

#include "base/control.h"
#include "base/shape.h"
#include "interval/arrays.h"
#include "search/cause.h"
#include "search/newton.h"
#include "search/tolerance.h"

#include <stdlib.h>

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
    newton_job_t *job;
    size_t job_capacity;
    budget_t budget;
    pieces_t urgent, waiting, finished;
    size_t first_waiting;
    bool out_of_memory;
} root_search_t;

typedef struct {
    ddi_roots_t roots;
    ddi_t enclosure[]; /* then the causes, then the flags */
} roots_block_t;

static void append(root_search_t *search, pieces_t *list, piece_t piece)
{
    if (list->count == list->capacity) {
        piece_t *grown = array_grow(list->piece, &list->capacity, sizeof *grown);
        if (!grown) {
            search->out_of_memory = true;
            return;
        }
        list->piece = grown;
    }
    list->piece[list->count++] = piece;
}

/* Pieces wait in line, so that one hard place does not starve the others. Two kinds go first, as
 * neither can multiply without end: a proved one, and one that spans binades beyond 1. The latter
 * would reach ordinary sizes only after its far parts had used up the work. */
static void enqueue(root_search_t *search, piece_t piece)
{
    const bool urgent = piece.proved || !ddip_is_within(piece.x, 1.0, 1.0);
    append(search, urgent ? &search->urgent : &search->waiting, piece);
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

static void load_job(root_search_t *search, newton_job_t *job)
{
    const uint64_t work_left = search->control.options.work_limit - search->control.work;
    job->objective = search->objective;
    job->options = &search->control.options;
    for (job->count = 0; job->count < BATCH && job->count < work_left && pending(search) > 0;)
        job->piece[job->count++] = dequeue(search);
    search->control.work += job->count;
}

static void run_job(const void *jobs, size_t index, size_t worker)
{
    (void)worker;
    ddip_newton_job(&(*(newton_job_t *const *)jobs)[index]);
}

static ddi_status_t run_round(root_search_t *search)
{
    const size_t most = ddip_jobs_in_round(search->control.work, search->objective->cost);
    if (most > search->job_capacity) {
        free(search->job);
        search->job = malloc(most * sizeof *search->job);
        search->job_capacity = most;
    }
    newton_job_t *job = search->job;
    if (!job)
        return DDI_ERR_NO_MEMORY;
    ddi_status_t status = DDI_OK;
    size_t njobs = 0;
    while (njobs < most && pending(search) > 0 &&
           (status = ddip_may_continue(&search->control, pending(search))) == DDI_OK)
        load_job(search, &job[njobs++]);
    for (size_t j = 0; j < njobs; j++)
        job[j].budget = ddip_take_share(&search->budget, njobs - j);
    ddip_run_jobs(run_job, &job, njobs);

    for (size_t j = 0; j < njobs; j++) {
        if (job[j].status != DDI_OK)
            return job[j].status;
        ddip_return_share(&search->budget, &job[j].budget, job[j].count, njobs);
        for (size_t i = 0; i < job[j].nopen; i++)
            enqueue(search, job[j].open[i]);
        for (size_t i = 0; i < job[j].nfinished; i++)
            append(search, &search->finished, job[j].finished[i]);
    }
    return status;
}

static ddi_status_t narrow_down(root_search_t *search)
{
    ddi_status_t status = DDI_OK;
    if (!interval_is_empty(&search->domain))
        enqueue(search, (piece_t){.x = search->domain, .cause = DDI_CAUSE_UNSEARCHED});
    while (status == DDI_OK && !search->out_of_memory && pending(search) > 0)
        status = run_round(search);
    while (pending(search) > 0)
        append(search, &search->finished, dequeue(search));
    return search->out_of_memory ? DDI_ERR_NO_MEMORY : status;
}

/* Settles a piece that Newton's step could not: a root where the domain was split, or at its end.
 * Around the piece, and clear of the others, every root is the piece's own. If f is strictly
 * monotonic there, its signs at the two ends tell one root from none. None leaves the piece empty.
 */
static ddi_status_t settle_by_signs(root_search_t *search, piece_t *piece, ddi_t before,
                                    ddi_t after)
{
    batch_t *batch = search->batch;
    axis_t *axis = batch->axis;
    const ddi_t *at_inf = &batch->value[1], *at_sup = &batch->value[2];
    ddi_t around = piece->x;
    for (int attempt = 0; attempt <= WIDENINGS; attempt++) {
        if (!interval_is_common(&around) || !ddi_disjoint(around, before) ||
            !ddi_disjoint(around, after))
            break;
        axis_load(axis, 0, around, ddip_centre(around));
        axis_load(axis, 1, interval_point(around.inf), around.inf);
        axis_load(axis, 2, interval_point(around.sup), around.sup);
        search->control.work += batch->count = 3;
        const ddi_status_t status = ddip_batch_examine(batch, search->objective);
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

/* Settles a root on the edge of where the function is defined, as for sqrt(1 - x^2), if no other
 * point of the piece can be one. */
static ddi_status_t settle_at_edge(root_search_t *search, piece_t *piece)
{
    const objective_t *objective = search->objective;
    batch_t *batch = search->batch;
    ddi_t *x = &piece->x;
    ddi_status_t status = objective->contract(objective->function, &x, 1, ddi_from_double(0.0));
    if (status != DDI_OK || !ddi_is_singleton(*x))
        return status;
    axis_load(batch->axis, 0, *x, x->inf);
    search->control.work += batch->count = 1;
    status = ddip_batch_examine(batch, objective);
    piece->proved =
        status == DDI_OK && batch->centre_defined[0] && ddi_is_zero(batch->at_centre[0]);
    return status;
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
        if (!piece.proved && status == DDI_OK && piece.cause == DDI_CAUSE_DISCONTINUITY &&
            search->objective->contract)
            status = settle_at_edge(search, &piece);
        if (!interval_is_empty(&piece.x))
            list->piece[kept++] = piece;
    }
    list->count = kept;
    return status;
}

static ddi_status_t report(ddi_roots_t **result, const root_search_t *search, ddi_status_t status)
{
    const size_t count = search->finished.count;
    const ddi_search_options_t *options = &search->control.options;
    roots_block_t *block =
        malloc(sizeof *block + count * (sizeof(ddi_t) + sizeof(ddi_cause_t) + sizeof(bool)));
    if (!block)
        return DDI_ERR_NO_MEMORY;
    ddi_cause_t *cause = (ddi_cause_t *)(block->enclosure + count);
    bool *proved = (bool *)(cause + count);
    bool complete = true;
    for (size_t i = 0; i < count; i++) {
        const piece_t *piece = &search->finished.piece[i];
        block->enclosure[i] = piece->x;
        proved[i] = piece->proved;
        cause[i] = ddip_final_cause(piece, search->objective, search->domain, status != DDI_OK);
        complete &= proved[i] && (!ddip_has_tolerance(&search->control) ||
                                  ddip_is_within(piece->x, options->abs_tol, options->rel_tol));
    }
    block->roots = (ddi_roots_t){count, block->enclosure, proved, search->control.work, cause};
    *result = &block->roots;
    return status == DDI_OK && !complete ? DDI_UNPROVED : status;
}

ddi_status_t ddip_search_roots(ddi_roots_t **result, const objective_t *objective, ddi_t x,
                               const ddi_search_options_t *options)
{
    root_search_t search = {.objective = objective, .domain = x, .budget = ddip_first_budget(1)};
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
    free(search.job);
    free(search.batch);
    return status;
}

void ddi_roots_free(ddi_roots_t *result)
{
    free(result);
}
