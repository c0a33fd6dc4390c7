/* bench [SECTION...]: runs those sections, or all, on each vector backend that the machine has.
 * With DDI_BACKEND set, on that backend alone. */
#include "bench.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const struct {
    const char *name;
    void (*run)(void);
} sections[] = {
    {"poly", bench_poly},
    {"arithmetic", bench_arithmetic},
    {"inline", bench_inline},
    {"elementary", bench_elementary},
    {"verified", bench_verified},
    {"searches", bench_searches},
    {"series", bench_series},
    {"ode", bench_ode},
    {"systems", bench_systems},
    {"vectors", bench_vectors},
    {"gemm", bench_gemm},
    {"large-gemm", bench_large_gemm},
    {"threads", bench_threads},
    {"solve", bench_solve},
    {"algebra", bench_algebra},
    {"text", bench_text},
    {"doubleword", bench_doubleword},
    {"table-1", bench_table_1},
    {"table-2", bench_table_2},
    {"standard", bench_standard},
    {"complex", bench_complex},
    {"complex-roots", bench_complex_roots},
    {"integrals", bench_integrals},
};

enum {
    SECTION_COUNT = sizeof sections / sizeof *sections
};

static void run_sections(const bool *wanted)
{
    for (size_t i = 0; i < SECTION_COUNT; i++) {
        bench_restart_operands();
        if (wanted[i])
            sections[i].run();
    }
}

static bool mark_section(bool *wanted, const char *name)
{
    for (size_t i = 0; i < SECTION_COUNT; i++) {
        if (strcmp(name, sections[i].name) == 0)
            return wanted[i] = true;
    }
    fprintf(stderr, "bench: no section '%s'; there are:", name);
    for (size_t i = 0; i < SECTION_COUNT; i++)
        fprintf(stderr, " %s", sections[i].name);
    fputc('\n', stderr);
    return false;
}

int main(int argc, char **argv)
{
    bool wanted[SECTION_COUNT];
    for (size_t i = 0; i < SECTION_COUNT; i++)
        wanted[i] = argc == 1;
    for (int i = 1; i < argc; i++) {
        if (!mark_section(wanted, argv[i]))
            return EXIT_FAILURE;
    }

    printf("Peers run at %d bits. Widths are medians of width / |result|, in units of 2^-106.\n",
           PEER_PRECISION);
    if (ddi_backend_check("avx512") != DDI_OK)
        puts("avx512: skipped, as this machine does not run it.");
    run_sections(wanted);
    if (!getenv("DDI_BACKEND") && strcmp(ddi_backend(), "avx512") == 0 &&
        ddi_backend_select("avx2") == DDI_OK)
        run_sections(wanted);
    return EXIT_SUCCESS;
}
