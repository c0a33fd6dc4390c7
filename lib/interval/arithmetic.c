#include <ddinterval/arithmetic.h>
#include <ddinterval/construct.h>

#include "backend/dispatch.h"
#include "backend/threads.h"
#include "base/words.h"
#include "kernel/arithmetic/elementwise.h"

DISPATCH_TABLE(elementwise_kernels_t, elementwise);

/* In the units of threads.h. */
enum {
    ELEMENT_COST = 2
};

/* Operands past the operation's own are NULL. */
typedef struct {
    const operation_t *operation;
    ddi_t *out;
    const ddi_t *a, *b, *c, *d;
} array_task_t;

static const ddi_t *advance(const ddi_t *operand, size_t count)
{
    return operand ? operand + count : NULL;
}

static void apply_to_range(const void *context, size_t begin, size_t end)
{
    const array_task_t *task = context;
    task->operation->array(task->out + begin, task->a + begin, advance(task->b, begin),
                           advance(task->c, begin), advance(task->d, begin), end - begin);
}

INLINE void apply(const operation_t *operation, ddi_t *out, const ddi_t *a, const ddi_t *b,
                  const ddi_t *c, const ddi_t *d, size_t n)
{
    if (LIKELY(!is_worth_threads(n, ELEMENT_COST)))
        operation->array(out, a, b, c, d, n);
    else
        ddip_run_ranges(apply_to_range, &(array_task_t){operation, out, a, b, c, d}, n,
                        ELEMENT_COST);
}

#define DEFINE_UNARY(name)                                                                         \
    ddi_t ddi_##name(ddi_t x)                                                                      \
    {                                                                                              \
        return KERNELS(elementwise)->name.scalar(&x, NULL, NULL, NULL);                            \
    }                                                                                              \
                                                                                                   \
    void ddi_##name##_n(ddi_t *out, const ddi_t *x, size_t n)                                      \
    {                                                                                              \
        apply(&KERNELS(elementwise)->name, out, x, NULL, NULL, NULL, n);                           \
    }

#define DEFINE_BINARY(name)                                                                        \
    ddi_t ddi_##name(ddi_t x, ddi_t y)                                                             \
    {                                                                                              \
        return KERNELS(elementwise)->name.scalar(&x, &y, NULL, NULL);                              \
    }                                                                                              \
                                                                                                   \
    void ddi_##name##_n(ddi_t *out, const ddi_t *x, const ddi_t *y, size_t n)                      \
    {                                                                                              \
        apply(&KERNELS(elementwise)->name, out, x, y, NULL, NULL, n);                              \
    }

DEFINE_UNARY(sqr)
DEFINE_UNARY(recip)
DEFINE_UNARY(sqrt)
DEFINE_BINARY(add)
DEFINE_BINARY(sub)
DEFINE_BINARY(add_accurate)
DEFINE_BINARY(sub_accurate)
DEFINE_BINARY(mul)
DEFINE_BINARY(div)

ddi_t ddi_mul_add(ddi_t x, ddi_t y, ddi_t z)
{
    return KERNELS(elementwise)->mul_add.scalar(&x, &y, &z, NULL);
}

void ddi_mul_add_n(ddi_t *out, const ddi_t *x, const ddi_t *y, const ddi_t *z, size_t n)
{
    apply(&KERNELS(elementwise)->mul_add, out, x, y, z, NULL, n);
}

ddi_t ddi_mul_add_mul(ddi_t a, ddi_t b, ddi_t c, ddi_t d)
{
    return KERNELS(elementwise)->mul_add_mul.scalar(&a, &b, &c, &d);
}

void ddi_mul_add_mul_n(ddi_t *out, const ddi_t *a, const ddi_t *b, const ddi_t *c, const ddi_t *d,
                       size_t n)
{
    apply(&KERNELS(elementwise)->mul_add_mul, out, a, b, c, d, n);
}

ddi_t ddi_neg(ddi_t x)
{
    return interval_of(bound_neg(x.sup), bound_neg(x.inf));
}

void ddi_neg_n(ddi_t *out, const ddi_t *x, size_t n)
{
    for (size_t i = 0; i < n; i++)
        out[i] = ddi_neg(x[i]);
}

ddi_t ddi_abs(ddi_t x)
{
    ddi_abs_n(&x, &x, 1);
    return x;
}

void ddi_abs_n(ddi_t *out, const ddi_t *x, size_t n)
{
    KERNELS(elementwise)->abs_n(out, x, n);
}

ddi_t ddi_ldexp(ddi_t x, int exponent)
{
    return KERNELS(elementwise)->ldexp(&x, exponent);
}

ddi_t ddi_add_double(ddi_t x, double y)
{
    return ddi_add(x, ddi_from_double(y));
}

ddi_t ddi_sub_double(ddi_t x, double y)
{
    return ddi_sub(x, ddi_from_double(y));
}

ddi_t ddi_mul_double(ddi_t x, double y)
{
    return ddi_mul(x, ddi_from_double(y));
}

ddi_t ddi_div_double(ddi_t x, double y)
{
    return ddi_div(x, ddi_from_double(y));
}

ddi_t ddi_double_sub(double x, ddi_t y)
{
    return ddi_sub(ddi_from_double(x), y);
}

ddi_t ddi_double_div(double x, ddi_t y)
{
    return ddi_div(ddi_from_double(x), y);
}
