/* Halves the path, a generation of pieces at a time, until each piece is enclosed in one of three
 * ways: its length times the range of f, a Gauss rule, or a series at a singular end.
 *
 * Sizes that only steer are kept as exponents of two, so that no floating-point state matters. */
#include "calculus/pieces.h"

#include <ddinterval/backend.h>
#include <ddinterval/numeric.h>

#include "calculus/cuts.h"
#include "calculus/gauss.h"
#include "calculus/running_sum.h"
#include "complex/box.h"
#include "interval/arrays.h"

#include <limits.h>

enum {
    BATCH = MOST_BOXES,
    /* Below every exponent that a product of two doubles has. */
    NO_SIZE = -4096,
    /* Of its range: the error allowed where f may vanish by cancellation, and so has no size. */
    VANISHING_SHARE = -220
};

/* Where f is sampled, in half lengths from the middle: no place that a formula singles out. */
#define SAMPLE_OFFSET (-0.2360679774997897)

typedef struct {
    ddi_t x;
    ddi_t range; /* bounded only once f is proved bounded here, and defined but for single points */
    int series_from; /* a series is tried once the half length's exponent is down to this */
    int failures;    /* of series, on longer pieces */
} piece_t;

typedef struct {
    piece_t *piece;
    size_t count, capacity;
} generation_t;

typedef struct {
    const integrand_t *f;
    ddi_t path;
    piece_goal_t goal;
    pass_t *pass;
    generation_t next;
    sum_t sum;
    ddi_t settled; /* the sum of the sizes of the enclosed pieces' integrals */
    int sampled,
        last_sampled; /* the largest that a sample suggests, in this generation and the last */
} run_t;

/* What is known of a batch of pieces. */
typedef struct {
    piece_t *piece;
    size_t count;
    extent_t extent[BATCH];
    ddi_complex_t image[BATCH];
    bool holomorphic[BATCH];
    /* The pieces, and then their sample points. */
    ddi_t x[2 * BATCH], value[2 * BATCH];
    bool defined[2 * BATCH];
} survey_t;

static int larger(int a, int b)
{
    return a > b ? a : b;
}

static int width_exponent(ddi_t x)
{
    return bound_exponent(ddi_wid(x));
}

static void add_term(run_t *run, ddi_t term)
{
    run->settled = ddi_add(run->settled, interval_point(ddi_mag(term)));
    sum_add(&run->sum, term);
}

static ddi_t length_times(const extent_t *extent, ddi_t range)
{
    return ddi_ldexp(ddi_mul(extent->half, range), 1);
}

static bool append(generation_t *generation, const piece_t *piece)
{
    if (generation->count == generation->capacity) {
        piece_t *grown = array_grow(generation->piece, &generation->capacity, sizeof *grown);
        if (!grown)
            return false;
        generation->piece = grown;
    }
    generation->piece[generation->count++] = *piece;
    return true;
}

static ddi_status_t split(run_t *run, const piece_t *piece, const extent_t *extent)
{
    piece_t lower = *piece, upper = *piece;
    lower.x.sup = upper.x.inf = ddip_cut_of(piece->x, extent);
    return append(&run->next, &lower) && append(&run->next, &upper) ? DDI_OK : DDI_ERR_NO_MEMORY;
}

static void take_survey(run_t *run, survey_t *survey)
{
    const size_t n = survey->count;
    const integrand_t *f = run->f;
    ddi_complex_t box[BATCH];
    size_t filled = 0;
    do
        survey->x[filled] = survey->piece[filled].x;
    while (++filled < n);
    ddip_measure_pieces(survey->extent, box, survey->x, n);
    ddi_scope_enter();
    const ddi_t offset = ddi_from_double(SAMPLE_OFFSET);
    for (size_t i = 0; i < n; i++) {
        const extent_t *extent = &survey->extent[i];
        survey->x[n + i] = interval_point(ddi_mul_add(extent->half, offset, extent->middle).inf);
    }
    ddi_scope_leave();

    memset(survey->defined, true, 2 * n);
    memset(survey->holomorphic, true, n);
    f->on_reals(f->function, survey->value, survey->defined, survey->x, 2 * n);
    f->on_boxes(f->function, survey->image, survey->holomorphic, box, survey->x, n);

    for (size_t i = 0; i < 2 * n; i++)
        survey->defined[i] &= interval_is_common(&survey->value[i]);
    for (size_t i = 0; i < n; i++) {
        survey->holomorphic[i] &= survey->defined[i] && box_is_common(&survey->image[i]);
        if (survey->defined[i])
            survey->piece[i].range = ddi_intersection(survey->piece[i].range, survey->value[i]);
        if (survey->defined[n + i] && !interval_holds_zero(&survey->value[n + i]))
            run->sampled = larger(run->sampled, size_exponent(&survey->value[n + i]) +
                                                    size_exponent(&survey->extent[i].half));
    }
}

