/* Proves that Van der Pol's equation x' = y, y' = (1 - x^2) y - x has a periodic orbit, and
 * encloses its period. The unknowns are an amplitude a and a time T at which (a, 0) has come back.
 */
#include <ddinterval.h>

#include <stdio.h>
#include <stdlib.h>

static ddi_expr_t *field[2];

/* Follows (a, 0) to every time in t. */
static ddi_status_t flow(ddi_t *x, ddi_t *derivative, ddi_t a, ddi_t t)
{
    const ddi_t zero = ddi_from_double(0);
    ddi_ode_t *ode;
    ddi_status_t status = ddi_ode_new(&ode, (const ddi_expr_t *const *)field, 2, (ddi_t[]){a, zero},
                                      NULL, zero, t, derivative ? DDI_ODE_DERIVATIVE : 0, NULL);
    if (status == DDI_OK)
        status = ddi_ode_enclose(x, derivative, ode, t);
    ddi_ode_free(ode);
    return status;
}

/* x(T) - (a, 0). Its derivative by a comes from the flow's, and that by T is the field at x(T). */
static ddi_status_t mismatch(ddi_t *value, ddi_t *jacobian, const ddi_t *unknown, size_t n,
                             void *context)
{
    (void)context;
    ddi_t derivative[4];
    ddi_status_t status = flow(value, jacobian ? derivative : NULL, unknown[0], unknown[1]);
    for (size_t i = 0; jacobian && i < n && status == DDI_OK; i++) {
        jacobian[i * n] = ddi_sub_double(derivative[i * n], i == 0);
        status = ddi_expr_eval(&jacobian[i * n + 1], field[i], value);
    }
    value[0] = ddi_sub(value[0], unknown[0]);
    return status;
}

/* If T were several periods, the orbit would be back at some time from T / 3 to T / 2. */
static bool is_least_period(ddi_t a, ddi_t period)
{
    ddi_t x[2];
    const ddi_t times = ddi_hull(ddi_div_double(period, 3), ddi_div_double(period, 2));
    return flow(x, NULL, a, times) == DDI_OK && ddi_disjoint(x[0], a);
}

static void print(const char *name, ddi_t x)
{
    char text[DDI_FORMAT_SIZE];
    ddi_format(text, sizeof text, x, 27);
    printf("%-10s %s\n", name, text);
}

int main(void)
{
    static const char *const names[] = {"x", "y"}, *const texts[] = {"y", "(1 - x^2) * y - x"};
    ddi_status_t status = DDI_OK;
    for (size_t i = 0; i < 2 && status == DDI_OK; i++)
        status = ddi_expr_compile(&field[i], texts[i], names, 2, NULL, NULL);

    ddi_t orbit[] = {ddi_from_double(2), ddi_from_double(6.6)};
    if (status == DDI_OK)
        status = ddi_solution_near(orbit, mismatch, NULL, orbit, 2, NULL);
    if (status == DDI_OK && !is_least_period(orbit[0], orbit[1]))
        status = DDI_UNPROVED;
    if (status == DDI_OK) {
        puts("Van der Pol's equation is proved to have a periodic orbit through (amplitude, 0):");
        print("amplitude", orbit[0]);
        print("period", orbit[1]);
    } else {
        (void)fprintf(stderr, "%s\n", ddi_status_message(status));
    }
    ddi_expr_free(field[0]);
    ddi_expr_free(field[1]);
    return status == DDI_OK ? EXIT_SUCCESS : EXIT_FAILURE;
}
