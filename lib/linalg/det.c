/* Determinants, by elimination in intervals. That is tight for a triangular matrix or a
 * small one, but its widths grow exponentially. So it also runs on X A Y, which is near the
 * identity for triangular X and Y, and the two results are intersected. */
#include "linalg/dense.h"
#include "linalg/inverse.h"
#include "linalg/scaling.h"
#include "linalg/shifts.h"

#include <ddinterval/piecewise.h>

enum {
    STAGES = 5,
    MATRICES = 4,
    ORDINARY_EXPONENT = 900,
    LONGEST_SHIFT = 3000, /* past the whole range of doubles */
    NARROW_BITS = 103,    /* less log2 n: what multiplying the pivots leaves in any case */
    /* Up to this order X A is summed in three words, at ten times the cost, so that the condition
     * number takes no digits. */
    LARGEST_ACCURATE_ORDER = 64
};

/* value 2^exponent */
typedef struct {
    ddi_t value;
    int64_t exponent;
} scaled_t;

static scaled_t normalized(ddi_t x, int64_t exponent)
{
    const int shift = shift_to_fit_all(&x, 1, 1);
    return (scaled_t){shifted(&x, shift), exponent - shift};
}

static scaled_t times(scaled_t x, ddi_t factor)
{
    const scaled_t y = normalized(factor, x.exponent);
    return normalized(ddi_mul(x.value, y.value), y.exponent);
}

/* x 2^-exponent, rounded outward. */
static ddi_t value_at(scaled_t x, int64_t exponent)
{
    const int64_t shift = x.exponent - exponent;
    return ddi_ldexp(x.value, shift > LONGEST_SHIFT    ? LONGEST_SHIFT
                              : shift < -LONGEST_SHIFT ? -LONGEST_SHIFT
                                                       : (int)shift);
}

/* At the scale of the smaller. */
static scaled_t intersected(scaled_t x, scaled_t y)
{
    const bool by_x =
        !interval_is_common(&y.value) || (interval_is_common(&x.value) && x.exponent < y.exponent);
    const int64_t exponent = by_x ? x.exponent : y.exponent;
    return normalized(ddi_intersection(value_at(x, exponent), value_at(y, exponent)), exponent);
}

/* A matrix has the determinant of its transpose, so the elimination takes rows as they are stored.
 * This is what it has left, of that order. */
typedef struct {
    ddi_t *corner;
    size_t order, stride;
} rest_t;

static ddi_t *entry_of(const rest_t *rest, size_t i, size_t j)
{
    return rest->corner + i * rest->stride + j;
}

static void exchange(ddi_t *x, ddi_t *y, size_t step, size_t count)
{
    for (size_t i = 0; i < count * step; i += step) {
        const ddi_t first = x[i];
        x[i] = y[i];
        y[i] = first;
    }
}

/* Whether the corner is alone in its row or in its column, so that nothing needs eliminating. */
static bool corner_is_alone(const rest_t *rest)
{
    bool in_row = true, in_column = true;
    for (size_t i = 1; i < rest->order && (in_row || in_column); i++) {
        in_row &= size_of(entry_of(rest, 0, i)) == 0;
        in_column &= size_of(entry_of(rest, i, 0)) == 0;
    }
    return in_row || in_column;
}

/* Brings a pivot to the corner, and returns the sign that this gives. 0 if all entries hold zero.
 */
static int choose_pivot(const rest_t *rest)
{
    for (size_t j = 0; j < rest->order; j++) {
        size_t best = 0;
        for (size_t i = 1; i < rest->order; i++) {
            if (least_size_of(entry_of(rest, i, j)) > least_size_of(entry_of(rest, best, j)))
                best = i;
        }
        if (least_size_of(entry_of(rest, best, j)) > 0) {
            exchange(rest->corner, entry_of(rest, best, 0), 1, rest->order);
            exchange(rest->corner, entry_of(rest, 0, j), rest->stride, rest->order);
            return (best > 0) == (j > 0) ? 1 : -1;
        }
    }
    return 0;
}

static scaled_t times_rest(scaled_t det, const rest_t *rest)
{
    const ddi_t *first = rest->corner;
    if (rest->order == 1)
        return times(det, first[0]);
    if (rest->order == 2) {
        const ddi_t *second = entry_of(rest, 1, 0);
        const ddi_t lower[] = {second[1], ddi_neg(second[0])};
        return times(det, ddi_dot_accurate(first, lower, 2));
    }
    /* Hadamard's inequality. */
    for (size_t i = 0; i < rest->order; i++)
        det = times(det, symmetric(ddi_nrm2(entry_of(rest, i, 0), rest->order).sup));
    return det;
}

/* Multiplies det by the determinant of a, which it overwrites, in n steps. */
static ddi_status_t eliminate(scaled_t *det, ddi_t *a, size_t n, steps_t *steps)
{
    rest_t rest = {a, n, n};
    for (; rest.order > 2; rest.order--, rest.corner += n + 1) {
        const bool is_alone = corner_is_alone(&rest);
        const int sign = is_alone ? 1 : choose_pivot(&rest);
        if (sign == 0)
            break;
        const ddi_status_t status = begin_steps(steps, 1);
        if (status != DDI_OK)
            return status;
        const ddi_t minus_pivot = ddi_neg(*rest.corner);
        *det = times(*det, sign > 0 ? *rest.corner : minus_pivot);
        for (size_t i = 1; !is_alone && i < rest.order; i++) {
            ddi_t *row = entry_of(&rest, i, 0);
            if (size_of(row) != 0)
                ddi_axpy(row + 1, ddi_div(*row, minus_pivot), rest.corner + 1, rest.order - 1);
        }
    }
    *det = times_rest(*det, &rest);
    return begin_steps(steps, rest.order);
}

