/* Horner's rule. Narrow arguments and coefficients take the step of step.h, and every other element
 * is left to wide.c. So is one whose result shows that wide.c may do better. Each choice reads only
 * the element and the coefficients, so its bits do not depend on its neighbours. */
#include "kernel/poly/horner.h"

#include "base/words.h"
#include "kernel/poly/exactness.h"
#include "kernel/poly/lists.h"
#include "kernel/poly/slots.h"
#include "kernel/poly/stages.h"

enum {
    /* A lower degree does not repay the conversions. */
    LEAST_DEGREE = 3,
    GROUP = SUMS * LANES,
    ALL_LANES = (1 << LANES) - 1
};

typedef struct {
    const horner_task_t *task;
    bool has_window, has_lengths; /* each is made when it is first needed */
    window_t window;
    lengths_t of_value, of_deriv;

    /* The block's elements that are left to wide.c. */
    size_t nleft;
    struct {
        size_t at;
        bool value_stands;
    } left[BLOCK];
    ddi_t left_x[BLOCK], left_deriv[BLOCK];
} evaluation_t;

/* Returns whether every coefficient is narrow. */
INLINE bool need_window(evaluation_t *e)
{
    if (!e->has_window)
        window_open(&e->window, e->task->coef, e->task->ncoef);
    e->has_window = true;
    return e->window.all_narrow;
}

static void need_lengths(evaluation_t *e)
{
    if (!e->has_lengths) {
        e->of_value = lengths_of(e->task, false);
        e->of_deriv = e->task->deriv ? lengths_of(e->task, true) : e->of_value;
    }
    e->has_lengths = true;
}