static int goal_now(run_t *run)
{
    const int size = larger(size_exponent(&run->settled), larger(run->sampled, run->last_sampled));
    return larger(run->goal.absolute, size + run->goal.relative);
}

static ddi_status_t give_up(run_t *run, ddi_t place)
{
    run->pass->doubt = place;
    return DDI_UNPROVED;
}

/* Accepts a piece that is not proved defined, if rounding may hide that it is. */
static bool accept_sliver(run_t *run, const survey_t *survey, size_t i)
{
    const ddi_t x = survey->x[i];
    const bool lower = ddip_is_sliver(x, run->path.inf), upper = ddip_is_sliver(x, run->path.sup);
    if (!interval_is_common(&survey->value[i]) || !(lower || upper))
        return false;
    run->pass->hidden[0] |= lower;
    run->pass->hidden[1] |= upper;
    run->pass->doubt = x;
    add_term(run, length_times(&survey->extent[i], survey->value[i]));
    return true;
}

/* Tries a series, and says when to try the next. */
static end_verdict_t try_series(run_t *run, piece_t *piece, bool defined, int half, int goal,
                                bool *enclosed)
{
    const end_report_t report = run->f->at_end(run->f->function, piece->x, defined);
    if (report.verdict == END_UNBOUNDED)
        run->pass->doubt = ddi_intersection(report.point, piece->x);
    if (report.verdict == END_UNKNOWN)
        piece->series_from = half - 1 - piece->failures++ / 2;
    if (report.verdict != END_ENCLOSED)
        return report.verdict;

    piece->range = report.range;
    const int remainder = width_exponent(report.remainder);
    *enclosed = remainder <= goal || remainder < width_exponent(report.integral) - 1;
    if (*enclosed)
        add_term(run, report.integral);
    else /* Half way, as the remainder of a long piece is much overstated. */
        piece->series_from = half - 1 - (remainder - goal) / (2 * report.order);
    return END_ENCLOSED;
}

/* For a piece that neither its range nor a Gauss rule encloses well enough. */
static ddi_status_t refine(run_t *run, survey_t *survey, size_t i, int goal)
{
    piece_t *piece = &survey->piece[i];
    const extent_t *extent = &survey->extent[i];
    const int half = size_exponent(&extent->half);
    end_verdict_t verdict = END_NOT_TRIED;
    if (!survey->holomorphic[i] && run->f->at_end && half <= piece->series_from) {
        bool enclosed = false;
        verdict = try_series(run, piece, survey->defined[i], half, goal, &enclosed);
        if (enclosed)
            return DDI_OK;
        if (verdict == END_UNBOUNDED || verdict == END_NO_MEMORY)
            return verdict == END_UNBOUNDED ? DDI_UNPROVED : DDI_ERR_NO_MEMORY;
    }
    if (!interval_is_common(&piece->range)) {
        if (accept_sliver(run, survey, i))
            return DDI_OK;
        /* No splitting would clear a point that is in doubt, unless a series about 0 does. */
        const size_t sample = survey->count + i;
        const bool across_zero = word_sign(piece->x.inf.hi) * word_sign(piece->x.sup.hi) < 0;
        if (interval_is_empty(&survey->value[i]) || !ddip_can_cut(piece->x, extent))
            return give_up(run, piece->x);
        if (!survey->defined[sample] && !across_zero)
            return give_up(run, survey->x[sample]);
    }
    if (ddip_can_cut(piece->x, extent))
        return split(run, piece, extent);
    add_term(run, length_times(extent, piece->range));
    return DDI_OK;
}

