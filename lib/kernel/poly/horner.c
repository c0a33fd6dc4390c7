/* Horner's rule. Narrow arguments and coefficients take the step of step.h, and every other element
 * is left to wide.c. So is one whose result shows that wide.c may do better. Each choice reads only
 * the element and the coefficients, so its bits do not depend on its neighbours. */
#include "kernel/poly/horner.h"

#include "base/words.h"
#include "kernel/poly/operands.h"
#include "kernel/poly/wide.h"
#include "kernel/word/arithmetic.h"

/* An interval is narrow if its size is this many times its width. Its width then adds too little
 * to the low words for their roundings to grow. */
#define NARROW_RATIO 0x1p64

enum {
    /* A lower degree does not repay the conversions. */
    LEAST_DEGREE = 3,
    STEPS_BETWEEN_NORMALIZATIONS = 4,
    /* The sums that advance together: as many as the registers hold. */
    SUMS = LANES == 8 ? 4 : 2,
    WINDOW = 128,
    DOUBLE_DOUBLE_BITS = 2 * DBL_MANT_DIG
};

/* The coefficients from `first` on, in the lanes of an ival, but with one high word for both. */
typedef struct {
    size_t first;
    bool all_narrow, all_points; /* of those that have been in the window */
    double hi[2 * WINDOW], lo[2 * WINDOW];
} window_t;

typedef struct {
    horner_task_t task;
    uint64_t long_bits; /* an argument with any of these set makes the leading term inexact */
    window_t window;
} evaluation_t;

INLINE mask is_narrow(vec hi, vec width)
{
    return vec_le(vec_mul_any(width, vec_splat(NARROW_RATIO)), vec_abs(hi));
}

static NOINLINE void move_window(evaluation_t *e, size_t first)
{
    window_t *const window = &e->window;
    const size_t left = e->task.ncoef - first, count = left < WINDOW ? left : WINDOW;
    mask narrow_ones = vec_eq(vec_zero(), vec_zero()), points = narrow_ones;
    for (size_t k = 0; k < count; k += PAIRS) {
        const ival c = ival_load_some(e->task.coef.intervals + first + k, count - k);
        const vec hi = vec_neg_by_sign(vec_dup_odd(c.hi), bound_signs());
        const vec lo = vec_add_up(vec_sub_up(c.hi, hi), c.lo);
        const vec width = vec_add_any(lo, vec_swap_pairs(lo));
        narrow_ones = mask_and(narrow_ones, is_narrow(hi, width));
        points = mask_and(points, vec_eq(width, vec_zero()));
        vec_store(window->hi + 2 * k, hi);
        vec_store(window->lo + 2 * k, lo);
    }
    window->first = first;
    window->all_narrow &= mask_all(narrow_ones);
    window->all_points &= mask_all(points);
}

/* Returns the least index that coefficient() may then be asked for. */
INLINE size_t bring_into_window(evaluation_t *e, size_t k, step_kind_t kind)
{
    if (kind == ON_DOUBLES)
        return 0;
    if (UNLIKELY(e->window.first != k - k % WINDOW))
        move_window(e, k - k % WINDOW);
    return k - k % WINDOW;
}

INLINE narrow coefficient(const evaluation_t *e, size_t k, step_kind_t kind)
{
    if (kind == ON_DOUBLES)
        return (narrow){vec_splat(e->task.coef.doubles[k]), vec_zero(), vec_zero()};
    const size_t at = 2 * (k % WINDOW);
    return (narrow){vec_splat(e->window.hi[at + 1]), vec_splat(e->window.lo[at]),
                    vec_splat(e->window.lo[at + 1])};
}

/* What a vector of elements carries through the steps. */
typedef struct {
    argument x;
    narrow sum, slope;
    mask usable;
} slot_t;

/* What a copy of the loops is compiled for. */
typedef struct {
    size_t slots;
    bool deriv;
} shape_t;

INLINE void step(slot_t *slots, shape_t shape, step_kind_t kind, narrow c, bool odd)
{
    UNROLLED
    for (size_t v = 0; v < shape.slots; v++) {
        slot_t *const s = &slots[v];
        if (shape.deriv)
            s->slope = narrow_mul_add(s->slope, s->x.size, s->sum, kind);
        s->sum = narrow_mul_add(s->sum, s->x.size, odd ? narrow_orient(&s->x, c) : c, kind);
    }
}

INLINE void normalize(slot_t *slots, shape_t shape)
{
    UNROLLED
    for (size_t v = 0; v < shape.slots; v++) {
        slots[v].sum = narrow_normalize(slots[v].sum);
        if (shape.deriv)
            slots[v].slope = narrow_normalize(slots[v].slope);
    }
}

