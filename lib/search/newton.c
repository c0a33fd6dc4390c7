#include "search/newton.h"

#include <ddinterval/arithmetic.h>
#include <ddinterval/backend.h>
#include <ddinterval/construct.h>
#include <ddinterval/numeric.h>
#include <ddinterval/reverse.h>
#include <ddinterval/set.h>

#include "base/shape.h"
#include "search/tolerance.h"

#include <stdlib.h>

/* One width is nearly another from this share of it up. */
#define NEARLY 0.875

/* What a few roundings add to a width, however small the numbers are. */
#define UNDERFLOW_NOISE 0x1p-1068

/* One plus this has a low word of full length. */
#define ROUGHNESS 0x1.6a09e667f3bcdp-56

/* Values below this have lost their low word to underflow. */
#define UNDERFLOWING 0x1p-1000

/* A piece is given up after this many centres in a row have told nothing. */
enum {
    MOST_BLIND_CENTRES = 5
};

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

/* Whether a step overflowed at the centre, or divided by what may be zero, and left no sign. */
static bool is_blind(const batch_t *batch, size_t lane)
{
    const ddi_t *at_centre = &batch->at_centre[lane];
    return interval_holds_zero(at_centre) &&
           (!interval_is_common(at_centre) || !batch->centre_defined[lane]);
}

/* Whether the values on the box are hardly wider than those at one point, or are lost all over it,
 * so that no part of it would show more. */
static bool is_lost_in_noise(const batch_t *batch, size_t lane, const piece_t *piece)
{
    if (ddip_is_vast(piece->x))
        return false;
    if (is_blind(batch, lane))
        return piece->blind_centres >= MOST_BLIND_CENTRES && piece->blind_inf && piece->blind_sup;
    return batch->centre_defined[lane] &&
           nearly_fills(ddi_inflate(batch->at_centre[lane], 0.0, UNDERFLOW_NOISE),
                        batch->value[lane]);
}

/* What this box alone shows. ddip_final_cause sees the piece that it becomes part of. */
static ddi_cause_t cause_of(const batch_t *batch, size_t lane)
{
    const ddi_t box = batch->axis[0].box[lane], value = batch->value[lane];
    if (ddi_is_zero(value) && !ddi_is_singleton(box))
        return batch->continuous[lane] ? DDI_CAUSE_VANISHES : DDI_CAUSE_DISCONTINUITY;
    if (!ddi_is_zero(value) && word_size(ddi_mag(value).hi) < word_size(UNDERFLOWING))
        return DDI_CAUSE_UNDERFLOW;
    if (interval_is_common(&box)
            ? is_blind(batch, lane) && !interval_is_common(&batch->at_centre[lane])
            : !interval_is_common(&value))
        return DDI_CAUSE_OVERFLOW;
    if (!batch->continuous[lane])
        return DDI_CAUSE_DISCONTINUITY;
    return interval_holds_zero(&batch->axis[0].slope[lane]) ? DDI_CAUSE_MULTIPLE_ROOT
                                                            : DDI_CAUSE_ROUNDING;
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

/* A pole, or a tail that only tends to zero, looks like a root to plain intervals. */
static bool is_sharpened_away(newton_job_t *job, batch_t *batch, size_t lane, bool last_chance)
{
    const objective_t *objective = job->objective;
    const bool singular = !batch->continuous[lane];
    const bool troubled = singular || interval_holds_zero(&batch->at_centre[lane]) ||
                          ddip_is_vast(batch->axis[0].box[lane]);
    const step_t step = last_chance || is_blind(batch, lane) ? STEP_LAST_CHANCE
                        : troubled                           ? STEP_RESCUE
                                                             : STEP_SHARPEN;
    if (!objective->sharpen || job->status != DDI_OK ||
        !(can_afford(&job->budget, step) || (singular && last_chance)))
        return false;
    sharpening_t found = {.with_zero = true};
    job->status = objective->sharpen(objective->function, batch, lane, &found);
    const bool gone = found.nonzero || !interval_holds_zero(&batch->value[lane]);
    ddip_account_for(&job->budget, step, found.passes, gone);
    return gone;
}

static void cut_in_two(newton_job_t *job, piece_t piece, ddi_dd_t cut, bool blind)
{
    piece.blind_centres = blind ? piece.blind_centres + 1 : 0;
    piece_t *lower = &job->open[job->nopen++], *upper = &job->open[job->nopen++];
    *lower = *upper = piece;
    lower->x.sup = upper->x.inf = cut;
    lower->blind_sup = upper->blind_inf = blind;
}

static void refine(newton_job_t *job, batch_t *batch, size_t lane)
{
    piece_t piece = job->piece[lane];
    const ddi_t box = piece.x;
    const ddi_dd_t centre = batch->axis[0].centre[lane].inf;
    if (!interval_holds_zero(&batch->value[lane]))
        return;
    ddi_t parts[2];
    size_t count = newton_step(parts, &piece.proved, batch, lane);
    if (count == 0)
        return;
    const ddi_t left = ddi_hull(parts[0], parts[count - 1]);
    if (count == 2 && (piece.proved || !ddi_disjoint(parts[0], parts[1]))) {
        parts[0] = left;
        count = 1;
    }
    const bool shrank = count == 2 || !ddi_interior(interval_point(centre), left) ||
                        (interval_is_common(&left) && !nearly_fills(left, box));
    const bool hopeless = !ddip_can_split(box) ||
                          (!shrank && (piece.proved || is_lost_in_noise(batch, lane, &piece)));
    const bool finished =
        hopeless || ((piece.proved || !shrank) &&
                     ddip_is_within(left, job->options->abs_tol, job->options->rel_tol));
    if (!piece.proved && is_sharpened_away(job, batch, lane, finished))
        return;

    piece.x = left;
    if (finished) {
        piece.cause = piece.proved ? DDI_CAUSE_NONE
                      : hopeless   ? cause_of(batch, lane)
                                   : DDI_CAUSE_TOLERANCE;
        job->finished[job->nfinished++] = piece;
    } else if (shrank) {
        for (size_t i = 0; i < count; i++)
            job->open[job->nopen++] =
                (piece_t){.x = parts[i], .proved = piece.proved, .cause = DDI_CAUSE_UNSEARCHED};
    } else {
        cut_in_two(job, piece, batch->continuous[lane] ? centre : short_centre(left),
                   is_blind(batch, lane));
    }
}

void ddip_newton_job(newton_job_t *job)
{
    job->nopen = job->nfinished = 0;
    batch_t *batch = ddip_batch_new(1);
    if (!batch) {
        job->status = DDI_ERR_NO_MEMORY;
        return;
    }
    ddi_scope_enter();
    batch->count = job->count;
    for (size_t lane = 0; lane < job->count; lane++) {
        const piece_t *piece = &job->piece[lane];
        axis_load(batch->axis, lane, piece->x,
                  piece->proved ? short_centre(piece->x) : long_centre(piece->x));
    }
    job->status = ddip_batch_examine(batch, job->objective);
    for (size_t lane = 0; lane < job->count && job->status == DDI_OK; lane++)
        refine(job, batch, lane);
    ddi_scope_leave();
    free(batch);
}
