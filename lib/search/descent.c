#include "search/descent.h"

#include <ddinterval/backend.h>

#include "base/shape.h"
#include "search/local.h"

#include <math.h>
#include <stdlib.h>

/* In boxes. Boxes do not cluster in one variable, so a local search seldom helps there. */
enum {
    FIRST_LOCAL_SEARCH = 192,
    FIRST_LOCAL_SEARCH_ON_A_LINE = 1024,
    WAIT_A_LOCAL_STEP = 128
};

/* In boxes. Parts inherit their bounds, so shorter ties are common. */
enum {
    SHORTEST_DIVE = 1024
};

/* While the whole box shrinks, it is examined this often. */
enum {
    WHOLE_BOX_TRIES = 4
};

static void begin_job(bound_job_t *job, const descent_t *descent)
{
    job->aim = &descent->aim;
    job->minima = descent->minima;
    job->nminima = descent->nminima;
    job->findings.best = descent->findings.best;
    job->findings.noise_floor = descent->findings.noise_floor;
    job->findings.scale = descent->findings.scale;
    job->dropped_discontinuous = false;
    job->nitems = job->count = 0;
}

static void run_job(const void *jobs, size_t index, size_t worker)
{
    (void)worker;
    ddip_bound_job(&(*(bound_job_t *const *)jobs)[index]);
}

static ddi_status_t merge_jobs(descent_t *descent, const bound_job_t *jobs, size_t njobs)
{
    ddi_status_t status = DDI_OK;
    bool gained = false;
    for (const bound_job_t *job = jobs; job < jobs + njobs; job++) {
        status = job->status != DDI_OK ? job->status : status;
        descent->work += job->count;
        descent->dropped_discontinuous |= job->dropped_discontinuous;
        gained |=
            ddip_merge_findings(&descent->findings, &job->findings, job->aim->objective->nvars);
        ddip_return_share(&descent->budget, &job->budget, job->count, njobs);
        for (size_t k = 0; k < job->nitems; k++) {
            if (!ddip_queue_push(&descent->queue, job->item[k]))
                status = DDI_ERR_NO_MEMORY;
        }
    }
    descent->witness_is_new |= gained;
    descent->last_gain = gained ? descent->work : descent->last_gain;
    return status;
}

static bool load_whole_box(bound_job_t *job, const descent_t *descent)
{
    const size_t size = descent->aim.objective->nvars * sizeof(ddi_t);
    node_t *whole = malloc(sizeof *whole + size);
    if (!whole)
        return false;
    whole->next = NEXT_EXAMINE;
    memcpy(whole->box, descent->aim.box, size);
    begin_job(job, descent);
    job->item[0] = (queued_t){.lower = {-INFINITY, 0.0}, .node = whole};
    job->nitems = job->count = 1;
    return true;
}

static ddi_status_t run_jobs(descent_t *descent, bound_job_t *jobs, size_t njobs)
{
    for (size_t j = 0; j < njobs; j++)
        jobs[j].budget = ddip_take_share(&descent->budget, njobs - j);
    ddip_run_jobs(run_job, &jobs, njobs);
    return merge_jobs(descent, jobs, njobs);
}

ddi_status_t ddip_begin_descent(descent_t *descent)
{
    const size_t nvars = descent->aim.objective->nvars;
    descent->findings.best = descent->findings.noise_floor = (ddi_dd_t){INFINITY, 0.0};
    descent->deepest.log_volume = UINT64_MAX;
    descent->budget = ddip_first_budget(nvars);
    descent->next_local_search = nvars > 1 ? FIRST_LOCAL_SEARCH : FIRST_LOCAL_SEARCH_ON_A_LINE;
    bound_job_t job;
    return load_whole_box(&job, descent) ? run_jobs(descent, &job, 1) : DDI_ERR_NO_MEMORY;
}

void ddip_end_descent(descent_t *descent)
{
    ddip_queue_free(&descent->queue);
    free(descent->minima);
}

/* The bound below which a box is worth splitting. */
static ddi_dd_t worth_below(const descent_t *descent)
{
    const ddi_dd_t sufficient = ddip_sufficient_bound(&descent->findings, &descent->aim);
    return *bound_min(&sufficient, &descent->findings.noise_floor);
}

static bool needs_work(const descent_t *descent, const queued_t *item, const ddi_dd_t *worth)
{
    if (bound_at_most(worth, &item->lower))
        return false;
    const int order = bound_compare(item->lower, descent->aim.ceiling);
    return order < 0 || (order == 0 && item->log_volume != BOUND_NOT_ATTAINED);
}

/* Only the first box matters: while it stays, nothing can lift the lower bound. */
static bool first_needs_work(const descent_t *descent, const ddi_dd_t *worth)
{
    const queued_t *first = descent->queue.heap;
    return descent->queue.count > 0 && needs_work(descent, first, worth) &&
           first->node->next != NEXT_NOTHING;
}

bool ddip_can_descend(const descent_t *descent)
{
    const ddi_dd_t worth = worth_below(descent);
    return first_needs_work(descent, &worth);
}

bool ddip_is_held_up(const descent_t *descent)
{
    const ddi_dd_t worth = worth_below(descent);
    return descent->queue.count > 0 && needs_work(descent, descent->queue.heap, &worth);
}

/* A new best point may settle the whole box at once, as it does if the function is convex. The box
 * then takes the place of the queue. */
