/* Prints the backend in use, then a digest of the operands and of each work's results on it. */
#include "portability/workload.h"

#include "support/random.h"

#include <inttypes.h>
#include <mpfr.h>
#include <stdio.h>
#include <stdlib.h>

enum {
    USUAL_OPERANDS = 2000
};

int main(void)
{
    if (ddi_backend_env_status() != DDI_OK) {
        fprintf(stderr, "DDI_BACKEND: %s\n", ddi_status_message(ddi_backend_env_status()));
        return EXIT_FAILURE;
    }
    printf("backend %s\n", ddi_backend());

    operands_t operands = operands_create(test_cases(USUAL_OPERANDS));
    digest_t digest = {0};
    for (size_t k = 0; k < WORK_OPERANDS; k++) {
        digest_intervals(&digest, operands.column[k].of_ddi_t, operands.count);
        digest_intervals(&digest, operands.column[k].tame, operands.count);
    }
    printf("operands %016" PRIx64 "\n", digest.hash);

    for (size_t i = 0; work_at(i); i++)
        printf("%s %016" PRIx64 "\n", work_at(i)->name, run_work(work_at(i), &operands).hash);
    operands_destroy(&operands);
    mpfr_free_cache();
    return EXIT_SUCCESS;
}
