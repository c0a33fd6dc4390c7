/* Horner's rule. Narrow arguments and coefficients take the step of step.h, and every other element
 * is left to wide.c. So is one whose result shows that wide.c may do better. Each choice reads only
 * the element and the coefficients, so its bits do not depend on its neighbours. */
#include "kernel/poly/horner.h"

#include "base/words.h"
#include "kernel/poly/exactness.h"
#include "kernel/poly/slots.h"
#include "kernel/poly/stages.h"

enum {
    /* A lower degree does not repay the conversions. */
    LEAST_DEGREE = 3,
    BLOCK = 128
};

typedef struct {
    const horner_task_t *task;
    bool prepared; /* the next two */
    lengths_t lengths;
    window_t window;

    /* The block's elements that are left to wide.c. */
    size_t nleft;
    struct {
        size_t at;
        bool value_stands;
    } left[BLOCK];
    ddi_t left_x[BLOCK], left_deriv[BLOCK];
} evaluation_t;

/* wide.c normalizes at every step, so it also gets the results that it might keep exact. */
INLINE mask stands(const evaluation_t *e, const slot_t *s, narrow v, bounds result)
{
    const mask good = mask_and(s->usable, are_ordinary(result));
    if (!e->window.all_points)
        return good;
    return mask_and(good, mask_not(might_be_exact(e->lengths, &s->x.size, v, result)));
}

INLINE void leave_to_wide(evaluation_t *e, size_t at, unsigned lanes, unsigned standing_values)
{
    const horner_input_t x = e->task->x;
    size_t n = e->nleft;
    for (; lanes != 0; lanes &= lanes - 1, n++) {
        const size_t i = first_element(lanes);
        e->left[n].at = at + i;
        e->left[n].value_stands = (standing_values & lanes & -lanes) != 0;
        e->left_x[n] =
            x.intervals ? x.intervals[at + i] : interval_point((ddi_dd_t){x.doubles[at + i], 0.0});
    }
    e->nleft = n;
}

static NOINLINE void finish_by_cases(evaluation_t *e, const slot_t *s, size_t at, size_t count)
{
    const horner_task_t *const task = e->task;
    const bounds value = bounds_of(s->sum);
    const mask value_stands = stands(e, s, s->sum, value);
    bounds slope = value;
    mask both_stand = value_stands;
    if (task->deriv) {
        slope = bounds_of(narrow_neg_by_sign(s->slope, s->x.sign));
        both_stand = mask_and(value_stands, stands(e, s, s->slope, slope));
    }
    if (!mask_all(both_stand))
        leave_to_wide(e, at, lanes_where(mask_not(both_stand), count),
                      task->deriv ? lanes_where(value_stands, LANES) : 0);
    bounds_store(task->value + at, value, count);
    if (task->deriv)
        bounds_store(task->deriv + at, slope, count);
}

/* The usual sum, whose high word leads and is of ordinary size. Its bounds are then ordinary, have
 * one sign, and need no ordering of their words. */
INLINE mask is_usual(narrow v)
{
    const vec low = vec_add_any(vec_abs(v.below), vec_abs(v.above));
    const vec least = vec_fma_any(low, vec_splat(2.0), vec_splat(4 * ORDINARY_MIN));
    return mask_and(vec_lt(least, vec_abs(v.hi)),
                    vec_lt(vec_abs(v.hi), vec_splat(ORDINARY_MAX / 2)));
}

INLINE bounds usual_bounds(narrow v)
{
    return (bounds){dd_fast_two_sum(vec_neg(v.hi), v.below), dd_fast_two_sum(v.hi, v.above)};
}

INLINE void finish_slot(evaluation_t *e, const slot_t *s, ddi_t *deriv, size_t at, size_t count)
{
    ddi_t *const value = e->task->value;
    mask usual = mask_and(mask_and(s->usable, is_usual(s->sum)),
                          mask_not(is_short(&s->x.size, e->lengths.far_too_long)));
    if (deriv)
        usual = mask_and(usual, is_usual(s->slope));
    if (UNLIKELY(!mask_all(usual))) {
        const slot_t copy = *s; /* which lets the slot stay in registers */
        finish_by_cases(e, &copy, at, count);
        return;
    }
    bounds_store(value + at, usual_bounds(s->sum), count);
    /* Negating x negates the derivative. */
    if (deriv)
        bounds_store(deriv + at, usual_bounds(narrow_neg_by_sign(s->slope, s->x.sign)), count);
}

