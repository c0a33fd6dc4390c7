/* The roots of z^5 - z - 1, which no formula in radicals gives, and a check on each. */
#include <ddinterval.h>

#include <stdio.h>

int main(void)
{
    static const char *const terms[] = {"-1", "-1", "0", "0", "0", "1"};
    enum {
        NCOEF = sizeof terms / sizeof *terms
    };
    ddi_complex_t coef[NCOEF];
    for (size_t k = 0; k < NCOEF; k++)
        ddi_complex_parse(&coef[k], terms[k], NULL);

    ddi_complex_roots_t *roots;
    const ddi_status_t status = ddi_complex_poly_roots(&roots, coef, NCOEF, NULL);
    for (size_t k = 0; status == DDI_OK && k < roots->count; k++) {
        const ddi_complex_t z = roots->enclosure[k];
        const ddi_t residual = ddi_complex_abs(ddi_complex_poly_eval(coef, NCOEF, z));
        char text[2 * DDI_FORMAT_SIZE + 2];
        ddi_complex_format(text, sizeof text, z, 20);
        printf("%s, where |p| < %.0e\n", text, 2 * ddi_sup_double(residual));
    }
    ddi_complex_roots_free(roots);
    return status != DDI_OK;
}
