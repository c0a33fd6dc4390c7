/* The core's peak: independent additions and multiply-adds in equal numbers, with no loads. */
#include "bench.h"

#include <string.h>

#if defined(__x86_64__)
enum {
    PASSES = 2000,
    INSTRUCTIONS_A_PASS = 4 * 14
};

/* The additions write a register that nothing reads. Each multiply-add is a chain of its own, and
 * 14 of them outlast any latency. */
#define DEFINE_BURST(name, reg)                                                                    \
    __attribute__((target("avx2"))) static void name(void *unused)                                 \
    {                                                                                              \
        (void)unused;                                                                              \
        int passes = PASSES;                                                                       \
        __asm__ volatile("vzeroall\n"                                                              \
                         "1: .rept 2\n"                                                            \
                         ".irp i, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13\n"                  \
                         "vfmadd231pd %%" reg "15, %%" reg "15, %%" reg "\\i\n"                    \
                         "vaddpd %%" reg "15, %%" reg "15, %%" reg "14\n"                          \
                         ".endr\n .endr\n dec %0\n jnz 1b\n vzeroupper"                            \
                         : "+r"(passes)                                                            \
                         :                                                                         \
                         : "cc", "xmm0", "xmm1", "xmm2", "xmm3", "xmm4", "xmm5", "xmm6", "xmm7",   \
                           "xmm8", "xmm9", "xmm10", "xmm11", "xmm12", "xmm13", "xmm14", "xmm15");  \
    }

DEFINE_BURST(burst_256, "ymm")
DEFINE_BURST(burst_512, "zmm")
#endif

double bench_issue_rate(size_t *lanes)
{
    *lanes = 0;
#if defined(__x86_64__)
    if (strcmp(ddi_backend(), "avx512") == 0)
        *lanes = 8;
    else if (strcmp(ddi_backend(), "avx2") == 0)
        *lanes = 4;
    if (*lanes != 0)
        return PASSES * INSTRUCTIONS_A_PASS / bench_time(*lanes == 8 ? burst_512 : burst_256, NULL);
#endif
    return 0;
}

/* The arithmetic of one bound's step: a product of 5, a two-sum of 6 (5 with vrangepd), 2 sums of
 * low words and a fast two-sum of 3. Loads, moves and sign selections do not count. */
enum {
    STEP_INSTRUCTIONS_AVX2 = 16,
    STEP_INSTRUCTIONS_AVX512 = 15
};

double bench_share_of_peak(double nanoseconds_a_step)
{
    size_t lanes;
    const double peak = bench_issue_rate(&lanes);
    if (peak == 0)
        return 0;
    const double a_bound = lanes == 8 ? STEP_INSTRUCTIONS_AVX512 : STEP_INSTRUCTIONS_AVX2;
    return 2 * a_bound / (double)lanes / nanoseconds_a_step / peak;
}
