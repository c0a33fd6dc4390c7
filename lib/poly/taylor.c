/* With h = x - c, p(x) = t[0] + t[1] h + ... + t[m - 1] h^(m - 1) + q(x) h^m, where the t[j] are
 * the remainders of m divisions by h and q is the last quotient. The coefficients cancel in the
 * t[j], at a point, where Horner's rule over an interval would add up their sizes. */
#include "poly/taylor.h"

#include <ddinterval/arithmetic.h>
#include <ddinterval/construct.h>
#include <ddinterval/poly.h>

#include "interval/arrays.h"

#include <string.h>

/* The m above, which keeps the cost linear in a high degree. */
enum {
    ORDER = 32
};

/* All the divisions at once, each fed by the one before it. Two more at the box, and not at its
 * centre, leave q(x) in t[ORDER] and q'(x) in t[ORDER + 1]. */
static void divide(lanes_t *t, const axis_t *x, size_t n, const ddi_t *coef, size_t ncoef)
{
    lanes_t next_coef;
    for (size_t step = 0; step < ncoef; step++) {
        intervals_fill(next_coef, coef[ncoef - 1 - step], n);
        for (size_t j = step < ORDER + 2 ? step + 1 : ORDER + 2; j-- > 0;) {
            const ddi_t *fed = j > 0 ? t[j - 1] : next_coef;
            if (j == step)
                memcpy(t[j], fed, n * sizeof *fed);
            else
                ddi_mul_add_n(t[j], t[j], j < ORDER ? x->centre : x->box, fed, n);
        }
    }
}

void ddip_poly_tighten(batch_t *batch, const ddi_t *coef, size_t ncoef)
{
    axis_t *x = &batch->axis[0];
    const size_t n = batch->count;
    lanes_t t[ORDER + 2], h, value, slope;

    /* Horner's rule is the tighter on an interval that is very wide. */
    ddi_poly_eval_deriv_n(value, slope, coef, ncoef, x->box, n);
    intervals_intersect(batch->value, value, n);
    intervals_intersect(x->slope, slope, n);
    if (ncoef == 0) {
        intervals_intersect(batch->at_centre, value, n);
        return;
    }

    divide(t, x, n, coef, ncoef);
    const size_t top = ncoef <= ORDER ? ncoef - 1 : ORDER;
    memcpy(value, t[top], n * sizeof *value);
    if (ncoef > ORDER + 1)
        memcpy(slope, t[ORDER + 1], n * sizeof *slope);
    else
        intervals_fill(slope, ddi_from_double(0.0), n);
    ddi_sub_accurate_n(h, x->box, x->centre, n);
    for (size_t j = top; j-- > 0;) {
        ddi_mul_add_n(slope, slope, h, value, n);
        ddi_mul_add_n(value, value, h, t[j], n);
    }
    intervals_intersect(batch->value, value, n);
    intervals_intersect(x->slope, slope, n);
    intervals_intersect(batch->at_centre, t[0], n);
}
