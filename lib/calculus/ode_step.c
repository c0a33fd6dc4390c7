#include "calculus/ode_step.h"

#include <ddinterval/arithmetic.h>
#include <ddinterval/construct.h>
#include <ddinterval/numeric.h>

#include "calculus/ode_pace.h"
#include "calculus/ode_series.h"
#include "interval/arrays.h"

/* Logarithms, as all lengths here are. */
enum {
    LONGEST = 1020,
    LARGEST_UNIT = 890,
    LOOK_AHEAD = 12,
    MOST_GROWTH = 2,
    CUT_AFTER_FAILURE = 2,
    CUT_AFTER_OVERFLOW = 12
};

/* One search for a step. */
typedef struct {
    step_t *step;
    pace_t *pace;
    field_t *field;
    frame_t *frame;
    const stride_t *stride;
    double length;
} search_t;

static ddi_ode_cause_t cause_of(series_verdict_t verdict)
{
    if (verdict == SERIES_OVERFLOW)
        return DDI_ODE_BLOW_UP;
    return verdict == SERIES_CORNER ? DDI_ODE_CORNER : DDI_ODE_UNDEFINED;
}

/* The series at the centre, and those on the box, which is widened to hold the centre. */
static series_verdict_t expand_set(search_t *search)
{
    step_t *step = search->step;
    const set_t *set = search->stride->set;
    for (size_t i = 0; i < search->frame->m; i++)
        step->tube[i] = ddi_hull(set->box[i], set->centre[i]);
    step->exponent = (int)floor(fmin(search->length, LARGEST_UNIT));
    const flow_series_t on_box = {step->order, step->exponent, step->on_box, step->tangents, NULL};
    const flow_series_t at_centre = {step->order, step->exponent, step->at_centre, NULL,
                                     step->rates};
    const series_verdict_t verdict =
        ddip_expand_field(search->field, &on_box, step->tube, step->origin);
    if (verdict != SERIES_SMOOTH)
        return verdict;
    return ddip_expand_field(search->field, &at_centre, set->centre, step->origin);
}

/* Sets the step's end and times. The length has 21 bits, so that most ends are doubles but none is
 * a round number, which an inexact time might straddle. Returns false if time would not advance. */
static bool set_times(const search_t *search)
{
    const stride_t *stride = search->stride;
    step_t *step = search->step;
    const double length =
        word_from_bits((word_bits(ddip_rough_exp2(search->length)) >> 32 | 1) << 32);
    const int direction = stride->backward ? -1 : 1;
    const ddi_dd_t front = stride->backward ? stride->now.inf : stride->now.sup;
    step->end = ddi_mid(ddi_add_double(interval_point(front), direction * length));
    const bool last = direction * bound_compare(step->end, stride->limit) >= 0;
    if (last)
        step->end = stride->limit;
    step->times = ddi_hull(stride->must_cover, interval_point(step->end));
    return last || direction * bound_compare(step->end, front) > 0;
}

/* Guesses the tube, and finds the series on it. A variable that seems to be at rest gets no room,
 * if that is allowed: the least of widths would fill its products with slow subnormals. */
static series_verdict_t try_tube(const search_t *search, bool allow_rest)
{
    step_t *step = search->step;
    const frame_t *frame = search->frame;
    ddi_t *change = frame->scratch[1];
    ddip_evaluate_change(change, frame, step->on_box, step->order,
                         ddip_series_variable(step, step->times));
    for (size_t i = 0; i < frame->n; i++) {
        const ddi_t *x = &step->on_box[i];
        const double margin =
            0x1p-6 * size_of(&change[i]) + 0x1p-40 * width_of(x) + 0x1p-96 * size_of(x) + 0x1p-890;
        const bool rests = allow_rest && size_of(&change[i]) == 0;
        step->tube[i] = rests ? *x : ddi_inflate(ddi_add(*x, change[i]), 0, margin);
    }
    const flow_series_t on_tube = {step->order + 1, step->exponent, step->on_tube,
                                   step->tube_tangents, NULL};
    return ddip_expand_field(search->field, &on_tube, step->tube, step->times);
}

/* Whether the variable's derivative is zero on the whole tube. */
static bool is_at_rest(const search_t *search, size_t i)
{
    return ddi_is_zero(search->step->on_tube[search->frame->n + i]);
}

static series_verdict_t expand_tube(const search_t *search)
{
    const step_t *step = search->step;
    const series_verdict_t verdict = try_tube(search, true);
    for (size_t i = 0; verdict == SERIES_SMOOTH && i < search->frame->n; i++) {
        if (!is_at_rest(search, i) && ddi_equal(step->tube[i], step->on_box[i]))
            return try_tube(search, false);
    }
    return verdict;
}

