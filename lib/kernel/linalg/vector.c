/* Sums, dot products, norms and matrix-vector products.
 *
 * Long sums check nothing on the way, as a word that is not finite stays so to the end. Rounded
 * upward, a negative overflow stops at -DBL_MAX instead. That is still an upper bound, and the
 * interval's other lane, which is positive and at least as large, does overflow. */
#include "kernel/linalg/vector.h"

#include "kernel/linalg/strided.h"

enum {
    RUNNING_SUMS = 4,   /* independent chains, to hide the latency of an addition */
    RUN_LENGTH = 2048,  /* the terms that are redone when one of them needs care */
    GEMV_ROWS = 256,    /* running sums that stay in the first cache */
    SAFE_EXPONENT = 400 /* within 2^+-this, squares and their sum need no scaling */
};

typedef enum {
    TERMS,
    PRODUCTS,
    SQUARES,
    SCALED_SQUARES
} term_kind_t;

typedef struct {
    strided_t x, y;
    vec shift; /* SCALED_SQUARES first multiplies each lane by 2 to this power */
} terms_t;

/* Unnormalized. The square of a nonnegative interval takes each lane b to b |b|. */
INLINE ival term_at(term_kind_t kind, const terms_t *terms, size_t index, size_t end)
{
    const ival x = ival_gather(terms->x, index, end);
    if (kind == TERMS)
        return x;
    if (kind == PRODUCTS)
        return ival_product(x, ival_gather(terms->y, index, end));
    const ival size = kind == SQUARES ? ival_abs(x) : dd_ldexp(ival_abs(x), terms->shift);
    return dd_product(size, dd_abs(size));
}

INLINE ival spread_pair(ival x, size_t index)
{
    return (ival){vec_spread_pair(x.hi, index), vec_spread_pair(x.lo, index)};
}

/* In every pair. */
INLINE ival unchecked_sum(term_kind_t kind, const terms_t *terms, size_t n)
{
    ival total = dd_splat(0.0, 0.0);
    const size_t round = (size_t)RUNNING_SUMS * PAIRS;
    size_t i = 0;
    if (n >= round) {
        ival sums[RUNNING_SUMS];
        UNROLLED
        for (size_t v = 0; v < RUNNING_SUMS; v++) {
            sums[v] = total;
        }
        for (; n - i >= round; i += round) {
            /* Each stage works on another sum, as in tile.h. */
            ival next[RUNNING_SUMS];
            UNROLLED
            for (size_t v = 0; v < RUNNING_SUMS + 2; v++) {
                const size_t at = i + v * PAIRS;
                if (v < RUNNING_SUMS)
                    next[v] = term_at(kind, terms, at, at + PAIRS);
                if (v >= 1 && v <= RUNNING_SUMS)
                    sums[v - 1] = dd_sum(next[v - 1], sums[v - 1]);
                if (v >= 2)
                    sums[v - 2] = dd_normalize(sums[v - 2]);
            }
        }
        total = dd_add(dd_add(sums[0], sums[1]), dd_add(sums[2], sums[3]));
    }
    for (; i < n; i += PAIRS)
        total = dd_add(term_at(kind, terms, i, n), total);

    ival folded = spread_pair(total, 0);
    for (size_t pair = 1; pair < least_of(PAIRS, n); pair++)
        folded = dd_add(folded, spread_pair(total, pair));
    return folded;
}

static NOINLINE ival checked_sum(term_kind_t kind, const terms_t *terms, size_t n)
{
    ival total = dd_splat(0.0, 0.0);
    for (size_t i = 0; i < n; i += PAIRS) {
        const ival x = ival_gather(terms->x, i, n);
        total = ival_add(total, kind == TERMS ? x : ival_mul(x, ival_gather(terms->y, i, n)));
    }
    ival folded = spread_pair(total, 0);
    for (size_t pair = 1; pair < PAIRS; pair++)
        folded = ival_add(folded, spread_pair(total, pair));
    return folded;
}

