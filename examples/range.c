/* How large can a polynomial get? Horner's rule over a wide interval says far too much. */
#include <ddinterval.h>

#include <stdio.h>
#include <stdlib.h>

static void show(const char *label, ddi_t x)
{
    char text[DDI_FORMAT_SIZE];
    ddi_format(text, sizeof text, x, 17);
    printf("%-14s %s\n", label, text);
}

int main(void)
{
    /* The Chebyshev polynomial of degree 10, whose values on [-1, 1] fill [-1, 1]. */
    static const double chebyshev[] = {-1, 0, 50, 0, -400, 0, 1120, 0, -1280, 0, 512};
    enum {
        NCOEF = sizeof chebyshev / sizeof *chebyshev
    };
    ddi_t coef[NCOEF];
    for (size_t k = 0; k < NCOEF; k++)
        coef[k] = ddi_from_double(chebyshev[k]);
    const ddi_t x = ddi_from_doubles(-1, 1);
    show("Horner's rule", ddi_poly_eval(coef, NCOEF, x));

    ddi_search_options_t options = DDI_SEARCH_OPTIONS_INIT;
    options.abs_tol = 1e-20;
    ddi_range_t *found;
    const ddi_status_t status = ddi_poly_range(&found, coef, NCOEF, x, &options);
    if (found) {
        show("range", found->range);
        show("minimum", found->minimum);
        show("maximum", found->maximum);
    }
    if (status != DDI_OK)
        puts(ddi_status_message(status));
    ddi_range_free(found);
    return status == DDI_OK ? EXIT_SUCCESS : EXIT_FAILURE;
}
