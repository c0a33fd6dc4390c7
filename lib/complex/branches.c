/* The functions of a + b i that have branch cuts. */
#include <ddinterval/elementary.h>

#include "complex/blocks.h"
#include "interval/arrays.h"

enum {
    /* Beyond 2^+-this, |z| could overflow, or lose digits to underflow. */
    EXTREME_EXPONENT = 900,
    /* Both are even, for the sake of sqrt. */
    SHIFT_OF_HUGE = 8,
    SHIFT_OF_TINY = -600
};

/* z = 2^shift (a + b i) */
static void split_scaled(ddi_t *a, ddi_t *b, int *shift, const complex_call_t *block)
{
    ddip_split_boxes(a, b, block->z, block->n);
    for (size_t i = 0; i < block->n; i++) {
        const int exponent = box_exponent(&block->z[i]);
        shift[i] = exponent > EXTREME_EXPONENT    ? SHIFT_OF_HUGE
                   : exponent < -EXTREME_EXPONENT ? SHIFT_OF_TINY
                                                  : 0;
        if (UNLIKELY(shift[i] != 0)) {
            a[i] = ddi_ldexp(a[i], -shift[i]);
            b[i] = ddi_ldexp(b[i], -shift[i]);
        }
    }
}

static void scale_column(ddi_t *x, double factor, size_t n)
{
    column_t factors;
    intervals_fill(factors, ddi_from_double(factor), n);
    ddi_mul_n(x, x, factors, n);
}

/* The sizes, with the signs of b's members. Zero counts as positive. */
static ddi_t signed_as(ddi_t size, const ddi_t *b)
{
    if (word_sign(b->inf.hi) >= 0)
        return size;
    return word_sign(b->sup.hi) < 0 ? ddi_neg(size) : ddi_hull(ddi_neg(size), size);
}

/* The root u + v i has 2 u^2 = |z| + a, 2 v^2 = |z| - a and 2 u v = b. One of the first two may
 * cancel, and then the third gives that part from the other. */
static void sqrt_block(const complex_call_t *block)
{
    const size_t n = block->n;
    column_t a, b, u, v;
    int shift[COMPLEX_BLOCK];
    split_scaled(a, b, shift, block);
    ddi_hypot_n(v, a, b, n);
    ddi_add_n(u, v, a, n);
    ddi_sub_n(v, v, a, n);
    scale_column(u, 0.5, n);
    scale_column(v, 0.5, n);
    ddi_sqrt_n(u, u, n);
    ddi_sqrt_n(v, v, n);

    column_t u_from_v, v_from_u;
    ddi_add_n(u_from_v, v, v, n);
    ddi_add_n(v_from_u, u, u, n);
    ddi_div_n(u_from_v, b, u_from_v, n);
    ddi_div_n(v_from_u, b, v_from_u, n);
    ddi_abs_n(u_from_v, u_from_v, n);
    for (size_t i = 0; i < n; i++) {
        ddi_complex_t root = {u[i], signed_as(v[i], &b[i])};
        if (word_sign(v[i].inf.hi) > 0)
            root.re = ddi_intersection(root.re, u_from_v[i]);
        if (word_sign(u[i].inf.hi) > 0)
            root.im = ddi_intersection(root.im, v_from_u[i]);
        block->out[i] = shift[i] != 0 ? box_ldexp(root, shift[i] / 2) : root;
    }
}

static bool is_near_one(const ddi_t *a, const ddi_t *b)
{
    return word_rank(a->inf.hi) > word_rank(0.5) && size_exponent(a) <= 1 && size_exponent(b) <= 0;
}

/* Near 1, where the result is small, log |z| = log1p((a - 1) (a + 1) + b^2) / 2. */
static void keep_digits_near_one(ddi_t *log_size, const ddi_t *a, const ddi_t *b, size_t n)
{
    column_t below, above, size;
    intervals_fill(above, ddi_from_double(1.0), n);
    ddi_sub_accurate_n(below, a, above, n);
    ddi_add_n(above, a, above, n);
    ddi_abs_n(size, b, n);
    ddi_mul_add_mul_n(size, below, above, size, size, n);
    ddi_log1p_n(size, size, n);
    scale_column(size, 0.5, n);
    for (size_t i = 0; i < n; i++) {
        if (is_near_one(&a[i], &b[i]))
            log_size[i] = ddi_intersection(log_size[i], size[i]);
    }
}

static void log_block(const complex_call_t *block)
{
    const size_t n = block->n;
    column_t a, b, re, im;
    int shift[COMPLEX_BLOCK];
    split_scaled(a, b, shift, block);
    ddi_complex_arg_n(im, block->z, n);
    ddi_hypot_n(re, a, b, n);
    ddi_log_n(re, re, n);
    bool any_near_one = false;
    for (size_t i = 0; i < n; i++)
        any_near_one |= is_near_one(&a[i], &b[i]);
    if (any_near_one)
        keep_digits_near_one(re, a, b, n);
    for (size_t i = 0; i < n; i++) {
        if (UNLIKELY(shift[i] != 0))
            re[i] = ddi_mul_add(ddi_from_int64(shift[i]), ddi_const_log2(), re[i]);
    }
    ddip_join_boxes(block->out, re, im, n);
}