/* For TERMS and PRODUCTS. */
INLINE ival sum_by_runs(term_kind_t kind, strided_t x, strided_t y, size_t n)
{
    ival total = dd_splat(0.0, 0.0);
    for (size_t i = 0; i < n; i += RUN_LENGTH) {
        const terms_t run = {strided_from(x, i), strided_from(y, i), vec_zero()};
        const size_t length = least_of(n - i, RUN_LENGTH);
        ival part = unchecked_sum(kind, &run, length);
        if (!attempt_succeeded(attempt_if_ordinary(part)))
            part = checked_sum(kind, &(terms_t){run.x, run.y, run.shift}, length);
        total = i == 0 ? part : ival_add(total, part);
    }
    return total;
}

ival dot_of(strided_t x, strided_t y, size_t n)
{
    if (x.step == CONTIGUOUS && y.step == CONTIGUOUS)
        return sum_by_runs(PRODUCTS, contiguous(x.first), contiguous(y.first), n);
    return sum_by_runs(PRODUCTS, x, y, n);
}

/* The largest high word of |x| in the odd lanes, and of its lower bound in the even ones. NaN if
 * an interval is empty. */
INLINE vec largest_sizes(strided_t x, size_t n)
{
    vec largest = vec_zero();
    mask empty = vec_lt(largest, largest);
    for (size_t i = 0; i < n; i += PAIRS) {
        const ival element = ival_gather(x, i, n);
        empty = mask_or(empty, mask_not(vec_lt(vec_splat(-INFINITY), element.hi)));
        largest = vec_max(largest, vec_abs(ival_abs(element).hi));
    }
    vec folded = vec_zero();
    for (size_t pair = 0; pair < PAIRS; pair++)
        folded = vec_max(folded, spread_pair(dd_from_vec(largest), pair).hi);
    return mask_any(empty) ? vec_splat(NAN) : folded;
}

/* The norm's bounds are the norms of the least and of the greatest sizes, so each lane is scaled by
 * a power of two of its own. Its largest square is then far from overflow and underflow. */
INLINE ival norm_of(strided_t x, size_t n)
{
    const vec largest = largest_sizes(x, n);
    if (!mask_all(vec_eq(largest, largest)))
        return ival_empty();
    const mask zero = vec_eq(largest, vec_zero());
    const mask unbounded = vec_eq(largest, vec_splat(INFINITY));
    const vec exponent = vec_select(mask_or(zero, unbounded), vec_zero(), vec_exponent(largest));

    ival norm;
    if (mask_all(vec_lt(vec_abs(exponent), vec_splat(SAFE_EXPONENT)))) {
        norm = dd_signed_sqrt(unchecked_sum(SQUARES, &(terms_t){x, x, vec_zero()}, n));
    } else {
        norm =
            dd_signed_sqrt(unchecked_sum(SCALED_SQUARES, &(terms_t){x, x, vec_neg(exponent)}, n));
        norm = dd_ldexp(norm, exponent);
    }
    return dd_select(zero, dd_splat(0.0, 0.0), dd_select(unbounded, ival_entire(), norm));
}

#define DEFINE_REDUCTION(name, value)                                                              \
    static ddi_t name(const ddi_t *x, const ddi_t *y __attribute__((unused)), size_t n)            \
    {                                                                                              \
        fp_env_t env;                                                                              \
        fp_enter(&env);                                                                            \
        ddi_t result;                                                                              \
        ival_store_first(&result, value);                                                          \
        PIN_IN_MEMORY(result);                                                                     \
        fp_leave(&env);                                                                            \
        return result;                                                                             \
    }

DEFINE_REDUCTION(sum, sum_by_runs(TERMS, contiguous(x), contiguous(x), n))
DEFINE_REDUCTION(dot, dot_of(contiguous(x), contiguous(y), n))
DEFINE_REDUCTION(norm, norm_of(contiguous(x), n))

static void axpy(ddi_t *y, const ddi_t *alpha, const ddi_t *x, size_t n)
{
    fp_env_t env;
    fp_enter(&env);
    const ival scale = ival_splat(alpha);
    for (size_t i = 0; i < n; i += PAIRS) {
        const ival term = ival_load_some(x + i, n - i);
        ival_store_some(y + i, ival_mul_add(term, scale, ival_load_some(y + i, n - i)), n - i);
    }
    fp_leave(&env);
}