static ddi_status_t examine(run_t *run, piece_t *piece, size_t count)
{
    survey_t survey;
    survey.piece = piece;
    survey.count = count;
    take_survey(run, &survey);
    const int common_goal = goal_now(run);
    run->pass->loosest = larger(run->pass->loosest, common_goal);

    quadrature_t plan[BATCH];
    size_t planned[BATCH], plans = 0;
    ddi_status_t status = DDI_OK;
    ddi_scope_enter();
    for (size_t i = 0; i < count && status == DDI_OK; i++) {
        /* No enclosure is narrower than f's own width at a point allows. */
        const extent_t *extent = &survey.extent[i];
        const int half = size_exponent(&extent->half);
        const int noise =
            survey.defined[count + i] ? width_exponent(survey.value[count + i]) : NO_SIZE;
        int goal = larger(common_goal, noise + half - 4);
        if (interval_is_zero(&survey.value[count + i]) && survey.holomorphic[i])
            goal = larger(goal, size_exponent(&piece[i].range) + half + VANISHING_SHARE);
        if (interval_is_common(&piece[i].range) &&
            width_exponent(piece[i].range) <= larger(common_goal - half - 1, noise))
            add_term(run, length_times(extent, piece[i].range));
        else if (survey.holomorphic[i] &&
                 ddip_plan_quadrature(&plan[plans], extent, &survey.image[i], goal))
            planned[plans++] = i;
        else
            status = refine(run, &survey, i, goal);
    }
    ddi_scope_leave();
    if (status != DDI_OK)
        return status;

    ddi_t integral[BATCH];
    ddip_run_quadratures(integral, run->f, plan, plans);
    ddi_scope_enter();
    for (size_t k = 0; k < plans; k++) {
        const bool bounded = interval_is_common(&integral[k]);
        add_term(run,
                 bounded ? integral[k] : length_times(&plan[k].extent, piece[planned[k]].range));
    }
    ddi_scope_leave();
    return DDI_OK;
}

/* For the pieces that are left when the work is stopped. */
static void add_unfinished(run_t *run, const piece_t *piece, size_t first, size_t count)
{
    ddi_scope_enter();
    for (size_t i = first; i < count; i++) {
        const ddi_t x = piece[i].x;
        const ddi_t length = ddi_sub_accurate(interval_point(x.sup), interval_point(x.inf));
        if (!interval_is_common(&piece[i].range))
            run->pass->doubt = x;
        add_term(run, ddi_mul(length, piece[i].range));
    }
    ddi_scope_leave();
}

/* One piece in doubt may make all the others pointless, so in a large generation they wait. */
static bool put_off_bounded_pieces(run_t *run, generation_t *now)
{
    size_t doubtful = 0;
    for (size_t i = 0; i < now->count; i++)
        doubtful += !interval_is_common(&now->piece[i].range);
    if (doubtful == 0 || now->count <= 2 * BATCH)
        return true;
    const size_t count = now->count;
    now->count = 0;
    for (size_t i = 0; i < count; i++) {
        if (!interval_is_common(&now->piece[i].range))
            now->piece[now->count++] = now->piece[i];
        else if (!append(&run->next, &now->piece[i]))
            return false;
    }
    return true;
}

static ddi_status_t run_generation(run_t *run, generation_t *now, search_control_t *control)
{
    if (!put_off_bounded_pieces(run, now))
        return DDI_ERR_NO_MEMORY;
    run->last_sampled = run->sampled;
    run->sampled = NO_SIZE;
    for (size_t at = 0; at < now->count; at += BATCH) {
        ddi_status_t status = ddip_may_continue(control, now->count - at + run->next.count);
        if (status != DDI_OK) {
            add_unfinished(run, now->piece, at, now->count);
            add_unfinished(run, run->next.piece, 0, run->next.count);
            return status;
        }
        const size_t count = now->count - at < BATCH ? now->count - at : BATCH;
        control->work += count;
        status = examine(run, now->piece + at, count);
        if (status != DDI_OK)
            return status;
    }
    return DDI_OK;
}

ddi_status_t ddip_integrate_pieces(pass_t *pass, const integrand_t *f, ddi_t path,
                                   piece_goal_t goal, search_control_t *control)
{
    *pass = (pass_t){.integral = ddi_entire(), .doubt = ddi_empty(), .loosest = NO_SIZE};
    run_t run = {f, path, goal, pass, .settled = ddi_from_double(0.0), .sampled = NO_SIZE};
    piece_t whole = {path, ddi_entire(), INT_MAX, 0};
    ddi_status_t status = run_generation(&run, &(generation_t){&whole, 1, 1}, control);

    generation_t now = {0};
    while (status == DDI_OK && run.next.count > 0) {
        const generation_t spent = {now.piece, 0, now.capacity};
        now = run.next;
        run.next = spent;
        status = run_generation(&run, &now, control);
    }
    free(now.piece);
    free(run.next.piece);
    if (status != DDI_UNPROVED)
        pass->integral = sum_total(&run.sum);
    pass->size = size_exponent(&run.settled);
    return status;
}
