/* Inexact and reversed ends, and the caller's tolerance. */
#include <ddinterval/numeric.h>

#include "calculus/cuts.h"
#include "calculus/pieces.h"
#include "complex/box.h"
#include "search/tolerance.h"

/* As exponents of two. */
enum {
    /* Of the integral of |f|: what a piece may err by when no tolerance is set. */
    FULL_PRECISION = -110,
    /* Of a tolerance: the same, which leaves room for many pieces. */
    PIECE_SHARE = -12,
    /* By how much the first pass may have overrated the integral of |f|. */
    MISJUDGEMENT = 6,
    NEVER = -8192
};

typedef struct {
    ddi_t integral, doubt;
    ddi_status_t status;
    bool hidden[2]; /* as in pass_t */
} outcome_t;

static bool meets_tolerance(ddi_t integral, const search_control_t *control)
{
    return ddip_is_within(integral, control->options.abs_tol, control->options.rel_tol);
}

static int share_of(double tolerance)
{
    return word_sign(tolerance) > 0 ? bound_exponent((ddi_dd_t){tolerance, 0.0}) + PIECE_SHARE
                                    : NEVER;
}

/* A first pass aims at the tolerance, and guesses the integral of |f| as it goes. If it falls
 * short, a second has full precision and knows that integral. */
static outcome_t between_points(const integrand_t *f, ddi_t path, search_control_t *control)
{
    const int relative = share_of(control->options.rel_tol);
    const piece_goal_t first_goal = {share_of(control->options.abs_tol),
                                     relative > FULL_PRECISION ? relative : FULL_PRECISION};
    pass_t first, second;
    ddi_status_t status = ddip_integrate_pieces(&first, f, path, first_goal, control);
    const bool enough = ddip_has_tolerance(control) && meets_tolerance(first.integral, control);
    if (status == DDI_OK && !enough && first.loosest > first.size + FULL_PRECISION + MISJUDGEMENT) {
        const piece_goal_t second_goal = {first.size + FULL_PRECISION, NEVER};
        status = ddip_integrate_pieces(&second, f, path, second_goal, control);
        first.integral = ddi_intersection(first.integral, second.integral);
    }
    return (outcome_t){first.integral, first.doubt, status, {first.hidden[0], first.hidden[1]}};
}

/* Adds the integral over a signed length within x. An exact end adds nothing, but if f was taken to
 * be defined beside it, it must not be proved undefined there. */
static void add_stretch(outcome_t *outcome, const integrand_t *f, ddi_t x, ddi_t length,
                        bool hidden)
{
    const bool exact = interval_is_zero(&length);
    if (ddi_is_entire(outcome->integral) || (exact && !hidden))
        return;
    ddi_t range;
    bool defined = true;
    f->on_reals(f->function, &range, &defined, &x, 1);
    if (!exact && f->at_end && !interval_is_common(&range)) {
        const end_report_t report = f->at_end(f->function, x, false);
        if (report.verdict == END_NO_MEMORY) {
            *outcome = (outcome_t){ddi_entire(), x, .status = DDI_ERR_NO_MEMORY};
            return;
        }
        defined = report.verdict == END_ENCLOSED;
        range = defined ? report.range : range;
    }
    if (!interval_is_common(&range) || (!defined && !ddip_is_sliver(x, x.inf))) {
        *outcome = (outcome_t){ddi_entire(), x, .status = DDI_UNPROVED};
        return;
    }
    if (!defined && ddi_is_empty(outcome->doubt))
        outcome->doubt = x;
    if (!exact)
        outcome->integral = ddi_mul_add(length, range, outcome->integral);
}

static ddi_t up_to_width(ddi_t x)
{
    return (ddi_t){{0.0, 0.0}, ddi_wid(x)};
}

static outcome_t between(const integrand_t *f, ddi_t a, ddi_t b, search_control_t *control)
{
    outcome_t outcome = {ddi_from_double(0.0), ddi_empty(), .status = DDI_OK};
    if (ddi_strict_precedes(b, a)) {
        outcome = between(f, b, a, control);
        outcome.integral = ddi_neg(outcome.integral);
    } else if (ddi_strict_precedes(a, b)) {
        outcome = between_points(f, (ddi_t){a.sup, b.inf}, control);
        if (outcome.status == DDI_ERR_NO_MEMORY)
            return outcome;
        add_stretch(&outcome, f, a, up_to_width(a), outcome.hidden[0]);
        add_stretch(&outcome, f, b, up_to_width(b), outcome.hidden[1]);
    } else {
        add_stretch(&outcome, f, ddi_hull(a, b), ddi_sub_accurate(b, a), false);
    }
    return outcome;
}

ddi_status_t ddip_integrate(ddi_t *result, ddi_t *doubt, const integrand_t *f, ddi_t a, ddi_t b,
                            const ddi_search_options_t *options)
{
    if (!result || !interval_is_common(&a) || !interval_is_common(&b))
        return DDI_ERR_ARGUMENT;
    search_control_t control;
    const ddi_status_t status = ddip_control_init(&control, options);
    if (status != DDI_OK)
        return status;
    const outcome_t outcome = between(f, a, b, &control);
    if (outcome.status == DDI_ERR_NO_MEMORY)
        return outcome.status;
    *result = outcome.integral;
    if (doubt)
        *doubt = outcome.doubt;
    const bool narrow = ddip_has_tolerance(&control) ? meets_tolerance(*result, &control)
                                                     : interval_is_common(result);
    return outcome.status == DDI_OK && !narrow ? DDI_UNPROVED : outcome.status;
}
