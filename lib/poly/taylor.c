/* With h = x - c, p(x) = t[0] + t[1] h + ... + t[m - 1] h^(m - 1) + q(x) h^m, where the t[j] are
 * the remainders of m divisions by h and q is the last quotient. The coefficients cancel in the
 * t[j], at a point, where Horner's rule over an interval would add up their sizes.
 *
 * Once a box is so small that the roundings of the t[j] are much of its enclosure, those that
 * matter are taken again in more precision. No bound rests on that choice. */
#include "poly/taylor.h"

#include <ddinterval/arithmetic.h>
#include <ddinterval/construct.h>
#include <ddinterval/numeric.h>
#include <ddinterval/poly.h>

#include "backend/dispatch.h"
#include "base/shape.h"
#include "interval/arrays.h"
#include "poly/precise.h"
#include "poly/tight.h"

#include <string.h>

DISPATCH_TABLE(division_kernels_t, division);

/* Sizes are compared by their binary exponents. */
enum {
    /* A value this many bits wide, or a root, is as good as double-double makes it. */
    FULL_BITS = 97,
    /* A box is near the noise once its values span only so many bits more than one value does. */
    NEAR_NOISE_BITS = 6,
    /* If more precision gains fewer bits than this, the coefficients' widths are the noise. */
    LEAST_GAIN = 3,
    /* On a box this many bits below its centre, the terms after the slope seldom matter. */
    TINY_BOX_BITS = 20,
    UNDERFLOW_EXPONENT = -1000,
    EXPONENT_OF_ZERO = -(1 << 20)
};

typedef struct {
    int term_bits; /* a term's rounding should be this far below the largest term */
    long cap;
} effort_t;

/* A search splits what is left of a term's rounding. Its cap parts any two roots that double-double
 * can, and more would only be spent on closing in on a multiple root, which no precision proves. */
static const effort_t for_searches = {8, FIRST_PRECISION}, for_values = {40, GREATEST_PRECISION};

_Static_assert((int)TAYLOR_ORDER <= (int)MOST_PRECISE_TERMS, "every term can be made precise");

typedef struct {
    const ddi_t *coef, *centre;
    size_t ncoef, n;
    size_t top; /* the last term: the leading coefficient, or q(x) */
    lanes_t h, t[TAYLOR_ROWS];
} form_t;

static int exponent_of(ddi_dd_t x)
{
    return word_sign(x.hi) == 0 ? EXPONENT_OF_ZERO : (int)(word_size(x.hi) >> 52) - 1023;
}

/* Two more divisions at the box, and not at its centre, leave q(x) in t[TAYLOR_ORDER] and q'(x)
 * after it. */
static void expand(form_t *f, const ddi_t *coef, size_t ncoef, const ddi_t *box,
                   const ddi_t *centre, size_t n)
{
    f->coef = coef;
    f->ncoef = ncoef;
    f->centre = centre;
    f->n = n;
    f->top = ncoef <= TAYLOR_ORDER ? ncoef - 1 : TAYLOR_ORDER;
    ddi_sub_accurate_n(f->h, box, centre, n);
    KERNELS(division)->divide(
        &(division_task_t){coef, ncoef, centre, box, n, (ddi_t *)f->t, BATCH});
}

static NOINLINE void apply_form(batch_t *batch, const form_t *f)
{
    const size_t n = f->n;
    lanes_t value, slope;
    memcpy(value, f->t[f->top], n * sizeof *value);
    if (f->ncoef > TAYLOR_ORDER + 1)
        memcpy(slope, f->t[TAYLOR_ORDER + 1], n * sizeof *slope);
    else
        intervals_fill(slope, ddi_from_double(0.0), n);
    for (size_t j = f->top; j-- > 0;) {
        ddi_mul_add_n(slope, slope, f->h, value, n);
        ddi_mul_add_n(value, value, f->h, f->t[j], n);
    }
    intervals_intersect(batch->value, value, n);
    intervals_intersect(batch->axis[0].slope, slope, n);
    intervals_intersect(batch->at_centre, f->t[0], n);
}

/* How many of the first terms must be precise for the others' roundings not to matter, beside the
 * largest term after t[0] or a size of the given exponent. */
static size_t noisy_terms(const form_t *f, size_t lane, int largest, int term_bits)
{
    const int radius = exponent_of(ddi_mag(f->h[lane])) + 1;
    for (size_t j = 1; j <= f->top; j++) {
        const ddi_t t = f->t[j][lane];
        const int size = exponent_of(j == f->top ? ddi_mag(t) : ddi_mig(t)) + (int)j * radius;
        largest = size > largest ? size : largest;
    }
    for (size_t count = f->top; count > 1; count--) {
        const int noise = exponent_of(ddi_wid(f->t[count - 1][lane])) + (int)(count - 1) * radius;
        if (noise + term_bits > largest)
            return count;
    }
    return 0;
}

/* The largest term may itself be lost in noise, so the slope is tried alone first. */
static void sharpen_terms(form_t *f, size_t lane, int least_of_interest, effort_t effort)
{
    if (ddi_is_zero(f->h[lane]))
        return;
    const bool tiny =
        exponent_of(ddi_mag(f->h[lane])) + TINY_BOX_BITS < exponent_of(f->centre[lane].inf);
    size_t done = 0, count;
    while ((count = noisy_terms(f, lane, least_of_interest, effort.term_bits)) > done) {
        done = done == 0 && tiny ? 2 : count;
        ddi_t precise[MOST_PRECISE_TERMS];
        ddip_poly_precise_terms(precise, done, f->coef, f->ncoef, f->centre[lane].inf, effort.cap);
        for (size_t j = 0; j < done; j++)
            f->t[j][lane] = ddi_intersection(f->t[j][lane], precise[j]);
    }
}

