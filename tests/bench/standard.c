/* Relations and set operations beside MPFI's, and decorated operations beside bare ones. */
#include "bench.h"

#include <stdio.h>
#include <stdlib.h>

enum {
    COUNT = 1024
};

static const double most_decorated_cost = 1.5;

typedef struct {
    ddi_t x[COUNT], y[COUNT], out[COUNT];
    ddi_dec_t dec_x[COUNT], dec_y[COUNT], dec_out[COUNT];
    bool answer[COUNT];
    mpfi_ptr mpfi_x, mpfi_y, mpfi_out;
} operands_t;

#define DEFINE_WORKS(name, first, second)                                                          \
    static void name##_first(void *context)                                                        \
    {                                                                                              \
        operands_t *o = context;                                                                   \
        for (size_t i = 0; i < COUNT; i++)                                                         \
            (first);                                                                               \
    }                                                                                              \
    static void name##_second(void *context)                                                       \
    {                                                                                              \
        operands_t *o = context;                                                                   \
        for (size_t i = 0; i < COUNT; i++)                                                         \
            (second);                                                                              \
    }

#define OURS_OF(name) ddi_##name(o->x[i], o->y[i])
#define X (o->mpfi_x + i)
#define Y (o->mpfi_y + i)

#define DEFINE_RELATION(name, peer)                                                                \
    DEFINE_WORKS(name, o->answer[i] = OURS_OF(name), o->answer[i] = (peer))

/* Where MPFI has no such relation, the peer compares the bounds, as its users do. */
DEFINE_RELATION(subset, mpfi_is_inside(X, Y) > 0)
DEFINE_RELATION(interior, mpfi_is_strictly_inside(X, Y) > 0)
DEFINE_RELATION(strict_precedes, mpfi_cmp(X, Y) < 0)
DEFINE_RELATION(disjoint, mpfi_cmp(X, Y) != 0)
DEFINE_RELATION(equal, mpfr_equal_p(&X->left, &Y->left) && mpfr_equal_p(&X->right, &Y->right))
DEFINE_RELATION(less,
                mpfr_lessequal_p(&X->left, &Y->left) && mpfr_lessequal_p(&X->right, &Y->right))
DEFINE_RELATION(strict_less, mpfr_less_p(&X->left, &Y->left) && mpfr_less_p(&X->right, &Y->right))
DEFINE_RELATION(precedes, mpfr_lessequal_p(&X->right, &Y->left))
DEFINE_WORKS(hull, o->out[i] = OURS_OF(hull), mpfi_union(o->mpfi_out + i, X, Y))
DEFINE_WORKS(intersection, o->out[i] = OURS_OF(intersection), mpfi_intersect(o->mpfi_out + i, X, Y))