static void round_bounds(double *out, const ddi_t *x, size_t n, bound_t bound)
{
    fp_env_t env;
    fp_enter(&env);
    for (size_t i = 0; i < n; i += PAIRS) {
        const ival exact = ival_load_some(x + i, n - i);
        const vec rounded = vec_add_up(exact.hi, exact.lo);
        double words[LANES];
        vec_store(words, stored_word(vec_select(ival_is_empty(exact), ival_empty().hi, rounded)));
        for (size_t pair = 0; pair < PAIRS && i + pair < n; pair++)
            out[i + pair] = words[2 * pair + bound];
    }
    fp_leave(&env);
}

static NOINLINE ival sum_again(const product_t *product, size_t row, size_t column,
                               direction_t direction, size_t count, attempt sums)
{
    const vec failed =
        vec_select(mask_either_bound(mask_not(sums.good)), vec_splat(1.0), vec_zero());
    ddi_t entries[PAIRS];
    ival_store(entries, sums.value);
    for (size_t i = 0; i < count; i++) {
        if (((bits)failed)[2 * i] != 0) {
            const strided_t x = matrix_row(&product->a, row + (direction == DOWN_COLUMN ? i : 0));
            const strided_t y =
                matrix_column(&product->b, column + (direction == ALONG_ROW ? i : 0));
            ival_store_first(&entries[i], dot_of(x, y, product->k));
        }
    }
    return ival_load_some(entries, count);
}

/* C = alpha sums + beta C, for `count` entries that lie `step` apart. */
static void scale_and_store(const product_t *product, char *c, ptrdiff_t step, size_t count,
                            ival sums)
{
    if (product->alpha)
        sums = ival_mul(sums, ival_splat(product->alpha));
    if (product->beta)
        sums = ival_mul_add(ival_gather((strided_t){c, step}, 0, count), ival_splat(product->beta),
                            sums);
    if (LIKELY(step == CONTIGUOUS)) {
        ival_store_some((ddi_t *)c, sums, count);
        return;
    }
    for (size_t i = 0; i < count; i++)
        ival_store_first((ddi_t *)(c + (ptrdiff_t)i * step), spread_pair(sums, i));
}

void store_product(const product_t *product, size_t row, size_t column, direction_t direction,
                   size_t count, ival sums)
{
    const attempt judged = attempt_if_ordinary(sums);
    if (!attempt_succeeded(judged))
        sums = sum_again(product, row, column, direction, count, judged);
    const matrix_t *c = &product->c;
    scale_and_store(product, matrix_at(c, row, column),
                    direction == ALONG_ROW ? c->column_step : c->row_step, count, sums);
}

/* For a matrix whose columns are contiguous: each is scaled by one element of x and added. */
INLINE void combine_columns(const product_t *product, size_t row, size_t rows)
{
    ival sums[GEMV_ROWS / PAIRS];
    memset(sums, 0, parts_in(rows, PAIRS) * sizeof *sums);
    for (size_t k = 0; k < product->k; k++) {
        const factor x = factor_of(ival_splat(matrix_at(&product->b, k, 0)));
        const strided_t column = contiguous(matrix_at(&product->a, row, k));
        for (size_t i = 0; i < rows; i += PAIRS) {
            const ival entries = factor_orient(&x, ival_gather(column, i, rows));
            sums[i / PAIRS] = dd_add(factor_product(&x, entries), sums[i / PAIRS]);
        }
    }
    for (size_t i = 0; i < rows; i += PAIRS)
        store_product(product, row + i, 0, DOWN_COLUMN, least_of(rows - i, PAIRS), sums[i / PAIRS]);
}

static void gemv(const void *task, size_t begin, size_t end)
{
    const product_t *product = task;
    fp_env_t env;
    fp_enter(&env);
    if (product->a.column_step == CONTIGUOUS) {
        const strided_t x = matrix_column(&product->b, 0);
        for (size_t i = begin; i < end; i++) {
            scale_and_store(product, matrix_at(&product->c, i, 0), CONTIGUOUS, 1,
                            dot_of(matrix_row(&product->a, i), x, product->k));
        }
    } else {
        for (size_t i = begin; i < end; i += GEMV_ROWS)
            combine_columns(product, i, least_of(end - i, GEMV_ROWS));
    }
    fp_leave(&env);
}

const vector_kernels_t BACKEND_SYMBOL(vector) = {sum, dot, norm, axpy, round_bounds, gemv};
