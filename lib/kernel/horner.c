/* Horner's rule on the unnormalized product and the sloppy sum.
 *
 * The sign of x is dealt with once: where x <= 0, the polynomial with its odd coefficients negated
 * is evaluated at -x. The steps check nothing, as a word that is not finite stays so to the end. */
#include "kernel/horner.h"

#include "kernel/arithmetic.h"

/* One step is a chain of about 30 cycles; this many independent vectors keep the pipes busy. */
#ifndef IN_FLIGHT
#define IN_FLIGHT (LANES >= 4 ? 8 : 2)
#endif

/* The least work that serves every argument in a block. All give the same bits. */
typedef enum {
    POINTS,
    ONE_SIGNED,
    ANY_SIGN
} argument_kind_t;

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

INLINE void step(ival *sum, const factor *x, size_t vectors, argument_kind_t kind, ival coefficient,
                 bool odd_degree)
{
    UNROLLED
    for (size_t v = 0; v < vectors; v++) {
        const ival term = odd_degree ? factor_orient(&x[v], coefficient) : coefficient;
        sum[v] = dd_add(product_for(kind, &x[v], sum[v]), term);
    }
}

INLINE void run_steps(ival *result, const horner_task_t *task, const factor *x, size_t vectors,
                      argument_kind_t kind)
{
    ival sum[IN_FLIGHT];
    size_t k = task->ncoef - 1;
    const ival leading = load_coefficient(task, k);
    UNROLLED
    for (size_t v = 0; v < vectors; v++) {
        sum[v] = k % 2 != 0 ? factor_orient(&x[v], leading) : leading;
    }
    while (k-- > 0) {
        if (k % 2 != 0)
            step(sum, x, vectors, kind, load_coefficient(task, k), true);
        else
            step(sum, x, vectors, kind, load_coefficient(task, k), false);
    }
    UNROLLED
    for (size_t v = 0; v < vectors; v++) {
        result[v] = sum[v];
    }
}

/* Redoes one vector with every step checked. The derivative follows the product rule. */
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

INLINE void store_value(const horner_task_t *task, size_t at, size_t count, attempt value)
{
    if (!attempt_succeeded(value)) {
        ival checked;
        run_checked_steps(&checked, NULL, task, load_arguments(task, at, count));
        value.value = attempt_or(value, checked);
    }
    ival_store_some(task->value + at, value.value, count);
}

/* Takes the first `count` points from `at`. Vectors past them repeat the first one. */
INLINE void evaluate_block(const horner_task_t *task, size_t at, size_t count, size_t vectors)
{
    factor x[IN_FLIGHT];
    mask points = vec_eq(vec_zero(), vec_zero());
    mask straddles = mask_not(points);
    for (size_t v = 0; v < vectors; v++) {
        const size_t done = v * PAIRS < count ? v * PAIRS : 0;
        x[v] = factor_of(load_arguments(task, at + done, count - done));
        points = mask_and(points, vec_eq(x[v].inf.hi, x[v].sup.hi));
        points = mask_and(points, vec_eq(x[v].inf.lo, x[v].sup.lo));
        straddles = mask_or(straddles, x[v].straddles);
    }

    ival result[IN_FLIGHT];
    if (mask_all(points))
        run_steps(result, task, x, vectors, POINTS);
    else if (!mask_any(straddles))
        run_steps(result, task, x, vectors, ONE_SIGNED);
    else
        run_steps(result, task, x, vectors, ANY_SIGN);

    for (size_t v = 0; v < vectors && v * PAIRS < count; v++)
        store_value(task, at + v * PAIRS, count - v * PAIRS, judge(result[v], &x[v]));
}

static NOINLINE void evaluate_full_block(const horner_task_t *task, size_t at, size_t count)
{
    evaluate_block(task, at, count, IN_FLIGHT);
}

static NOINLINE void evaluate_one_vector(const horner_task_t *task, size_t at, size_t count)
{
    evaluate_block(task, at, count, 1);
}

/* The value's and the derivative's chains overlap, so fewer vectors are needed in flight. */
INLINE void evaluate_with_deriv(const horner_task_t *task, size_t at, size_t count, size_t vectors)
{
    factor x[IN_FLIGHT];
    ival sum[IN_FLIGHT], slope[IN_FLIGHT];
    size_t k = task->ncoef - 1;
    const ival leading = load_coefficient(task, k);
    UNROLLED
    for (size_t v = 0; v < vectors; v++) {
        x[v] = factor_of(load_arguments(task, at + v * PAIRS, count - v * PAIRS));
        sum[v] = k % 2 != 0 ? factor_orient(&x[v], leading) : leading;
        slope[v] = dd_splat(0.0, 0.0);
    }
    while (k-- > 0) {
        UNROLLED
        for (size_t v = 0; v < vectors; v++) {
            slope[v] = dd_add(factor_product(&x[v], slope[v]), sum[v]);
        }
        step(sum, x, vectors, ANY_SIGN, load_coefficient(task, k), k % 2 != 0);
    }
    for (size_t v = 0; v < vectors; v++, at += PAIRS, count -= PAIRS) {
        const attempt value = judge(sum[v], &x[v]);
        /* Negating x negates the derivative. An empty constant term shows in the value alone. */
        attempt deriv = attempt_require(judge(factor_orient(&x[v], slope[v]), &x[v]), value.good);
        if (!attempt_succeeded(deriv)) {
            ival checked_value, checked_deriv;
            run_checked_steps(&checked_value, &checked_deriv, task,
                              load_arguments(task, at, count));
            deriv.value = attempt_or(deriv, checked_deriv);
        }
        store_value(task, at, count, value);
        ival_store_some(task->deriv + at, deriv.value, count);
    }
}

static NOINLINE void evaluate_all_with_deriv(const horner_task_t *task, size_t at, size_t end)
{
    const size_t block = (size_t)IN_FLIGHT / 2 * PAIRS;
    for (; end - at >= block; at += block)
        evaluate_with_deriv(task, at, block, IN_FLIGHT / 2);
    for (; at < end; at += PAIRS)
        evaluate_with_deriv(task, at, end - at, 1);
}

static void evaluate(const horner_task_t *task, size_t begin, size_t end)
{
    fp_env_t env;
    fp_enter(&env);
    if (task->deriv) {
        evaluate_all_with_deriv(task, begin, end);
    } else {
        const size_t block = (size_t)IN_FLIGHT * PAIRS;
        for (size_t at = begin; at < end; at += block) {
            if (end - at > PAIRS)
                evaluate_full_block(task, at, end - at);
            else
                evaluate_one_vector(task, at, end - at);
        }
    }
    fp_leave(&env);
}

const horner_kernels_t BACKEND_SYMBOL(horner) = {evaluate};