static ddi_status_t multiply_by_left(ddi_t *out, const ddi_t *left, const ddi_t *a, size_t n,
                                     steps_t *steps)
{
    if (n > LARGEST_ACCURATE_ORDER)
        return ddip_multiply(out, one, transposed(dense(left, n, n)), dense(a, n, n), steps);
    for (size_t j = 0; j < n; j++) {
        for (size_t i = 0; i < n; i++)
            out[j * n + i] = ddi_dot_accurate(left + i * n, a + j * n, i + 1);
    }
    return begin_steps(steps, n);
}

/* det A = det(X A Y) / (det X det Y). It overwrites a, and takes 3 n^2 intervals of memory. */
static ddi_status_t precondition_and_eliminate(scaled_t *det, ddi_t *a, size_t n, ddi_t *memory,
                                               steps_t *steps)
{
    factors_t factors = {memory, memory + n * n, false};
    ddi_t *triangle = memory + 2 * n * n;
    ddi_status_t status = ddip_approximate_factors(&factors, a, n, steps);
    if (status == DDI_OK)
        status = multiply_by_left(triangle, factors.left, a, n, steps);
    if (status == DDI_OK)
        status = ddip_multiply(a, one, dense(triangle, n, n), dense(factors.right, n, n), steps);
    if (status != DDI_OK)
        return status;
    *det = (scaled_t){factors.is_odd ? minus_one : one, 0};
    for (size_t i = 0; i < n; i++)
        *det = times(*det, ddi_recip(factors.left[i * n + i]));
    return eliminate(det, a, n, steps);
}

static bool is_final(scaled_t det, size_t n)
{
    int64_t bits = NARROW_BITS;
    for (; n > 1; n /= 2)
        bits--;
    return interval_is_common(&det.value) && is_narrow(det.value, size_of(&det.value), bits);
}

static ddi_status_t enclose(scaled_t *det, const ddi_t *a, const scaling_t *scaling, ddi_t *memory,
                            steps_t *steps)
{
    const size_t n = scaling->n;
    ddi_t *scaled = take(&memory, n * n);
    ddip_scale_matrix(scaled, scaling, a);
    memcpy(memory, scaled, n * n * sizeof *scaled);
    ddi_status_t status = eliminate(det, memory, n, steps);
    if (status != DDI_OK) {
        det->value = ddi_entire();
    } else if (n > 2 && !is_final(*det, n)) {
        scaled_t second;
        status = precondition_and_eliminate(&second, scaled, n, memory, steps);
        if (status == DDI_OK)
            *det = intersected(*det, second);
    }
    for (size_t i = 0; i < n; i++)
        det->exponent -= scaling->row_shift[i] + scaling->column_shift[i];
    return status == DDI_UNPROVED ? DDI_OK : status;
}

/* The least whole interval that holds the whole numbers in x. */
static ddi_t whole_part(ddi_t x)
{
    return (ddi_t){ddi_ceil(x).inf, ddi_floor(x).sup};
}

static bool is_whole(const ddi_t *a, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (!ddi_is_singleton(a[i]) || !ddi_equal(a[i], ddi_floor(a[i])))
            return false;
    }
    return true;
}

static void write_result(ddi_t *det, int64_t *exponent, scaled_t x, const ddi_t *a, size_t n)
{
    const bool is_plain = !exponent || size_of(&x.value) == 0 || !interval_is_common(&x.value) ||
                          (x.exponent >= -ORDINARY_EXPONENT && x.exponent < ORDINARY_EXPONENT);
    const ddi_t value = is_plain ? value_at(x, 0) : x.value;
    *det = is_plain && is_whole(a, n * n) ? whole_part(value) : value;
    if (exponent)
        *exponent = is_plain ? 0 : x.exponent;
}

ddi_status_t ddi_det(ddi_t *det, int64_t *exponent, const ddi_t *a, size_t n,
                     const ddi_search_options_t *options)
{
    steps_t steps;
    ddi_status_t status = plan_steps(&steps, STAGES * n, options);
    if (status != DDI_OK)
        return status;
    if (!det || !ddip_is_operand(a, n, n))
        return DDI_ERR_ARGUMENT;
    scaled_t result = {one, 0};
    if (n > 0) {
        ddi_t *memory = ddip_new_matrix(n, MATRICES * n);
        int *shifts = malloc(2 * n * sizeof *shifts);
        status = memory && shifts
                     ? enclose(&result, a, &(scaling_t){n, shifts, shifts + n}, memory, &steps)
                     : DDI_ERR_NO_MEMORY;
        free(memory);
        free(shifts);
    }
    if (status == DDI_ERR_NO_MEMORY)
        return status;
    write_result(det, exponent, result, a, n);
    return status == DDI_OK && interval_holds_zero(&result.value) ? DDI_UNPROVED : status;
}
