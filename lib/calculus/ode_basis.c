/* Lohner's choice of a basis, by a QR factorization in doubles. No bound rests on its accuracy. */

#include "base/words.h"
#include "calculus/ode_set.h"

#include <stdlib.h>

enum {
    /* Exponents. The user's units stay unless one is far off, and other scales follow closely. */
    FIRST_IMBALANCE = 4,
    LATER_IMBALANCE = 1,
    LARGEST_SCALE = 200
};

/* One sweep of Osborne's balancing: each variable should drive the others as much as they drive it.
 */
void ddip_balance(frame_t *frame, const ddi_t *jacobian)
{
    const size_t n = frame->n;
    double unit[DDI_EXPR_MAX_VARIABLES];
    int tolerated = FIRST_IMBALANCE;
    for (size_t i = 0; i < n; i++) {
        unit[i] = ldexp(1, frame->scales[i]);
        tolerated = frame->scales[i] ? LATER_IMBALANCE : tolerated;
        for (size_t j = 0; j < n; j++)
            frame->coupling[i * n + j] += i == j ? 0 : size_of(&jacobian[i * frame->m + j]);
    }
    for (size_t i = 0; i < n; i++) {
        double driven = 0, driving = 0;
        for (size_t j = 0; j < n; j++) {
            driven += frame->coupling[i * n + j] * unit[j];
            driving += frame->coupling[j * n + i] / unit[j];
        }
        if (!isnormal(driven) || !isnormal(driving))
            continue;
        const int wanted = (ilogb(driven) - ilogb(driving)) / 2;
        if (abs(wanted - frame->scales[i]) > tolerated && abs(wanted) <= LARGEST_SCALE) {
            frame->scales[i] = wanted;
            unit[i] = ldexp(1, wanted);
        }
    }
}

double ddip_row_width(const frame_t *frame, const ddi_t *jacobian, size_t i)
{
    double width = 0;
    for (size_t j = 0; j < frame->m; j++) {
        const double own = width_of(&jacobian[i * frame->m + j]);
        const int scale = frame->scales[j] - frame->scales[i];
        width = fmax(width, scale ? ldexp(own, scale) : own);
    }
    return width;
}

static void sort_by_length(size_t *order, const frame_t *frame, const ddi_t *edges,
                           const ddi_t *rest)
{
    const size_t n = frame->n;
    double length[DDI_EXPR_MAX_VARIABLES];
    for (size_t j = 0; j < n; j++) {
        length[j] = largest_size(edges + j, n, n) * width_of(&rest[j * frame->columns]);
        size_t at = j;
        for (; at > 0 && length[order[at - 1]] < length[j]; at--)
            order[at] = order[at - 1];
        order[at] = j;
    }
}

static void rotate(double *upper, double *lower, size_t count, double cosine, double sine)
{
    for (size_t j = 0; j < count; j++) {
        const double turned = cosine * upper[j] + sine * lower[j];
        lower[j] = cosine * lower[j] - sine * upper[j];
        upper[j] = turned;
    }
}

/* Turns the rows [A | I] into [R | Q^T]. Unlike reflections, rotations leave variables unmixed
 * where the flow does. */
static void triangulate(double *rows, size_t n)
{
    for (size_t j = 0; j < n; j++) {
        for (size_t i = j + 1; i < n; i++) {
            double *upper = rows + j * 2 * n + j, *lower = rows + i * 2 * n + j;
            if (*lower == 0)
                continue;
            const double scale = fabs(*upper) + fabs(*lower);
            const double a = *upper / scale, b = *lower / scale, length = sqrt(a * a + b * b);
            rotate(upper, lower, 2 * n - j, a / length, b / length);
        }
    }
}

void ddip_choose_basis(const frame_t *frame, ddi_t *basis, const ddi_t *edges, const ddi_t *rest)
{
    const size_t n = frame->n;
    size_t order[DDI_EXPR_MAX_VARIABLES];
    sort_by_length(order, frame, edges, rest);
    double *rows = frame->work;
    for (size_t j = 0; j < n; j++) {
        const ddi_t *edge = edges + order[j];
        const double size = largest_size(edge, n, n);
        const bool usable = size > 0 && size < INFINITY;
        for (size_t i = 0; i < n; i++) {
            rows[i * 2 * n + j] =
                usable ? edge[i * n].inf.hi / size + edge[i * n].sup.hi / size : 0;
            rows[i * 2 * n + n + j] = i == j;
        }
    }
    triangulate(rows, n);
    for (size_t i = 0; i < n; i++) {
        for (size_t j = 0; j < n; j++)
            basis[i * n + j] = interval_point((ddi_dd_t){rows[j * 2 * n + n + i], 0.0});
    }
}
