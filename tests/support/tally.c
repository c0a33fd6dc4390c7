#include "support/tally.h"

#include <math.h>
#include <stdio.h>

void tally_case(tally_t *tally, double width)
{
    tally->cases++;
    if (isnan(width))
        return;
    tally->budgeted++;
    tally->worst = fmax(tally->worst, width);
}

void tally_typical(tally_t *tally, double width)
{
    if (isnan(width))
        return;
    tally->typical++;
    tally->histogram[(size_t)fmin(ceil(width * BINS_PER_EPS), WIDTH_BINS - 1)]++;
}

double tally_median(const tally_t *tally)
{
    size_t seen = 0;
    for (size_t bin = 0; bin < WIDTH_BINS - 1; bin++) {
        seen += tally->histogram[bin];
        if (2 * seen >= tally->typical)
            return (double)bin / BINS_PER_EPS;
    }
    return INFINITY;
}

void tally_report(const tally_t *tally, const char *name, const backend_t *backend)
{
    printf("  %-22s %-12s %9zu cases", name, backend->label, tally->cases);
    if (tally->budgeted)
        printf("  worst width %6.2f", tally->worst);
    if (tally->typical)
        printf("  median %5.2f", tally_median(tally));
    printf("\n");
}
