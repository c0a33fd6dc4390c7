/* Drives the steps of an integration, and answers for the times that they cover. */
#include <ddinterval/arithmetic.h>
#include <ddinterval/construct.h>
#include <ddinterval/numeric.h>

#include "backend/environment.h"
#include "base/control.h"
#include "calculus/ode_map.h"
#include "calculus/ode_pace.h"
#include "interval/arrays.h"

#include <stdlib.h>

enum {
    /* The logarithm of the share of the time passed at which steps are too short to go on. */
    LEAST_SHARE = -60,
    /* An enclosure is lost once it is this many times as wide as the solutions have been large. */
    LOST_RATIO = 32,
    /* A long stretch of time is halved so often, as its polynomials overestimate. */
    HALVINGS = 3
};

struct ddi_ode {
    ddi_ode_reached_t reached;
    ddi_t start, span; /* the latter is the hull of the start and the end */
    bool backward;
    bool step_stands; /* whether `step` leads from `before` to `after` */
    bool ended;       /* by an obstacle */
    double extent;    /* the largest size of the set so far, without its errors */
    uint64_t pending; /* steps, by estimate */
    search_control_t control;
    pace_t pace;
    field_t field;
    frame_t frame;
    step_t step;
    set_t before, after;
    map_t map;
    ddi_t *piece, *answer; /* each of x and then the derivative */
    ddi_t *memory;
};

static void set_cause(ddi_ode_t *ode, ddi_ode_cause_t cause)
{
    static const char *const messages[] = {
        [DDI_ODE_NO_OBSTACLE] = "nothing was found in the way",
        [DDI_ODE_BLOW_UP] = "the solution blows up or overflows",
        [DDI_ODE_UNDEFINED] = "the enclosure reaches a point where a formula is undefined",
        [DDI_ODE_CORNER] = "the enclosure reaches a corner, a jump or an edge of a formula",
        [DDI_ODE_TOO_WIDE] = "the enclosure has grown too wide",
        [DDI_ODE_STIFF] = "the problem is stiff: a fast decay keeps the steps short"};
    ode->reached.cause = cause;
    ode->reached.message = messages[cause];
}

/* Points the arrays into the memory, unless that is NULL. Returns how many intervals they take. */
static size_t lay_out(ddi_ode_t *ode)
{
    frame_t *frame = &ode->frame;
    step_t *step = &ode->step;
    const size_t n = frame->n, m = frame->m, series = (ODE_MAX_ORDER + 2) * n;
    const size_t rest = n * frame->columns, scratch = m * (m + 1);
    const struct {
        ddi_t **array;
        size_t count;
    } arrays[] = {
        /* clang-format off */
        {&frame->spread, m}, {&frame->moved_shape, n * m}, {&frame->moved_basis, n * n},
        {&frame->scratch[0], scratch}, {&frame->scratch[1], scratch}, {&frame->scratch[2], scratch},
        {&step->at_centre, series}, {&step->on_box, series}, {&step->tangents, series * m},
        {&step->tube, m}, {&step->on_tube, series}, {&step->spare, series},
        {&step->tube_tangents, frame->columns > 1 ? series * m : 0},
        {&ode->before.centre, m}, {&ode->before.shape, m * m}, {&ode->before.basis, n * n},
        {&ode->before.rest, rest}, {&ode->before.box, m},
        {&ode->after.centre, m}, {&ode->after.shape, m * m}, {&ode->after.basis, n * n},
        {&ode->after.rest, rest}, {&ode->after.box, m},
        {&ode->map.jacobian, n * m}, {&ode->map.bound, n},
        {&ode->piece, rest}, {&ode->answer, rest},
        /* clang-format on */
    };
    size_t total = 0;
    for (size_t i = 0; i < sizeof arrays / sizeof *arrays; total += arrays[i++].count)
        *arrays[i].array = ode->memory && arrays[i].count ? ode->memory + total : NULL;
    return total;
}

