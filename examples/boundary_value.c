/* Bratu's problem u'' + exp(u) = 0 with u(0) = u(1) = 0, by central differences on 500 points. The
 * discrete equations are proved to have a solution; the error of the discretization is not bounded.
 */
#include <ddinterval.h>

#include <stdio.h>
#include <stdlib.h>

enum {
    POINTS = 500
};

/* Equation i is u[i - 1] - 2 u[i] + u[i + 1] + h^2 exp(u[i]). It is smooth everywhere. */
static ddi_status_t bratu(ddi_t *value, ddi_t *jacobian, const ddi_t *u, size_t n, void *context)
{
    const ddi_t *h = context, zero = ddi_from_double(0), one = ddi_from_double(1);
    for (size_t i = 0; i < n; i++) {
        const ddi_t left = i > 0 ? u[i - 1] : zero, right = i + 1 < n ? u[i + 1] : zero;
        const ddi_t source = ddi_mul(ddi_sqr(*h), ddi_exp(u[i]));
        /* Neighbours are close, so their differences are exact. */
        const ddi_t bend = ddi_add(ddi_sub_accurate(left, u[i]), ddi_sub_accurate(right, u[i]));
        value[i] = ddi_add(bend, source);
        if (!jacobian)
            continue;
        ddi_t *diagonal = &jacobian[i * n + i];
        diagonal[0] = ddi_sub_double(source, 2);
        if (i > 0)
            diagonal[-1] = one;
        if (i + 1 < n)
            diagonal[1] = one;
    }
    return DDI_OK;
}

int main(void)
{
    ddi_t h = ddi_from_ratio(1, POINTS + 1), u[POINTS];
    /* The guess is x (1 - x) / 2, which solves u'' + 1 = 0. */
    for (int i = 0; i < POINTS; i++) {
        const ddi_t x = ddi_mul_double(h, i + 1);
        u[i] = ddi_mul(x, ddi_ldexp(ddi_double_sub(1, x), -1));
    }
    const ddi_status_t status = ddi_solution_near(u, bratu, &h, u, POINTS, NULL);
    if (status != DDI_OK) {
        fprintf(stderr, "%s\n", ddi_status_message(status));
        return EXIT_FAILURE;
    }
    puts("Exactly one solution has");
    for (int i = 50; i <= POINTS / 2; i += 100) {
        char text[DDI_FORMAT_SIZE];
        ddi_format(text, sizeof text, u[i - 1], 28);
        printf("u(%3d/%d) in %s\n", i, POINTS + 1, text);
    }
    return EXIT_SUCCESS;
}
