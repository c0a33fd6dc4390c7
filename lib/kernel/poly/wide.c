/* Horner's rule for any intervals, on the unnormalized product and the sloppy sum.
 *
 * The sign of x is dealt with once: where x <= 0, the polynomial with its odd coefficients negated
 * is evaluated at -x. The steps check nothing, as a word that is not finite stays so to the end. */
#include "kernel/poly/stages.h"

#include "kernel/word/arithmetic.h"

/* One step is a chain of about 30 cycles, longer than a core's scheduler looks ahead. So a block
 * holds many vectors, and the three stages of a step work on vectors that are LAG apart. */
enum {
    LAG = 2,
    LEAST_VECTORS = 2 * LAG,
    MOST_VECTORS = 32
};

/* The least work that serves every argument in a block. All give the same bits. */
typedef enum {
    POINTS,
    ONE_SIGNED,
    ANY_SIGN
} argument_kind_t;

typedef struct {
    factor x;
    ival sum, slope;
} slot_t;

INLINE ival load_coefficient(const horner_task_t *task, size_t k)
{
    if (LIKELY(task->coef.intervals))
        return ival_splat(task->coef.intervals + k);
    return ival_splat_doubles(task->coef.doubles[k], task->coef.doubles[k]);
}

INLINE ival load_arguments(const horner_task_t *task, size_t at, size_t count)
{
    if (LIKELY(task->x.intervals))
        return ival_load_some(task->x.intervals + at, count);
    bits doubled;
    UNROLLED
    for (size_t lane = 0; lane < LANES; lane++) {
        uint64_t word;
        memcpy(&word, task->x.doubles + at + (lane / 2 < count ? lane / 2 : 0), sizeof word);
        doubled[lane] = word;
    }
    return negate_lower_lanes(dd_from_vec((vec)doubled));
}

INLINE ival product_for(argument_kind_t kind, const factor *x, ival sum)
{
    if (kind == POINTS)
        return dd_product(sum, x->sup);
    return kind == ONE_SIGNED ? dd_product(sum, factor_multiplier(x, sum)) : factor_product(x, sum);
}

INLINE ival term_for(const factor *x, ival coefficient, size_t degree)
{
    return degree % 2 != 0 ? factor_orient(x, coefficient) : coefficient;
}

INLINE void start_slot(slot_t *slot, const horner_task_t *task, ival x, ival leading)
{
    slot->x = factor_of(x);
    slot->sum = term_for(&slot->x, leading, task->ncoef - 1);
    if (task->deriv)
        slot->slope = dd_splat(0.0, 0.0);
}

/* The product rule. It comes before the value's step. */
INLINE void step_slope(slot_t *slot, argument_kind_t kind)
{
    slot->slope = dd_add(product_for(kind, &slot->x, slot->slope), slot->sum);
}

/* Takes the products of the first LAG slots, and leaves theirs for the next step. */
INLINE void step_block(slot_t *slots, size_t count, argument_kind_t kind, ival product[LAG],
                       ival coefficient, size_t parity)
{
    ival unnormalized[LAG];
    UNROLLED
    for (size_t i = 0; i < LAG; i++) {
        unnormalized[i] = dd_sum(product[i], term_for(&slots[i].x, coefficient, parity));
        product[i] = product_for(kind, &slots[LAG + i].x, slots[LAG + i].sum);
    }
    slot_t *const last = slots + count - LAG;
    for (slot_t *done = slots; done != last; done += LAG) {
        const slot_t *const now = done + LAG;
        const slot_t *const next = now == last ? slots : now + LAG;
        UNROLLED
        for (size_t i = 0; i < LAG; i++) {
            done[i].sum = dd_normalize(unnormalized[i]);
            unnormalized[i] = dd_sum(product[i], term_for(&now[i].x, coefficient, parity));
            product[i] = product_for(kind, &next[i].x, next[i].sum);
        }
    }
    UNROLLED
    for (size_t i = 0; i < LAG; i++)
        last[i].sum = dd_normalize(unnormalized[i]);
}

INLINE void run_steps(slot_t *slots, size_t count, const horner_task_t *task, argument_kind_t kind)
{
    ival product[LAG];
    UNROLLED
    for (size_t i = 0; i < LAG; i++)
        product[i] = product_for(kind, &slots[i].x, slots[i].sum);
    for (size_t k = task->ncoef - 1; k-- > 0;) {
        for (size_t v = 0; task->deriv && v < count; v++)
            step_slope(&slots[v], kind);
        if (k % 2 != 0)
            step_block(slots, count, kind, product, load_coefficient(task, k), 1);
        else
            step_block(slots, count, kind, product, load_coefficient(task, k), 0);
    }
}

