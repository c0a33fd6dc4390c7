/* The elementary functions, over arrays and as independent calls outside a scope. */
#include "bench.h"

#include <stdio.h>
#include <stdlib.h>

/* The first half are points, on which widths are taken; the rest are narrow intervals. */
enum {
    COUNT = 256,
    POINTS = COUNT / 2,
    ROOT_DEGREE = 5
};

/* One form of each is set. A peer that lacks the function has none. */
typedef struct {
    const char *name;
    ddi_t (*unary)(ddi_t);
    void (*unary_n)(ddi_t *, const ddi_t *, size_t);
    void (*arb_unary)(arb_ptr, arb_srcptr, slong);
    int (*mpfi_unary)(mpfi_ptr, mpfi_srcptr);
    ddi_t (*binary)(ddi_t, ddi_t);
    void (*binary_n)(ddi_t *, const ddi_t *, const ddi_t *, size_t);
    void (*arb_binary)(arb_ptr, arb_srcptr, arb_srcptr, slong);
    int (*mpfi_binary)(mpfi_ptr, mpfi_srcptr, mpfi_srcptr);
    double low, high; /* the operands' range, if not (0, 4) */
    bool is_kernel;
} function_t;

typedef struct {
    const function_t *f;
    ddi_t x[COUNT], y[COUNT], out[COUNT];
    mpfi_ptr mpfi_x, mpfi_y, mpfi_out;
    arb_ptr arb_x, arb_y, arb_out;
} operands_t;

/* Adapters for the functions of another shape, and for those that Arb spells with a parameter. */

static ddi_t cosines[COUNT];
static arb_t arb_spare;

static ddi_t our_sincos(ddi_t x)
{
    ddi_sincos(&x, cosines, x);
    return x;
}

static void our_sincos_n(ddi_t *out, const ddi_t *x, size_t n)
{
    ddi_sincos_n(out, cosines, x, n);
}

static ddi_t our_root(ddi_t x)
{
    return ddi_rootn(x, ROOT_DEGREE);
}

static void our_root_n(ddi_t *out, const ddi_t *x, size_t n)
{
    ddi_rootn_n(out, x, ROOT_DEGREE, n);
}

#define ARB_ADAPTER(name, ...)                                                                     \
    static void name(arb_ptr out, arb_srcptr x, slong precision)                                   \
    {                                                                                              \
        __VA_ARGS__;                                                                               \
    }

ARB_ADAPTER(peer_sincos, arb_sin_cos(out, arb_spare, x, precision))
ARB_ADAPTER(peer_exp2, arb_set_ui(arb_spare, 2), arb_pow(out, arb_spare, x, precision))
ARB_ADAPTER(peer_exp10, arb_set_ui(arb_spare, 10), arb_pow(out, arb_spare, x, precision))
ARB_ADAPTER(peer_log2, arb_log_base_ui(out, x, 2, precision))
ARB_ADAPTER(peer_log10, arb_log_base_ui(out, x, 10, precision))
ARB_ADAPTER(peer_cbrt, arb_root_ui(out, x, 3, precision))
ARB_ADAPTER(peer_root, arb_root_ui(out, x, ROOT_DEGREE, precision))

#define OURS_UNARY(name) #name, .unary = ddi_##name, .unary_n = ddi_##name##_n
#define OURS_BINARY(name) #name, .binary = ddi_##name, .binary_n = ddi_##name##_n
#define UNARY(name) OURS_UNARY(name), .arb_unary = arb_##name, .mpfi_unary = mpfi_##name
#define BINARY(name) OURS_BINARY(name), .arb_binary = arb_##name, .mpfi_binary = mpfi_##name

static const function_t functions[] = {
    {UNARY(exp), .is_kernel = true},
    {UNARY(log), .is_kernel = true},
    {UNARY(sin), .is_kernel = true},
    {UNARY(cos), .is_kernel = true},
    {UNARY(atan), .is_kernel = true},
    {OURS_UNARY(exp2), .arb_unary = peer_exp2, .mpfi_unary = mpfi_exp2},
    {OURS_UNARY(exp10), .arb_unary = peer_exp10},
    {UNARY(expm1)},
    {OURS_UNARY(log2), .arb_unary = peer_log2, .mpfi_unary = mpfi_log2},
    {OURS_UNARY(log10), .arb_unary = peer_log10, .mpfi_unary = mpfi_log10},
    {UNARY(log1p)},
    {OURS_BINARY(pow), .arb_binary = arb_pow},
    {OURS_UNARY(cbrt), .arb_unary = peer_cbrt, .mpfi_unary = mpfi_cbrt},
    {"rootn", our_root, our_root_n, .arb_unary = peer_root},
    {BINARY(hypot)},
    {"sincos", our_sincos, our_sincos_n, .arb_unary = peer_sincos},
    {UNARY(tan)},
    {UNARY(sec)},
    {UNARY(csc)},
    {UNARY(cot)},
    {OURS_UNARY(sinpi), .arb_unary = arb_sin_pi},
    {OURS_UNARY(cospi), .arb_unary = arb_cos_pi},
    {UNARY(asin), .high = 1},
    {UNARY(acos), .high = 1},
    {BINARY(atan2)},
    {UNARY(sinh)},
    {UNARY(cosh)},
    {UNARY(tanh)},
    {UNARY(sech)},
    {UNARY(csch)},
    {UNARY(coth)},
    {UNARY(asinh)},
    {UNARY(acosh), .low = 1},
    {UNARY(atanh), .high = 1},
};

