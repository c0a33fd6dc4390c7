/* With d = x - p, Taylor's theorem gives f(x) >= f(p) + g d + d H d / 2 for some H in `curvature`.
 * For any matrix L, vector y and positive weights u, and with E = H - L L',
 *
 *     d H d = |L' d|^2 + d E d,     |L' d|^2 >= 2 (L y) d - |y|^2,
 *     d E d >= sum of e[i] d[i]^2,  e[i] = E[i][i] - (sum of |E[i][j]| u[j] over j != i) / u[i].
 *
 * What remains is a sum of parabolas in one variable each. Plain doubles choose L, y and u so that
 * little is lost, and intervals do the rest. */
#include "search/curvature.h"

#include <ddinterval/arithmetic.h>
#include <ddinterval/construct.h>
#include <ddinterval/linalg.h>
#include <ddinterval/numeric.h>

#include "backend/environment.h"
#include "base/shape.h"
#include "interval/arrays.h"
#include "search/quadratic.h"

#include <math.h>
#include <stdlib.h>

/* Points, all zero on an axis that the quadratic leaves out. */
typedef struct {
    lanes_t *l, *y, *u;
} choice_t;

second_order_t *ddip_second_order_new(size_t nvars, bool negated)
{
    second_order_t *form =
        malloc(sizeof *form + (3 * nvars + triangle_index(nvars, 0)) * sizeof(lanes_t));
    if (!form)
        return NULL;
    form->count = 0;
    form->negated = negated;
    form->box = (lanes_t *)(form + 1);
    form->point = form->box + nvars;
    form->gradient = form->point + nvars;
    form->curvature = form->gradient + nvars;
    return form;
}

/* Any finite number will do. */
static ddi_t chosen(double x)
{
    return interval_point((ddi_dd_t){isfinite(x) ? x : 0.0, 0.0});
}

static NOINLINE void choose(const choice_t *choice, quadratic_t *q, second_order_t *form,
                            size_t lane, size_t nvars)
{
    ddi_t box[MOST_AXES];
    for (size_t v = 0; v < nvars; v++)
        box[v] = form->box[v][lane];
    form->smooth[lane] = form->smooth[lane] && ddip_minimize_quadratic(q, form, lane, box, nvars);
    for (size_t i = 0; form->smooth[lane] && i < q->n; i++) {
        double y = 0;
        for (size_t j = i; j < q->n; j++) {
            const double entry = q->factor[triangle_index(j, i)];
            y += entry * q->z[j];
            choice->l[triangle_index(q->axis[j], q->axis[i])][lane] = chosen(entry / q->unit[j]);
        }
        choice->y[q->axis[i]][lane] = chosen(y);
        choice->u[q->axis[i]][lane] = chosen(q->unit[i]);
    }
}

static bool is_all_zero(const ddi_t *x, size_t n)
{
    for (size_t i = 0; i < n; i++) {
        if (word_size(x[i].inf.hi) != 0 || word_size(x[i].sup.hi) != 0)
            return false;
    }
    return true;
}

/* Leaves f(p) - |y|^2 / 2 in value, g + L y in gradient, and E in curvature. */
static void remove_squares(second_order_t *form, const choice_t *choice, size_t nvars)
{
    const size_t n = form->count;
    lanes_t term, minus_half;
    intervals_fill(minus_half, ddi_from_double(-0.5), n);
    for (size_t k = 0; k < nvars; k++) {
        ddi_sqr_n(term, choice->y[k], n);
        ddi_mul_add_n(form->value, term, minus_half, form->value, n);
        for (size_t j = k; j < nvars; j++) {
            const ddi_t *l_jk = choice->l[triangle_index(j, k)];
            if (is_all_zero(l_jk, n))
                continue;
            ddi_mul_add_n(form->gradient[j], l_jk, choice->y[k], form->gradient[j], n);
            ddi_neg_n(term, l_jk, n);
            for (size_t i = j; i < nvars; i++) {
                ddi_t *entry = form->curvature[triangle_index(i, j)];
                const ddi_t *l_ik = choice->l[triangle_index(i, k)];
                if (!is_all_zero(l_ik, n))
                    ddi_mul_add_n(entry, l_ik, term, entry, n);
            }
        }
    }
}

/* Sets e[i] / 2, which is empty where u[i] is zero. */
static void dominate(ddi_t *half_e, const second_order_t *form, const choice_t *choice, size_t i,
                     size_t nvars)
{
    const size_t n = form->count;
    lanes_t size, sum;
    intervals_fill(sum, ddi_from_double(0.0), n);
    for (size_t j = 0; j < nvars; j++) {
        const ddi_t *entry = form->curvature[j < i ? triangle_index(i, j) : triangle_index(j, i)];
        if (j == i || is_all_zero(entry, n))
            continue;
        ddi_abs_n(size, entry, n);
        ddi_mul_add_n(sum, size, choice->u[j], sum, n);
    }
    ddi_div_n(sum, sum, choice->u[i], n);
    ddi_sub_n(half_e, form->curvature[triangle_index(i, i)], sum, n);
    intervals_fill(size, ddi_from_double(0.5), n);
    ddi_mul_n(half_e, half_e, size, n);
}

/* Lower bounds of a d + b d^2. On each side of zero, Horner's rule is exact for a concave parabola.
 * A convex one is also above its vertex. */
