/* Each range is the hull of MPFR's values at the ends, and of what lies between them. The sign of a
 * zero bound, + on the left and - on the right, picks the side of a pole. */
#include "elementary/oracles.h"

#include <math.h>

typedef int unary_t(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t);
typedef int binary_t(mpfr_ptr, mpfr_srcptr, mpfr_srcptr, mpfr_rnd_t);

/* Adds a value that was rounded downward, with MPFR's ternary value, and uses it up. */
static void include(mpfi_ptr hull, mpfr_ptr value, int inexact)
{
    mpfr_min(&hull->left, &hull->left, value, MPFR_RNDD);
    if (inexact)
        mpfr_nextabove(value);
    mpfr_max(&hull->right, &hull->right, value, MPFR_RNDU);
}

static void include_double(mpfi_ptr hull, double number)
{
    MPFR_DECL_INIT(value, 53);
    include(hull, value, mpfr_set_d(value, number, MPFR_RNDD));
}

static bool is_point(mpfi_srcptr x)
{
    return mpfr_equal_p(&x->left, &x->right);
}

static bool straddles_zero(mpfi_srcptr x)
{
    return mpfr_sgn(&x->left) < 0 && mpfr_sgn(&x->right) > 0;
}

/* Values that are all one infinity come from an operand that only touches the domain. */
static void drop_infinite_point(mpfi_ptr x)
{
    if (is_point(x) && mpfr_inf_p(&x->left))
        set_make_empty(x);
}

static void hull_of_ends(mpfi_ptr out, mpfi_srcptr x, unary_t *f)
{
    MPFR_DECL_INIT(value, ORACLE_BITS);
    set_make_empty(out);
    include(out, value, f(value, &x->left, MPFR_RNDD));
    if (!is_point(x))
        include(out, value, f(value, &x->right, MPFR_RNDD));
    drop_infinite_point(out);
}

static void monotone(mpfi_ptr out, mpfi_srcptr x, unary_t *f, double low, double high)
{
    mpfi_t inside;
    set_init(inside);
    set_make_empty(out);
    if (set_clip(inside, x, low, high))
        hull_of_ends(out, inside, f);
    mpfi_clear(inside);
}