/* The proof of existence: with the remainder from the tube, the polynomials stay inside it. */
static bool tube_holds(const search_t *search)
{
    const step_t *step = search->step;
    const frame_t *frame = search->frame;
    const size_t n = frame->n, last = (step->order + 1) * n;
    memcpy(step->on_box + last, step->on_tube + last, n * sizeof(ddi_t));
    memcpy(step->at_centre + last, step->on_tube + last, n * sizeof(ddi_t));
    ddi_t *reach = frame->scratch[1];
    ddip_evaluate_series(reach, frame, step->on_box, step->order + 1, n,
                         ddip_series_variable(step, step->times));
    for (size_t i = 0; i < n; i++) {
        if (!is_at_rest(search, i) && !ddi_interior(reach[i], step->tube[i]))
            return false;
    }
    return true;
}

/* Tries the search's length, and shortens it after a failure. */
static bool attempt(search_t *search)
{
    const step_t *step = search->step;
    pace_t *pace = search->pace;
    const double tried = search->length;
    const series_verdict_t verdict = expand_tube(search);
    if (verdict != SERIES_SMOOTH) {
        pace->obstacle = cause_of(verdict);
        search->length -= CUT_AFTER_FAILURE;
        return false;
    }
    /* No step is shorter than the times that it must cover, whatever the tolerance. */
    const double unavoidable = ddip_rough_log2(width_of(&search->stride->must_cover));
    const double tolerated = ddip_tolerated_length(pace, step, search->frame, step->on_tube,
                                                   step->tube_tangents, step->order + 1);
    if (tolerated < tried + MOST_GROWTH)
        pace->obstacle = DDI_ODE_BLOW_UP;
    if (tolerated < tried - 1 && tried > unavoidable) {
        /* A thinner tube will tolerate more than this one. */
        search->length = fmax(tried - CUT_AFTER_FAILURE, (tolerated + tried - 1) / 2);
        return false;
    }
    /* The tube serves a shorter step as well. */
    const ddi_t tube_times = step->times;
    search->length = fmin(tried, fmax(tolerated, tried - 1));
    pace->next_length = fmin((tried + fmax(tolerated, tried - 1)) / 2, tried + MOST_GROWTH);
    if (set_times(search) && ddi_subset(step->times, tube_times) && tube_holds(search) &&
        (!step->tube_tangents || ddip_bound_derivative(step, search->frame)))
        return true;
    if (tried <= unavoidable)
        pace->obstacle = DDI_ODE_TOO_WIDE;
    search->length -= 1;
    return false;
}

/* Steps dwindle before any singularity. A look far along the tangent tells which kind it is. */
static ddi_ode_cause_t obstacle_ahead(const search_t *search)
{
    const step_t *step = search->step;
    const double far = ddip_rough_exp2(fmin(search->stride->shortest + LOOK_AHEAD, LONGEST));
    const ddi_t ahead =
        search->stride->backward ? ddi_from_doubles(-far, 0) : ddi_from_doubles(0, far);
    for (size_t i = 0; i < search->frame->n; i++)
        step->tube[i] = ddi_mul_add(ahead, ddip_join(step->rates[i]), step->on_box[i]);
    const series_verdict_t verdict =
        ddip_judge_field(search->field, step->tube, ddi_add(step->origin, ahead));
    return verdict == SERIES_SMOOTH ? DDI_ODE_BLOW_UP : cause_of(verdict);
}

ddi_ode_cause_t ddip_prove_step(step_t *step, pace_t *pace, field_t *field, frame_t *frame,
                                const stride_t *stride)
{
    const double shortest = fmax(stride->shortest, -LARGEST_UNIT);
    search_t search = {step, pace, field, frame, stride, fmin(pace->next_length, LONGEST)};
    search.length = fmax(search.length, shortest);
    step->origin = stride->now;
    step->order = ddip_choose_order(pace, stride->set->box, frame->n);
    for (series_verdict_t verdict; (verdict = expand_set(&search)) != SERIES_SMOOTH;) {
        search.length -= CUT_AFTER_OVERFLOW;
        if (verdict != SERIES_OVERFLOW || search.length < shortest)
            return cause_of(verdict);
    }
    const double hoped =
        ddip_tolerated_length(pace, step, frame, step->at_centre, NULL, step->order);
    search.length = fmin(fmin(search.length, hoped + 1), ddip_length_for_width(step, frame));
    while (search.length >= shortest && set_times(&search)) {
        if (attempt(&search))
            return DDI_ODE_NO_OBSTACLE;
    }
    return pace->obstacle == DDI_ODE_BLOW_UP ? obstacle_ahead(&search) : pace->obstacle;
}
