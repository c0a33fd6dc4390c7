/* The recurrences of Taylor series, with cases across the lanes, and those of their tangents, with
 * directions across the lanes. docs/proofs/derivatives.md derives them. */
#include "kernel/poly/series.h"

#include "kernel/word/factor.h"

_Static_assert(sizeof(ival) <= SERIES_ENTRY_BYTES, "an entry holds a vector of intervals");

/* The coefficients up to the degree. A degree of -1 is the series 0. */
typedef struct {
    ival *coef;
    int degree;
} row_t;

INLINE row_t series_of(const series_task_t *task, uint32_t index)
{
    const series_step_t *step = &task->steps[index];
    return (row_t){(ival *)task->rows + step->row, step->degree};
}

INLINE row_t tangent_of(const series_task_t *task, uint32_t index)
{
    const series_step_t *step = &task->steps[index];
    return (row_t){(ival *)task->rows + step->tangent_row, step->has_tangent ? step->degree : -1};
}

INLINE ival zero(void)
{
    return dd_splat(0.0, 0.0);
}

INLINE ival coefficient(row_t x, int k)
{
    return k <= x.degree ? x.coef[k] : zero();
}

/* A valid form for any two words, so that a product can read the sign. Where either bound is not
 * finite, both become NaN, which no later choice of a bound can drop. */
INLINE ival settled(ival x)
{
    const ival valid = dd_ordered_two_sum(x.hi, x.lo);
    const vec poison = vec_sub_any(valid.hi, valid.hi);
    return (ival){vec_add_any(valid.hi, vec_add_any(poison, vec_swap_pairs(poison))), valid.lo};
}

/* Adds x_j y_(k-j) for j from `first` to `last`, and leaves the sum unnormalized. */
static NOINLINE void convolve(ival *sum, row_t x, row_t y, int k, int first, int last)
{
    first = first > k - y.degree ? first : k - y.degree;
    last = last < x.degree ? last : x.degree;
    ival total = *sum;
    for (int j = first; j <= last; j++)
        total = dd_sum(total, ival_product(x.coef[j], y.coef[k - j]));
    *sum = total;
}

/* x / (k scale), for a positive k and a power of two. */
INLINE ival over_integer(ival x, int k, double scale)
{
    return dd_div(x, dd_from_vec(vec_mul_any(vec_splat(k), vec_splat(scale))));
}

/* Coefficient k of the w with w y = x, from the earlier ones. `known` is taken from x first. */
static NOINLINE void divide(ival *result, row_t w, row_t x, row_t y, int k, ival *known)
{
    convolve(known, y, w, k, 1, k);
    const factor divisor = factor_of(y.coef[0]);
    const ival rest = factor_orient(&divisor, settled(dd_sum(coefficient(x, k), ival_neg(*known))));
    *result = dd_div(rest, factor_divisor(&divisor, rest));
}

static NOINLINE void square(ival *sum, row_t x, int k)
{
    convolve(sum, x, x, k, 0, (k - 1) / 2);
    *sum = dd_product(*sum, dd_splat(2.0, 0.0));
    if (k % 2 == 0 && k / 2 <= x.degree) {
        const ival size = ival_abs(x.coef[k / 2]);
        *sum = dd_sum(*sum, dd_product(size, negate_lower_lanes(size)));
    }
}

static NOINLINE void chain(ival *sum, const series_task_t *task, const series_step_t *step, int k)
{
    for (int side = 0; side < 2; side++) {
        if (step->slope[side] == SERIES_NONE)
            continue;
        const row_t inner = series_of(task, step->operand[side]);
        const row_t scaled = {(ival *)task->rows + step->scaled_row[side], inner.degree};
        if (k <= inner.degree)
            scaled.coef[k] = settled(dd_product(inner.coef[k], dd_from_vec(vec_splat(k))));
        convolve(sum, scaled, series_of(task, step->slope[side]), k, 1, k);
    }
    *sum = over_integer(settled(*sum), k, 1.0);
}

/* A linear step acts on a tangent as it does on a series. */
INLINE ival linear(const series_task_t *task, series_op_t op, row_t x, row_t y, int k)
{
    if (op == SERIES_INTEGRAL)
        return over_integer(coefficient(x, k - 1), k, task->inverse_unit);
    if (op == SERIES_NEG)
        return ival_neg(coefficient(x, k));
    const ival term = coefficient(y, k);
    return dd_sum(coefficient(x, k), op == SERIES_SUB ? ival_neg(term) : term);
}