#define DEFINE_UNARY(name)                                                                         \
    DEFINE_WORKS(name, o->dec_out[i] = ddi_dec_##name(o->dec_x[i]), o->out[i] = ddi_##name(o->x[i]))
#define DEFINE_BINARY(name)                                                                        \
    DEFINE_WORKS(name, o->dec_out[i] = ddi_dec_##name(o->dec_x[i], o->dec_y[i]),                   \
                 o->out[i] = OURS_OF(name))

/* One of each cost and each kind of domain. */
DEFINE_BINARY(add)
DEFINE_BINARY(mul)
DEFINE_BINARY(div)
DEFINE_BINARY(min)
DEFINE_BINARY(pow)
DEFINE_BINARY(atan2)
DEFINE_UNARY(neg)
DEFINE_UNARY(abs)
DEFINE_UNARY(sqr)
DEFINE_UNARY(recip)
DEFINE_UNARY(sqrt)
DEFINE_UNARY(sign)
DEFINE_UNARY(floor)
DEFINE_UNARY(round_ties_to_even)
DEFINE_UNARY(exp)
DEFINE_UNARY(log)
DEFINE_UNARY(tan)
DEFINE_UNARY(acosh)
DEFINE_WORKS(mul_add, o->dec_out[i] = ddi_dec_mul_add(o->dec_x[i], o->dec_y[i], o->dec_x[i]),
             o->out[i] = ddi_mul_add(o->x[i], o->y[i], o->x[i]))
DEFINE_WORKS(pown, o->dec_out[i] = ddi_dec_pown(o->dec_x[i], 3), o->out[i] = ddi_pown(o->x[i], 3))
DEFINE_WORKS(dec_hull, o->dec_out[i] = ddi_dec_hull(o->dec_x[i], o->dec_y[i]),
             o->out[i] = OURS_OF(hull))
DEFINE_WORKS(dec_subset, o->answer[i] = ddi_dec_subset(o->dec_x[i], o->dec_y[i]),
             o->answer[i] = OURS_OF(subset))
DEFINE_WORKS(dec_is_empty, o->answer[i] = ddi_dec_is_empty(o->dec_x[i]),
             o->answer[i] = ddi_is_empty(o->x[i]))
DEFINE_WORKS(dec_mag, o->out[i].sup = ddi_dec_mag(o->dec_x[i]), o->out[i].sup = ddi_mag(o->x[i]))

typedef struct {
    const char *name;
    bench_work_t *works[2];
} contest_t;

#define CONTEST(work) .name = #work, .works = {work##_first, work##_second}

static const contest_t against_mpfi[] = {
    {CONTEST(equal)}, {CONTEST(subset)},      {CONTEST(interior)}, {CONTEST(disjoint)},
    {CONTEST(less)},  {CONTEST(strict_less)}, {CONTEST(precedes)}, {CONTEST(strict_precedes)},
    {CONTEST(hull)},  {CONTEST(intersection)}};

static const contest_t against_bare[] = {{CONTEST(neg)},
                                         {CONTEST(abs)},
                                         {CONTEST(add)},
                                         {CONTEST(mul)},
                                         {CONTEST(mul_add)},
                                         {CONTEST(sqr)},
                                         {CONTEST(div)},
                                         {CONTEST(recip)},
                                         {CONTEST(sqrt)},
                                         {CONTEST(pown)},
                                         {CONTEST(sign)},
                                         {CONTEST(floor)},
                                         {CONTEST(round_ties_to_even)},
                                         {CONTEST(min)},
                                         {CONTEST(exp)},
                                         {CONTEST(log)},
                                         {CONTEST(tan)},
                                         {CONTEST(acosh)},
                                         {CONTEST(pow)},
                                         {CONTEST(atan2)},
                                         {CONTEST(dec_hull)},
                                         {CONTEST(dec_subset)},
                                         {CONTEST(dec_is_empty)},
                                         {CONTEST(dec_mag)}};

static void race_mpfi(operands_t *o, const char *title)
{
    o->mpfi_x = bench_mpfi_new(o->x, COUNT);
    o->mpfi_y = bench_mpfi_new(o->y, COUNT);
    o->mpfi_out = bench_mpfi_new(NULL, COUNT);
    bench_print_heading(title);
    for (size_t k = 0; k < sizeof against_mpfi / sizeof *against_mpfi; k++) {
        double time[2];
        bench_race(time, against_mpfi[k].works, 2, o);
        bench_print_row(&(bench_row_t){.work = against_mpfi[k].name,
                                       .nanoseconds = {time[0] / COUNT, time[1] / COUNT},
                                       .judged_against = MPFI,
                                       .target = 1});
    }
    bench_mpfi_free(o->mpfi_x, COUNT);
    bench_mpfi_free(o->mpfi_y, COUNT);
    bench_mpfi_free(o->mpfi_out, COUNT);
}

/* A scope makes the bare call its fastest, and so the ratio its worst. */
static void race_bare(operands_t *o)
{
    for (size_t i = 0; i < COUNT; i++) {
        o->x[i] = bench_point(0.25, 4);
        o->y[i] = bench_signed_point(0.25, 4);
        o->dec_x[i] = ddi_dec_new(o->x[i]);
        o->dec_y[i] = ddi_dec_new(o->y[i]);
    }
    printf("\nDecorated against bare calls in a scope, on %s\n", ddi_backend());
    printf("%-34s %9s %9s %7s  target\n", "", "ns", "bare ns", "ratio");
    for (size_t k = 0; k < sizeof against_bare / sizeof *against_bare; k++) {
        double time[2];
        ddi_scope_enter();
        bench_race(time, against_bare[k].works, 2, o);
        ddi_scope_leave();
        const double ratio = time[0] / time[1];
        printf("%-34s %9.3g %9.3g %7.2f  at most %g: %s\n", against_bare[k].name, time[0] / COUNT,
               time[1] / COUNT, ratio, most_decorated_cost,
               ratio <= most_decorated_cost ? "met" : "MISSED");
    }
}

void bench_standard(void)
{
    operands_t *o = bench_alloc(1, sizeof *o);
    for (size_t i = 0; i < COUNT; i++) {
        o->x[i] = ddi_hull(bench_signed_point(0.25, 4), bench_signed_point(0.25, 4));
        o->y[i] = ddi_hull(bench_signed_point(0.25, 4), bench_signed_point(0.25, 4));
    }
    race_mpfi(o, "Sets: wide intervals");

    /* As at the end of a Newton iteration, where the low words decide. */
    for (size_t i = 0; i < COUNT; i++) {
        const ddi_t centre = bench_signed_point(0.25, 4);
        o->x[i] = bench_widen(centre, bench_uniform(1e-28, 1e-27));
        o->y[i] = bench_widen(centre, bench_uniform(1e-28, 1e-27));
    }
    race_mpfi(o, "Sets: narrow intervals around one point");
    race_bare(o);
    free(o);
}
