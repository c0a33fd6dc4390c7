/* The basic operations: over arrays, as independent calls, and as a chain of dependent calls. */
#include "bench.h"

#include <stdio.h>
#include <stdlib.h>

enum {
    COUNT = 1024
};

typedef struct {
    ddi_t x[COUNT], y[COUNT], out[COUNT];
    mpfi_ptr mpfi_x, mpfi_y, mpfi_out;
    arb_ptr arb_x, arb_y, arb_out;
} operands_t;

/* Calls are direct, as in a user's program. SECOND is the second operand, if there is one. */
#define BINARY(second) , second
#define UNARY(second)

#define DEFINE_WORKS(name, SECOND)                                                                 \
    static void name##_array(void *context)                                                        \
    {                                                                                              \
        operands_t *o = context;                                                                   \
        ddi_##name##_n(o->out, o->x SECOND(o->y), COUNT);                                          \
    }                                                                                              \
    static void name##_calls(void *context)                                                        \
    {                                                                                              \
        operands_t *o = context;                                                                   \
        for (size_t i = 0; i < COUNT; i++)                                                         \
            o->out[i] = ddi_##name(o->x[i] SECOND(o->y[i]));                                       \
    }                                                                                              \
    static void name##_scoped(void *context)                                                       \
    {                                                                                              \
        ddi_scope_enter();                                                                         \
        name##_calls(context);                                                                     \
        ddi_scope_leave();                                                                         \
    }                                                                                              \
    static void name##_chain(void *context)                                                        \
    {                                                                                              \
        operands_t *o = context;                                                                   \
        ddi_t last = o->x[0];                                                                      \
        ddi_scope_enter();                                                                         \
        for (size_t i = 0; i < COUNT; i++)                                                         \
            last = ddi_##name(last SECOND(o->y[i]));                                               \
        ddi_scope_leave();                                                                         \
    }                                                                                              \
    static void name##_mpfi(void *context)                                                         \
    {                                                                                              \
        operands_t *o = context;                                                                   \
        for (size_t i = 0; i < COUNT; i++)                                                         \
            mpfi_##name(o->mpfi_out + i, o->mpfi_x + i SECOND(o->mpfi_y + i));                     \
    }                                                                                              \
    static void name##_arb(void *context)                                                          \
    {                                                                                              \
        operands_t *o = context;                                                                   \
        for (size_t i = 0; i < COUNT; i++)                                                         \
            arb_##name(o->arb_out + i, o->arb_x + i SECOND(o->arb_y + i), PEER_PRECISION);         \
    }

DEFINE_WORKS(add, BINARY)
DEFINE_WORKS(mul, BINARY)
DEFINE_WORKS(div, BINARY)
DEFINE_WORKS(sqrt, UNARY)

enum {
    ARRAY,
    CALLS,
    SCOPED,
    CHAIN,
    WITH_MPFI,
    WITH_ARB,
    WORKS
};

typedef struct {
    const char *name;
    bench_work_t *works[WORKS];
    double array_target, scalar_target; /* against MPFI, on avx512 */
    bool positive;
} operation_t;

#define WORKS_OF(name)                                                                             \
    {                                                                                              \
        name##_array, name##_calls, name##_scoped, name##_chain, name##_mpfi, name##_arb           \
    }

static const operation_t operations[] = {
    {"add", WORKS_OF(add), 20, 4, false},
    {"mul", WORKS_OF(mul), 35, 7, false},
    {"div", WORKS_OF(div), 25, 5, false},
    {"sqrt", WORKS_OF(sqrt), 20, 3, true},
};

static void print_rows(const operation_t *operation, const operands_t *o, const double *time)
{
    static const char *const suffixes[] = {"_n", "", ", in a scope", ", chained in a scope"};
    for (int form = ARRAY; form <= CHAIN; form++) {
        char name[40];
        snprintf(name, sizeof name, "%s%s", operation->name, suffixes[form]);
        bench_row_t row = {.work = name, .judged_against = MPFI};
        row.nanoseconds[OURS] = time[form] / COUNT;
        if (form != CHAIN) {
            row.nanoseconds[MPFI] = time[WITH_MPFI] / COUNT;
            row.nanoseconds[ARB] = time[WITH_ARB] / COUNT;
        }
        if (form == ARRAY) {
            row.target = bench_target(operation->array_target, 0.4 * operation->array_target);
            row.width[OURS] = bench_width(o->out, COUNT);
            row.width[MPFI] = bench_mpfi_width(o->mpfi_out, COUNT);
            row.width[ARB] = bench_arb_width(o->arb_out, COUNT);
        } else if (form == CALLS) {
            row.target = bench_target(operation->scalar_target, 0);
        }
        bench_print_row(&row);
    }
}

static void measure(const operation_t *operation, operands_t *o)
{
    for (size_t i = 0; i < COUNT; i++) {
        o->x[i] = operation->positive ? bench_point(0.25, 4) : bench_signed_point(0.25, 4);
        /* Sizes whose logarithms average zero keep a chain of products in range. */
        o->y[i] = bench_signed_point(0.6, 1.46);
    }
    o->mpfi_x = bench_mpfi_new(o->x, COUNT);
    o->mpfi_y = bench_mpfi_new(o->y, COUNT);
    o->arb_x = bench_arb_new(o->x, COUNT);
    o->arb_y = bench_arb_new(o->y, COUNT);

    double time[WORKS];
    bench_race(time, operation->works, WORKS, o);
    print_rows(operation, o, time);

    bench_mpfi_free(o->mpfi_x, COUNT);
    bench_mpfi_free(o->mpfi_y, COUNT);
    bench_arb_free(o->arb_x, COUNT);
    bench_arb_free(o->arb_y, COUNT);
}

void bench_arithmetic(void)
{
    operands_t *o = bench_alloc(1, sizeof *o);
    o->mpfi_out = bench_mpfi_new(NULL, COUNT);
    o->arb_out = bench_arb_new(NULL, COUNT);
    bench_print_heading("Arithmetic on 1,024 points, an element");
    for (size_t i = 0; i < sizeof operations / sizeof *operations; i++)
        measure(&operations[i], o);
    bench_mpfi_free(o->mpfi_out, COUNT);
    bench_arb_free(o->arb_out, COUNT);
    free(o);
}
