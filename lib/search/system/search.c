/* Branch and prune, in rounds. A round's boxes are examined on any threads, each box by itself, and
 * their parts are filed in order, so the threads have no say in the result. */
#include "backend/environment.h"
#include "backend/threads.h"
#include "search/system/examine.h"
#include "search/system/report.h"
#include "search/tolerance.h"

#include <stdlib.h>
#include <string.h>

enum {
    MOST_JOBS = 64,
    /* A job takes fewer boxes where each costs more: about this many over n squared. */
    JOB_AREA = 8192,
    FEWEST_LANES = 4,
    /* Remote boxes can be without number, so they get this small a share while others wait. */
    REMOTE_SHARE = 4,
    /* More waiting boxes than these suggest a curve of solutions, and a surface. */
    CROWD = 2048,
    THRONG = 16384,
    /* Looking for such solutions is costly, so a round that finds few is followed by a pause. */
    SPLITS_A_FIND = 4,
    ROUNDS_BETWEEN_LOOKS = 7,
    /* A shorter search starts no threads. */
    THREADED_WORK = 512
};

/* The relative widths of the boxes that are left to cover a curve, and a surface. */
#define CURVE_WIDTH 0x1p-8
#define SURFACE_WIDTH 0x1p-5

/* Invariant: every solution is in a box that is waiting, in the round, or among the findings. Boxes
 * wait in line, so that one hard place does not starve the others. */
typedef struct {
    const equations_t *equations;
    search_control_t control;
    resolution_t resolution;
    boxes_t near, remote;
    findings_t findings;
    size_t lanes, count; /* boxes in a job, and in this round */
    size_t most_waiting, rounds_until_look;
    ddi_t *round;
    verdict_t *verdicts;
    ddi_status_t *statuses; /* of the jobs */
    examiner_t **examiners; /* each thread makes its own, when it first needs it */
    size_t seats;
} search_t;

static size_t least(size_t a, size_t b)
{
    return a < b ? a : b;
}

static size_t waiting(const search_t *search)
{
    return boxes_count(&search->near) + boxes_count(&search->remote);
}

static void file(search_t *search, const ddi_t *box, ddi_cause_t cause)
{
    boxes_t *list =
        cause == DDI_CAUSE_NONE ? &search->findings.proved : &search->findings.unresolved;
    if (cause == DDI_CAUSE_UNSEARCHED)
        list = ddip_is_remote(box, list->n) ? &search->remote : &search->near;
    if (cause == DDI_CAUSE_MULTIPLE_ROOT && ddip_has_tolerance(&search->control))
        cause = DDI_CAUSE_TOLERANCE;
    ddip_boxes_append(list, box, cause);
}

static void take(search_t *search, boxes_t *list, size_t count)
{
    for (size_t k = 0; k < count; k++)
        memcpy(search->round + 2 * list->n * search->count++, boxes_at(list, list->first++),
               list->n * sizeof(ddi_t));
}

static void fill_round(search_t *search)
{
    const uint64_t work_left = search->control.options.work_limit - search->control.work;
    const size_t full = MOST_JOBS * search->lanes, room = work_left < full ? work_left : full;
    const size_t near = least(boxes_count(&search->near), room);
    const size_t allowed = near > 0 ? near / REMOTE_SHARE : room;
    const size_t remote = least(boxes_count(&search->remote), allowed);
    if (waiting(search) > search->most_waiting)
        search->most_waiting = waiting(search);
    search->count = 0;
    take(search, &search->near, least(near, room - remote));
    take(search, &search->remote, remote);
    search->control.work += search->count;
}

static double trace_width(const search_t *search)
{
    if (search->most_waiting <= CROWD || search->rounds_until_look > 0)
        return 0.0;
    return search->most_waiting > THRONG ? SURFACE_WIDTH : CURVE_WIDTH;
}

static void plan_next_look(search_t *search)
{
    size_t given_up = 0, split = 0;
    for (size_t k = 0; k < search->count; k++) {
        given_up += search->verdicts[k].cause == DDI_CAUSE_VANISHES;
        split += search->verdicts[k].parts == 2;
    }
    if (search->rounds_until_look > 0)
        search->rounds_until_look--;
    else if (search->most_waiting > CROWD && given_up <= split / SPLITS_A_FIND)
        search->rounds_until_look = ROUNDS_BETWEEN_LOOKS;
}

static examiner_t *examiner_of(const search_t *search, size_t worker)
{
    examiner_t **examiner = &search->examiners[worker];
    if (!*examiner)
        *examiner = ddip_examiner_new(search->equations, &search->resolution, search->lanes);
    return *examiner;
}

static void run_job(const void *task, size_t job, size_t worker)
{
    const search_t *search = task;
    const size_t first = job * search->lanes, count = least(search->lanes, search->count - first);
    examiner_t *examiner = examiner_of(search, worker);
    ddi_t *boxes = search->round + 2 * search->equations->n * first;
    plain_env_t env;
    ddip_plain_enter(&env);
    search->statuses[job] = examiner ? ddip_examine(examiner, boxes, search->verdicts + first,
                                                    count, trace_width(search))
                                     : DDI_ERR_NO_MEMORY;
    ddip_plain_leave(&env);
}