static ddi_status_t try_whole_box(descent_t *descent)
{
    bound_job_t job;
    if (!load_whole_box(&job, descent))
        return DDI_ERR_NO_MEMORY;
    const ddi_dd_t worth = worth_below(descent);
    bool settled = false, again = true;
    for (int k = 0; k < WHOLE_BOX_TRIES && again; k++) {
        job.budget = (budget_t){.credit = {[STEP_CONTRACT] = 1, [STEP_CURVATURE] = 1}};
        ddip_bound_job(&job);
        settled =
            job.status == DDI_OK && (job.nitems == 0 || !needs_work(descent, job.item, &worth));
        again = !settled && job.nitems > 0 && job.item->node->next == NEXT_EXAMINE;
    }
    if (!settled) {
        if (job.nitems > 0)
            free(job.item->node);
        return job.status;
    }
    ddip_queue_free(&descent->queue);
    descent->queue = (queue_t){0};
    return merge_jobs(descent, &job, 1);
}

/* Starts from the best point if that is new, and else from the most promising box. */
static ddi_status_t search_locally(descent_t *descent)
{
    const size_t nvars = descent->aim.objective->nvars;
    const bool first = !descent->minima;
    if (first && !(descent->minima = malloc(KEPT_MINIMA * sizeof(point_t))))
        return DDI_ERR_NO_MEMORY;
    point_t start = descent->findings.witness;
    for (size_t v = 0; v < nvars && !descent->witness_is_new; v++)
        start.at[v] = ddip_centre(descent->queue.heap[0].node->box[v]);
    findings_t found;
    unsigned steps;
    ddi_scope_enter();
    const ddi_status_t status = ddip_search_locally(&found, &steps, &descent->aim, &start);
    ddi_scope_leave();
    descent->witness_is_new = false;
    descent->next_local_search =
        descent->work + descent->work / 4 + (uint64_t)(steps + 1) * WAIT_A_LOCAL_STEP;

    /* A minimum is worth keeping if it is about as low as the best. */
    const ddi_dd_t sufficient = ddip_sufficient_bound(&found, &descent->aim);
    if (word_is_finite(found.best.hi) && bound_at_most(&sufficient, &descent->findings.best)) {
        descent->nminima += descent->nminima < KEPT_MINIMA;
        memmove(descent->minima + 1, descent->minima, (descent->nminima - 1) * sizeof(point_t));
        descent->minima[0] = found.witness;
    }
    const bool better = ddip_merge_findings(&descent->findings, &found, nvars);
    return status == DDI_OK && (better || first) && ddip_can_descend(descent)
               ? try_whole_box(descent)
               : status;
}

static void load_job(bound_job_t *job, descent_t *descent, search_control_t *control,
                     const ddi_dd_t *worth)
{
    begin_job(job, descent);
    while (job->count + 2 <= BATCH && control->work + job->count < control->options.work_limit &&
           first_needs_work(descent, worth)) {
        const queued_t item = job->item[job->nitems++] = ddip_queue_pop(&descent->queue);
        job->count += item.node->next == NEXT_SPLIT ? 2 : 1;
    }
    control->work += job->count;
}

/* Among equal bounds, as along a pole, the search dives at one place. Wide rounds would not speed
 * that, so each new depth counts as a gain. */
static void notice_dive(descent_t *descent)
{
    const queued_t *first = descent->queue.heap;
    const bool same_bound = bound_equals(&first->lower, &descent->deepest.lower);
    if (same_bound && first->log_volume >= descent->deepest.log_volume)
        return;
    if (!same_bound)
        descent->last_rise = descent->work;
    else if (descent->work - descent->last_rise >= SHORTEST_DIVE)
        descent->last_gain = descent->work;
    descent->deepest = (queued_t){first->lower, first->log_volume, NULL};
}

ddi_status_t ddip_descend(descent_t *descent, search_control_t *control, size_t waiting)
{
    if (descent->aim.objective->expand && descent->work >= descent->next_local_search)
        return search_locally(descent);
    notice_dive(descent);
    const size_t most =
        ddip_jobs_in_round(descent->work - descent->last_gain, descent->aim.objective->cost);
    bound_job_t *jobs = malloc(most * sizeof *jobs);
    if (!jobs)
        return DDI_ERR_NO_MEMORY;
    const ddi_dd_t worth = worth_below(descent);
    ddi_status_t status = DDI_OK;
    size_t njobs = 0;
    while (njobs < most && first_needs_work(descent, &worth) &&
           (status = ddip_may_continue(control, waiting + descent->queue.count)) == DDI_OK)
        load_job(&jobs[njobs++], descent, control, &worth);
    const ddi_status_t outcome = run_jobs(descent, jobs, njobs);
    free(jobs);
    return outcome != DDI_OK ? outcome : status;
}

ddi_dd_t ddip_lower_bound(const descent_t *descent)
{
    if (descent->queue.count == 0)
        return descent->findings.best;
    return *bound_min(&descent->queue.heap[0].lower, &descent->findings.best);
}

/* Such a box is the last of those with its bound. */
bool ddip_bound_is_strict(const descent_t *descent)
{
    const queued_t *first = descent->queue.heap;
    return descent->queue.count > 0 && first->log_volume == BOUND_NOT_ATTAINED &&
           bound_compare(first->lower, descent->findings.best) < 0;
}

/* The boxes that were dropped, shrunk or are still queued cover the domain, and a function that is
 * continuous on each of finitely many closed boxes is so on their union. */
bool ddip_proves_continuity(const descent_t *descent)
{
    bool continuous = !descent->dropped_discontinuous;
    for (size_t i = 0; i < descent->queue.count && continuous; i++)
        continuous = descent->queue.heap[i].node->continuous;
    return continuous;
}