static NOINLINE void finish_left(evaluation_t *e)
{
    horner_task_t again = *e->task;
    again.x.intervals = again.value = e->left_x;
    again.deriv = e->task->deriv ? e->left_deriv : NULL;
    horner_wide(&again, 0, e->nleft);
    for (size_t i = 0; i < e->nleft; i++) {
        if (!e->left[i].value_stands)
            e->task->value[e->left[i].at] = again.value[i];
        if (again.deriv)
            e->task->deriv[e->left[i].at] = again.deriv[i];
    }
    e->nleft = 0;
}

/* Does what the whole call shares, once. Returns whether every coefficient is narrow. */
static bool prepare(evaluation_t *e)
{
    if (!e->prepared) {
        window_open(&e->window, e->task->coef, e->task->ncoef);
        e->lengths = lengths_of(e->task);
        e->prepared = true;
    }
    return e->window.all_narrow;
}

INLINE void load_slot(slot_t *s, horner_input_t x, size_t at, size_t count)
{
    if (x.intervals) {
        const narrow some = narrow_of(bounds_load(x.intervals + at, count));
        s->x = argument_of(some);
        s->usable = is_narrow(some.hi, vec_add_any(some.below, some.above));
    } else {
        const vec some = doubles_load(x.doubles + at, count);
        s->x = (argument){{vec_abs(some), vec_zero(), vec_zero()}, sign_of(some)};
        s->usable = mask_everywhere();
    }
}

/* For a whole number of groups. */
static NOINLINE void evaluate_block(evaluation_t *e, size_t at, size_t nslots)
{
    const horner_input_t x = e->task->x;
    ddi_t *const deriv = e->task->deriv;
    slot_t slots[BLOCK / LANES];
    bits differences = {0}, signs = {0};
    for (size_t v = 0; v < nslots; v++) {
        load_slot(&slots[v], x, at + v * LANES, LANES);
        const argument *const loaded = &slots[v].x;
        differences |= (bits)vec_sub_any(loaded->size.sup_lo, loaded->size.inf_lo);
        signs |= (bits)loaded->sign;
    }
    const bool points = mask_all(vec_eq((vec)differences, vec_zero()));
    run_slots(slots, nslots, SUMS, &e->window, deriv, points, any_sign_is_set((vec)signs));
    for (size_t v = 0; v < nslots; v++)
        finish_slot(e, &slots[v], deriv, at + v * LANES, LANES);
}

/* For a lone vector latency is what counts, so it stays in registers. */
static NOINLINE void evaluate_vector(evaluation_t *e, size_t at, size_t count)
{
    slot_t slot;
    slot.sum = slot.slope = (narrow){vec_zero(), vec_zero(), vec_zero()};
    load_slot(&slot, e->task->x, at, count);
    run_slots(&slot, 1, 1, &e->window, e->task->deriv, mask_all(is_point(&slot.x.size)), true);
    finish_slot(e, &slot, e->task->deriv, at, count);
}

/* A quick look at the high words, which a narrow interval has within a few ulps of each other. */
INLINE bool may_have_narrow(const ddi_t *x, size_t n)
{
    size_t i = 0;
    for (; i + LANES <= n; i += LANES) {
        const bounds some = bounds_load(x + i, LANES);
        const vec gap = vec_add_any(some.sup.hi, some.negated_inf.hi);
        if (mask_any(vec_le(vec_mul_any(gap, vec_splat(0x1p48)), vec_abs(some.sup.hi))))
            return true;
    }
    while (i < n && are_far_apart(word_rank(x[i].inf.hi), word_rank(x[i].sup.hi)))
        i++;
    return i < n;
}

void horner_fast(const horner_task_t *task, size_t begin, size_t end)
{
    evaluation_t e;
    e.task = task;
    e.prepared = false;
    e.nleft = 0;
    for (size_t at = begin, stop; at < end; at = stop) {
        stop = end - at < BLOCK ? end : at + BLOCK;
        if (task->ncoef <= LEAST_DEGREE ||
            (task->x.intervals && !may_have_narrow(task->x.intervals + at, stop - at)) ||
            !prepare(&e)) {
            horner_wide(task, at, stop);
            continue;
        }
        const size_t nslots = (stop - at) / LANES / SUMS * SUMS;
        if (nslots > 0)
            evaluate_block(&e, at, nslots);
        for (at += nslots * LANES; at < stop; at += LANES)
            evaluate_vector(&e, at, stop - at < LANES ? stop - at : LANES);
        if (UNLIKELY(e.nleft > 0))
            finish_left(&e);
    }
}

static void evaluate(const horner_task_t *task, size_t begin, size_t end)
{
    fp_env_t env;
    fp_enter(&env);
    horner_fast(task, begin, end);
    fp_leave(&env);
}

const horner_kernels_t BACKEND_SYMBOL(horner) = {evaluate};