/* wide.c normalizes at every step, so it also gets the results that it might keep exact. */
INLINE mask stands(const evaluation_t *e, const slot_t *s, bounds result, const lengths_t *lengths)
{
    const mask good = mask_and(s->usable, are_ordinary(result));
    if (!e->window.all_points)
        return good;
    return mask_and(good, mask_not(might_be_exact(lengths, &s->x.size, result)));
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
    need_lengths(e);
    const bounds value = bounds_of(s->sum);
    const mask value_stands = stands(e, s, value, &e->of_value);
    bounds slope = value;
    mask both_stand = value_stands;
    if (task->deriv) {
        slope = bounds_of(narrow_neg_by_sign(s->slope, s->x.sign));
        both_stand = mask_and(value_stands, stands(e, s, slope, &e->of_deriv));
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

/* The lengths may be less than the true ones. */
INLINE void finish_slot(evaluation_t *e, const slot_t *s, lengths_t lengths, ddi_t *deriv,
                        size_t at, size_t count)
{
    ddi_t *const value = e->task->value;
    mask usual = mask_and(mask_and(s->usable, is_usual(s->sum)),
                          mask_not(might_be_short(&lengths, &s->x.size)));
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

INLINE void load_slot(slot_t *s, horner_input_t x, size_t at, size_t count)
{
    if (x.intervals) {
        const narrow some = narrow_of(bounds_load(x.intervals + at, count));
        s->x = argument_of(some);
        s->usable = is_narrow(some.hi, width_of(some));
    } else {
        const vec some = doubles_load(x.doubles + at, count);
        s->x = (argument){{vec_abs(some), vec_zero(), vec_zero()}, sign_of(some)};
        s->usable = mask_everywhere();
    }
}

/* What the arguments of some slots have in common. */
typedef struct {
    bits differences, signs;
    mask usable;
} survey_t;

INLINE void load_and_survey(slot_t *s, survey_t *all, horner_input_t x, size_t at, size_t count)
{
    load_slot(s, x, at, count);
    all->differences |= (bits)vec_sub_any(s->x.size.sup_lo, s->x.size.inf_lo);
    all->signs |= (bits)s->x.sign;
    all->usable = mask_and(all->usable, s->usable);
}

/* Returns false, and does nothing, if an argument is wide. The last group may be incomplete. */
static NOINLINE bool evaluate_groups(evaluation_t *e, size_t at, size_t n)
{
    const horner_input_t x = e->task->x;
    ddi_t *const deriv = e->task->deriv;
    const size_t whole = n / LANES, rest = n % LANES;
    slot_t slots[BLOCK / LANES];
    survey_t all = {.usable = mask_everywhere()};
    size_t nslots = 0;
    for (; nslots < whole; nslots++)
        load_and_survey(&slots[nslots], &all, x, at + nslots * LANES, LANES);
    if (rest > 0)
        load_and_survey(&slots[nslots++], &all, x, at + n - rest, rest);
    if (!mask_all(all.usable))
        return false;
    for (; nslots % SUMS != 0; nslots++)
        slots[nslots].x = slots[0].x;

    const bool points = mask_all(vec_eq((vec)all.differences, vec_zero()));
    run_slots(slots, nslots, SUMS, &e->window, deriv, points, any_sign_is_set((vec)all.signs));
    need_lengths(e);
    const lengths_t lengths = e->of_deriv;
    for (size_t v = 0; v < whole; v++)
        finish_slot(e, &slots[v], lengths, deriv, at + v * LANES, LANES);
    if (rest > 0)
        finish_by_cases(e, &slots[whole], at + n - rest, rest);
    return true;
}

/* For a lone vector latency is what counts, so it stays in registers. */
static NOINLINE void evaluate_vector(evaluation_t *e, size_t at, size_t count)
{
    slot_t slot;
    slot.sum = slot.slope = (narrow){vec_zero(), vec_zero(), vec_zero()};
    load_slot(&slot, e->task->x, at, count);
    if (UNLIKELY(!mask_any(slot.usable))) {
        horner_wide(e->task, at, at + count);
        return;
    }
    run_slots(&slot, 1, 1, &e->window, e->task->deriv, mask_all(is_point(&slot.x.size)), true);
    finish_slot(e, &slot, least_lengths(), e->task->deriv, at, count);
}

/* For up to a block. Returns false, and does nothing, if it meets a wide argument in a group. */
INLINE bool try_narrow(evaluation_t *e, size_t at, size_t n)
{
    const size_t lone = n % GROUP <= LANES ? n % GROUP : 0;
    if (n > lone && !evaluate_groups(e, at, n - lone))
        return false;
    if (lone > 0)
        evaluate_vector(e, at + n - lone, lone);
    if (UNLIKELY(e->nleft > 0))
        finish_left(e);
    return true;
}

INLINE unsigned narrow_lanes(const ddi_t *x, size_t count)
{
    const narrow some = narrow_of(bounds_load(x, count));
    return lanes_where(is_narrow(some.hi, width_of(some)), count);
}

INLINE bool has_narrow(const ddi_t *x, size_t n)
{
    size_t at = 0;
    for (; at + LANES <= n; at += LANES) {
        /* The high words rule out most wide intervals. */
        const bounds some = bounds_load(x + at, LANES);
        const vec gap = vec_add_any(some.sup.hi, some.negated_inf.hi);
        if (mask_any(vec_le(vec_mul_any(gap, vec_splat(0x1p48)), vec_abs(some.sup.hi))) &&
            narrow_lanes(x + at, LANES) != 0)
            return true;
    }
    return at < n && narrow_lanes(x + at, n - at) != 0;
}

/* Packs the narrow arguments before the wide ones, so that neither kind takes the other's steps. */
static NOINLINE void evaluate_mixed(evaluation_t *e, size_t at, size_t n)
{
    const horner_task_t *const task = e->task;
    const ddi_t *const x = task->x.intervals + at;
    list_t order, wide;
    order.count = wide.count = 0;
    for (size_t from = 0; from < n; from += LANES) {
        const size_t count = vector_length(from, n);
        const unsigned lanes = narrow_lanes(x + from, count);
        list_append(&order, lanes, from);
        list_append(&wide, lanes_where(mask_everywhere(), count) & ~lanes, from);
    }
    const size_t nnarrow = order.count;
    memcpy(order.at + nnarrow, wide.at, wide.count);
    order.count = n;

    ddi_t value[BLOCK], deriv[BLOCK];
    list_pack(value, x, &order);
    const horner_task_t packed = {
        task->coef, {value, NULL}, task->ncoef, value, task->deriv ? deriv : NULL};
    e->task = &packed;
    try_narrow(e, 0, nnarrow);
    e->task = task;
    horner_wide(&packed, nnarrow, n);
    list_unpack(task->value + at, value, &order);
    if (task->deriv)
        list_unpack(task->deriv + at, deriv, &order);
}

/* The high words of a narrow interval are within a few ulps of each other. */
INLINE bool is_plainly_wide(const ddi_t *x)
{
    return are_far_apart(word_rank(x->inf.hi), word_rank(x->sup.hi));
}

static NOINLINE void evaluate_blocks(const horner_task_t *task, size_t begin, size_t end)
{
    const ddi_t *const x = task->x.intervals;
    evaluation_t e;
    e.task = task;
    e.has_window = e.has_lengths = false;
    e.nleft = 0;
    for (size_t at = begin, n; at < end; at += n) {
        n = end - at < BLOCK ? end - at : BLOCK;
        if ((x && n > LANES && !has_narrow(x + at, n)) || !need_window(&e))
            horner_wide(task, at, at + n);
        else if ((x && n > LANES && narrow_lanes(x + at, LANES) != ALL_LANES) ||
                 !try_narrow(&e, at, n))
            evaluate_mixed(&e, at, n);
    }
}

void horner_fast(const horner_task_t *task, size_t begin, size_t end)
{
    const ddi_t *const x = task->x.intervals;
    if (task->ncoef <= LEAST_DEGREE || (end - begin == 1 && x && is_plainly_wide(x + begin)))
        horner_wide(task, begin, end);
    else
        evaluate_blocks(task, begin, end);
}

static void evaluate(const horner_task_t *task, size_t begin, size_t end)
{
    fp_env_t env;
    fp_enter(&env);
    horner_fast(task, begin, end);
    fp_leave(&env);
}

const horner_kernels_t BACKEND_SYMBOL(horner) = {evaluate};