static bool seat(search_t *search, size_t team)
{
    if (team <= search->seats)
        return true;
    examiner_t **grown = realloc(search->examiners, team * sizeof(examiner_t *));
    if (!grown)
        return false;
    search->examiners = grown;
    while (search->seats < team)
        grown[search->seats++] = NULL;
    return true;
}

static NOINLINE ddi_status_t run_round(search_t *search)
{
    const size_t n = search->equations->n;
    fill_round(search);
    const size_t jobs = (search->count + search->lanes - 1) / search->lanes;
    const size_t team = jobs > 1 && search->control.work > THREADED_WORK ? ddip_team_size() : 1;
    if (!seat(search, team))
        return DDI_ERR_NO_MEMORY;
    ddip_run_pieces(run_job, search, jobs, team);
    for (size_t job = 0; job < jobs; job++) {
        if (search->statuses[job] != DDI_OK)
            return search->statuses[job];
    }
    plan_next_look(search);
    for (size_t k = 0; k < search->count; k++) {
        for (size_t part = 0; part < search->verdicts[k].parts; part++)
            file(search, search->round + (2 * k + part) * n, search->verdicts[k].cause);
    }
    return search->near.failed || search->remote.failed ? DDI_ERR_NO_MEMORY : DDI_OK;
}

static NOINLINE ddi_status_t begin(search_t *search)
{
    const size_t n = search->equations->n, lanes = least(JOB_AREA / (n * n), BATCH);
    const ddi_t *domain = search->findings.domain;
    search->lanes = lanes > FEWEST_LANES ? lanes : FEWEST_LANES;
    search->round = malloc(MOST_JOBS * search->lanes * 2 * n * sizeof(ddi_t));
    search->verdicts = malloc(MOST_JOBS * search->lanes * sizeof(verdict_t));
    ddip_set_resolution(&search->resolution, domain, n, &search->control.options);
    if (!ddip_box_is_empty(domain, n))
        file(search, domain, DDI_CAUSE_UNSEARCHED);
    const bool ready = search->round && search->verdicts && seat(search, 1) &&
                       examiner_of(search, 0) && !search->near.failed && !search->remote.failed;
    return ready ? DDI_OK : DDI_ERR_NO_MEMORY;
}

static void give_up(search_t *search, boxes_t *list)
{
    for (size_t k = list->first; k < list->end; k++)
        ddip_boxes_append(&search->findings.unresolved, boxes_at(list, k), DDI_CAUSE_UNSEARCHED);
    ddip_boxes_release(list);
}

static bool is_complete(const ddi_solutions_t *solutions, const search_control_t *control)
{
    const ddi_search_options_t *options = &control->options;
    for (size_t k = 0; k < solutions->count * solutions->nvars; k++) {
        if (!solutions->proved[k / solutions->nvars] ||
            (ddip_has_tolerance(control) &&
             !ddip_is_within(solutions->enclosure[k], options->abs_tol, options->rel_tol)))
            return false;
    }
    return true;
}

static NOINLINE ddi_status_t finish(ddi_solutions_t **result, search_t *search, ddi_status_t status)
{
    give_up(search, &search->near);
    give_up(search, &search->remote);
    search->findings.work = search->control.work;
    *result = ddip_report_solutions(&search->findings, &search->examiners[0]->prover);
    if (!*result)
        return DDI_ERR_NO_MEMORY;
    return status == DDI_OK && !is_complete(*result, &search->control) ? DDI_UNPROVED : status;
}

ddi_status_t ddip_search_solutions(ddi_solutions_t **result, const equations_t *equations,
                                   const ddi_t *box, const ddi_search_options_t *options)
{
    const boxes_t no_boxes = {.n = equations->n};
    ddi_status_t statuses[MOST_JOBS];
    search_t search = {.equations = equations,
                       .near = no_boxes,
                       .remote = no_boxes,
                       .findings = {box, no_boxes, no_boxes, 0},
                       .statuses = statuses};
    ddi_status_t status = ddip_control_init(&search.control, options);
    if (status != DDI_OK)
        return status;
    plain_env_t env;
    ddip_plain_enter(&env);
    status = begin(&search);
    while (status == DDI_OK && waiting(&search) > 0) {
        ddip_plain_leave(&env);
        status = ddip_may_continue(&search.control, waiting(&search));
        ddip_plain_enter(&env);
        if (status == DDI_OK)
            status = run_round(&search);
    }
    if (status != DDI_ERR_NO_MEMORY)
        status = finish(result, &search, status);
    ddip_plain_leave(&env);

    for (size_t k = 0; k < search.seats; k++)
        ddip_examiner_free(search.examiners[k]);
    ddip_boxes_release(&search.near);
    ddip_boxes_release(&search.remote);
    ddip_boxes_release(&search.findings.proved);
    ddip_boxes_release(&search.findings.unresolved);
    free(search.examiners);
    free(search.round);
    free(search.verdicts);
    return status;
}