/* The real part is (atan2(a, 1 - |b|) + atan2(a, 1 + |b|)) / 2, two terms of one sign. The
 * imaginary part has the sign of b and the size log1p(4 |b| / h^2) / 4, where h = hypot(a, 1 - |b|)
 * is the distance to the nearer branch point. */
static void atan_block(const complex_call_t *block)
{
    const size_t n = block->n;
    column_t a, b, below, above, re, im, h;
    ddip_split_boxes(a, b, block->z, n);
    ddi_abs_n(im, b, n);
    intervals_fill(above, ddi_from_double(1.0), n);
    ddi_sub_accurate_n(below, above, im, n);
    ddi_add_n(above, above, im, n);

    ddi_atan2_n(re, a, below, n);
    ddi_atan2_n(h, a, above, n);
    ddi_add_n(re, re, h, n);
    scale_column(re, 0.5, n);

    ddi_hypot_n(h, a, below, n);
    ddi_div_n(im, im, h, n);
    ddi_div_n(im, im, h, n);
    scale_column(im, 4.0, n);
    ddi_log1p_n(im, im, n);
    scale_column(im, 0.25, n);
    for (size_t i = 0; i < n; i++) {
        /* So near a branch point that the quotient overflowed, the two logarithms do not cancel. */
        if (UNLIKELY(!interval_is_common(&im[i]))) {
            const ddi_t twice = ddi_sub(ddi_log(ddi_hypot(a[i], above[i])), ddi_log(h[i]));
            im[i] = ddi_intersection(im[i], ddi_ldexp(twice, -1));
        }
        im[i] = signed_as(im[i], &b[i]);
    }
    ddip_join_boxes(block->out, re, im, n);
}

static void pow_block(const complex_call_t *block)
{
    const size_t n = block->n;
    ddi_complex_t power[COMPLEX_BLOCK];
    log_block(&(complex_call_t){.out = power, .z = block->z, .n = n});
    ddi_complex_mul_n(power, power, block->w, n);
    ddi_complex_exp_n(power, power, n);
    for (size_t i = 0; i < n; i++) {
        const ddi_complex_t *w = &block->w[i];
        const bool vanishes =
            box_holds_zero(&block->z[i]) && !box_is_empty(w) && word_sign(w->re.sup.hi) > 0;
        block->out[i] = vanishes ? box_hull(power[i], real_box(ddi_from_double(0.0))) : power[i];
    }
}

static bool avoids_negative_axis(const ddi_complex_t *z)
{
    return word_sign(z->re.inf.hi) > 0 || !interval_holds_zero(&z->im);
}

static bool avoids_cuts_of_atan(const ddi_complex_t *z)
{
    return !interval_holds_zero(&z->re) || ddi_interior(z->im, ddi_from_doubles(-1.0, 1.0));
}

static void on_principal_branch(complex_formula_t *formula, bool (*avoids)(const ddi_complex_t *z),
                                bool *holomorphic, complex_call_t call)
{
    for (size_t i = 0; holomorphic && i < call.n; i++) {
        if (box_is_empty(&call.z[i]) || !avoids(&call.z[i]))
            holomorphic[i] = false;
    }
    ddip_in_blocks(formula, call);
}

#define DEFINE_BRANCH(name, avoids)                                                                \
    void ddi_complex_##name##_n(ddi_complex_t *out, const ddi_complex_t *z, bool *holomorphic,     \
                                size_t n)                                                          \
    {                                                                                              \
        on_principal_branch(name##_block, avoids, holomorphic,                                     \
                            (complex_call_t){.out = out, .z = z, .n = n});                         \
    }                                                                                              \
                                                                                                   \
    ddi_complex_t ddi_complex_##name(ddi_complex_t z, bool *holomorphic)                           \
    {                                                                                              \
        ddi_complex_##name##_n(&z, &z, holomorphic, 1);                                            \
        return z;                                                                                  \
    }

DEFINE_BRANCH(sqrt, avoids_negative_axis)
DEFINE_BRANCH(log, avoids_negative_axis)
DEFINE_BRANCH(atan, avoids_cuts_of_atan)

void ddi_complex_pow_n(ddi_complex_t *out, const ddi_complex_t *z, const ddi_complex_t *w,
                       bool *holomorphic, size_t n)
{
    on_principal_branch(pow_block, avoids_negative_axis, holomorphic,
                        (complex_call_t){.out = out, .z = z, .w = w, .n = n});
}

ddi_complex_t ddi_complex_pow(ddi_complex_t z, ddi_complex_t w, bool *holomorphic)
{
    ddi_complex_pow_n(&z, &z, &w, holomorphic, 1);
    return z;
}
