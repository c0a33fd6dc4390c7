/* Double-double arithmetic to nearest, one number at a time, and the compensated dot product. */
#include "kernel/linalg/nearest.h"

#include "kernel/linalg/accurate_sum.h"
#include "kernel/linalg/doubleword.h"

/* Arithmetic with static rounding could otherwise move ahead of fp_enter. */
INLINE vec pinned_word(double x)
{
    MAKE_OPAQUE(x);
    return vec_splat(x);
}

INLINE dd pinned(ddi_dd_t x)
{
    return (dd){pinned_word(x.hi), pinned_word(x.lo)};
}

/* Moderate words meet no subnormal, so with static rounding they need no fp_enter. */
INLINE bool needs_no_enter(ddi_dd_t x, ddi_dd_t y, ddi_dd_t z)
{
#if STATIC_ROUNDING
    const vec last = vec_pair(z.hi, z.lo);
    return vec_pairs_are_moderate(vec_pair(x.hi, x.lo), vec_pair(y.hi, y.lo), last, last,
                                  PRODUCT_EXPONENT);
#else
    (void)x, (void)y, (void)z;
    return false;
#endif
}

#define DEFINE_SCALAR(name, value, is_safe, ...)                                                   \
    static ddi_dd_t name(__VA_ARGS__)                                                              \
    {                                                                                              \
        if (is_safe)                                                                               \
            return dd_lane(value, 0);                                                              \
        fp_env_t env;                                                                              \
        fp_enter(&env);                                                                            \
        ddi_dd_t result = dd_lane(value, 0);                                                       \
        MAKE_OPAQUE(result.hi);                                                                    \
        MAKE_OPAQUE(result.lo);                                                                    \
        fp_leave(&env);                                                                            \
        return result;                                                                             \
    }

#define ON_DOUBLES(name, kernel)                                                                   \
    DEFINE_SCALAR(name, kernel(pinned_word(a), pinned_word(b)),                                    \
                  needs_no_enter((ddi_dd_t){a, b}, (ddi_dd_t){a, b}, (ddi_dd_t){a, b}), double a,  \
                  double b)
#define ON_WORDS(name, kernel)                                                                     \
    DEFINE_SCALAR(name, kernel(pinned(x), pinned(y)), needs_no_enter(x, y, y), ddi_dd_t x,         \
                  ddi_dd_t y)

INLINE dd accurate_addition(dd x, dd y)
{
    return dd_normalize(dd_accurate_sum(x, y));
}

enum {
    RUNNING_SUMS = 4
};

INLINE dd add_products(dd sum, const double *x, const double *y, size_t count)
{
    const ptrdiff_t step = sizeof *x;
    return dd_sum(dd_two_product(vec_gather(x, step, count), vec_gather(y, step, count)), sum);
}

/* The sums stay unnormalized: the high words are a plain dot product, and the low words collect
 * every error of it. */
INLINE dd compensated_sum(const double *x, const double *y, size_t n)
{
    dd sums[RUNNING_SUMS] = {0};
    const size_t round = (size_t)RUNNING_SUMS * LANES;
    size_t i = 0;
    for (; n - i >= round; i += round) {
        UNROLLED
        for (size_t v = 0; v < RUNNING_SUMS; v++) {
            sums[v] = add_products(sums[v], x + i + v * LANES, y + i + v * LANES, LANES);
        }
    }
    dd lanes = dd_sum(dd_sum(sums[0], sums[1]), dd_sum(sums[2], sums[3]));
    for (; i < n; i += LANES)
        lanes = add_products(lanes, x + i, y + i, n - i);
    dd total = dd_spread(dd_lane(lanes, 0));
    for (size_t lane = 1; lane < LANES; lane++)
        total = dd_sum(total, dd_spread(dd_lane(lanes, lane)));
    return dd_two_sum(total.hi, total.lo);
}

ON_DOUBLES(two_sum, dd_two_sum)
ON_DOUBLES(fast_two_sum, dd_fast_two_sum)
ON_DOUBLES(two_product, dd_two_product)
ON_WORDS(add, dd_add)
ON_WORDS(add_accurate, accurate_addition)
ON_WORDS(mul, dd_mul)
ON_WORDS(mul_unnormalized, dd_product)
DEFINE_SCALAR(mul_add, dd_mul_add(pinned(x), pinned(y), pinned(z)), needs_no_enter(x, y, z),
              ddi_dd_t x, ddi_dd_t y, ddi_dd_t z)
DEFINE_SCALAR(compensated_dot, compensated_sum(x, y, n), false, const double *x, const double *y,
              size_t n)

const doubleword_kernels_t BACKEND_SYMBOL(doubleword) = {
    two_sum,          fast_two_sum, two_product,     add, add_accurate, mul,
    mul_unnormalized, mul_add,      compensated_dot,
};
