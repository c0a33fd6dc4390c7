/* Where are all the roots? Simple ones are proved, and a double one is enclosed but unresolved. */
#include <ddinterval.h>

#include <stdio.h>
#include <stdlib.h>

int main(void)
{
    /* (x^2 - 2) (x - 1)^2 */
    const ddi_t coef[] = {ddi_from_double(-2), ddi_from_double(4), ddi_from_double(-1),
                          ddi_from_double(-2), ddi_from_double(1)};
    ddi_roots_t *roots;
    const ddi_status_t status =
        ddi_poly_roots(&roots, coef, sizeof coef / sizeof *coef, ddi_entire(), NULL);
    if (!roots) {
        fprintf(stderr, "%s\n", ddi_status_message(status));
        return EXIT_FAILURE;
    }
    for (size_t k = 0; k < roots->count; k++) {
        char text[DDI_FORMAT_SIZE];
        ddi_format(text, sizeof text, roots->enclosure[k], 28);
        printf("%-16s %s\n", roots->proved[k] ? "exactly one root" : "unresolved", text);
    }
    ddi_roots_free(roots);
    return EXIT_SUCCESS;
}