/* Lists the lanes whose centres need more precision now, and marks those that may on a smaller box.
 */
static NOINLINE size_t find_noisy_lanes(size_t *noisy, batch_t *batch)
{
    const axis_t *x = &batch->axis[0];
    lanes_t noise, span;
    ddi_sub_accurate_n(noise, batch->at_centre, batch->at_centre, batch->count);
    ddi_sub_accurate_n(span, batch->value, batch->value, batch->count);
    size_t count = 0;
    for (size_t i = 0; i < batch->count; i++) {
        const int level = exponent_of(noise[i].sup);
        batch->centre_may_narrow[i] = interval_is_common(&noise[i]) && level > UNDERFLOW_EXPONENT &&
                                      level + FULL_BITS > exponent_of(batch->at_centre[i].sup);
        if (!batch->centre_may_narrow[i] || level + NEAR_NOISE_BITS < exponent_of(span[i].sup) ||
            !interval_is_common(&x->box[i]))
            continue;
        const int last_place = exponent_of(x->centre[i].inf) - FULL_BITS;
        if (ddi_is_singleton(x->box[i]) || level > last_place + exponent_of(ddi_mig(x->slope[i]))) {
            batch->centre_may_narrow[i] = false;
            noisy[count++] = i;
        }
    }
    return count;
}

/* Those lanes of a batch, and tight values at their centres. */
typedef struct {
    size_t count, lane[BATCH];
    lanes_t tight;
} noisy_t;

/* The form is large, so it is made again instead of staying on the stack under an evaluation. */
static NOINLINE void tighten_by_form(batch_t *batch, const ddi_t *coef, size_t ncoef,
                                     const noisy_t *noisy)
{
    form_t f;
    expand(&f, coef, ncoef, batch->axis[0].box, batch->axis[0].centre, batch->count);
    for (size_t k = 0; noisy && k < noisy->count; k++) {
        const size_t lane = noisy->lane[k];
        const int width = exponent_of(ddi_wid(noisy->tight[k]));
        f.t[0][lane] = ddi_intersection(f.t[0][lane], noisy->tight[k]);
        if (width + LEAST_GAIN <= exponent_of(ddi_wid(batch->at_centre[lane])))
            sharpen_terms(&f, lane, width + for_searches.term_bits, for_searches);
    }
    apply_form(batch, &f);
}

static void escalate(batch_t *batch, const ddi_t *coef, size_t ncoef)
{
    noisy_t noisy;
    noisy.count = find_noisy_lanes(noisy.lane, batch);
    if (noisy.count == 0)
        return;
    for (size_t k = 0; k < noisy.count; k++)
        noisy.tight[k] = batch->axis[0].centre[noisy.lane[k]];
    ddip_poly_eval_capped(noisy.tight, coef, ncoef, noisy.tight, noisy.count, for_searches.cap);
    tighten_by_form(batch, coef, ncoef, &noisy);
}

/* Horner's rule is the tighter on an interval that is very wide. */
static NOINLINE void tighten_by_horner(batch_t *batch, const ddi_t *coef, size_t ncoef)
{
    axis_t *x = &batch->axis[0];
    const size_t n = batch->count;
    lanes_t value, slope;
    ddi_poly_eval_deriv_n(value, slope, coef, ncoef, x->box, n);
    intervals_intersect(batch->value, value, n);
    intervals_intersect(x->slope, slope, n);
    if (ncoef == 0)
        intervals_intersect(batch->at_centre, value, n);
}

void ddip_poly_tighten(batch_t *batch, const ddi_t *coef, size_t ncoef)
{
    tighten_by_horner(batch, coef, ncoef);
    if (ncoef == 0)
        return;
    tighten_by_form(batch, coef, ncoef, NULL);
    escalate(batch, coef, ncoef);
}

size_t ddip_poly_recentre(ddi_t local[TAYLOR_ORDER + 1], const ddi_t *coef, size_t ncoef, ddi_t box,
                          ddi_dd_t centre)
{
    const ddi_t point = interval_point(centre);
    form_t form;
    expand(&form, coef, ncoef, &box, &point, 1);
    sharpen_terms(&form, 0, EXPONENT_OF_ZERO, for_values);
    local[0] = ddi_from_double(0.0);
    for (size_t j = 1; j <= form.top; j++)
        local[j] = form.t[j][0];
    return form.top + 1;
}

/* Rounding never leaves a tight value's sign open, short of underflow and overflow. */
bool ddip_poly_blames_coefficients(const ddi_t *coef, size_t ncoef, ddi_t x)
{
    ddi_t value[3] = {interval_point(ddip_centre(x))};
    const size_t n = interval_is_common(&x) ? 3 : 1;
    value[1] = interval_point(x.inf);
    value[2] = interval_point(x.sup);
    ddi_poly_eval_tight_n(value, coef, ncoef, value, n);
    bool blamed = false;
    for (size_t i = 0; i < n; i++)
        blamed |=
            interval_holds_zero(&value[i]) && exponent_of(ddi_wid(value[i])) > UNDERFLOW_EXPONENT;
    return blamed;
}
