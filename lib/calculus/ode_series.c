#include "calculus/ode_series.h"

#include <ddinterval/arithmetic.h>
#include <ddinterval/construct.h>
#include <ddinterval/numeric.h>

#include "interval/arrays.h"

void ddip_evaluate_series(ddi_t *out, const frame_t *frame, const ddi_t *coef, size_t degree,
                          size_t count, ddi_t s)
{
    ddi_t *repeated = frame->scratch[0];
    intervals_fill(repeated, s, count);
    memcpy(out, coef + degree * count, count * sizeof *out);
    for (size_t k = degree; k-- > 0;)
        ddi_mul_add_n(out, out, repeated, coef + k * count, count);
}

void ddip_evaluate_change(ddi_t *out, const frame_t *frame, const ddi_t *coef, size_t degree,
                          ddi_t s)
{
    ddip_evaluate_series(out, frame, coef + frame->n, degree - 1, frame->n, s);
    ddi_mul_n(out, out, frame->scratch[0], frame->n);
}

ddi_t ddip_series_variable(const step_t *step, ddi_t t)
{
    return ddi_ldexp(ddi_sub_accurate(t, step->origin), -step->exponent);
}

/* The derivative V of the flow lies in P + s^(order + 1) A V, where P is its polynomial and A the
 * last tangent on the tube. If the rows of that factor sum to at most mu <= 1/2, V is within
 * 2 mu |P| of P. That V gives the remainder, which is made to hold 0 so that the result encloses
 * the derivative of the polynomials too. */
bool ddip_bound_derivative(const step_t *step, frame_t *frame)
{
    const size_t n = frame->n, m = frame->m, last = (step->order + 1) * n * m;
    const ddi_t s = ddip_series_variable(step, step->times), *factor = step->tube_tangents + last;
    ddi_t *flow = frame->scratch[1], *remainder = step->tangents + last;
    ddip_evaluate_series(flow, frame, step->tangents, step->order, n * m, s);
    const double largest = largest_size(factor, n * m, 1), reach = largest_size(flow, n * m, 1);
    /* A spare factor of 2 in each product covers the low words that a size leaves out. */
    const ddi_t mu = ddi_mul(ddi_pown(ddi_abs(s), (int64_t)step->order + 1),
                             ddi_mul_double(ddi_from_doubles(0, largest), 2.0 * (double)n));
    if (!(mu.sup.hi < 0.5 && reach < INFINITY))
        return false;
    const double margin = ddi_sup_double(ddi_mul_double(ddi_ldexp(mu, 2), reach));
    for (size_t i = 0; i < n * m; i++)
        flow[i] = ddi_inflate(flow[i], 0, margin);
    ddip_frame_product(frame, remainder, false, (view_t){factor, m, false},
                       (view_t){flow, m, false}, n, m);
    for (size_t i = 0; i < n * m; i++)
        remainder[i] = ddi_hull(remainder[i], ddi_from_double(0.0));
    return true;
}
