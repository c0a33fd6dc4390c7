/* Runs the operations of arithmetic.h on one interval or over arrays. */
#include "kernel/arithmetic/elementwise.h"

#include "backend/scope.h"
#include "kernel/word/arithmetic.h"

/* Scaling by more than this takes any double to zero or infinity. */
enum {
    LDEXP_LIMIT = 2200
};

#define OPERANDS_1(load, i) load(a + (i))
#define OPERANDS_2(load, i) OPERANDS_1(load, i), load(b + (i))
#define OPERANDS_3(load, i) OPERANDS_2(load, i), load(c + (i))
#define OPERANDS_4(load, i) OPERANDS_3(load, i), load(d + (i))

#define OPERAND_PARAMETERS                                                                         \
    const ddi_t *a, const ddi_t *b __attribute__((unused)),                                        \
        const ddi_t *c __attribute__((unused)), const ddi_t *d __attribute__((unused))

INLINE ddi_t first_interval(ival x)
{
    ddi_t result;
    ival_store_first(&result, x);
    return result;
}

#if STATIC_ROUNDING
INLINE bool are_moderate(const ddi_t *const *operand, size_t count, int exponent)
{
    bool moderate = true;
    UNROLLED
    for (size_t i = 0; i < count; i += 2) {
        const ddi_t *x = operand[i], *y = operand[i + 1 < count ? i + 1 : i];
        moderate &= vec_pairs_are_moderate(load_bound(&x->inf), load_bound(&x->sup),
                                           load_bound(&y->inf), load_bound(&y->sup), exponent);
    }
    return moderate;
}

/* Reading the control register costs more than the operation, and moderate words do not need it.
 * On them only a quotient or a root can fail. */
#define NEEDS_NO_ENTER(arity, exponent)                                                            \
    LIKELY(are_moderate((const ddi_t *[]){a, b, c, d}, arity, exponent))
#define CANNOT_FAIL(exponent) ((exponent) == PRODUCT_EXPONENT)
#else
#ifdef DDI_BACKEND_SOFT
#define NEEDS_NO_ENTER(arity, exponent) false
#else
#define NEEDS_NO_ENTER(arity, exponent) scope_rounds_upward(THIS_BACKEND)
#endif
#define CANNOT_FAIL(exponent) false
#endif

#define DEFINE_OPERATION(name, arity, exponent)                                                    \
    static NOINLINE void name##_array(ddi_t *out, OPERAND_PARAMETERS, size_t n)                    \
    {                                                                                              \
        fp_env_t env;                                                                              \
        fp_enter(&env);                                                                            \
        size_t i = 0;                                                                              \
        for (; n - i >= PAIRS; i += PAIRS)                                                         \
            ival_store(out + i, ival_##name(OPERANDS_##arity(ival_load, i)));                      \
        for (; i < n; i++)                                                                         \
            ival_store_first(out + i, ival_##name(OPERANDS_##arity(ival_splat, i)));               \
        fp_leave(&env);                                                                            \
    }                                                                                              \
                                                                                                   \
    static NOINLINE ddi_t name##_entering(OPERAND_PARAMETERS)                                      \
    {                                                                                              \
        ddi_t result;                                                                              \
        name##_array(&result, a, b, c, d, 1);                                                      \
        return result;                                                                             \
    }                                                                                              \
                                                                                                   \
    static ddi_t name##_scalar(OPERAND_PARAMETERS)                                                 \
    {                                                                                              \
        if (NEEDS_NO_ENTER(arity, exponent)) {                                                     \
            const attempt fast = try_##name(OPERANDS_##arity(ival_splat, 0));                      \
            if (CANNOT_FAIL(exponent) || attempt_succeeded(fast))                                  \
                return first_interval(fast.value);                                                 \
        }                                                                                          \
        return name##_entering(a, b, c, d);                                                        \
    }

DEFINE_OPERATION(add, 2, PRODUCT_EXPONENT)
DEFINE_OPERATION(sub, 2, PRODUCT_EXPONENT)
DEFINE_OPERATION(add_accurate, 2, PRODUCT_EXPONENT)
DEFINE_OPERATION(sub_accurate, 2, PRODUCT_EXPONENT)
DEFINE_OPERATION(mul, 2, PRODUCT_EXPONENT)
DEFINE_OPERATION(div, 2, QUOTIENT_EXPONENT)
DEFINE_OPERATION(sqr, 1, PRODUCT_EXPONENT)
DEFINE_OPERATION(recip, 1, QUOTIENT_EXPONENT)
DEFINE_OPERATION(sqrt, 1, QUOTIENT_EXPONENT)
DEFINE_OPERATION(mul_add, 3, PRODUCT_EXPONENT)
DEFINE_OPERATION(mul_add_mul, 4, PRODUCT_EXPONENT)

static void abs_array(ddi_t *out, const ddi_t *x, size_t n)
{
    fp_env_t env;
    fp_enter(&env);
    for (size_t i = 0; i < n; i += PAIRS)
        ival_store_some(out + i, ival_abs(ival_load_some(x + i, n - i)), n - i);
    fp_leave(&env);
}

static ddi_t ldexp_scalar(const ddi_t *x, int exponent)
{
    if (exponent < -LDEXP_LIMIT || exponent > LDEXP_LIMIT)
        exponent = exponent < 0 ? -LDEXP_LIMIT : LDEXP_LIMIT;
    fp_env_t env;
    fp_enter(&env);
    const ival operand = ival_splat(x);
    const ival scaled = dd_ldexp(operand, vec_splat(exponent));
    ddi_t result = first_interval(dd_select(ival_is_empty(operand), ival_empty(), scaled));
    PIN_IN_MEMORY(result);
    fp_leave(&env);
    return result;
}

#define OPERATION(name) .name = {name##_scalar, name##_array}

const elementwise_kernels_t BACKEND_SYMBOL(elementwise) = {
    OPERATION(add),        OPERATION(sub),     OPERATION(add_accurate), OPERATION(sub_accurate),
    OPERATION(mul),        OPERATION(div),     OPERATION(sqr),          OPERATION(recip),
    OPERATION(sqrt),       OPERATION(mul_add), OPERATION(mul_add_mul),  .abs_n = abs_array,
    .ldexp = ldexp_scalar,
};
