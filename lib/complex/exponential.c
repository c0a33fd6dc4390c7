/* exp, the hyperbolic functions of a + b i, and the circular ones, which are those turned by i. */
#include <ddinterval/elementary.h>

#include "complex/blocks.h"

static void exp_block(const complex_call_t *block)
{
    const size_t n = block->n;
    column_t size, im, re;
    ddip_split_boxes(size, im, block->z, n);
    ddi_exp_n(size, size, n);
    ddi_sincos_n(im, re, im, n);
    ddi_mul_n(re, re, size, n);
    ddi_mul_n(im, im, size, n);
    ddip_join_boxes(block->out, re, im, n);
}

/* Takes a + b i to the function's real and imaginary parts, in place. */
typedef void hyperbolic_t(ddi_t *a, ddi_t *b, size_t n);

typedef void real_function_t(ddi_t *out, const ddi_t *x, size_t n);

/* f(a) cos b + i g(a) sin b */
static void combine(real_function_t *f, real_function_t *g, ddi_t *a, ddi_t *b, size_t n)
{
    column_t cosine, second;
    ddi_sincos_n(b, cosine, b, n);
    g(second, a, n);
    f(a, a, n);
    ddi_mul_n(a, a, cosine, n);
    ddi_mul_n(b, b, second, n);
}

static void sinh_parts(ddi_t *a, ddi_t *b, size_t n)
{
    combine(ddi_sinh_n, ddi_cosh_n, a, b, n);
}

static void cosh_parts(ddi_t *a, ddi_t *b, size_t n)
{
    combine(ddi_cosh_n, ddi_sinh_n, a, b, n);
}

/* The four quotients. With t = tanh a and s = sech a, take u = s cos b and v = s sin b for a
 * divisor of cosh, and the other way round for sinh. Then h = hypot(t, u) is the divisor's size
 * over cosh a, and with T = t / h^2 and U = u / h^2:
 *
 *     tanh = T + i v U     sech = U - i v T
 *     coth = T - i v U     csch = v T - i U
 *
 * Nothing here cancels or overflows, and h stays clear of 0 for any b once a does. */
typedef enum {
    TANH,
    SECH,
    COTH,
    CSCH
} quotient_t;

static void quotient_parts(quotient_t quotient, ddi_t *a, ddi_t *b, size_t n)
{
    const bool by_sinh = quotient == COTH || quotient == CSCH;
    column_t t, u, v, h;
    ddi_sincos_n(by_sinh ? u : v, by_sinh ? v : u, b, n);
    ddi_tanh_n(t, a, n);
    ddi_sech_n(a, a, n);
    ddi_mul_n(u, u, a, n);
    ddi_mul_n(v, v, a, n);
    ddi_hypot_n(h, t, u, n);
    for (int twice = 0; twice < 2; twice++) {
        ddi_div_n(t, t, h, n);
        ddi_div_n(u, u, h, n);
    }
    ddi_mul_n(v, v, quotient == TANH || quotient == COTH ? u : t, n);

    const ddi_t *re = quotient == SECH ? u : quotient == CSCH ? v : t;
    const ddi_t *im = quotient == CSCH ? u : v;
    for (size_t i = 0; i < n; i++) {
        a[i] = re[i];
        b[i] = quotient == TANH ? im[i] : ddi_neg(im[i]);
        if (interval_holds_zero(&h[i]) && !interval_is_zero(&h[i]))
            a[i] = b[i] = ddi_entire();
    }
}

#define DEFINE_QUOTIENT(name, quotient)                                                            \
    static void name##_parts(ddi_t *a, ddi_t *b, size_t n)                                         \
    {                                                                                              \
        quotient_parts(quotient, a, b, n);                                                         \
    }

DEFINE_QUOTIENT(tanh, TANH)
DEFINE_QUOTIENT(sech, SECH)
DEFINE_QUOTIENT(coth, COTH)
DEFINE_QUOTIENT(csch, CSCH)

static void hyperbolic(hyperbolic_t *f, const complex_call_t *block)
{
    column_t a, b;
    ddip_split_boxes(a, b, block->z, block->n);
    f(a, b, block->n);
    ddip_join_boxes(block->out, a, b, block->n);
}

/* i^turn f(i z), for a turn of -1, 0 or 1. */
static void circular(hyperbolic_t *f, int turn, const complex_call_t *block)
{
    const size_t n = block->n;
    column_t a, b;
    ddip_split_boxes(b, a, block->z, n);
    ddi_neg_n(a, a, n);
    f(a, b, n);
    if (turn == 0) {
        ddip_join_boxes(block->out, a, b, n);
        return;
    }
    ddi_t *negated = turn > 0 ? b : a;
    ddi_neg_n(negated, negated, n);
    ddip_join_boxes(block->out, b, a, n);
}

#define DEFINE_PAIR(name, turn)                                                                    \
    static void name##h_block(const complex_call_t *block)                                         \
    {                                                                                              \
        hyperbolic(name##h_parts, block);                                                          \
    }                                                                                              \
                                                                                                   \
    static void name##_block(const complex_call_t *block)                                          \
    {                                                                                              \
        circular(name##h_parts, turn, block);                                                      \
    }                                                                                              \
                                                                                                   \
    DEFINE_BOTH_FORMS(name##h)                                                                     \
    DEFINE_BOTH_FORMS(name)

DEFINE_BOTH_FORMS(exp)
DEFINE_PAIR(sin, -1)
DEFINE_PAIR(cos, 0)
DEFINE_PAIR(tan, -1)
DEFINE_PAIR(sec, 0)
DEFINE_PAIR(csc, 1)
DEFINE_PAIR(cot, 1)
