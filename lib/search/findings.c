#include "search/findings.h"

#include <ddinterval/construct.h>
#include <ddinterval/numeric.h>

#include "base/shape.h"

/* A bound is as good as it can get once it is below a point's enclosure by no more than these
 * multiples of that enclosure's width and of its size. */
#define NOISE_WIDTH 0x1p-6
#define NOISE_SIZE 0x1p-101

void ddip_learn_scale(double *scale, double size)
{
    if (word_size(size) > word_size(*scale))
        *scale = word_size(size) < word_size(1.0) ? size : 1.0;
}

static ddi_dd_t upper_bound(const aim_t *aim, const ddi_t *x)
{
    return aim->negated ? bound_neg(x->inf) : x->sup;
}

bool ddip_learn_value(findings_t *findings, const aim_t *aim, const batch_t *batch, size_t lane)
{
    if (!batch->centre_defined[lane])
        return false;
    if (word_size(findings->scale) < word_size(1.0))
        ddip_learn_scale(&findings->scale, ddi_mig(batch->at_centre[lane]).hi);
    const ddi_dd_t value = upper_bound(aim, &batch->at_centre[lane]);
    if (bound_at_most(&findings->best, &value))
        return false;
    findings->best = value;
    for (size_t v = 0; v < aim->objective->nvars; v++)
        findings->witness.at[v] = batch->axis[v].centre[lane].inf;
    return true;
}

void ddip_learn_noise(findings_t *findings, const aim_t *aim, const batch_t *batch, size_t lane)
{
    const ddi_t value = oriented(aim, batch->at_centre[lane]);
    /* A value that underflows to the ceiling may yet be proved above it. */
    if (!batch->centre_defined[lane] || batch->centre_may_narrow[lane] ||
        !bound_at_most(&value.inf, &findings->best) || bound_equals(&value.inf, &aim->ceiling))
        return;
    const ddi_t slack =
        ddi_mul_add_mul(ddi_sub_accurate(value, value), ddi_from_double(NOISE_WIDTH),
                        ddi_abs(value), ddi_from_double(NOISE_SIZE));
    const ddi_dd_t floor = word_is_finite(value.sup.hi) ? ddi_sub(value, slack).inf : value.inf;
    findings->noise_floor = *bound_min(&findings->noise_floor, &floor);
}

bool ddip_merge_findings(findings_t *findings, const findings_t *more, size_t nvars)
{
    ddip_learn_scale(&findings->scale, more->scale);
    findings->noise_floor = *bound_min(&findings->noise_floor, &more->noise_floor);
    if (bound_at_most(&findings->best, &more->best))
        return false;
    findings->best = more->best;
    memcpy(findings->witness.at, more->witness.at, nvars * sizeof(ddi_dd_t));
    return true;
}

ddi_dd_t ddip_sufficient_bound(const findings_t *findings, const aim_t *aim)
{
    if (!word_is_finite(findings->best.hi))
        return findings->best;
    return ddi_sub_accurate(interval_point(findings->best), interval_point(aim->enough)).sup;
}
