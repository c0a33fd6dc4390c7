#include "core/overhead.h"

enum {
    COEFFICIENTS = 3
};

static ddi_t x[LONGEST], y[LONGEST], out[LONGEST], deriv[LONGEST];
static double doubles[LONGEST];

void draw_operands(rng_t *rng, mix_t mix)
{
    for (size_t i = 0; i < LONGEST; i++) {
        x[i] = draw_interval(rng, mix);
        y[i] = draw_interval(rng, mix);
        doubles[i] = draw_dd(rng, mix).hi;
    }
}

static void (*const unary_n[])(ddi_t *, const ddi_t *, size_t) = {ddi_neg_n, ddi_abs_n, ddi_sqr_n,
                                                                  ddi_recip_n, ddi_sqrt_n};
static void (*const binary_n[])(ddi_t *, const ddi_t *, const ddi_t *, size_t) = {
    ddi_add_n, ddi_sub_n, ddi_add_accurate_n, ddi_sub_accurate_n, ddi_mul_n, ddi_div_n};

const size_t array_calls = COUNT_OF(unary_n) + COUNT_OF(binary_n) + 6;

void array_call(size_t which, size_t n)
{
    if (which < COUNT_OF(unary_n)) {
        unary_n[which](out, x, n);
        return;
    }
    which -= COUNT_OF(unary_n);
    if (which < COUNT_OF(binary_n)) {
        binary_n[which](out, x, y, n);
        return;
    }
    switch (which - COUNT_OF(binary_n)) {
    case 0:
        ddi_pown_n(out, x, -3, n);
        break;
    case 1:
        ddi_mul_add_n(out, x, y, x, n);
        break;
    case 2:
        ddi_mul_add_mul_n(out, x, y, y, y, n);
        break;
    case 3:
        ddi_poly_eval_n(out, y, COEFFICIENTS, x, n);
        break;
    case 4:
        ddi_poly_eval_doubles_n(out, doubles, COEFFICIENTS, doubles, n);
        break;
    default:
        ddi_poly_eval_deriv_n(out, deriv, y, COEFFICIENTS, x, n);
    }
}

void scalar_calls(size_t n)
{
    static ddi_t (*const unary[])(ddi_t) = {ddi_neg, ddi_abs, ddi_sqr, ddi_recip, ddi_sqrt};
    static ddi_t (*const binary[])(ddi_t, ddi_t) = {ddi_add,          ddi_sub, ddi_add_accurate,
                                                    ddi_sub_accurate, ddi_mul, ddi_div};
    for (size_t i = 0; i < n; i++) {
        for (size_t k = 0; k < COUNT_OF(unary); k++)
            unary[k](x[i]);
        for (size_t k = 0; k < COUNT_OF(binary); k++)
            binary[k](x[i], y[i]);
        ddi_mul_add(x[i], y[i], x[i]);
        ddi_mul_add_mul(x[i], y[i], y[i], y[i]);
        ddi_pown(x[i], -3);
        ddi_ldexp(x[i], 1100);
        ddi_mul_double(x[i], doubles[i]);
        ddi_poly_eval(y, COEFFICIENTS, x[i]);
    }
}

int main(void)
{
    suite_begin("overhead");
    add_switch_tests();
    add_allocation_tests();
    return suite_run();
}
