/* What is the true solution? Hilbert's matrix of order 14 leaves plain double no correct digit. */
#include <ddinterval.h>

#include <stdio.h>
#include <stdlib.h>

enum {
    ORDER = 14
};

int main(void)
{
    /* Each interval holds 1 / (i + j + 1), so the answer holds for the true matrix. */
    ddi_t a[ORDER * ORDER], b[ORDER], x[ORDER];
    for (int i = 0; i < ORDER; i++) {
        for (int j = 0; j < ORDER; j++)
            a[i * ORDER + j] = ddi_recip(ddi_from_double(i + j + 1));
        b[i] = ddi_from_double(1);
    }
    const ddi_status_t status = ddi_solve(x, a, b, ORDER, 1);
    if (status != DDI_OK) {
        fprintf(stderr, "%s\n", ddi_status_message(status));
        return EXIT_FAILURE;
    }
    for (int i = 0; i < ORDER; i++) {
        char text[DDI_FORMAT_SIZE];
        ddi_format(text, sizeof text, x[i], 16);
        printf("x[%2d] in %s\n", i, text);
    }
    return EXIT_SUCCESS;
}