static void over_array(void *context)
{
    operands_t *o = context;
    if (o->f->unary_n)
        o->f->unary_n(o->out, o->x, COUNT);
    else
        o->f->binary_n(o->out, o->x, o->y, COUNT);
}

static void by_calls(void *context)
{
    operands_t *o = context;
    for (size_t i = 0; i < COUNT; i++)
        o->out[i] = o->f->unary ? o->f->unary(o->x[i]) : o->f->binary(o->x[i], o->y[i]);
}

static void with_mpfi(void *context)
{
    operands_t *o = context;
    for (size_t i = 0; i < COUNT; i++) {
        if (o->f->mpfi_unary)
            o->f->mpfi_unary(o->mpfi_out + i, o->mpfi_x + i);
        else
            o->f->mpfi_binary(o->mpfi_out + i, o->mpfi_x + i, o->mpfi_y + i);
    }
}

static void with_arb(void *context)
{
    operands_t *o = context;
    for (size_t i = 0; i < COUNT; i++) {
        if (o->f->arb_unary)
            o->f->arb_unary(o->arb_out + i, o->arb_x + i, PEER_PRECISION);
        else
            o->f->arb_binary(o->arb_out + i, o->arb_x + i, o->arb_y + i, PEER_PRECISION);
    }
}

static void draw_operands(ddi_t *x, const function_t *f)
{
    for (size_t i = 0; i < COUNT; i++) {
        x[i] = bench_point(f->low, f->high > 0 ? f->high : 4);
        if (i >= POINTS)
            x[i] = bench_widen(x[i], 0x1p-96);
    }
}

static void race(operands_t *o)
{
    const function_t *f = o->f;
    const bool has_mpfi = f->mpfi_unary || f->mpfi_binary;
    double time[4];
    bench_race(time,
               (bench_work_t *[]){over_array, by_calls, has_mpfi ? with_mpfi : NULL, with_arb}, 4,
               o);

    char name[16];
    snprintf(name, sizeof name, "%s_n", f->name);
    const double array_target = f->is_kernel ? 15 : 6;
    bench_row_t row = {name,
                       {time[0] / COUNT, time[2] / COUNT, time[3] / COUNT},
                       {bench_width(o->out, POINTS),
                        has_mpfi ? bench_mpfi_width(o->mpfi_out, POINTS) : 0,
                        bench_arb_width(o->arb_out, POINTS)},
                       f->is_kernel ? ARB : OURS,
                       bench_target(array_target, 0.4 * array_target)};
    bench_print_row(&row);

    row.work = f->name;
    row.nanoseconds[OURS] = time[1] / COUNT;
    row.width[OURS] = row.width[MPFI] = row.width[ARB] = 0;
    row.target = bench_target(f->is_kernel ? 2.5 : 1, 0);
    bench_print_row(&row);
}

void bench_elementary(void)
{
    operands_t *o = bench_alloc(1, sizeof *o);
    o->mpfi_out = bench_mpfi_new(NULL, COUNT);
    o->arb_out = bench_arb_new(NULL, COUNT);
    arb_init(arb_spare);
    bench_print_heading("Elementary functions on points and narrow intervals, an element");
    for (o->f = functions; o->f < functions + sizeof functions / sizeof *functions; o->f++) {
        draw_operands(o->x, o->f);
        draw_operands(o->y, o->f);
        o->mpfi_x = bench_mpfi_new(o->x, COUNT);
        o->mpfi_y = bench_mpfi_new(o->y, COUNT);
        o->arb_x = bench_arb_new(o->x, COUNT);
        o->arb_y = bench_arb_new(o->y, COUNT);
        race(o);
        bench_mpfi_free(o->mpfi_x, COUNT);
        bench_mpfi_free(o->mpfi_y, COUNT);
        bench_arb_free(o->arb_x, COUNT);
        bench_arb_free(o->arb_y, COUNT);
    }
    arb_clear(arb_spare);
    bench_mpfi_free(o->mpfi_out, COUNT);
    bench_arb_free(o->arb_out, COUNT);
    free(o);
}
