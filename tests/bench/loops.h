/* Scalar loops as a user writes them, which loops.cpp compiles as a user would. */
#ifndef DDI_BENCH_LOOPS_H
#define DDI_BENCH_LOOPS_H

#include <ddinterval/types.h>

enum {
    LOOP_LENGTH = 256,
    LOOP_DEGREE = 20,
    LORENZ_ORDER = 24
};

typedef struct {
    ddi_t x[LOOP_LENGTH], y[LOOP_LENGTH], positive[LOOP_LENGTH], out[LOOP_LENGTH];
    ddi_t coef[LOOP_DEGREE + 1];
} loop_data_t;

/* Each takes a loop_data_t. */
typedef struct {
    void (*horner)(void *), (*fused_horner)(void *), (*lorenz)(void *);
    void (*sums)(void *), (*products)(void *), (*quotients)(void *), (*roots)(void *);
} loops_t;

/* The same templates, on ddi::interval and on a type whose operators are the exported calls. */
typedef struct {
    loops_t operators, calls;
} loop_build_t;

DDI_BEGIN_DECLS
extern const loop_build_t bench_loops_avx512, bench_loops_avx2, bench_loops_neon;
DDI_END_DECLS

#endif