/* For k > 0. */
INLINE void advance_series(const series_task_t *task, uint32_t index, int k)
{
    const series_step_t *step = &task->steps[index];
    const row_t w = series_of(task, index);
    const row_t x = series_of(task, step->operand[0]), y = series_of(task, step->operand[1]);
    ival sum = zero();
    switch (step->op) {
    case SERIES_LINE:
        sum = ival_splat_doubles(task->unit, task->unit);
        break;
    case SERIES_MUL:
        convolve(&sum, x, y, k, 0, k);
        break;
    case SERIES_SQR:
        square(&sum, x, k);
        break;
    case SERIES_DIV:
        divide(&sum, w, x, y, k, &sum);
        break;
    case SERIES_CHAIN:
        chain(&sum, task, step, k);
        break;
    default:
        w.coef[k] = settled(linear(task, step->op, x, y, k));
        return;
    }
    w.coef[k] = settled(sum);
}

/* For any k, but k > 0 in a step with a seed. */
INLINE void advance_tangent(const series_task_t *task, uint32_t index, int k)
{
    const series_step_t *step = &task->steps[index];
    const uint32_t x = step->operand[0], y = step->operand[1];
    const row_t dw = tangent_of(task, index), dx = tangent_of(task, x), dy = tangent_of(task, y);
    ival sum = zero();
    switch (step->op) {
    case SERIES_MUL:
        convolve(&sum, dx, series_of(task, y), k, 0, k);
        convolve(&sum, dy, series_of(task, x), k, 0, k);
        break;
    case SERIES_SQR:
        convolve(&sum, dx, series_of(task, x), k, 0, k);
        sum = dd_product(sum, dd_splat(2.0, 0.0));
        break;
    case SERIES_DIV:
        convolve(&sum, dy, series_of(task, index), k, 0, k);
        divide(&sum, dw, dx, series_of(task, y), k, &sum);
        break;
    case SERIES_CHAIN:
        for (int side = 0; side < 2; side++) {
            if (step->slope[side] != SERIES_NONE)
                convolve(&sum, side ? dy : dx, series_of(task, step->slope[side]), k, 0, k);
        }
        break;
    default:
        dw.coef[k] = settled(linear(task, step->op, dx, dy, k));
        return;
    }
    dw.coef[k] = settled(sum);
}

/* Stores the columns from `first` on of an array with so many. */
static NOINLINE void deliver(ddi_t *to, const series_task_t *task, bool tangents, size_t first,
                             size_t columns)
{
    for (size_t i = 0; i < task->noutputs; i++) {
        const uint32_t index = task->outputs[i];
        const row_t row = tangents ? tangent_of(task, index) : series_of(task, index);
        for (int k = 0; k <= task->order; k++) {
            const ival found = coefficient(row, k);
            ival_store_some(to + ((size_t)k * task->noutputs + i) * columns + first,
                            dd_select(vec_eq(found.hi, found.hi), found, ival_entire()),
                            columns - first);
        }
    }
}

static NOINLINE void expand_cases(const series_task_t *task, size_t first)
{
    for (uint32_t i = 0; i < task->nsteps; i++) {
        const ddi_t *values = task->values + i * task->stride + first;
        series_of(task, i).coef[0] = settled(ival_load_some(values, task->cases - first));
    }
    for (int k = 1; k <= task->order; k++) {
        for (uint32_t i = 0; i < task->nsteps; i++) {
            if (k <= task->steps[i].degree)
                advance_series(task, i, k);
        }
    }
    deliver(task->coef, task, false, first, task->cases);
}

static NOINLINE void plant_seed(ival *tangent, size_t seed, size_t first)
{
    ddi_t seeds[PAIRS] = {0};
    if (seed >= first && seed < first + PAIRS)
        seeds[seed - first] = (ddi_t){{1.0, 0.0}, {1.0, 0.0}};
    *tangent = ival_load(seeds);
}

/* The rows hold the one case in every pair of lanes. */
static NOINLINE void expand_tangents(const series_task_t *task, size_t first)
{
    for (int k = 0; k <= task->order; k++) {
        for (uint32_t i = 0; i < task->nsteps; i++) {
            const series_step_t *step = &task->steps[i];
            if (k == 0 && step->seed != SERIES_NONE)
                plant_seed(tangent_of(task, i).coef, step->seed, first);
            else if (step->has_tangent && k <= step->degree)
                advance_tangent(task, i, k);
        }
    }
    deliver(task->tangents, task, true, first, task->directions);
}

static void expand(const series_task_t *task)
{
    fp_env_t env;
    fp_enter(&env);
    for (size_t first = 0; first < task->cases; first += PAIRS)
        expand_cases(task, first);
    for (size_t first = 0; first < task->directions; first += PAIRS)
        expand_tangents(task, first);
    fp_leave(&env);
}

const series_kernels_t BACKEND_SYMBOL(series) = {expand};