static NOINLINE void begin(ddi_ode_t *ode, const ddi_t *state, ddi_t start, ddi_t end)
{
    ddip_start_set(&ode->frame, &ode->before, state);
    ddip_start_set(&ode->frame, &ode->after, state);
    ode->start = start;
    ode->span = ddi_hull(start, end);
    ode->backward = ddi_dd_compare(ddi_mid(end), ddi_mid(start)) < 0;
    ode->reached = (ddi_ode_reached_t){.time = start, .x = ode->after.box};
    set_cause(ode, DDI_ODE_NO_OBSTACLE);
    ode->pace = (pace_t){ode->control.options.abs_tol, ode->control.options.rel_tol, INFINITY,
                         DDI_ODE_BLOW_UP};
}

static ddi_status_t allocate(ddi_ode_t *ode, unsigned flags)
{
    const size_t n = ode->field.n;
    ode->frame = (frame_t){n, ode->field.extended, flags & DDI_ODE_DERIVATIVE ? 1 + n : 1,
                           .work = calloc(3 * n * n, sizeof(double))};
    ode->frame.coupling = ode->frame.work ? ode->frame.work + 2 * n * n : NULL;
    ode->memory = calloc(lay_out(ode), sizeof(ddi_t));
    lay_out(ode);
    return ode->memory && ode->frame.work ? DDI_OK : DDI_ERR_NO_MEMORY;
}

ddi_status_t ddi_ode_new(ddi_ode_t **ode, const ddi_expr_t *const *f, size_t n,
                         const ddi_t *initial, const ddi_t *parameters, ddi_t start, ddi_t end,
                         unsigned flags, const ddi_search_options_t *options)
{
    if (ode)
        *ode = NULL;
    if (!ode || flags > DDI_ODE_DERIVATIVE || !interval_is_common(&end))
        return DDI_ERR_ARGUMENT;
    ddi_ode_t *made = calloc(1, sizeof *made);
    if (!made)
        return DDI_ERR_NO_MEMORY;
    ddi_t state[DDI_EXPR_MAX_VARIABLES];
    ddi_status_t status = ddip_control_init(&made->control, options);
    if (status == DDI_OK)
        status = ddip_new_field(&made->field, state, f, n, initial, parameters, start);
    if (status == DDI_OK)
        status = allocate(made, flags);
    if (status != DDI_OK) {
        ddi_ode_free(made);
        return status;
    }
    if (!options || options->work_limit == 0)
        made->control.options.work_limit = DDI_ODE_DEFAULT_WORK_LIMIT;
    begin(made, state, start, end);
    *ode = made;
    return DDI_OK;
}

void ddi_ode_free(ddi_ode_t *ode)
{
    if (ode) {
        ddip_free_series(ode->field.series);
        free(ode->frame.work);
        free(ode->memory);
    }
    free(ode);
}

const ddi_ode_reached_t *ddi_ode_reached(const ddi_ode_t *ode)
{
    return ode ? &ode->reached : NULL;
}

/* The bounds of a stretch of time that the integration meets first and last. */
static ddi_dd_t near_end(const ddi_ode_t *ode, ddi_t times)
{
    return ode->backward ? times.sup : times.inf;
}

static ddi_dd_t far_end(const ddi_ode_t *ode, ddi_t times)
{
    return ode->backward ? times.inf : times.sup;
}

static bool is_later(const ddi_ode_t *ode, ddi_dd_t a, ddi_dd_t b)
{
    return bound_compare(a, b) == (ode->backward ? -1 : 1);
}

/* The times that the next step has to begin with. */
static ddi_t threshold(const ddi_ode_t *ode)
{
    const ddi_t now = ode->reached.time;
    return ode->reached.steps > 0 ? now : ddi_hull(now, interval_point(near_end(ode, ode->span)));
}