static void bound_parabolas(ddi_t *out, const ddi_t *a, const ddi_t *b, const ddi_t *d, size_t n)
{
    const ddi_dd_t zero = {0.0, 0.0};
    lanes_t side[2], value[2], vertex;
    for (size_t lane = 0; lane < n; lane++) {
        side[0][lane] = (ddi_t){*bound_min(&d[lane].inf, &zero), zero};
        side[1][lane] = (ddi_t){zero, *bound_max(&d[lane].sup, &zero)};
    }
    for (size_t k = 0; k < 2; k++) {
        ddi_mul_add_n(value[k], b, side[k], a, n);
        ddi_mul_n(value[k], value[k], side[k], n);
    }
    intervals_fill(vertex, ddi_from_double(-4.0), n);
    ddi_mul_n(vertex, vertex, b, n);
    ddi_sqr_n(out, a, n);
    ddi_div_n(vertex, out, vertex, n);
    for (size_t lane = 0; lane < n; lane++) {
        const ddi_dd_t *least = bound_min(&value[0][lane].inf, &value[1][lane].inf);
        if (ddi_is_positive(b[lane]))
            least = bound_max(least, &vertex[lane].inf);
        out[lane] = (ddi_t){*least, zero};
    }
}

static void add_parabolas(second_order_t *form, const choice_t *choice, size_t nvars)
{
    const size_t n = form->count;
    lanes_t half_e, d, least;
    for (size_t i = 0; i < nvars; i++) {
        dominate(half_e, form, choice, i, nvars);
        ddi_sub_accurate_n(d, form->box[i], form->point[i], n);
        bound_parabolas(least, form->gradient[i], half_e, d, n);
        /* An axis without a weight adds nothing, here or to the others, but only if d is zero. */
        for (size_t lane = 0; lane < n; lane++) {
            if (!ddi_is_zero(choice->u[i][lane]))
                continue;
            least[lane] = ddi_from_double(0.0);
            form->smooth[lane] &= ddi_is_singleton(form->box[i][lane]);
        }
        ddi_add_n(form->value, form->value, least, n);
    }
}

/* Taylor's remainder is the mean of the Hessian at p + s d, with the weight 2 (1 - s). So a box
 * that has the lanes to itself can take the curvature of nested boxes about p, which is greater. */
static ddi_status_t expand_in_shells(second_order_t *form, const objective_t *objective)
{
    enum {
        SHELLS = 8,
        WHOLE = 64
    };
    static const int64_t size[SHELLS + 1] = {WHOLE, 48, 32, 24, 16, 8, 4, 1, 0};
    ddi_t weight[SHELLS];
    for (size_t k = 0; k < SHELLS; k++) {
        const int64_t inner = WHOLE - size[k + 1], outer = WHOLE - size[k];
        weight[k] = ddi_from_ratio(inner * inner - outer * outer, (int64_t)WHOLE * WHOLE);
        for (size_t v = 0; k > 0 && v < objective->nvars; v++) {
            const ddi_t box = form->box[v][0], p = form->point[v][k] = form->point[v][0];
            const ddi_t shell =
                ddi_mul_add(ddi_from_ratio(size[k], WHOLE), ddi_sub_accurate(box, p), p);
            form->box[v][k] = ddi_intersection(shell, box);
        }
    }
    form->count = SHELLS;
    const ddi_status_t status = objective->expand(objective->function, form);
    form->count = 1;
    for (size_t k = 1; k < SHELLS && status == DDI_OK; k++)
        form->smooth[0] &= form->smooth[k];
    for (size_t i = 0;
         status == DDI_OK && form->smooth[0] && i < triangle_index(objective->nvars, 0); i++)
        form->curvature[i][0] = ddi_dot(form->curvature[i], weight, SHELLS);
    return status;
}

static ddi_status_t bound_expansions(ddi_dd_t *lower, second_order_t *form, size_t nvars)
{
    lanes_t *arrays = calloc(2 * nvars + triangle_index(nvars, 0), sizeof *arrays);
    quadratic_t *q = ddip_quadratic_new(nvars);
    const ddi_status_t status = arrays && q ? DDI_OK : DDI_ERR_NO_MEMORY;
    if (status == DDI_OK) {
        const choice_t choice = {.y = arrays, .u = arrays + nvars, .l = arrays + 2 * nvars};
        plain_env_t env;
        ddip_plain_enter(&env);
        for (size_t lane = 0; lane < form->count; lane++)
            choose(&choice, q, form, lane, nvars);
        ddip_plain_leave(&env);
        remove_squares(form, &choice, nvars);
        add_parabolas(form, &choice, nvars);
        for (size_t lane = 0; lane < form->count; lane++) {
            if (form->smooth[lane] && !interval_is_empty(&form->value[lane]))
                lower[lane] = form->value[lane].inf;
        }
    }
    free(arrays);
    free(q);
    return status;
}

ddi_status_t ddip_bound_by_curvature(ddi_dd_t *lower, second_order_t *form,
                                     const objective_t *objective)
{
    const ddi_status_t status = form->count == 1 ? expand_in_shells(form, objective)
                                                 : objective->expand(objective->function, form);
    if (status != DDI_OK)
        return status;
    bool any_smooth = false;
    for (size_t lane = 0; lane < form->count; lane++) {
        any_smooth |= form->smooth[lane];
        lower[lane] = (ddi_dd_t){-INFINITY, 0.0};
    }
    return any_smooth ? bound_expansions(lower, form, objective->nvars) : DDI_OK;
}