INLINE void run_steps(evaluation_t *e, slot_t *slots, shape_t shape, step_kind_t kind)
{
    size_t k = e->task.ncoef - 1;
    bring_into_window(e, k, kind);
    const narrow leading = coefficient(e, k, kind);
    UNROLLED
    for (size_t v = 0; v < shape.slots; v++) {
        slots[v].sum = k % 2 != 0 ? narrow_orient(&slots[v].x, leading) : leading;
        slots[v].slope = (narrow){vec_zero(), vec_zero(), vec_zero()};
    }
    while (k > 0) {
        const size_t first = bring_into_window(e, k - 1, kind);
        do {
            if (LIKELY(k % 2 == 0))
                step(slots, shape, kind, coefficient(e, --k, kind), true);
            step(slots, shape, kind, coefficient(e, --k, kind), false);
            if (k % STEPS_BETWEEN_NORMALIZATIONS == 0 && k > 0)
                normalize(slots, shape);
        } while (k > first);
    }
}

INLINE mask is_point(const multiplier *x)
{
    return vec_eq(x->inf_lo, x->sup_lo);
}

/* Whether a result stands. wide.c normalizes at every step, which keeps more results exact: so it
 * gets those that are not, if the argument is short or may be a root. */
INLINE mask is_final(const evaluation_t *e, const multiplier *x, narrow v, bounds result)
{
    const vec low = result.negated_inf.hi, high = result.sup.hi;
    const mask ordinary = mask_and(attempt_if_ordinary(result.negated_inf).good,
                                   attempt_if_ordinary(result.sup).good);
    if (!e->window.all_points)
        return ordinary;
    const mask is_short =
        mask_and(vec_eq((vec)((bits)x->hi & ~e->long_bits), x->hi), vec_eq(x->sup_lo, vec_zero()));
    const mask holds_zero = mask_and(vec_le(vec_zero(), low), vec_le(vec_zero(), high));
    const mask inexact = vec_lt(vec_neg(v.below), v.above);
    const mask may_be_exact = mask_and(is_point(x), mask_or(is_short, holds_zero));
    return mask_and(ordinary, mask_not(mask_and(inexact, may_be_exact)));
}

/* Stores up to LANES results, with wide.c's for the elements whose bits are set. Those of
 * `values` are among `derivs`. */
static NOINLINE void store_mended(const horner_task_t *task, size_t at, size_t count,
                                  const bounds result[2], unsigned values, unsigned derivs)
{
    ddi_t value[LANES], deriv[LANES];
    horner_task_t again = *task;
    if (task->x.intervals)
        again.x.intervals += at;
    else
        again.x.doubles += at;
    again.value = value;
    again.deriv = task->deriv ? deriv : NULL;
    horner_wide(&again, 0, count);
    bounds_store(task->value + at, result[0], count);
    if (task->deriv)
        bounds_store(task->deriv + at, result[1], count);
    for (size_t i = 0; i < count; i++) {
        if (values >> i & 1)
            task->value[at + i] = value[i];
        if (task->deriv && derivs >> i & 1)
            task->deriv[at + i] = deriv[i];
    }
}

INLINE void finish_slot(const evaluation_t *e, const slot_t *s, bool deriv, size_t at, size_t count)
{
    const bounds value = bounds_of(s->sum);
    const mask value_stands = mask_and(s->usable, is_final(e, &s->x.size, s->sum, value));
    bounds slope = value;
    mask both_stand = value_stands;
    if (deriv) {
        /* Negating x negates the derivative. */
        slope = bounds_of(narrow_orient(&s->x, s->slope));
        both_stand = mask_and(value_stands, is_final(e, &s->x.size, s->slope, slope));
    }
    if (UNLIKELY(!mask_all(both_stand))) {
        store_mended(&e->task, at, count, (bounds[]){value, slope}, ~elements_where(value_stands),
                     ~elements_where(both_stand));
        return;
    }
    bounds_store(e->task.value + at, value, count);
    if (deriv)
        bounds_store(e->task.deriv + at, slope, count);
}

