#include "search/quadratic.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>

/* Taken off the diagonal, so that a factor's rounding errors leave a remainder that is convex. */
#define MARGIN 0x1p-49

/* A unit is at most this many times the point's size, or this many if that is below 1. */
#define LONGEST_UNIT 0x1p20

enum {
    SHIFT_BISECTIONS = 7,
    FIRST_SWEEPS = 2
};

quadratic_t *ddip_quadratic_new(size_t nvars)
{
    const size_t entries = triangle_index(nvars, 0);
    quadratic_t *q = malloc(sizeof *q + 3 * entries * sizeof(double));
    if (q) {
        q->factor = q->a + entries;
        q->spare = q->factor + entries;
    }
    return q;
}

static double larger(double x, double y)
{
    return x > y ? x : y;
}

static double clamped(double x, double low, double high)
{
    return x < low ? low : x > high ? high : x;
}

static double difference(ddi_dd_t x, ddi_dd_t y)
{
    return (x.hi - y.hi) + (x.lo - y.lo);
}

static void choose_units(quadratic_t *q, const second_order_t *form, size_t lane,
                         const ddi_t *region, size_t nvars)
{
    q->n = 0;
    for (size_t v = 0; v < nvars; v++) {
        const ddi_dd_t at = form->point[v][lane].inf;
        const double reach = LONGEST_UNIT * larger(1, fabs(at.hi));
        const double low = clamped(difference(region[v].inf, at), -reach, 0);
        const double high = clamped(difference(region[v].sup, at), 0, reach);
        const double unit = larger(-low, high);
        if (!(unit > 0))
            continue;
        const size_t i = q->n++;
        q->axis[i] = v;
        q->unit[i] = unit;
        q->low[i] = low / unit;
        q->high[i] = high / unit;
        q->g[i] = form->gradient[v][lane].inf.hi * unit;
    }
}

/* An entry off the diagonal is taken at its middle, and its radius comes off the diagonal. Returns
 * the sum of all sizes, which bounds each eigenvalue. */
static double load_matrix(quadratic_t *q, const second_order_t *form, size_t lane)
{
    double root[MOST_AXES], roots = 0, total = 0;
    for (size_t i = 0; i < q->n; i++) {
        double *row = &q->a[triangle_index(i, 0)];
        const lanes_t *given = &form->curvature[triangle_index(q->axis[i], 0)];
        row[i] = given[q->axis[i]][lane].inf.hi * q->unit[i] * q->unit[i];
        for (size_t j = 0; j < i; j++) {
            const ddi_t entry = given[q->axis[j]][lane];
            const double half = q->unit[i] * q->unit[j] / 2;
            const double radius = (entry.sup.hi - entry.inf.hi) * half;
            row[j] = (entry.sup.hi + entry.inf.hi) * half;
            row[i] -= radius;
            q->a[triangle_index(j, j)] -= radius;
            total += 2 * fabs(row[j]);
        }
    }
    for (size_t i = 0; i < q->n; i++)
        roots += root[i] = sqrt(fabs(q->a[triangle_index(i, i)]));
    for (size_t i = 0; i < q->n; i++)
        total += fabs(q->a[triangle_index(i, i)] -= MARGIN * root[i] * roots);
    return total;
}

/* Cholesky's, of a + shift I, in place if out is a. A zero pivot is allowed above a zero column. */
static bool factorize(double *out, const double *a, size_t n, double shift)
{
    for (size_t i = 0; i < n; i++) {
        double *row = &out[triangle_index(i, 0)];
        for (size_t j = 0; j <= i; j++) {
            const double *above = &out[triangle_index(j, 0)];
            double rest = a[triangle_index(i, j)] + (i == j ? shift : 0);
            for (size_t k = 0; k < j; k++)
                rest -= row[k] * above[k];
            if (i == j && !(rest >= 0))
                return false;
            row[j] = i == j ? sqrt(rest) : rest == 0 ? 0 : rest / above[j];
        }
    }
    return true;
}