/* Errors that a linear flow magnifies are no reason to stop, as they do not feed on themselves. */
static bool is_lost(ddi_ode_t *ode)
{
    const size_t n = ode->frame.n, m = ode->frame.m;
    for (size_t i = 0; i < n; i++) {
        double extent = size_of(&ode->after.centre[i]);
        for (size_t j = 0; j < m; j++)
            extent += size_of(&ode->after.shape[i * m + j]) * size_of(&ode->frame.spread[j]);
        ode->extent = fmax(ode->extent, extent);
    }
    return widest(ode->after.box, n) > LOST_RATIO * ode->extent + 0x1p-800 &&
           widest(ode->map.jacobian, n * m) > 0x1p-20;
}

static ddi_status_t give_up(ddi_ode_t *ode, ddi_ode_cause_t cause)
{
    /* A wide enough set blows up by overestimation alone. */
    const size_t n = ode->frame.n;
    const bool wide = widest(ode->after.box, n) > ode->extent && ode->reached.steps > 0;
    set_cause(ode, cause == DDI_ODE_BLOW_UP && wide ? DDI_ODE_TOO_WIDE : cause);
    ode->ended = true;
    return DDI_UNPROVED;
}

static double log_distance(ddi_dd_t a, ddi_t b)
{
    const ddi_t distance = ddi_sub_accurate(interval_point(a), b);
    return ddip_rough_log2(size_of(&distance));
}

static NOINLINE ddi_status_t advance(ddi_ode_t *ode)
{
    const ddi_t now = ode->reached.time;
    const ddi_dd_t limit = far_end(ode, ode->span);
    const double left = log_distance(limit, threshold(ode));
    const double passed = log_distance(far_end(ode, now), ode->start);
    const stride_t stride = {&ode->after, now,           threshold(ode),
                             limit,       ode->backward, fmin(passed + LEAST_SHARE, left - 1)};
    pace_t pace = ode->pace;
    pace.next_length = fmin(pace.next_length, left + 0.125);
    ode->step_stands = ode->frame.out_of_memory = false;
    const ddi_ode_cause_t cause =
        ddip_prove_step(&ode->step, &pace, &ode->field, &ode->frame, &stride);
    if (cause != DDI_ODE_NO_OBSTACLE)
        return give_up(ode, cause);
    const ddi_t end = interval_point(ode->step.end);
    set_t image = ode->before;
    ddip_step_map(&ode->map, &ode->step, &ode->field, &ode->frame, end);
    ddip_map_set(&ode->frame, &image, &ode->after, &ode->map);
    if (ode->frame.out_of_memory)
        return DDI_ERR_NO_MEMORY;
    ode->before = ode->after;
    ode->after = image;
    ode->pace = pace;
    ode->step_stands = true;
    ode->reached.time = end;
    ode->reached.x = image.box;
    ode->reached.steps = ++ode->control.work;
    ode->pending = (uint64_t)ddip_rough_exp2(fmin(left - log_distance(end.inf, now), 60));
    if (is_lost(ode) && is_later(ode, limit, end.inf))
        give_up(ode, DDI_ODE_TOO_WIDE);
    else if (ode->control.work == ode->control.options.work_limit &&
             is_later(ode, limit, end.inf) &&
             ddip_looks_stiff(&ode->step, &ode->frame, ode->extent))
        set_cause(ode, DDI_ODE_STIFF);
    return DDI_OK;
}

static ddi_status_t take_step(ddi_ode_t *ode)
{
    ddi_status_t status =
        ode->ended ? DDI_UNPROVED : ddip_may_continue(&ode->control, (size_t)ode->pending);
    if (status != DDI_OK)
        return status;
    plain_env_t env;
    ddip_plain_enter(&env);
    status = advance(ode);
    ddip_plain_leave(&env);
    return status;
}

ddi_status_t ddi_ode_step(ddi_t *times, ddi_ode_t *ode)
{
    if (!times || !ode)
        return DDI_ERR_ARGUMENT;
    *times = ddi_empty();
    if (ddi_equal(threshold(ode), interval_point(far_end(ode, ode->span))))
        return DDI_OK;
    const ddi_status_t status = take_step(ode);
    if (status == DDI_OK)
        *times = ode->step.times;
    return status;
}