/* Takes `count` elements into each slot. Does nothing, and returns false, if none is narrow. */
INLINE bool evaluate_slots(evaluation_t *e, shape_t shape, bool doubles, size_t at, size_t count)
{
    slot_t slots[SUMS];
    mask points = vec_eq(vec_zero(), vec_zero()), usable = mask_not(points);
    UNROLLED
    for (size_t v = 0; v < shape.slots; v++) {
        const size_t from = at + v * LANES;
        const narrow x = doubles ? (narrow){doubles_load(e->task.x.doubles + from, count),
                                            vec_zero(), vec_zero()}
                                 : narrow_of(bounds_load(e->task.x.intervals + from, count));
        slots[v].x = argument_of(x);
        slots[v].usable = doubles ? points : is_narrow(x.hi, vec_add_any(x.below, x.above));
        usable = mask_or(usable, slots[v].usable);
        if (!doubles)
            points = mask_and(points, is_point(&slots[v].x.size));
    }
    if (!mask_any(usable))
        return false;
    if (doubles)
        run_steps(e, slots, shape, ON_DOUBLES);
    else if (mask_all(points))
        run_steps(e, slots, shape, AT_POINTS);
    else
        run_steps(e, slots, shape, AT_INTERVALS);
    UNROLLED
    for (size_t v = 0; v < shape.slots; v++)
        finish_slot(e, &slots[v], shape.deriv, at + v * LANES, count);
    return true;
}

INLINE void evaluate_shaped(evaluation_t *e, shape_t shape, bool doubles, size_t begin, size_t end)
{
    size_t wide_from = begin; /* wide elements wait, as wide.c is fastest on long runs */
    for (size_t at = begin, count; at < end; at += count) {
        bool done;
        if (end - at >= shape.slots * LANES) {
            count = shape.slots * LANES;
            done = evaluate_slots(e, shape, doubles, at, LANES);
        } else {
            count = end - at < LANES ? end - at : LANES;
            done = evaluate_slots(e, (shape_t){1, shape.deriv}, doubles, at, count);
        }
        if (done && wide_from < at)
            horner_wide(&e->task, wide_from, at);
        if (done)
            wide_from = at + count;
    }
    if (wide_from < end)
        horner_wide(&e->task, wide_from, end);
}

static NOINLINE void evaluate_values(evaluation_t *e, size_t begin, size_t end)
{
    evaluate_shaped(e, (shape_t){SUMS, false}, false, begin, end);
}

static NOINLINE void evaluate_derivs(evaluation_t *e, size_t begin, size_t end)
{
    evaluate_shaped(e, (shape_t){SUMS / 2, true}, false, begin, end);
}

static NOINLINE void evaluate_doubles(evaluation_t *e, size_t begin, size_t end)
{
    evaluate_shaped(e, (shape_t){SUMS, false}, true, begin, end);
}

/* The place of a word's lowest set bit, counted as its biased exponent is. */
static int64_t lowest_place(double word)
{
    const int64_t size = word_size(word);
    return (size >> 52) - 52 + __builtin_ctzll((uint64_t)size | UINT64_C(1) << 52);
}

/* c x^n spans at least as many places as c does, and n times those that x has after its first. */
static uint64_t long_bits_of(const horner_task_t *task)
{
    ddi_dd_t c;
    size_t degree = task->ncoef;
    do {
        degree--;
        c = task->coef.intervals ? task->coef.intervals[degree].sup
                                 : (ddi_dd_t){task->coef.doubles[degree], 0.0};
    } while (word_size(c.hi) == 0 && degree > 1);
    const int64_t span = (word_size(c.hi) >> 52) - lowest_place(word_size(c.lo) ? c.lo : c.hi);
    const size_t spare = span < DOUBLE_DOUBLE_BITS ? (size_t)(DOUBLE_DOUBLE_BITS - span) : 0;
    if (task->deriv && degree > 1)
        degree--;
    const unsigned places = degree > spare ? 0 : (unsigned)spare / (unsigned)degree;
    return places < 52 ? (UINT64_C(1) << (52 - places)) - 1 : 0;
}

static void horner_evaluate(const horner_task_t *task, size_t begin, size_t end)
{
    if (task->ncoef <= LEAST_DEGREE) {
        horner_wide(task, begin, end);
        return;
    }
    evaluation_t e;
    e.task = *task;
    e.long_bits = long_bits_of(task);
    e.window.all_narrow = e.window.all_points = true;
    for (size_t k = 0; task->coef.intervals && k < task->ncoef && e.window.all_narrow; k += WINDOW)
        move_window(&e, k);

    if (!e.window.all_narrow)
        horner_wide(task, begin, end);
    else if (!task->coef.intervals)
        evaluate_doubles(&e, begin, end);
    else if (task->deriv)
        evaluate_derivs(&e, begin, end);
    else
        evaluate_values(&e, begin, end);
}

static void evaluate(const horner_task_t *task, size_t begin, size_t end)
{
    if (begin == end)
        return;
    fp_env_t env;
    fp_enter(&env);
    horner_evaluate(task, begin, end);
    fp_leave(&env);
}

const horner_kernels_t BACKEND_SYMBOL(horner) = {evaluate};
