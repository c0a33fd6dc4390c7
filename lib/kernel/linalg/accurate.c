/* Sums of products in three words, which keep their own digits although the terms cancel.
 *
 * As in dd.h, every step splits a value into a word and a remainder that is rounded upward, and
 * the three words' sum increases with each. So it is an upper bound for any finite operands. */
#include "kernel/linalg/accurate.h"

#include "kernel/linalg/strided.h"

enum {
    BLOCK_ROWS = 128,
    RUNNING_SUMS = 2, /* of a dot product */
    TERMS_A_CARRY = 4 /* of each running sum: its lower words grow by a few bits in between */
};

typedef struct {
    vec high, middle, low;
} triple;

/* Rounded upward, a two-sum's remainder is not a double if one operand is below the other's last
 * place. Such operands are left as they are, so that nothing is lost. */
INLINE dd lossless_two_sum(vec a, vec b)
{
    dd apart;
    order_by_magnitude(&apart.hi, &apart.lo, a, b);
    const vec threshold = vec_mul_any(vec_abs(apart.hi), vec_splat(0x1p-50));
    return dd_select(vec_lt(vec_abs(apart.lo), threshold), apart, dd_two_sum(a, b));
}

INLINE triple add_to_middle(triple sum, vec word)
{
    const dd middle = dd_two_sum(sum.middle, word);
    return (triple){sum.high, middle.hi, vec_add_up(sum.low, middle.lo)};
}

/* Hands each word's excess to the one above, so that the lower words do not grow. */
INLINE triple carry(triple sum)
{
    const dd top = lossless_two_sum(sum.high, sum.middle);
    const dd rest = dd_two_sum(top.lo, sum.low);
    return (triple){top.hi, rest.hi, rest.lo};
}

/* Without the carry. */
INLINE triple add_product(triple sum, dd x, dd y)
{
    const dd major = dd_two_product(x.hi, y.hi);
    const dd first_cross = dd_two_product(x.hi, y.lo);
    const dd second_cross = dd_two_product(x.lo, y.hi);
    const vec minor = vec_fma_up(x.lo, y.lo, vec_add_up(first_cross.lo, second_cross.lo));
    const dd top = lossless_two_sum(sum.high, major.hi);

    sum = (triple){top.hi, sum.middle, vec_add_up(sum.low, minor)};
    sum = add_to_middle(add_to_middle(sum, major.lo), top.lo);
    return add_to_middle(add_to_middle(sum, first_cross.hi), second_cross.hi);
}

/* The whole line where a word is not finite. */
INLINE ival rounded(triple sum)
{
    const attempt a = try_add_accurate(dd_two_sum(sum.high, sum.middle), dd_from_vec(sum.low));
    return attempt_or(a, ival_entire());
}

INLINE void residual_of_block(const residual_task_t *task, size_t row, size_t rows)
{
    triple sums[BLOCK_ROWS / PAIRS];
    for (size_t i = 0; i < rows; i += PAIRS) {
        const ival b = ival_load_some(task->b + row + i, rows - i);
        sums[i / PAIRS] = (triple){b.hi, b.lo, vec_zero()};
    }
    for (size_t j = 0; j < task->columns; j++) {
        const factor minus_x = factor_of(ival_neg(ival_splat(task->x + j)));
        const strided_t column = strided_from(matrix_column(&task->a, j), row);
        for (size_t i = 0; i < rows; i += PAIRS) {
            const ival entries = factor_orient(&minus_x, ival_gather(column, i, rows));
            sums[i / PAIRS] = carry(add_product(sums[i / PAIRS], entries, minus_x.sup));
        }
    }
    for (size_t i = 0; i < rows; i += PAIRS)
        ival_store_some(task->out + row + i, rounded(sums[i / PAIRS]), rows - i);
}

static void residual(const void *task, size_t begin, size_t end)
{
    fp_env_t env;
    fp_enter(&env);
    for (size_t row = begin; row < end; row += BLOCK_ROWS)
        residual_of_block(task, row, least_of(end - row, BLOCK_ROWS));
    fp_leave(&env);
}

/* A term whose factor straddles zero is at least as wide as it is large, so two words serve it. */
INLINE triple add_term(triple sum, ival x, ival y)
{
    const factor by = factor_of(y);
    x = factor_orient(&by, x);
    dd multiplier = factor_multiplier(&by, x);
    if (UNLIKELY(mask_any(by.straddles))) {
        x = dd_select(by.straddles, factor_straddling_product(&by, x), x);
        multiplier = dd_select(by.straddles, dd_splat(1.0, 0.0), multiplier);
    }
    return add_product(sum, x, multiplier);
}

static NOINLINE triple joined(triple x, triple y)
{
    const dd top = lossless_two_sum(x.high, y.high);
    const triple sum = {top.hi, x.middle, vec_add_up(x.low, y.low)};
    return carry(add_to_middle(add_to_middle(sum, y.middle), top.lo));
}

INLINE triple pair_of(triple x, size_t index)
{
    return (triple){vec_spread_pair(x.high, index), vec_spread_pair(x.middle, index),
                    vec_spread_pair(x.low, index)};
}

static NOINLINE ival dot_in_three_words(const ddi_t *x, const ddi_t *y, size_t n)
{
    const triple zero = {vec_zero(), vec_zero(), vec_zero()};
    const size_t round = (size_t)RUNNING_SUMS * PAIRS, run = round * TERMS_A_CARRY;
    triple sums[RUNNING_SUMS] = {zero, zero};
    size_t i = 0;
    while (n - i >= run) {
        for (const size_t end = i + run; i < end; i += round) {
            UNROLLED
            for (size_t v = 0; v < RUNNING_SUMS; v++) {
                const size_t at = i + v * PAIRS;
                sums[v] = add_term(sums[v], ival_load(x + at), ival_load(y + at));
            }
        }
        sums[0] = carry(sums[0]);
        sums[1] = carry(sums[1]);
    }
    triple lanes = i > 0 ? joined(sums[0], sums[1]) : zero;
    for (; i < n; i += PAIRS) {
        lanes = carry(
            add_term(lanes, ival_gather(contiguous(x), i, n), ival_gather(contiguous(y), i, n)));
    }
    triple total = pair_of(lanes, 0);
    for (size_t pair = 1; pair < least_of(PAIRS, n); pair++)
        total = joined(total, pair_of(lanes, pair));
    return rounded(total);
}

static ddi_t dot(const ddi_t *x, const ddi_t *y, size_t n)
{
    fp_env_t env;
    fp_enter(&env);
    ddi_t result;
    ival_store_first(&result, dot_in_three_words(x, y, n));
    PIN_IN_MEMORY(result);
    fp_leave(&env);
    return result;
}

const accurate_kernels_t BACKEND_SYMBOL(accurate) = {residual, dot};