/* Adds the image under the map to the first `count` entries of the answer. */
static NOINLINE void gather_image(ddi_ode_t *ode, const set_t *set, size_t count)
{
    const size_t n = ode->frame.n;
    ddip_enclose_image(&ode->frame, ode->piece, count > n ? ode->piece + n : NULL, set, &ode->map);
    for (size_t i = 0; i < count; i++)
        ode->answer[i] = ddi_hull(ode->answer[i], ode->piece[i]);
}

static NOINLINE void gather_from_step(ddi_ode_t *ode, ddi_t t, size_t count, int halvings)
{
    ddi_t lower, upper;
    if (halvings > 0 && width_of(&t) > width_of(&ode->step.times) / (1 << HALVINGS) &&
        ddi_bisect(&lower, &upper, t)) {
        gather_from_step(ode, lower, count, halvings - 1);
        gather_from_step(ode, upper, count, halvings - 1);
        return;
    }
    ddip_step_map(&ode->map, &ode->step, &ode->field, &ode->frame, t);
    gather_image(ode, &ode->before, count);
}

/* At the time reached, the map is the identity. */
static NOINLINE void gather_from_set(ddi_ode_t *ode, size_t count)
{
    const size_t n = ode->frame.n, m = ode->frame.m;
    memset(ode->map.shift, 0, sizeof ode->map.shift);
    for (size_t i = 0; i < n * m; i++)
        ode->map.jacobian[i] = ddi_from_double(i / m == i % m);
    memcpy(ode->map.bound, ode->after.box, n * sizeof(ddi_t));
    gather_image(ode, &ode->after, count);
}

/* The times for which there is an answer without another step. The initial values are none for a
 * start that is not a point, as they hold at only one time in it. */
static ddi_t covered(const ddi_ode_t *ode)
{
    if (ode->step_stands)
        return ode->step.times;
    return ddi_is_singleton(threshold(ode)) ? ode->reached.time : ddi_empty();
}

static ddi_status_t gather(ddi_ode_t *ode, ddi_t t, size_t count)
{
    intervals_fill(ode->answer, ddi_empty(), count);
    for (;;) {
        const ddi_t part = ddi_intersection(t, covered(ode));
        if (!interval_is_empty(&part)) {
            plain_env_t env;
            ddip_plain_enter(&env);
            ode->frame.out_of_memory = false;
            if (ode->step_stands)
                gather_from_step(ode, part, count, HALVINGS);
            else
                gather_from_set(ode, count);
            ddip_plain_leave(&env);
            if (ode->frame.out_of_memory)
                return DDI_ERR_NO_MEMORY;
            if (!is_later(ode, far_end(ode, t), far_end(ode, part)))
                return DDI_OK;
        }
        const ddi_status_t status = take_step(ode);
        if (status != DDI_OK)
            return status;
    }
}

ddi_status_t ddi_ode_enclose(ddi_t *x, ddi_t *derivative, ddi_ode_t *ode, ddi_t t)
{
    if (!ode || interval_is_empty(&t) || !ddi_subset(t, ode->span) ||
        (derivative && ode->frame.columns == 1) ||
        is_later(ode, near_end(ode, ode->step_stands ? ode->step.times : threshold(ode)),
                 near_end(ode, t)))
        return DDI_ERR_ARGUMENT;
    const size_t n = ode->frame.n, count = derivative ? n + n * n : n;
    const ddi_status_t status = gather(ode, t, count);
    if (status != DDI_OK)
        intervals_fill(ode->answer, ddi_entire(), count);
    if (x)
        memcpy(x, ode->answer, n * sizeof *x);
    if (derivative)
        memcpy(derivative, ode->answer + n, n * n * sizeof *derivative);
    return status;
}
