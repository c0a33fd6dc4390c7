#include "calculus/ode_set.h"

#include <ddinterval/arithmetic.h>
#include <ddinterval/construct.h>
#include <ddinterval/linalg.h>
#include <ddinterval/numeric.h>

#include "base/words.h"
#include "interval/arrays.h"

static const ddi_t ZERO = {{0.0, 0.0}, {0.0, 0.0}}, ONE = {{1.0, 0.0}, {1.0, 0.0}};

static view_t matrix(const ddi_t *entries, size_t stride)
{
    return (view_t){entries, stride, false};
}

void ddip_frame_product(frame_t *frame, ddi_t *out, bool add, view_t a, view_t b, size_t inner,
                        size_t columns)
{
    if (ddi_gemm(DDI_ROW_MAJOR, a.transposed ? DDI_TRANS : DDI_NO_TRANS,
                 b.transposed ? DDI_TRANS : DDI_NO_TRANS, frame->n, columns, inner, ONE, a.entries,
                 a.stride, b.entries, b.stride, add ? ONE : ZERO, out, columns) != DDI_OK)
        frame->out_of_memory = true;
}

static void take_midpoints(ddi_t *out, const ddi_t *x, size_t count)
{
    for (size_t i = 0; i < count; i++)
        out[i] = interval_point(ddi_mid(x[i]));
}

void ddip_start_set(frame_t *frame, set_t *set, const ddi_t *initial)
{
    memcpy(set->box, initial, frame->m * sizeof *initial);
    take_midpoints(set->centre, initial, frame->m);
    ddi_sub_accurate_n(frame->spread, initial, set->centre, frame->m);
    for (size_t i = 0; i < frame->m; i++)
        set->shape[i * frame->m + i] = ONE;
    for (size_t i = 0; i < frame->n; i++)
        set->basis[i * frame->n + i] = ONE;
}

/* x = its intersection with centre + shift + offset. The small terms are added first. */
static void confine(const frame_t *frame, ddi_t *x, const set_t *set, const map_t *map,
                    ddi_t *offset)
{
    for (size_t i = 0; i < frame->n; i++)
        offset[i] = ddi_add(offset[i], ddip_join(map->shift[i]));
    ddi_add_n(offset, offset, set->centre, frame->n);
    intervals_intersect(x, offset, frame->n);
}

void ddip_enclose_image(frame_t *frame, ddi_t *x, ddi_t *derivative, const set_t *set,
                        const map_t *map)
{
    const size_t n = frame->n, m = frame->m;
    const view_t jacobian = matrix(map->jacobian, m), moved_basis = matrix(frame->moved_basis, n);
    ddip_frame_product(frame, frame->moved_shape, false, jacobian, matrix(set->shape, m), m, m);
    ddip_frame_product(frame, frame->moved_basis, false, jacobian, matrix(set->basis, n), n, n);

    ddi_t *offset = frame->scratch[0], *from_centre = frame->scratch[1];
    memcpy(x, map->bound, n * sizeof *x);
    ddip_frame_product(frame, offset, false, moved_basis, matrix(set->rest, frame->columns), n, 1);
    ddip_frame_product(frame, offset, true, matrix(frame->moved_shape, m), matrix(frame->spread, 1),
                       m, 1);
    confine(frame, x, set, map, offset);
    /* The box does better where the set is wide, or where its variables differ much in size. */
    ddi_sub_accurate_n(from_centre, set->box, set->centre, m);
    ddip_frame_product(frame, offset, false, jacobian, matrix(from_centre, 1), m, 1);
    confine(frame, x, set, map, offset);

    if (!derivative)
        return;
    ddip_frame_product(frame, derivative, false, moved_basis, matrix(set->rest + 1, frame->columns),
                       n, n);
    for (size_t i = 0; i < n; i++)
        ddi_add_n(derivative + i * n, derivative + i * n, frame->moved_shape + i * m, n);
}

/* Sets the image's centre and shape to points, and `errors`, n by columns, to what they leave out.
 * The first column is no wider than the shift, however large the centre is. So the rest, which need
 * not hold 0, serves the centre as a third word. */