/* Redoes one vector with every step checked. */
static NOINLINE void run_checked_steps(ival *value, ival *deriv, const horner_task_t *task, ival x)
{
    size_t k = task->ncoef - 1;
    *value = load_coefficient(task, k);
    const mask empty = mask_or(ival_is_empty(x), ival_is_empty(*value));
    *value = dd_select(empty, ival_empty(), *value);
    ival slope = dd_splat(0.0, 0.0);
    while (k-- > 0) {
        if (deriv)
            slope = ival_mul_add(slope, x, *value);
        *value = ival_mul_add(*value, x, load_coefficient(task, k));
    }
    if (deriv)
        *deriv = dd_select(ival_is_empty(*value), ival_empty(), slope);
}

/* A constant polynomial never multiplies by x, so its result cannot show that x was empty. */
INLINE attempt judge(ival result, const factor *x)
{
    return attempt_require(attempt_if_ordinary(result), vec_is_bounded(x->sup.hi));
}

INLINE void finish_slot(const slot_t *slot, const horner_task_t *task, size_t at, size_t end)
{
    attempt value = judge(slot->sum, &slot->x);
    attempt deriv = value;
    /* Negating x negates the derivative. An empty constant term shows in the value alone. */
    if (task->deriv)
        deriv = attempt_require(judge(factor_orient(&slot->x, slot->slope), &slot->x), value.good);
    if (!attempt_succeeded(deriv)) {
        ival checked_value, checked_deriv;
        run_checked_steps(&checked_value, task->deriv ? &checked_deriv : NULL, task,
                          load_arguments(task, at, end - at));
        value.value = attempt_or(value, checked_value);
        if (task->deriv)
            deriv.value = attempt_or(deriv, checked_deriv);
    }
    ival_store_some(task->value + at, value.value, end - at);
    if (task->deriv)
        ival_store_some(task->deriv + at, deriv.value, end - at);
}

/* For a lone vector latency is all that counts, so it stays in registers. */
static NOINLINE void evaluate_vector(const horner_task_t *task, size_t at, size_t end)
{
    slot_t slot = {.slope = dd_splat(0.0, 0.0)};
    size_t k = task->ncoef - 1;
    start_slot(&slot, task, load_arguments(task, at, end - at), load_coefficient(task, k));
    while (k-- > 0) {
        if (task->deriv)
            step_slope(&slot, ANY_SIGN);
        const ival term = term_for(&slot.x, load_coefficient(task, k), k);
        slot.sum = dd_add(factor_product(&slot.x, slot.sum), term);
    }
    finish_slot(&slot, task, at, end);
}

static NOINLINE void evaluate_block(const horner_task_t *shared_task, size_t at, size_t end)
{
    /* A copy that no store can alias. */
    const horner_task_t task = *shared_task;
    const ival leading = load_coefficient(&task, task.ncoef - 1);
    slot_t slots[MOST_VECTORS];
    size_t used = 0;
    mask points = vec_eq(vec_zero(), vec_zero());
    mask straddles = mask_not(points);
    for (size_t next = at; next < end; next += PAIRS) {
        slot_t *const slot = &slots[used++];
        start_slot(slot, &task, load_arguments(&task, next, end - next), leading);
        points = mask_and(points, vec_eq(slot->x.inf.hi, slot->x.sup.hi));
        points = mask_and(points, vec_eq(slot->x.inf.lo, slot->x.sup.lo));
        straddles = mask_or(straddles, slot->x.straddles);
    }
    size_t count = used;
    while (count < LEAST_VECTORS || count % LAG != 0)
        start_slot(&slots[count++], &task, dd_splat(0.0, 0.0), leading);

    if (mask_all(points))
        run_steps(slots, count, &task, POINTS);
    else if (!mask_any(straddles))
        run_steps(slots, count, &task, ONE_SIGNED);
    else
        run_steps(slots, count, &task, ANY_SIGN);

    for (size_t v = 0; v < used; v++)
        finish_slot(&slots[v], &task, at + v * PAIRS, end);
}

void horner_wide(const horner_task_t *task, size_t begin, size_t end)
{
    const size_t block = (size_t)MOST_VECTORS * PAIRS;
    for (size_t at = begin; at < end; at += block) {
        if (end - at > PAIRS)
            evaluate_block(task, at, end - at < block ? end : at + block);
        else
            evaluate_vector(task, at, end);
    }
}
