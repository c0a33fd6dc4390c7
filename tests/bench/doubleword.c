/* The double-word layer beside QD, which is called through its C interface. */
#include "bench.h"

#include <qd/c_dd.h>

#include <stdio.h>
#include <stdlib.h>

enum {
    ORDER = 128,
    ENTRIES = ORDER * ORDER,
    COUNT = 1024
};

typedef struct {
    ddi_dd_t x[ENTRIES], y[ENTRIES], out[ENTRIES];
    double x_doubles[ENTRIES], y_doubles[ENTRIES], out_doubles[ENTRIES];
} words_t;

#define DEFINE_LOOP(name, statement)                                                               \
    static void name(void *context)                                                                \
    {                                                                                              \
        words_t *w = context;                                                                      \
        for (size_t i = 0; i < COUNT; i++)                                                         \
            (statement);                                                                           \
    }

static void qd_mul_add(ddi_dd_t *out, const ddi_dd_t *x, const ddi_dd_t *y, const ddi_dd_t *z)
{
    double product[2];
    c_dd_mul(&x->hi, &y->hi, product);
    c_dd_add(product, &z->hi, &out->hi);
}

DEFINE_LOOP(add, w->out[i] = ddi_dd_add(w->x[i], w->y[i]))
DEFINE_LOOP(add_accurate, w->out[i] = ddi_dd_add_accurate(w->x[i], w->y[i]))
DEFINE_LOOP(mul, w->out[i] = ddi_dd_mul(w->x[i], w->y[i]))
DEFINE_LOOP(mul_add, w->out[i] = ddi_dd_mul_add(w->x[i], w->y[i], w->x[i]))
DEFINE_LOOP(add_with_qd, c_dd_add(&w->x[i].hi, &w->y[i].hi, &w->out[i].hi))
DEFINE_LOOP(mul_with_qd, c_dd_mul(&w->x[i].hi, &w->y[i].hi, &w->out[i].hi))
DEFINE_LOOP(mul_add_with_qd, qd_mul_add(&w->out[i], &w->x[i], &w->y[i], &w->x[i]))

static void gemm(void *context)
{
    words_t *w = context;
    ddi_dd_gemm(DDI_ROW_MAJOR, DDI_NO_TRANS, DDI_NO_TRANS, ORDER, ORDER, ORDER, (ddi_dd_t){1, 0},
                w->x, ORDER, w->y, ORDER, (ddi_dd_t){0, 0}, w->out, ORDER);
}

/* In this order the sums of the inner loop are independent. */
static void gemm_with_qd(void *context)
{
    words_t *w = context;
    for (size_t i = 0; i < ORDER; i++) {
        ddi_dd_t *row = w->out + i * ORDER;
        for (size_t j = 0; j < ORDER; j++)
            row[j] = (ddi_dd_t){0, 0};
        for (size_t k = 0; k < ORDER; k++) {
            for (size_t j = 0; j < ORDER; j++)
                qd_mul_add(&row[j], &w->x[i * ORDER + k], &w->y[k * ORDER + j], &row[j]);
        }
    }
}

static void compensated_dot(void *context)
{
    words_t *w = context;
    w->out[0] = ddi_compensated_dot(w->x_doubles, w->y_doubles, COUNT);
}

static void compensated_gemm(void *context)
{
    words_t *w = context;
    ddi_compensated_gemm(DDI_ROW_MAJOR, DDI_NO_TRANS, DDI_NO_TRANS, ORDER, ORDER, ORDER, 1,
                         w->x_doubles, ORDER, w->y_doubles, ORDER, 0, w->out_doubles, ORDER);
}

static const struct {
    const char *name;
    bench_work_t *works[2];
    double operations;
} rows[] = {
    {"dd_add", {add, add_with_qd}, COUNT},
    {"dd_add_accurate", {add_accurate}, COUNT},
    {"dd_mul", {mul, mul_with_qd}, COUNT},
    {"dd_mul_add", {mul_add, mul_add_with_qd}, COUNT},
    {"dd_gemm, n = 128", {gemm, gemm_with_qd}, (double)ENTRIES *ORDER},
    {"compensated_dot, n = 1,024", {compensated_dot}, COUNT},
    {"compensated_gemm, n = 128", {compensated_gemm}, (double)ENTRIES *ORDER},
};

void bench_doubleword(void)
{
    words_t *w = bench_alloc(1, sizeof *w);
    for (size_t i = 0; i < ENTRIES; i++) {
        w->x[i] = bench_signed_point(0.25, 4).inf;
        w->y[i] = bench_signed_point(0.25, 4).inf;
        w->x_doubles[i] = w->x[i].hi;
        w->y_doubles[i] = w->y[i].hi;
    }
    printf("\nDouble-word arithmetic to nearest, an operation, on %s\n%-34s %9s %9s %7s\n",
           ddi_backend(), "", "ns", "QD ns", "x QD");
    for (size_t i = 0; i < sizeof rows / sizeof *rows; i++) {
        double time[2];
        bench_race(time, rows[i].works, 2, w);
        printf("%-34s %9.3g", rows[i].name, time[0] / rows[i].operations);
        if (rows[i].works[1])
            printf(" %9.3g %7.3g", time[1] / rows[i].operations, time[1] / time[0]);
        putchar('\n');
    }
    free(w);
}
