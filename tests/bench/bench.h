/* What the benchmark's sections share: timing, operands, peers and the report. */
#ifndef DDI_BENCH_H
#define DDI_BENCH_H

#include <ddinterval.h>

#include <arb.h>
#include <mpfi.h>

enum {
    PEER_PRECISION = 106
};

/* Timing */

typedef void bench_work_t(void *context);

/* The best time of each work in nanoseconds a call. They take turns, so that noise hits all alike.
 * A NULL work gets 0. */
void bench_race(double *nanoseconds, bench_work_t *const *works, size_t count, void *context);
double bench_time(bench_work_t *work, void *context);
/* The mean time of that many calls, for work that is too long to repeat. */
double bench_mean_time(bench_work_t *work, void *context, long calls);

/* Floating-point vector instructions a nanosecond, on an even mix of additions and multiply-adds,
 * and the doubles in each. 0 on a backend that has no such measurement. */
double bench_issue_rate(size_t *lanes);
/* The share of that rate which interval multiply-adds reach at this speed, or 0. */
double bench_share_of_peak(double nanoseconds_a_step);

/* Operands. Each section restarts the sequence, so that every backend and run gets the same. */

void bench_restart_operands(void);
double bench_uniform(double low, double high);
/* A point with a full low word, normalized to nearest. */
ddi_t bench_point(double low, double high);
/* A point whose size is in the range and whose sign is random. */
ddi_t bench_signed_point(double low, double high);
/* The point, widened by about this share of its size. */
ddi_t bench_widen(ddi_t point, double relative);

/* Zeroed memory, aligned to a cache line. Exits if there is none. */
void *bench_alloc(size_t count, size_t size);

/* Peers, at PEER_PRECISION. The arrays copy x, or hold zeros if it is NULL. */

mpfi_ptr bench_mpfi_new(const ddi_t *x, size_t n);
void bench_mpfi_free(mpfi_ptr x, size_t n);
arb_ptr bench_arb_new(const ddi_t *x, size_t n);
void bench_arb_free(arb_ptr x, size_t n);

/* The median of width / |middle|, in units of 2^-106. */
double bench_width(const ddi_t *x, size_t n);
double bench_mpfi_width(mpfi_srcptr x, size_t n);
double bench_arb_width(arb_srcptr x, size_t n);

/* The report */

typedef enum {
    OURS,
    MPFI,
    ARB,
    CONTENDERS
} bench_contender_t;

/* A figure left at 0 is not shown. */
typedef struct {
    const char *work;
    double nanoseconds[CONTENDERS];
    double width[CONTENDERS];
    bench_contender_t judged_against; /* OURS: the faster peer */
    double target;                    /* the least ratio wanted on this backend */
} bench_row_t;

void bench_print_heading(const char *title);
void bench_print_row(const bench_row_t *row);

/* The target of the backend in use; 0 on the others. */
double bench_target(double avx512, double avx2);

/* Sections, listed in main.c */

void bench_poly(void);
void bench_arithmetic(void);
void bench_inline(void);
void bench_elementary(void);
void bench_verified(void);
void bench_searches(void);
void bench_series(void);
void bench_ode(void);
void bench_systems(void);
void bench_vectors(void);
void bench_gemm(void);
void bench_large_gemm(void);
void bench_threads(void);
void bench_solve(void);
void bench_algebra(void);
void bench_text(void);
void bench_doubleword(void);
void bench_table_1(void);
void bench_table_2(void);
void bench_standard(void);
void bench_complex(void);
void bench_complex_roots(void);
void bench_integrals(void);

#endif
