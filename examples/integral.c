/* The integral of sqrt(x) exp(-x) from 0 to pi, as a formula and as a pair of callbacks. */
#include <ddinterval.h>

#include <stdio.h>

static void on_reals(ddi_t *out, bool *defined, const ddi_t *x, size_t n, void *context)
{
    (void)context;
    for (size_t i = 0; i < n; i++) {
        defined[i] = ddi_is_nonnegative(x[i]);
        out[i] = ddi_div(ddi_sqrt(x[i]), ddi_exp(x[i]));
    }
}

static void on_boxes(ddi_complex_t *out, bool *holomorphic, const ddi_complex_t *z, size_t n,
                     void *context)
{
    (void)context;
    ddi_complex_sqrt_n(out, z, holomorphic, n);
    for (size_t i = 0; i < n; i++)
        out[i] = ddi_complex_mul(out[i], ddi_complex_exp(ddi_complex_neg(z[i])));
}

static void show(const char *label, ddi_t x)
{
    char text[DDI_FORMAT_SIZE];
    ddi_format(text, sizeof text, x, 32);
    printf("%-10s %s\n", label, text);
}

int main(void)
{
    const ddi_t from = ddi_from_double(0), to = ddi_const_pi();
    ddi_t integral;

    ddi_expr_t *formula;
    ddi_status_t status =
        ddi_expr_compile(&formula, "sqrt(x) * exp(-x)", (const char *[]){"x"}, 1, NULL, NULL);
    if (status == DDI_OK)
        status = ddi_integrate(&integral, NULL, formula, from, to, NULL);
    ddi_expr_free(formula);
    if (status != DDI_OK)
        return 1;
    show("formula", integral);

    const ddi_integrand_t f = {on_reals, on_boxes, NULL};
    if (ddi_integrate_callback(&integral, NULL, &f, from, to, NULL) != DDI_OK)
        return 1;
    show("callbacks", integral);
    return 0;
}
