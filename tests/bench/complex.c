/* Complex boxes against Arb's complex balls: functions, Horner's rule and all the roots. */
#include "bench.h"

#include <acb_poly.h>

#include <stdlib.h>

enum {
    COUNT = 256,
    HORNER_DEGREE = 20,
    ROOTS_DEGREE = 100,
    LARGE_DEGREE = 2000
};

typedef struct {
    ddi_complex_t z[LARGE_DEGREE + 1], w[COUNT], out[COUNT];
    acb_ptr arb_z, arb_w, arb_out;
    size_t degree;
} problem_t;

#define DEFINE_WORKS(name, ours, theirs)                                                           \
    static void name##_ours(void *context)                                                         \
    {                                                                                              \
        problem_t *p = context;                                                                    \
        ours;                                                                                      \
    }                                                                                              \
    static void name##_arb(void *context)                                                          \
    {                                                                                              \
        problem_t *p = context;                                                                    \
        for (size_t i = 0; i < COUNT; i++)                                                         \
            (theirs);                                                                              \
    }

/* clang-format off */
#define BINARY(f) DEFINE_WORKS(f, ddi_complex_##f##_n(p->out, p->z, p->w, COUNT), acb_##f(p->arb_out + i, p->arb_z + i, p->arb_w + i, PEER_PRECISION))
#define UNARY(f, ...) DEFINE_WORKS(f, ddi_complex_##f##_n(p->out, p->z, __VA_ARGS__), acb_##f(p->arb_out + i, p->arb_z + i, PEER_PRECISION))

BINARY(add) BINARY(mul) BINARY(div)
UNARY(exp, COUNT) UNARY(sin, COUNT) UNARY(tanh, COUNT)
UNARY(sqrt, NULL, COUNT) UNARY(log, NULL, COUNT) UNARY(atan, NULL, COUNT)
DEFINE_WORKS(pow, ddi_complex_pow_n(p->out, p->z, p->w, NULL, COUNT), acb_pow(p->arb_out + i, p->arb_z + i, p->arb_w + i, PEER_PRECISION))
DEFINE_WORKS(horner, ddi_complex_poly_eval_n(p->out, p->w, HORNER_DEGREE + 1, p->z, COUNT), _acb_poly_evaluate(p->arb_out + i, p->arb_w, HORNER_DEGREE + 1, p->arb_z + i, PEER_PRECISION))
/* clang-format on */

static void roots_ours(void *context)
{
    problem_t *p = context;
    ddi_complex_roots_t *roots;
    if (ddi_complex_poly_roots(&roots, p->z, p->degree + 1, NULL) != DDI_OK)
        abort();
    for (size_t i = 0; i < ROOTS_DEGREE; i++)
        p->out[i] = roots->enclosure[i];
    ddi_complex_roots_free(roots);
}

static void roots_arb(void *context)
{
    problem_t *p = context;
    _acb_poly_find_roots(p->arb_out, p->arb_z, NULL, (slong)p->degree + 1, 0, PEER_PRECISION);
}

/* Widths are of the real and imaginary parts, each against its own size. */
static void measure(problem_t *p, const char *name, bench_work_t *ours, bench_work_t *arb,
                    size_t results, size_t units, double target)
{
    bench_row_t row = {.work = name, .judged_against = ARB, .target = bench_target(target, 0)};
    bench_race(row.nanoseconds, (bench_work_t *[]){ours, NULL, arb}, CONTENDERS, p);
    for (int who = OURS; who < CONTENDERS; who++)
        row.nanoseconds[who] /= (double)units;
    row.width[OURS] = bench_width((const ddi_t *)p->out, 2 * results);
    if (arb)
        row.width[ARB] = bench_arb_width((arb_srcptr)p->arb_out, 2 * results);
    bench_print_row(&row);
}

static problem_t *new_problem(void)
{
    problem_t *p = bench_alloc(1, sizeof *p);
    for (size_t i = 0; i < LARGE_DEGREE + 1 + COUNT; i++) {
        ddi_complex_t *z = i < COUNT ? &p->w[i] : &p->z[i - COUNT];
        z->re = bench_signed_point(0.1, 1);
        z->im = bench_signed_point(0.1, 1);
    }
    p->arb_z = (acb_ptr)bench_arb_new((const ddi_t *)p->z, 2 * COUNT);
    p->arb_w = (acb_ptr)bench_arb_new((const ddi_t *)p->w, 2 * COUNT);
    p->arb_out = (acb_ptr)bench_arb_new(NULL, 2 * COUNT);
    return p;
}

static void free_problem(problem_t *p)
{
    bench_arb_free((arb_ptr)p->arb_z, 2 * COUNT);
    bench_arb_free((arb_ptr)p->arb_w, 2 * COUNT);
    bench_arb_free((arb_ptr)p->arb_out, 2 * COUNT);
    free(p);
}

#define MEASURE(f, target) measure(p, "complex_" #f "_n", f##_ours, f##_arb, COUNT, COUNT, target)

void bench_complex(void)
{
    problem_t *p = new_problem();
    bench_print_heading("Complex boxes, one of 256");
    MEASURE(add, 0);
    MEASURE(mul, 15);
    MEASURE(div, 0);
    MEASURE(sqrt, 0);
    MEASURE(exp, 10);
    MEASURE(log, 0);
    MEASURE(pow, 0);
    MEASURE(sin, 0);
    MEASURE(tanh, 0);
    MEASURE(atan, 0);
    measure(p, "complex_poly_eval_n, a step of 20", horner_ours, horner_arb, COUNT,
            COUNT * HORNER_DEGREE, 40);
    free_problem(p);
}

void bench_complex_roots(void)
{
    problem_t *p = new_problem();
    bench_print_heading("All the roots of a random polynomial");
    p->degree = ROOTS_DEGREE;
    measure(p, "degree 100", roots_ours, roots_arb, ROOTS_DEGREE, 1, 30);
    p->degree = LARGE_DEGREE;
    measure(p, "degree 2,000", roots_ours, NULL, ROOTS_DEGREE, 1, 0);
    free_problem(p);
}
