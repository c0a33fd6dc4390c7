/* Tables 1 and 2 of Yang, Lyu, He, Lu, Qi and Li, "On the robustness of double-word addition
 * algorithms", each beside the paper's figures. */
#include "bench.h"
#include "variants.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

enum {
    TEXTBOOK = SUM_NORMALIZED | PRODUCT_NORMALIZED | ACCURATE,
    RECOMMENDED = SUM_NORMALIZED,
    LIBRARY = -1, /* ddi_dd_mul_add */
    COLUMNS = 2,  /* with 2Sum, and with vrangepd */
    ENTRIES = LARGEST_VARIANT_ORDER * LARGEST_VARIANT_ORDER
};

static void print_variant(int variant)
{
    if (variant == LIBRARY || variant == OF_DOUBLES)
        printf("%-28s", variant == LIBRARY ? "ddi_dd_mul_add" : "compensated, of doubles");
    else
        printf("%-8s %-8s %-10s", variant & SUM_NORMALIZED ? "yes" : "no",
               variant & PRODUCT_NORMALIZED ? "yes" : "no",
               variant & ACCURATE ? "accurate" : "sloppy");
}

static const char variant_heading[] = "norm sum norm mul addition  ";

static const struct {
    int variant;
    int instructions; /* with 2Sum */
    double gflops[COLUMNS];
} table_1[] = {
    {TEXTBOOK, 28, {2.17, 2.48}},
    {SUM_NORMALIZED | PRODUCT_NORMALIZED, 19, {3.39, 3.61}},
    {SUM_NORMALIZED | ACCURATE, 25, {2.50, 2.87}},
    {RECOMMENDED, 16, {4.20, 4.57}},
    {ACCURATE, 22, {2.99, 3.42}},
    {0, 13, {5.26, 5.79}},
    {OF_DOUBLES, 10, {6.68, 7.66}},
};

typedef struct {
    variant_gemm_t *gemm;
    int variant;
    size_t n;
    ddi_dd_t a[ENTRIES], b[ENTRIES], c[ENTRIES];
} trial_t;

static void run_trial(void *context)
{
    trial_t *t = context;
    t->gemm(t->variant, t->c, t->a, t->b, t->n);
}

/* A fast variant that computed something else would prove nothing. */
static void check_trial(const trial_t *t)
{
    ddi_dd_t expected;
    ddi_dd_gemm(DDI_ROW_MAJOR, DDI_NO_TRANS, DDI_NO_TRANS, 1, 1, t->n, (ddi_dd_t){1, 0}, t->a, t->n,
                t->b, t->n, (ddi_dd_t){0, 0}, &expected, 1);
    const double error = (t->c[0].hi - expected.hi) + (t->c[0].lo - expected.lo);
    if (!(fabs(error) < (t->variant == OF_DOUBLES ? 1e-12 : 1e-26))) {
        fprintf(stderr, "bench: variant %d is wrong by %g\n", t->variant, error);
        exit(EXIT_FAILURE);
    }
}

static double best_gflops(trial_t *t)
{
    double best = 0;
    for (t->n = 64; t->gemm && t->n <= LARGEST_VARIANT_ORDER; t->n += 32) {
        best = fmax(best, 2 * pow((double)t->n, 3) / bench_time(run_trial, t));
        check_trial(t);
    }
    return best;
}

static void find_variants(variant_gemm_t **gemm)
{
#if defined(__x86_64__)
    if (strcmp(ddi_backend(), "avx2") == 0)
        gemm[0] = ddip_variant_gemm_avx2;
    if (strcmp(ddi_backend(), "avx512") == 0) {
        gemm[0] = ddip_variant_gemm_without_vrangepd;
        gemm[1] = ddip_variant_gemm_avx512;
    }
#elif defined(__aarch64__)
    if (strcmp(ddi_backend(), "neon") == 0)
        gemm[0] = ddip_variant_gemm_neon;
#else
    (void)gemm;
#endif
}

static void print_beside(double ours, double papers)
{
    if (ours > 0)
        printf(" %9.2f %7.2f", ours, papers);
    else
        printf(" %9s %7.2f", "-", papers);
}

void bench_table_1(void)
{
    variant_gemm_t *gemm[COLUMNS] = {NULL, NULL};
    find_variants(gemm);
    trial_t *t = bench_alloc(1, sizeof *t);
    for (size_t i = 0; i < ENTRIES; i++) {
        t->a[i] = bench_signed_point(0.25, 4).inf;
        t->b[i] = bench_signed_point(0.25, 4).inf;
    }
    printf("\nThe paper's Table 1: double-double GFLOPS of a matrix product in cache, on %s\n",
           ddi_backend());
    printf("%s %12s %9s %7s %9s %7s\n", variant_heading, "instructions", "2Sum", "paper",
           "vrangepd", "paper");
    double textbook[COLUMNS] = {0}, recommended[COLUMNS] = {0};
    for (size_t row = 0; row < COUNT_OF(table_1); row++) {
        t->variant = table_1[row].variant;
        print_variant(t->variant);
        printf(" %12d", table_1[row].instructions);
        for (size_t column = 0; column < COLUMNS; column++) {
            t->gemm = gemm[column];
            const double gflops = best_gflops(t);
            print_beside(gflops, table_1[row].gflops[column]);
            if (t->variant == TEXTBOOK || t->variant == RECOMMENDED)
                (t->variant == TEXTBOOK ? textbook : recommended)[column] = gflops;
        }
        putchar('\n');
    }
    printf("%-28s %12.2f", "row 4 over row 1",
           (double)table_1[0].instructions / table_1[3].instructions);
    for (size_t column = 0; column < COLUMNS; column++) {
        print_beside(gemm[column] ? recommended[column] / textbook[column] : 0,
                     table_1[3].gflops[column] / table_1[0].gflops[column]);
    }
    putchar('\n');
    if (!gemm[0])
        puts("The 2Sum column is not measured: it needs a vector backend.");
    if (!gemm[1])
        puts("The vrangepd column is not measured: it runs only on avx512, and so needs AVX-512.");
    free(t);
}