static void take_points(frame_t *frame, ddi_t *errors, set_t *image, const set_t *set,
                        const map_t *map)
{
    const size_t n = frame->n, m = frame->m;
    ddi_t *missed = frame->scratch[1], *missed_shape = frame->scratch[2];
    for (size_t i = 0; i < n; i++) {
        const split_t moved = ddip_split_add(ddip_split(set->centre[i]), map->shift[i]);
        image->centre[i] = interval_point(ddi_mid(ddip_join(moved)));
        missed[i] = ddip_join(ddip_split_add(moved, ddip_split(ddi_neg(image->centre[i]))));
    }

    take_midpoints(image->shape, frame->moved_shape, n * m);
    ddi_sub_accurate_n(missed_shape, frame->moved_shape, image->shape, n * m);
    ddip_frame_product(frame, missed, true, matrix(missed_shape, m), matrix(frame->spread, 1), m,
                       1);
    for (size_t i = 0; i < n; i++) {
        ddi_t *row = errors + i * frame->columns;
        row[0] = missed[i];
        memcpy(row + 1, missed_shape + i * m, (frame->columns - 1) * sizeof *row);
    }
}

/* From z = Q^T Q r to r, in place. With D = I - Q^T Q, r = z + D r. If no entry of D exceeds 2^-8,
 * its rows sum to about 1/4 at most, and no entry of r is twice the largest in that column of z. */
static void undo_defect(frame_t *frame, ddi_t *z, const ddi_t *basis)
{
    const size_t n = frame->n, columns = frame->columns;
    ddi_t *defect = frame->scratch[0], *first = frame->scratch[1], *second = frame->scratch[2];
    ddip_frame_product(frame, defect, false, (view_t){basis, n, true}, matrix(basis, n), n, n);
    ddi_neg_n(defect, defect, n * n);
    for (size_t i = 0; i < n; i++)
        defect[i * n + i] = ddi_add(defect[i * n + i], ONE);
    const bool small = largest_size(defect, n * n, 1) <= 0x1p-8;
    for (size_t j = 0; j < columns; j++) {
        const double limit = small ? 2 * largest_size(z + j, n, columns) : INFINITY;
        for (size_t i = 0; i < n; i++)
            first[i * columns + j] = ddi_from_doubles(-limit, limit);
    }
    memcpy(second, z, n * columns * sizeof *z);
    ddip_frame_product(frame, second, true, matrix(defect, n), matrix(first, columns), n, columns);
    ddip_frame_product(frame, z, true, matrix(defect, n), matrix(second, columns), n, columns);
}

/* Multiplies each row by its variable's unit, or with a sign of -1 divides it. */
static void scale_rows(const frame_t *frame, ddi_t *rows, size_t columns, int sign)
{
    for (size_t i = 0; i < frame->n; i++) {
        for (size_t j = 0; frame->scales[i] != 0 && j < columns; j++)
            rows[i * columns + j] = ddi_ldexp(rows[i * columns + j], sign * frame->scales[i]);
    }
}

void ddip_map_set(frame_t *frame, set_t *image, const set_t *set, const map_t *map)
{
    const size_t n = frame->n, columns = frame->columns;
    ddip_enclose_image(frame, image->box, NULL, set, map);
    ddi_t *errors = frame->scratch[0], *turned = frame->scratch[1];
    take_points(frame, errors, image, set, map);
    ddip_balance(frame, map->jacobian);
    scale_rows(frame, frame->moved_basis, n, -1);
    scale_rows(frame, errors, columns, -1);
    ddip_choose_basis(frame, image->basis, frame->moved_basis, set->rest);

    /* The matrices are multiplied first. That is nearly triangular, and wraps the rest least. */
    const view_t back = {image->basis, n, true};
    ddip_frame_product(frame, turned, false, back, matrix(frame->moved_basis, n), n, n);
    ddip_frame_product(frame, image->rest, false, back, matrix(errors, columns), n, columns);
    ddip_frame_product(frame, image->rest, true, matrix(turned, n), matrix(set->rest, columns), n,
                       columns);
    undo_defect(frame, image->rest, image->basis);
    scale_rows(frame, image->basis, n, 1);
}
