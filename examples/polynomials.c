/* Two polynomials that plain double gets wrong, beside guaranteed enclosures of their values. */
#include <ddinterval.h>

#include <stdio.h>
#include <stdlib.h>

enum {
    MAX_DEGREE = 20,
    POINTS = 5,
    DIGITS_SHOWN = 27
};

/* Multiplies a polynomial of that degree by (x - root). */
static void add_root(ddi_t *coef, size_t degree, double root)
{
    coef[degree + 1] = coef[degree];
    for (size_t k = degree; k > 0; k--)
        coef[k] = ddi_sub(coef[k - 1], ddi_mul_double(coef[k], root));
    coef[0] = ddi_mul_double(coef[0], -root);
}

static double horner_in_double(const ddi_t *coef, size_t ncoef, double x)
{
    double value = 0;
    for (size_t k = ncoef; k > 0; k--)
        value = value * x + ddi_mid(coef[k - 1]).hi;
    return value;
}

static bool compare(const char *title, const ddi_t *coef, size_t ncoef,
                    const char *const points[POINTS])
{
    /* Parsing encloses the decimal number itself, and not the double nearest to it. */
    ddi_t x[POINTS];
    for (size_t k = 0; k < POINTS; k++)
        if (ddi_parse(&x[k], points[k], NULL) != DDI_OK)
            return false;

    ddi_t value[POINTS];
    ddi_poly_eval_tight_n(value, coef, ncoef, x, POINTS);

    printf("\n%s\n%-9s %-13s %s\n", title, "x", "plain double", "the true value lies in");
    for (size_t k = 0; k < POINTS; k++) {
        char text[DDI_FORMAT_SIZE];
        ddi_format(text, sizeof text, value[k], DIGITS_SHOWN);
        printf("%-9s %-13.5g %s\n", points[k], horner_in_double(coef, ncoef, ddi_mid(x[k]).hi),
               text);
    }
    return true;
}

int main(void)
{
    static const char *const near_two[POINTS] = {"1.98", "1.99", "2", "2.01", "2.02"};
    static const char *const near_roots[POINTS] = {"12.0001", "13.9999", "15", "16.0001", "17.001"};
    printf("Backend: %s\n", ddi_backend());

    ddi_t power[MAX_DEGREE + 1] = {ddi_from_double(1)};
    for (size_t degree = 0; degree < 9; degree++)
        add_root(power, degree, 2);

    ddi_t wilkinson[MAX_DEGREE + 1] = {ddi_from_double(1)};
    for (size_t degree = 0; degree < MAX_DEGREE; degree++)
        add_root(wilkinson, degree, (double)degree + 1);

    bool done = compare("(x - 2)^9, expanded", power, 10, near_two) &&
                compare("Wilkinson's (x - 1)(x - 2)...(x - 20), expanded", wilkinson,
                        MAX_DEGREE + 1, near_roots);
    return done && fflush(stdout) == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