static const struct {
    int variant;
    double mean, maximum;
} table_2[] = {
    {TEXTBOOK, 2.20e-33, 3.76e-32},
    {SUM_NORMALIZED | PRODUCT_NORMALIZED, 2.53e-33, 3.76e-32},
    {SUM_NORMALIZED | ACCURATE, 2.22e-33, 4.25e-32},
    {RECOMMENDED, 2.60e-33, 5.15e-32},
    {LIBRARY, 0, 0},
};

enum {
    RUNS = 10,
    OPERANDS_A_RUN = 1000000,
    ERROR_ROWS = COUNT_OF(table_2),
    EXACT_BITS = 256
};

/* With the paper's product, which leaves out a.lo b.lo. */
static ddi_dd_t multiply_add(int variant, ddi_dd_t a, ddi_dd_t b, ddi_dd_t c)
{
    if (variant == LIBRARY)
        return ddi_dd_mul_add(a, b, c);
    ddi_dd_t product = ddi_dd_two_product(a.hi, b.hi);
    product.lo += fma(a.lo, b.hi, a.hi * b.lo);
    if (variant & PRODUCT_NORMALIZED)
        product = ddi_dd_fast_two_sum(product.hi, product.lo);
    return variant & ACCURATE ? ddi_dd_add_accurate(product, c) : ddi_dd_add(product, c);
}

/* a b + c as three doubles, each the nearest to what the ones before it leave. */
static void nearly_exact(double *words, const ddi_dd_t *operands)
{
    MPFR_DECL_INIT(value, EXACT_BITS);
    MPFR_DECL_INIT(factor, EXACT_BITS);
    mpfr_set_d(value, operands[0].hi, MPFR_RNDN);
    mpfr_add_d(value, value, operands[0].lo, MPFR_RNDN);
    mpfr_set_d(factor, operands[1].hi, MPFR_RNDN);
    mpfr_add_d(factor, factor, operands[1].lo, MPFR_RNDN);
    mpfr_mul(value, value, factor, MPFR_RNDN);
    mpfr_add_d(value, value, operands[2].hi, MPFR_RNDN);
    mpfr_add_d(value, value, operands[2].lo, MPFR_RNDN);
    for (int i = 0; i < 3; i++) {
        words[i] = mpfr_get_d(value, MPFR_RNDN);
        mpfr_sub_d(value, value, words[i], MPFR_RNDN);
    }
}

static void add_run(double *mean, double *mean_maximum)
{
    double maximum[ERROR_ROWS] = {0}, exact[3];
    for (int i = 0; i < OPERANDS_A_RUN; i++) {
        ddi_dd_t x[3];
        for (int k = 0; k < 3; k++)
            x[k] = bench_point(-0.5, 0.5).inf;
        nearly_exact(exact, x);
        const double scale = fabs(x[0].hi * x[1].hi) + fabs(x[2].hi);
        for (size_t row = 0; row < ERROR_ROWS; row++) {
            const ddi_dd_t d = multiply_add(table_2[row].variant, x[0], x[1], x[2]);
            const double error = fabs(((d.hi - exact[0]) + d.lo - exact[1]) - exact[2]) / scale;
            mean[row] += error / OPERANDS_A_RUN / RUNS;
            maximum[row] = fmax(maximum[row], error);
        }
    }
    for (size_t row = 0; row < ERROR_ROWS; row++)
        mean_maximum[row] += maximum[row] / RUNS;
}

void bench_table_2(void)
{
    double mean[ERROR_ROWS] = {0}, maximum[ERROR_ROWS] = {0};
    for (int run = 0; run < RUNS; run++)
        add_run(mean, maximum);
    printf("\nThe paper's Table 2: |d - (ab + c)| / (|ab| + |c|), means over 10 runs of 10^6\n");
    printf("%s %9s %9s %9s %9s\n", variant_heading, "mean", "maximum", "paper's", "paper's");
    for (size_t row = 0; row < ERROR_ROWS; row++) {
        print_variant(table_2[row].variant);
        printf(" %9.2e %9.2e", mean[row], maximum[row]);
        if (table_2[row].variant != LIBRARY)
            printf(" %9.2e %9.2e", table_2[row].mean, table_2[row].maximum);
        putchar('\n');
    }
}