/* Adds about the least multiple of I that makes A convex. */
static bool make_convex(quadratic_t *q, double size)
{
    if (factorize(q->factor, q->a, q->n, 0))
        return true;
    double fails = size * MARGIN / 64, works = 2 * size;
    for (int k = 0; k < SHIFT_BISECTIONS; k++) {
        const double between = sqrt(fails) * sqrt(works);
        *(factorize(q->factor, q->a, q->n, between) ? &works : &fails) = between;
    }
    for (size_t i = 0; i < q->n; i++)
        q->a[triangle_index(i, i)] += works;
    return factorize(q->factor, q->a, q->n, 0);
}

static double slope_along(const quadratic_t *q, size_t i)
{
    double slope = q->g[i];
    for (size_t j = 0; j < q->n; j++)
        slope += q->a[j <= i ? triangle_index(i, j) : triangle_index(j, i)] * q->z[j];
    return slope;
}

static bool is_free(const quadratic_t *q, size_t i)
{
    return q->low[i] < q->z[i] && q->z[i] < q->high[i];
}

/* Minimizes along each axis in turn. Returns whether one has met or left a bound. */
static bool sweep(quadratic_t *q)
{
    bool changed = false;
    for (size_t i = 0; i < q->n; i++) {
        const bool was_free = is_free(q, i);
        const double step = slope_along(q, i) / larger(q->a[triangle_index(i, i)], DBL_MIN);
        q->z[i] = clamped(q->z[i] - step, q->low[i], q->high[i]);
        changed |= is_free(q, i) != was_free;
    }
    return changed;
}

/* Goes toward the minimum over the axes that are not at a bound. Returns whether one stopped it. */
static bool newton_step(quadratic_t *q)
{
    size_t free_axis[MOST_AXES], m = 0;
    for (size_t i = 0; i < q->n; i++) {
        if (is_free(q, i) && q->a[triangle_index(i, i)] > 0)
            free_axis[m++] = i;
    }
    double *l = q->spare, step[MOST_AXES], share = 1;
    for (size_t i = 0; i < m; i++) {
        for (size_t j = 0; j <= i; j++)
            l[triangle_index(i, j)] = q->a[triangle_index(free_axis[i], free_axis[j])];
    }
    if (!factorize(l, l, m, DBL_MIN))
        return false;
    for (size_t i = 0; i < m; i++) {
        step[i] = -slope_along(q, free_axis[i]);
        for (size_t j = 0; j < i; j++)
            step[i] -= l[triangle_index(i, j)] * step[j];
        step[i] /= l[triangle_index(i, i)];
    }
    for (size_t i = m; i-- > 0;) {
        for (size_t j = i + 1; j < m; j++)
            step[i] -= l[triangle_index(j, i)] * step[j];
        step[i] /= l[triangle_index(i, i)];
        if (!isfinite(step[i]))
            return false;
        const size_t v = free_axis[i];
        const double room = (step[i] < 0 ? q->low[v] : q->high[v]) - q->z[v];
        if (fabs(step[i]) * share > fabs(room))
            share = room / step[i];
    }
    for (size_t i = 0; i < m; i++) {
        const size_t v = free_axis[i];
        q->z[v] = clamped(q->z[v] + share * step[i], q->low[v], q->high[v]);
    }
    return share < 1;
}

bool ddip_minimize_quadratic(quadratic_t *q, const second_order_t *form, size_t lane,
                             const ddi_t *region, size_t nvars)
{
    choose_units(q, form, lane, region, nvars);
    const double size = load_matrix(q, form, lane);
    if (!isfinite(size) || !make_convex(q, size))
        return false;
    for (size_t i = 0; i < q->n; i++)
        q->z[i] = 0;
    for (int k = 0; k < FIRST_SWEEPS; k++)
        sweep(q);
    for (size_t k = 0; k <= q->n; k++) {
        const bool stopped = newton_step(q);
        if (!sweep(q) && !stopped)
            break;
    }
    bool finite = true;
    for (size_t i = 0; i < q->n; i++)
        finite &= isfinite(q->z[i]);
    return finite;
}