#define MONOTONE(name, low, high)                                                                  \
    void exact_##name(mpfi_ptr out, const exact_case_t *c)                                         \
    {                                                                                              \
        monotone(out, c->x[0], mpfr_##name, low, high);                                            \
    }

MONOTONE(exp2, -INFINITY, INFINITY)
MONOTONE(exp10, -INFINITY, INFINITY)
MONOTONE(expm1, -INFINITY, INFINITY)
MONOTONE(log, 0, INFINITY)
MONOTONE(log2, 0, INFINITY)
MONOTONE(log10, 0, INFINITY)
MONOTONE(log1p, -1, INFINITY)
MONOTONE(cbrt, -INFINITY, INFINITY)
MONOTONE(asin, -1, 1)
MONOTONE(acos, -1, 1)
MONOTONE(sinh, -INFINITY, INFINITY)
MONOTONE(tanh, -INFINITY, INFINITY)
MONOTONE(asinh, -INFINITY, INFINITY)
MONOTONE(acosh, 1, INFINITY)
MONOTONE(atanh, -1, 1)

static void one_at_zero(mpfi_ptr out, mpfi_srcptr x, unary_t *f)
{
    hull_of_ends(out, x, f);
    if (straddles_zero(x))
        include_double(out, 1);
}

void exact_cosh(mpfi_ptr out, const exact_case_t *c)
{
    one_at_zero(out, c->x[0], mpfr_cosh);
}

void exact_sech(mpfi_ptr out, const exact_case_t *c)
{
    one_at_zero(out, c->x[0], mpfr_sech);
}

static void pole_at_zero(mpfi_ptr out, mpfi_srcptr x, unary_t *f)
{
    if (straddles_zero(x))
        set_make_entire(out);
    else
        hull_of_ends(out, x, f);
}

void exact_csch(mpfi_ptr out, const exact_case_t *c)
{
    pole_at_zero(out, c->x[0], mpfr_csch);
}

void exact_coth(mpfi_ptr out, const exact_case_t *c)
{
    pole_at_zero(out, c->x[0], mpfr_coth);
}

/* A periodic function, by its values at 0, 1, 2 and 3 quarter turns; POLE goes both ways. */
#define POLE INFINITY

static void periodic(mpfi_ptr out, mpfi_srcptr x, unary_t *f, bool radians,
                     const double *at_quarter)
{
    MPFR_DECL_INIT(quarter, ORACLE_BITS);
    MPFR_DECL_INIT(place, ORACLE_BITS);
    MPFR_DECL_INIT(last, ORACLE_BITS);
    mpfr_set_ui(quarter, 1, MPFR_RNDN);
    if (radians)
        mpfr_const_pi(quarter, MPFR_RNDN);
    mpfr_div_2ui(quarter, quarter, 1, MPFR_RNDN);
    set_make_empty(out);
    if (mpfi_bounded_p(x)) {
        hull_of_ends(out, x, f);
        mpfr_div(place, &x->left, quarter, MPFR_RNDN);
        mpfr_floor(place, place);
    } else {
        mpfr_set_zero(place, 1);
    }
    mpfr_div(last, &x->right, quarter, MPFR_RNDN);
    for (int i = 0; i < 4; i++) {
        mpfr_add_ui(place, place, 1, MPFR_RNDN);
        if (mpfi_bounded_p(x) && !mpfr_less_p(place, last))
            return;
        mpfr_set_ui(quarter, 4, MPFR_RNDN);
        mpfr_fmod(quarter, place, quarter, MPFR_RNDN);
        const double value = at_quarter[(mpfr_get_si(quarter, MPFR_RNDN) + 4) % 4];
        include_double(out, value);
        if (value == POLE)
            include_double(out, -value);
    }
}

#define PERIODIC(name, radians, ...)                                                               \
    void exact_##name(mpfi_ptr out, const exact_case_t *c)                                         \
    {                                                                                              \
        periodic(out, c->x[0], mpfr_##name, radians, (const double[]){__VA_ARGS__});               \
    }

PERIODIC(tan, true, 0, POLE, 0, POLE)
PERIODIC(cot, true, POLE, 0, POLE, 0)
PERIODIC(sec, true, 1, POLE, -1, POLE)
PERIODIC(csc, true, POLE, 1, POLE, -1)
#if HAS_SINPI_ORACLE
PERIODIC(sinpi, false, 0, 1, 0, -1)
PERIODIC(cospi, false, 1, 0, -1, 0)
#endif

static void include_corners(mpfi_ptr hull, mpfi_srcptr x, mpfi_srcptr y, binary_t *f,
                            bool with_origin)
{
    MPFR_DECL_INIT(value, ORACLE_BITS);
    mpfr_srcptr xs[] = {&x->left, &x->right}, ys[] = {&y->left, &y->right};
    for (int i = 0; i < (is_point(x) ? 1 : 2); i++)
        for (int k = 0; k < (is_point(y) ? 1 : 2); k++)
            if (with_origin || !mpfr_zero_p(xs[i]) || !mpfr_zero_p(ys[k]))
                include(hull, value, f(value, xs[i], ys[k], MPFR_RNDD));
}

/* MPFR's values at zero and infinity are the limits along the box's edges. */
void exact_pow(mpfi_ptr out, const exact_case_t *c)
{
    mpfi_t base;
    set_init(base);
    set_make_empty(out);
    if (set_clip(base, c->x[0], 0, INFINITY)) {
        if (!mpfi_is_zero(base))
            include_corners(out, base, c->x[1], mpfr_pow, true);
        else if (mpfr_sgn(&c->x[1]->right) > 0)
            include_double(out, 0);
    }
    mpfi_clear(base);
}

void exact_hypot(mpfi_ptr out, const exact_case_t *c)
{
    mpfi_t a, b;
    set_init(a);
    set_init(b);
    mpfi_abs(a, c->x[0]);
    mpfi_abs(b, c->x[1]);
    set_make_empty(out);
    include_corners(out, a, b, mpfr_hypot, true);
    mpfi_clear(a);
    mpfi_clear(b);
}

/* The upper half plane holds the cut; the lower one only comes close to it, at y = -0. */
void exact_atan2(mpfi_ptr out, const exact_case_t *c)
{
    mpfi_t half;
    set_init(half);
    set_make_empty(out);
    if (set_clip(half, c->x[0], 0, INFINITY))
        include_corners(out, half, c->x[1], mpfr_atan2, false);
    if (mpfr_sgn(&c->x[0]->left) < 0 && set_clip(half, c->x[0], -INFINITY, 0))
        include_corners(out, half, c->x[1], mpfr_atan2, false);
    mpfi_clear(half);
}

void exact_rootn(mpfi_ptr out, const exact_case_t *c)
{
    const unsigned long degree =
        c->integer < 0 ? -(unsigned long)c->integer : (unsigned long)c->integer;
    if (!set_clip(out, c->x[0], degree % 2 == 0 ? 0 : -INFINITY, INFINITY))
        return;
    mpfr_rootn_ui(&out->left, &out->left, degree, MPFR_RNDD);
    mpfr_rootn_ui(&out->right, &out->right, degree, MPFR_RNDU);
    if (c->integer < 0)
        set_pown(out, out, -1);
}
