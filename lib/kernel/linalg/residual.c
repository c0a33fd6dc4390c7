/* A residual in three words, so that it keeps its own digits although its terms cancel.
 *
 * As in dd.h, every step splits a value into a word and a remainder that is rounded upward, and
 * the three words' sum increases with each. So it is an upper bound for any finite operands. */
#include "kernel/linalg/residual.h"

#include "kernel/linalg/strided.h"

enum {
    BLOCK_ROWS = 128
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

INLINE triple add_product(triple sum, dd x, dd y)
{
    const dd major = dd_two_product(x.hi, y.hi);
    const dd first_cross = dd_two_product(x.hi, y.lo);
    const dd second_cross = dd_two_product(x.lo, y.hi);
    const vec minor = vec_fma_up(x.lo, y.lo, vec_add_up(first_cross.lo, second_cross.lo));
    const dd top = lossless_two_sum(sum.high, major.hi);

    sum = (triple){top.hi, sum.middle, vec_add_up(sum.low, minor)};
    sum = add_to_middle(add_to_middle(sum, major.lo), top.lo);
    return carry(add_to_middle(add_to_middle(sum, first_cross.hi), second_cross.hi));
}

INLINE void enclose_block(const residual_task_t *task, size_t row, size_t rows)
{
    triple sums[BLOCK_ROWS / PAIRS];
    for (size_t i = 0; i < rows; i += PAIRS) {
        const ival b = ival_load_some(task->b + row + i, rows - i);
        sums[i / PAIRS] = (triple){b.hi, b.lo, vec_zero()};
    }
    for (size_t j = 0; j < task->n; j++) {
        const factor minus_x = factor_of(ival_neg(ival_splat(task->x + j)));
        const ddi_t *column = task->a + j * task->n + row;
        for (size_t i = 0; i < rows; i += PAIRS) {
            const ival entries = factor_orient(&minus_x, ival_load_some(column + i, rows - i));
            sums[i / PAIRS] = add_product(sums[i / PAIRS], entries, minus_x.sup);
        }
    }
    for (size_t i = 0; i < rows; i += PAIRS) {
        const triple sum = sums[i / PAIRS];
        const attempt rounded =
            try_add_accurate(dd_two_sum(sum.high, sum.middle), dd_from_vec(sum.low));
        ival_store_some(task->out + row + i, attempt_or(rounded, ival_entire()), rows - i);
    }
}

static void enclose(const void *task, size_t begin, size_t end)
{
    fp_env_t env;
    fp_enter(&env);
    for (size_t row = begin; row < end; row += BLOCK_ROWS)
        enclose_block(task, row, least_of(end - row, BLOCK_ROWS));
    fp_leave(&env);
}

const residual_kernels_t BACKEND_SYMBOL(residual) = {enclose};
