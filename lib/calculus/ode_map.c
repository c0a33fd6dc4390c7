#include "calculus/ode_map.h"

#include <ddinterval/arithmetic.h>
#include <ddinterval/construct.h>
#include <ddinterval/numeric.h>

#include "calculus/ode_series.h"
#include "interval/arrays.h"

/* With a Jacobian this narrow, the mean value form is as good as any. */
static const double NARROW_JACOBIAN = 0x1p-14;

/* Where a polynomial is monotonic in some values of the state, its extreme on the box is on the
 * face where those are at an end. Returns all up to that maximum, or from that minimum on. */
static ddi_t bound_on_face(const step_t *step, field_t *field, const frame_t *frame,
                           const ddi_t *slopes, ddi_t s, size_t i, bool upper)
{
    const size_t n = frame->n, last = (step->order + 1) * n;
    ddi_t *face = frame->scratch[1], *values = frame->scratch[2];
    for (size_t j = 0; j < frame->m; j++) {
        face[j] = j < n ? step->on_box[j] : step->tube[j];
        if (ddi_is_nonnegative(slopes[j]) || ddi_is_nonpositive(slopes[j]))
            face[j] =
                interval_point(ddi_is_nonnegative(slopes[j]) == upper ? face[j].sup : face[j].inf);
    }
    const flow_series_t on_face = {step->order, step->exponent, step->spare, NULL, NULL};
    ddi_t bound = ddi_entire();
    if (ddip_expand_field(field, &on_face, face, step->origin) != SERIES_SMOOTH)
        return bound;
    memcpy(step->spare + last, step->on_box + last, n * sizeof(ddi_t));
    ddip_evaluate_series(values, frame, step->spare, step->order + 1, n, s);
    return upper ? interval_of(bound.inf, values[i].sup) : interval_of(values[i].inf, bound.sup);
}

/* A variable that stays at one point is never off the centre, so any column serves for it. Its own
 * would magnify the errors of the basis in a direction where no solution goes. */
static void drop_still_columns(ddi_t *jacobian, const step_t *step, const frame_t *frame)
{
    for (size_t j = 0; j < frame->n; j++) {
        for (size_t i = 0; i < frame->n && ddi_is_singleton(step->tube[j]); i++)
            jacobian[i * frame->m + j] = ddi_from_double(0.0);
    }
}

void ddip_step_map(map_t *map, const step_t *step, field_t *field, const frame_t *frame, ddi_t t)
{
    const ddi_t s = ddip_series_variable(step, t);
    const size_t n = frame->n, degree = step->order + 1;
    /* The linear term would bring most of the rounding errors, so it has three words. */
    const split_t passed = ddip_split(ddi_sub_accurate(t, step->origin));
    ddi_t *higher = frame->scratch[1];
    ddip_evaluate_change(higher, frame, step->at_centre + n, degree - 1, s);
    for (size_t i = 0; i < n; i++)
        map->shift[i] = ddip_split_add(ddip_split_mul(passed, step->rates[i]),
                                       ddip_split(ddi_mul(higher[i], s)));
    ddip_evaluate_series(map->jacobian, frame, step->tangents,
                         step->tube_tangents ? degree : step->order, n * frame->m, s);
    if (!step->tube_tangents)
        drop_still_columns(map->jacobian, step, frame);
    ddip_evaluate_series(map->bound, frame, step->on_box, degree, n, s);
    for (size_t i = 0; i < n; i++) {
        const ddi_t *slopes = map->jacobian + i * frame->m;
        const bool wide = ddip_row_width(frame, map->jacobian, i) > NARROW_JACOBIAN;
        for (int upper = 0; wide && upper < 2; upper++)
            map->bound[i] = ddi_intersection(
                map->bound[i], bound_on_face(step, field, frame, slopes, s, i, upper));
    }
}
