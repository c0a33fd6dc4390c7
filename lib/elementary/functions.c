#include <ddinterval/arithmetic.h>
#include <ddinterval/elementary.h>

#include "backend/dispatch.h"
#include "backend/threads.h"
#include "base/flags.h"
#include "kernel/elementary/entry.h"
#include "kernel/elementary/tables.h"

DISPATCH_TABLE(elementary_kernels_t, elementary);

/* In the units of threads.h. */
enum {
    ELEMENT_COST = 16
};

/* One array call. Each kind of function uses the fields that it needs. */
typedef struct {
    unsigned id;
    ddi_t *out, *second_out;
    const ddi_t *x, *y;
    int64_t index;
} task_t;

static void run_unary(const void *context, size_t begin, size_t end)
{
    const task_t *task = context;
    KERNELS(elementary)->unary_n(task->id, task->out + begin, task->x + begin, end - begin);
}

static void run_binary(const void *context, size_t begin, size_t end)
{
    const task_t *task = context;
    KERNELS(elementary)
        ->binary_n(task->id, task->out + begin, task->x + begin, task->y + begin, end - begin);
}

static void run_indexed(const void *context, size_t begin, size_t end)
{
    const task_t *task = context;
    KERNELS(elementary)
        ->indexed_n(task->id, task->out + begin, task->x + begin, task->index, end - begin);
}

static void run_sincos(const void *context, size_t begin, size_t end)
{
    const task_t *task = context;
    KERNELS(elementary)
        ->sincos_n(task->out + begin, task->second_out + begin, task->x + begin, end - begin);
}

static void run(range_work_t *work, task_t task, size_t n)
{
    if (n > 0)
        parallel_for(work, &task, n, ELEMENT_COST);
}

#define DEFINE_UNARY(name)                                                                         \
    ddi_t ddi_##name(ddi_t x)                                                                      \
    {                                                                                              \
        return KERNELS(elementary)->unary(FUNCTION_##name, &x);                                    \
    }                                                                                              \
                                                                                                   \
    void ddi_##name##_n(ddi_t *out, const ddi_t *x, size_t n)                                      \
    {                                                                                              \
        run(run_unary, (task_t){FUNCTION_##name, .out = out, .x = x}, n);                          \
    }

#define DEFINE_BINARY(name, first, second)                                                         \
    ddi_t ddi_##name(ddi_t first, ddi_t second)                                                    \
    {                                                                                              \
        ddi_t result;                                                                              \
        KERNELS(elementary)->binary_n(FUNCTION_##name, &result, &(first), &(second), 1);           \
        return result;                                                                             \
    }                                                                                              \
                                                                                                   \
    void ddi_##name##_n(ddi_t *out, const ddi_t *(first), const ddi_t *(second), size_t n)         \
    {                                                                                              \
        run(run_binary, (task_t){FUNCTION_##name, out, NULL, first, second, 0}, n);                \
    }

EACH_UNARY_FUNCTION(DEFINE_UNARY)
DEFINE_BINARY(pow, x, y)
DEFINE_BINARY(hypot, x, y)
DEFINE_BINARY(atan2, y, x)

void ddi_sincos(ddi_t *sine, ddi_t *cosine, ddi_t x)
{
    ddi_sincos_n(sine, cosine, &x, 1);
}

void ddi_sincos_n(ddi_t *sine, ddi_t *cosine, const ddi_t *x, size_t n)
{
    run(run_sincos, (task_t){.out = sine, .second_out = cosine, .x = x}, n);
}

ddi_t ddi_rootn(ddi_t x, int64_t degree)
{
    ddi_rootn_n(&x, &x, degree, 1);
    return x;
}

void ddi_rootn_n(ddi_t *out, const ddi_t *x, int64_t degree, size_t n)
{
    if (degree != 0) {
        run(run_indexed, (task_t){FUNCTION_rootn, .out = out, .x = x, .index = degree}, n);
        return;
    }
    for (size_t i = 0; i < n; i++)
        out[i] = ddip_undefined();
}

ddi_t ddi_pown(ddi_t x, int64_t exponent)
{
    ddi_pown_n(&x, &x, exponent, 1);
    return x;
}

void ddi_pown_n(ddi_t *out, const ddi_t *x, int64_t exponent, size_t n)
{
    run(run_indexed, (task_t){FUNCTION_pown, .out = out, .x = x, .index = exponent}, n);
}

ddi_t ddi_const_pi(void)
{
    return ddip_pi;
}

ddi_t ddi_const_e(void)
{
    return ddip_e;
}

ddi_t ddi_const_log2(void)
{
    return ddip_ln2;
}

ddi_t ddi_const_euler(void)
{
    return ddip_euler;
}

ddi_t ddi_const_catalan(void)
{
    return ddip_catalan;
}
